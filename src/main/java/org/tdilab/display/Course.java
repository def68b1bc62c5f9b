package org.tdilab.display;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tdilab.tdi.LinkData;

/** Marks the exercises of the course in {@code notebooks/course}. */
public final class Course {
  private static final Pattern NUMBER = Pattern.compile("([0-9]{1,2})\\.([1-9])");

  private Course() {}

  /**
   * Shows whether an answer is right, and if not, what is wrong with it. No answer makes it throw,
   * so a lesson always runs to its end.
   *
   * @param exercise the exercise's number, such as {@code "2.1"}
   * @param answer what the exercise asks for; null or NaN if it is not answered yet
   */
  public static void check(String exercise, Object... answer) {
    Notebook.show(verdict(exercise, answer).output(exercise));
  }

  /**
   * Lesson 7's data to diagnose: 4e4 s of LISA's links at 1 Hz, with all their noise and three
   * events, each a wave or a disturbance on one spacecraft.
   *
   * @param number any number from 0 up; it decides the events and the noise
   */
  public static LinkData mystery(int number) {
    return new Mystery(number).data();
  }

  static Verdict verdict(String exercise, Object... values) {
    Matcher number = NUMBER.matcher(String.valueOf(exercise));
    List<Function<Answer, Verdict>> checks = number.matches() ? lesson(number.group(1)) : List.of();
    int index = checks.isEmpty() ? 0 : Integer.parseInt(number.group(2)) - 1;
    if (index >= checks.size()) {
      return Verdict.wrong("The course has no such exercise. Give its number, as in \"2.1\".");
    }
    Answer answer = new Answer(values);
    if (answer.isBlank()) {
      return Verdict.UNANSWERED;
    }
    try {
      return checks.get(index).apply(answer);
    } catch (RuntimeException | StackOverflowError e) {
      // The answer may be a function, so this is as likely the student's code as ours.
      Object cause = e instanceof IllegalArgumentException ? e.getMessage() : e;
      return Verdict.wrong("The answer could not be tested: %s.", cause);
    }
  }

  /** The checks in the class {@code LessonNChecks}, or none if there is no such class. */
  private static List<Function<Answer, Verdict>> lesson(String number) {
    try {
      return Class.forName(Course.class.getPackageName() + ".Lesson" + number + "Checks")
          .asSubclass(Checks.class)
          .getDeclaredConstructor()
          .newInstance()
          .exercises();
    } catch (ReflectiveOperationException e) {
      return List.of();
    }
  }
}
