package org.tdilab.display;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.tdilab.display.Axis.Tick;

/** A plot with its ranges and colours settled, which lays itself out in a box and draws itself. */
final class PlotLayout {
  private static final Style FRAME = Style.solid().black().width(1);
  private static final Style GRID = Style.solid().in(new Color(0xEBEBEB)).width(1);
  private static final double TITLE = 14.5;
  private static final double LINE = 19;

  /** The room around the frame, in pixels. */
  record Margins(double left, double top, double right, double bottom) {
    static final Margins NONE = new Margins(0, 0, 0, 0);
  }

  final Axis x;
  final Axis y;
  final Legend legend;
  private final Plot plot;
  final Axis color;
  final HeatMap heat;
  private final List<Style> looks;

  PlotLayout(Plot plot) {
    this.plot = plot;
    heat = !plot.layers.isEmpty() && plot.layers.get(0) instanceof HeatMap map ? map : null;
    Extent across = new Extent(plot.x);
    plot.layers.forEach(layer -> layer.spanX(across));
    x = across.settled();
    Extent up = new Extent(plot.y);
    plot.layers.forEach(layer -> layer.spanY(x, up));
    y =
        plot.note.isEmpty() || plot.y.isFixed() || heat != null
            ? up.settled()
            : withHeadroom(up.settled());
    Extent depth = new Extent(plot.color);
    if (heat != null) {
      heat.spanColor(depth);
    }
    color = depth.settled();

    looks = looks(plot);
    legend = legend(plot);
  }

  static Legend legend(Plot plot) {
    List<Style> looks = looks(plot);
    List<Legend.Entry> entries = new ArrayList<>();
    for (int i = 0; plot.legend && i < looks.size(); i++) {
      Layer layer = plot.layers.get(i);
      if (!layer.name.isEmpty()) {
        entries.add(Legend.Entry.of(layer.name, layer.key, looks.get(i)));
      }
    }
    return new Legend(entries.stream().distinct().toList());
  }

  /** Each layer's style, with the palette's unclaimed colours dealt to those that have none. */
  private static List<Style> looks(Plot plot) {
    List<Color> free = new ArrayList<>(Style.PALETTE);
    plot.layers.forEach(layer -> free.remove(layer.style.chosen()));
    List<Color> cycle = free.isEmpty() ? Style.PALETTE : free;
    List<Style> looks = new ArrayList<>();
    int next = 0;
    for (Layer layer : plot.layers) {
      Style look = layer.style;
      looks.add(look.chosen() == null ? look.in(cycle.get(next++ % cycle.size())) : look);
    }
    return looks;
  }

  /** The margins needed in a box, none under {@code least}. Letter and legend may be empty. */
  Margins margins(Rectangle2D box, String letter, Legend shown, Margins least) {
    Ticks up = Ticks.of(y, rowsOfTicks(box));
    double left = up.widest() + 14 + LINE * sideTitle(up, box).size();
    double right = 18;
    if (heat != null) {
      Ticks depth = Ticks.of(color, rowsOfTicks(box));
      right = 42 + depth.widest() + LINE * sideTitle(depth, box).size();
    }
    left = Math.max(left, least.left);
    right = Math.max(right, least.right);
    double room = Math.max(20, Math.rint(box.getWidth() - left - right));
    double top = 11 + LINE * heading(letter, room).size() + shown.height(legendRoom(room));
    double bottom = Ticks.of(x, 5).title().isEmpty() ? 28 : 48;
    return new Margins(left, Math.max(top, least.top), right, Math.max(bottom, least.bottom));
  }

  /** Draws the plot on its own, and returns where its axes came to lie. */
  Axes paint(Canvas canvas, Rectangle2D box) {
    return paint(canvas, box, margins(box, "", legend, Margins.NONE), "", legend);
  }

  Axes paint(Canvas canvas, Rectangle2D box, Margins margins, String letter, Legend shown) {
    Rectangle2D frame =
        new Rectangle2D.Double(
            Math.rint(box.getX() + margins.left),
            Math.rint(box.getY() + margins.top),
            Math.max(20, Math.rint(box.getWidth() - margins.left - margins.right)),
            Math.max(20, Math.rint(box.getHeight() - margins.top - margins.bottom)));
    Axes axes = new Axes(x, y, color, frame);
    Ticks across = Ticks.of(x, frame.getWidth() / 40);
    for (double room = frame.getWidth() / 40; room > 3 && crowded(across, axes); room--) {
      across = Ticks.of(x, room - 1);
    }
    Ticks up = Ticks.of(y, rowsOfTicks(box));
    Path2D grid = new Path2D.Double();
    across
        .labelled()
        .forEach(t -> rule(grid, axes.px(t.value()), frame.getY(), 0, frame.getHeight()));
    up.labelled().forEach(t -> rule(grid, frame.getX(), axes.py(t.value()), frame.getWidth(), 0));
    if (heat == null) {
      canvas.stroke(grid, GRID);
    }
    canvas.clipped(
        frame,
        () -> {
          for (int i = 0; i < looks.size(); i++) {
            plot.layers.get(i).paint(canvas, axes, looks.get(i));
          }
        });
    paintFrame(canvas, axes, across, up);
    double titleX = frame.getX() - up.widest() - 11;
    List<Label> side = sideTitle(up, box);
    for (int i = 0; i < side.size(); i++) {
      canvas.upright(side.get(i), titleX - LINE * (side.size() - i - 0.5), frame.getCenterY());
    }
    if (heat != null) {
      paintColorBar(canvas, frame, box);
    }
    paintHeader(canvas, frame, box, letter, shown);
    return axes;
  }

