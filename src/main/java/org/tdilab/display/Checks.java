package org.tdilab.display;

import java.util.List;
import java.util.function.Function;

/** The checks of one lesson. {@link Course} finds lesson N's by the name {@code LessonNChecks}. */
interface Checks {
  /** The check of each exercise, in order. A check never sees a null or NaN value. */
  List<Function<Answer, Verdict>> exercises();

  /** Whether a value is within a fraction of a target. */
  static boolean near(double value, double target, double fraction) {
    return Math.abs(value - target) <= fraction * Math.abs(target);
  }
}
