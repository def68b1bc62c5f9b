package org.tdilab.signal;

import static org.tdilab.signal.ScalarKernel.APART;
import static org.tdilab.signal.ScalarKernel.GROUP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.tdilab.signal.DelayBlock.Cubic;

/**
 * The kernel on the Vector API. Eight independent sums hide the latency of a multiply-add. Each
 * output takes its taps in the order of {@link ScalarKernel}, so the two give the same bits.
 */
final class VectorKernel implements FirKernel {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() <= APART
          ? DoubleVector.SPECIES_PREFERRED
          : DoubleVector.SPECIES_512;
  private static final int LANES = SPECIES.length();

  /** Whether the vectors are AVX-512's, which has 32 registers where AVX2 has 16. */
  private static final boolean ROOMY = LANES == 8;

  private static final FirKernel REST = new ScalarKernel();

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
    int n = from;
    for (; n + 8 * APART <= to; n += 8 * APART) {
      for (int lane = 0; lane < APART; lane += LANES) {
        eightVectors(x, shift + n + lane, tapsA, a, n + lane);
        eightVectors(x, shift + n + lane, tapsB, b, n + lane);
      }
    }
    if (n < to) {
      REST.filter(x, shift, tapsA, tapsB, a, b, n, to);
    }
  }

  @Override
  public void blend(
      Cubic gain, Cubic drift, double[] a, double[] b, double[] sum, int from, int to) {
    int end = from + SPECIES.loopBound(to - from);
    // Vector code is very slow until it is compiled, and many short calls get it compiled sooner.
    for (int n = from; n < end; n += 16 * LANES) {
      blendVectors(gain, drift, a, b, sum, n, Math.min(end, n + 16 * LANES));
    }
    if (end < to) {
      REST.blend(gain, drift, a, b, sum, end, to);
    }
  }

  private static void blendVectors(
      Cubic gain, Cubic drift, double[] a, double[] b, double[] sum, int from, int to) {
    DoubleVector g0 = DoubleVector.broadcast(SPECIES, gain.c0());
    DoubleVector g1 = DoubleVector.broadcast(SPECIES, gain.c1());
    DoubleVector g2 = DoubleVector.broadcast(SPECIES, gain.c2());
    DoubleVector d0 = DoubleVector.broadcast(SPECIES, -drift.c0());
    DoubleVector d1 = DoubleVector.broadcast(SPECIES, -drift.c1());
    DoubleVector d2 = DoubleVector.broadcast(SPECIES, -drift.c2());
    DoubleVector d3 = DoubleVector.broadcast(SPECIES, -drift.c3());
    for (int i = from; i < to; i += LANES) {
      DoubleVector n = DoubleVector.fromArray(SPECIES, DelayBlock.RAMP, i);
      DoubleVector value =
          n.fma(n.fma(n.fma(d3, d2), d1), d0)
              .fma(DoubleVector.fromArray(SPECIES, b, i), DoubleVector.fromArray(SPECIES, a, i));
      n.fma(n.fma(g2, g1), g0)
          .mul(value)
          .add(DoubleVector.fromArray(SPECIES, sum, i))
          .intoArray(sum, i);
    }
  }

  /**
   * Filters the eight vectors of outputs that start at n, n + 8, n + 16 and so on.
   *
   * <p>It takes one filter at a time, so that eight sums, two taps and a vector of samples fit well
   * within AVX2's 16 registers. A loop that needs nearly all of them is sometimes compiled with its
   * sums in memory, and then runs four times slower. AVX-512 has room for four taps.
   */
  private static void eightVectors(double[] x, int at, double[] taps, double[] out, int n) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    DoubleVector s5 = s0;
    DoubleVector s6 = s0;
    DoubleVector s7 = s0;
    // The taps of one pass use the same loads, which are the limit: they straddle cache lines.
    int grouped = taps.length / GROUP * GROUP;
    for (int i = 0; i < grouped; i += ROOMY ? 4 : 2) {
      int k = ScalarKernel.TAP_ORDER[i];
      DoubleVector p = DoubleVector.broadcast(SPECIES, taps[k]);
      DoubleVector q = DoubleVector.broadcast(SPECIES, taps[k + APART]);
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, at + k);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, at + k + APART);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, at + k + 2 * APART);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, at + k + 3 * APART);
      DoubleVector x4 = DoubleVector.fromArray(SPECIES, x, at + k + 4 * APART);
      DoubleVector x5 = DoubleVector.fromArray(SPECIES, x, at + k + 5 * APART);
      DoubleVector x6 = DoubleVector.fromArray(SPECIES, x, at + k + 6 * APART);
      DoubleVector x7 = DoubleVector.fromArray(SPECIES, x, at + k + 7 * APART);
      DoubleVector x8 = DoubleVector.fromArray(SPECIES, x, at + k + 8 * APART);
      s0 = x1.fma(q, x0.fma(p, s0));
      s1 = x2.fma(q, x1.fma(p, s1));
      s2 = x3.fma(q, x2.fma(p, s2));
      s3 = x4.fma(q, x3.fma(p, s3));
      s4 = x5.fma(q, x4.fma(p, s4));
      s5 = x6.fma(q, x5.fma(p, s5));
      s6 = x7.fma(q, x6.fma(p, s6));
      s7 = x8.fma(q, x7.fma(p, s7));
      if (ROOMY) {
        DoubleVector r = DoubleVector.broadcast(SPECIES, taps[k + 2 * APART]);
        DoubleVector s = DoubleVector.broadcast(SPECIES, taps[k + 3 * APART]);
        DoubleVector x9 = DoubleVector.fromArray(SPECIES, x, at + k + 9 * APART);
        DoubleVector x10 = DoubleVector.fromArray(SPECIES, x, at + k + 10 * APART);
        s0 = x3.fma(s, x2.fma(r, s0));
        s1 = x4.fma(s, x3.fma(r, s1));
        s2 = x5.fma(s, x4.fma(r, s2));
        s3 = x6.fma(s, x5.fma(r, s3));
        s4 = x7.fma(s, x6.fma(r, s4));
        s5 = x8.fma(s, x7.fma(r, s5));
        s6 = x9.fma(s, x8.fma(r, s6));
        s7 = x10.fma(s, x9.fma(r, s7));
      }
    }
    for (int k = grouped; k < taps.length; k++) {
      DoubleVector p = DoubleVector.broadcast(SPECIES, taps[k]);
      s0 = DoubleVector.fromArray(SPECIES, x, at + k).fma(p, s0);
      s1 = DoubleVector.fromArray(SPECIES, x, at + k + APART).fma(p, s1);
      s2 = DoubleVector.fromArray(SPECIES, x, at + k + 2 * APART).fma(p, s2);
      s3 = DoubleVector.fromArray(SPECIES, x, at + k + 3 * APART).fma(p, s3);
      s4 = DoubleVector.fromArray(SPECIES, x, at + k + 4 * APART).fma(p, s4);
      s5 = DoubleVector.fromArray(SPECIES, x, at + k + 5 * APART).fma(p, s5);
      s6 = DoubleVector.fromArray(SPECIES, x, at + k + 6 * APART).fma(p, s6);
      s7 = DoubleVector.fromArray(SPECIES, x, at + k + 7 * APART).fma(p, s7);
    }
    s0.intoArray(out, n);
    s1.intoArray(out, n + APART);
    s2.intoArray(out, n + 2 * APART);
    s3.intoArray(out, n + 3 * APART);
    s4.intoArray(out, n + 4 * APART);
    s5.intoArray(out, n + 5 * APART);
    s6.intoArray(out, n + 6 * APART);
    s7.intoArray(out, n + 7 * APART);
  }
}
