package org.tdilab.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlotOptionsTest {
  private static final double[] X = {1, 2, 3};

  @Test
  void errorBarsFollowTheErrors() {
    assertThat(bars(0.2).png()).isEqualTo(bars(0.2).png()).isNotEqualTo(bars(0.8).png());
  }

  @Test
  void aHeatMapsColourScaleCanBeSet() {
    Plot map = Plot.heatMap(X, X, new double[][] {{1, 2, 3}, {10, 20, 30}, {100, 200, 300}});
    assertThat(map.png())
        .isEqualTo(map.png())
        .isNotEqualTo(map.logColor().png())
        .isNotEqualTo(map.colorRange(0, 30).png());
  }

  private static Plot bars(double error) {
    return Plot.of()
        .errorBars("a", X, X, new double[] {error, error, error}, Style.solid())
        .yRange(0, 4);
  }
}
