"""Files that LISA Instrument wrote go through `combine`, and the channels are PyTDI's."""

import json
import shutil
import subprocess
from pathlib import Path

import h5py
import numpy as np
import pytest

RATE = 4
START = 2.1e9
C = 299_792_458

# PyTDI's α starts with +η12 and the paper's with +η13. Their Michelson channels agree.
SIGNS = {"alpha2": -1, "beta2": -1, "gamma2": -1, "X2": 1, "Y2": 1, "Z2": 1}

# Clear of both programs' edges.
INSIDE = slice(150 * RATE, -50 * RATE)
BANDS = np.geomspace(2e-3, 0.5, 13)


@pytest.fixture(scope="module")
def folder(peer_python, tmp_path_factory):
    path = tmp_path_factory.mktemp("instrument")
    script = Path(__file__).parent / "peers" / "instrument_run.py"
    subprocess.run([peer_python, script, path], check=True)
    yield path
    shutil.rmtree(path)  # LISA Instrument's files take a gigabyte.


@pytest.fixture(scope="module")
def ours(tdilab, folder):
    """`ours(run)` gives the channels that `combine` forms from a run, as h5py reads them."""

    def combine(run):
        out = folder / f"{run}-tdilab.h5"
        if not out.exists():
            channels = ",".join([*SIGNS, "alpha1"])
            options = ["--mission", "lisa", "--channels", channels, "--out", out]
            done = tdilab("combine", folder / f"{run}.h5", *options)
            assert done.returncode == 0, done.stderr
        with h5py.File(out) as file:
            time = file["time"][:]
            np.testing.assert_array_equal(time, START + np.arange(time.size) / RATE)
            return {name: data[:] for name, data in file["channels"].items()}

    return combine


def pytdi(folder, run, name):
    with h5py.File(folder / f"{run}-pytdi.h5") as file:
        return SIGNS[name] * file[name][:]


def amplitudes(series):
    """The amplitude spectrum, averaged in power over each band."""
    values = series[INSIDE]
    assert np.isfinite(values).all()
    power = np.abs(np.fft.rfft(values * np.kaiser(values.size, 20))) ** 2
    band = np.digitize(np.fft.rfftfreq(values.size, 1 / RATE), BANDS)
    return np.sqrt([power[band == k].mean() for k in range(1, BANDS.size)])


def peak(series):
    """The largest value after a low pass, as noise near Nyquist survives any interpolation."""
    taps = np.kaiser(10 * RATE, 20)
    return np.abs(np.convolve(series[INSIDE], taps / taps.sum(), "valid")).max()


def floor(folder, name):
    """PyTDI's noise, without the glitch."""
    return amplitudes(pytdi(folder, "locked", name) - pytdi(folder, "glitch", name))


@pytest.mark.parametrize("run", ["free", "locked"])
@pytest.mark.parametrize("name", SIGNS)
def test_channels_match_pytdi_to_one_percent_of_the_floor(folder, ours, run, name):
    error = amplitudes(ours(run)[name] - pytdi(folder, run, name))
    assert (error / floor(folder, name)).max() < 0.01


@pytest.mark.parametrize("name", SIGNS)
def test_ranging_noise_is_averaged_away(folder, ours, name):
    """The two runs share every noise but that on the pseudoranges."""
    error = amplitudes(ours("ranging")[name] - pytdi(folder, "locked", name))
    assert (error / floor(folder, name)).max() < 0.01


def test_bench_motion_cancels_and_the_glitch_has_the_papers_sign(folder, ours):
    """By the paper, motion δ of test mass 21 gives α = (D132 − D12) δ, with δ = v/c."""
    with h5py.File(folder / "glitch.h5") as file:
        delay = {link: file[f"mprs/{link}"][1500 * RATE] for link in ("12", "13", "32")}
        bench = file["debug/tmi_carrier_fluctuations/12"][:] / 2.816e14 / 2
        taps = len(json.loads(file.attrs["metadata_json"])["aafilter_coeffs"])
    alpha = ours("glitch")["alpha1"]

    def delta(lag):
        age = np.maximum(np.arange(alpha.size) / RATE - 1500 - lag, 0) / 10
        return 4e-11 / C * (1 - (1 + age) * np.exp(-age))

    # The simulator's causal anti-aliasing filter delays everything by half its length.
    late = (taps - 1) / 2 / (4 * RATE)
    expected = delta(late + delay["13"] + delay["32"]) - delta(late + delay["12"])
    assert peak(bench) > 10 * peak(expected)
    assert peak(alpha - expected) < 0.01 * peak(expected)
