package org.tdilab.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Spacecraft;
import org.tdilab.tdi.Combination;
import org.tdilab.tdi.Michelson;
import org.tdilab.tdi.Sagnac;
import org.xml.sax.InputSource;

class DiagramTest {
  private static final Arms ARMS = Arms.unequal(8, 10, 12);

  @Test
  void aTermArrivesAtMinusItsDelay() {
    Combination eta = Combination.eta(Link.of("23"));
    assertThat(new Beams(eta.delayed("12").minus(eta.advanced("31")), ARMS, "s").all)
        .containsExactly(
            new Beams.Beam(Link.of("23"), 1, -18, -8), new Beams.Beam(Link.of("23"), -1, 2, 12));
  }

  @Test
  void ringsMarkJustTheLaserNoiseThatIsLeft() {
    assertThat(new Beams(Combination.of("121 - 131"), ARMS, "s").uncancelled())
        .extracting(Beams.Event::spacecraft, Beams.Event::time)
        .containsExactly(tuple(Spacecraft.SC1, -24.0), tuple(Spacecraft.SC1, -16.0));
    Arms awkward = Arms.unequal(10.007, 9.9713, 10.0461);
    for (Combination channel : List.of(Michelson.x(1), Michelson.a(2), Sagnac.alpha(4))) {
      assertThat(new Beams(channel, awkward, "s").uncancelled()).isEmpty();
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Diagram.spaceTime(Michelson.x(1).times(0)))
        .withMessageContaining("is 0");
  }

  @Test
  void onMovingArmsTheTwoBeamsOfXLeaveAtDifferentTimes() {
    var growing = ARMS.changing(link -> link == Link.L12 ? 0.1 : 0);
    // Link 12 takes 8 s for the beam that ends on it, and 8 − 0.1 × 24 s for the other.
    assertThat(new Beams(Michelson.x(1), growing, "s").uncancelled())
        .extracting(event -> Math.rint(event.time() * 1e9) / 1e9)
        .containsExactly(-40.0, -37.6);
  }

  @Test
  void theAnimationMovesOnePulseForEachTerm() throws Exception {
    String svg = Diagram.animation(Michelson.x(1), ARMS).svg();
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(document.getElementsByTagName("circle").getLength()).isEqualTo(8);
    assertThat(svg).contains("<animate attributeName=\"cx\"").doesNotContain("<script");
  }

  @Test
  void theConstellationNamesEveryBenchLinkAndInterferometer() {
    List<String> texts = PlotTest.texts(Figure.row(Diagram.constellation(), Plot.of()));
    for (Link link : Link.values()) {
      assertThat(texts).contains(link.indices(), "L_{" + link.indices() + "}");
    }
    assertThat(texts).contains("s_{12}", "τ_{12}", "ε_{13}");
  }

  @Test
  void aSliderHoldsEveryFrameAndNeedsNoIdOrNetwork() {
    Plot small = Plot.of().size(200, 150);
    String html = Slider.of("<day>", List.of(1, 2, 3), day -> small.hline(day)).startAt(1).html();
    assertThat(html.lines().filter(line -> line.contains("data:image/png"))).hasSize(3);
    assertThat(html).contains("<span>&lt;day&gt;: 2</span>").doesNotContain(" id=", "://", "<day>");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Slider.of("a").html())
        .withMessageContaining("frames is 0");
  }

  @Test
  void framesShareRangesPanelByPanel() {
    Plot fixed = Plot.of().yRange(5, 6);
    List<Graphic> frames =
        List.of(Figure.row(Plot.of().hline(1), fixed), Figure.row(Plot.of().hline(100), fixed));
    List<Graphic> panels = ((Figure) SharedRanges.acrossFrames(frames).get(0)).panels;
    assertThat(((Plot) panels.get(0)).y.low()).isLessThan(1);
    assertThat(((Plot) panels.get(0)).y.high()).isGreaterThan(100);
    assertThat(((Plot) panels.get(1)).y.high()).isEqualTo(6);
  }
}
