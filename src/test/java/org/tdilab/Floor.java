package org.tdilab;

import org.tdilab.analysis.Performance;
import org.tdilab.constellation.Mission;
import org.tdilab.signal.Spectrum;
import org.tdilab.signal.TimeSeries;
import org.tdilab.signal.Welch;
import org.tdilab.signal.Window;
import org.tdilab.tdi.Combination;

/** Measures a series against a channel's noise floor. */
public final class Floor {
  private Floor() {}

  /**
   * The largest ratio of the series' amplitude spectrum to the floor in a band, in Hz. Both are
   * averaged in power over tenths of a decade, which bridges the channel's transfer zeros.
   */
  public static double ratio(
      TimeSeries series, Combination channel, Mission mission, double low, double high) {
    TimeSeries whole = series.trimmed();
    Welch welch = Welch.segments(whole.sampling().duration() / 2).window(Window.KAISER);
    Spectrum power = whole.psd(welch).between(low, high);
    Spectrum floor = Spectrum.of(power.frequencies(), Performance.of(channel, mission)::noisePsd);
    return Math.sqrt(power.logBinned(10).over(floor.logBinned(10)).max());
  }
}
