"""The commands on long records, in a small heap."""

from collections.abc import Iterator

from harness import WORK, Row, cores, tdilab
from inputs import orbit, scenario

_SHORT = 1e7
_LONG = 1e8


def run() -> Iterator[Row]:
    """Each command's time per sample at 1e7 and 1e8 samples. It needs 12 GB of disk."""
    short, long = _seconds(_SHORT), _seconds(_LONG)
    for name in short:
        before, after = 1e9 * short[name] / _SHORT, 1e9 * long[name] / _LONG
        yield Row(
            f"`{name}`, 512 MB heap",
            f"{before:.0f} ns a sample at 1e7, {after:.0f} at 1e8",
            result=f"{100 * (after / before - 1):+.0f} %",
        )


def _seconds(samples: float) -> dict[str, float]:
    reading = ["eta.h5", "--orbit", orbit()]
    commands = {
        "simulate": [scenario("long", samples), "--eta-only", "--out", "eta.h5"],
        "combine": [*reading, "--channels", "alpha2,beta2,gamma2,X2,Y2,Z2", "--out", "out.h5"],
        "triage": reading,
    }
    with cores(2):
        seconds = {name: tdilab(name, *rest, options="-Xmx512m") for name, rest in commands.items()}
    for name in ("eta.h5", "out.h5"):
        (WORK / name).unlink()
    return seconds
