package org.tdilab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.tdilab.constellation.Constants;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.Orbit;
import org.tdilab.instrument.Noise;
import org.tdilab.signal.Frequencies;
import org.tdilab.signal.Spectrum;
import org.tdilab.tdi.Michelson;

class AverageSnrTest {
  private static final double ARM = 3e9;
  private static final Mission MISSION = Mission.taiji().withOrbit(Orbit.equalArms(ARM));
  private static final Performance X = Performance.of(Michelson.x(1), MISSION);

  /** √(f S) of X₁ for long waves, from its closed noise spectrum and a response of 3/20. */
  private static double closedForm(double f) {
    double u = 2 * Math.PI * f * ARM / Constants.C;
    double noise =
        Noise.READOUT.psd(MISSION, f) + (3 + Math.cos(2 * u)) * Noise.TEST_MASS.psd(MISSION, f);
    return Math.sqrt(f * noise / (0.15 * u * u));
  }

  @Test
  void characteristicSensitivityMatchesTheLongWaveFormula() {
    Spectrum curve = X.characteristicSensitivity(new double[] {1e-4, 5e-4});
    assertThat(curve.at(1e-4)).isCloseTo(closedForm(1e-4), withinPercentage(0.1));
    assertThat(curve.at(5e-4)).isCloseTo(closedForm(5e-4), withinPercentage(0.1));
  }

  @Test
  void snrIsTheAreaAboveTheCurveInLogFrequency() {
    // A ratio of f / 0.1 mHz, squared and integrated over ln f up to 0.5 mHz, gives (25 − 1)/2.
    Spectrum track = Spectrum.of(Frequencies.log(1e-4, 5e-4, 100), f -> f / 1e-4 * closedForm(f));
    assertThat(X.averageSnr(track)).isCloseTo(Math.sqrt(12), withinPercentage(0.1));
  }

  @Test
  void onePointIsNoTrack() {
    Spectrum point = Spectrum.of(new double[] {1e-3}, f -> 1e-20);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> X.averageSnr(point))
        .withMessageContaining("number of frequencies");
  }
}
