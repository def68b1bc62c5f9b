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
  private final boolean[][] free;

  private Spells(List<Band> bands, List<Candidate> peaks) {
    this.bands = bands;
    free = bands.stream().map(band -> band.usable.clone()).toArray(boolean[][]::new);
    peaks.forEach(this::take);
  }

  /** The spells, in no order. */
  static List<Candidate> find(List<Band> bands, TileScan scan, List<Candidate> peaks) {
    Spells search = new Spells(bands, peaks);
    List<Candidate> spells = new ArrayList<>();
    for (Tile tile : scan.all(search.free)) {
      if (search.isStillSignificant(tile)) {
        search.take(join(search.grown(tile), spells));
      }
    }
    return spells;
  }

  /** Adds a spell to the list, as one with those that lie nearer than the shorter's length. */
  static Candidate join(Candidate spell, List<Candidate> spells) {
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

  private static boolean[] row(boolean[][] rows, Band band) {
    return rows[band.level - Scalogram.TOP_LEVEL];
  }
}
