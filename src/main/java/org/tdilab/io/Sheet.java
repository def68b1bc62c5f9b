package org.tdilab.io;

import java.util.List;
import java.util.Map;
import org.tdilab.signal.Recording;

/**
 * What an output file holds, whatever its format: rows {@code from} to {@code to - 1} of some
 * columns, of which the first is the axis, and the attributes that describe them.
 */
record Sheet(
    List<Column> columns, Recording values, long from, long to, Map<String, Object> attributes) {

  /** The dataset {@code /group/name} of an HDF5 file, under a heading in a table. */
  record Column(String group, String name, String heading, String unit) {
    static Column axis(String name, String unit) {
      return new Column("", name, name, unit);
    }

    static Column in(String group, String name, String unit) {
      return new Column(group, name, group + "_" + name, unit);
    }
  }

  long rows() {
    return to - from;
  }
}
