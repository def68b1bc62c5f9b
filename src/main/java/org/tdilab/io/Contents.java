package org.tdilab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tdilab.constellation.LightTimes;
import org.tdilab.constellation.Link;
import org.tdilab.signal.Recording;
import org.tdilab.signal.Sampling;

/**
 * What a file of measurements holds, whatever its layout: named columns on one grid, and perhaps
 * light times. A layout's reader fills it in, and nothing changes after that.
 */
final class Contents {
  static final List<String> ETA = perLink("eta");
  static final List<String> READOUTS =
      Stream.of("s", "tau", "epsilon").flatMap(kind -> perLink(kind).stream()).toList();
  static final List<String> LIGHT_TIMES = perLink("ltt");

  /** The newest version of our own files that can be read. */
  private static final int FORMAT_VERSION = 1;

  private record Entry(String name, String key, Supplier<Column> column) {}

  private final Path file;
  private final String format;
  private final String place;
  private final Sampling sampling;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Optional<LightTimes> lightTimes = Optional.empty();

  /** {@code place} is where the file lists its columns, and may be empty. */
  Contents(Path file, String format, String place, Sampling sampling) {
    this.file = file;
    this.format = format;
    this.place = place;
    this.sampling = DataLimits.sampling(file, sampling.start(), sampling.rate(), sampling.size());
  }

  /** The names of a quantity's six columns. */
  static List<String> perLink(String kind) {
    return Arrays.stream(Link.values()).map(link -> kind + "_" + link.indices()).toList();
  }

  /** Refuses one of our own files that a later version wrote. */
  static void requireKnownVersion(Path file, Optional<String> version) {
    if (version.isPresent()
        && !(version.get().matches("\\d{1,9}(\\.0)?")
            && Double.parseDouble(version.get()) <= FORMAT_VERSION)) {
      throw new InputException(
          file,
          "format_version",
          "it is "
              + InputException.quote(version.get())
              + ", but this tdilab reads versions up to "
              + FORMAT_VERSION
              + "; update tdilab");
    }
  }

  /** Adds a column, which is looked at only if it is used. */
  void add(String name, Supplier<Column> column) {
    entries.add(new Entry(name, Names.key(name), column));
  }

  void note(String note) {
    notes.add(note);
  }

  /** Takes light times from six columns on a grid of their own. */
  void fitLightTimes(List<Column> columns, Sampling grid) {
    columns.forEach(column -> requireSize(column, grid));
    lightTimes = Optional.of(StoredLightTimes.fit(file, columns, grid, this::note));
  }

  /** Takes light times from the columns {@code ltt_12} and so on, if there are any. */
  void fitLightTimes() {
    if (hasAny(LIGHT_TIMES)) {
      fitLightTimes(columns(LIGHT_TIMES), sampling);
    }
  }

  /** Says how many samples a column of flags marks. */
  void noteFlags(Column flags) {
    long raised = 0;
    for (long from = 0; from < flags.size(); from += Column.BLOCK) {
      for (double flag : flags.read(from, (int) Math.min(Column.BLOCK, flags.size() - from))) {
        raised += flag == 0 ? 0 : 1;
      }
    }
    if (raised > 0) {
      note(raised + " flagged samples were set to NaN.");
    }
  }

  Path file() {
    return file;
  }

  String format() {
    return format;
  }

  Sampling sampling() {
    return sampling;
  }

  Optional<LightTimes> lightTimes() {
    return lightTimes;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }

  boolean hasAll(List<String> names) {
    return names.stream().noneMatch(name -> find(name).isEmpty());
  }

  boolean hasAny(List<String> names) {
    return names.stream().anyMatch(name -> !find(name).isEmpty());
  }

  /** The named columns, which must all be there, once each. */
  Recording recording(List<String> names) {
    return new ColumnRecording(sampling, columns(names));
  }

  private List<Column> columns(List<String> names) {
    return names.stream().map(name -> requireSize(entry(name).column().get(), sampling)).toList();
  }

  /** The name under which a column is stored. */
  String storedName(String name) {
    return entry(name).name();
  }

  private Entry entry(String name) {
    List<Entry> found = find(name);
    if (found.size() > 1) {
      throw error(found.size() + " columns are named " + name + ", but for case and punctuation");
    }
    if (found.isEmpty()) {
      throw error(name + " is missing; " + listing());
    }
    return found.get(0);
  }

  /** Names the columns, for a message about one that is not there. */
  String listing() {
    List<String> names = names();
    return names.isEmpty()
        ? "the file has no columns but the time"
        : "the file has "
            + String.join(", ", names.subList(0, Math.min(30, names.size())))
            + (names.size() > 30 ? " and more" : "");
  }

  InputException error(String cause) {
    return new InputException(file, place, cause);
  }

  private List<Entry> find(String name) {
    String key = Names.key(name);
    return entries.stream().filter(entry -> entry.key().equals(key)).toList();
  }

  private Column requireSize(Column column, Sampling grid) {
    if (column.size() != grid.size()) {
      throw new InputException(
          file,
          column.place(-1),
          "it has " + column.size() + " rows, but must have " + grid.size());
    }
    return column;
  }
}
