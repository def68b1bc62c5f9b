package org.tdilab.io;

import java.util.function.DoubleUnaryOperator;

/** One stored column of numbers. Reading is safe from several threads. */
interface Column {
  /** How many rows are worth reading at once in a pass over a whole column. */
  int BLOCK = 1 << 15;

  /** The number of rows. */
  long size();

  /** Copies {@code count} rows, all inside the column, to {@code into} from index {@code at}. */
  void read(long from, int count, double[] into, int at);

  /** Where a row is in its file, for an error message; row -1 is the column as a whole. */
  String place(long row);

  /** Whether the values were stored with only 32 bits. */
  default boolean single() {
    return false;
  }

  default double[] read(long from, int count) {
    double[] values = new double[count];
    read(from, count, values, 0);
    return values;
  }

  default double get(long row) {
    return read(row, 1)[0];
  }

  /** The column with a function applied to every value. */
  default Column map(DoubleUnaryOperator function) {
    Column source = this;
    return new Column() {
      @Override
      public long size() {
        return source.size();
      }

      @Override
      public void read(long from, int count, double[] into, int at) {
        source.read(from, count, into, at);
        for (int i = at; i < at + count; i++) {
          into[i] = function.applyAsDouble(into[i]);
        }
      }

      @Override
      public String place(long row) {
        return source.place(row);
      }
    };
  }
}
