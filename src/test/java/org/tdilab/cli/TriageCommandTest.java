package org.tdilab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tdilab.Reference;

class TriageCommandTest {
  @TempDir Path folder;

  private static Run reference(String... more) {
    Object[] arguments = new Object[2 + more.length];
    arguments[0] = "triage";
    arguments[1] = Reference.file("taiji/glitch-eta.h5");
    System.arraycopy(more, 0, arguments, 2, more.length);
    return Run.of(arguments);
  }

  private static String orbit() {
    return Reference.file("taiji/MicroSateOrbit.hdf5").toString();
  }

  private static List<String> values(String json, String key) {
    return Pattern.compile('"' + key + "\": (\\[[^]]*]|[^,}]*)")
        .matcher(json)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void findsTable1sGlitchesInAnotherSimulatorsData() {
    Run run = reference("--orbit", orbit(), "--json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(values(run.out(), "origins")).containsExactly("[\"spacecraft2\", \"spacecraft3\"]");
    assertThat(values(run.out(), "channels")).containsExactly("[\"Q2\", \"Q3\"]");
    assertThat(Double.parseDouble(values(run.out(), "time").get(0)))
        .isCloseTo(7_780_010, within(50.0));
    assertThat(values(run.out(), "p_value"))
        .hasSize(4)
        .allMatch(number -> number.matches("\\d(\\.\\d+)?(e-\\d+)?"));
  }

  @Test
  void printsATableByDefault() {
    assertThat(reference("--orbit", orbit()).out())
        .hasLineCount(3)
        .startsWith("1 event in ")
        .contains("Q2,Q3", "spacecraft2 or spacecraft3");
  }

  @Test
  void theWrongOrbitGivesAWarningAndNoFlood() {
    Run run = reference("--orbit", "lisa", "--json");
    assertThat(run.err()).contains("warning: the noise is", "wrong orbit");
    assertThat(values(run.out(), "time")).hasSizeLessThan(3);
  }

  @Test
  void linksWithoutLightTimesAreRefused() {
    reference("--json").isRefused("glitch-eta.h5", "orbit");
  }

  @Test
  void aShortRecordIsRefusedByName() throws IOException {
    StringBuilder table = new StringBuilder("time,X2,Y2,Z2\n");
    for (int i = 0; i < 500; i++) {
      table.append(i).append(",1e-22,2e-22,-1e-22\n");
    }
    Path file = Files.writeString(folder.resolve("short.csv"), table);
    Run.of("triage", file, "--orbit", "taiji").isRefused("short.csv", "at least 1800 s");
  }
}
