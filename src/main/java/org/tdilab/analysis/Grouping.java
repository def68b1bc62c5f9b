package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides which peaks and spells that touch are one event, and which are several. */
final class Grouping {
  /** The pixels to each side of a peak that show the spell's level there. */
  private static final int BESIDE = 8;

  /** A spell is long beside a peak if it lasts so many times as long. */
  private static final int LONG = 4;

  private record Sum(double energy, int degrees) {
    /** The noise's power over the floor, if all the excess lies in one of the three channels. */
    double level() {
      return 1 + 3 * excess() / Math.max(1, degrees);
    }

    double excess() {
      return Math.max(0, energy - degrees);
    }
  }

  /** A candidate with its verdict, on a clock that counts samples. */
  private record Seen(Candidate candidate, Event event) {}

  private final List<Band> bands;
  private final List<Candidate> peaks;
  private final List<Candidate> spells;

  /** The pixels that no peak covers, for each level. */
  private final boolean[][] clear = new boolean[Integer.SIZE][];

  private Grouping(List<Band> bands, List<Candidate> peaks, List<Candidate> spells) {
    this.bands = bands;
    this.peaks = new ArrayList<>(peaks);
    this.peaks.sort(Comparator.comparingDouble(peak -> -peak.sigmas()));
    this.spells = new ArrayList<>(spells);
    for (Band band : bands) {
      boolean[] row = band.usable.clone();
      peaks.forEach(peak -> Arrays.fill(row, peak.from(band.level), peak.to(band.level), false));
      clear[band.level] = row;
    }
  }

  /** One candidate for each event. */
  static List<Candidate> of(List<Band> bands, List<Candidate> peaks, List<Candidate> spells) {
    Grouping grouping = new Grouping(bands, peaks, spells);
    grouping.peaks.forEach(grouping::mendAround);
    grouping.spells.forEach(grouping::gather);
    List<Candidate> events = new ArrayList<>(grouping.peaks);
    events.addAll(grouping.spells);
    return grouping.chained(events);
  }

  /**
   * Joins neighbours of a common origin that are alike in length, or end a long one. A chirp climbs
   * from octave to octave, and may be seen as a peak in more than one.
   */
  private List<Candidate> chained(List<Candidate> candidates) {
    List<Seen> chain = new ArrayList<>(candidates.stream().map(c -> seen(c, candidates)).toList());
    chain.sort(Comparator.comparingDouble(link -> link.event.time()));
    int next = 1;
    while (next < chain.size()) {
      Optional<Seen> both = joined(chain.get(next - 1), chain.get(next));
      if (both.isPresent()) {
        chain.remove(next);
        chain.set(next - 1, both.get());
      }
      next = both.isPresent() ? Math.max(1, next - 1) : next + 1;
    }
    return chain.stream().map(Seen::candidate).toList();
  }

  /** The two as one, if an origin that fits each also fits the whole. */
  private Optional<Seen> joined(Seen one, Seen other) {
    Set<Origin> common = EnumSet.allOf(Origin.class);
    common.retainAll(one.event.origins());
    common.retainAll(other.event.origins());
    if (common.isEmpty() || !adjoin(one.event, other.event, common.contains(Origin.WAVE))) {
      return Optional.empty();
    }
    Tile seed = (one.event.snr() > other.event.snr() ? one : other).candidate.seed;
    Event span = one.event.spanning(other.event);
    Candidate both = new Candidate(bands, seed, Double.NaN, span.start(), span.end());
    both.cover(one.candidate);
    both.cover(other.candidate);
    return Optional.of(seen(both, List.of()))
        .filter(whole -> !Collections.disjoint(common, whole.event.origins()));
  }

  private Seen seen(Candidate candidate, List<Candidate> others) {
    return new Seen(candidate, new Verdict(bands, candidate, others).event(0, 1));
  }

