package org.tdilab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class GridTest {
  @Test
  void bothEndsAreIncluded() {
    assertThat(Grid.linspace(10, -5, 4)).containsExactly(10, 5, 0, -5);
    assertThatThrownBy(() -> Grid.linspace(0, 1, 1))
        .hasMessageContaining("is 1, but must be from 2");
  }
}
