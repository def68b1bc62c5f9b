package org.tdilab.display;

import java.util.ArrayList;
import java.util.List;

/** Gives several plots the same ranges, so that the eye can compare them. */
final class SharedRanges {
  private SharedRanges() {}

  /** The pictures, with each plot's automatic y and colour ranges widened to hold the others'. */
  static List<Graphic> of(List<Graphic> pictures) {
    List<PlotLayout> layouts =
        pictures.stream()
            .filter(Plot.class::isInstance)
            .map(p -> new PlotLayout((Plot) p))
            .toList();
    List<Axis> ys = layouts.stream().map(layout -> layout.y).toList();
    List<Axis> colors = layouts.stream().filter(l -> l.heat != null).map(l -> l.color).toList();
    List<Graphic> shared = new ArrayList<>();
    for (Graphic picture : pictures) {
      shared.add(
          picture instanceof Plot plot
              ? plot.with(p -> p.y = widened(plot.y, ys))
                  .with(p -> p.color = widened(plot.color, colors))
              : picture);
    }
    return shared;
  }

  /** As {@link #of}, and panel by panel if the frames are figures with equally many panels. */
  static List<Graphic> acrossFrames(List<Graphic> frames) {
    if (!(frames.get(0) instanceof Figure first)
        || !frames.stream()
            .allMatch(
                frame -> frame instanceof Figure f && f.panels.size() == first.panels.size())) {
      return of(frames);
    }
    List<List<Graphic>> byPanel = new ArrayList<>();
    for (int i = 0; i < first.panels.size(); i++) {
      int panel = i;
      byPanel.add(acrossFrames(frames.stream().map(f -> ((Figure) f).panels.get(panel)).toList()));
    }
    List<Graphic> shared = new ArrayList<>();
    for (Graphic frame : frames) {
      List<Graphic> panels = byPanel.stream().map(all -> all.get(shared.size())).toList();
      shared.add(((Figure) frame).with(panels, f -> {}));
    }
    return shared;
  }

  private static Axis widened(Axis axis, List<Axis> settled) {
    List<Axis> alike = settled.stream().filter(other -> other.log() == axis.log()).toList();
    if (axis.isFixed() || alike.isEmpty()) {
      return axis;
    }
    return axis.between(
        alike.stream().mapToDouble(Axis::low).min().orElseThrow(),
        alike.stream().mapToDouble(Axis::high).max().orElseThrow());
  }
}
