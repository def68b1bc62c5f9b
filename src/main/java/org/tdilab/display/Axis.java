package org.tdilab.display;

import java.util.List;
import org.tdilab.signal.Require;

/** What the user asked of an axis. NaN ends are found from the data; empty ticks are automatic. */
record Axis(String label, boolean log, double low, double high, List<Tick> ticks) {
  static final Axis AUTOMATIC = new Axis("", false, Double.NaN, Double.NaN, List.of());

  /** A mark on an axis; a minor one has no text. */
  record Tick(double value, String text) {}

  Axis labelled(String text) {
    return new Axis(text, log, low, high, ticks);
  }

  Axis labelledIfBare(String text) {
    return label.isEmpty() ? labelled(text) : this;
  }

  Axis logarithmic(boolean on) {
    return new Axis(label, on, low, high, ticks).checked();
  }

  Axis between(double from, double to) {
    Require.finite("the range's start", from, "");
    Require.finite("the range's end", to, "");
    if (from >= to) {
      throw new IllegalArgumentException(
          "the range is "
              + Require.text(from, "")
              + " to "
              + Require.text(to, "")
              + ", but must rise");
    }
    return new Axis(label, log, from, to, ticks).checked();
  }

  Axis ticked(double[] values, String[] texts) {
    Curve.requireSameLength("the ticks", values.length, texts.length);
    Tick[] marks = new Tick[values.length];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = new Tick(Require.finite("a tick", values[i], ""), texts[i]);
    }
    return new Axis(label, log, low, high, List.of(marks));
  }

  boolean isFixed() {
    return !Double.isNaN(low);
  }

  /** The value on the scale that is drawn evenly; NaN if it has no place there. */
  double even(double value) {
    double even = log ? Math.log10(value) : value;
    return Double.isFinite(even) ? even : Double.NaN;
  }

  double value(double even) {
    return log ? Math.pow(10, even) : even;
  }

  private Axis checked() {
    if (log && isFixed()) {
      Require.positive("the start of a logarithmic axis", low, "");
    }
    return this;
  }
}
