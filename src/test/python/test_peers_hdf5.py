"""HDF5 files as h5py writes them, in the layouts and storage that jhdf cannot write."""

import h5py
import numpy as np
import pytest

LINKS = ["12", "23", "31", "13", "32", "21"]
ARM = 8.3
LASER = 2.816e14


@pytest.fixture
def combine(tdilab, tmp_path):
    """`combine(channels, *options)` runs on in.h5, and gives the times, channels and messages."""

    def run(channels, *options):
        out = tmp_path / "out.h5"
        arguments = ["--mission", "lisa", "--channels", channels, "--out", out, *options]
        done = tdilab("combine", tmp_path / "in.h5", *arguments)
        assert done.returncode == 0, done.stderr
        with h5py.File(out) as file:
            columns = {name: data[:] for name, data in file["channels"].items()}
            return file["time"][:], columns, done.stderr

    return run


def noise(size, seed=1):
    return 1e-21 * np.random.default_rng(seed).normal(size=size)


def sampling(group, start, step, size):
    group.create_group("sampling").attrs.update({"t0": start, "dt": step, "size": size})


def mojito(file, size, step):
    file.attrs["laser_frequency"] = LASER
    sampling(file.create_group("tdis"), 6e7, step, size)
    points = 50
    sampling(file.create_group("ltts"), 6e7, size * step / (points - 1), points)
    for link in LINKS:
        file[f"ltts/ltt_{link}"] = ARM + 1e-6 * np.arange(points)


@pytest.mark.parametrize("libver", ["earliest", ("v110", "v114")])
def test_every_kind_of_storage_reads_the_same(combine, tmp_path, libver):
    size = 300_001
    x, y, z = (noise(size, seed) for seed in (1, 2, 3))
    with h5py.File(tmp_path / "in.h5", "w", libver=libver, userblock_size=1024) as file:
        file["time"] = (2_000_000_000 + 2 * np.arange(size)).astype(">u4")
        packed = {"compression": "gzip", "shuffle": True, "fletcher32": True}
        file.create_dataset("XYZ/X2", data=x, chunks=(777,), maxshape=(None,), **packed)
        file.create_dataset("XYZ/Y2", data=y[:, None], dtype=">f8", compression="lzf")
        file["elsewhere"] = z.astype(">f4")
        file["XYZ/Z2"] = h5py.SoftLink("/elsewhere")
        for link in LINKS:
            file[f"ltt/{link}"] = ARM
    time, channels, _ = combine("X2,Y2,Z2")
    np.testing.assert_array_equal(time, 2e9 + 2 * np.arange(size))
    np.testing.assert_array_equal(channels["X2"], x)
    np.testing.assert_array_equal(channels["Y2"], y)
    np.testing.assert_array_equal(channels["Z2"], z.astype("f4"))


def test_mojito_is_converted_and_its_flags_and_unwritten_chunks_are_gaps(combine, tmp_path):
    x = noise(5000)
    flags = np.zeros(x.size, dtype=bool)
    flags[100:110] = True
    with h5py.File(tmp_path / "in.h5", "w") as file:
        mojito(file, x.size, 2.5)
        file["tdis/tdi_flags"] = flags
        for name in ("X2", "Y2", "Z2"):
            data = file.create_dataset(f"tdis/{name}", x.shape, "f8", chunks=(1000,))
            data[:4000] = x[:4000] * LASER
    time, channels, messages = combine("X2")
    np.testing.assert_array_equal(time, 6e7 + 2.5 * np.arange(x.size))
    x[flags] = x[4000:] = np.nan
    np.testing.assert_allclose(channels["X2"], x, rtol=1e-15)
    assert "10 flagged samples" in messages
    assert "281.6 THz" in messages


@pytest.mark.parametrize("chunks", [None, (10_000,)])
def test_samples_past_two_gibibytes_are_reached(combine, tmp_path, chunks):
    size = 300_000_000
    x = noise(10_000)
    with h5py.File(tmp_path / "in.h5", "w") as file:
        mojito(file, size, 0.25)
        # Only the end is written, so the file is sparse.
        data = file.create_dataset("tdis/X2", (size,), "f8", chunks=chunks)
        data[-x.size :] = x * LASER
        file["tdis/Y2"] = file["tdis/Z2"] = data
    _, channels, _ = combine("X2", "--from", 6e7 + (size - x.size) / 4)
    (tmp_path / "in.h5").unlink()
    np.testing.assert_allclose(channels["X2"], x, rtol=1e-15)


@pytest.mark.parametrize("generation", [1, 2])
def test_a_data_challenges_generation_shows_in_its_spectrum(combine, tmp_path, generation):
    size = 20_000
    u = 2 * np.pi * np.fft.rfftfreq(size, 5) * ARM
    gain = np.sin(u) * (2 * np.sin(2 * u)) ** (generation - 1)
    rows = np.zeros((size, 1), dtype=[(name, "f8") for name in "tXYZ"])
    rows["t"][:, 0] = 5.0 * np.arange(size)
    for seed, name in enumerate("XYZ"):
        rows[name][:, 0] = np.fft.irfft(gain * np.fft.rfft(noise(size, seed)))
        rows[name][700:720] = np.nan
    with h5py.File(tmp_path / "in.h5", "w") as file:
        file.create_dataset("obs/tdi", data=rows, compression="gzip")
    _, channels, messages = combine(f"Y{generation}")
    np.testing.assert_array_equal(channels[f"Y{generation}"], rows["Y"][:, 0])
    assert f"spectrum of generation {generation}" in messages


def test_lisa_instrument_1_has_compounds_constants_and_a_start_up(combine, tmp_path):
    """On arms of whole samples, α1 is plain arithmetic."""
    size, lag = 3000, 33
    kind = np.dtype([(link, "f8") for link in LINKS])
    isi, mprs = np.zeros(size, kind), np.zeros(size, kind)
    for seed, link in enumerate(LINKS):
        isi[link] = noise(size, seed) * LASER
        mprs[link] = lag / 4 * (1 - np.exp(-((np.arange(size) / 10) ** 2)))
    with h5py.File(tmp_path / "in.h5", "w") as file:
        file.attrs.update({"fs": 4.0, "t0": 2e9, "central_freq": LASER})
        file["isi_carrier_fluctuations"], file["mprs"] = isi, mprs
        file["rfi_carrier_fluctuations"] = file["tmi_carrier_fluctuations"] = np.zeros(1, kind)
    time, channels, _ = combine("alpha1")

    def loop(*links):
        return sum(np.roll(isi[link], k * lag) for k, link in enumerate(links)) / LASER

    expected = loop("13", "32", "21") - loop("12", "23", "31")
    assert time[0] == 2e9
    np.testing.assert_allclose(channels["alpha1"][200:-200], expected[200:-200], rtol=0, atol=1e-29)
