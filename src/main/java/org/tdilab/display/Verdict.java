package org.tdilab.display;

import java.util.Arrays;
import java.util.Locale;

/** What a check makes of an answer, with its reason in plain text. */
record Verdict(Mark mark, String reason) {
  /** The outcomes, each with its sign, words and colour. */
  enum Mark {
    RIGHT("✓", "is right", "#009e73"),
    WRONG("✗", "is not right yet", "#d55e00"),
    UNANSWERED("○", "is not answered yet", "#999999");

    private final String sign;
    private final String words;
    private final String colour;

    Mark(String sign, String words, String colour) {
      this.sign = sign;
      this.words = words;
      this.colour = colour;
    }
  }

  static final Verdict UNANSWERED =
      new Verdict(Mark.UNANSWERED, "Put your answer in this cell and run it again.");

  /** A pass. In the format, {@code %s} shows a double with three digits, as in 1.23e-5. */
  static Verdict right(String reason, Object... values) {
    return new Verdict(Mark.RIGHT, fill(reason, values));
  }

  /** A rejection that names the mistake, formatted as by {@link #right}. */
  static Verdict wrong(String reason, Object... values) {
    return new Verdict(Mark.WRONG, fill(reason, values));
  }

  Output output(String exercise) {
    String head = mark.sign + " Exercise " + exercise + " " + mark.words + ".";
    String html =
        "<div class=\"tex2jax_ignore mathjax_ignore\" style=\"max-width:52em;padding:6px 12px;"
            + ("border-left:4px solid " + mark.colour + "\"><b>" + Markup.escape(head) + "</b> ")
            + (Markup.html(reason) + "</div>");
    return Output.rich(head + " " + reason, "text/html", html);
  }

  private static String fill(String format, Object... values) {
    Object[] shown =
        Arrays.stream(values).map(v -> v instanceof Double d ? Numbers.text(d, 3) : v).toArray();
    return values.length == 0 ? format : String.format(Locale.ROOT, format, shown);
  }
}
