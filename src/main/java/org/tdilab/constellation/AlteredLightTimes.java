package org.tdilab.constellation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.tdilab.signal.Require;

/** Light times on another clock, or with constant errors. */
class AlteredLightTimes implements LightTimes {
  private final LightTimes base;
  private final double origin;
  private final double[] errors;

  AlteredLightTimes(LightTimes base, double origin, ToDoubleFunction<Link> error) {
    this.base = base;
    this.origin = Require.finite("clock origin", origin, "s");
    this.errors = Arrays.stream(Link.values()).mapToDouble(error).toArray();
    Arrays.stream(errors).forEach(e -> Require.finite("ranging error", e, "s"));
  }

  @Override
  public double delay(Link link, double time) {
    return base.delay(link, baseTime(time)) + errors[link.ordinal()];
  }

  @Override
  public double rate(Link link, double time) {
    return base.rate(link, baseTime(time));
  }

  @Override
  public double start() {
    return base.start() - origin;
  }

  @Override
  public double end() {
    return base.end() - origin;
  }

  /** The time on the original clock, kept inside its span against rounding. */
  final double baseTime(double time) {
    return Math.max(base.start(), Math.min(base.end(), requireCovered("time", time) + origin));
  }
}
