package org.tdilab.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tdilab.constellation.Mission;

/** Reads measurements from a text table. */
final class TableLayout {
  private TableLayout() {}

  static Contents read(Path file) {
    if (Oem.recognises(file)) {
      throw new InputException(file, "this is an orbit, but must be measurements");
    }
    TextTable table = TextTable.read(file, "time");
    Contents.requireKnownVersion(file, table.setting("format_version"));
    TimeGrid grid = table.grid();
    Contents contents = new Contents(file, "table", table.headerPlace(), grid.sampling());
    grid.notes().forEach(contents::note);
    List<String> keys = table.names().stream().map(Names::key).toList();
    Optional<Column> flags =
        keys.contains("flags") ? Optional.of(table.column("flags")) : Optional.empty();
    flags.ifPresent(contents::noteFlags);
    for (int c = 0; c < keys.size(); c++) {
      int index = c;
      String name = table.names().get(c);
      if (keys.get(c).startsWith("ltt")) {
        contents.add(name, () -> grid.place(table.seconds(name)));
      } else if (!List.of("time", "flags", "").contains(keys.get(c))) {
        contents.add(
            name,
            () -> {
              Column column = fractional(table.column(index), name, contents);
              return grid.place(flags.map(column::unless).orElse(column));
            });
      }
    }
    if (table.names().stream().anyMatch(name -> Names.unit(name).equals("hz"))) {
      contents.note(Hdf5Layouts.converted(Mission.LASER_FREQUENCY));
    }
    contents.fitLightTimes();
    return contents;
  }

  private static Column fractional(Column column, String name, Contents contents) {
    String unit = Names.unit(name);
    if (unit.matches("[kmnpµ]?(m|rad|s)|cycles?|[kmg]hz|m/s")) {
      throw contents.error(InputException.quote(name) + " must be in fractional frequency or Hz");
    }
    return unit.equals("hz") ? column.over(Mission.LASER_FREQUENCY) : column;
  }
}