  private static boolean adjoin(Event one, Event other, boolean mayChirp) {
    double longer = Math.max(one.end() - one.start(), other.end() - other.start());
    double shorter = Math.min(one.end() - one.start(), other.end() - other.start());
    double gap = Math.max(one.start(), other.start()) - Math.min(one.end(), other.end());
    if (longer < 10 * shorter) {
      return gap < (mayChirp ? longer : 0);
    }
    boolean climax = one.end() - one.start() == longer && other.end() >= one.end();
    return mayChirp && climax && gap < longer / 4;
  }

  /** A peak hides the pixels under it, and so may have cut one spell in two: perhaps its tail. */
  private void mendAround(Candidate peak) {
    List<Candidate> parts = spells.stream().filter(spell -> touch(peak, spell)).toList();
    if (!parts.isEmpty()) {
      spells.removeAll(parts);
      Candidate whole = parts.get(0);
      parts.forEach(whole::absorb);
      if (isTail(whole, peak)) {
        peak.cover(whole);
      } else {
        Spells.join(whole, spells);
      }
    }
  }

  /** Each peak that a spell takes in may bring it into touch with another. */
  private void gather(Candidate spell) {
    for (boolean grew = true; grew; ) {
      List<Candidate> parts =
          peaks.stream().filter(peak -> touch(peak, spell) && isPartOf(peak, spell)).toList();
      parts.forEach(spell::absorb);
      grew = peaks.removeAll(parts);
    }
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
   * A spell is a peak's tail if it is faint beside the peak, and either short or a notch's ring.
   */
  private boolean isTail(Candidate spell, Candidate peak) {
    double energy = bands.stream().mapToDouble(band -> sum(band, spell).excess()).sum();
    double share = energy / (peak.sigmas() * peak.sigmas());
    boolean rings = spell.seed.among(bands).get(0).octave.notched;
    return share < 1e-7
        || (share < 1e-3 && rings)
        || (share < 0.1 && spell.end - spell.start < LONG * length(peak, spell));
  }

  /**
   * A peak is a spell's climax, its core or one of its ripples, unless it stands out from a spell
   * that is far longer than itself and that either surrounds it or has another origin.
   */
  private boolean isPartOf(Candidate peak, Candidate spell) {
    double own = length(peak, spell);
    double length = spell.end - spell.start;
    if (length < LONG * own || !standsOut(peak, spell)) {
      return true;
    }
    if (Math.min(peak.peak - spell.start, spell.end - peak.peak) > own + length / 20) {
      return false;
    }
    Verdict one = new Verdict(bands, peak, List.of(spell));
    Verdict other = new Verdict(bands, spell, peaks);
    return Arrays.stream(Origin.values())
        .anyMatch(origin -> one.evidence(origin).fits() && other.evidence(origin).fits());
  }

  /** A peak's length in samples, in the highest octave in which a spell shows. */
  private double length(Candidate peak, Candidate spell) {
    int level = spell.seed.high();
    for (Band band : bands) {
      Sum whole = sum(band, spell);
      if (ChiSquared.sigmas(whole.energy, whole.degrees) > 2.5) {
        level = Math.min(level, band.level);
      }
    }
    return (peak.to(level) - peak.from(level) + 4.0) * (1 << level);
  }

  /** Whether a tile of the peak is significant on the spell's level, overall and beside it. */
  private boolean standsOut(Candidate peak, Candidate spell) {
    double[] levels = new double[Integer.SIZE];
    for (Band band : bands) {
      int from = peak.from(band.level);
      int to = peak.to(band.level);
      Sum whole = sum(band, spell);
      double beside =
          Math.max(sum(band, from - BESIDE, from).level(), sum(band, to, to + BESIDE).level());
      boolean hidden = whole.degrees < spell.to(band.level) - spell.from(band.level);
      levels[band.level] = hidden ? Double.POSITIVE_INFINITY : Math.max(whole.level(), beside);
    }
    for (Tile tile : peak.tiles) {
      double level = Arrays.stream(levels, tile.high(), tile.low() + 1).max().orElseThrow();
      if (Peaks.exceeds(tile, tile.among(bands), level)) {
        return true;
      }
    }
    return false;
  }

  private Sum sum(Band band, Candidate spell) {
    return sum(band, spell.from(band.level), spell.to(band.level));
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
}
