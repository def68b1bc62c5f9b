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
    for (; n + GROUP <= to; n += GROUP) {
      for (int lane = 0; lane < APART; lane += LANES) {
        fourVectors(x, shift + n + lane, tapsA, tapsB, a, b, n + lane);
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

  /** Filters the vectors of outputs that start at n, n + 8, n + 16 and n + 24. */
  private static void fourVectors(
      double[] x, int at, double[] tapsA, double[] tapsB, double[] a, double[] b, int n) {
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    // Two taps at a time use the same loads, which are the limit: they straddle cache lines.
    int paired = tapsA.length / GROUP * GROUP;
    for (int i = 0; i < paired; i += 2) {
      // This runs through 0, 16, 1, 17… 7, 23, and then through the next group.
      int k = (i & -GROUP) + ((i & (GROUP - 1)) >> 2) + (i & 2) * APART;
      DoubleVector p = DoubleVector.broadcast(SPECIES, tapsA[k]);
      DoubleVector q = DoubleVector.broadcast(SPECIES, tapsB[k]);
      DoubleVector r = DoubleVector.broadcast(SPECIES, tapsA[k + APART]);
      DoubleVector s = DoubleVector.broadcast(SPECIES, tapsB[k + APART]);
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, at + k);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, at + k + APART);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, at + k + 2 * APART);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, at + k + 3 * APART);
      DoubleVector x4 = DoubleVector.fromArray(SPECIES, x, at + k + 4 * APART);
      a0 = x1.fma(r, x0.fma(p, a0));
      b0 = x1.fma(s, x0.fma(q, b0));
      a1 = x2.fma(r, x1.fma(p, a1));
      b1 = x2.fma(s, x1.fma(q, b1));
      a2 = x3.fma(r, x2.fma(p, a2));
      b2 = x3.fma(s, x2.fma(q, b2));
      a3 = x4.fma(r, x3.fma(p, a3));
      b3 = x4.fma(s, x3.fma(q, b3));
    }
    for (int k = paired; k < tapsA.length; k++) {
      DoubleVector p = DoubleVector.broadcast(SPECIES, tapsA[k]);
      DoubleVector q = DoubleVector.broadcast(SPECIES, tapsB[k]);
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, at + k);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, at + k + APART);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, at + k + 2 * APART);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, at + k + 3 * APART);
      a0 = x0.fma(p, a0);
      b0 = x0.fma(q, b0);
      a1 = x1.fma(p, a1);
      b1 = x1.fma(q, b1);
      a2 = x2.fma(p, a2);
      b2 = x2.fma(q, b2);
      a3 = x3.fma(p, a3);
      b3 = x3.fma(q, b3);
    }
    a0.intoArray(a, n);
    a1.intoArray(a, n + APART);
    a2.intoArray(a, n + 2 * APART);
    a3.intoArray(a, n + 3 * APART);
    b0.intoArray(b, n);
    b1.intoArray(b, n + APART);
    b2.intoArray(b, n + 2 * APART);
    b3.intoArray(b, n + 3 * APART);
  }
}
