package org.tdilab.analysis;

import org.tdilab.waves.Merger;

/** The parameters of a merger that {@link MergerFit} estimates. */
public enum Parameter {
  /** The chirp mass as observed, in solar masses. */
  CHIRP_MASS("Chirp mass", "solar masses"),
  /** The luminosity distance, in Mpc. */
  DISTANCE("Distance", "Mpc"),
  /** The time at which the merger's signal passes the Sun, in s. */
  MERGER_TIME("Merger time", "s"),
  /** The orbital phase, in rad. The wave repeats when it grows by π. */
  PHASE("Phase", "rad");

  private final String title;
  private final String unit;

  Parameter(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** This parameter's value for a merger. */
  public double of(Merger merger) {
    return switch (this) {
      case CHIRP_MASS -> merger.chirpMass();
      case DISTANCE -> merger.distance();
      case MERGER_TIME -> merger.mergerTime();
      case PHASE -> merger.phase();
    };
  }

  /** The name and unit for an axis or a table, such as "Distance (Mpc)". */
  public String label() {
    return title + " (" + unit + ")";
  }

  /** The name in words, such as "Distance". */
  @Override
  public String toString() {
    return title;
  }
}
