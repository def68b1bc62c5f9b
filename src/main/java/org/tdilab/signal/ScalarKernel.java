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
 * and each pass then applies four taps that lie eight apart.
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

  private static final ThreadLocal<double[]> COPY =
      ThreadLocal.withInitial(() -> new double[DelayBlock.SIZE + GROUP]);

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
    if (to - from < SHORTEST) {
      for (int n = from; n < to; n++) {
        filterOne(x, shift + n, tapsA, tapsB, a, b, n);
      }
      return;
    }
    double[] copy = COPY.get();
    Arrays.fill(a, from, to, 0);
    Arrays.fill(b, from, to, 0);
    int grouped = tapsA.length / GROUP * GROUP;
    for (int group = 0; group < grouped; group += GROUP) {
      for (int k = group; k < group + APART; k++) {
        System.arraycopy(x, shift + from + k, copy, from, to - from + GROUP - APART);
        addFourTaps(copy, tapsA, k, a, from, to);
        addFourTaps(copy, tapsB, k, b, from, to);
      }
    }
    for (int k = grouped; k < tapsA.length; k++) {
      System.arraycopy(x, shift + from + k, copy, from, to - from);
      addTap(copy, tapsA[k], a, from, to);
      addTap(copy, tapsB[k], b, from, to);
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

  private static void addFourTaps(
      double[] x, double[] taps, int k, double[] sum, int from, int to) {
    double p = taps[k];
    double q = taps[k + APART];
    double r = taps[k + 2 * APART];
    double s = taps[k + 3 * APART];
    for (int n = from; n < to; n++) {
      double half = fma(q, x[n + APART], fma(p, x[n], sum[n]));
      sum[n] = fma(s, x[n + 3 * APART], fma(r, x[n + 2 * APART], half));
    }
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
