package org.tdilab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** A command that has been run in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  static Run ok(Object... arguments) {
    Run run = of(arguments);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  static double[] dataset(Path file, String name) {
    try (HdfFile hdf = new HdfFile(file)) {
      return (double[]) hdf.getDatasetByPath(name).getData();
    }
  }

  static Object attribute(Path file, String name) {
    try (HdfFile hdf = new HdfFile(file)) {
      return hdf.getAttribute(name).getData();
    }
  }

  void isRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("tdilab: ").doesNotContain("Exception");
    assertThat(err).contains(words);
  }
}
