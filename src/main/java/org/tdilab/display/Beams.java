package org.tdilab.display;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.LightTimes;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Spacecraft;
import org.tdilab.tdi.Combination;

/** The terms of a combination as beams of light, and their space-time diagram. */
final class Beams {
  /** One term: light that leaves the link's sender and reaches its receiver, with its weight. */
  record Beam(Link link, double weight, double departure, double arrival) {
    Style style() {
      return weight > 0 ? Style.solid().blue() : Style.solid().orange();
    }
  }

  /** A laser's noise at one time, and the weight with which it enters. */
  record Event(Spacecraft spacecraft, double time, double weight) {}

  final List<Beam> all = new ArrayList<>();
  final Arms arms;
  final double first;
  final double last;
  private final String name;
  private final String unit;
  private final List<Spacecraft> columns;
  private final double heaviest;

  Beams(Combination combination, LightTimes lightTimes, String unit) {
    arms = lightTimes.at(0);
    this.unit = unit;
    name = combination.name();
    for (Link link : Link.values()) {
      for (var term : combination.operator(link).terms().entrySet()) {
        double arrival = -term.getKey().delay(lightTimes, 0);
        double departure = arrival - lightTimes.delay(link, arrival);
        all.add(new Beam(link, term.getValue(), departure, arrival));
      }
    }
    if (all.isEmpty()) {
      throw new IllegalArgumentException("the combination is 0, but needs a term to be drawn");
    }
    first = all.stream().mapToDouble(Beam::departure).min().orElseThrow();
    last = all.stream().mapToDouble(Beam::arrival).max().orElseThrow();
    heaviest = all.stream().mapToDouble(beam -> Math.abs(beam.weight)).max().orElseThrow();
    columns = columns(all);
  }

  /** The triangle cut open and laid flat: along an unused arm, or else through a spacecraft. */
  private static List<Spacecraft> columns(List<Beam> beams) {
    for (Spacecraft hub : Spacecraft.values()) {
      if (beams.stream().allMatch(b -> b.link.sender() == hub || b.link.receiver() == hub)) {
        return List.of(hub.next(), hub, hub.previous());
      }
    }
    Spacecraft cut =
        beams.stream().max(Comparator.comparingDouble(Beam::arrival)).orElseThrow().link.receiver();
    return List.of(cut, cut.next(), cut.previous(), cut);
  }

  /** Where laser noise is left: a beam brings its sender's, and takes away its receiver's. */
  List<Event> uncancelled() {
    List<Event> events = new ArrayList<>();
    for (Beam beam : all) {
      events.add(new Event(beam.link.sender(), beam.departure, beam.weight));
      events.add(new Event(beam.link.receiver(), beam.arrival, -beam.weight));
    }
    events.sort(Comparator.comparing(Event::spacecraft).thenComparingDouble(Event::time));
    List<Event> left = new ArrayList<>();
    for (int i = 0; i < events.size(); ) {
      Event head = events.get(i);
      double sum = 0;
      while (i < events.size()
          && events.get(i).spacecraft == head.spacecraft
          && events.get(i).time - head.time <= 1e-13 * (last - first)) {
        sum += events.get(i++).weight;
      }
      if (Math.abs(sum) > 1e-9 * heaviest) {
        left.add(new Event(head.spacecraft, head.time, sum));
      }
    }
    return left;
  }

  Plot plot() {
    Plot plot = Plot.of();
    for (int i = 0; i < columns.size(); i++) {
      plot = plot.vline("", i, Style.solid().grey().width(1.2));
    }
    for (boolean added : new boolean[] {true, false}) {
      List<Beam> some = all.stream().filter(beam -> (beam.weight > 0) == added).toList();
      plot = some.isEmpty() ? plot : plot.add(arrows(added ? "added" : "subtracted", some));
    }
    List<Event> left = uncancelled();
    return (left.isEmpty() ? plot : plot.add(rings(left)))
        .xRange(-0.35, columns.size() - 0.65)
        .xTicks(
            IntStream.range(0, columns.size()).asDoubleStream().toArray(),
            columns.stream().map(s -> Integer.toString(s.number())).toArray(String[]::new))
        .xLabel("Spacecraft")
        .yLabel("Time (" + unit + ")")
        .title(name)
        .size(420, (int) Math.min(720, Math.max(360, 200 + 35 * (last - first) / arms.mean())));
  }

  private Layer arrows(String label, List<Beam> beams) {
    return new Layer(label, beams.get(0).style().width(2), Layer.Key.LINE) {
      @Override
      void spanY(Axis across, Extent extent) {
        extent.include(first);
        extent.include(last);
      }

      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        beams.forEach(beam -> arrow(canvas, axes, beam));
      }
    };
  }

  private void arrow(Canvas canvas, Axes axes, Beam beam) {
    int arm = 0;
    while (!columns
        .subList(arm, arm + 2)
        .containsAll(List.of(beam.link.sender(), beam.link.receiver()))) {
      arm++;
    }
    int from = columns.get(arm) == beam.link.sender() ? arm : arm + 1;
    // Beams of opposite sign that would hide each other are drawn side by side.
    boolean twinned =
        all.stream()
            .anyMatch(
                other ->
                    other.link == beam.link
                        && other.weight * beam.weight < 0
                        && Math.abs(other.arrival - beam.arrival) < 0.004 * (last - first));
    double shift = twinned ? 1.6 * Math.signum(beam.weight) : 0;
    double x = axes.edgeX(from);
    double y = axes.edgeY(beam.departure) + shift;
    double dx = axes.edgeX(2 * arm + 1 - from) - x;
    double dy = axes.edgeY(beam.arrival) + shift - y;
    double thickest = all.size() > 40 ? 1.4 : 2;
    Style look = beam.style().width(Math.max(0.7, thickest * Math.abs(beam.weight) / heaviest));
    canvas.line(x, y, x + dx, y + dy, look);
    double along = beam.weight > 0 ? 0.8 : 0.7;
    canvas.arrowhead(x + along * dx, y + along * dy, dx, dy, 5 * thickest + 1, look.ink());
    canvas.dot(x, y, 2.6 * thickest, look.ink());
  }

  private Layer rings(List<Event> events) {
    return new Layer("laser noise left", Style.solid().black(), Layer.Key.RING) {
      @Override
      void paint(Canvas canvas, Axes axes, Style look) {
        for (Event event : events) {
          for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i) == event.spacecraft) {
              double x = axes.edgeX(i);
              canvas.stroke(new Ellipse2D.Double(x - 6, axes.edgeY(event.time) - 6, 12, 12), look);
            }
          }
        }
      }
    };
  }
}
