"""Fixtures for all Python tests. To run Java cells, import `launcher.notebooks.execution`."""

import os
import subprocess
import sys

import pytest

from launcher import jar, venvs
from launcher.console import LauncherError
from launcher.layout import ROOT


@pytest.fixture(scope="session")
def unavailable():
    """Call it with a reason to skip a test that lacks something; under CI=true it fails."""

    def give_up(reason):
        if os.environ.get("CI") == "true":
            pytest.fail(reason, pytrace=False)
        pytest.skip(reason)

    return give_up


@pytest.fixture(scope="session")
def tdilab():
    """`tdilab(*args, cwd=ROOT, env={})` runs the launcher and returns the CompletedProcess.

    `env` adds to the environment, and None removes a variable. The library is built beforehand,
    so no set-up message reaches standard error.
    """

    def run(*arguments, cwd=ROOT, env=None, checkout=ROOT, timeout=600):
        variables = {**os.environ, **(env or {})}
        return subprocess.run(
            [sys.executable, checkout / "environment" / "tdilab", *map(str, arguments)],
            cwd=cwd,
            env={name: str(value) for name, value in variables.items() if value is not None},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=timeout,
            check=False,
        )

    jar.ensure()
    return run


@pytest.fixture(scope="session")
def peer_python(unavailable):
    """The interpreter that has PyTDI, LISA Instrument, LALSuite and the other peers."""
    try:
        return venvs.python(venvs.peers())
    except LauncherError as error:
        return unavailable(str(error))


@pytest.fixture(scope="session")
def reference(unavailable):
    """The folder of outside data to compare against."""
    folder = ROOT.parent / "shared" / "reference"
    if not folder.is_dir():
        unavailable(f"the reference data are not in {folder}")
    return folder
