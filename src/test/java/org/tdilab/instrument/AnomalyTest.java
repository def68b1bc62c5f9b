package org.tdilab.instrument;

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

class AnomalyTest {
  private static final Mission EQUAL = Mission.taiji().withOrbit(Orbit.equalArms(10 * Constants.C));
  private static final Simulation QUIET = Simulation.of(EQUAL).seconds(4000).noiseless();

  private static TimeSeries velocity(Anomaly anomaly) {
    return QUIET.with(anomaly).run().eta(anomaly.testMass().link()).times(Constants.C);
  }

  @Property(seed = "1", tries = 30)
  void aGlitchsVelocityIsItsIntegratedAcceleration(@ForAll @DoubleRange(min = 2, max = 40) double tau, @ForAll @IntRange(max = 17) int closeness) {
    Glitch glitch = Glitch.on(TestMass.TM31).at(500).velocityGain(-1).timescales(tau, tau * (1 + Math.pow(10, -closeness)));
    TimeSeries integrated = velocity(Anomaly.ofAcceleration(TestMass.TM31, 500, 3900, glitch::acceleration));
    assertThat(velocity(glitch).minus(integrated).peak()).isLessThan(1e-10);
    assertThat(velocity(glitch).get(3999)).isCloseTo(-1, within(1e-12));
  }

  @Test
  void aGlitchHasThePapersShape() {
    double paper = 4.4e-12 / (8.8 - 12.1) * (Math.exp(-7 / 8.8) - Math.exp(-7 / 12.1));
    assertThat(Glitch.table1(100).get(0).acceleration(107)).isCloseTo(paper, withinPercentage(1e-10));
  }

  @Test
  void aMotionArrivesAtTheFarEndOneLightTimeLater() {
    DoubleUnaryOperator bump = t -> Math.exp(-Math.pow((t - 2000) / 50, 2));
    SimulatedData data = QUIET.with(Anomaly.ofVelocity(TestMass.TM21, bump)).run();
    TimeSeries expected = TimeSeries.of(data.sampling(), t -> bump.applyAsDouble(t - 10));
    assertThat(data.eta(Link.L12).times(Constants.C).minus(expected).peak()).isLessThan(1e-12);
    assertThat(data.eta(Link.L23).peak()).isZero();
  }

  @Test
  void aSineGaussianLeavesItsKnownVelocity() {
    SineGaussian ring = SineGaussian.on(TestMass.TM13).at(2000.3).amplitude(1).frequency(2e-3).width(100).phase(0.4);
    double step = 100 * Math.sqrt(2 * Math.PI) * Math.sin(0.4) * Math.exp(-2 * Math.pow(Math.PI * 0.2, 2));
    assertThat(velocity(ring).get(3999)).isCloseTo(step, withinPercentage(1e-8));
  }

  @Test
  void aDisturbanceRaisesTheAccelerationNoiseByItsFactorAndThenDecays() {
    Simulation normal = Simulation.of(EQUAL).seconds(2e5).only(Noise.TEST_MASS);
    TimeSeries before = normal.run().acceleration(TestMass.TM21);
    TimeSeries after = normal.with(Disturbance.on(TestMass.TM21).at(2e4).lasting(1e5)).run().acceleration(TestMass.TM21);
    assertThat(before.asd().between(1.5e-3, 3.5e-3).rms()).isCloseTo(3.05e-15, withinPercentage(10));
    double raised = after.between(2.1e4, 1.2e5).asd().over(before.between(2.1e4, 1.2e5).asd()).between(1e-3, 0.1).median();
    assertThat(raised).isCloseTo(1.5, withinPercentage(3));
    assertThat(after.minus(before).between(0, 2e4).peak()).isZero();
    assertThat(after.minus(before).between(1.5e5, 2e5).rms()).isLessThan(1e-4 * before.rms());
  }
}
