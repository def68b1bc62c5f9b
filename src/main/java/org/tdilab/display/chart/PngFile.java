package org.tdilab.display.chart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * The PNG format (ISO/IEC 15948), for images of eight bits a sample whose rows are not filtered.
 * ImageIO tries five filters on every row of an image with a palette, which takes longer than
 * drawing the figure and makes the file no smaller.
 */
final class PngFile {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte FULL_COLOUR = 2;
  private static final byte INDEXED = 3;

  /** How hard zlib tries, from 1 to 9. Figures are stored in notebooks, so their size matters. */
  private static final int EFFORT = 7;

  private PngFile() {}

  /** An image from its pixels as 0xRRGGBB, row by row. */
  static byte[] fullColour(int width, int[] pixels) {
    return file(width, pixels.length / width, new byte[0], samples(pixels));
  }

  /** An image from each pixel's place in a palette of up to 256 colours, as 0xRRGGBB. */
  static byte[] indexed(int width, byte[] places, int[] palette) {
    return file(width, places.length / width, samples(palette), places);
  }

  private static byte[] samples(int[] colours) {
    ByteBuffer samples = ByteBuffer.allocate(3 * colours.length);
    for (int rgb : colours) {
      samples.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb);
    }
    return samples.array();
  }

  private static byte[] file(int width, int height, byte[] palette, byte[] samples) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    // Three zeros follow: the only compression, the only set of filters, and no interlacing.
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8);
    chunk(file, "IHDR", header.put(palette.length > 0 ? INDEXED : FULL_COLOUR).array());
    if (palette.length > 0) {
      chunk(file, "PLTE", palette);
    }
    // Each row begins with a zero, which says that it has no filter.
    int length = samples.length / height;
    byte[] rows = new byte[height * (length + 1)];
    for (int row = 0; row < height; row++) {
      System.arraycopy(samples, row * length, rows, row * (length + 1) + 1, length);
    }
    chunk(file, "IDAT", deflated(rows));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] deflated(byte[] bytes) {
    Deflater deflater = new Deflater(EFFORT);
    deflater.setInput(bytes);
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      packed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return packed.toByteArray();
  }

  /** Appends the data's length, the type, the data, and a checksum of the last two. */
  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
