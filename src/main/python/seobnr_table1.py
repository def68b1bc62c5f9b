"""Write the SEOBNRv4 waveform of the paper's Table 1, and samples of it for the Java tests.

The resource holds the amplitude and phase of h+ + i hx seen face-on, in units of the total mass,
on a grid that is finest at the merger. Needs `pip install lalsuite`. Run it with no arguments.
"""

from pathlib import Path

import lal
import lalsimulation
import numpy as np
from numpy.typing import NDArray

SOURCES = Path(__file__).parents[2]
RESOURCE = SOURCES / "main/resources/org/tdilab/waves/seobnr-table1.txt"
FIXTURE = SOURCES / "test/resources/org/tdilab/waves/lal-seobnr.txt"
HEADER = (
    f"# Written by src/main/python/seobnr_table1.py, LALSimulation {lalsimulation.__version__}."
)

CHIRP_MASS, RATIO, SPIN1, SPIN2 = 5e5, 0.17, 0.96, -0.38
DISTANCE = 8.67e4 * 1e6 * lal.PC_SI
PHASE, INCLINATION = 4.72, 1.80
TOTAL_MASS = CHIRP_MASS * (RATIO / (1 + RATIO) ** 2) ** -0.6
LOWEST_FREQUENCY = 3e-4  # Hz, reached 5.5e5 s before the merger
STEP = 1.0  # s


def strain(phase: float, inclination: float) -> tuple[NDArray[np.float64], NDArray[np.complex128]]:
    """Return LALSuite's times in s, and h+ + i hx at them."""
    m1 = TOTAL_MASS * lal.MSUN_SI / (1 + RATIO)
    plus, cross = lalsimulation.SimInspiralChooseTDWaveform(
        *(m1, m1 * RATIO, 0, 0, SPIN1, 0, 0, SPIN2),
        *(DISTANCE, inclination, phase, 0, 0, 0),
        *(STEP, LOWEST_FREQUENCY, LOWEST_FREQUENCY, None, lalsimulation.SEOBNRv4),
    )
    times = float(plus.epoch) + STEP * np.arange(plus.data.length, dtype=np.float64)
    return times, plus.data.data + 1j * cross.data.data


def thinned(h: NDArray[np.complex128], size: int) -> NDArray[np.int64]:
    """Return about `size` indices, dense at the peak, until the ringdown has died away."""
    peak = int(np.argmax(abs(h)))
    last = np.flatnonzero(abs(h) > 1e-7 * abs(h[peak]))[-1]
    scale = 15 * TOTAL_MASS * lal.MTSUN_SI / STEP
    even = np.linspace(np.arcsinh(-peak / scale), np.arcsinh((last - peak) / scale), size)
    return np.unique(np.rint(peak + scale * np.sinh(even)).astype(np.int64))


def rung_down(h: NDArray[np.complex128]) -> NDArray[np.complex128]:
    """Continue the ringdown, which LALSuite cuts off with a step at 1.6e-4 of the peak."""
    last = np.flatnonzero(h)[-1]
    tail = h[last] * (h[last] / h[last - 1]) ** np.arange(len(h) - last)
    return np.concatenate([h[:last], tail])


def write(path: Path, comment: str, rows: dict[str, NDArray[np.float64]]) -> None:
    """Write rows of numbers, each after its name."""
    lines = [" ".join([name, *(f"{v:.11g}" for v in values)]) for name, values in rows.items()]
    path.write_text("\n".join([HEADER, f"# {comment}", *lines]) + "\n", encoding="utf-8")


def main() -> None:
    """Write the resource and the fixture."""
    times, h = strain(0, 0)
    h = rung_down(h)
    keep = thinned(h, 1000)
    write(
        RESOURCE,
        "SEOBNRv4 face-on, for total mass 1 at distance 1.",
        {
            "time": times[keep] / (TOTAL_MASS * lal.MTSUN_SI),
            "amplitude": abs(h[keep]) * DISTANCE / (TOTAL_MASS * lal.MRSUN_SI),
            "phase": np.unwrap(np.angle(h))[keep],
        },
    )
    times, h = strain(PHASE, INCLINATION)
    keep = thinned(h, 311)
    write(
        FIXTURE,
        "SEOBNRv4 with Table 1's parameters; times in s from the merger.",
        {"time": times[keep], "plus": h[keep].real, "cross": h[keep].imag},
    )


if __name__ == "__main__":
    main()
