package org.tdilab.tdi;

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
import org.tdilab.signal.DelayBlock;
import org.tdilab.signal.Fft;
import org.tdilab.signal.FourierSeries;
import org.tdilab.signal.Frequencies;
import org.tdilab.signal.GaussianNoise;
import org.tdilab.signal.Lagrange;
import org.tdilab.signal.Progress;
import org.tdilab.signal.Recording;
import org.tdilab.signal.Require;
import org.tdilab.signal.Sampling;
import org.tdilab.signal.Spectrum;
import org.tdilab.signal.Spline;
import org.tdilab.signal.TimeSeries;
import org.tdilab.signal.Welch;
import org.tdilab.signal.Window;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.Constants;
import org.tdilab.constellation.LightTimes;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.Orbit;
import org.tdilab.constellation.Spacecraft;
import org.tdilab.constellation.TestMass;
import org.tdilab.constellation.Vector3;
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

/** Draws paths and combinations for property tests. */
final class RandomChannels {
  private static final List<String> NAMED = List.of("alpha2", "beta4", "gamma1", "zeta2", "X2", "Y1", "A2", "E2", "P2", "P1g3", "Q3");

  private RandomChannels() {}

  static String path(Random random, int steps) {
    Spacecraft at = Spacecraft.of(1 + random.nextInt(3));
    StringBuilder path = new StringBuilder().append(at.number());
    for (int i = 0; i < steps; i++) {
      at = random.nextBoolean() ? at.next() : at.previous();
      path.append(at.number());
    }
    return path.toString();
  }

  /** A named channel, or a sum of beams with delays and advances. */
  static Combination any(Random random) {
    if (random.nextBoolean()) {
      return Channels.named(NAMED.get(random.nextInt(NAMED.size())));
    }
    Combination beam = Combination.of(path(random, 1 + random.nextInt(6))).times(1 + random.nextInt(3));
    return beam.minus(Combination.of(path(random, 4)).advanced(path(random, random.nextInt(4))));
  }
}
