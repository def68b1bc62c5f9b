package org.tdilab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tdilab.TaijiReference;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.TestMass;
import org.tdilab.tdi.Channels;
import org.tdilab.tdi.Combination;
import org.tdilab.tdi.Sagnac;

class ReportTest {
  private static Report report(String name) {
    return Report.of(Channels.named(name), Mission.taiji());
  }

  @ParameterizedTest
  @CsvSource({
    "alpha1,UNEQUAL",
    "alpha2,MOVING",
    "alpha3,UNEQUAL",
    "alpha4,MOVING",
    "zeta1,UNEQUAL",
    "zeta2,ROTATING",
    "X1,ROTATING",
    "X2,MOVING",
    "Q2,MOVING"
  })
  void eachChannelCancelsLasersUpToItsKnownLimit(String name, ArmModel last) {
    for (ArmModel arms : ArmModel.values()) {
      assertThat(report(name).cancelsLaser(arms))
          .as("%s", arms)
          .isEqualTo(arms.compareTo(last) <= 0);
      Report advanced = Report.of(Channels.named(name).advanced("1321"), Mission.taiji());
      assertThat(advanced.cancelsLaser(arms)).isEqualTo(arms.compareTo(last) <= 0);
    }
  }

  @Test
  void aPlainMichelsonNeedsEqualArms() {
    Report plain = Report.of(Combination.of("131 - 121"), Mission.taiji());
    assertThat(plain.cancelsLaser(ArmModel.EQUAL)).isTrue();
    assertThat(plain.cancelsLaser(ArmModel.UNEQUAL)).isFalse();
    Arms arms = Mission.taiji().arms().symmetric();
    assertThat(plain.mismatch())
        .isCloseTo(2 * Math.abs(arms.delay(Link.L13) - arms.delay(Link.L12)), within(1e-6));
    assertThat(Report.of(Combination.of("121"), Mission.taiji()).mismatch()).isInfinite();
  }

  @Test
  void mismatchesAreThoseKnownForTheTaijiOrbit() {
    Mission taiji = TaijiReference.mission();
    assertThat(Report.of(Sagnac.alpha(1), taiji).mismatch()).isCloseTo(17e-6, within(0.5e-6));
    assertThat(Report.of(Sagnac.alpha(3), taiji).mismatch()).isCloseTo(17e-6, within(0.5e-6));
    assertThat(Report.of(Sagnac.alpha(2), taiji).mismatch()).isCloseTo(0.4e-12, within(0.1e-12));
  }

  @Test
  void blindSpotsAreFound() {
    assertThat(report("P2").blindTo(ArmModel.EQUAL)).containsExactly(TestMass.TM23, TestMass.TM21);
    assertThat(report("P2").blindTo(ArmModel.UNEQUAL)).isEmpty();
    assertThat(report("Q1").blindTo(ArmModel.UNEQUAL))
        .containsExactly(TestMass.TM12, TestMass.TM13);
    assertThat(report("X2").blindTo(ArmModel.MOVING)).containsExactly(TestMass.TM23, TestMass.TM32);
    assertThat(report("P2").table().stringColumn(2).get(0)).isEqualTo("23, 21");
  }
}
