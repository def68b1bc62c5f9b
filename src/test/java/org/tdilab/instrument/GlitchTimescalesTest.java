package org.tdilab.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tdilab.constellation.TestMass;

class GlitchTimescalesTest {
  @Test
  void areReadBackShorterFirst() {
    assertThat(Glitch.on(TestMass.TM12).timescales(30, 4).timescales()).containsExactly(4, 30);
    assertThat(Glitch.table1(0).get(1).timescales()).containsExactly(8.7, 11.9);
  }
}
