package org.tdilab.display;

import java.awt.geom.Rectangle2D;

/** One thing drawn on a plot. */
abstract class Layer {
  /** What stands for a layer in the legend. */
  enum Key {
    LINE,
    POINT,
    RING,
    AREA
  }

  final String name;
  final Style style;
  final Key key;

  Layer(String name, Style style, Key key) {
    if (name == null || style == null) {
      throw new IllegalArgumentException("a name or style is null; use \"\" or Style.solid()");
    }
    this.name = name;
    this.style = style;
    this.key = key;
  }

  /** Says what the x axis should show. */
  void spanX(Extent x) {}

  /** Says what the y axis should show, given the settled x axis. */
  void spanY(Axis x, Extent y) {}

  /** Draws the layer in its style with the colour filled in. */
  abstract void paint(Canvas canvas, Axes axes, Style look);

  static Rectangle2D between(double x1, double y1, double x2, double y2) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x1, y1, x2, y2);
    return box;
  }
}
