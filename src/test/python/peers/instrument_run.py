"""Simulate a glitch with LISA Instrument, and form its channels with PyTDI.

Usage, in the peers' environment: instrument_run.py FOLDER. It writes `orbit.h5`, and for each run
`NAME.h5` and PyTDI's channels, in fractional frequency, as `NAME-pytdi.h5`.
"""

import sys
from pathlib import Path

import h5py
import lisaglitch
import lisainstrument
import lisaorbits
from pytdi import Data, intervar, michelson, sagnac

START = 2.1e9
RATE = 4.0
SIZE = 12_000
NOISES = ["laser", "test-mass", "backlink", "oms", "longitudinal-jitters"]
RUNS = {
    "free": ("six", NOISES),
    "locked": ("N1-12", NOISES),
    "ranging": ("N1-12", [*NOISES, "ranging"]),
    "glitch": ("six", ["longitudinal-jitters"]),
}
CHANNELS = {
    "alpha2": sagnac.ALPHA2_ETA,
    "beta2": sagnac.BETA2_ETA,
    "gamma2": sagnac.GAMMA2_ETA,
    "X2": michelson.X2_ETA,
    "Y2": michelson.Y2_ETA,
    "Z2": michelson.Z2_ETA,
}


def simulate(folder, name, lock, noises):
    instrument = lisainstrument.Instrument(
        size=SIZE,
        dt=1 / RATE,
        t0=START,
        seed=1,
        lock=lock,
        orbits=str(folder / "orbit.h5"),
        glitches=str(folder / "event.h5"),
    )
    instrument.disable_all_noises(excluding=noises)
    instrument.export_hdf5(folder / f"{name}.h5", keep_all=True)
    return instrument.central_freq


def combine(folder, name, laser_frequency):
    data = Data.from_instrument(str(folder / f"{name}.h5"))
    etas = intervar.compute_etas(data)
    with h5py.File(folder / f"{name}-pytdi.h5", "w") as file:
        for channel, combination in CHANNELS.items():
            file[channel] = combination.build(**data.args)(etas) / laser_frequency


def main(folder):
    orbits = lisaorbits.KeplerianOrbits(t_init=START - 1e7)
    orbits.write(folder / "orbit.h5", t0=START - 1e6, dt=1e5, size=20)
    glitch = lisaglitch.IntegratedShapeletGlitch(
        inj_point="tm_21", t_inj=START + 1500, level=4e-11, beta=10
    )
    glitch.write(str(folder / "event.h5"), t0=START, dt=1 / 16, size=int(16 * SIZE / RATE) + 1600)
    for name, (lock, noises) in RUNS.items():
        combine(folder, name, simulate(folder, name, lock, noises))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
