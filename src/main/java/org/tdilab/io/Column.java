package org.tdilab.io;

import java.util.Arrays;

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

  /** How a derived column fills an array; see {@link #read(long, int, double[], int)}. */
  interface Filler {
    void fill(long from, int count, double[] into, int at);
  }

  /** The column divided by a number. */
  default Column over(double divisor) {
    return derived(
        size(),
        (from, count, into, at) -> {
          read(from, count, into, at);
          for (int i = at; i < at + count; i++) {
            into[i] /= divisor;
          }
        });
  }

  /** The column with NaN wherever a flag is not zero. */
  default Column unless(Column flags) {
    return derived(
        size(),
        (from, count, into, at) -> {
          read(from, count, into, at);
          double[] raised = flags.read(from, count);
          for (int i = 0; i < count; i++) {
            if (raised[i] != 0) {
              into[at + i] = Double.NaN;
            }
          }
        });
  }

  /** The column with NaN before a row. */
  default Column startingAt(long first) {
    return derived(
        size(),
        (from, count, into, at) -> {
          read(from, count, into, at);
          Arrays.fill(into, at, at + (int) Math.max(0, Math.min(count, first - from)), Double.NaN);
        });
  }

  /** A column of one row as a constant of a given length; any other column as it is. */
  default Column repeated(long length) {
    if (size() != 1) {
      return this;
    }
    double value = get(0);
    return derived(length, (from, count, into, at) -> Arrays.fill(into, at, at + count, value));
  }

  /** Other values from the same place in the file. */
  default Column derived(long length, Filler filler) {
    Column source = this;
    return new Column() {
      @Override
      public long size() {
        return length;
      }

      @Override
      public void read(long from, int count, double[] into, int at) {
        filler.fill(from, count, into, at);
      }

      @Override
      public String place(long row) {
        return source.place(row);
      }
    };
  }
}
