package org.tdilab.constellation;

import java.util.Arrays;
import org.tdilab.signal.Require;
import org.tdilab.signal.Spline;

/** Splines through a table of light times. */
class TabulatedLightTimes implements LightTimes {
  private final Spline[] splines;
  private final double start;
  private final double end;

  TabulatedLightTimes(double[] times, double[][] delays) {
    Require.between("number of links", delays.length, 6, 6, "");
    for (double[] link : delays) {
      Arrays.stream(link).forEach(delay -> Require.positive("light time", delay, "s"));
    }
    splines = Arrays.stream(delays).map(link -> Spline.through(times, link)).toArray(Spline[]::new);
    start = times[0];
    end = times[times.length - 1];
  }

  @Override
  public double delay(Link link, double time) {
    return splines[link.ordinal()].value(requireCovered("time", time));
  }

  @Override
  public double rate(Link link, double time) {
    return splines[link.ordinal()].slope(requireCovered("time", time));
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public double end() {
    return end;
  }

  @Override
  public String toString() {
    return "tabulated from " + Require.text(start, "") + " to " + Require.text(end, "s");
  }
}
