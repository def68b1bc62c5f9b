package org.tdilab.signal;

import java.util.Arrays;

/**
 * Lagrange interpolation between samples, on the {@code order + 1} samples around the point.
 * Positions and delays are counted in samples.
 */
public final class Lagrange {
  /** The usual order for TDI: good to 1e-8 up to about a fifth of the sampling rate. */
  public static final int DEFAULT_ORDER = 31;

  private static final int HIGHEST_ORDER = 99;

  private final int half;

  /** For each node, 1 over the product of its distances from the other nodes. */
  private final double[] weights;

  private Lagrange(int order) {
    half = (order + 1) / 2;
    weights = new double[order + 1];
    for (int k = 0; k <= order; k++) {
      double product = 1;
      for (int j = 0; j <= order; j++) {
        product *= j == k ? 1 : k - j;
      }
      weights[k] = 1 / product;
    }
  }

  /** The interpolator of an odd order from 1 to 99. */
  public static Lagrange ofOrder(int order) {
    if (order < 1 || order > HIGHEST_ORDER || order % 2 == 0) {
      throw new IllegalArgumentException(
          "interpolation order is " + order + ", but must be odd and from 1 to " + HIGHEST_ORDER);
    }
    return new Lagrange(order);
  }

  /** The order. */
  public int order() {
    return weights.length - 1;
  }

  /** The number of samples used on each side of the point. */
  public int reach() {
    return half;
  }

  /**
   * The value at position {@code index − delay}, or NaN if that needs samples past an end. The two
   * are passed apart because their difference would lose the delay's last digits.
   */
  public double at(double[] samples, long index, double delay) {
    double whole = Math.floor(-delay);
    long first = index + (long) whole - half + 1;
    if (!(Math.abs(whole) < 1e15) || first < 0 || first + weights.length > samples.length) {
      return Double.NaN;
    }
    return dot(taps(-delay - whole), samples, (int) first);
  }

  /** All the samples, delayed by a constant. */
  double[] delay(double[] samples, double delay) {
    double whole = Math.floor(-delay);
    double[] taps = taps(-delay - whole);
    double[] delayed = new double[samples.length];
    Arrays.setAll(
        delayed,
        i -> {
          double first = i + whole - half + 1;
          boolean inside = first >= 0 && first + taps.length <= samples.length;
          return inside ? dot(taps, samples, (int) first) : Double.NaN;
        });
    return delayed;
  }

  /** The weights of the nodes for a point {@code fraction} past node {@code reach() − 1}. */
  double[] taps(double fraction) {
    double[] taps = new double[weights.length];
    double product = 1;
    for (int k = 0; k < taps.length; k++) {
      taps[k] = weights[k] * product;
      product *= fraction + (half - 1 - k);
    }
    product = 1;
    for (int k = taps.length - 1; k >= 0; k--) {
      taps[k] *= product;
      product *= fraction + (half - 1 - k);
    }
    return taps;
  }

  /** Fills in the taps, and their derivatives with respect to the fraction. */
  void tapsAndSlopes(double fraction, double[] taps, double[] slopes) {
    double product = 1;
    double slope = 0;
    for (int k = 0; k < weights.length; k++) {
      taps[k] = weights[k] * product;
      slopes[k] = weights[k] * slope;
      double distance = fraction + (half - 1 - k);
      slope = slope * distance + product;
      product *= distance;
    }
    product = 1;
    slope = 0;
    for (int k = weights.length - 1; k >= 0; k--) {
      slopes[k] = slopes[k] * product + taps[k] * slope;
      taps[k] *= product;
      double distance = fraction + (half - 1 - k);
      slope = slope * distance + product;
      product *= distance;
    }
  }

  static double dot(double[] taps, double[] samples, int first) {
    double sum = 0;
    for (int k = 0; k < taps.length; k++) {
      sum += taps[k] * samples[first + k];
    }
    return sum;
  }
}
