package org.tdilab.display;

import java.util.List;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.TestMass;
import org.tdilab.instrument.Glitch;
import org.tdilab.instrument.Simulation;
import org.tdilab.signal.Grid;
import org.tdilab.signal.TimeSeries;
import org.tdilab.tdi.Sagnac;

/**
 * Draws and simulates a little while a new kernel waits for its first cell, so that Java has loaded
 * and compiled that code by then. The results are thrown away.
 */
final class WarmUp {
  private static final List<Runnable> STEPS =
      List.of(
          () -> Plot.of().line("line", Grid.linspace(0, 9, 500), Math::sin).png(),
          WarmUp::channel,
          () -> Plot.series(channel().lowPass(0.02)).png(),
          () -> Plot.asd(channel()).png());

  private final Thread thread;
  private volatile boolean stopped;

  /** Starts the steps on another thread, which runs {@code afterwards} however they end. */
  WarmUp(Runnable afterwards) {
    thread = new Thread(() -> run(afterwards), "tdilab warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Waits for the present step, and skips the rest. A cell must not run beside a step, since two
   * threads that initialise the same classes can block each other for good.
   */
  void stop() {
    stopped = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Runnable afterwards) {
    try {
      for (int i = 0; i < STEPS.size() && !stopped; i++) {
        STEPS.get(i).run();
      }
    } finally {
      afterwards.run();
    }
  }

  private static TimeSeries channel() {
    Glitch glitch = Glitch.on(TestMass.TM12).at(2000).velocityGain(1e-11);
    return Simulation.of(Mission.taiji()).seconds(4000).with(glitch).run().channel(Sagnac.alpha(2));
  }
}
