// What every notebook and script starts with. This call comes first, so that a kernel can warm up
// while the imports are compiled.
org.tdilab.display.Notebook.install();

import java.nio.file.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import tech.tablesaw.api.*;
import org.tdilab.signal.*;
import org.tdilab.constellation.*;
import org.tdilab.tdi.*;
import org.tdilab.waves.*;
import org.tdilab.instrument.*;
import org.tdilab.analysis.*;
import org.tdilab.io.*;
import org.tdilab.display.*;
import static java.lang.Math.*;
// With a star, so that a notebook's own method called help hides these, and does not clash.
import static org.tdilab.display.Help.*;
import static org.tdilab.display.Notebook.*;
import static org.tdilab.signal.ArrayMath.*;
import static org.tdilab.signal.Grid.*;
