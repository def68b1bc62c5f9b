package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds brief events. A tile counts only if it stands above both of its flanks, so neither the tail
 * of a loud event nor the ripples of a long one make events of their own.
 */
final class Peaks {
  /** A flank's length, in the tile's lowest pixels. */
  private static final int FLANK = 12;

  /** The farthest that a peak is followed, in pixels. What lies beyond may become a spell. */
  private static final int TAIL = 4;

  /** The same in an octave with a notch, which rings. */
  private static final int RINGING = 256;

  /** The pixels beyond a tail that show the level around a peak. */
  private static final int AROUND = 32;

  private Peaks() {}

  static List<Candidate> find(List<Band> bands, TileScan scan) {
    NavigableMap<Double, Candidate> peaks = new TreeMap<>();
    for (Tile tile : scan.brief()) {
      // Tiles come from the shortest up, so each peak is first seen where it is sharpest.
      boolean known =
          belongs(tile, peaks.floorEntry((double) tile.from()))
              || belongs(tile, peaks.ceilingEntry((double) tile.from()));
      if (!known && standsOut(tile, tile.among(bands))) {
        Candidate peak = grown(tile, bands);
        peaks.put(peak.peak, peak);
      }
      peaks
          .subMap((double) tile.from(), (double) tile.to())
          .values()
          .forEach(peak -> peak.tiles.add(tile));
    }
    return new ArrayList<>(peaks.values());
  }

  private static boolean belongs(Tile tile, Map.Entry<Double, Candidate> neighbour) {
    if (neighbour == null) {
      return false;
    }
    Candidate peak = neighbour.getValue();
    double reach = Math.max(tile.length(), 2 << tile.low());
    return (peak.peak >= tile.from() - reach && peak.peak <= tile.to() + reach)
        || (peak.from(tile.high()) <= tile.to() >> tile.high()
            && peak.to(tile.high()) >= tile.from() >> tile.high());
  }

  private static boolean standsOut(Tile tile, List<Band> own) {
    int guard = Math.max(tile.length(), 2 << tile.low());
    int flank = FLANK << tile.low();
    double inside = mean(own, tile.from(), tile.to());
    for (int shift = 1 << tile.low(); shift <= guard; shift += 1 << tile.low()) {
      if (mean(own, tile.from() - shift, tile.to() - shift) > inside
          || mean(own, tile.from() + shift, tile.to() + shift) > inside) {
        return false;
      }
    }
    double around =
        Math.max(
            mean(own, tile.from() - guard - flank, tile.from() - guard),
            mean(own, tile.to() + guard, tile.to() + guard + flank));
    // A raised flank may have all its excess in one of the three channels.
    return exceeds(tile, own, Math.max(1, 1 + 3 * (around - 1.5)));
  }

  /** Whether a tile would still be significant if the noise's power were so many times higher. */
  static boolean exceeds(Tile tile, List<Band> own, double level) {
    double degrees = 0;
    for (Band band : own) {
      for (int k = tile.from() >> band.level; k < tile.to() >> band.level; k++) {
        degrees += band.usable[k] ? 3 : 0;
      }
    }
    double energy = degrees * mean(own, tile.from(), tile.to());
    return Tile.significance(own, energy / level, degrees) > tile.threshold();
  }

  /** The mean energy per degree of freedom between two samples; 0 if no pixel there is usable. */
  private static double mean(List<Band> own, int from, int to) {
    double energy = 0;
    int count = 0;
    for (Band band : own) {
      int end = Math.min(band.size(), to >> band.level);
      for (int k = Math.max(0, from >> band.level); k < end; k++) {
        energy += band.energy[k];
        count += band.usable[k] ? 3 : 0;
      }
    }
    return count == 0 ? 0 : energy / count;
  }

  private static Candidate grown(Tile tile, List<Band> bands) {
    double moment = 0;
    double total = 0;
    for (Band band : tile.among(bands)) {
      for (int k = tile.from() >> band.level; k < tile.to() >> band.level; k++) {
        moment += band.energy[k] * (k + 0.5) * (1 << band.level);
        total += band.energy[k];
      }
    }
    Candidate peak = new Candidate(bands, tile, moment / total, tile.from(), tile.to());
    for (Band band : bands) {
      int at = (int) peak.peak >> band.level;
      int tail = band.octave.notched ? RINGING : TAIL;
      double around = Math.min(median(band, at - tail - AROUND), median(band, at + tail + 1));
      peak.follow(band, Candidate.LIT * Math.max(1, 1.5 * around - 4), tail);
      peak.coverTail(band, Candidate.LIT);
    }
    return peak;
  }

  /** The median energy of {@link #AROUND} pixels from one on. */
  private static double median(Band band, int first) {
    double[] energies = new double[AROUND];
    Arrays.setAll(
        energies, i -> first + i < 0 || first + i >= band.size() ? 0 : band.energy[first + i]);
    Arrays.sort(energies);
    return energies[energies.length / 2];
  }
}
