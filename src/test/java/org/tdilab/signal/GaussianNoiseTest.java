package org.tdilab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tdilab.Floor;
import org.tdilab.TaijiReference;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.Constants;
import org.tdilab.constellation.LightTimes;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.Orbit;
import org.tdilab.constellation.Spacecraft;
import org.tdilab.constellation.TestMass;
import org.tdilab.constellation.Vector3;
import org.tdilab.tdi.Blind;
import org.tdilab.tdi.Channels;
import org.tdilab.tdi.Combination;
import org.tdilab.tdi.LightPath;
import org.tdilab.tdi.LinkData;
import org.tdilab.tdi.Measurements;
import org.tdilab.tdi.Michelson;
import org.tdilab.tdi.MichelsonData;
import org.tdilab.tdi.Operator;
import org.tdilab.tdi.Readouts;
import org.tdilab.tdi.Sagnac;
import org.tdilab.instrument.Anomaly;
import org.tdilab.instrument.Disturbance;
import org.tdilab.instrument.Glitch;
import org.tdilab.instrument.Noise;
import org.tdilab.instrument.SimulatedData;
import org.tdilab.instrument.Simulation;
import org.tdilab.instrument.SineGaussian;
import org.tdilab.analysis.ArmModel;
import org.tdilab.analysis.NoiseCheck;
import org.tdilab.analysis.PaperFormulas;
import org.tdilab.analysis.Performance;
import org.tdilab.analysis.Report;
import org.tdilab.analysis.Suppression;
import org.tdilab.waves.Burst;
import org.tdilab.waves.FrozenResponse;
import org.tdilab.waves.GalacticBinary;
import org.tdilab.waves.LinkResponse;
import org.tdilab.waves.Merger;
import org.tdilab.waves.PhenomD;
import org.tdilab.waves.SkyPosition;
import org.tdilab.waves.Source;
import org.tdilab.waves.StrainTracks;
import org.tdilab.waves.TabulatedWave;

class GaussianNoiseTest {
  private static final DoubleUnaryOperator STEEP = f -> Math.pow(1e-3 / f, 4) + f * f;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1})
  void everyBandAndCrossoverFollowsTheSpectrum(double rate) {
    TimeSeries noise = GaussianNoise.coloured(STEEP, rate).seed(1).series(2e6 / rate);
    Spectrum psd = noise.psd(Welch.segments(250_000 / rate));
    Spectrum ratio = psd.over(Spectrum.of(psd.frequencies(), STEEP));
    for (double f = 1e-4 * rate; f < 0.25 * rate; f *= 2) {
      // A band of width f holds about f × duration independent powers.
      double error = 1.2 / Math.sqrt(f * noise.sampling().duration());
      assertThat(ratio.between(f, 2 * f).mean()).as("from %s Hz", f).isCloseTo(1, within(4 * error));
    }
  }

  @Property(seed = "1", tries = 20)
  void aSampleDoesNotDependOnHowItIsRead(@ForAll @IntRange(min = -20_000, max = 20_000) int from, @ForAll @IntRange(max = 15_000) int cut) {
    for (GaussianNoise kind : List.of(GaussianNoise.coloured(STEEP, 1), GaussianNoise.white(1, 1))) {
      double[] whole = kind.seed(4).read(from, 15_000);
      assertThat(kind.seed(4).read((long) from + cut, 15_000 - cut)).isEqualTo(Arrays.copyOfRange(whole, cut, 15_000));
    }
  }

  @Test
  void seedsGiveIndependentNoiseOfTheRightLevel() {
    GaussianNoise white = GaussianNoise.white(3, 8);
    TimeSeries difference = white.seed(1).seed(2).series(1e4).minus(white.seed(2).seed(1).series(1e4));
    assertThat(difference.rms()).isCloseTo(6 * Math.sqrt(2), withinPercentage(1));
  }
}
