"""Write the fit to a Kerr black hole's fundamental l = m = 2 mode that IMRPhenomD uses.

The mode is solved for with Leaver's continued fractions (Proc. R. Soc. A 402, 285), in his
units, where 2M = 1. Needs NumPy and SciPy. Run it from anywhere, with no arguments.
"""

from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.optimize import root

OUTPUT = Path(__file__).parents[1] / "resources/org/tdilab/waves/ringdown.txt"
S, M = -2, 2
DEGREE = 14

Terms = Callable[[int], tuple[complex, complex, complex]]


def continued_fraction(terms: Terms, depth: int) -> complex:
    """Return what is zero when a three-term recurrence has a minimal solution."""
    tail = 0j
    for n in range(depth, -1, -1):
        alpha, beta, gamma = terms(n)
        rest = beta - alpha * tail
        tail = gamma / rest if n else rest
    return tail


def residuals(x: list[float], spin: float) -> list[float]:
    """Return the angular and radial conditions for a frequency and a separation constant."""
    w, sep, a = complex(x[0], x[1]), complex(x[2], x[3]), spin / 2
    b = (1 - spin**2) ** 0.5
    k1, k2 = abs(M - S) / 2, abs(M + S) / 2
    q = (w / 2 - a * M) / b
    c0 = 1 - S - 1j * w - 2j * q
    c1 = -4 + 2j * w * (2 + b) + 4j * q
    c2 = S + 3 - 3j * w - 2j * q
    c3 = w**2 * (4 + 2 * b - a**2) - 2 * a * M * w - S - 1 + (2 + b) * 1j * w - sep
    c3 += (4 * w + 2j) * q
    c4 = S + 1 - 2 * w**2 - (2 * S + 3) * 1j * w - (4 * w + 2j) * q

    def angular(n: int) -> tuple[complex, complex, complex]:
        beta = n * (n - 1) + 2 * n * (k1 + k2 + 1 - 2 * a * w) - 2 * a * w * (2 * k1 + S + 1)
        beta += (k1 + k2) * (k1 + k2 + 1) - (a * w) ** 2 - S * (S + 1) - sep
        return -2 * (n + 1) * (n + 2 * k1 + 1), beta, 2 * a * w * (n + k1 + k2 + S)

    def radial(n: int) -> tuple[complex, complex, complex]:
        return (
            n * n + (c0 + 1) * n + c0,
            -2 * n * n + (c1 + 2) * n + c3,
            n * n + (c2 - 3) * n + c4 - c2 + 2,
        )

    first, second = continued_fraction(angular, 40), continued_fraction(radial, 1500)
    return [first.real, first.imag, second.real, second.imag]


def main() -> None:
    """Follow the mode from spin -0.999 to 0.9996, and fit it."""
    roots = np.linspace(1.999**0.5, 0.02, 141)
    guess = np.array([0.583, -0.176, 4.7, -0.2])
    modes = []
    for spin in 1 - roots**2:
        solution = root(residuals, guess, args=(float(spin),), tol=1e-11)
        if max(abs(solution.fun)) > 1e-6:
            raise SystemExit(f"no mode found at spin {spin}")
        guess = solution.x
        modes.append([guess[0] / (4 * np.pi), -guess[1] / (4 * np.pi)])
    x = roots * 2**0.5 - 1
    lines = [
        "# Written by src/main/python/ringdown.py. Frequencies times the black hole's mass, as",
        "# polynomials in sqrt(2 (1 - spin)) - 1, lowest power first.",
    ]
    for name, values in zip(("ring", "damp"), np.transpose(modes), strict=True):
        fit = np.polynomial.polynomial.polyfit(x, values, DEGREE)
        error = max(abs(np.polynomial.polynomial.polyval(x, fit) - values))
        print(f"{name}: the fit is within {error:.1e}")
        lines.append(" ".join([name, *(f"{c:.10e}" for c in fit)]))
    OUTPUT.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
