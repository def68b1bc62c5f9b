package org.tdilab.display;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tdilab.display.PlotLayout.Margins;
import org.tdilab.signal.Require;

/**
 * Panels in a grid, lettered (a), (b) and so on, with their frames aligned. A legend that all
 * panels share is drawn once. Immutable.
 */
public final class Figure extends Graphic {
  static final Color NOTE = new Color(0x555555);
  private static final double TITLE = 16;

  final List<Graphic> panels;
  private final int columns;
  // Set only on a fresh copy, in with().
  private String title = "";
  private String note = "";
  private boolean lettered = true;
  private int width;
  private int height;

  private Figure(List<Graphic> panels, int columns) {
    this.panels = panels;
    this.columns = columns;
  }

  /** Panels side by side. */
  public static Figure row(Graphic... panels) {
    return grid(Math.max(1, panels.length), panels);
  }

  /** Panels one above the other. */
  public static Figure column(Graphic... panels) {
    return grid(1, panels);
  }

  /** Panels in rows of so many columns. */
  public static Figure grid(int columns, Graphic... panels) {
    return grid(columns, List.of(panels));
  }

  /** A list of panels in rows of so many columns. */
  public static Figure grid(int columns, List<? extends Graphic> panels) {
    Require.between("the number of panels", panels.size(), 1, 100, "");
    Require.between("the number of columns", columns, 1, 10, "");
    return new Figure(List.copyOf(panels), columns);
  }

  /** Sets a title above all panels. */
  public Figure title(String text) {
    return with(panels, f -> f.title = text);
  }

  /** Sets a remark under the panels, such as "Simulation". */
  public Figure note(String text) {
    return with(panels, f -> f.note = text);
  }

  /** Leaves out the panels' letters. */
  public Figure noLetters() {
    return with(panels, f -> f.lettered = false);
  }

  /** Gives the plots one y range and one colour range, but for those that fix their own. */
  public Figure sameY() {
    return with(SharedRanges.of(panels), f -> {});
  }

  /** Sets the whole figure's size in pixels. At first it follows from the grid. */
  public Figure size(int newWidth, int newHeight) {
    return with(panels, f -> f.width = side("the width", newWidth))
        .with(panels, f -> f.height = side("the height", newHeight));
  }

  @Override
  public String toString() {
    String parts = panels.stream().map(Graphic::toString).collect(Collectors.joining("; "));
    return "Figure: " + (title.isEmpty() ? parts : title);
  }

  @Override
  int width() {
    if (width > 0) {
      return width;
    }
    int widest = panels.stream().mapToInt(Graphic::width).max().orElseThrow();
    return columns == 1 ? widest : columns == 2 ? 920 : Math.max(1020, 260 * columns);
  }

  @Override
  int height() {
    double sum = 22 * Label.wrapped(title, TITLE, width() - 20).size() + (note.isEmpty() ? 0 : 20);
    for (int row = 0; row < rows(); row++) {
      sum += rowHeight(row);
    }
    return height > 0 ? height : (int) sum;
  }

  @Override
  void paint(Canvas canvas, Rectangle2D box) {
    double room = box.getWidth() - 20;
    double top = box.getY();
    for (Label line : Label.wrapped(title, TITLE, room)) {
      canvas.text(line, box.getCenterX(), top + 14, Canvas.CENTRE, Style.INK);
      top += 22;
    }
    double bottom = box.getMaxY();
    List<Label> remark = Label.wrapped(note, Label.SMALL, room);
    for (int i = remark.size() - 1; i >= 0; i--) {
      canvas.text(remark.get(i), box.getMaxX() - 16, bottom - 11, Canvas.RIGHT, NOTE);
      bottom -= 18;
    }
    PlotLayout[] plots =
        panels.stream()
            .map(panel -> panel instanceof Plot plot ? new PlotLayout(plot) : null)
            .toArray(PlotLayout[]::new);
    Legend shared = sharedLegend();
    shared.paint(canvas, box.getCenterX(), top + 4, room);
    top += shared.entries().isEmpty() ? 0 : shared.height(room) + 2;
    Rectangle2D[] cells = cells(Layer.between(box.getX(), top, box.getMaxX(), bottom));
    paintPanels(canvas, cells, plots, shared.entries().isEmpty());
  }

