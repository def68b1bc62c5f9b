package org.tdilab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tdilab.signal.Sampling;
import org.tdilab.tdi.Channels;

/** Files of format version 1, as users keep them, must open in every later release. */
class StoredFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/tdilab/io/version1");
  private static final double P2_IN_GLITCH = -1.8049875154385765E-21;

  @ParameterizedTest
  @CsvSource({
    "eta, eta_23, 0, 4.87206939323361E-20",
    "eta, ltt_21, 0, 9.983606590516272",
    "readouts, s_12, 0, -1.1471425310779133E-19",
    "readouts, epsilon_21, 0, 4.1934270623468743E-20",
    "channels, X2, 2, NaN",
    "channels, X2, 10, 8.785448816409391E-21"
  })
  void theirValuesAreRead(String name, String column, int index, double value) {
    for (String ending : new String[] {".h5", ".csv"}) {
      try (DataFile file = DataFile.open(FOLDER.resolve(name + ending))) {
        assertThat(file.sampling()).isEqualTo(new Sampling(86_400, 0.02, 16));
        assertThat(Double.valueOf(file.series(column).get(index))).isEqualTo(Double.valueOf(value));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eta.h5", "eta.csv"})
  void linksStillGiveTheStoredChannel(String name) {
    try (DataFile file = DataFile.open(FOLDER.resolve(name)).withOrder(3)) {
      assertThat(file.measurements().channel(Channels.named("P2")).get(10))
          .isCloseTo(P2_IN_GLITCH, within(1e-26));
    }
  }

  @Test
  void theScenarioIsRead() {
    assertThat(Scenario.read(FOLDER.resolve("scenario.toml")).simulation().stream().sampling())
        .isEqualTo(new Sampling(0, 0.02, 16));
  }
}
