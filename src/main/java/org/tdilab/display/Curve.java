package org.tdilab.display;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * A line or a set of points, drawn by XChart. It is handed pixels on linear axes, because its
 * logarithmic axes refuse zeros and infinities and its linear ones fail on tiny ranges.
 */
final class Curve extends Layer {
  private static final int COLUMNS = 60;
  private static final Color CLEAR = new Color(0, true);

  private final double[] x;
  private final double[] y;

  Curve(String name, double[] x, double[] y, Style style, Key key) {
    super(name, style, key);
    requireSameLength("x and y of \"" + name + "\"", x.length, y.length);
    this.x = x.clone();
    this.y = y.clone();
  }

  static void requireSameLength(String what, int first, int second) {
    if (first != second) {
      throw new IllegalArgumentException(
          what + " have " + first + " and " + second + " values, but must have equally many");
    }
  }

  @Override
  void spanX(Extent extent) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : x) {
      if (Double.isFinite(value) && (value > 0 || !extent.axis.log())) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    for (double end : new double[] {low, high}) {
      if (key == Key.LINE) {
        extent.touch(end);
      } else {
        extent.include(end);
      }
    }
  }

  @Override
  void spanY(Axis across, Extent extent) {
    Axes columns = new Axes(across, across, across, new Rectangle2D.Double(0, 0, COLUMNS, 1));
    double[] tops = new double[COLUMNS];
    Arrays.fill(tops, Double.NEGATIVE_INFINITY);
    double low = Double.POSITIVE_INFINITY;
    double before = Double.NaN;
    for (int i = 0; i < x.length; i++) {
      double column = columns.px(x[i]);
      if (column > -1e-6 && column < COLUMNS + 1e-6) {
        if (Double.isFinite(y[i]) && (y[i] > 0 || !extent.axis.log())) {
          int bin = Math.min(COLUMNS - 1, (int) column);
          tops[bin] = Math.max(tops[bin], y[i]);
          low = Math.min(low, y[i]);
        }
      }
      for (int edge = 0; key == Key.LINE && edge <= COLUMNS; edge += COLUMNS) {
        if ((before - edge) * (column - edge) < 0) {
          double start = extent.axis.even(y[i - 1]);
          double part = (edge - before) / (column - before);
          double atEdge = extent.axis.value(start + part * (extent.axis.even(y[i]) - start));
          if (Double.isFinite(atEdge)) {
            int bin = Math.min(COLUMNS - 1, edge);
            tops[bin] = Math.max(tops[bin], atEdge);
            low = Math.min(low, atEdge);
          }
        }
      }
      before = column;
    }
    var envelope = Arrays.stream(tops).filter(Double::isFinite).summaryStatistics();
    // The narrow nulls of a transfer function would otherwise take up most of a logarithmic axis.
    boolean nulls = extent.axis.log() && key == Key.LINE && low < envelope.getMin() / 100;
    extent.include(nulls ? envelope.getMin() / 10 : low);
    extent.include(envelope.getMax());
  }

  @Override
  void paint(Canvas canvas, Axes axes, Style look) {
    double[][] pixels = key == Key.LINE ? Thinning.line(x, y, axes) : Thinning.points(x, y, axes);
    if (pixels[0].length == 0) {
      return;
    }
    Rectangle2D box = axes.box;
    XYChart chart = bareChart(box);
    XYSeries series =
        chart.addSeries("data", pixels[0], Arrays.stream(pixels[1]).map(v -> -v).toArray());
    if (key == Key.LINE) {
      series.setMarker(SeriesMarkers.NONE).setLineColor(look.ink()).setLineStyle(look.stroke());
      series.setLineWidth(look.stroke().getLineWidth());
    } else {
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(look.ink());
      chart.getStyler().setMarkerSize((int) Math.max(1, Math.round(look.pointSize())));
    }
    ChartRecorder.paint(chart, canvas, box.getX(), box.getY(), chart.getWidth(), chart.getHeight());
  }

  /** A transparent chart that is all plot area, with x and −y in the canvas's pixels. */
  private static XYChart bareChart(Rectangle2D box) {
    XYChart chart = new XYChart((int) box.getWidth(), (int) box.getHeight());
    XYStyler styler = chart.getStyler();
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setChartPadding(0);
    styler.setLegendVisible(false).setChartTitleVisible(false).setPlotBorderVisible(false);
    styler.setPlotContentSize(1);
    styler.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    styler.setXAxisMin(box.getMinX()).setXAxisMax(box.getMaxX());
    styler.setYAxisMin(-box.getMaxY()).setYAxisMax(-box.getMinY());
    return chart;
  }
}
