"""Six channels from η, against PyTDI."""

from collections.abc import Iterator

import numpy as np
from harness import Row, cores, jmh, tdilab, timed
from inputs import LINKS, Samples, band_power, read, simulate
from pytdi import michelson, sagnac

SAMPLES = 1e6
_PROCESS_SAMPLES = 4e6
_PEER = {
    "alpha2": sagnac.ALPHA2_ETA,
    "beta2": sagnac.BETA2_ETA,
    "gamma2": sagnac.GAMMA2_ETA,
    "X2": michelson.X2_ETA,
    "Y2": michelson.Y2_ETA,
    "Z2": michelson.Z2_ETA,
}
NAMES = tuple(_PEER)


def run() -> Iterator[Row]:
    """In memory on one core, then without the vector module, and as a whole process."""
    links = simulate("links", SAMPLES)
    theirs, peer = _pytdi(links)
    combine(links, "one.h5")
    ours = {name: read("one.h5", f"channels/{name}") for name in _PEER}
    worst = max(_difference(ours[name], theirs[name]) for name in _PEER)

    one = jmh("channels")
    agreement = f"differ by {worst:.0e} of the noise"
    label = f"PyTDI {peer:.1f} s"
    yield Row("Six channels, one core", str(one), label, f"{peer / one.mean:.0f} times", agreement)
    scalar = jmh("channels", vector=False)
    yield Row("One core, no vector module", str(scalar), label, f"{peer / scalar.mean:.0f} times")

    longer = simulate("longer", _PROCESS_SAMPLES)
    for count, name in ((1, "one core"), (2, "two cores")):
        with cores(count):
            seconds = sorted(combine(longer, "out.h5") for _ in range(3))[1]
        ratio = peer / SAMPLES / (seconds / _PROCESS_SAMPLES)
        yield Row(f"`combine`, {name}", f"{seconds:.2f} s", label, f"{ratio:.0f} times per sample")


def combine(links: str, out: str, options: str = "") -> float:
    """Form the six channels with the command; give its wall time in s."""
    return tdilab("combine", links, "--channels", ",".join(_PEER), "--out", out, options=options)


def _pytdi(links: str) -> tuple[dict[str, Samples], float]:
    """PyTDI's channels at order 31, and its time in s. It is handed the delays' derivatives."""
    eta = {f"eta_{link}": read(links, f"eta/{link}") for link in LINKS}
    delays = {f"d_{link}": read(links, f"ltt/{link}") for link in LINKS}
    # Differences of neighbouring delays are mostly rounding, so take the slope of a fit.
    t = np.arange(SAMPLES)
    rates = {key: np.polynomial.Chebyshev.fit(t, d, 9).deriv()(t) for key, d in delays.items()}
    with cores(1):
        return timed(
            lambda: {n: c.build(delays, 1.0, rates)(eta, order=31) for n, c in _PEER.items()}
        )


def _difference(ours: Samples, theirs: Samples) -> float:
    """The largest amplitude of the difference over the channel's own noise, up to a sign."""
    residual = np.minimum(band_power(ours - theirs), band_power(ours + theirs))
    return float(np.sqrt(np.max(residual / band_power(ours))))
