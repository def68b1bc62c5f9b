package org.tdilab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** A column of a text table, which grows in blocks so that nothing is ever copied. */
final class TableColumn implements Column {
  private static final int LENGTH = 1 << 10;

  private final List<double[]> blocks = new ArrayList<>();
  private final LongFunction<String> places;
  private long size;

  TableColumn(LongFunction<String> places) {
    this.places = places;
  }

  void add(double value) {
    int at = (int) (size++ % LENGTH);
    if (at == 0) {
      blocks.add(new double[LENGTH]);
    }
    blocks.get(blocks.size() - 1)[at] = value;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long from, int count, double[] into, int at) {
    for (int done = 0; done < count; ) {
      int skip = (int) ((from + done) % LENGTH);
      int rows = Math.min(LENGTH - skip, count - done);
      System.arraycopy(blocks.get((int) ((from + done) / LENGTH)), skip, into, at + done, rows);
      done += rows;
    }
  }

  @Override
  public String place(long row) {
    return places.apply(row);
  }
}
