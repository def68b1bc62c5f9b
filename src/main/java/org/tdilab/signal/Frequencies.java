package org.tdilab.signal;

import java.util.Arrays;

/** Grids of frequencies to evaluate curves on. */
public final class Frequencies {
  private Frequencies() {}

  /** {@code count} frequencies from {@code low} to {@code high} in Hz, evenly spaced in log f. */
  public static double[] log(double low, double high, int count) {
    Require.positive("lowest frequency", low, "Hz");
    Require.positive("highest less lowest frequency", high - low, "Hz");
    Require.between("number of frequencies", count, 2, 1e7, "");
    double[] grid = new double[count];
    Arrays.setAll(grid, i -> low * Math.pow(high / low, i / (count - 1.0)));
    grid[count - 1] = high;
    return grid;
  }
}
