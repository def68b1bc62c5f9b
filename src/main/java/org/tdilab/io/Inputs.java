package org.tdilab.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Supplier;

/** What every reader checks before it looks inside a file. */
final class Inputs {
  private Inputs() {}

  /** A path as a user types it, where a leading {@code ~/} is the home folder. */
  static Path path(String name) {
    try {
      return name.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), name.substring(2))
          : Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
              Path.of("the path"), InputException.quote(name) + " is not valid: " + e.getReason())
          .because(e);
    }
  }

  /** The size in bytes of a regular file that can be read and is not empty. */
  static long size(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        String kind = attributes.isDirectory() ? "a folder" : "a pipe or a device";
        throw new InputException(file, "this is " + kind + ", but must be a file");
      }
      if (attributes.size() == 0) {
        throw new InputException(file, "the file is empty");
      }
      Files.newByteChannel(file).close();
      return attributes.size();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static InputException unreadable(Path file, IOException error) {
    String cause = "the file cannot be read (" + error.getMessage() + ")";
    if (error instanceof NoSuchFileException) {
      cause = "no such file" + (file.isAbsolute() ? "" : " in " + Path.of("").toAbsolutePath());
    } else if (error instanceof AccessDeniedException) {
      cause = "no permission to read the file";
    }
    return new InputException(file, cause).because(error);
  }

  /** Builds a value from a file's numbers, and blames the file if they are refused. */
  static <T> T blaming(Path file, String place, Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, place, String.valueOf(e.getMessage())).because(e);
    }
  }
}
