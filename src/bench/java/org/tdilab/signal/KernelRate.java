package org.tdilab.signal;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Multiply-adds a second in the delay kernel, at order 31 on a block in the cache. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelRate {
  private static final int TAPS = 32;

  private final Random random = new Random(1);
  private final double[] x = random.doubles(DelayBlock.SIZE + 2 * TAPS).toArray();
  private final double[] taps = random.doubles(TAPS).toArray();
  private final double[] slopes = random.doubles(TAPS).toArray();
  private final double[] a = new double[DelayBlock.SIZE];
  private final double[] b = new double[DelayBlock.SIZE];

  /** Both filters over one block. */
  @Benchmark
  @OperationsPerInvocation(2 * TAPS * DelayBlock.SIZE)
  public double[] kernel() {
    KernelChoice.fastest().filter(x, 3, taps, slopes, a, b, 0, DelayBlock.SIZE);
    return a;
  }
}
