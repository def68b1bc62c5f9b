package org.tdilab.display;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tdilab.analysis.Parameter;
import org.tdilab.analysis.Posterior;
import org.tdilab.display.PlotLayout.Margins;
import org.tdilab.waves.Merger;

/**
 * A corner plot of a merger's posteriors, as errors from the truth: each parameter alone on the
 * diagonal, and under it the regions that hold 68 % and 95 % of each pair. Immutable.
 */
public final class Corner extends Graphic {
  private static final List<String> LABELS =
      List.of("Δ chirp mass (%)", "Δ distance (%)", "Δ time (s)", "Δ phase (rad)");
  private static final int SIDE = LABELS.size();
  private static final Style TRUTH = Style.dashed().black().width(0.8);

  private record Entry(String name, List<double[]> errors, Style style) {}

  private final Merger truth;
  private final List<Entry> entries;

  private Corner(Merger truth, List<Entry> entries) {
    this.truth = truth;
    this.entries = entries;
  }

  /** Empty panels about the true merger. */
  public static Corner of(Merger truth) {
    return new Corner(truth, List.of());
  }

  /** Adds a posterior, with its name in the legend and a style. */
  public Corner add(String name, Posterior posterior, Style style) {
    double[][] errors = new double[SIDE][];
    for (Parameter parameter : Parameter.values()) {
      double best = parameter.of(posterior.best());
      double error = posterior.error(parameter, truth);
      boolean relative = parameter == Parameter.CHIRP_MASS || parameter == Parameter.DISTANCE;
      double scale = relative ? 100 / parameter.of(truth) : 1;
      errors[parameter.ordinal()] =
          Arrays.stream(posterior.samples(parameter))
              .map(sample -> scale * (sample - best + error))
              .toArray();
    }
    Entry entry = new Entry(name, List.of(errors), style);
    return new Corner(truth, Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  @Override
  public String toString() {
    return "Corner plot: " + String.join("; ", entries.stream().map(Entry::name).toList());
  }

  @Override
  int width() {
    return 800;
  }

  @Override
  int height() {
    return 760;
  }

  @Override
  void paint(Canvas canvas, Rectangle2D box) {
    double[][] ranges = IntStream.range(0, SIDE).mapToObj(this::range).toArray(double[][]::new);
    double left = 64;
    double under = 50;
    double gap = 5;
    double across = (box.getWidth() - left - 10) / SIDE;
    double down = (box.getHeight() - under - 4) / SIDE;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column <= row; column++) {
        double before = column == 0 ? left : gap;
        double after = row == SIDE - 1 ? under : gap;
        Rectangle2D cell =
            new Rectangle2D.Double(
                box.getX() + left + column * across - before,
                box.getY() + 4 + row * down,
                before + across - gap,
                down - gap + after);
        new PlotLayout(panel(row, column, ranges))
            .paint(canvas, cell, new Margins(before, gap, gap, after), "", Legend.NONE);
      }
    }
    Plot keys = Plot.of();
    for (Entry entry : entries) {
      keys = keys.line(entry.name, new double[] {0}, new double[] {0}, entry.style);
    }
    List<Legend.Entry> lines = new PlotLayout(keys.vline("truth", 0, TRUTH)).legend.entries();
    for (int i = 0; i < lines.size(); i++) {
      double room = 2 * across;
      double width = 29 + lines.get(i).label(room).width();
      new Legend(List.of(lines.get(i)))
          .paint(canvas, box.getMaxX() - room + width / 2, box.getY() + 20 + 22 * i, room);
    }
  }

  private Plot panel(int row, int column, double[][] ranges) {
    double[] x = ranges[column];
    double[] y = ranges[row];
    Plot plot = Plot.of().xRange(x[0], x[1]).vline("", 0, TRUTH);
    plot = plot.xTicks(ticks(x), labels(x, row == SIDE - 1));
    plot = row == SIDE - 1 ? plot.xLabel(LABELS.get(column)) : plot;
    for (Entry entry : entries) {
      plot =
          row == column
              ? marginal(plot, entry.errors.get(column), entry.style)
              : plot.posterior("", entry.errors.get(column), entry.errors.get(row), entry.style);
    }
    if (row == column) {
      return plot.yRange(0, 1.08).yTicks(new double[] {0}, "");
    }
    plot = plot.hline("", 0, TRUTH).yRange(y[0], y[1]).yTicks(ticks(y), labels(y, column == 0));
    return column == 0 ? plot.yLabel(LABELS.get(row)) : plot;
  }

  /** Adds a Gaussian kernel estimate of the density, with its peak at 1. */
  private static Plot marginal(Plot plot, double[] samples, Style style) {
    double[] bulk = bulk(samples);
    double width = (bulk[1] - bulk[0]) / 28;
    double[] x = new double[121];
    Arrays.setAll(x, i -> bulk[0] + (i - 32) * width / 2);
    double[] density = new double[x.length];
    for (double sample : samples) {
      double place = 2 * (sample - x[0]) / width;
      for (int i = (int) Math.max(0, place - 8); i < Math.min(x.length, place + 8); i++) {
        density[i] += Math.exp(-(i - place) * (i - place) / 8);
      }
    }
    double peak = Arrays.stream(density).max().orElseThrow();
    return plot.line("", x, Arrays.stream(density).map(d -> d / peak).toArray(), style);
  }

  /** A range that holds the truth and the bulk of every posterior. */
  private double[] range(int parameter) {
    DoubleSummaryStatistics ends =
        entries.stream()
            .flatMapToDouble(entry -> Arrays.stream(bulk(entry.errors.get(parameter))))
            .summaryStatistics();
    double low = Math.min(0, ends.getMin());
    double high = Math.max(0, ends.getMax());
    double margin = entries.isEmpty() ? 1 : 0.06 * (high - low);
    return new double[] {low - margin, high + margin};
  }

  /** The ends of the central 99.8 %. */
  private static double[] bulk(double[] samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    int tail = sorted.length / 1000;
    return new double[] {sorted[tail], sorted[sorted.length - 1 - tail]};
  }

  /** Two to five round values, clear of the range's ends so that neighbours' labels do not meet. */
  private static double[] ticks(double[] range) {
    double span = range[1] - range[0];
    double decade = Math.pow(10, Math.floor(Math.log10(span / 5.5)));
    double least = span / 5.5 / decade;
    double step = decade * (least <= 2 ? 2 : least <= 5 ? 5 : 10);
    return IntStream.rangeClosed(-6, 6)
        .mapToDouble(i -> i * step)
        .filter(tick -> tick > range[0] + 0.04 * span && tick < range[1] - 0.04 * span)
        .toArray();
  }

  private static String[] labels(double[] range, boolean shown) {
    double[] ticks = ticks(range);
    List<String> labels = new ArrayList<>(Collections.nCopies(ticks.length, ""));
    for (int i = 0; shown && i < ticks.length; i++) {
      BigDecimal round = new BigDecimal(ticks[i], new MathContext(3)).stripTrailingZeros();
      labels.set(i, round.toPlainString().replace('-', '−'));
    }
    return labels.toArray(String[]::new);
  }
}