  private void paintPanels(
      Canvas canvas, Rectangle2D[] cells, PlotLayout[] plots, boolean ownLegends) {
    Legend[] legends = new Legend[plots.length];
    double[] lefts = new double[columns];
    double[] rights = new double[columns];
    double[] tops = new double[rows()];
    double[] bottoms = new double[rows()];
    // Twice, because the legends wrap to the width that the aligned side margins leave.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < plots.length; i++) {
        if (plots[i] != null) {
          int column = i % columns;
          int row = i / columns;
          legends[i] = ownLegends ? plots[i].legend : Legend.NONE;
          Margins least = new Margins(lefts[column], tops[row], rights[column], bottoms[row]);
          Margins margins = plots[i].margins(cells[i], letter(i), legends[i], least);
          lefts[column] = margins.left();
          rights[column] = margins.right();
          tops[row] = margins.top();
          bottoms[row] = margins.bottom();
        }
      }
    }
    for (int i = 0; i < plots.length; i++) {
      int column = i % columns;
      int row = i / columns;
      if (plots[i] != null) {
        Margins margins = new Margins(lefts[column], tops[row], rights[column], bottoms[row]);
        plots[i].paint(canvas, cells[i], margins, letter(i), legends[i]);
      } else {
        panels.get(i).paint(canvas, cells[i]);
        Label letter = Label.bold(panels.get(i) instanceof Figure ? "" : letter(i), 14.5);
        canvas.text(letter, cells[i].getX() + 10, cells[i].getY() + 13.5, Canvas.LEFT, Style.INK);
      }
    }
  }

  private Rectangle2D[] cells(Rectangle2D area) {
    double[] edges = new double[rows() + 1];
    for (int row = 0; row < rows(); row++) {
      edges[row + 1] = edges[row] + rowHeight(row);
    }
    double stretch = area.getHeight() / edges[rows()];
    double cellWidth = area.getWidth() / columns;
    Rectangle2D[] cells = new Rectangle2D[panels.size()];
    for (int i = 0; i < cells.length; i++) {
      int row = i / columns;
      cells[i] =
          new Rectangle2D.Double(
              area.getX() + cellWidth * (i % columns),
              area.getY() + stretch * edges[row],
              cellWidth,
              stretch * (edges[row + 1] - edges[row]));
    }
    return cells;
  }

  private Legend sharedLegend() {
    List<Legend> legends =
        panels.stream()
            .map(p -> p instanceof Plot plot ? PlotLayout.legend(plot) : Legend.NONE)
            .distinct()
            .toList();
    return legends.size() == 1 && panels.size() > 1 ? legends.get(0) : Legend.NONE;
  }

  private double rowHeight(int row) {
    double cellWidth = (double) width() / columns;
    double usual = rows() == 1 ? (columns < 3 ? 350 : 310) : rows() == 2 && columns > 1 ? 285 : 220;
    boolean ownLegends = sharedLegend().entries().isEmpty();
    double tallest = 0;
    for (int i = row * columns; i < Math.min(panels.size(), (row + 1) * columns); i++) {
      Graphic panel = panels.get(i);
      double needed = panel.height();
      if (!(panel instanceof Plot plot)) {
        needed *= Math.min(1, cellWidth / panel.width());
      } else if (panel.width() >= 1.2 * panel.height()) {
        // Only a plot that stands upright, as a space-time diagram does, keeps its own height.
        needed = usual + (ownLegends ? PlotLayout.legend(plot).height(cellWidth - 60) : 10);
      }
      tallest = Math.max(tallest, needed);
    }
    return tallest;
  }

  private int rows() {
    return (panels.size() + columns - 1) / columns;
  }

  private String letter(int index) {
    String letters = String.valueOf((char) ('a' + index % 26)).repeat(1 + index / 26);
    return lettered && panels.size() > 1 ? "(" + letters + ")" : "";
  }

  Figure with(List<Graphic> newPanels, Consumer<Figure> change) {
    Figure copy = new Figure(newPanels, columns);
    copy.title = title;
    copy.note = note;
    copy.lettered = lettered;
    copy.width = width;
    copy.height = height;
    change.accept(copy);
    return copy;
  }
}
