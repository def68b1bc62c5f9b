package org.tdilab.tdi;

import java.util.List;
import java.util.Random;
import org.tdilab.constellation.Spacecraft;

/** Draws paths and combinations for property tests. */
final class RandomChannels {
  private static final List<String> NAMED =
      List.of("alpha2", "beta4", "gamma1", "zeta2", "X2", "Y1", "A2", "E2", "P2", "P1g3", "Q3");

  private RandomChannels() {}

  static String path(Random random, int steps) {
    Spacecraft at = Spacecraft.of(1 + random.nextInt(3));
    StringBuilder path = new StringBuilder().append(at.number());
    for (int i = 0; i < steps; i++) {
      at = random.nextBoolean() ? at.next() : at.previous();
      path.append(at.number());
    }
    return path.toString();
  }

  /** A named channel, or a sum of beams with delays and advances. */
  static Combination any(Random random) {
    if (random.nextBoolean()) {
      return Channels.named(NAMED.get(random.nextInt(NAMED.size())));
    }
    Combination beam =
        Combination.of(path(random, 1 + random.nextInt(6))).times(1 + random.nextInt(3));
    return beam.minus(Combination.of(path(random, 4)).advanced(path(random, random.nextInt(4))));
  }
}
