package org.tdilab.display;

import org.tdilab.constellation.Arms;
import org.tdilab.constellation.LightTimes;
import org.tdilab.tdi.Combination;

/** Drawings of the constellation, and of the light that a combination adds up. */
public final class Diagram {
  private Diagram() {}

  /** The three spacecraft with their benches and links, beside one's interferometers enlarged. */
  public static Graphic constellation() {
    return new ConstellationDrawing();
  }

  /** A combination's beams in space and time on equal arms, with time in arm lengths. */
  public static Plot spaceTime(Combination combination) {
    return new Beams(combination, Arms.equal(1), "L/c").plot();
  }

  /**
   * A combination's beams in space and time on frozen {@link Arms}, or on moving ones at their time
   * 0. A term c D η_ij is a beam from j to i that arrives at minus the delay of D, coloured by the
   * sign of c. A ring marks each moment at which a laser's noise is left uncancelled.
   */
  public static Plot spaceTime(Combination combination, LightTimes arms) {
    return new Beams(combination, arms, "s").plot();
  }

  /** A combination's beams flying round equal arms. Its SVG moves, and its PNG is a still. */
  public static Graphic animation(Combination combination) {
    return new Animation(new Beams(combination, Arms.equal(1), "L/c"));
  }

  /** A combination's beams flying round given arms. Its SVG moves, and its PNG is a still. */
  public static Graphic animation(Combination combination, Arms arms) {
    return new Animation(new Beams(combination, arms, "s"));
  }
}
