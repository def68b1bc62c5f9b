package org.tdilab.display;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import org.tdilab.signal.Require;

/** A {@link Plot}, a {@link Figure} or a diagram: something to show, save, or use as a panel. */
public abstract class Graphic {
  Graphic() {}

  /** The picture as a PNG file's bytes, with two image pixels to each pixel of its size. */
  public final byte[] png() {
    return Png.of(draw());
  }

  /** The picture as an SVG document, with its text as outlines so that it needs no font. */
  public final String svg() {
    return svg(draw());
  }

  /** Writes a {@code .png} or {@code .svg} file, whole or not at all, and returns its path. */
  public final Path save(String file) {
    return save(Path.of(file));
  }

  /** Writes a {@code .png} or {@code .svg} file, whole or not at all, and returns its path. */
  public final Path save(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw new IllegalArgumentException(
          "the figure's file is " + file + ", but its name must end in .png or .svg");
    }
    write(file, name.endsWith(".png") ? png() : svg().getBytes(StandardCharsets.UTF_8));
    return file;
  }

  abstract int width();

  abstract int height();

  /** Draws into a box of any size. */
  abstract void paint(Canvas canvas, Rectangle2D box);

  String svg(Canvas canvas) {
    return Svg.of(canvas, toString(), "");
  }

  final Canvas draw() {
    Canvas canvas = new Canvas(width(), height());
    paint(canvas, new Rectangle2D.Double(0, 0, canvas.width, canvas.height));
    return canvas;
  }

  static int side(String name, int pixels) {
    return (int) Require.between(name, pixels, 150, 4000, "px");
  }

  static void write(Path file, byte[] bytes) {
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new IllegalArgumentException(
          "the figure's file is " + file + ", but must be a file in a folder that exists");
    }
    Path part = folder.resolve("." + UUID.randomUUID() + ".part");
    try {
      try {
        Files.write(part, bytes);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }
}
