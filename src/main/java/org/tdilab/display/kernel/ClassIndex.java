package org.tdilab.display.kernel;

import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;

/**
 * Puts off JShell's index of all classes until the kernel has a quiet moment. The index serves only
 * to complete the names of packages, and making it takes a core from the first cells for 0.7 s.
 */
final class ClassIndex {
  /** The time without a new statement that counts as a quiet moment, in ns. */
  private static final long QUIET_NANOS = 2_500_000_000L;

  private ClassIndex() {}

  static void postpone(JShell shell) {
    SourceCodeAnalysis analysis = shell.sourceCodeAnalysis();
    AtomicLong latest = new AtomicLong(System.nanoTime());
    shell.onSnippetEvent(unused -> latest.set(System.nanoTime()));
    call(analysis, "suspendIndexing");
    resumeWhenQuiet(analysis, latest);
  }

  private static void resumeWhenQuiet(SourceCodeAnalysis analysis, AtomicLong latest) {
    long left = latest.get() + QUIET_NANOS - System.nanoTime();
    if (left > 0) {
      CompletableFuture.delayedExecutor(left, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> resumeWhenQuiet(analysis, latest));
    } else {
      call(analysis, "resumeIndexing");
    }
  }

  private static void call(SourceCodeAnalysis analysis, String name) {
    try {
      Method method = analysis.getClass().getMethod(name);
      method.setAccessible(true);
      method.invoke(analysis);
    } catch (ReflectiveOperationException e) {
      // On a Java without these methods the index is made at once, which costs only time.
    }
  }
}
