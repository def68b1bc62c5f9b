package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * Finds long events among the pixels that no peak has taken. Each grows from a significant tile to
 * the times at which the noise most likely changed.
 */
final class Spells {
  /** Growth tests for at most this power, so that it follows a loud spell into its decay. */
  private static final double RAISED = 2;

  /** A pixel counts for at most this energy as a spell grows, so that none bridges a long lull. */
  private static final double CAP = 9;

  private final List<Band> bands;
  private final boolean[][] unpeaked;
  private final boolean[][] free;

  private Spells(List<Band> bands, List<Candidate> peaks) {
    this.bands = bands;
    free = bands.stream().map(band -> band.usable.clone()).toArray(boolean[][]::new);
    peaks.forEach(this::take);
    unpeaked = Arrays.stream(free).map(boolean[]::clone).toArray(boolean[][]::new);
  }

  /** The spells, and the peaks that are no part of one. */
  static List<Candidate> around(List<Candidate> peaks, List<Band> bands, TileScan scan) {
    Spells search = new Spells(bands, peaks);
    List<Candidate> spells = new ArrayList<>();
    for (Tile tile : scan.all(search.free)) {
      if (search.isStillSignificant(tile)) {
        Candidate spell = search.grown(tile);
        search.take(join(spell, spells));
      }
    }
    List<Candidate> all = new ArrayList<>();
    for (Candidate peak : peaks) {
      List<Candidate> hosts = spells.stream().filter(s -> search.isPartOf(peak, s)).toList();
      if (hosts.isEmpty()) {
        all.add(peak);
      } else {
        spells.removeAll(hosts);
        hosts.forEach(hosts.get(0)::absorb);
        hosts.get(0).absorb(peak);
        spells.add(hosts.get(0));
      }
    }
    all.addAll(spells);
    return all;
  }

  /** Adds a spell to the list, as one with those that lie nearer than the shorter's length. */
  private static Candidate join(Candidate spell, List<Candidate> spells) {
    for (Candidate other : spells) {
      double gap = Math.max(spell.start, other.start) - Math.min(spell.end, other.end);
      double shorter = Math.min(spell.end - spell.start, other.end - other.start);
      if (gap <= Math.max(shorter / 2, 3 << spell.seed.low())) {
        spells.remove(other);
        boolean surer = spell.seed.sigmas() > other.seed.sigmas();
        (surer ? spell : other).absorb(surer ? other : spell);
        return join(surer ? spell : other, spells);
      }
    }
    spells.add(spell);
    return spell;
  }

  private void take(Candidate candidate) {
    for (Band band : bands) {
      Arrays.fill(row(free, band), candidate.from(band.level), candidate.to(band.level), false);
    }
  }

  private boolean isStillSignificant(Tile tile) {
    double energy = 0;
    double degrees = 0;
    for (Band band : tile.among(bands)) {
      boolean[] open = row(free, band);
      for (int k = tile.from() >> band.level; k < tile.to() >> band.level; k++) {
        if (open[k]) {
          energy += tile.energy(band, k);
          degrees += tile.degrees();
        }
      }
    }
    return Tile.significance(tile.among(bands), energy, degrees) > tile.threshold();
  }

  private Candidate grown(Tile tile) {
    int scale = Math.max(tile.high(), Math.min(tile.low(), Math.getExponent(tile.length()) - 4));
    int[] span = {tile.from() >> scale, tile.to() >> scale};
    for (int round = 0; round < 3; round++) {
      span = likeliest(gains(tile, scale, span[0] << scale, span[1] << scale), span);
    }
    Candidate spell = new Candidate(bands, tile, Double.NaN, span[0] << scale, span[1] << scale);
    bands.forEach(band -> spell.follow(band, Candidate.LIT, 16));
    return spell;
  }

  /** The log-likelihood of raised over normal noise in a cell, along a spell's own direction. */
  private interface Gains {
    /** NaN outside the data. */
    double at(int cell);
  }

