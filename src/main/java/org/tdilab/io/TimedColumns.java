package org.tdilab.io;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.tdilab.signal.Recording;
import org.tdilab.signal.Sampling;

/** A column of times, then recordings side by side. It counts the rows read that hold a NaN. */
record TimedColumns(Sampling sampling, List<Recording> parts, LongAdder incomplete)
    implements Recording {
  @Override
  public int width() {
    return 1 + parts.stream().mapToInt(Recording::width).sum();
  }

  @Override
  public double[][] read(long from, int count) {
    double[][] columns = new double[width()][];
    columns[0] = new double[count];
    for (int i = 0; i < count; i++) {
      columns[0][i] = sampling.time(from + i);
    }
    int next = 1;
    for (Recording part : parts) {
      for (double[] column : part.read(from, count)) {
        columns[next++] = column;
      }
    }
    incomplete.add(rowsWithNaN(columns, count));
    return columns;
  }

  private static int rowsWithNaN(double[][] columns, int count) {
    boolean[] seen = new boolean[count];
    int rows = 0;
    for (int c = 1; c < columns.length; c++) {
      double[] column = columns[c];
      for (int i = 0; i < count; i++) {
        if (Double.isNaN(column[i]) && !seen[i]) {
          seen[i] = true;
          rows++;
        }
      }
    }
    return rows;
  }
}
