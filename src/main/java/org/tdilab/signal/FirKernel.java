package org.tdilab.signal;

import org.tdilab.signal.DelayBlock.Cubic;

/**
 * The inner loop of a fractional delay: two finite impulse response (FIR) filters run over the same
 * samples.
 */
interface FirKernel {
  /**
   * For n from {@code from} to {@code to − 1}, sets {@code a[n]} to the sum over k of {@code
   * tapsA[k] × x[shift + n + k]}, and {@code b[n]} likewise.
   */
  void filter(
      double[] x,
      int shift,
      double[] tapsA,
      double[] tapsB,
      double[] a,
      double[] b,
      int from,
      int to);

  /**
   * For n from {@code from} to {@code to − 1}, adds {@code gain(n) × (a[n] − drift(n) × b[n])} to
   * {@code sum[n]}. The gain is at most quadratic, and {@code a} may be overwritten.
   */
  void blend(Cubic gain, Cubic drift, double[] a, double[] b, double[] sum, int from, int to);
}
