package org.tdilab.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Makes a file appear whole or not at all, and never in the place of an input. */
final class WholeFile {
  /** Fills an empty file. */
  interface Filler {
    void fill(Path file) throws IOException;
  }

  private WholeFile() {}

  /** Throws unless a file can be made at the path without harm to the inputs. */
  static void requireWritable(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && isPartOf(input, file)) {
          throw refusal(file, "it is the input " + input + "; choose another name");
        }
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw refusal(file, "it is a folder or a device; name a file");
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw refusal(file, "it is read-only");
      }
      if (!Files.isDirectory(destination(file).getParent())) {
        throw refusal(file, "its folder does not exist");
      }
    } catch (IOException e) {
      throw refusal(file, reason(e));
    }
  }

  /** Writes about so many bytes beside the file, and then renames them into its place. */
  static void write(Path file, List<Path> inputs, double bytes, Filler filler) {
    requireWritable(file, inputs);
    try {
      Path destination = destination(file);
      // Some network file systems report 0 for "unknown".
      long free = destination.getParent().toFile().getUsableSpace();
      if (free > 0 && bytes > free) {
        throw refusal(
            file,
            String.format(
                Locale.ROOT,
                "it needs %.1f GB, but the disk has %.1f GB free",
                bytes / 1e9,
                free / 1e9));
      }
      replace(destination, filler);
    } catch (IOException e) {
      throw refusal(file, reason(e));
    } catch (UncheckedIOException e) {
      throw refusal(file, reason(e.getCause()));
    }
  }

  static IllegalArgumentException refusal(Path file, String cause) {
    return new IllegalArgumentException("cannot write " + file + ": " + cause);
  }

  private static void replace(Path destination, Filler filler) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path part = destination.resolveSibling(".tdilab-" + tag + ".part");
    Thread onCtrlC = new Thread(() -> part.toFile().delete());
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    try {
      filler.fill(Files.createFile(part));
      Files.move(part, destination, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
      try {
        Runtime.getRuntime().removeShutdownHook(onCtrlC);
      } catch (IllegalStateException shuttingDown) {
        // The hook is already running.
      }
    }
  }

  /** A symbolic link stays, and its target is replaced. */
  private static Path destination(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  /** In a folder of orbit files, an earlier result may be replaced, but nothing else. */
  private static boolean isPartOf(Path input, Path file) throws IOException {
    if (!Files.isDirectory(input)) {
      return Files.exists(input)
          && (Files.isSameFile(input, file)
              || (hasSiblings(input) && isPartOf(input.toAbsolutePath().getParent(), file)));
    }
    try (Stream<Path> listing = Files.list(input)) {
      for (Path member : listing.filter(Files::isRegularFile).toList()) {
        if (!member.getFileName().equals(file.getFileName()) && Files.isSameFile(member, file)) {
          return true;
        }
      }
    }
    return false;
  }

  /** One file of a text orbit brings in the others beside it. */
  private static boolean hasSiblings(Path input) {
    return TaijiText.isPart(input) || input.toString().matches("(?is).*\\.oem\\d?");
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return reason == null ? "the writing was cut off" : reason;
  }
}
