package org.tdilab.io;

import java.nio.file.Path;

/** A file that cannot be used. The message is one line: the file, the place in it and the cause. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;

  /** A fault of the file as a whole. */
  public InputException(Path file, String cause) {
    this(file, "", cause);
  }

  /** A fault at a place such as {@code line 7} or {@code /eta/12}, which may be empty. */
  public InputException(Path file, String place, String cause) {
    super(oneLine(file + (place.isEmpty() ? "" : ", " + place) + ": " + cause));
  }

  /** Keeps the lower-level error, for debugging. */
  InputException because(Throwable error) {
    initCause(error);
    return this;
  }

  /** A piece of the file in quotes, shortened if it is long. */
  static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + '"';
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
