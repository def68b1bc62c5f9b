package org.tdilab.waves;

/** A merger's strain h+ + i h× seen face-on, for total mass 1, distance 1 and merger time 0. */
interface Mode {
  /** The time by which any ringdown has died away. */
  double END = 600;

  /** Adds the strain at the times from + i step to the outputs, for i below count. */
  void add(double from, double step, int count, double[] real, double[] imaginary);

  /** A step from 0 at {@code low} to 1 at {@code high}, with every derivative continuous. */
  static double rise(double value, double low, double high) {
    if (value <= low || value >= high) {
      return value <= low ? 0 : 1;
    }
    double x = (value - low) / (high - low);
    return 1 / (1 + Math.exp(1 / x - 1 / (1 - x)));
  }
}
