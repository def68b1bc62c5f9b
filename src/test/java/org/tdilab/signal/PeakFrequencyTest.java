package org.tdilab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PeakFrequencyTest {
  @Test
  void findsTheAliasOfAFastLine() {
    TimeSeries samples =
        TimeSeries.of(new Sampling(0, 10, 4000), t -> Math.sin(2 * Math.PI * 5999.25 * t));
    assertThat(samples.asd(Welch.segments(100)).peakFrequency()).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void skipsNaN() {
    double[] frequencies = {1, 2, 3};
    assertThat(Spectrum.of(frequencies, new double[] {Double.NaN, -1, -2}).peakFrequency())
        .isEqualTo(2);
    assertThat(Spectrum.of(frequencies, f -> Double.NaN).peakFrequency()).isNaN();
  }
}
