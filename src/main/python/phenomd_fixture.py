"""Write LALSuite's IMRPhenomD at 20 points, for the Java tests to compare with.

Needs `pip install lalsuite`. Run it from anywhere, with no arguments.
"""

from pathlib import Path

import lal
import lalsimulation
import numpy as np

OUTPUT = Path(__file__).parents[2] / "test/resources/org/tdilab/waves/lal-phenomd.txt"
FREQUENCIES = np.geomspace(5e-4, 0.199, 160)  # times the total mass

# Chirp mass, mass ratio, two spins, distance in Mpc, phase, inclination.
TABLE_1 = [5e5, 0.17, 0.96, -0.38, 8.67e4, 4.72, 1.80]
CORNERS = [
    [1e6, 1, 0, 0, 1e4, 0, 0],
    [1e5, 1, 0.98, 0.98, 1e4, 1, 0.5],
    [3e6, 1, -0.95, -0.95, 1e4, 2, 2.5],
    [3e5, 1 / 18, 0.8, 0, 1e4, 3, 1],
    [3e5, 1 / 18, -0.8, 0, 1e4, 4, 3],
]


def points() -> list[list[float]]:
    """Return Table 1, the corners of the model's calibration, and seeded points within it."""
    low = [4, 1 / 18, -0.95, -0.95, 1e3, 0, 0]
    high = [7, 1, 0.95, 0.95, 1e5, 2 * np.pi, np.pi]
    drawn = np.random.default_rng(1).uniform(low, high, (14, 7))
    drawn[:, 0] = 10 ** drawn[:, 0]
    return [TABLE_1, *CORNERS, *drawn.round(3).tolist()]


def rows(point: list[float]) -> dict[str, list[float]]:
    """Return the parameters and both polarisations, with the phase referred to the peak."""
    chirp_mass, ratio, spin1, spin2, distance, phase, inclination = point
    total = chirp_mass * (ratio / (1 + ratio) ** 2) ** -0.6
    m1, m2 = total / (1 + ratio), total * ratio / (1 + ratio)
    frequencies = lal.CreateREAL8Sequence(len(FREQUENCIES))
    frequencies.data = FREQUENCIES / (total * lal.MTSUN_SI)
    peak = lalsimulation.IMRPhenomDGetPeakFreq(m1, m2, spin1, spin2)
    plus, cross = lalsimulation.SimInspiralChooseFDWaveformSequence(
        phase,
        *(m1 * lal.MSUN_SI, m2 * lal.MSUN_SI),
        *(0, 0, spin1, 0, 0, spin2),
        *(peak, distance * 1e6 * lal.PC_SI, inclination),
        *(None, lalsimulation.IMRPhenomD, frequencies),
    )
    return {
        "point": [*point, frequencies.data[0], frequencies.data[-1]],
        "plusReal": plus.data.data.real,
        "plusImag": plus.data.data.imag,
        "crossReal": cross.data.data.real[::16],
        "crossImag": cross.data.data.imag[::16],
    }


def main() -> None:
    """Write the fixture."""
    version = lalsimulation.__version__
    lines = [
        f"# Written by src/main/python/phenomd_fixture.py, LALSimulation {version}.",
        "# A point: chirp mass, mass ratio, two spins, Mpc, phase, inclination, and the first and",
        "# last of the log-spaced frequencies in Hz. Cross is given at every 16th of them.",
    ]
    for index, point in enumerate(points()):
        for name, values in rows(point).items():
            spec = ".17g" if name == "point" else ".6e"
            lines.append(" ".join([f"{name}{index}", *(format(v, spec) for v in values)]))
    OUTPUT.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
