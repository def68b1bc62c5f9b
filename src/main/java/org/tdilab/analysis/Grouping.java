package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decides which peaks are events of their own, and which are part of a spell that they touch. */
final class Grouping {
  /** A spell with less than this share of a peak's energy is taken for the peak's ringing. */
  private static final double RINGING = 1e-7;

  /** The pixels to each side of a peak that show the spell's level there. */
  private static final int BESIDE = 8;

  private record Sum(double energy, int degrees) {
    /** The noise's power over the floor, if all the excess lies in one of the three channels. */
    double level() {
      return 1 + 3 * Math.max(0, energy - degrees) / Math.max(1, degrees);
    }
  }

  private final List<Band> bands;

  /** The pixels that no peak covers, for each level. */
  private final boolean[][] clear = new boolean[Integer.SIZE][];

  private Grouping(List<Band> bands, List<Candidate> peaks) {
    this.bands = bands;
    for (Band band : bands) {
      boolean[] row = band.usable.clone();
      peaks.forEach(peak -> Arrays.fill(row, peak.from(band.level), peak.to(band.level), false));
      clear[band.level] = row;
    }
  }

  /** One candidate for each event. */
  static List<Candidate> of(List<Band> bands, List<Candidate> peaks, List<Candidate> found) {
    Grouping grouping = new Grouping(bands, peaks);
    List<Candidate> spells = new ArrayList<>(found);
    for (Candidate peak : peaks) {
      // A peak hides the pixels under it, and so may have cut one spell in two.
      List<Candidate> parts = spells.stream().filter(spell -> touch(peak, spell)).toList();
      if (parts.size() > 1) {
        spells.removeAll(parts);
        parts.forEach(parts.get(0)::absorb);
        Spells.join(parts.get(0), spells);
      }
    }
    List<Candidate> events = new ArrayList<>(peaks);
    for (Candidate spell : spells) {
      // Each peak that it takes in may bring it into touch with another.
      for (boolean grew = true; grew; ) {
        List<Candidate> parts =
            events.stream().filter(p -> touch(p, spell) && grouping.isPartOf(p, spell)).toList();
        parts.forEach(spell::absorb);
        grew = events.removeAll(parts);
      }
    }
    events.addAll(spells);
    return events;
  }

  private static boolean touch(Candidate peak, Candidate spell) {
    double slack = (spell.end - spell.start) / 8;
    for (int level = spell.seed.high(); level <= spell.seed.low(); level++) {
      if ((peak.from(level) - 2.0) * (1 << level) <= spell.end + slack
          && (peak.to(level) + 2.0) * (1 << level) >= spell.start - slack) {
        return true;
      }
    }
    return false;
  }

  /**
   * A peak is a spell's climax, its core or one of its ripples, unless it stands out from a spell
   * that is far longer than itself and that either surrounds it or has another origin.
   */
  private boolean isPartOf(Candidate peak, Candidate spell) {
    double[] levels = new double[Integer.SIZE];
    double energy = 0;
    int sharpest = spell.seed.high();
    for (Band band : bands) {
      int from = peak.from(band.level);
      int to = peak.to(band.level);
      Sum whole = sum(band, spell.from(band.level), spell.to(band.level));
      double beside =
          Math.max(sum(band, from - BESIDE, from).level(), sum(band, to, to + BESIDE).level());
      boolean hidden = whole.degrees < spell.to(band.level) - spell.from(band.level);
      levels[band.level] = hidden ? Double.POSITIVE_INFINITY : Math.max(whole.level(), beside);
      energy += Math.max(0, whole.energy - whole.degrees);
      if (ChiSquared.sigmas(whole.energy, whole.degrees) > 2.5) {
        sharpest = Math.min(sharpest, band.level);
      }
    }
    double own = (peak.to(sharpest) - peak.from(sharpest) + 4.0) * (1 << sharpest);
    double length = spell.end - spell.start;
    if (length < 4 * own
        || energy < RINGING * peak.sigmas() * peak.sigmas()
        || peak.tiles.stream().noneMatch(tile -> standsOut(tile, levels))) {
      return true;
    }
    if (Math.min(peak.peak - spell.start, spell.end - peak.peak) > own + length / 20) {
      return false;
    }
    List<Candidate> both = List.of(peak, spell);
    Verdict one = new Verdict(bands, peak, both);
    Verdict other = new Verdict(bands, spell, both);
    return Arrays.stream(Origin.values())
        .anyMatch(origin -> one.evidence(origin).fits() && other.evidence(origin).fits());
  }

  private Sum sum(Band band, int from, int to) {
    double energy = 0;
    int degrees = 0;
    for (int k = Math.max(0, from); k < Math.min(band.size(), to); k++) {
      energy += clear[band.level][k] ? band.energy[k] : 0;
      degrees += clear[band.level][k] ? 3 : 0;
    }
    return new Sum(energy, degrees);
  }

  private boolean standsOut(Tile tile, double[] levels) {
    double level = Arrays.stream(levels, tile.high(), tile.low() + 1).max().orElseThrow();
    return Peaks.exceeds(tile, tile.among(bands), level);
  }
}
