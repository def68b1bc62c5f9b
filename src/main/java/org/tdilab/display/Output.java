package org.tdilab.display;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.knowm.xchart.internal.chartpart.IChart;
import org.tdilab.analysis.Report;
import org.tdilab.signal.FourierSeries;
import org.tdilab.signal.Spectrum;
import org.tdilab.signal.TimeSeries;
import org.tdilab.tdi.Combination;
import org.tdilab.tdi.Operator;
import tech.tablesaw.api.Table;

/** What a notebook receives for a value: its forms by MIME type, and Jupyter's metadata on them. */
record Output(Map<String, String> data, Map<String, Object> metadata) {
  /** The types that {@link #of} gives more than their {@code toString()}. */
  static final List<Class<?>> TYPES =
      List.of(
          Output.class,
          Graphic.class,
          IChart.class,
          Table.class,
          Tables.class,
          Report.class,
          Slider.class,
          TimeSeries.class,
          Spectrum.class,
          Combination.class,
          Operator.class,
          FourierSeries.class,
          double[].class);

  private static final AtomicInteger FIGURES = new AtomicInteger();

  static Output of(Object value) {
    if (value instanceof Output output) {
      return output;
    }
    if (value instanceof Report report) {
      return of(report.table());
    }
    if (value instanceof Slider slider) {
      export(slider);
      return rich(text(value), "text/html", slider.html());
    }
    if (value instanceof Animation animation) {
      export(animation);
      // As an image, which JupyterLab plays even in a notebook that is not trusted.
      String svg =
          Base64.getEncoder().encodeToString(animation.svg().getBytes(StandardCharsets.UTF_8));
      String image =
          "<img alt=\"" + Markup.escape(text(value)) + "\" src=\"data:image/svg+xml;base64,";
      return rich(text(value), "text/html", image + svg + "\" style=\"max-width:100%\">");
    }
    Graphic graphic = graphic(value);
    if (graphic != null) {
      Canvas canvas = graphic.draw();
      byte[] png = Png.of(canvas);
      export(graphic, canvas, png);
      return new Output(
          Map.of("text/plain", text(value), "image/png", Base64.getEncoder().encodeToString(png)),
          Map.of("image/png", Map.of("width", canvas.width)));
    }
    if (value instanceof Combination combination) {
      return rich(text(value), "text/latex", Formula.of(combination.name(), combination.latex()));
    }
    if (value instanceof Operator operator) {
      return rich(text(value), "text/latex", Formula.of("", operator.latex()));
    }
    if (value instanceof Table || value instanceof Tables) {
      TableView view = value instanceof Table table ? TableView.of(table) : ((Tables) value).view();
      return rich(view.text(), "text/html", view.html());
    }
    return new Output(Map.of("text/plain", text(value)), Map.of());
  }

  static Output rich(String text, String mimeType, String content) {
    return new Output(Map.of("text/plain", text, mimeType, content), Map.of());
  }

  /** The value as plain text, as a terminal shows it. */
  static String text(Object value) {
    if (value instanceof Output output) {
      return output.data.get("text/plain");
    } else if (value instanceof Table table) {
      return TableView.of(table).text();
    } else if (value instanceof IChart chart) {
      return new Chart(chart).toString();
    } else if (value instanceof double[] numbers) {
      String end = numbers.length > 20 ? ", … " + numbers.length + " values]" : "]";
      return Arrays.stream(numbers)
          .limit(20)
          .mapToObj(number -> Numbers.text(number, 6))
          .collect(Collectors.joining(", ", "[", end));
    }
    return String.valueOf(value);
  }

  /** The picture that stands for a value, or null. */
  private static Graphic graphic(Object value) {
    if (value instanceof Slider slider) {
      return slider.still();
    }
    if (value instanceof TimeSeries series) {
      return Plot.series(series).size(680, 320);
    } else if (value instanceof Spectrum spectrum) {
      return (spectrum.min() >= 0 && spectrum.max() > 0 ? Plot.logLog() : Plot.of().logX())
          .line(spectrum);
    } else if (value instanceof FourierSeries transform) {
      Spectrum magnitude = transform.magnitude();
      String unit = magnitude.unit().isEmpty() ? "" : " (" + magnitude.unit() + ")";
      return Plot.logLog(magnitude).yLabel("Fourier amplitude" + unit);
    } else if (value instanceof IChart chart) {
      return new Chart(chart);
    }
    return value instanceof Graphic graphic ? graphic : null;
  }

  /** The folder into which shown figures are also written, or null. */
  private static Path figureFolder() {
    String folder = System.getProperty("tdilab.figures", System.getenv("TDILAB_FIGURES"));
    return folder == null || folder.isBlank() ? null : Path.of(folder);
  }

  /** Writes a value's picture, if it has one, into the folder for figures, if there is one. */
  static void export(Object value) {
    Graphic graphic = figureFolder() == null ? null : graphic(value);
    if (graphic != null) {
      Canvas canvas = graphic.draw();
      export(graphic, canvas, Png.of(canvas));
    }
  }

  private static void export(Graphic graphic, Canvas canvas, byte[] png) {
    Path folder = figureFolder();
    if (folder != null) {
      try {
        Files.createDirectories(folder);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot make the folder for figures, " + folder, e);
      }
      String name = String.format(Locale.ROOT, "figure-%02d", FIGURES.incrementAndGet());
      Graphic.write(folder.resolve(name + ".png"), png);
      Graphic.write(
          folder.resolve(name + ".svg"), graphic.svg(canvas).getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A chart that the user built with XChart itself. */
  private static final class Chart extends Graphic {
    private final IChart chart;

    Chart(IChart chart) {
      this.chart = chart;
    }

    @Override
    int width() {
      return chart.getWidth();
    }

    @Override
    int height() {
      return chart.getHeight();
    }

    @Override
    void paint(Canvas canvas, Rectangle2D box) {
      ChartRecorder.paint(chart, canvas, box.getX(), box.getY(), width(), height());
    }

    @Override
    public String toString() {
      String title = chart.getTitle();
      return title == null || title.isEmpty() ? "Chart" : "Chart: " + title;
    }
  }
}
