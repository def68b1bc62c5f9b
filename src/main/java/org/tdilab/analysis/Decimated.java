package org.tdilab.analysis;

import java.util.Arrays;
import org.tdilab.signal.Recording;
import org.tdilab.signal.Sampling;
import org.tdilab.signal.Window;

/**
 * Every n-th sample of a recording after a low pass. It is flat to a sixth of the new rate, and
 * nothing aliases into that band above −200 dB; higher frequencies are not to be used.
 */
final class Decimated implements Recording {
  /** The filter's reach to each side, in new samples. */
  private static final int REACH = 13;

  /** Old samples that are read at once. */
  private static final int PIECE = 1 << 14;

  private final Recording source;
  private final int factor;
  private final double[] taps;

  Decimated(Recording source, int factor) {
    this.source = source;
    this.factor = factor;
    taps = Window.KAISER.values(2 * REACH * factor + 1);
    for (int i = 0; i < taps.length; i++) {
      double x = Math.PI * (i - REACH * factor) / factor;
      taps[i] *= (x == 0 ? 1 : Math.sin(x) / x) / factor;
    }
  }

  @Override
  public Sampling sampling() {
    Sampling old = source.sampling();
    return new Sampling(old.start(), old.rate() / factor, (old.size() - 1) / factor + 1);
  }

  @Override
  public int width() {
    return source.width();
  }

  @Override
  public double[][] read(long from, int count) {
    double[][] result = new double[width()][count];
    int step = Math.max(8 * REACH, PIECE / factor);
    for (int done = 0; done < count; done += step) {
      int size = Math.min(step, count - done);
      double[][] old = source.read((from + done - REACH) * factor, (size + 2 * REACH) * factor);
      for (int c = 0; c < old.length; c++) {
        double[] sums = new double[size];
        double[] column = old[c];
        Arrays.setAll(sums, i -> filtered(column, i * factor));
        System.arraycopy(sums, 0, result[c], done, size);
      }
    }
    return result;
  }

  private double filtered(double[] samples, int first) {
    int half = taps.length / 2;
    double sum = taps[half] * samples[first + half];
    for (int k = 0; k < half; k++) {
      sum += taps[k] * (samples[first + k] + samples[first + 2 * half - k]);
    }
    return sum;
  }
}
