"""`tdilab bench`: the benchmarks, beside the peers."""

from launcher import jar, jdk, venvs
from launcher.layout import ROOT
from launcher.processes import hand_over


def run(arguments: list[str]) -> int:
    """Run the benchmark script in the peers' environment, with target/tdilab.jar up to date."""
    jar.ensure()
    script = ROOT / "src" / "bench" / "python" / "run.py"
    return hand_over([venvs.python(venvs.peers()), script, *arguments], jdk.environment())
