package org.tdilab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tdilab.Reference;
import org.tdilab.constellation.TestMass;
import org.tdilab.instrument.Glitch;

class GlitchPopulationTest {
  private static List<double[]> rows(String name) throws IOException {
    return Files.readAllLines(Reference.file("pathfinder/2021-09-17-" + name + ".txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  @Test
  void theCoefficientsAreTheCataloguesMaximumLikelihoodFit() throws IOException {
    List<double[]> all =
        rows("effective_glitch_parameters_ordinary").stream()
            .filter(row -> Math.abs(row[1]) >= 1e-16)
            .toList();
    double above = 0;
    for (GlitchPopulation.Kind kind : GlitchPopulation.KINDS) {
      double from = above;
      List<double[]> own = all.stream().filter(r -> r[0] >= from && r[0] < kind.below()).toList();
      double[] betas = own.stream().mapToDouble(r -> Math.log10(r[0])).toArray();
      double[] gains = own.stream().mapToDouble(r -> Math.log10(Math.abs(r[1]))).toArray();
      double[] fit = {
        (double) own.size() / all.size(),
        mean(betas),
        Math.sqrt(mean(Arrays.stream(betas).map(b -> Math.pow(b - mean(betas), 2)).toArray())),
        median(gains),
        mean(Arrays.stream(gains).map(g -> Math.abs(g - median(gains))).toArray())
      };
      double[] shipped = {
        kind.share(),
        kind.meanTimescale(),
        kind.timescaleDeviation(),
        kind.medianGain(),
        kind.gainDeviation()
      };
      assertThat(shipped).containsExactly(fit, within(5e-4));
      above = kind.below();
    }
    double interval = mean(rows("intervals_ordinary").stream().mapToDouble(r -> r[0]).toArray());
    assertThat(86_400 / interval).isCloseTo(GlitchPopulation.PER_DAY, within(0.05));
  }

  /** The bound is Kolmogorov and Smirnov's at 1 %. */
  @Test
  void drawnGlitchesAreAsStrongAsTheCatalogues() throws IOException {
    List<double[]> rows = rows("effective_glitch_parameters_ordinary");
    List<Glitch> drawn = GlitchPopulation.pathfinder().draw(2e8, 1);
    for (double gain = 1e-14; gain < 1e-10; gain *= 1.5) {
      double bound = gain;
      double real = rows.stream().filter(row -> Math.abs(row[1]) < bound).count();
      double ours = drawn.stream().filter(g -> Math.abs(g.velocityGain()) < bound).count();
      assertThat(ours / drawn.size())
          .isCloseTo(real / rows.size(), within(1.63 / Math.sqrt(rows.size())));
    }
  }

  @Test
  void aCataloguesRowsComeAtTheRateOnAllTestMasses() {
    GlitchPopulation population =
        GlitchPopulation.of(List.of(1e-12, -3e-12), row -> 7, row -> row).perDay(100);
    List<Glitch> drawn = population.draw(864_000, 3);
    assertThat(drawn).hasSizeBetween(900, 1100);
    assertThat(drawn).extracting(Glitch::velocityGain).containsOnly(1e-12, -3e-12);
    assertThat(drawn).extracting(Glitch::testMass).containsOnly(TestMass.values());
    assertThat(drawn).extracting(Glitch::time).isSorted().allMatch(t -> t > 0 && t < 864_000);
    assertThat(drawn.get(0).toString()).endsWith("τ = 7 and 7 s");
    assertThat(population.draw(864_000, 3)).hasToString(drawn.toString());
  }

  @Test
  void badSettingsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GlitchPopulation.of(List.of(-1.0), row -> row, row -> 1e-12))
        .withMessageContaining("timescale of glitch 1 is -1 s");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GlitchPopulation.pathfinder().draw(-5, 1))
        .withMessageContaining("duration is -5 s");
  }
}
