package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tdilab.constellation.Constants;

/**
 * Sums the energy in tiles of every shape, and keeps those above threshold. The thresholds follow
 * from a budget of false events, which is shared out evenly among the shapes.
 */
final class TileScan {
  /** False events in 30 days, for each of the two kinds of tile, were all tiles independent. */
  private static final double BUDGET = 0.25;

  /** The most octaves in a tile. */
  private static final int TALLEST = 5;

  /** The longest tile, in s. Longer events are found by growing from one. */
  private static final double LONGEST = 3e5;

  /** Test-mass noise rules the octaves that end under this frequency, in Hz. */
  private static final double TEST_MASS_TOP = 5.6e-3;

  private static final int ANGLES = 6;

  /** Tiles of {@code cells} cells of 2^scale samples, in steps of one cell. */
  private record Shape(int high, int low, int scale, int cells) {}

  private final List<Band> bands;
  private final double rate;
  private final List<Shape> plain = new ArrayList<>();
  private final List<Shape> directed = new ArrayList<>();

  TileScan(List<Band> bands, double rate) {
    this.bands = bands;
    this.rate = rate;
    int top = Scalogram.TOP_LEVEL;
    int bottom = top + bands.size() - 1;
    int masses = Math.max(top, Math.getExponent(rate / TEST_MASS_TOP) + 1);
    for (int scale = top; 2L << scale <= LONGEST * rate; scale++) {
      for (int low = top; low <= Math.min(scale, bottom); low++) {
        for (int high = Math.max(top, low - TALLEST + 1); high <= low; high++) {
          if (low == scale) {
            plain.add(new Shape(high, low, scale, 1));
          }
          plain.add(new Shape(high, low, scale, 2));
        }
      }
      if (masses <= bottom && scale >= masses + 3 && 4L << scale <= LONGEST * rate) {
        directed.add(new Shape(masses, Math.min(scale, bottom), scale, 3));
        directed.add(new Shape(masses, Math.min(scale, bottom), scale, 4));
      }
    }
  }

  /** The significant tiles that are at most four pixels long, from the shortest up. */
  List<Tile> brief() {
    List<Shape> shapes = plain.stream().filter(s -> s.scale - s.low <= 1).toList();
    boolean[][] usable = bands.stream().map(band -> band.usable).toArray(boolean[][]::new);
    return sorted(scan(shapes, Double.NaN, plain.size(), usable));
  }

  /**
   * All significant tiles among the free pixels, from the shortest up. A noisy test mass raises one
   * direction in the plane of A and E, so long tiles are also summed along six such directions.
   */
  List<Tile> all(boolean[][] free) {
    List<Tile> tiles = scan(plain, Double.NaN, plain.size(), free);
    for (int i = 0; i < ANGLES; i++) {
      tiles.addAll(scan(directed, Math.PI * i / ANGLES, ANGLES * directed.size(), free));
    }
    return sorted(tiles);
  }

  private static List<Tile> sorted(List<Tile> tiles) {
    tiles.sort(Comparator.comparingInt(Tile::length).thenComparingDouble(t -> -t.sigmas()));
    return tiles;
  }

  /** The shapes come in order of their scale. */
  private List<Tile> scan(List<Shape> shapes, double angle, int sharers, boolean[][] free) {
    List<Tile> tiles = new ArrayList<>();
    Tile view = new Tile(0, 0, 0, 0, angle, 0, 0);
    Cells[] cells = new Cells[bands.size()];
    for (Shape shape : shapes) {
      Cells sum = null;
      for (int b = shape.high - Scalogram.TOP_LEVEL; b <= shape.low - Scalogram.TOP_LEVEL; b++) {
        cells[b] = cells[b] == null ? Cells.of(view, bands.get(b), free[b]) : cells[b];
        while (cells[b].scale < shape.scale) {
          cells[b] = cells[b].coarser();
        }
        sum = sum == null ? cells[b] : sum.plus(cells[b]);
      }
      double steps = 30 * Constants.DAY * rate / (1L << shape.scale);
      slide(shape, sum, angle, ChiSquared.threshold(BUDGET / sharers / steps), tiles);
    }
    return tiles;
  }

  private void slide(Shape shape, Cells sum, double angle, double threshold, List<Tile> tiles) {
    List<Band> own = new Tile(shape.high, shape.low, 0, 0, angle, 0, 0).among(bands);
    int end = bands.get(0).size() << Scalogram.TOP_LEVEL;
    for (int i = 0; i + shape.cells <= sum.energy.length; i++) {
      double energy = 0;
      double degrees = 0;
      for (int c = i; c < i + shape.cells; c++) {
        energy += sum.energy[c];
        degrees += sum.degrees[c];
      }
      double excess = energy - degrees;
      // A Gaussian's tail is the lighter, so this quick test loses nothing.
      if (excess > 0 && excess * excess > 2 * degrees * threshold * threshold) {
        double sigmas = Tile.significance(own, energy, degrees);
        if (sigmas > threshold) {
          int to = Math.min(end, (i + shape.cells) << shape.scale);
          tiles.add(
              new Tile(shape.high, shape.low, i << shape.scale, to, angle, threshold, sigmas));
        }
      }
    }
  }

  /** The energy and the degrees of freedom in each cell of 2^scale samples. */
  private static final class Cells {
    final int scale;
    final double[] energy;
    final double[] degrees;

    Cells(int scale, int count) {
      this.scale = scale;
      energy = new double[count];
      degrees = new double[count];
    }

    static Cells of(Tile view, Band band, boolean[] free) {
      Cells cells = new Cells(band.level, band.size());
      Arrays.setAll(cells.energy, k -> free[k] ? view.energy(band, k) : 0);
      Arrays.setAll(cells.degrees, k -> free[k] ? view.degrees() : 0);
      return cells;
    }

    Cells coarser() {
      Cells coarse = new Cells(scale + 1, (energy.length + 1) / 2);
      for (int i = 0; i < energy.length; i++) {
        coarse.energy[i / 2] += energy[i];
        coarse.degrees[i / 2] += degrees[i];
      }
      return coarse;
    }

    Cells plus(Cells other) {
      Cells sum = new Cells(scale, energy.length);
      for (int i = 0; i < energy.length; i++) {
        sum.energy[i] = energy[i] + other.energy[i];
        sum.degrees[i] = degrees[i] + other.degrees[i];
      }
      return sum;
    }
  }
}
