package org.tdilab.tdi;

import java.util.stream.DoubleStream;
import org.hipparchus.special.Erf;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.Link;

/**
 * The real gain that keeps a channel finite where X, Y and Z vanish: a high pass, a notch at each
 * of their transfer zeros, and a low pass. Its edges are Gaussian, so its impulse response is
 * short.
 */
final class Notches {
  /** The impulse response is cut at this many of its Gaussian widths. */
  private static final double WIDTHS = 6;

  private final double sigma;
  private final double top;
  private final double spacing;
  private final double spread;
  private final int zerosAtDc;

  /**
   * The gain for X, Y and Z of a generation, with a reach in s and a sampling rate in Hz. It falls
   * as f² toward zero frequency, or as f⁴ if {@code steep}.
   */
  Notches(Arms arms, int generation, double reach, double rate, boolean steep) {
    this.sigma = sigma(reach);
    this.top = top(rate);
    this.zerosAtDc = steep ? 2 : 1;
    Arms both = arms.symmetric();
    var lengths =
        DoubleStream.of(both.delay(Link.L12), both.delay(Link.L23), both.delay(Link.L31))
            .summaryStatistics();
    // The zeros of the three arms lie in clusters, which widen in proportion to the frequency.
    double low = 1 / (2 * generation * lengths.getMax());
    double high = 1 / (2 * generation * lengths.getMin());
    this.spacing = (high + low) / 2;
    this.spread = (high - low) / 2;
  }

  /** The width of the edges, in Hz, for a reach in s. */
  static double sigma(double reach) {
    return WIDTHS / (2 * Math.PI * reach);
  }

  /** The highest frequency that passes, in Hz, at a sampling rate in Hz. */
  static double top(double rate) {
    return Math.min(0.2, 0.4 * rate);
  }

  /** The gain, from 0 to 1, at a frequency in Hz. */
  double gain(double frequency) {
    if (frequency >= 1.25 * top) {
      return 0;
    }
    double gain = edge(frequency, zerosAtDc) * Erf.erfc((frequency / top - 1.1) / 0.035) / 2;
    long below = (long) (frequency / spacing);
    for (long k = Math.max(1, below); k <= below + 1; k++) {
      gain *= edge(Math.max(0, Math.abs(frequency - k * spacing) - k * spread), 3);
    }
    return gain;
  }

  /** Rises from 0 as distance^(2 order) and tends to 1: the incomplete gamma function. */
  private double edge(double distance, int order) {
    double x = distance * distance / (2 * sigma * sigma);
    if (x > 60) {
      return 1;
    }
    double term = 1;
    double tail = 0;
    for (int n = 1; n <= order || term > 1e-17 * tail; n++) {
      term *= x / n;
      tail += n >= order ? term : 0;
    }
    return Math.min(1, tail * Math.exp(-x));
  }
}