  private Gains gains(Tile tile, int scale, int from, int to) {
    List<Band> own = tile.among(bands);
    double[][] moments = new double[3][3];
    int count = 0;
    for (Band band : own) {
      for (int k = from >> band.level; k <= (to - 1) >> band.level; k++) {
        if (row(free, band)[k]) {
          count++;
          double[] x = {band.amplitude(0, k), band.amplitude(1, k), band.amplitude(2, k)};
          for (int i = 0; i < 9; i++) {
            moments[i / 3][i % 3] += x[i / 3] * x[i % 3];
          }
        }
      }
    }
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(moments));
    double[] axis = eigen.getEigenvector(0).toArray();
    double power = Math.max(1.1, Math.min(RAISED, eigen.getEigenvalue(0) / Math.max(1, count)));
    return cell -> {
      if (cell < 0 || (long) cell << scale >= (long) own.get(0).size() << tile.high()) {
        return Double.NaN;
      }
      double gain = 0;
      for (Band band : own) {
        double share = Math.min(1, Math.scalb(1.0, scale - band.level));
        int last = (((cell + 1) << scale) - 1) >> band.level;
        for (int k = (cell << scale) >> band.level; k <= last; k++) {
          if (row(free, band)[k]) {
            double x = 0;
            for (int i = 0; i < 3; i++) {
              x += axis[i] * band.amplitude(i, k);
            }
            gain += share * (Math.min(CAP, x * x) * (1 - 1 / power) - Math.log(power)) / 2;
          }
        }
      }
      return gain;
    };
  }

  /** The run of cells with the greatest gain: first within a span, and then outward from it. */
  private static int[] likeliest(Gains gains, int[] span) {
    int[] best = span.clone();
    double most = 0;
    double sum = 0;
    int first = span[0];
    for (int cell = span[0]; cell < span[1]; cell++) {
      first = sum <= 0 ? cell : first;
      sum = Math.max(0, sum) + gains.at(cell);
      if (sum > most) {
        most = sum;
        best = new int[] {first, cell + 1};
      }
    }
    for (int side = 0; side < 2; side++) {
      int direction = 2 * side - 1;
      double run = 0;
      for (int cell = best[side] + side - 1; ; cell += direction) {
        run += gains.at(cell);
        if (run > 0) {
          run = 0;
          best[side] = cell + side;
        } else if (!(run > -12) || Math.abs(cell - best[side]) > Math.max(8, best[1] - best[0])) {
          break;
        }
      }
    }
    return best;
  }

  /**
   * A peak that touches a spell is its climax, its core or one of its ripples, unless it stands out
   * from a spell that is far longer than itself and either surrounds it or has another origin.
   */
  private boolean isPartOf(Candidate peak, Candidate spell) {
    double from = Double.POSITIVE_INFINITY;
    double to = 0;
    for (int level = spell.seed.high(); level <= spell.seed.low(); level++) {
      from = Math.min(from, (peak.from(level) - 2.0) * (1 << level));
      to = Math.max(to, (peak.to(level) + 2.0) * (1 << level));
    }
    double length = spell.end - spell.start;
    if (from > spell.end + length / 4 || to < spell.start - length / 4) {
      return false;
    }
    int top = spell.seed.high();
    double own = (peak.to(top) - peak.from(top) + 4.0) * (1 << top);
    double level = 1 + 3 * Math.max(0, meanOf(spell, peak.seed.among(bands)) - 1);
    if (length < 4 * own || !Peaks.exceeds(peak.seed, peak.seed.among(bands), level)) {
      return true;
    }
    double inside = Math.min(peak.peak - spell.start, spell.end - peak.peak);
    if (inside > own + length / 20) {
      return false;
    }
    List<Candidate> both = List.of(peak, spell);
    Verdict one = new Verdict(bands, peak, both);
    Verdict other = new Verdict(bands, spell, both);
    return Arrays.stream(Origin.values())
        .anyMatch(origin -> one.evidence(origin).fits() && other.evidence(origin).fits());
  }

  /** A spell's mean energy per degree of freedom in some bands, peaks aside. */
  private double meanOf(Candidate spell, List<Band> some) {
    double energy = 0;
    int degrees = 0;
    for (Band band : some) {
      for (int k = spell.from(band.level); k < spell.to(band.level); k++) {
        energy += row(unpeaked, band)[k] ? band.energy[k] : 0;
        degrees += row(unpeaked, band)[k] ? 3 : 0;
      }
    }
    return degrees == 0 ? 1 : energy / degrees;
  }

  private static boolean[] row(boolean[][] rows, Band band) {
    return rows[band.level - Scalogram.TOP_LEVEL];
  }
}