  private void paintHeader(
      Canvas canvas, Rectangle2D frame, Rectangle2D box, String letter, Legend shown) {
    double room = legendRoom(frame.getWidth());
    shown.paint(canvas, frame.getCenterX(), frame.getY() - 4 - shown.height(room), room);
    double top = box.getY() + 4 + LINE / 2;
    canvas.text(
        Label.bold(letter, TITLE),
        Math.max(box.getX() + 2, frame.getX() - 30),
        top,
        Canvas.LEFT,
        Style.INK);
    for (Label line : heading(letter, frame.getWidth())) {
      canvas.text(line, frame.getCenterX(), top, Canvas.CENTRE, Style.INK);
      top += LINE;
    }
    if (!plot.note.isEmpty()) {
      Label note = Label.fitted(plot.note, Label.SMALL, frame.getWidth() - 24);
      double right = frame.getMaxX() - 12;
      double middle = frame.getY() + 18;
      canvas.fill(
          Layer.between(right - note.width() - 4, middle - 9, right + 4, middle + 9),
          new Color(255, 255, 255, 215));
      canvas.text(note, right, middle, Canvas.RIGHT, Figure.NOTE);
    }
  }

  private void paintFrame(Canvas canvas, Axes axes, Ticks across, Ticks up) {
    Rectangle2D frame = axes.box;
    boolean cells = heat != null && heat.numbered;
    Path2D marks = new Path2D.Double();
    double slot = x.ticks().isEmpty() ? 1e3 : frame.getWidth() / across.all().size() - 4;
    for (Tick tick : across.all()) {
      double px = axes.px(tick.value());
      rule(marks, px, frame.getMaxY(), 0, -length(tick));
      rule(marks, px, frame.getMinY(), 0, length(tick));
      Label label = Label.fitted(tick.text(), Label.SMALL, slot);
      canvas.text(label, px, frame.getMaxY() + 14, Canvas.CENTRE, Style.INK);
    }
    for (Tick tick : up.all()) {
      double py = axes.py(tick.value());
      rule(marks, frame.getMinX(), py, length(tick), 0);
      rule(marks, frame.getMaxX(), py, -length(tick), 0);
      canvas.text(
          Label.of(tick.text(), Label.SMALL), frame.getX() - 6, py, Canvas.RIGHT, Style.INK);
    }
    if (!cells) {
      canvas.stroke(marks, FRAME.width(0.8));
      canvas.stroke(frame, FRAME);
    }
    Label title = Label.fitted(across.title(), Label.NORMAL, frame.getWidth() + 24);
    canvas.text(title, frame.getCenterX(), frame.getMaxY() + 34, Canvas.CENTRE, Style.INK);
  }

  private void paintColorBar(Canvas canvas, Rectangle2D frame, Rectangle2D box) {
    var bar = new Rectangle2D.Double(frame.getMaxX() + 14, frame.getY(), 14, frame.getHeight());
    for (int i = 0; i <= 128; i++) {
      double bottom = bar.getMaxY() - bar.getHeight() * i / 129;
      double top = Math.max(bar.getY(), bottom - bar.getHeight() / 129 - 1);
      canvas.fill(Layer.between(bar.getX(), top, bar.getMaxX(), bottom), HeatMap.color(i / 128.0));
    }
    canvas.stroke(bar, FRAME.width(0.8));
    Axes axes = new Axes(x, color, color, bar);
    Ticks ticks = Ticks.of(color, rowsOfTicks(box));
    for (Tick tick : ticks.all()) {
      double py = axes.py(tick.value());
      canvas.line(bar.getMaxX(), py, bar.getMaxX() + 0.7 * length(tick), py, FRAME.width(0.8));
      canvas.text(
          Label.of(tick.text(), Label.SMALL), bar.getMaxX() + 7, py, Canvas.LEFT, Style.INK);
    }
    double titleX = bar.getMaxX() + ticks.widest() + 11 + LINE / 2;
    for (Label line : sideTitle(ticks, box)) {
      canvas.upright(line, titleX, bar.getCenterY());
      titleX += LINE;
    }
  }

  private List<Label> heading(String letter, double room) {
    String text = plot.title.isEmpty() && !letter.isEmpty() ? " " : plot.title;
    return Label.wrapped(text, TITLE, room);
  }

  /** The axis extended upward, so that the note does not cover data. */
  private static Axis withHeadroom(Axis axis) {
    double top = axis.even(axis.high());
    double raised = axis.value(top + 0.12 * (top - axis.even(axis.low())));
    return Double.isFinite(raised) ? axis.between(axis.low(), raised) : axis;
  }

  private static boolean crowded(Ticks ticks, Axes axes) {
    return ticks.labelled().size() * (ticks.widest() + 12) > axes.box.getWidth() + ticks.widest();
  }

  private static List<Label> sideTitle(Ticks ticks, Rectangle2D box) {
    return Label.wrapped(ticks.title(), Label.NORMAL, Math.max(100, box.getHeight() - 70));
  }

  private static double rowsOfTicks(Rectangle2D box) {
    return (box.getHeight() - 60) / 32;
  }

  private static double legendRoom(double frameWidth) {
    return frameWidth + 24;
  }

  private static double length(Tick tick) {
    return tick.text().isEmpty() ? 2.8 : 5.5;
  }

  private static void rule(Path2D path, double x, double y, double dx, double dy) {
    path.moveTo(x, y);
    path.lineTo(x + dx, y + dy);
  }
}
