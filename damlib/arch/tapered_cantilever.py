"""A vertical cantilever of varying thickness, by quadrature."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from damlib._result import Result
from damlib._validate import Array, number, within
from damlib.arch.foundation import LIEURANCE, Springs, require_springs

MAX_HEIGHTS = 2001
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_DEPTHS = (1 + _NODES) / 2
_POWERS = _DEPTHS[:, None] ** np.arange(5) * _WEIGHTS[:, None] / 2


@dataclass(frozen=True)
class Cantilever(Result):
    """Forces per unit width, and deflection times E_C, at each `height`.

    A downstream pressure gives positive values; a positive moment stretches the upstream face.
    With several load cases, each field but `height` has one column a case.
    """

    height: Array
    shear: Array
    moment: Array
    deflection: Array


def sum_above(pieces: Array) -> Array:
    """From one value an interval, the total above each height."""
    return np.concatenate([np.cumsum(pieces[::-1], axis=0)[::-1], np.zeros_like(pieces[:1])])


def solve_cantilevers(
    height: Array,
    thickness: Array,
    load: Array,
    added_moment: Array,
    modulus_ratio: ArrayLike,
    shear_factor: float,
    springs: Springs,
) -> Cantilever:
    """As `cantilever`, for sound arguments. Heights may repeat.

    `height` and `thickness` are [level] or [level, cantilever]. The loads add an axis of cases.
    """
    step = np.diff(height, axis=0)[..., None]
    top, bottom = load[1:], load[:-1]
    shear = sum_above(step * (top + bottom) / 2)
    moment = sum_above(step * shear[1:] + step**2 * (2 * top + bottom) / 6) + added_moment

    # In each interval the forces are polynomials in the depth below its top, from 0 to 1.
    force, growth = step * top, step * (bottom - top)
    by_shear = step * shear[1:] - np.diff(added_moment, axis=0)
    shear_terms = [shear[1:], force, growth / 2]
    moment_terms = [moment[1:], by_shear, step * force / 2, step * growth / 6]

    # The integrals of each power of the depth, over the stiffness in bending and in shear.
    inverse = 1 / (thickness[1:, ..., None] - np.diff(thickness, axis=0)[..., None] * _DEPTHS)
    bending = 12 * (inverse * inverse * inverse) @ _POWERS * step
    shearing = shear_factor * inverse @ _POWERS * step

    def integral(terms: list[Array], powers: Array) -> Array:
        return reduce(np.add, (term * powers[..., n, None] for n, term in enumerate(terms)))

    turn = integral(moment_terms, bending)
    gain = step * integral(moment_terms, bending[..., 1:]) + integral(shear_terms, shearing)

    base, omega = thickness[0, ..., None], np.asarray(modulus_ratio)[..., None]
    tilt = omega * (springs.rotation * moment[0] / base + springs.coupling * shear[0]) / base
    slide = omega * (springs.shear * shear[0] + springs.coupling * moment[0] / base)
    slope = np.concatenate([tilt[None], turn]).cumsum(axis=0)
    deflection = np.concatenate([slide[None], slope[:-1] * step + gain]).cumsum(axis=0)
    return Cantilever(height, shear, moment, deflection)


def cantilever(
    height: ArrayLike,
    thickness: ArrayLike,
    pressure: ArrayLike,
    modulus_ratio: float = 0,
    *,
    shear_factor: float = 3,
    added_moment: ArrayLike = 0,
    springs: Springs = LIEURANCE,
) -> Cantilever:
    """Bend a cantilever of unit width that stands on its lowest `height`, with E_C = 1.

    `thickness` and `pressure` are linear between the heights (rising, at most 2001). A
    two-dimensional `pressure` holds one load case a column. `added_moment`, of the same shape, is
    the bending moment of any vertical loads. `modulus_ratio` is E_C/E_R and `shear_factor` κE/G.

    With both at zero this is Suyama (1971), (2.31)-(2.48). His closed forms divide by the fifth
    power of the batter; the Gauss quadrature used here holds its digits down to no batter at all.
    `springs` are those of the rock under the base, by default Lieurance's values.
    """
    x = within("height", height)
    if x.ndim != 1 or not 2 <= len(x) <= MAX_HEIGHTS or np.any(np.diff(x) <= 0):
        raise ValueError(f"height must list from 2 to {MAX_HEIGHTS} levels, rising strictly")
    section = within("thickness", thickness, 0, ends="()")
    given, extra = within("pressure", pressure), within("added_moment", added_moment)
    if section.shape not in ((), x.shape):
        raise ValueError(f"thickness must be one number or {len(x)}, one a height")
    if given.ndim not in (1, 2) or len(given) != len(x) or extra.shape not in ((), given.shape):
        raise ValueError(f"pressure and added_moment must have {len(x)} rows, one a height")
    omega = number("modulus_ratio", modulus_ratio, 0)
    k = number("shear_factor", shear_factor, 0)
    require_springs("springs", springs)

    section = np.broadcast_to(section, x.shape)
    load = given.reshape(len(x), -1)
    extra = np.broadcast_to(extra, given.shape).reshape(load.shape)
    solved = solve_cantilevers(x, section, load, extra, omega, k, springs)
    fields = solved.shear, solved.moment, solved.deflection
    return Cantilever(x, *(each.reshape(given.shape) for each in fields))
