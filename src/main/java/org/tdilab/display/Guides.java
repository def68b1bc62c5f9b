package org.tdilab.display;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.tdilab.signal.Require;

/** The layers that annotate a plot: rules, shaded spans and text. */
final class Guides {
  private Guides() {}

  static Layer horizontal(double y, String name, Style style) {
    Require.finite("the line's y", y, "");
    return new Layer(name, style, Layer.Key.LINE) {
      @Override
      void spanY(Axis across, Extent extent) {
        extent.include(y);
      }

      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        canvas.line(axes.box.getMinX(), axes.edgeY(y), axes.box.getMaxX(), axes.edgeY(y), look);
      }
    };
  }

  static Layer vertical(double x, String name, Style style) {
    Require.finite("the line's x", x, "");
    return new Layer(name, style, Layer.Key.LINE) {
      @Override
      void spanX(Extent extent) {
        extent.include(x);
      }

      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        canvas.line(axes.edgeX(x), axes.box.getMaxY(), axes.edgeX(x), axes.box.getMinY(), look);
      }
    };
  }

  static Layer span(double from, double to, String name, Style style) {
    Require.between("the shade's end", to, from, Double.POSITIVE_INFINITY, "");
    return new Layer(name, style, Layer.Key.AREA) {
      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        double left = axes.edgeX(from);
        double right = Math.max(axes.edgeX(to), left + 1);
        canvas.fill(between(left, axes.box.getMinY(), right, axes.box.getMaxY()), look.tint(0.2));
      }
    };
  }

  static Layer text(double x, double y, String text, Style style) {
    Require.finite("the text's x", x, "");
    Require.finite("the text's y", y, "");
    return new Layer("", style.chosen() == null ? style.black() : style, Layer.Key.LINE) {
      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        Rectangle2D box = axes.box;
        double px = axes.px(x);
        double py = axes.py(y);
        if (!box.intersects(px - 1, py - 1, 2, 2)) {
          return;
        }
        List<Label> lines = Label.wrapped(text, Label.SMALL, box.getWidth() - 12);
        double width = lines.stream().mapToDouble(Label::width).max().orElse(0);
        double height = 16.0 * lines.size();
        double left = Math.min(px + 4, box.getMaxX() - width - 6);
        double top = Math.max(py - 2 - height, box.getMinY() + 4);
        for (int i = 0; i < lines.size(); i++) {
          double middle = top + 8 + 16 * i;
          Rectangle2D back =
              between(left - 1, middle - 7, left + lines.get(i).width() + 1, middle + 7);
          canvas.fill(back, new Color(255, 255, 255, 170));
          canvas.text(lines.get(i), left, middle, Canvas.LEFT, look.ink());
        }
      }
    };
  }
}
