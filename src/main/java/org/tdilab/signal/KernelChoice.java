package org.tdilab.signal;

import java.util.concurrent.atomic.DoubleAdder;

/**
 * Chooses between the two kernels, which give the same bits. The vector kernel is the faster one,
 * but Java needs about 0.3 s to compile it. So it is used only once the work that has been
 * announced in this process would pay for that.
 */
final class KernelChoice {
  /** The number of delayed samples on which the vector kernel saves those 0.3 s, at order 31. */
  private static final double BREAK_EVEN = 1e8;

  private static final boolean HAS_MODULE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private static final FirKernel SCALAR = new ScalarKernel();
  private static final DoubleAdder ANNOUNCED = new DoubleAdder();

  static {
    if (!HAS_MODULE) {
      // This is no warning about a result, so it goes past anything that collects those.
      System.err.println(
          "tdilab: note: delays would be quicker if Java were started with"
              + " --add-modules=jdk.incubator.vector");
    }
  }

  /** Holds the vector kernel, so that it is loaded only when it is first wanted. */
  private static final class Fastest {
    static final FirKernel KERNEL = HAS_MODULE && ScalarKernel.FUSED ? load() : SCALAR;

    private static FirKernel load() {
      try {
        return Class.forName("org.tdilab.signal.VectorKernel")
            .asSubclass(FirKernel.class)
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError e) {
        // The module is still incubating, so a later Java may change it.
        return SCALAR;
      }
    }
  }

  private KernelChoice() {}

  /** Announces that so many samples are likely to be delayed. */
  static void expect(double samples) {
    ANNOUNCED.add(samples);
  }

  /** The kernel that suits the work announced so far. */
  static FirKernel current() {
    return ANNOUNCED.sum() < BREAK_EVEN ? SCALAR : fastest();
  }

  /** The vector kernel if this Java can run it, and else the scalar one. */
  static FirKernel fastest() {
    return Fastest.KERNEL;
  }
}
