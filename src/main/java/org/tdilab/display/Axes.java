package org.tdilab.display;

import java.awt.geom.Rectangle2D;

/** Settled axes on a box of the canvas. Pixels are NaN for values that have no place. */
final class Axes {
  final Axis x;
  final Axis y;
  final Axis color;
  final Rectangle2D box;
  private final double left;
  private final double right;
  private final double bottom;
  private final double top;

  Axes(Axis x, Axis y, Axis color, Rectangle2D box) {
    this.x = x;
    this.y = y;
    this.color = color;
    this.box = box;
    left = x.even(x.low());
    right = x.even(x.high());
    bottom = y.even(y.low());
    top = y.even(y.high());
  }

  double px(double value) {
    return box.getX() + (x.even(value) - left) / (right - left) * box.getWidth();
  }

  double py(double value) {
    return box.getMaxY() - (y.even(value) - bottom) / (top - bottom) * box.getHeight();
  }

  /** As {@link #px}, but for the edge of an area: what has no place goes just outside the box. */
  double edgeX(double value) {
    return near(px(value), value > 0, box.getMinX() - 9, box.getMaxX() + 9);
  }

  /** As {@link #edgeX}, for a height. */
  double edgeY(double value) {
    return near(py(value), value <= 0, box.getMinY() - 1e4, box.getMaxY() + 1e4);
  }

  private static double near(double pixel, boolean beyondEnd, double start, double end) {
    return Double.isNaN(pixel) ? (beyondEnd ? end : start) : Math.max(start, Math.min(end, pixel));
  }
}
