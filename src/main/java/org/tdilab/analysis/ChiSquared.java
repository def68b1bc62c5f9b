package org.tdilab.analysis;

import org.hipparchus.special.Erf;

/** The upper tail of the χ² distribution, as the equivalent number of Gaussian σ. */
final class ChiSquared {
  private ChiSquared() {}

  /**
   * Barndorff-Nielsen's saddle-point formula, which holds far into the tail and down to one degree
   * of freedom, and never underflows.
   */
  static double sigmas(double energy, double degrees) {
    if (degrees <= 0 || energy <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double excess = energy - degrees;
    double linear = excess / Math.sqrt(2 * degrees);
    if (Math.abs(linear) < 1e-3) {
      return linear + Math.sqrt(2 / degrees) / 3;
    }
    double root = Math.copySign(Math.sqrt(excess - degrees * Math.log(energy / degrees)), excess);
    return root + Math.log(linear / root) / root;
  }

  /** The chance that a Gaussian exceeds so many σ. */
  static double chance(double sigmas) {
    return Erf.erfc(sigmas / Math.sqrt(2)) / 2;
  }

  /** The number of σ that a Gaussian exceeds by that chance. */
  static double threshold(double chance) {
    return Math.sqrt(2) * Erf.erfcInv(2 * chance);
  }
}
