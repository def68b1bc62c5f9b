package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Measures one candidate, and tests each origin by what its null leaves of it. */
final class Verdict {
  /** The share of a peak's energy that its span leaves out at each end. */
  private static final double OUTSIDE = 0.025;

  /** An octave in which this share may leak has no null, and says nothing about that origin. */
  private static final double NO_NULL = 0.25;

  /** One of the candidate's pixels, with the energy that other events may have put into it. */
  private record Pixel(Band band, int index, double foreign) {
    /** The energy above the noise that is the candidate's own. */
    double excess() {
      double excess = band.energy[index] - 3;
      return excess - Math.min(foreign, Math.max(0, excess));
    }

    double width() {
      return 1 << band.level;
    }
  }

  /** A pixel of a null: its energy over its variance, and the energy that the origin explains. */
  private record Residual(Band band, double energy, double explained) {}

  private final Candidate candidate;

  /** The candidate's pixels, for each band that has any. */
  private final List<List<Pixel>> rows = new ArrayList<>();

  Verdict(List<Band> bands, Candidate candidate, List<Candidate> all) {
    this.candidate = candidate;
    for (Band band : bands) {
      List<Pixel> row = pixels(band, all);
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
  }

  private List<Pixel> pixels(Band band, List<Candidate> all) {
    int from = candidate.from(band.level);
    int to = candidate.to(band.level);
    double[] foreign = new double[to - from];
    boolean[] lost = new boolean[to - from];
    for (Candidate other : all) {
      if (other == candidate || other.to(band.level) <= from || other.from(band.level) >= to) {
        continue;
      }
      double background = other.isPeak() ? 0 : background(other, band, all);
      int end = Math.min(to, other.to(band.level));
      for (int k = Math.max(from, other.from(band.level)); k < end; k++) {
        double theirs = other.isPeak() ? other.expected(band, k) : background;
        foreign[k - from] += theirs;
        lost[k - from] |=
            other.isPeak() && (!candidate.isPeak() || theirs > candidate.expected(band, k));
        // Where two peaks blur together, nothing says how the energy divides.
        lost[k - from] |=
            other.isPeak()
                && Math.abs(other.peak - candidate.peak) < 2 << band.level
                && other.sigmas() > candidate.sigmas();
      }
    }
    return IntStream.range(from, to)
        .filter(k -> band.usable[k] && !lost[k - from])
        .mapToObj(k -> new Pixel(band, k, foreign[k - from] + fromEdges(band, k)))
        .toList();
  }

  /** A spell's mean excess energy in a pixel that no peak covers. */
  private static double background(Candidate spell, Band band, List<Candidate> all) {
    int from = spell.from(band.level);
    double[] energies = Arrays.copyOfRange(band.energy, from, spell.to(band.level));
    for (Candidate peak : all) {
      int first = Math.max(0, peak.from(band.level) - from);
      int end = Math.min(energies.length, peak.to(band.level) - from);
      if (peak.isPeak() && first < end) {
        Arrays.fill(energies, first, end, 0);
      }
    }
    return Math.max(0, Arrays.stream(energies).filter(e -> e > 0).average().orElse(3) - 3);
  }

  /** An event that a gap cuts short no longer cancels, and that spreads from the edge. */
  private static double fromEdges(Band band, int pixel) {
    double most = 0;
    for (int k = Math.max(0, pixel - 8); k <= Math.min(band.size() - 1, pixel + 8); k++) {
      if (band.octave.edge[k]) {
        double excess = band.octave.energy(k) / band.floor() - 3;
        most = Math.max(most, excess * Meyer.tail(Math.abs(k - pixel) - 0.5));
      }
    }
    return most;
  }

  /** The event, on a clock on which sample 0 is at {@code zero} in s and the rate is in Hz. */
  Event event(double zero, double rate) {
    List<List<Pixel>> lit = rows.stream().filter(row -> sigmas(row) > 2 || isSeed(row)).toList();
    List<List<Pixel>> bright = lit.stream().filter(row -> sigmas(row) > 4).toList();
    List<Pixel> pixels = lit.stream().flatMap(List::stream).toList();
    double[] span =
        candidate.isPeak() ? span(pixels) : new double[] {candidate.start, candidate.end};
    double time = centre(bright);
    double energy = pixels.stream().mapToDouble(Pixel::excess).sum();
    return new Event(
        zero + time / rate,
        zero + Math.min(span[0], time) / rate,
        zero + Math.max(Math.max(span[1], time), endOfSharpest(bright)) / rate,
        Math.sqrt(Math.max(0, energy)),
        Arrays.stream(Origin.values()).map(this::evidence).toList());
  }

  private boolean isSeed(List<Pixel> row) {
    int level = row.get(0).band.level;
    return level >= candidate.seed.high() && level <= candidate.seed.low();
  }

  private static double sigmas(List<Pixel> row) {
    double energy = row.stream().mapToDouble(pixel -> pixel.excess() + 3).sum();
    return Tile.significance(List.of(row.get(0).band), energy, 3 * row.size());
  }

  /** The mean time of the energy, with each octave weighted by how well it tells the time. */
  private double centre(List<List<Pixel>> bright) {
    double moment = 0;
    double total = 0;
    for (List<Pixel> row : bright) {
      for (Pixel pixel : row) {
        double weight = pixel.excess() / (pixel.width() * pixel.width());
        moment += weight * (pixel.index + 0.5) * pixel.width();
        total += weight;
      }
    }
    return total > 0 ? moment / total : (candidate.start + candidate.end) / 2;
  }

  /** The samples between which nearly all of a peak's energy lies. */
  private double[] span(List<Pixel> pixels) {
    List<Pixel> lit = pixels.stream().filter(p -> p.excess() + 3 > Candidate.LIT).toList();
    if (lit.isEmpty()) {
      return new double[] {candidate.start, candidate.end};
    }
    double total = lit.stream().mapToDouble(Pixel::excess).sum();
    return new double[] {
      Math.min(candidate.start, quantile(lit, OUTSIDE * total)),
      Math.max(candidate.end, quantile(lit, (1 - OUTSIDE) * total))
    };
  }

  /** The sample at which the highest octave falls silent: for a chirp, after its ringdown. */
  private static double endOfSharpest(List<List<Pixel>> bright) {
    List<Pixel> lit =
        bright.stream()
            .min(Comparator.comparingInt(row -> row.get(0).band.level))
            .orElse(List.of())
            .stream()
            .filter(pixel -> pixel.excess() + 3 > 2 * Candidate.LIT)
            .toList();
    double total = lit.stream().mapToDouble(Pixel::excess).sum();
    return lit.isEmpty() ? 0 : quantile(lit, (1 - OUTSIDE) * total);
  }

  private static double quantile(List<Pixel> pixels, double energy) {
    double low = 0;
    double high = Integer.MAX_VALUE;
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      double before = 0;
      for (Pixel pixel : pixels) {
        before += pixel.excess() * Math.max(0, Math.min(1, middle / pixel.width() - pixel.index));
      }
      low = before < energy ? middle : low;
      high = before < energy ? high : middle;
    }
    return high;
  }

