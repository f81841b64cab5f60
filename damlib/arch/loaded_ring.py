"""A circular ring under any symmetric radial load, by least work and quadrature."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from damlib._result import Result
from damlib._validate import Array, number, within
from damlib.arch.foundation import LIEURANCE, Springs, require_springs
from damlib.arch.uniform_ring import face_stresses

MAX_POINTS = 500
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)


@dataclass(frozen=True)
class LoadedRing(Result):
    """Forces, face stresses and displacements at each `angle`, in the units and signs of `Ring`.

    `radial` is positive towards the centre, `tangential` towards the abutment. With several load
    cases, each field has one column a case.
    """

    angle: Array
    moment: Array
    thrust: Array
    shear: Array
    extrados: Array
    intrados: Array
    radial: Array
    tangential: Array


def _sine_and_versine(angle: Array) -> tuple[Array, Array]:
    """The versine is 1 - cos. Half the angle gives both, and keeps the digits of a small one."""
    half_tangent = np.tan(angle / 2)
    sine = 2 * half_tangent / (1 + half_tangent**2)
    return sine, sine * half_tangent


def _released_forces(theta: Array, stations: Array, load: Array) -> Array:
    """Moment, thrust and shear of the half ring cut free at the crown, the load a sum of ramps."""
    kinks = np.diff(load, axis=-2) / np.diff(stations)[..., None]
    kinks[..., 1:, :] -= kinks[..., :-1, :]
    at_crown = load[..., :1, :]
    past = np.maximum(theta[..., None] - stations[..., None, :-1], 0)
    sine, versine = _sine_and_versine(past)
    # The first station is the crown, where the uniform part of the load starts.
    thrust = versine[..., :1] * at_crown + (past - sine) @ kinks
    shear = sine[..., :1] * at_crown + versine @ kinks
    return np.array([-thrust, thrust, -shear])


def _unit_forces(past: Array) -> tuple[Array, Array]:
    """Moment, thrust and shear at angles `past` a unit radial force, and a unit tangential one."""
    beyond = past >= 0
    sine, versine = _sine_and_versine(past * beyond)
    cosine = beyond - versine
    return np.array([-sine, sine, -cosine]), np.array([versine, cosine, sine])


def _crown_forces(theta: Array) -> Array:
    """Section forces of a unit crown moment and a unit crown thrust."""
    moment = np.array([np.ones_like(theta), 0 * theta, 0 * theta])
    return np.stack([moment, _unit_forces(theta)[1]], axis=-1)


def solve_rings(
    t: Array,
    omega: Array,
    breaks: Array,
    load: Array,
    edges: Array,
    points: Array,
    *,
    thermal_strain: Array,
    shear_factor: float,
    springs: Springs,
) -> Array:
    """The fields of `LoadedRing` as [field, ring, point, case]; each input has a row a ring.

    Angles are in radians. The centre line's `load` is linear between `breaks`. The `edges` run from
    the crown to the abutment, through every break on the way and all the `points`.
    """
    half, t = np.diff(edges)[..., None] / 2, t[:, None, None]
    # Two kinds of section join the Gauss points: first those asked for, which have no length, and
    # last the abutment, with the springs as its compliance.
    gauss = (edges[:, :-1, None] + half * (1 + _NODES)).reshape(len(t), -1)
    theta = np.hstack([points, gauss, edges[:, -1:]])
    weight = np.hstack([0 * points, (half * _WEIGHTS).reshape(len(t), -1), 0 * edges[:, -1:]])
    flexibility = np.array([12 / t**3, 1 / t, shear_factor / t]) * weight[..., None]
    rock = [
        [springs.rotation / t**2, 0 * t, springs.coupling / t],
        [0 * t, springs.normal + 0 * t, 0 * t],
        [springs.coupling / t, 0 * t, springs.shear + 0 * t],
    ]

    def strains(forces: Array) -> Array:
        found = flexibility * forces
        found[:, :, -1:] = omega[:, None, None] * (np.array(rock) * forces[:, :, -1:]).sum(axis=1)
        return found

    def work(forces: Array, deformation: Array) -> Array:
        return (forces.mT @ deformation).sum(axis=0)

    unit, free = _crown_forces(theta), _released_forces(theta, breaks, load)
    by_unit, released = strains(unit), strains(free)
    released[1] -= weight[..., None] * thermal_strain
    redundants = np.linalg.solve(work(unit, by_unit), -work(unit, released))
    deformation = released + by_unit @ redundants

    radial_force, tangential_force = _unit_forces(theta[..., None] - points[:, None])
    radial, tangential = work(radial_force, deformation), work(tangential_force, deformation)
    forces = (free + unit @ redundants)[:, :, : points.shape[1]]
    return np.array([*forces, *face_stresses(forces[1], forces[0], t), radial, tangential])


def loaded_ring(
    half_angle: float,
    t_over_r: float,
    stations: ArrayLike,
    pressure: ArrayLike,
    at: ArrayLike,
    modulus_ratio: float = 0,
    *,
    shear_factor: float = 3,
    thermal_strain: ArrayLike = 0,
    springs: Springs = LIEURANCE,
) -> LoadedRing:
    """Solve the ring of `ring` for an extrados pressure that varies along it.

    The pressure is linear between `stations` (degrees from the crown, rising, at most 500) and
    constant beyond them. A two-dimensional `pressure` holds one load case a column, and
    `thermal_strain` may then hold one value a case. Results are given `at` up to 500 angles.
    The method is that of Suyama (1971), (2.6)-(2.28), with abutment springs added. The other
    arguments are those of `ring`, as single numbers.
    """
    end = number("half_angle", half_angle, 0, 180, "()")
    t = number("t_over_r", t_over_r, 0, 2, "()")
    omega = number("modulus_ratio", modulus_ratio, 0)
    k = number("shear_factor", shear_factor, 0)
    require_springs("springs", springs)
    knots = np.radians(np.ravel(within("stations", stations, 0, end)))
    angles = np.ravel(within("at", at, 0, end))
    given = np.atleast_1d(within("pressure", pressure))
    if not 1 <= len(knots) <= MAX_POINTS or len(angles) > MAX_POINTS:
        raise ValueError(f"stations and at must each hold from 1 to {MAX_POINTS} angles")
    if np.any(np.diff(knots) <= 0) or len(given) != len(knots) or given.ndim > 2:
        raise ValueError("stations must rise strictly, with one row of pressure each")

    phi, points = np.radians(end), np.radians(angles)
    load = given.reshape(len(knots), -1) * (1 + t / 2)
    breaks = np.concatenate([[0] if knots[0] else [], knots, [phi + 1]])
    load = np.array([np.interp(breaks, knots, case) for case in load.T]).T

    edges = np.unique(np.concatenate([[0, phi], knots, points]))
    strain = within("thermal_strain", thermal_strain)
    alone = (np.array([each]) for each in (t, omega, breaks, load, edges, points))
    columns = solve_rings(*alone, thermal_strain=strain, shear_factor=k, springs=springs)[:, 0]
    return LoadedRing(angles, *(columns if given.ndim == 2 else columns[..., 0]))
