package org.tdilab.io;

import java.nio.file.Path;

/** Reads the text of scripts. */
public final class Scripts {
  private static final int MOST_BYTES = 1 << 22;

  private Scripts() {}

  /** A script's text with LF line endings, whichever Unicode encoding it was saved in. */
  public static String read(Path file) {
    return Text.read(file, MOST_BYTES);
  }
}
