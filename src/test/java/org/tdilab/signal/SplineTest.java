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

class SplineTest {
  @Property(seed = "1", tries = 50)
  void polynomialsComeOutExactlyOnUnevenPoints(@ForAll @IntRange(min = 2, max = 30) int points, @ForAll long seed) {
    Random random = new Random(seed);
    int degree = Math.min(5, points - 1);
    double[] x = IntStream.range(0, points).mapToDouble(i -> (i + 0.6 * random.nextDouble()) / points).toArray();
    Spline spline = Spline.through(x, Arrays.stream(x).map(v -> 7 + Math.pow(v - 0.3, degree)).toArray());
    double at = random.nextDouble();
    assertThat(spline.value(at)).isCloseTo(7 + Math.pow(at - 0.3, degree), within(1e-11));
    assertThat(spline.slope(at)).isCloseTo(degree * Math.pow(at - 0.3, degree - 1), within(1e-9));
  }

  @Test
  void pointsOutOfOrderAreRefused() {
    assertThatThrownBy(() -> Spline.through(new double[] {0, 2, 2}, new double[3])).hasMessageContaining("point 3");
  }
}
