package org.tdilab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** An octave's pixels in units of the noise that the data themselves show. */
final class Band {
  /** The octave above counts as so many pixels, which steadies the floor where there are few. */
  private static final double PRIOR = 24;

  /** Pixels above this energy are left out of the floor. Noise has 2 in 10,000 of them. */
  private static final double OUTLIER = 20;

  /** The lower quartile of χ² with three degrees of freedom. */
  private static final double QUARTILE = 1.2125;

  /** Most pixels that an estimate of the floor looks at, evenly spread. */
  private static final int MOST = 1 << 16;

  final Octave octave;
  final int level;

  /** The pixels that are clear of gaps and of what leaks from their edges. */
  final boolean[] usable;

  /** Each usable pixel's energy, which in noise is χ² with three degrees of freedom; else 0. */
  final double[] energy;

  private final double[][] measured;
  private final double floor;
  private final double[][] whitener;
  private final double[] nullVariance = new double[Origin.values().length];
  private final int quiet;

  /** Measures the floor on the pixels that none of the known candidates covers. */
  private Band(Octave octave, Band above, List<Candidate> known) {
    this.octave = octave;
    level = octave.level;
    int size = octave.size();
    boolean[] taken = octave.edge.clone();
    known.forEach(c -> Arrays.fill(taken, c.from(level), c.to(level), true));
    int[] free = IntStream.range(0, size).filter(k -> !taken[k]).toArray();
    int stride = free.length / MOST + 1;
    int[] sample = IntStream.range(0, free.length / stride).map(i -> free[i * stride]).toArray();
    double[][] estimate = firstGuess(sample, above);
    int[] kept = sample;
    for (int round = 0; round < 5; round++) {
      double[][] trial = power(estimate, -0.5);
      kept = Arrays.stream(sample).filter(k -> energy(trial, k) < OUTLIER).toArray();
      estimate = covariance(kept, above);
    }
    quiet = kept.length;
    measured = estimate;
    floor = MatrixUtils.createRealMatrix(power(estimate, 1)).getTrace() / 3;
    whitener = power(estimate, -0.5);
    for (Origin origin : Origin.values()) {
      double weight = above == null ? 1e-9 : PRIOR;
      double sum = weight * (above == null ? 1 : above.nullVariance[origin.ordinal()]);
      for (int k : kept) {
        sum += octave.residual(origin, k) * octave.residual(origin, k);
      }
      nullVariance[origin.ordinal()] = sum / (weight + quiet);
    }
    energy = new double[size];
    Arrays.setAll(energy, k -> energy(whitener, k));
    usable = clearOfEdges();
    Arrays.setAll(energy, k -> usable[k] ? energy[k] : 0);
  }

  /** The octaves, from the highest down, each on its measured floor. */
  static List<Band> of(List<Octave> octaves, List<Candidate> known) {
    List<Band> bands = new ArrayList<>();
    for (Octave octave : octaves) {
      bands.add(new Band(octave, bands.isEmpty() ? null : bands.get(bands.size() - 1), known));
    }
    return bands;
  }

  int size() {
    return energy.length;
  }

  /** The floor's power over the nominal one's, averaged over the three channels. */
  double floor() {
    return floor;
  }

  /** The measured variance of the stream that is blind to an origin, in nominal units. */
  double nullVariance(Origin origin) {
    return Math.max(1, nullVariance[origin.ordinal()]);
  }

  /** The number of pixels that the floor rests on. */
  double support() {
    return quiet + PRIOR;
  }

  /**
   * The factor by which sums of energy scatter more widely than χ², because the floor is only
   * estimated, and because notches correlate neighbouring pixels.
   */
  double scatter() {
    return (octave.notched ? 1.25 : 1) * (1 + 15 / support());
  }

  /** A pixel's amplitude along an axis of the frame, in σ of the measured noise. */
  double amplitude(int axis, int pixel) {
    return amplitude(whitener[axis], pixel);
  }

  private double amplitude(double[] row, int pixel) {
    float[][] x = octave.streams;
    return row[0] * x[0][pixel] + row[1] * x[1][pixel] + row[2] * x[2][pixel];
  }

  private double energy(double[][] rows, int pixel) {
    double sum = 0;
    for (double[] row : rows) {
      double amplitude = amplitude(row, pixel);
      sum += amplitude * amplitude;
    }
    return sum;
  }

  /** The lower quartile holds even if events fill half of the record. */
  private double[][] firstGuess(int[] sample, Band above) {
    if (above != null && sample.length < 64) {
      return above.measured;
    }
    int stride = sample.length / 1024 + 1;
    double[] energies = new double[sample.length / stride];
    Arrays.setAll(energies, i -> octave.energy(sample[i * stride]));
    Arrays.sort(energies);
    double v = energies.length == 0 ? 1 : energies[energies.length / 4] / QUARTILE;
    return new double[][] {{v, 0, 0}, {0, v, 0}, {0, 0, v}};
  }

  private double[][] covariance(int[] pixels, Band above) {
    double weight = above == null ? 1e-9 : PRIOR;
    double[][] result = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = above == null ? 0 : weight * above.measured[i][j];
        for (int k : pixels) {
          sum += (double) octave.streams[i][k] * octave.streams[j][k];
        }
        result[i][j] = sum / (weight + pixels.length);
        result[j][i] = result[i][j];
      }
    }
    return result;
  }

  /** A power of a covariance that has first been raised to the nominal floor in every direction. */
  private static double[][] power(double[][] covariance, double exponent) {
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(covariance));
    double[] powers =
        Arrays.stream(eigen.getEigenvalues())
            .map(v -> Math.pow(Math.max(1, v), exponent))
            .toArray();
    RealMatrix result =
        eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(powers)).multiply(eigen.getVT());
    return result.add(result.transpose()).scalarMultiply(0.5).getData();
  }

  /** Fading the data out can itself light a pixel, so its tail is given up with it. */
  private boolean[] clearOfEdges() {
    boolean[] clear = new boolean[size()];
    Arrays.fill(clear, true);
    for (int k = 0; k < clear.length; k++) {
      if (octave.edge[k]) {
        int reach = 0;
        while (reach < 100 && energy[k] * Meyer.tail(reach + 0.5) > 2) {
          reach++;
        }
        Arrays.fill(clear, Math.max(0, k - reach), Math.min(clear.length, k + reach + 1), false);
      }
    }
    return clear;
  }
}
