package org.tdilab.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LinearLightTimesTest {
  private static final LightTimes TIMES =
      Arms.unequal(8, 10, 12)
          .changing(link -> link == Link.L12 ? 0.1 : link == Link.L23 ? -0.25 : 0);

  @Test
  void eachLinkChangesAtItsOwnRate() {
    assertThat(TIMES.delay(Link.L12, 20)).isEqualTo(10);
    assertThat(TIMES.delay(Link.L23, 20)).isEqualTo(5);
    assertThat(TIMES.delay(Link.L21, 20)).isEqualTo(8);
    assertThat(TIMES.rate(Link.L23, 20)).isEqualTo(-0.25);
  }

  @Test
  void theyEndWhereAnArmWouldVanish() {
    assertThat(TIMES.start()).isCloseTo(-80, within(1e-9));
    assertThat(TIMES.end()).isCloseTo(40, within(1e-9));
    assertThat(TIMES.at(TIMES.end()).delay(Link.L23)).isPositive();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TIMES.delay(Link.L12, 41))
        .withMessageContaining("41 s");
  }

  @Test
  void aSpeedInPlaceOfARateIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arms.equal(10).changing(link -> 5))
        .withMessageContaining("rate of light time 12 is 5");
  }
}
