"""A thin rectangular plate, clamped on two adjacent edges and free on the other two.

The Fourier solution of Kaneda et al. (2003), in units where a = D = P_max = 1. The edges x = 0
and y = 0 are free, x = a and y = b are clamped, and the load is e + (1 - e) y/b.
"""

from __future__ import annotations

import warnings
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from damlib._result import Result
from damlib._validate import Array, count, number, require_broadcast, within

MAX_TERMS = 1000
_BLOCK = 250_000  # points × terms evaluated at once, which bounds the memory
# The weight of each derivative in a sum, by its two orders. These may differ only by even numbers.
_Orders = dict[tuple[int, int], float]


def ratio(name: str, value: ArrayLike, low: float, high: float) -> Array:
    """As `within`, for a quotient such as 2.3 / 23 that rounding may put just past an end."""
    try:
        return within(name, value, low, high)
    except ValueError:
        with suppress(ValueError):
            return within(name, value, low - 1e-12, high + 1e-12).clip(low, high)
        raise


@dataclass(frozen=True)
class _Series:
    """One of the two sums of equation (5): cosine waves along a clamped edge, decaying across.

    Across the `span`, with s = k x and u = k (span - x), the wave of number k has the shape
    c0 + (c1 + c2 s) exp(-s) + (c3 + c4 u) exp(-u), which no number of terms can overflow.
    """

    span: float
    waves: Array
    amplitudes: Array

    def _differentiated(self, i: int, j: int) -> Array:
        """The amplitudes of a derivative, i times across and j along. An odd j leaves a sine."""
        c0, c1, c2, c3, c4 = self.amplitudes
        parts = [(i == 0) * c0, (-1) ** i * (c1 - i * c2), (-1) ** i * c2, c3 - i * c4, c4]
        return (-1) ** ((j + 1) // 2) * self.waves ** (i + j) * np.array(parts)

    def derivatives(self, across: Array, along: Array, orders: _Orders) -> Array:
        amplitudes = sum(weight * self._differentiated(*order) for order, weight in orders.items())
        wave = np.sin if any(j % 2 for _, j in orders) else np.cos
        total = np.zeros(np.broadcast_shapes(across.shape, along.shape))
        step = max(1, _BLOCK // max(across.size, along.size, 1))
        for start in range(0, self.waves.size, step):
            k = self.waves[start : start + step]
            c0, c1, c2, c3, c4 = np.asarray(amplitudes)[:, start : start + step]
            s, u = k * across[..., None], k * (self.span - across[..., None])
            shape = c0 + (c1 + c2 * s) * np.exp(-s) + (c3 + c4 * u) * np.exp(-u)
            total += np.vecdot(shape, wave(k * along[..., None]))
        return total


@dataclass(frozen=True, eq=False)
class Plate(Result):
    """A solved plate. Each method takes (x/a, y/b), numbers or arrays that broadcast.

    The edges x = 0 and y = 0 are free, x = a and y = b are clamped, and the pressure is
    P_max (e + (1 - e) y/b). Hogging moments, which stretch the loaded face, are negative. The
    fields are the arguments of `solve`, and the equations are those of Kaneda et al. (2003).

    Where a free edge meets a clamped one the moments converge slowly, and for ν > 0 they swing
    about zero, so a value at such a corner may have either sign.
    """

    b_over_a: float
    e: float
    poisson: float
    terms: int
    _side: _Series = field(repr=False)
    _base: _Series = field(repr=False)

    def deflection(self, x: ArrayLike, y: ArrayLike) -> Array:
        """W in P_max a⁴/D, positive with the load: equation (5), with particular solution (9)."""
        return self._derivatives(x, y, {(0, 0): 1})

    def moment_x(self, x: ArrayLike, y: ArrayLike) -> Array:
        """M_x in P_max a², equation (15): the moment that bars along x resist."""
        return -self._derivatives(x, y, {(2, 0): 1, (0, 2): self.poisson})

    def moment_y(self, x: ArrayLike, y: ArrayLike) -> Array:
        """M_y in P_max a², equation (16): the moment that bars along y resist."""
        return -self._derivatives(x, y, {(0, 2): 1, (2, 0): self.poisson})

    def moment_xy(self, x: ArrayLike, y: ArrayLike) -> Array:
        """The twisting moment -D (1 - ν) ∂²W/∂x∂y, in P_max a²."""
        return -self._derivatives(x, y, {(1, 1): 1 - self.poisson})

    def shear_x(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Q_x in P_max a, equation (17). It has no limit where a free edge meets a clamped one."""
        return -self._derivatives(x, y, {(3, 0): 1, (1, 2): 1})

    def shear_y(self, x: ArrayLike, y: ArrayLike) -> Array:
        """Q_y in P_max a, equation (18). It has no limit where a free edge meets a clamped one."""
        return -self._derivatives(x, y, {(0, 3): 1, (2, 1): 1})

    def _derivatives(self, x: ArrayLike, y: ArrayLike, orders: _Orders) -> Array:
        x, y = ratio("x/a", x, 0, 1), ratio("y/b", y, 0, 1) * self.b_over_a
        require_broadcast(x=x, y=y)
        exchanged = {(j, i): weight for (i, j), weight in orders.items()}
        return self._side.derivatives(x, y, orders) + self._base.derivatives(y, x, exchanged)


def _hyperbolics(z: Array) -> tuple[Array, Array]:
    """tanh z and sech z."""
    decay = np.exp(-z)
    return np.tanh(z), 2 * decay / (1 + decay**2)


def _left_sides(
    k: Array, span: float, other: Array, length: float, nu: float
) -> tuple[Array, Array]:
    """Equations (11) and (12) or, with x and y exchanged, (13) and (14).

    Returns the columns of the series' own edge moments and slopes, and those of the other series.
    """
    z = k * span
    tanh, sech = _hyperbolics(z)
    carry_over = np.diag(sech * ((1 - nu) * z * tanh / 2 - 1))
    flexibility = np.diag((z * sech**2 + tanh) / (2 * k))
    stiffness = np.diag(((3 + nu) * tanh + (1 - nu) * z * sech**2) * (1 - nu) * k / 2)

    sign = (-1.0) ** np.arange(1, k.size + 1)
    k, row_sign = k[:, None], sign[:, None]
    kernel = 2 / (length * (k**2 + other**2) ** 2)
    slope = [row_sign * sign * other * k, sign * other * (k**2 + nu * other**2)]
    moment = [-row_sign * k * (other**2 + nu * k**2), -(((1 - nu) * other * k) ** 2)]
    own = np.block([[flexibility, carry_over], [-carry_over, stiffness]])
    return own, np.block([[kernel * part for part in row] for row in (slope, moment)])


def _right_sides(k: Array, span: float, load: Array, e: float, nu: float) -> Array:
    """Of (13) and (14), the load rising from e to 1 across the span; e = 1 gives (11), (12)."""
    z = k * span
    tanh, sech = _hyperbolics(z)
    slope = (z * sech**2 - tanh) / 2 + (1 - e) * (1 - sech - z * tanh * sech / 2) / z
    moment = (1 - nu) * z * tanh * sech / 2 + nu * (e - sech)
    moment -= (1 - e) * ((1 - 3 * nu) * tanh - (1 - nu) * z * sech**2) / (2 * z)
    return np.concatenate([load * slope / k**3, -load * moment / k**2])


def _amplitudes(
    k: Array, span: float, load: Array, moment: Array, slope: Array, nu: float
) -> Array:
    strip, bent, turned = load / k**4, moment / (2 * k**2), slope / (2 * k)
    z = k * span
    z_tanh, decay = z * np.tanh(z), np.exp(-z)
    # The factors of cosh s, s sinh s, sinh u and u cosh u, each over cosh z.
    a, b = bent * z_tanh - strip * (z_tanh / 2 + 1), strip / 2 - bent
    c, d = turned * ((1 - nu) * z_tanh - 1 - nu), turned * (nu - 1)
    decaying = [a * decay + c + d * z, -b * decay - d, a + b * z - c * decay, d * decay - b]
    return np.vstack([strip, np.array(decaying) / (1 + decay**2)])


def solve(
    b_over_a: float, e: float, poisson: float = 0, terms: int = 5, *, taper: bool = False
) -> Plate:
    """Solve equations (11) to (14) of Kaneda et al. (2003), with their misprints corrected.

    The defaults are the paper's. Five terms give the edge moments to a few per cent, except near
    the corners. For a converged plate take 100 and `taper`.

    :param b_over_a: height over length, from 0.1 to 10.
    :param e: pressure at the top over pressure at the base, from 0 (triangle) to 1 (uniform).
    :param poisson: Poisson's ratio, above -1 and up to 0.5.
    :param terms: waves in each of the two series, from 1 to 1,000.
    :param taper: fade out the last waves, wave n of N by (1 - t⁴)⁴ with t = (n - ½)/N. This removes
        the ripple that a sharp cut leaves along the edges. Fewer than ten terms are raised to ten,
        with a warning.
    """
    b, e = number("b_over_a", ratio("b_over_a", b_over_a, 0.1, 10)), number("e", e, 0, 1)
    nu, terms = number("poisson", poisson, -1, 0.5, "(]"), count("terms", terms, 1, MAX_TERMS)
    if taper and terms < 10:
        warnings.warn(f"the taper needs 10 terms, so 10 are used in place of {terms}", stacklevel=2)
        terms = 10

    index = np.arange(terms)
    alpha, sign = (index + 0.5) * np.pi, (-1.0) ** index
    beta = alpha / b
    load_y, load_x = 2 * (sign - (1 - e) / alpha) / alpha, 2 * sign / alpha

    side, base_on_side = _left_sides(beta, 1, alpha, b, nu)
    base, side_on_base = _left_sides(alpha, b, beta, 1, nu)
    matrix = np.block([[side, base_on_side], [side_on_base, base]])
    loads = [_right_sides(beta, 1, load_y, 1, nu), _right_sides(alpha, b, load_x, e, nu)]
    m_a, theta_a, m_b, theta_b = np.linalg.solve(matrix, np.concatenate(loads)).reshape(4, terms)
    weights = (1 - ((index + 0.5) / terms) ** 4) ** 4 if taper else 1
    # The particular solution (9) has the waves of the side series, so that series carries it.
    along_side = _Series(1, beta, weights * _amplitudes(beta, 1, load_y, m_a, theta_a, nu))
    along_base = _Series(b, alpha, weights * _amplitudes(alpha, b, 0 * alpha, m_b, theta_b, nu))
    return Plate(b, e, nu, terms, along_side, along_base)
