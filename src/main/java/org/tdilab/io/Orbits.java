package org.tdilab.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tdilab.constellation.Orbit;

/**
 * Reads numerical orbits, as in {@code Mission.taiji().withOrbit(Orbits.read("orbit.h5"))}.
 *
 * <p>The formats are LISA Orbits 1, 2 and 3, CCSDS OEM, and Taiji's folder of text files.
 */
public final class Orbits {
  static final int MOST_POINTS = 1_000_000;
  static final long LARGEST_TEXT = 64L << 20;

  /** The last 1, 2 or 3 in a name, which numbers the spacecraft. */
  private static final Pattern NUMBERED = Pattern.compile("(.*)[123](\\D*)");

  private Orbits() {}

  /** The orbit in the named files; see {@link #read(Path...)}. */
  public static Orbit read(String... paths) {
    return read(Arrays.stream(paths).map(Inputs::path).toArray(Path[]::new));
  }

  /**
   * The orbit in one HDF5 file, one folder, or the OEM files of spacecraft 1, 2 and 3. One OEM file
   * is enough if the others lie beside it and their names differ only in that digit.
   *
   * @throws InputException if the files hold no usable orbit
   */
  public static Orbit read(Path... paths) {
    if (paths.length == 3) {
      return fromOem(List.of(paths));
    }
    if (paths.length != 1) {
      throw new IllegalArgumentException(
          "the orbit has " + paths.length + " paths, but must have one, or three OEM files");
    }
    Path path = paths[0];
    if (Files.isDirectory(path)) {
      return fromFolder(path);
    }
    if (Hdf5Input.recognises(path)) {
      return LisaOrbits.read(path);
    }
    if (Oem.recognises(path)) {
      return fromOem(siblings(path));
    }
    if (TaijiText.isPart(path)) {
      return TaijiText.read(
          path.toAbsolutePath().getParent(), list(path.toAbsolutePath().getParent()));
    }
    throw new InputException(
        path, "this is no orbit; give a LISA Orbits file, CCSDS OEM files or a Taiji orbit folder");
  }

  private static Orbit fromFolder(Path folder) {
    List<Path> files = list(folder);
    if (files.stream().anyMatch(TaijiText::isPart)) {
      return TaijiText.read(folder, files);
    }
    List<Path> messages = files.stream().filter(Orbits::isOem).toList();
    if (messages.size() != 3) {
      throw new InputException(
          folder,
          "the folder holds "
              + messages.size()
              + " OEM files, but must hold three, or Taiji's SCP1.dat to SCV3.dat; name the file"
              + " that you mean");
    }
    return fromOem(messages);
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw Inputs.unreadable(folder, e);
    }
  }

  /** A folder may hold anything else besides. */
  private static boolean isOem(Path file) {
    try {
      return Oem.recognises(file);
    } catch (InputException e) {
      return false;
    }
  }

  private static List<Path> siblings(Path file) {
    Matcher name = NUMBERED.matcher(file.getFileName().toString());
    if (!name.matches()) {
      throw new InputException(file, "an OEM file holds one spacecraft; give all three files");
    }
    List<Path> three =
        Stream.of(1, 2, 3)
            .map(s -> file.resolveSibling(name.group(1) + s + name.group(2)))
            .toList();
    for (Path sibling : three) {
      if (!Files.exists(sibling)) {
        throw new InputException(
            file,
            "an OEM file holds one spacecraft, and "
                + sibling.getFileName()
                + " is not beside it; give all three files");
      }
    }
    return three;
  }

  private static Orbit fromOem(List<Path> files) {
    for (Path file : files) {
      if (Hdf5Input.recognises(file) || !Oem.recognises(file)) {
        throw new InputException(file, "three orbit files must each start with CCSDS_OEM_VERS");
      }
    }
    return Ephemeris.orbit(files, files.stream().map(Oem::read).toList());
  }
}
