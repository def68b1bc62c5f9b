package org.tdilab.constellation;

/** An orbit on another clock. */
final class ShiftedOrbit extends AlteredLightTimes implements Orbit {
  private final Orbit orbit;

  ShiftedOrbit(Orbit orbit, double origin) {
    super(orbit, origin, link -> 0);
    this.orbit = orbit;
  }

  @Override
  public Vector3 position(Spacecraft spacecraft, double time) {
    return orbit.position(spacecraft, baseTime(time));
  }

  @Override
  public String toString() {
    return orbit.toString();
  }
}
