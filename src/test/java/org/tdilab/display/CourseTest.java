package org.tdilab.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.tdilab.display.Verdict.Mark;
import org.tdilab.tdi.Michelson;

/** What every check has in common. The lessons' own answers are run by test_course.py. */
class CourseTest {
  @Test
  void nullAndNanAreNotAnsweredYet() {
    assertThat(Course.verdict("2.1", (Object[]) null)).isEqualTo(Verdict.UNANSWERED);
    assertThat(Course.verdict("2.1", (Object) null)).isEqualTo(Verdict.UNANSWERED);
    assertThat(Course.verdict("1.2", Double.NaN, 20, 20)).isEqualTo(Verdict.UNANSWERED);
  }

  @Test
  void anUnknownExerciseIsNamedAsSuch() {
    for (String exercise : new String[] {"1.9", "99.1", "1.0", "one", "", null}) {
      assertThat(Course.verdict(exercise, 1).reason()).contains("no such exercise");
    }
  }

  @Test
  void aMissingValueOrAnotherTypeIsExplained() {
    assertThat(Course.verdict("2.1", "121").reason()).contains("must be a Combination");
    assertThat(Course.verdict("1.2", 0.05).reason()).contains("value 2 is missing");
  }

  @Test
  void noCheckThrowsOrPassesOnNonsense() {
    Object[] values = {"", Double.POSITIVE_INFINITY, -1e300, new int[0], Michelson.x(1).times(0)};
    for (int lesson = 0; lesson < 8; lesson++) {
      for (int exercise = 1; exercise <= 3; exercise++) {
        for (Object value : values) {
          String number = lesson + "." + exercise;
          assertThat(Course.verdict(number, value).mark())
              .as("%s with %s", number, value)
              .isNotEqualTo(Mark.RIGHT);
        }
      }
    }
  }

  @Test
  void whatAnAnswerThrowsIsShownAsText() {
    DoubleUnaryOperator broken =
        t -> {
          throw new IllegalStateException("<b>100%</b>");
        };
    Verdict verdict = Course.verdict("0.2", broken);
    assertThat(verdict.mark()).isEqualTo(Mark.WRONG);
    assertThat(verdict.output("0.2").data().get("text/html")).contains("&lt;b&gt;100%&lt;/b&gt;");
  }
}
