package org.tdilab.tdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tdilab.Floor;
import org.tdilab.TaijiReference;
import org.tdilab.analysis.Performance;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Mission;
import org.tdilab.instrument.Glitch;
import org.tdilab.instrument.Simulation;
import org.tdilab.signal.FourierSeries;
import org.tdilab.signal.Recording;
import org.tdilab.signal.TimeSeries;
import org.tdilab.signal.Window;

class ReadoutsTest {
  private static LinkData referenceLinks(Mission mission) {
    List<TimeSeries> columns = new ArrayList<>();
    for (String kind : List.of("s/", "tau/", "epsilon/")) {
      for (Link link : Link.values()) {
        columns.add(TaijiReference.series("glitch-readouts.h5", kind + link.indices()));
      }
    }
    return Readouts.of(Recording.of(columns), mission.orbit()).links();
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha1", "alpha2", "beta2", "gamma2", "X2", "Y2", "Z2"})
  void channelsMatchTheReferenceSimulator(String name) {
    Mission mission = TaijiReference.mission();
    Combination channel = Channels.named(name);
    TimeSeries theirs = TaijiReference.series("glitch-channels.h5", "channels/" + name);
    TimeSeries ours = referenceLinks(mission).channel(channel);
    assertThat(Floor.ratio(ours.minus(theirs), channel, mission, 1e-3, 0.05)).isLessThan(0.01);
  }

  @Test
  void ourGlitchIsTheOneInTheReferenceDataInSignAndSize() {
    Mission mission = TaijiReference.mission();
    TimeSeries theirs = referenceLinks(mission).channel(Michelson.x(2)).since(mission.epoch());
    TimeSeries ours =
        Simulation.of(mission)
            .seconds(8192)
            .noiseless()
            .with(Glitch.table1(4000))
            .run()
            .channel(Michelson.x(2));
    FourierSeries data = theirs.between(200, 8000).fourier(Window.HANN_SQUARED);
    FourierSeries template = ours.between(200, 8000).fourier(Window.HANN_SQUARED);
    Performance x = Performance.of(Michelson.x(2), mission);
    double overlap = 0;
    double norm = 0;
    for (int k = 5; k * data.resolution() < 0.02; k++) {
      double psd = x.noisePsd(k * data.resolution());
      overlap += data.get(k).multiply(template.get(k).conjugate()).getReal() / psd;
      norm += Math.pow(template.get(k).norm(), 2) / psd;
    }
    // The noise moves the best amplitude by 1/SNR.
    assertThat(overlap / norm).isCloseTo(1, within(4 / 88.0));
  }
}
