package org.tdilab.display;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.tdilab.analysis.ArmModel;
import org.tdilab.constellation.Link;
import org.tdilab.tdi.Combination;

/** Lesson 2, delays as algebra. Every answer is a combination. */
final class Lesson2Checks implements Checks {
  @Override
  public List<Function<Answer, Verdict>> exercises() {
    return List.of(Lesson2Checks::lostArm, Lesson2Checks::symmetric, Lesson2Checks::beacon);
  }

  /** Any channel without the arm between spacecraft 1 and 3. */
  private static Verdict lostArm(Answer answer) {
    return without(
        answer.get(0, Combination.class),
        List.of(Link.L13, Link.L31),
        "It is the Michelson channel of spacecraft 2, called Y, or a filtered copy of it.");
  }

  /** A channel with each link once, all equally delayed when the arms are equal. */
  private static Verdict symmetric(Answer answer) {
    Combination channel = answer.get(0, Combination.class);
    for (Link link : Link.values()) {
      int terms = channel.operator(link).terms().size();
      if (terms != 1) {
        return Verdict.wrong(
            "Each link must appear exactly once, but η_{%s} appears %s times.",
            link.indices(), terms);
      }
    }
    long ages =
        Arrays.stream(Link.values())
            .flatMap(link -> channel.operator(link).terms().keySet().stream())
            .mapToInt(path -> path.steps().stream().mapToInt(s -> s.advance() ? -1 : 1).sum())
            .distinct()
            .count();
    if (ages > 1) {
      return Verdict.wrong("The links are not all delayed by the same number of arms.");
    }
    return LaserFaults.of(channel, ArmModel.UNEQUAL)
        .orElse(Verdict.right("You have found ζ, the symmetric Sagnac channel."));
  }

  /** Any channel without the two measurements on spacecraft 1. */
  private static Verdict beacon(Answer answer) {
    return without(
        answer.get(0, Combination.class),
        List.of(Link.L12, Link.L13),
        "It is called the beacon, since spacecraft 1 only sends.");
  }

  private static Verdict without(Combination channel, List<Link> lost, String praise) {
    for (Link link : lost) {
      if (!channel.operator(link).terms().isEmpty()) {
        return Verdict.wrong("It uses η_{%s}, which is lost.", link.indices());
      }
    }
    return LaserFaults.of(channel, ArmModel.UNEQUAL).orElse(Verdict.right(praise));
  }
}
