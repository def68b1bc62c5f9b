package org.tdilab.instrument;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** All the anomalies of one test mass. One that has settled costs no more work per sample. */
final class MotionSum {
  private final List<Motion> motions;

  MotionSum(List<Motion> motions) {
    this.motions = motions.stream().sorted(Comparator.comparingLong(Motion::end)).toList();
  }

  /** The velocity in m/s. The order of its sums does not depend on the piece that is read. */
  double[] read(long from, int count) {
    double[] velocity = new double[count];
    double settled = 0;
    int filled = 0;
    for (Motion motion : motions) {
      int end = clamp(motion.end(), from, count);
      Arrays.fill(velocity, filled, end, settled);
      filled = end;
      settled += motion.step();
    }
    Arrays.fill(velocity, filled, count, settled);
    for (Motion motion : motions) {
      int end = clamp(motion.end(), from, count);
      for (int i = clamp(motion.first(), from, count); i < end; i++) {
        velocity[i] += motion.velocity().applyAsDouble(from + i);
      }
    }
    return velocity;
  }

  private static int clamp(long index, long from, int count) {
    return (int) (Math.max(from, Math.min(from + count, index)) - from);
  }
}
