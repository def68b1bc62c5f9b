package org.tdilab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianNoiseTest {
  private static double steep(double f) {
    return Math.pow(1e-3 / f, 4) + f * f;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1})
  void everyBandAndCrossoverFollowsTheSpectrum(double rate) {
    TimeSeries noise =
        GaussianNoise.coloured(GaussianNoiseTest::steep, rate).seed(1).series(2e6 / rate);
    Spectrum psd = noise.psd(Welch.segments(250_000 / rate));
    Spectrum ratio = psd.over(Spectrum.of(psd.frequencies(), GaussianNoiseTest::steep));
    for (double f = 1e-4 * rate; f < 0.25 * rate; f *= 2) {
      // A band of width f holds about f × duration independent powers.
      double error = 1.2 / Math.sqrt(f * noise.sampling().duration());
      assertThat(ratio.between(f, 2 * f).mean())
          .as("from %s Hz", f)
          .isCloseTo(1, within(4 * error));
    }
  }

  @Property(seed = "1", tries = 20)
  void aSampleDoesNotDependOnHowItIsRead(
      @ForAll @IntRange(min = -20_000, max = 20_000) int from,
      @ForAll @IntRange(max = 15_000) int cut) {
    for (GaussianNoise kind :
        List.of(GaussianNoise.coloured(GaussianNoiseTest::steep, 1), GaussianNoise.white(1, 1))) {
      double[] whole = kind.seed(4).read(from, 15_000);
      assertThat(kind.seed(4).read((long) from + cut, 15_000 - cut))
          .isEqualTo(Arrays.copyOfRange(whole, cut, 15_000));
    }
  }

  @Test
  void seedsGiveIndependentNoiseOfTheRightLevel() {
    GaussianNoise white = GaussianNoise.white(3, 8);
    TimeSeries difference =
        white.seed(1).seed(2).series(1e4).minus(white.seed(2).seed(1).series(1e4));
    assertThat(difference.rms()).isCloseTo(6 * Math.sqrt(2), withinPercentage(1));
  }
}
