package org.tdilab.bench;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One core's peak of multiply-adds a second: twelve independent chains that touch no memory. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class VectorPeak {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int TOTAL = 12 * 8 * 4096;

  private final double[] values = new double[128];

  /** The chains start from memory, so that the compiler cannot merge them. */
  @Benchmark
  @OperationsPerInvocation(TOTAL)
  public double[] peak() {
    DoubleVector x = DoubleVector.fromArray(SPECIES, values, 100);
    DoubleVector s0 = DoubleVector.fromArray(SPECIES, values, 0);
    DoubleVector s1 = DoubleVector.fromArray(SPECIES, values, 1);
    DoubleVector s2 = DoubleVector.fromArray(SPECIES, values, 2);
    DoubleVector s3 = DoubleVector.fromArray(SPECIES, values, 3);
    DoubleVector s4 = DoubleVector.fromArray(SPECIES, values, 4);
    DoubleVector s5 = DoubleVector.fromArray(SPECIES, values, 5);
    DoubleVector s6 = DoubleVector.fromArray(SPECIES, values, 6);
    DoubleVector s7 = DoubleVector.fromArray(SPECIES, values, 7);
    DoubleVector s8 = DoubleVector.fromArray(SPECIES, values, 8);
    DoubleVector s9 = DoubleVector.fromArray(SPECIES, values, 9);
    DoubleVector s10 = DoubleVector.fromArray(SPECIES, values, 10);
    DoubleVector s11 = DoubleVector.fromArray(SPECIES, values, 11);
    for (int done = 0; done < TOTAL; done += 12 * SPECIES.length()) {
      s0 = x.fma(x, s0);
      s1 = x.fma(x, s1);
      s2 = x.fma(x, s2);
      s3 = x.fma(x, s3);
      s4 = x.fma(x, s4);
      s5 = x.fma(x, s5);
      s6 = x.fma(x, s6);
      s7 = x.fma(x, s7);
      s8 = x.fma(x, s8);
      s9 = x.fma(x, s9);
      s10 = x.fma(x, s10);
      s11 = x.fma(x, s11);
    }
    s0.add(s1)
        .add(s2)
        .add(s3)
        .add(s4)
        .add(s5)
        .add(s6)
        .add(s7)
        .add(s8)
        .add(s9)
        .add(s10)
        .add(s11)
        .intoArray(values, 0);
    return values;
  }
}
