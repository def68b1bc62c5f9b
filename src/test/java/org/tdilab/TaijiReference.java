package org.tdilab;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tdilab.constellation.Link;
import org.tdilab.constellation.Mission;
import org.tdilab.constellation.Orbit;
import org.tdilab.constellation.Vector3;
import org.tdilab.signal.TimeSeries;

/** The Taiji reference files, read without the library's own readers. */
public final class TaijiReference {
  private TaijiReference() {}

  /** Taiji on day 90 of its numerical orbit. */
  public static Mission mission() {
    try (HdfFile file = new HdfFile(Reference.file("taiji/MicroSateOrbit.hdf5"))) {
      double[] times = (double[]) file.getDatasetByPath("tcb/t").getData();
      Vector3[][] positions = new Vector3[3][];
      for (int s = 0; s < 3; s++) {
        double[] x = field(file, "tcb/sc_" + (s + 1), "x");
        double[] y = field(file, "tcb/sc_" + (s + 1), "y");
        double[] z = field(file, "tcb/sc_" + (s + 1), "z");
        positions[s] =
            IntStream.range(0, times.length)
                .mapToObj(i -> new Vector3(x[i], y[i], z[i]))
                .toArray(Vector3[]::new);
      }
      double[][] delays =
          Arrays.stream(Link.values())
              .map(link -> field(file, "tcb/l_" + link.indices(), "tt"))
              .toArray(double[][]::new);
      return Mission.taiji().withOrbit(Orbit.tabulated(times, positions, delays));
    }
  }

  /** A dataset of one of the glitch files, which are at 1 Hz. */
  public static TimeSeries series(String fileName, String dataset) {
    try (HdfFile file = new HdfFile(Reference.file("taiji/" + fileName))) {
      double start = ((double[]) file.getDatasetByPath("time").getData())[0];
      return TimeSeries.of(start, 1, (double[]) file.getDatasetByPath(dataset).getData());
    }
  }

  /** A column of sensitivity.csv. */
  public static double[] sensitivityColumn(String name) {
    try {
      List<String> lines = Files.readAllLines(Reference.file("taiji/sensitivity.csv"));
      int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
      return lines.stream()
          .skip(1)
          .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] field(HdfFile file, String dataset, String name) {
    return (double[]) ((Map<?, ?>) file.getDatasetByPath(dataset).getData()).get(name);
  }
}
