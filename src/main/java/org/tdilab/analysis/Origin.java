package org.tdilab.analysis;

import java.util.Locale;
import java.util.Optional;
import org.tdilab.constellation.Spacecraft;

/** Where an {@link Event} may have come from. */
public enum Origin {
  /** Any motion of the two test masses on spacecraft 1. */
  SPACECRAFT1,
  /** Any motion of the two test masses on spacecraft 2. */
  SPACECRAFT2,
  /** Any motion of the two test masses on spacecraft 3. */
  SPACECRAFT3,
  /** Gravitational waves of any shape, from anywhere on the sky. */
  WAVE;

  /** The origin that stands for a spacecraft. */
  public static Origin of(Spacecraft spacecraft) {
    return values()[spacecraft.ordinal()];
  }

  /** The spacecraft, unless this is a wave. */
  public Optional<Spacecraft> spacecraft() {
    return this == WAVE ? Optional.empty() : Optional.of(Spacecraft.of(ordinal() + 1));
  }

  /** The name in tables and JSON, such as {@code spacecraft2} or {@code wave}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
