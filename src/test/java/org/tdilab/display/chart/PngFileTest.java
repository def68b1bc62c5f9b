package org.tdilab.display.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PngFileTest {
  @Property(seed = "1", tries = 20)
  void imageIoReadsBackEveryPixel(
      @ForAll @IntRange(min = 1, max = 400) int width,
      @ForAll @IntRange(min = 1, max = 400) int height,
      @ForAll @IntRange(min = 1, max = 256) int colours)
      throws IOException {
    Random random = new Random(width);
    int[] palette = random.ints(colours, 0, 1 << 24).toArray();
    int[] chosen = random.ints((long) width * height, 0, colours).toArray();
    byte[] places = new byte[chosen.length];
    IntStream.range(0, chosen.length).forEach(i -> places[i] = (byte) chosen[i]);
    int[] pixels = Arrays.stream(chosen).map(place -> palette[place]).toArray();
    assertThat(read(PngFile.indexed(width, places, palette), width, height)).isEqualTo(pixels);
    assertThat(read(PngFile.fullColour(width, pixels), width, height)).isEqualTo(pixels);
  }

  private static int[] read(byte[] file, int width, int height) throws IOException {
    // ImageIO skips the checksums, but a browser does not.
    for (ByteBuffer chunks = ByteBuffer.wrap(file).position(8); chunks.hasRemaining(); ) {
      byte[] typeAndData = new byte[chunks.getInt() + 4];
      chunks.get(typeAndData);
      CRC32 checksum = new CRC32();
      checksum.update(typeAndData);
      assertThat(chunks.getInt()).isEqualTo((int) checksum.getValue());
    }
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
    assertThat(new int[] {image.getWidth(), image.getHeight()}).containsExactly(width, height);
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    return Arrays.stream(pixels).map(argb -> argb & 0xFFFFFF).toArray();
  }
}
