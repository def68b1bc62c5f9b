"""`tdilab install-kernel`, always into a temporary folder."""

import json

import pytest

from launcher import jdk, venvs
from launcher.layout import ROOT
from launcher.notebooks.execution import run_cells, text_of


@pytest.fixture
def install(tdilab, tmp_path):
    # No `jupyter` on PATH, so the kernels of whoever runs the tests do not count.
    env = {"JUPYTER_DATA_DIR": tmp_path / "my data", "PATH": tmp_path, "JAVA_HOME": jdk.home()}
    return lambda *arguments: tdilab("install-kernel", *arguments, env=env)


def test_installed_kernel_runs_without_the_checkout(install, tmp_path):
    assert install().returncode == 0
    assert install().returncode == 0, "our own kernel is updated without asking"
    spec = json.loads((tmp_path / "my data/kernels/java/kernel.json").read_bytes())
    for text in [*spec["argv"], *spec["env"].values()]:
        assert str(ROOT) not in text
        assert str(venvs.users()) not in text
    [cell] = run_cells(["Mission.taiji().name()"], cwd=tmp_path, spec=spec)
    assert text_of(cell) == "Taiji"


def test_another_java_kernel_is_replaced_only_on_request(install, tmp_path):
    theirs = tmp_path / "my data/kernels/java/kernel.json"
    theirs.parent.mkdir(parents=True)
    theirs.write_bytes(b'{"display_name": "IJava"}')
    refused = install()
    assert refused.returncode == 2
    assert "--replace" in refused.stderr
    assert install("--name", "tdilab").returncode == 0
    assert (tmp_path / "my data/kernels/tdilab/tdilab.jar").is_file()
    assert list(theirs.parent.iterdir()) == [theirs]
    assert theirs.read_bytes() == b'{"display_name": "IJava"}'
    assert install("--replace").returncode == 0
    assert json.loads(theirs.read_bytes())["display_name"] == "Java (tdilab)"


def test_prefix_installs_in_an_environment(install, tmp_path):
    assert install("--prefix", tmp_path / "conda").returncode == 0
    assert (tmp_path / "conda/share/jupyter/kernels/java/kernel.json").is_file()
    assert not (tmp_path / "my data").exists()
