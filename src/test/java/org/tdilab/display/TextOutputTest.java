package org.tdilab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.tdilab.analysis.Report;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.Spacecraft;
import org.tdilab.signal.Progress;
import org.tdilab.signal.TimeSeries;
import org.tdilab.tdi.Blind;
import org.tdilab.tdi.Michelson;

class TextOutputTest {
  @Test
  void aReportShowsAsATable() {
    Report report = Report.of(Michelson.x(1), Mission.taiji());
    assertThat(Output.of(report).data().get("text/html")).contains("<table", "cancels", "remains");
  }

  @Test
  void numbersHaveFourDigitsUnlessWholeOrTypedWithFive() {
    assertThat(
            DoubleStream.of(
                    1e-42, 1.23456e-42, 20.91234, 128.19, 7776000, -0.0851234, 3e9, 0.1 + 0.2)
                .mapToObj(number -> Numbers.text(number, 4)))
        .containsExactly(
            "1e-42", "1.235e-42", "20.91", "128.19", "7776000", "-0.08512", "3e9", "0.3");
  }

  @Test
  void aTableEscapesTextAndKeepsItsNumbers() {
    Tables claims =
        Tables.of("Claim", "t", "T").row("<b>α₂</b>", 88.09, Math.PI).row("b", "none", null);
    assertThat(claims.view().html())
        .contains("&lt;b&gt;α<sub>2</sub>", ">3.142<")
        .doesNotContain("<b>");
    assertThat(claims.table().doubleColumn(2).getDouble(0)).isEqualTo(Math.PI);
    assertThat(claims.table().stringColumn(1).asList()).containsExactly("88.09", "none");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> claims.row("short"))
        .withMessageContaining("row 3 have 3 and 1");
  }

  @Test
  void aLongTableIsElidedAndItsTimesStayApart() {
    String text = Output.text(TimeSeries.of(7_776_000, 4, new double[1000]).table());
    assertThat(text).contains("7776000.25", "…", "7776249.75", "1000 rows").hasLineCount(19);
  }

  @Test
  void aLongFormulaIsBrokenAndLosesNoTerm() {
    String latex = Blind.q(Spacecraft.SC2).latex();
    String set = Formula.of("", latex);
    assertThat(set.lines().count()).isGreaterThan(5);
    assertThat(set.replaceAll("\\\\\\\\\n&(\\\\qquad)?\\\\quad \\{}", "")).contains(latex);
    assertThat(Formula.of("$\\x₂", "1")).contains("{\\$ \\backslash x}_{2} &= 1");
  }

  @Test
  void onlyWorkOverASecondGetsABarAndItIsWipedAway() {
    var bytes = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    var stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    ProgressBar bar = new ProgressBar(ProgressBar.terminal(stream), clock::get);
    Progress work = Progress.start("work", 2);
    bar.accept(work);
    clock.set(900);
    work.advance(1);
    bar.accept(work);
    assertThat(bytes.size()).isZero();
    clock.set(1100);
    bar.accept(work);
    work.close();
    bar.accept(work);
    assertThat(bytes.toString(StandardCharsets.UTF_8))
        .matches("\rwork \\[#{12} {13}] 50 %\r {37}\r");
  }
}
