package org.tdilab.display.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a canvas as a PNG with a palette, which takes a third of the bytes of full colour. */
final class Png {
  /** Image pixels per pixel of the layout. */
  static final int DENSITY = 2;

  /**
   * A colour joins the palette if √(its pixel count) × its squared error exceeds this. Large flat
   * areas thus keep their colour, while the rare shades of smoothed edges share theirs.
   */
  private static final double VISIBLE = 4000;

  private Png() {}

  static byte[] of(Canvas canvas) {
    return indexed(raster(canvas));
  }

  static BufferedImage raster(Canvas canvas) {
    BufferedImage image =
        new BufferedImage(
            DENSITY * canvas.width, DENSITY * canvas.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(DENSITY, DENSITY);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Canvas.Mark mark : canvas.marks) {
      g.setClip(mark.clip());
      g.setColor(mark.color());
      if (mark.image() != null) {
        Rectangle2D box = mark.shape().getBounds2D();
        double sx = box.getWidth() / mark.image().getWidth();
        double sy = box.getHeight() / mark.image().getHeight();
        g.drawImage(mark.image(), new AffineTransform(sx, 0, 0, sy, box.getX(), box.getY()), null);
      } else if (mark.stroke() != null) {
        g.setStroke(mark.stroke());
        g.draw(mark.shape());
      } else {
        g.fill(mark.shape());
      }
    }
    g.dispose();
    return image;
  }

  /** Writes an image of the type {@code TYPE_INT_RGB} in full colour. */
  static byte[] encode(BufferedImage image) {
    return PngFile.fullColour(image.getWidth(), pixels(image));
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Builds the palette by adding, one at a time, the colour that it so far matches worst. */
  private static byte[] indexed(BufferedImage image) {
    int[] pixels = pixels(image);
    Map<Integer, Shade> shades = new LinkedHashMap<>();
    for (int i = 0, end; i < pixels.length; i = end) {
      end = endOfRun(pixels, i);
      shades.computeIfAbsent(pixels[i], Shade::new).count += end - i;
    }
    Shade[] all = shades.values().toArray(Shade[]::new);
    int[] palette = new int[256];
    int size = 0;
    Shade next = all[0];
    while (next != null && size < palette.length) {
      palette[size] = next.rgb;
      next = null;
      double worst = VISIBLE;
      for (Shade shade : all) {
        shade.offer(palette[size], size);
        double need = Math.sqrt(shade.count) * shade.error;
        if (need > worst) {
          worst = need;
          next = shade;
        }
      }
      size++;
    }
    byte[] indices = new byte[pixels.length];
    for (int i = 0, end; i < pixels.length; i = end) {
      end = endOfRun(pixels, i);
      Arrays.fill(indices, i, end, (byte) shades.get(pixels[i]).index);
    }
    return PngFile.indexed(image.getWidth(), indices, Arrays.copyOf(palette, size));
  }

  private static int endOfRun(int[] pixels, int from) {
    // A run ends where the pixels first differ from their right neighbours.
    int same = Arrays.mismatch(pixels, from, pixels.length - 1, pixels, from + 1, pixels.length);
    return same < 0 ? pixels.length : from + same + 1;
  }

  /** A colour of the image, and the nearest in the palette so far. */
  private static final class Shade {
    final int rgb;
    int count;
    int index;
    int error = Integer.MAX_VALUE;

    Shade(int rgb) {
      this.rgb = rgb;
    }

    void offer(int other, int otherIndex) {
      int r = ((rgb >> 16) & 255) - ((other >> 16) & 255);
      int g = ((rgb >> 8) & 255) - ((other >> 8) & 255);
      int b = (rgb & 255) - (other & 255);
      // The eye is most sensitive to green and least to blue.
      int distance = 3 * r * r + 6 * g * g + 2 * b * b;
      if (distance < error) {
        error = distance;
        index = otherIndex;
      }
    }
  }
}
