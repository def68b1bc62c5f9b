"""The jar that holds the library and its dependencies."""

import collections
import json
import shutil
import subprocess
import zipfile

import pytest

from launcher import jar, jdk, kernel
from launcher.layout import ENVIRONMENT
from launcher.notebooks.execution import run_cells, text_of


def test_trimming_cut_no_class_that_can_be_reached():
    library = jar.ensure()
    trimmed = ("it.unimi.", "com.ibm.icu.")
    report = subprocess.run(
        [jdk.home() / "bin" / "jdeps", "-verbose:class", "-filter:none", library],
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    uses = collections.defaultdict(set)
    for words in map(str.split, report.stdout.splitlines()):
        if len(words) > 2 and words[1] == "->" and words[2].startswith(trimmed):
            uses[words[0]].add(words[2])
    reached, pending = set(), [name for name in uses if not name.startswith(trimmed)]
    while pending:
        new = uses[pending.pop()] - reached
        reached |= new
        pending += new
    with zipfile.ZipFile(library) as archive:
        present = {name.removesuffix(".class").replace("/", ".") for name in archive.namelist()}
    assert "com.ibm.icu.text.CharsetDetector" in reached
    assert reached - present == set()


def test_jars_magic_loads_the_library_in_a_plain_kernel(chart_code, tmp_path):
    plain = json.loads(kernel.jjava().with_name("kernel.json").read_bytes())
    plain["argv"] = [a.replace("{resource_dir}", str(kernel.jjava().parent)) for a in plain["argv"]]
    shutil.copy(jar.ensure(), tmp_path / "tdilab.jar")
    shutil.copy(ENVIRONMENT / "startup.jsh", tmp_path)
    name = "org.tdilab.constellation.Mission.taiji().name()"
    before, _, after, _, chart = run_cells(
        [name, "%jars tdilab.jar", name, "%load startup.jsh", chart_code],
        cwd=tmp_path,
        spec=plain,
        allow_errors=True,
    )
    assert "does not exist" in text_of(before)
    assert text_of(after) == "Taiji"
    assert "image/png" in chart.outputs[-1].data


def test_a_processor_without_fused_multiply_add_gets_the_same_channel(tmp_path):
    script = tmp_path / "a.jsh"
    script.write_text(
        "DelayBlock.expect(1e9);\n"
        "var links = Simulation.of(Mission.taiji()).seconds(3000).run().links();\n"
        'System.out.println(links.channel("X2").lowPass(0.05).get(1500));\n',
        encoding="utf-8",
    )

    def sample(*options):
        command = [jdk.java(), *options, "-jar", jar.ensure(), "script", script]
        return float(subprocess.run(command, capture_output=True, check=True).stdout)

    vector = sample(jdk.VECTOR_MODULE)
    assert sample() == vector
    # The laser noise is 1e-13, so its rounding is some 1e-28, and X2's noise is 1e-20.
    assert sample(jdk.VECTOR_MODULE, "-XX:-UseFMA") == pytest.approx(vector, rel=0, abs=1e-26)
    assert abs(vector) > 1e-23
