package org.tdilab.display;

import java.awt.geom.Path2D;
import java.util.Arrays;
import org.tdilab.signal.Require;

/** The layers that have a height: bands, error bars, bars and histograms. */
final class Areas {
  private Areas() {}

  /** What lies between two curves, as a filled band or, with the key of a point, as error bars. */
  static Layer range(
      String name, double[] xs, double[] lows, double[] highs, Style style, Layer.Key key) {
    Curve lower = new Curve(name, xs, lows, style, key == Layer.Key.AREA ? Layer.Key.LINE : key);
    Curve upper = new Curve(name, xs, highs, style, lower.key);
    double[] x = xs.clone();
    double[] low = lows.clone();
    double[] high = highs.clone();
    return new Layer(name, style, key) {
      @Override
      void spanX(Extent extent) {
        lower.spanX(extent);
      }

      @Override
      void spanY(Axis across, Extent extent) {
        lower.spanY(across, extent);
        upper.spanY(across, extent);
      }

      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        Path2D path = new Path2D.Double();
        for (int first = 0, end; first < x.length; first = end + 1) {
          end = first;
          while (end < x.length && !Double.isNaN(axes.px(x[end]) + low[end] + high[end])) {
            end++;
          }
          for (int i = first; i < end; i++) {
            if (key == Key.POINT || i == first) {
              path.moveTo(axes.edgeX(x[i]), axes.edgeY(low[i]));
            }
            path.lineTo(axes.edgeX(x[i]), axes.edgeY(high[i]));
            if (key == Key.POINT) {
              double middle = axes.edgeY((low[i] + high[i]) / 2);
              canvas.dot(axes.edgeX(x[i]), middle, look.pointSize(), look.ink());
            }
          }
          for (int i = end - 1; key == Key.AREA && i >= first; i--) {
            path.lineTo(axes.edgeX(x[i]), axes.edgeY(low[i]));
          }
        }
        if (key == Key.AREA) {
          canvas.fill(path, look.tint(0.25));
        } else {
          canvas.stroke(path, look);
        }
      }
    };
  }

  /** Counts in equal bins, which are equal in the logarithm on a logarithmic axis. */
  static Layer histogram(String name, double[] values, int bins, Style style) {
    Require.between("the number of bins", bins, 1, 10_000, "");
    double[] samples = values.clone();
    return new Layer(name, style, Layer.Key.AREA) {
      @Override
      void spanX(Extent extent) {
        Arrays.stream(samples).forEach(extent::include);
      }

      @Override
      void spanY(Axis across, Extent extent) {
        fromZero(binned(samples, bins, across)[1], extent);
      }

      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        double[][] binned = binned(samples, bins, axes.x);
        Path2D path = new Path2D.Double();
        path.moveTo(axes.edgeX(binned[0][0]), axes.edgeY(0));
        for (int i = 0; i < bins; i++) {
          path.lineTo(axes.edgeX(binned[0][i]), axes.edgeY(binned[1][i]));
          path.lineTo(axes.edgeX(binned[0][i + 1]), axes.edgeY(binned[1][i]));
        }
        path.lineTo(axes.edgeX(binned[0][bins]), axes.edgeY(0));
        canvas.fill(path, look.tint(0.25));
        canvas.stroke(path, look);
      }
    };
  }

  /** Bars at x = 0, 1, 2 and so on. */
  static Layer bars(double[] values) {
    double[] heights = values.clone();
    return new Layer("", Style.solid(), Layer.Key.AREA) {
      @Override
      void spanX(Extent extent) {
        extent.touch(-0.6);
        extent.touch(heights.length - 0.4);
      }

      @Override
      void spanY(Axis across, Extent extent) {
        fromZero(heights, extent);
      }

      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        for (int i = 0; i < heights.length; i++) {
          if (!Double.isNaN(heights[i])) {
            double top = axes.edgeY(heights[i]);
            canvas.fill(
                between(axes.edgeX(i - 0.32), axes.edgeY(0), axes.edgeX(i + 0.32), top),
                look.ink());
          }
        }
      }
    };
  }

  /** The bins' edges and their counts. */
  static double[][] binned(double[] samples, int bins, Axis axis) {
    Extent extent = new Extent(Axis.AUTOMATIC.logarithmic(axis.log()));
    Arrays.stream(samples).forEach(extent::touch);
    Axis range = extent.settled();
    double from = axis.even(range.low());
    double width = (axis.even(range.high()) - from) / bins;
    double[] counts = new double[bins];
    for (double sample : samples) {
      if (!Double.isNaN(axis.even(sample))) {
        counts[Math.min(bins - 1, (int) ((axis.even(sample) - from) / width))]++;
      }
    }
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, i -> axis.value(from + i * width));
    return new double[][] {edges, counts};
  }

  private static void fromZero(double[] heights, Extent extent) {
    extent.touch(0);
    for (double height : heights) {
      if (height != 0) {
        extent.include(height);
        extent.touch(height / 3);
      }
    }
  }
}
