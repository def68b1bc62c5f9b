package org.tdilab.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DelayBlockTest {
  @Test
  void longWorkGetsTheVectorKernel() {
    DelayBlock.expect(1e9);
    assertThat(KernelChoice.current().getClass().getSimpleName()).isEqualTo("VectorKernel");
  }

  @Property(seed = "1", tries = 60)
  void bothKernelsGiveTheSameBitsAndFollowTheDefinition(
      @ForAll @IntRange(max = 49) int half,
      @ForAll @IntRange(min = 2, max = 11) int slowness,
      @ForAll long seed) {
    Random random = new Random(seed);
    Lagrange lagrange = Lagrange.ofOrder(2 * half + 1);
    double[] x = random.doubles(1300, -1, 1).toArray();
    double rate = Math.pow(10, -slowness) * random.nextGaussian();
    DelayBlock.Cubic delay = new DelayBlock.Cubic(10 - rate * random.nextInt(2048), rate, 0, 0);
    double[] vector = delayed(new DelayBlock(lagrange, KernelChoice.fastest()), x, delay);
    assertThat(delayed(new DelayBlock(lagrange, new ScalarKernel()), x, delay)).isEqualTo(vector);
    double[] plain =
        IntStream.range(0, vector.length)
            .mapToDouble(n -> 2 * (1 - rate) * lagrange.at(x, 150L + n, delay.at(n)))
            .toArray();
    assertThat(vector).doesNotContain(Double.NaN).containsExactly(plain, within(1e-9));
  }

  @Property(seed = "2", tries = 20)
  void anOutputHasTheSameBitsAloneAsInALongRun(@ForAll @IntRange(min = 1, max = 80) int length) {
    Random random = new Random(length);
    double[] x = random.doubles(200).toArray();
    double[] taps = random.doubles(length).toArray();
    double[] together = new double[100];
    double[] alone = new double[100];
    FirKernel kernel = new ScalarKernel();
    kernel.filter(x, 3, taps, taps, together, new double[100], 0, 100);
    for (int n = 0; n < 100; n++) {
      kernel.filter(x, 3, taps, taps, new double[100], alone, n, n + 1);
    }
    assertThat(alone).isEqualTo(together);
  }

  @Test
  void equalAndOppositeTermsLeaveExactlyZero() {
    double[] x = new Random(1).doubles(1300).toArray();
    var delay = new DelayBlock.Cubic(10.3, 1e-8, 1e-15, 0);
    DelayBlock block = new DelayBlock(Lagrange.ofOrder(31));
    block.addDelayed(x, 150, 0.7, delay, 0, DelayBlock.SIZE);
    block.addDelayed(x, 150, -0.7, delay, 0, DelayBlock.SIZE);
    double[] out = new double[DelayBlock.SIZE];
    block.drain(out, 0, 0, out.length);
    assertThat(out).containsOnly(0);
  }

  private static double[] delayed(DelayBlock block, double[] x, DelayBlock.Cubic delay) {
    double[] out = new double[DelayBlock.SIZE];
    block.addDelayed(x, 150, 2, delay, 0, out.length);
    block.drain(out, 0, 0, out.length);
    return out;
  }
}
