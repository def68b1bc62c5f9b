package org.tdilab.constellation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.tdilab.signal.Require;
import org.tdilab.signal.Spline;

/** Splines through a table of positions and light times. */
final class TabulatedOrbit extends TabulatedLightTimes implements Orbit {
  private final Spline[][] axes;

  TabulatedOrbit(double[] times, Vector3[][] positions, double[][] delays) {
    super(times, delays);
    Require.between("number of spacecraft", positions.length, 3, 3, "");
    axes =
        Arrays.stream(positions)
            .map(
                track ->
                    new Spline[] {
                      spline(times, track, Vector3::x),
                      spline(times, track, Vector3::y),
                      spline(times, track, Vector3::z)
                    })
            .toArray(Spline[][]::new);
  }

  @Override
  public Vector3 position(Spacecraft spacecraft, double time) {
    requireCovered("time", time);
    Spline[] axis = axes[spacecraft.ordinal()];
    return new Vector3(axis[0].value(time), axis[1].value(time), axis[2].value(time));
  }

  private static Spline spline(double[] times, Vector3[] track, ToDoubleFunction<Vector3> axis) {
    return Spline.through(times, Arrays.stream(track).mapToDouble(axis).toArray());
  }
}