  /**
   * Sums the null's energy over each octave, and over the 4, 16, 64, … pixels in which the origin
   * explains the most. If the origin is true, that ranking knows nothing of the null's noise, so
   * each sum is χ². The worst counts, and its p-value is multiplied by the number of sums.
   */
  Event.Evidence evidence(Origin origin) {
    List<List<Residual>> sums = new ArrayList<>();
    for (List<Pixel> row : rows) {
      if (row.get(0).band.octave.leaks[origin.ordinal()] < NO_NULL) {
        sums.add(row.stream().map(pixel -> residual(pixel, origin)).toList());
      }
    }
    List<Residual> ranked =
        sums.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(residual -> -residual.explained))
            .toList();
    for (int count = 4; count / 4 < ranked.size(); count *= 4) {
      sums.add(ranked.subList(0, Math.min(count, ranked.size())));
    }
    Event.Evidence evidence = new Event.Evidence(0, 0, 1);
    double worst = Double.NEGATIVE_INFINITY;
    for (List<Residual> sum : sums) {
      double energy = sum.stream().mapToDouble(Residual::energy).sum();
      double scatter = scatter(sum);
      double sigmas = ChiSquared.sigmas(energy / scatter, sum.size() / scatter);
      if (sigmas > worst) {
        worst = sigmas;
        double chance = Math.min(1, sums.size() * ChiSquared.chance(sigmas));
        evidence = new Event.Evidence(energy, sum.size(), chance);
      }
    }
    return evidence;
  }

  /** The error of each band's floor is common to its pixels, so it widens a long sum's scatter. */
  private static double scatter(List<Residual> sum) {
    int[] counts = new int[Integer.SIZE];
    sum.forEach(residual -> counts[residual.band.level]++);
    return sum.stream()
        .mapToDouble(r -> r.band.scatter() + counts[r.band.level] / r.band.support())
        .average()
        .orElseThrow();
  }

  /** What may leak into a null, or come from another event, counts as more noise. */
  private static Residual residual(Pixel pixel, Origin origin) {
    Octave octave = pixel.band.octave;
    double near = 0;
    int last = Math.min(octave.size() - 1, pixel.index + 3);
    for (int k = Math.max(0, pixel.index - 3); k <= last; k++) {
      double excess = octave.energy(k) - 3 * pixel.band.floor();
      near = Math.max(near, excess * Meyer.tail(Math.max(0, Math.abs(k - pixel.index) - 1)));
    }
    double variance =
        pixel.band.nullVariance(origin)
            + octave.leaks[origin.ordinal()] * near
            + pixel.foreign * pixel.band.floor();
    double left = Math.pow(octave.residual(origin, pixel.index), 2);
    return new Residual(
        pixel.band, left / variance, (octave.energy(pixel.index) - left) / variance);
  }
}
