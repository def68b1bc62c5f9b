package org.tdilab.signal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tdilab.signal.DelayBlock.Cubic;

/**
 * The kernel in plain Java, written so that the compiler turns it into vector instructions by
 * itself. Java 17 does that only for a short loop whose indices differ by whole vectors, which hold
 * up to eight numbers. So the samples are first copied to where the outputs' index reaches them,
 * and each pass then applies four taps that lie eight apart. The sums and the copy share one array,
 * so that all their vectors line up with the cache's lines, which almost doubles AVX-512's speed.
 */
final class ScalarKernel implements FirKernel {
  /** The distance between the taps of one pass. */
  static final int APART = 8;

  /** The taps that eight passes apply. */
  static final int GROUP = 4 * APART;

  /** The order in which the passes take the taps: 0, 8, 16, 24, 1, 9… 31, then the next group. */
  static final int[] TAP_ORDER =
      IntStream.rangeClosed(0, Lagrange.HIGHEST_ORDER)
          .map(i -> i / GROUP * GROUP + i % GROUP / 4 + i % 4 * APART)
          .toArray();

  /** Whether the processor has a fused multiply-add. Java's stand-in for one is far too slow. */
  static final boolean FUSED = isFused();

  /** A shorter run of outputs is not worth the copies. */
  private static final int SHORTEST = 16;

  /** Where the copied samples start in the shared array. The first filter's sums come before. */
  private static final int SAMPLES = DelayBlock.SIZE;

  /** Where the second filter's sums start in the shared array. */
  private static final int SECOND = SAMPLES + DelayBlock.SIZE + 2 * GROUP;

  private static final ThreadLocal<double[]> WORK =
      ThreadLocal.withInitial(() -> new double[SECOND + DelayBlock.SIZE]);

  @Override
  public void filter(
      double[] x,
      int shift,
      double[] tapsA,
      double[] tapsB,
      double[] a,
      double[] b,
      int from,
      int to) {
    int length = to - from;
    if (length < SHORTEST) {
      for (int n = from; n < to; n++) {
        filterOne(x, shift + n, tapsA, tapsB, a, b, n);
      }
      return;
    }
    double[] work = WORK.get();
    Arrays.fill(work, 0, length, 0);
    Arrays.fill(work, SECOND, SECOND + length, 0);
    int grouped = tapsA.length / GROUP * GROUP;
    for (int group = 0; group < grouped; group += GROUP) {
      for (int k = group; k < group + APART; k++) {
        System.arraycopy(x, shift + from + k, work, SAMPLES, length + GROUP - APART);
        addToFirst(work, tapsA, k, length);
        addToSecond(work, tapsB, k, length);
      }
    }
    System.arraycopy(work, 0, a, from, length);
    System.arraycopy(work, SECOND, b, from, length);
    for (int k = grouped; k < tapsA.length; k++) {
      System.arraycopy(x, shift + from + k, work, from, length);
      addTap(work, tapsA[k], a, from, to);
      addTap(work, tapsB[k], b, from, to);
    }
  }

  @Override
  public void blend(
      Cubic gain, Cubic drift, double[] a, double[] b, double[] sum, int from, int to) {
    double d0 = -drift.c0();
    double d1 = -drift.c1();
    double d2 = -drift.c2();
    double d3 = -drift.c3();
    double g0 = gain.c0();
    double g1 = gain.c1();
    double g2 = gain.c2();
    for (int i = from; i < to; i++) {
      double n = DelayBlock.RAMP[i];
      a[i] = fma(fma(n, fma(n, fma(n, d3, d2), d1), d0), b[i], a[i]);
    }
    for (int i = from; i < to; i++) {
      double n = DelayBlock.RAMP[i];
      // The product is rounded before it is added, so that equal and opposite terms cancel exactly.
      sum[i] += fma(n, fma(n, g2, g1), g0) * a[i];
    }
  }

  /** Gives the one output n, with its taps in the order in which the passes take them. */
  private static void filterOne(
      double[] x, int at, double[] tapsA, double[] tapsB, double[] a, double[] b, int n) {
    int grouped = tapsA.length / GROUP * GROUP;
    double sumA = 0;
    double sumB = 0;
    for (int i = 0; i < tapsA.length; i++) {
      int k = i < grouped ? TAP_ORDER[i] : i;
      sumA = fma(tapsA[k], x[at + k], sumA);
      sumB = fma(tapsB[k], x[at + k], sumB);
    }
    a[n] = sumA;
    b[n] = sumB;
  }

  /** Adds four taps' terms to the first filter's sums. */
  private static void addToFirst(double[] work, double[] taps, int k, int length) {
    double p = taps[k];
    double q = taps[k + APART];
    double r = taps[k + 2 * APART];
    double s = taps[k + 3 * APART];
    for (int n = 0; n < length; n++) {
      work[n] = withFourTaps(work[n], work, SAMPLES + n, p, q, r, s);
    }
  }

  /**
   * Adds four taps' terms to the second filter's sums. It repeats {@link #addToFirst}, because Java
   * uses vector instructions here only if the sums' place in the array is a constant.
   */
  private static void addToSecond(double[] work, double[] taps, int k, int length) {
    double p = taps[k];
    double q = taps[k + APART];
    double r = taps[k + 2 * APART];
    double s = taps[k + 3 * APART];
    for (int n = 0; n < length; n++) {
      work[SECOND + n] = withFourTaps(work[SECOND + n], work, SAMPLES + n, p, q, r, s);
    }
  }

  private static double withFourTaps(
      double sum, double[] x, int n, double p, double q, double r, double s) {
    double half = fma(q, x[n + APART], fma(p, x[n], sum));
    return fma(s, x[n + 3 * APART], fma(r, x[n + 2 * APART], half));
  }

  private static void addTap(double[] x, double tap, double[] sum, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] = fma(tap, x[n], sum[n]);
    }
  }

  private static double fma(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean isFused() {
    try {
      var options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return Boolean.parseBoolean(options.getVMOption("UseFMA").getValue());
    } catch (RuntimeException | LinkageError e) {
      // This Java does not say, and plain arithmetic is safe everywhere.
      return false;
    }
  }
}
