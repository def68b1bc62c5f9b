package org.tdilab.analysis.noise;

import java.util.function.DoubleUnaryOperator;

/**
 * How the tip of a channel's transfer zero is recognised. Signal and noise both vanish there, so
 * the least leakage from other frequencies would otherwise dominate a noise-weighted sum.
 */
public final class TransferZeros {
  /**
   * A PSD under this share of its value on the flanks is in the tip. A PSD rises at least as the
   * square of the distance from a zero, and the tip of such a parabola is 1 % as wide as the flanks
   * are apart.
   */
  public static final double DEPTH = 1e-4;

  /**
   * A power under this share of its value on the flanks is too near a zero to divide by. At this
   * share, rounding still leaves its amplitude about seven digits.
   */
  private static final double LOST = 1e-12;

  private TransferZeros() {}

  /**
   * How far to each side of a frequency its flanks lie, both in Hz. It is well under the 25 mHz
   * between the zeros of Taiji's X₂, and at most a tenth of the frequency, so that the noise's own
   * slope does not pass for a zero.
   */
  public static double flank(double frequency) {
    return Math.min(0.1 * frequency, 2e-3);
  }

  /** A PSD's {@code value} at a frequency in Hz, raised if it lies in the tip of a zero. */
  public static double filled(DoubleUnaryOperator psd, double frequency, double value) {
    // Nearly always the first flank shows that this is no tip, and the second is not needed.
    boolean deep = value < DEPTH * psd.applyAsDouble(frequency - flank(frequency));
    return deep ? Math.max(value, DEPTH * onFlanks(psd, frequency)) : value;
  }

  /**
   * The ratio of two powers at a frequency in Hz. At a zero of the second, where the ratio may be
   * 0/0, it is the mean of the nearest values to each side that rounding has not spoilt.
   */
  public static double ratio(
      DoubleUnaryOperator numerator, DoubleUnaryOperator denominator, double frequency) {
    double below = denominator.applyAsDouble(frequency);
    double least = LOST * onFlanks(denominator, frequency);
    if (!(below < least)) {
      return numerator.applyAsDouble(frequency) / below;
    }
    double step = flank(frequency) / (1 << 20);
    while (denominator.applyAsDouble(frequency - step) < least
        || denominator.applyAsDouble(frequency + step) < least) {
      step *= 2;
    }
    double left = frequency - step;
    double right = frequency + step;
    return (numerator.applyAsDouble(left) / denominator.applyAsDouble(left)
            + numerator.applyAsDouble(right) / denominator.applyAsDouble(right))
        / 2;
  }

  private static double onFlanks(DoubleUnaryOperator power, double frequency) {
    double step = flank(frequency);
    return Math.min(power.applyAsDouble(frequency - step), power.applyAsDouble(frequency + step));
  }
}
