package org.tdilab.tdi;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.tdilab.constellation.Arms;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Spacecraft;

/**
 * How a channel is made of X, Y and Z. These hold no laser noise, so their delays may commute.
 *
 * <p>Let q_ij act on η_ij in the channel. Only X and Y use arm 12, and comparing the terms in η₁₂
 * and η₂₁ gives X₁ the filter (D₂₁q₂₁ − q₁₂)/((1 − D₁₂₁)(1 − D₁₃₁)). Y and Z follow by rotation,
 * and the second generation has the further factor 1 − D₁₂₁₃₁.
 */
final class MichelsonRecipe {
  /** Arms with no special ratio, on which only true cancellations show. */
  private static final Arms GENERIC = Arms.unequal(Math.E, Math.PI, Math.sqrt(7));

  private final Operator[] numerators = new Operator[3];
  private final Operator[] denominators = new Operator[3];
  private final double[] weights = new double[3];
  private final boolean direct;
  private final boolean steep;

  MichelsonRecipe(Combination channel, int generation) {
    requireLaserFree(channel);
    Combination rest = channel;
    Combination michelson = Michelson.x(generation);
    Operator denominator = Operator.ONE;
    for (String loop : List.of("121", "131", "12131").subList(0, generation + 1)) {
      denominator = denominator.times(Operator.ONE.minus(Operator.delay(loop)));
    }
    for (Spacecraft spacecraft : Spacecraft.values()) {
      int k = spacecraft.ordinal();
      Link link = Link.of(spacecraft, spacecraft.next());
      Operator far = channel.operator(link.reversed()).times(Operator.delay(link.reversed()));
      numerators[k] = far.minus(channel.operator(link));
      denominators[k] = denominator;
      weights[k] = channel.operator(link.adjacent()).terms().getOrDefault(LightPath.NONE, 0.0);
      rest = rest.minus(michelson.times(weights[k]));
      michelson = michelson.rotated();
      denominator = denominator.rotated();
    }
    direct = rest.operators().stream().allMatch(Operator.ZERO::equals);
    steep = generation == 2 && Arrays.stream(numerators).anyMatch(n -> !vanishes(n, 0));
  }

  /** Whether the channel is a plain weighted sum of X, Y and Z, as A, E and T are. */
  boolean isDirect() {
    return direct;
  }

  /** The weight in that sum of X, Y or Z, numbered from 0. */
  double weight(int input) {
    return weights[input];
  }

  /** Whether the filters grow as 1/f³ toward zero frequency, and not just as 1/f². */
  boolean isSteep() {
    return steep;
  }

  /** The filter on X, Y or Z, at a frequency in Hz that is not one of their zeros. */
  Complex filter(int input, Arms arms, double frequency) {
    return numerators[input]
        .transfer(arms, frequency)
        .divide(denominators[input].transfer(arms, frequency));
  }

  private static void requireLaserFree(Combination channel) {
    for (Spacecraft spacecraft : Spacecraft.values()) {
      if (!vanishes(channel.laserOperator(spacecraft), 0.1)) {
        throw new IllegalArgumentException(
            "channel "
                + (channel.name().isEmpty() ? channel : channel.name())
                + " keeps laser noise, but X, Y and Z give only channels that cancel it");
      }
    }
  }

  private static boolean vanishes(Operator operator, double frequency) {
    double scale = operator.terms().values().stream().mapToDouble(Math::abs).sum();
    return operator.transfer(GENERIC, frequency).norm() <= 1e-12 * scale;
  }
}
