"""A fresh clone: its first build, and the library as another project's dependency."""

import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

from launcher import jdk

CONSUMER_POM = """<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>consumer</artifactId><version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.tdilab</groupId><artifactId>tdilab</artifactId><version>{version}</version>
    </dependency>
  </dependencies>
  <build><plugins>{plugins}</plugins></build>
</project>
"""

# Surefire runs a plain class like this one without JUnit. The FFT needs a dependency of ours.
CONSUMER_TEST = """import java.nio.file.*;
import org.tdilab.signal.*;

public class ConsumerTest {
  public void testSpectrum() throws Exception {
    double[] values = new double[4096];
    java.util.Arrays.setAll(values, i -> Math.sin(i));
    TimeSeries.of(0, 1, values).asd().table();
    Files.writeString(Path.of("ran.txt"), org.tdilab.constellation.Mission.taiji().name());
  }
}
"""


def maven(cwd, *arguments):
    command = jdk.maven(*arguments)
    result = subprocess.run(
        command, cwd=cwd, env=jdk.environment(), capture_output=True, errors="replace", check=False
    )
    assert result.returncode == 0, result.stdout
    return result.stdout


def test_launchers_that_start_together_build_once(tdilab, clone, tmp_path):
    (clone / "src/main/resources").mkdir(exist_ok=True)
    (clone / "src/main/resources/edited.txt").touch()  # Stale, whichever test came before.

    def start(_):
        return tdilab("sensitivity", "--help", checkout=clone, cwd=tmp_path)

    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(start, range(3)))
    assert [result.returncode for result in results] == [0, 0, 0], results
    assert sum("with Maven" in result.stderr for result in results) == 1
    assert (clone / "target" / "tdilab.jar").is_file()
    assert start(0).stderr == ""


def test_library_serves_another_project_after_mvn_install(clone, tmp_path, unavailable):
    # A repository that links to all of the user's but org/tdilab, so that theirs is untouched.
    theirs = Path(re.search("Using local repository at (.+)", maven(clone, "-X", "validate"))[1])
    ours = tmp_path / "repository"
    (ours / "org").mkdir(parents=True)
    for entry in [*theirs.iterdir(), *(theirs / "org").iterdir()]:
        if entry not in (theirs / "org", theirs / "org" / "tdilab"):
            try:
                (ours / entry.relative_to(theirs)).symlink_to(entry, entry.is_dir())
            except OSError as error:
                unavailable(f"symbolic links cannot be made here: {error}")
    maven(clone, f"-Dmaven.repo.local={ours}", "-Dmaven.test.skip=true", "install")

    pom = ElementTree.parse(clone / "pom.xml")
    plugins = "".join(
        f"<plugin><artifactId>{name}</artifactId>"
        f"<version>{plugin.findtext('{*}version')}</version></plugin>"
        for plugin in pom.iterfind("{*}build/{*}plugins/{*}plugin")
        if (name := plugin.findtext("{*}artifactId")).startswith("maven-")
    )
    project = tmp_path / "consumer"
    (project / "src/test/java").mkdir(parents=True)
    (project / "src/test/java/ConsumerTest.java").write_text(CONSUMER_TEST, encoding="utf-8")
    (project / "pom.xml").write_text(
        CONSUMER_POM.format(version=pom.findtext("{*}version"), plugins=plugins), encoding="utf-8"
    )
    maven(project, f"-Dmaven.repo.local={ours}", "test")
    assert (project / "ran.txt").read_text(encoding="utf-8") == "Taiji"
