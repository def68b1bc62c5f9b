package org.tdilab.signal;

import java.util.Arrays;

/** Evenly spaced numbers, for a sweep or an axis. Notebooks and scripts import its method. */
public final class Grid {
  private Grid() {}

  /** {@code count} numbers from {@code first} to {@code last}, both included, as in NumPy. */
  public static double[] linspace(double first, double last, int count) {
    Require.finite("the grid's span", last - first, "");
    Require.between("number of points", count, 2, 1e8, "");
    double[] grid = new double[count];
    Arrays.setAll(grid, i -> first + (last - first) * i / (count - 1));
    grid[count - 1] = last;
    return grid;
  }
}
