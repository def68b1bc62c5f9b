package org.tdilab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SplineTest {
  @Property(seed = "1", tries = 50)
  void polynomialsComeOutExactlyOnUnevenPoints(
      @ForAll @IntRange(min = 2, max = 30) int points, @ForAll long seed) {
    Random random = new Random(seed);
    int degree = Math.min(5, points - 1);
    double[] x =
        IntStream.range(0, points)
            .mapToDouble(i -> (i + 0.6 * random.nextDouble()) / points)
            .toArray();
    Spline spline =
        Spline.through(x, Arrays.stream(x).map(v -> 7 + Math.pow(v - 0.3, degree)).toArray());
    double at = random.nextDouble();
    assertThat(spline.value(at)).isCloseTo(7 + Math.pow(at - 0.3, degree), within(1e-11));
    assertThat(spline.slope(at)).isCloseTo(degree * Math.pow(at - 0.3, degree - 1), within(1e-9));
  }

  @Test
  void pointsOutOfOrderAreRefused() {
    assertThatThrownBy(() -> Spline.through(new double[] {0, 2, 2}, new double[3]))
        .hasMessageContaining("point 3");
  }
}
