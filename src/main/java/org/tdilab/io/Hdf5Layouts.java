package org.tdilab.io;

import static org.tdilab.signal.Require.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tdilab.constellation.Link;
import org.tdilab.signal.Require;
import org.tdilab.signal.Sampling;

/** Recognises the layout of an HDF5 file of measurements, and reads it. */
final class Hdf5Layouts {
  private static final List<String> PER_LINK = List.of("eta", "s", "tau", "epsilon", "ltt");

  /** Links above this in fractional frequency hold laser noise, and are never zero by nature. */
  private static final double LASER_LEVEL = 1e-17;

  private Hdf5Layouts() {}

  static Contents read(Hdf5Input file) {
    if (file.has("/time")) {
      return timed(file);
    }
    if (file.has("/tdis")) {
      return mojito(file);
    }
    if (file.has("/obs/tdi")) {
      return dataChallenge(file);
    }
    if (file.has("/mprs")) {
      return LisaInstrument.read(file);
    }
    Contents.requireKnownVersion(file.path(), file.text("/", "format_version"));
    throw file.error(
        "",
        file.has("/tcb")
            ? "this is an orbit, but must be measurements"
            : "this is no known layout: it holds "
                + file.contents()
                + ", but needs /time, /mprs, /obs/tdi or /tdis");
  }

  static String converted(double laserFrequency) {
    return "Values in Hz were divided by the laser frequency, "
        + text(laserFrequency / 1e12, "THz.");
  }

  /** Our own files and the Taiji Data Challenge's: {@code /time} and groups of columns. */
  private static Contents timed(Hdf5Input file) {
    Optional<String> version = file.text("/", "format_version");
    Contents.requireKnownVersion(file.path(), version);
    TimeGrid grid = TimeGrid.of(file.path(), file.column("/time"), 0, file.text("/", "fs"));
    boolean taiji = version.isEmpty() && (file.has("/eta") || file.has("/XYZ"));
    String ours = file.has("/s") ? "readouts" : file.has("/eta") ? "eta" : "channels";
    String format = taiji ? "Taiji Data Challenge" : "tdilab " + ours;
    Contents contents = new Contents(file.path(), format, "", grid.sampling());
    grid.notes().forEach(contents::note);
    long padding =
        !taiji
            ? 0
            : file.has("/eta") ? padding(file, "/eta", LASER_LEVEL) : padding(file, "/XYZ", 0);
    for (String group : file.children("/")) {
      boolean perLink = PER_LINK.contains(group);
      if (perLink || group.equals("XYZ") || group.equals("channels")) {
        for (String name : file.children(group)) {
          String path = "/" + group + "/" + name;
          contents.add(
              perLink ? group + "_" + name : name,
              () ->
                  grid.place(
                      group.equals("ltt")
                          ? file.column(path).repeated(file.column("/time").size())
                          : file.column(path).startingAt(padding)));
        }
      }
    }
    if (padding > 0) {
      contents.note("The " + padding + " zeros that start the record were set to NaN.");
    }
    if (taiji && !file.has("/eta")) {
      contents.note(
          "X, Y and Z keep the file's sign. If it is opposite to ours, as Triangle-Simulator's is,"
              + " every channel comes out negated.");
    }
    contents.fitLightTimes();
    return contents;
  }

  /** How many zeros a group's columns start with, where data above some level then set in. */
  private static long padding(Hdf5Input file, String group, double level) {
    return file.children(group).stream()
        .filter(name -> name.matches("\\d\\d|[XYZ][12]"))
        .mapToLong(name -> padding(file.column(group + "/" + name), level))
        .max()
        .orElse(0);
  }

  private static long padding(Column column, double level) {
    for (long from = 0; from < column.size(); from += Column.BLOCK) {
      double[] block = column.read(from, (int) Math.min(Column.BLOCK, column.size() - from));
      for (int i = 0; i < block.length; i++) {
        if (block[i] != 0) {
          double[] next = column.read(from + i, (int) Math.min(16, column.size() - from - i));
          return Arrays.stream(next).anyMatch(value -> Math.abs(value) > level) ? from + i : 0;
        }
      }
    }
    return 0;
  }

  private static Contents dataChallenge(Hdf5Input file) {
    Hdf5Rows rows = file.rows("/obs/tdi");
    TimeGrid grid = TimeGrid.of(file.path(), rows.column("t"), 0, Optional.empty());
    Contents contents =
        new Contents(file.path(), "LISA Data Challenge", "/obs/tdi", grid.sampling());
    grid.notes().forEach(contents::note);
    for (String field : rows.fields()) {
      if (!field.equals("t")) {
        contents.add(field, () -> grid.place(rows.column(field)));
      }
    }
    return contents;
  }

  private static Contents mojito(Hdf5Input file) {
    Sampling sampling = sampling(file, "/tdis/sampling");
    double stated = file.number("/", "laser_frequency");
    double laser =
        Inputs.blaming(file.path(), "", () -> Require.positive("laser_frequency", stated, "Hz"));
    Contents contents = new Contents(file.path(), "Mojito L1", "/tdis", sampling);
    contents.note(converted(laser));
    Optional<Column> flags = Optional.of("/tdis/tdi_flags").filter(file::has).map(file::column);
    if (flags.isPresent() && flags.get().size() != sampling.size()) {
      throw file.error(
          "/tdis/tdi_flags",
          "it has " + flags.get().size() + " rows, but must have " + sampling.size());
    }
    flags.ifPresent(contents::noteFlags);
    for (String name : file.children("/tdis")) {
      if (name.matches("[XYZAET][12]")) {
        contents.add(
            name,
            () -> {
              Column column = file.column("/tdis/" + name).over(laser);
              return flags.map(column::unless).orElse(column);
            });
      }
    }
    if (file.has("/ltts")) {
      contents.fitLightTimes(
          Arrays.stream(Link.values()).map(l -> file.column("/ltts/ltt_" + l.indices())).toList(),
          sampling(file, "/ltts/sampling"));
    }
    return contents;
  }

  private static Sampling sampling(Hdf5Input file, String group) {
    double start = file.number(group, "t0");
    double step = file.number(group, "dt");
    long size = (long) file.number(group, "size");
    DataLimits.requireSize(file.path(), group, (double) size);
    return Inputs.blaming(
        file.path(), group, () -> new Sampling(start, 1 / Require.positive("dt", step, "s"), size));
  }
}
