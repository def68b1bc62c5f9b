package org.tdilab.analysis;

import org.tdilab.signal.Fft;

/**
 * Meyer's orthonormal wavelets at one level, taken from a spectrum. At level j there is a
 * coefficient for each 2^j samples, and they hold the octave under 2^−j cycles per sample, with
 * skirts from a third to four thirds of that. White noise gives independent coefficients.
 */
final class Meyer {
  private final int count;
  private final double[] real;
  private final double[] imaginary;

  /** For transforms of {@code size} samples, a power of two. */
  Meyer(int level, int size) {
    count = size >> level;
    real = new double[4 * count / 3 + 1];
    imaginary = new double[real.length];
    for (int k = count / 3 + 1; k < real.length; k++) {
      double x = (double) k / count;
      double gain = x < 2.0 / 3 ? Math.sin(ramp(3 * x - 1)) : Math.cos(ramp(1.5 * x - 1));
      real[k] = gain * Math.cos(Math.PI * x) / Math.sqrt(1 << level);
      imaginary[k] = gain * Math.sin(Math.PI * x) / Math.sqrt(1 << level);
    }
  }

  /** A bound on the share of a coefficient's energy that shows again so many coefficients away. */
  static double tail(double distance) {
    double base = 1 + distance * distance / 4;
    return 1 / (base * base * base * base);
  }

  /** The coefficients, given the low end of a transform in {@link Fft}'s packing. */
  double[] coefficients(double[] spectrum) {
    double[] folded = new double[count];
    for (int k = count / 3 + 1; k < real.length; k++) {
      double re = spectrum[2 * k] * real[k] - spectrum[2 * k + 1] * imaginary[k];
      double im = spectrum[2 * k] * imaginary[k] + spectrum[2 * k + 1] * real[k];
      int bin = k % count;
      if (bin == 0 || 2 * bin == count) {
        folded[bin == 0 ? 0 : 1] += 2 * re;
      } else {
        int at = 2 * Math.min(bin, count - bin);
        folded[at] += re;
        folded[at + 1] += 2 * bin < count ? im : -im;
      }
    }
    Fft.inverse(folded);
    return folded;
  }

  private static double ramp(double x) {
    return Math.PI / 2 * x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x)));
  }
}
