package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * The pixels that belong to one event: a run in each octave. It is either a peak, which stands
 * above its surroundings within a few pixels, or a spell of raised energy.
 */
final class Candidate {
  /** Noise exceeds this energy in under 1 % of pixels. */
  static final double LIT = 12;

  /** The tile that first showed it. */
  final Tile seed;

  /** The significant tiles that hold a peak. */
  final List<Tile> tiles = new ArrayList<>();

  /** The sample at the peak; NaN for a spell. */
  final double peak;

  /** The sample at which a spell starts. */
  double start;

  /** The sample at which a spell ends. */
  double end;

  private final int[] from;
  private final int[] to;

  /** A candidate that covers the samples from {@code start} to {@code end} in every octave. */
  Candidate(List<Band> bands, Tile seed, double peak, double start, double end) {
    this.seed = seed;
    this.peak = peak;
    this.start = start;
    this.end = end;
    int levels = Scalogram.TOP_LEVEL + bands.size();
    from = new int[levels];
    to = new int[levels];
    for (Band band : bands) {
      double width = 1 << band.level;
      from[band.level] = (int) Math.max(0, Math.floor(start / width - 0.5));
      to[band.level] = (int) Math.min(band.size(), Math.ceil(end / width + 0.5));
    }
  }

  boolean isPeak() {
    return !Double.isNaN(peak);
  }

  /** The significance of a peak's best tile, in σ. */
  double sigmas() {
    return tiles.stream().mapToDouble(Tile::sigmas).max().orElse(seed.sigmas());
  }

  /** The most energy that a peak is expected to put into a pixel, judging by its core. */
  double expected(Band band, int pixel) {
    double at = peak / (1 << band.level) - 0.5;
    double core = 0;
    int last = Math.min(band.size() - 1, (int) Math.round(at) + 1);
    for (int k = Math.max(0, (int) Math.round(at) - 1); k <= last; k++) {
      core += band.octave.energy(k) / band.floor() - 3;
    }
    return Math.max(0, core) * Meyer.tail(Math.max(0, Math.abs(pixel - at) - 1));
  }

  /** Takes in the pixels that a peak's tail is expected to raise above an energy. */
  void coverTail(Band band, double energy) {
    while (from[band.level] > 0 && expected(band, from[band.level] - 1) > energy) {
      from[band.level]--;
    }
    while (to[band.level] < band.size() && expected(band, to[band.level]) > energy) {
      to[band.level]++;
    }
  }

  /** Its first pixel at a level. */
  int from(int level) {
    return from[level];
  }

  /** The pixel after its last at a level. */
  int to(int level) {
    return to[level];
  }

  /** Takes in neighbours while one of the next three exceeds an energy, and then one more. */
  void follow(Band band, double energy, int most) {
    int first = from[band.level];
    int last = to[band.level] - 1;
    from[band.level] = reach(band, first, -1, energy, most);
    to[band.level] = reach(band, last, 1, energy, most) + 1;
  }

  private static int reach(Band band, int start, int direction, double energy, int most) {
    int lit = band.energy[start] > energy ? 0 : -1;
    for (int step = 1; step <= most && step <= Math.max(0, lit) + 3; step++) {
      int k = start + direction * step;
      if (k >= 0 && k < band.size() && band.energy[k] > energy) {
        lit = step;
      }
    }
    return Math.max(0, Math.min(band.size() - 1, start + direction * (lit + 1)));
  }

  /** Takes in another's pixels and span, and all between. */
  void absorb(Candidate other) {
    start = Math.min(start, other.start);
    end = Math.max(end, other.end);
    cover(other);
  }

  /** Takes in another's pixels, and all between. */
  void cover(Candidate other) {
    for (int level = 0; level < from.length; level++) {
      from[level] = Math.min(from[level], other.from[level]);
      to[level] = Math.max(to[level], other.to[level]);
    }
  }
}
