package org.tdilab.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.tdilab.signal.Require;

/**
 * How a curve looks, as in {@code Style.dashed().grey()}. The colours are Okabe and Ito's, which
 * colour-blind readers can tell apart. A curve without one takes the next that is free. Immutable.
 */
public final class Style {
  static final Color BLUE = new Color(0x0072B2);
  static final Color ORANGE = new Color(0xE69F00);
  static final Color GREEN = new Color(0x009E73);
  static final Color RED = new Color(0xD55E00);
  static final Color PURPLE = new Color(0xCC79A7);
  static final Color SKY = new Color(0x56B4E9);
  static final Color INK = new Color(0x222222);
  static final Color GREY = new Color(0x8C8C8C);
  static final List<Color> PALETTE =
      List.of(BLUE, ORANGE, GREEN, RED, PURPLE, SKY, INK, new Color(0xF0E442));

  private enum Dash {
    SOLID,
    DASHED,
    DOTTED
  }

  private final Dash dash;
  private final Color color;
  private final double width;
  private final double opacity;

  private Style(Dash dash, Color color, double width, double opacity) {
    this.dash = dash;
    this.color = color;
    this.width = width;
    this.opacity = opacity;
  }

  /** An unbroken line. */
  public static Style solid() {
    return new Style(Dash.SOLID, null, 1.5, 1);
  }

  /** A dashed line. */
  public static Style dashed() {
    return new Style(Dash.DASHED, null, 1.5, 1);
  }

  /** A dotted line. */
  public static Style dotted() {
    return new Style(Dash.DOTTED, null, 2, 1);
  }

  /** The same in blue, colour 0. */
  public Style blue() {
    return in(BLUE);
  }

  /** The same in orange, colour 1. */
  public Style orange() {
    return in(ORANGE);
  }

  /** The same in green, colour 2. */
  public Style green() {
    return in(GREEN);
  }

  /** The same in vermilion, colour 3. */
  public Style red() {
    return in(RED);
  }

  /** The same in purple, colour 4. */
  public Style purple() {
    return in(PURPLE);
  }

  /** The same in sky blue, colour 5. */
  public Style sky() {
    return in(SKY);
  }

  /** The same in black, colour 6. */
  public Style black() {
    return in(INK);
  }

  /** The same in grey, for noise and guides. */
  public Style grey() {
    return in(GREY);
  }

  /** The same in the palette's colour of this number, from 0. The palette repeats after eight. */
  public Style color(int number) {
    return in(PALETTE.get(Math.floorMod(number, PALETTE.size())));
  }

  /** The same with another line width in pixels; 1.5 is usual. Points are four times as wide. */
  public Style width(double pixels) {
    return new Style(dash, color, Require.between("the width", pixels, 0.1, 50, "px"), opacity);
  }

  /** The same with an opacity from 0, invisible, to 1. */
  public Style opacity(double fraction) {
    return new Style(dash, color, width, Require.between("the opacity", fraction, 0, 1, ""));
  }

  @Override
  public String toString() {
    return "style: " + dash + ", " + width + " px";
  }

  Style in(Color newColor) {
    return new Style(dash, newColor, width, opacity);
  }

  /** The colour that was asked for, or null. */
  Color chosen() {
    return color;
  }

  Color ink() {
    return tint(1);
  }

  /** The colour with its opacity times {@code strength}. */
  Color tint(double strength) {
    int alpha = (int) Math.round(255 * opacity * strength);
    return new Color(((color == null ? INK : color).getRGB() & 0xFFFFFF) | (alpha << 24), true);
  }

  double pointSize() {
    return 4 * width;
  }

  BasicStroke stroke() {
    float w = (float) width;
    float unit = Math.max(w, 1.2f);
    float[] dashes =
        switch (dash) {
          case SOLID -> null;
          case DASHED -> new float[] {4 * unit, 2.5f * unit};
          case DOTTED -> new float[] {0.01f, 2.2f * unit};
        };
    int cap = dash == Dash.DASHED ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND;
    return new BasicStroke(w, cap, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
