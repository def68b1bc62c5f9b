package org.tdilab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tdilab.signal.Spectrum;
import org.tdilab.signal.TimeSeries;

class PlotTest {
  private static final double[] X = {1, 2, 3};
  private static final Rectangle2D PAGE = new Rectangle2D.Double(0, 0, 680, 400);

  @Test
  void xchartPutsDataWhereTheAxesSay() {
    Plot plot = Plot.logLog().xRange(1, 1e4).yRange(1e-24, 1e-20);
    plot = plot.line("", new double[] {10, 100, 1000}, new double[] {1e-23, 1e-21, 1e-22});
    plot = plot.points("", new double[] {100}, new double[] {1e-22});
    Canvas canvas = new Canvas(680, 400);
    Rectangle2D frame = new PlotLayout(plot).paint(canvas, PAGE).box;
    Rectangle2D line = only(canvas, Style.BLUE).shape().getBounds2D();
    assertThat(line.getX()).isCloseTo(frame.getX() + frame.getWidth() / 4, within(0.01));
    assertThat(line.getY()).isCloseTo(frame.getY() + frame.getHeight() / 4, within(0.01));
    assertThat(line.getWidth()).isCloseTo(frame.getWidth() / 2, within(0.01));
    assertThat(line.getHeight()).isCloseTo(frame.getHeight() / 2, within(0.01));
    Rectangle2D point = only(canvas, Style.ORANGE).shape().getBounds2D();
    assertThat(point.getCenterX()).isCloseTo(frame.getCenterX(), within(0.01));
    assertThat(point.getCenterY()).isCloseTo(frame.getCenterY(), within(0.01));
  }

  @Test
  void aFloorIsNamedAndLeavesTheFirstColourToTheData() {
    Plot plot = Plot.logLog().floor(Spectrum.of(X, X)).line(Spectrum.of(X, X).named("data"));
    assertThat(plot).hasToString("Plot: floor, data");
    assertThat(plot.svg()).containsIgnoringCase("#0072b2").doesNotContainIgnoringCase("#e69f00");
  }

  @Test
  void thinningKeepsASingleSpikeAndAGap() {
    double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
    double[] y = new Random(1).doubles(x.length).toArray();
    y[123_457] = 10;
    y[700_001] = Double.NaN;
    Axis across = Axis.AUTOMATIC.between(0, 1e6);
    double[][] kept = Thinning.line(x, y, new Axes(across, across.between(0, 10), across, PAGE));
    assertThat(kept[0].length).isLessThan(8 * 700);
    assertThat(Arrays.stream(kept[1]).filter(Double::isFinite).min().orElseThrow())
        .isCloseTo(0, within(1e-9));
    assertThat(Arrays.stream(kept[1]).filter(Double::isNaN).count()).isEqualTo(2);
  }

  @Test
  void theAutomaticRangeFitsWhatIsInViewAndIgnoresNulls() {
    double[] f = IntStream.rangeClosed(1, 3000).mapToDouble(i -> i / 1e4).toArray();
    Plot plot =
        Plot.logLog().line("", f, v -> v > 0.2 ? 1e9 : Math.abs(Math.sin(30 * Math.PI * v)));
    Axis y = new PlotLayout(plot.xRange(1e-4, 0.1)).y;
    assertThat(y.low()).isBetween(1e-4, 9e-3);
    assertThat(y.high()).isBetween(1.0, 2.0);
  }

  @Provide
  Arbitrary<double[]> awkward() {
    return Arbitraries.of(
            0.0,
            -1.0,
            1.0,
            1 + 1e-12,
            1e-42,
            3e-42,
            2e9,
            1e300,
            -1e300,
            1e-310,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY)
        .array(double[].class)
        .ofSize(3);
  }

