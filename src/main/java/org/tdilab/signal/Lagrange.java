package org.tdilab.signal;

import java.util.Arrays;
import org.tdilab.signal.numerics.LagrangeStencil;

/**
 * Not for users: this is public only so that the library's other packages can reach it. To delay a
 * series, call {@link TimeSeries#delayed(double, int)}.
 *
 * <p>It is Lagrange interpolation between samples, on the {@code order + 1} samples around the
 * point. Positions and delays are counted in samples.
 */
public final class Lagrange {
  /** The usual order for TDI: good to 1e-8 up to about a fifth of the sampling rate. */
  public static final int DEFAULT_ORDER = 31;

  /** The taps are ratios of products as large as order!, which must stay far from overflow. */
  static final int HIGHEST_ORDER = 99;

  private final LagrangeStencil stencil;

  private Lagrange(int order) {
    stencil = new LagrangeStencil((order + 1) / 2);
  }

  /** The interpolator of an odd order from 1 to 99. */
  public static Lagrange ofOrder(int order) {
    if (order < 1 || order > HIGHEST_ORDER || order % 2 == 0) {
      throw new IllegalArgumentException(
          "interpolation order is " + order + ", but must be odd and from 1 to " + HIGHEST_ORDER);
    }
    return new Lagrange(order);
  }

  /** The degree of the interpolating polynomial. */
  public int order() {
    return stencil.size() - 1;
  }

  /** The number of samples used on each side of the point. */
  public int reach() {
    return stencil.size() / 2;
  }

  /**
   * The value at position {@code index − delay}, or NaN if that needs samples past an end. The two
   * are passed apart because their difference would lose the delay's last digits.
   */
  public double at(double[] samples, long index, double delay) {
    double whole = Math.floor(-delay);
    long first = index + (long) whole - reach() + 1;
    if (!(Math.abs(whole) < 1e15) || first < 0 || first + stencil.size() > samples.length) {
      return Double.NaN;
    }
    return LagrangeStencil.dot(stencil.taps(-delay - whole), samples, (int) first);
  }

  /** All the samples, delayed by a constant. */
  double[] delay(double[] samples, double delay) {
    double whole = Math.floor(-delay);
    double[] taps = stencil.taps(-delay - whole);
    double[] delayed = new double[samples.length];
    Arrays.setAll(
        delayed,
        i -> {
          double first = i + whole - reach() + 1;
          boolean inside = first >= 0 && first + taps.length <= samples.length;
          return inside ? LagrangeStencil.dot(taps, samples, (int) first) : Double.NaN;
        });
    return delayed;
  }

  LagrangeStencil stencil() {
    return stencil;
  }
}
