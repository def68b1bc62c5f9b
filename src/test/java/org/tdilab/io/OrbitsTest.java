package org.tdilab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.tdilab.Reference;
import org.tdilab.TaijiReference;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Orbit;
import org.tdilab.constellation.Spacecraft;

class OrbitsTest {
  private static final String ESA = "esa/trajectory_out_mida-20deg_cw_sg-2nmss.oem";

  /** Compares over the span of the expected orbit, at times that fall between its points. */
  private static void assertClose(Orbit actual, Orbit expected, double seconds, double metres) {
    assertThat(actual.start()).isCloseTo(expected.start(), within(2e-5));
    double worstDelay = 0;
    double worstPosition = 0;
    for (int i = 0; i <= 5000; i++) {
      double time = expected.start() + 1 + (expected.end() - expected.start() - 2) * i / 5000;
      for (Link link : Link.values()) {
        double error = actual.delay(link, time) - expected.delay(link, time);
        worstDelay = Math.max(worstDelay, Math.abs(error));
      }
      for (Spacecraft craft : Spacecraft.values()) {
        double error = actual.position(craft, time).minus(expected.position(craft, time)).norm();
        worstPosition = Math.max(worstPosition, error);
      }
    }
    assertThat(worstDelay).isLessThanOrEqualTo(seconds);
    assertThat(worstPosition).isLessThanOrEqualTo(metres);
  }

  @Test
  void readsTaijisFile() {
    Orbit orbit = Orbits.read(Reference.file("taiji/MicroSateOrbit.hdf5").toString());
    assertClose(orbit, TaijiReference.mission().orbit(), 0, 0);
  }

  @Test
  void versionsOneAndTwoAgree() {
    Orbit one = Orbits.read(Reference.file("esa/esa-trailing-orbits.h5"));
    assertClose(Orbits.read(Reference.file("esa/esa-trailing-orbits-v2.h5")), one, 1e-12, 1e-3);
  }

  @Test
  void esasMessagesGiveTheLightTimesAndPositionsOfLisaOrbits() {
    Orbit expected = Orbits.read(Reference.file("esa/esa-trailing-orbits.h5"));
    assertClose(Orbits.read(Reference.file(ESA + 2)), expected, 10e-9, 100);
  }
}