  @Property(seed = "1", tries = 300)
  void anyDataGiveLabelledAxesAndFiniteMarks(
      @ForAll("awkward") double[] x, @ForAll("awkward") double[] y, @ForAll boolean log) {
    Plot plot = (log ? Plot.logLog() : Plot.of()).line("a", x, y, Style.dashed()).points("b", x, y);
    plot = plot.band("c", x, x, y).note("note");
    PlotLayout layout = new PlotLayout(plot);
    assertThat(Ticks.of(layout.y, 8).labelled().size()).isBetween(2, 12);
    assertThat(plot.svg()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void unitsAndACommonFactorLabelTheAxes() {
    var series = TimeSeries.of(7_776_000, 1, new double[] {1e-21, 2e-21, 4e-21}).withUnit("m/s²");
    assertThat(texts(Plot.series(series)))
        .contains("Acceleration (10^{-21} m/s²)", "Time − 7776000 (s)", "4.0");
  }

  @Test
  void logarithmicAxesHavePowersOfTenAndAreLabelledWithinADecade() {
    Axis log = Axis.AUTOMATIC.logarithmic(true);
    Ticks wide = Ticks.of(log.between(1e-21, 1e-19), 8);
    assertThat(wide.labelled())
        .extracting(Axis.Tick::text)
        .containsExactly("10^{-21}", "10^{-20}", "10^{-19}");
    assertThat(wide.all()).hasSize(19);
    assertThat(Ticks.of(log.between(1.5e-4, 9e-4), 8).labelled())
        .extracting(Axis.Tick::text)
        .containsExactly("2×10^{-4}", "5×10^{-4}");
  }

  @Test
  void aLongLegendStaysAboveTheFrameAndOnThePage() {
    Plot plot = Plot.of();
    for (int i = 0; i < 9; i++) {
      plot = plot.line("a rather long name " + i, X, X);
    }
    Canvas canvas = new Canvas(680, 400);
    Rectangle2D frame = new PlotLayout(plot).paint(canvas, PAGE).box;
    Rectangle2D above = new Rectangle2D.Double(0, 0, 680, frame.getY());
    assertThat(canvas.marks)
        .filteredOn(mark -> mark.text() != null && mark.text().startsWith("a rather"))
        .hasSize(9)
        .allMatch(mark -> above.contains(mark.shape().getBounds2D()));
  }

  @Test
  void panelsAreLetteredAndShareOneLegend() {
    Plot plot = Plot.of().line("noise", X, X);
    assertThat(texts(Figure.row(plot, plot, plot).note("Simulation")))
        .containsOnlyOnce("(a)", "(b)", "(c)", "noise", "Simulation");
  }

  @Test
  void aHeatMapHasItsFirstRowAtTheLowestY() {
    Plot plot =
        Plot.heatMap(new double[] {0, 1}, new double[] {0, 1}, new double[][] {{0, 1}, {2, 4}});
    Canvas canvas = new Canvas(680, 400);
    Axes axes = new PlotLayout(plot).paint(canvas, PAGE);
    var image = Png.raster(canvas);
    assertThat(image.getRGB((int) (2 * axes.px(0)), (int) (2 * axes.py(0)))).isEqualTo(0xFF440154);
    assertThat(image.getRGB((int) (2 * axes.px(0)), (int) (2 * axes.py(1)))).isEqualTo(0xFF21918C);
  }

  @Test
  void aGaussiansRegionHasTheRadiusOfTheClosedFormula() {
    double radius = Math.sqrt(-2 * Math.log(1 - 0.68));
    double[] nodes = IntStream.rangeClosed(-100, 100).mapToDouble(i -> i / 20.0).toArray();
    Grid exact =
        new Grid(nodes, nodes, Grid.sample(nodes, nodes, (x, y) -> Math.exp(-(x * x + y * y) / 2)));
    Random random = new Random(1);
    double[] xs = IntStream.range(0, 10_000).mapToDouble(i -> random.nextGaussian()).toArray();
    double[] ys = Arrays.stream(xs).map(x -> 2 * x + random.nextGaussian()).toArray();
    Axis axis = Axis.AUTOMATIC.between(-10, 10);
    Axes axes = new Axes(axis, axis, axis, new Rectangle2D.Double(0, 0, 20, 20));
    assertThat(exact.contour(exact.levelHolding(0.68), true, axes).getBounds2D().getWidth() / 2)
        .isCloseTo(radius, within(0.01));
    Grid sampled = Contours.density(xs, ys);
    var region = sampled.contour(sampled.levelHolding(0.68), true, axes);
    long inside =
        IntStream.range(0, xs.length)
            .filter(i -> region.contains(axes.px(xs[i]), axes.py(ys[i])))
            .count();
    assertThat(inside / 1e4).isCloseTo(0.68, within(0.015));
  }

  @Test
  void histogramsCountEverySampleInBinsEvenOnTheAxis() {
    double[] samples = {1, 2, 30, 40, 50, 100, Double.NaN};
    assertThat(Areas.binned(samples, 2, Axis.AUTOMATIC)[1]).containsExactly(5, 1);
    assertThat(Areas.binned(samples, 2, Axis.AUTOMATIC.logarithmic(true))[1]).containsExactly(2, 4);
  }

  @Test
  void filesAreValidAndTextStaysText(@TempDir Path folder) throws Exception {
    Plot plot = Plot.of().line("<a> & \"b\"\u0000", X, X).title("</title>").size(300, 200);
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(plot.save(folder.resolve("a.SVG")).toFile());
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo("Plot: </title>");
    assertThat(svg.getElementsByTagName("image").getLength()).isZero();
    var png =
        ImageIO.read(
            new ByteArrayInputStream(Files.readAllBytes(plot.save(folder.resolve("a.png")))));
    assertThat(png.getWidth()).isEqualTo(600);
    assertThat(png.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.SVG", "a.png");
  }

  @Test
  void aPlotIsUnchangedByLaterCallsOrByItsArrays() {
    double[] y = X.clone();
    Plot plot = Plot.of().line("a", X, y);
    String before = plot.svg();
    y[0] = 9;
    assertThat(plot.logY().title("b").line("c", X, y).svg()).isNotEqualTo(before);
    assertThat(plot.svg()).isEqualTo(before);
  }

  @Test
  void badArgumentsAreNamed(@TempDir Path folder) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of().line("a", X, new double[2]))
        .withMessageContaining("3 and 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of().xRange(2, 1))
        .withMessageContaining("2 to 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of().yRange(0, 1).logY())
        .withMessageContaining("logarithmic axis is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of().save(folder.resolve("a.pdf")))
        .withMessageContaining(".png or .svg");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of().save(folder.resolve("no/a.png")))
        .withMessageContaining("folder that exists");
    assertThat(folder).isEmptyDirectory();
  }

  static List<String> texts(Graphic graphic) {
    return graphic.draw().marks.stream().map(Canvas.Mark::text).filter(Objects::nonNull).toList();
  }

  private static Canvas.Mark only(Canvas canvas, Color color) {
    var marks = canvas.marks.stream().filter(mark -> mark.color().equals(color)).toList();
    assertThat(marks).hasSize(1);
    return marks.get(0);
  }
}
