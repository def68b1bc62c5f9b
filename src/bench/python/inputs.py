"""The orbit and the scenarios that both sides of every comparison share."""

from functools import cache

import h5py
import lisaorbits
import numpy as np
from harness import WORK, tdilab
from numpy.typing import NDArray
from scipy import signal

Samples = NDArray[np.float64]

LINKS = ("12", "23", "31", "13", "32", "21")
EPOCH = 90 * 86400.0


@cache
def orbit() -> str:
    """Write four years of a flexing orbit with Taiji's arms, by LISA Orbits; give its name."""
    orbits = lisaorbits.KeplerianOrbits(L=3e9)
    orbits.write(str(WORK / "orbit.h5"), dt=86400.0, size=1500, t0=0.0, mode="w")
    return "orbit.h5"


def scenario(name: str, samples: float, more: str = "") -> str:
    """Write a scenario of so many samples at 1 Hz on that orbit; give its name."""
    text = f'orbit = "{orbit()}"\nduration = {float(samples)}\nseed = 1\n{more}\n'
    (WORK / f"{name}.toml").write_text(text, encoding="utf-8")
    return f"{name}.toml"


def simulate(name: str, samples: float, more: str = "") -> str:
    """Write the η and light times of a scenario; give the file's name."""
    tdilab("simulate", scenario(name, samples, more), "--out", f"{name}.h5")
    return f"{name}.h5"


def read(file: str, dataset: str) -> Samples:
    """One dataset of a file in the work folder."""
    with h5py.File(WORK / file) as stored:
        return np.asarray(stored[dataset], dtype=np.float64)


def band_power(samples: Samples) -> Samples:
    """The PSD of samples at 1 Hz in ten bands from 1 to 50 mHz, clear of the edges."""
    f, psd = signal.welch(samples[500:-500], window=("kaiser", 25), nperseg=16384)
    edges = np.geomspace(1e-3, 5e-2, 11)
    return np.array([psd[(f >= edges[i]) & (f < edges[i + 1])].mean() for i in range(10)])
