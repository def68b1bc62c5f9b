"""The links' response to a binary, against LISA GW Response; and a sensitivity curve."""

from collections.abc import Iterator

import lisagwresponse
import numpy as np
from harness import WORK, Row, cores, jmh, timed
from inputs import EPOCH, LINKS, orbit, read, simulate

_SAMPLES = 1_000_000

# The source of Workloads.response. The peer's h+ is −A (1 + cos² ι) cos Φ: half a turn from ours.
_BINARY = """noise = false
[[binary]]
frequency = 5e-3
amplitude = 1e-21
inclination = 1.1
longitude = 2.76
latitude = 0.4"""


def run() -> Iterator[Row]:
    """Both on one core."""
    file = simulate("binary", _SAMPLES, _BINARY)
    ours = np.stack([read(file, f"eta/{link}") for link in LINKS], axis=1)
    binary = lisagwresponse.GalacticBinary(
        A=1e-21,
        f=5e-3,
        iota=1.1,
        phi0=np.pi,
        t_init=EPOCH,
        gw_lambda=2.76,
        gw_beta=0.4,
        orbits=str(WORK / orbit()),
    )
    times = EPOCH + np.arange(_SAMPLES, dtype=float)
    with cores(1):
        runs = [timed(lambda: binary.compute_gw_response(times)) for _ in range(2)]
    theirs, peer = min(runs, key=lambda done: done[1])
    difference = np.abs(ours - theirs).max() / np.abs(theirs).max()
    score = jmh("response")
    yield Row(
        "Link responses, one core",
        str(score),
        f"LISA GW Response {peer:.1f} s",
        f"{peer / score.mean:.0f} times",
        f"differ by {difference:.0e} of the amplitude",
    )
    yield Row("Sensitivity curve, one core", str(jmh("sensitivity")))
