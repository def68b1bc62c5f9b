"""Six channels on two cores against one."""

from collections.abc import Iterator
from statistics import median

from channels import NAMES, SAMPLES, combine
from harness import Row, jmh
from inputs import read, simulate

_PAIRS = 5


def run() -> Iterator[Row]:
    """The two take turns, because the speed of a shared machine drifts from minute to minute."""
    links = simulate("links", SAMPLES)
    bits = []
    for count in (1, 2):
        combine(links, "out.h5", f"-XX:ActiveProcessorCount={count}")
        bits.append([read("out.h5", f"channels/{name}").tobytes() for name in NAMES])
    pairs = [[jmh("channels", count, forks=1).mean for count in (1, 2)] for _ in range(_PAIRS)]
    gains = sorted(one / two for one, two in pairs)
    yield Row(
        "Six channels, two cores",
        f"{1e3 * median(two for _, two in pairs):.0f} ms",
        result=f"{median(gains):.2f} times one core ({gains[0]:.2f} to {gains[-1]:.2f})",
        outputs="identical bits" if bits[0] == bits[1] else "DIFFERENT BITS",
    )
