"""Load splitting over a whole grid of arches and cantilevers."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby
from typing import Unpack

import numpy as np
from numpy.typing import NDArray

from damlib._validate import Array, count
from damlib.arch.conditions import Conditions, Keywords
from damlib.arch.crown import ARCH_FIELDS, LoadSplit, lowest_arch
from damlib.arch.dam import ArchDam, Levels
from damlib.arch.loaded_ring import LoadedRing, solve_rings
from damlib.arch.strip import Strip

MAX_CROSSINGS = 5000
# A crossing less than this part of a step above a cantilever's foot counts as on the rock.
_CLEARANCE = 0.25


@dataclass(frozen=True)
class GridSplit(LoadSplit):
    """A `LoadSplit` on the crown section, with the rest of the half dam.

    Each cantilever stands `across` from the crown (at the upstream face) on rock at the height
    `foot`, where its face stresses are `foot_upstream` and `foot_downstream`. The `grid_` fields
    have a row for each height and a column for each cantilever, and are NaN off the dam: the angle
    from the crown in degrees, the cantilever's load, the radial deflection and four face stresses.
    """

    across: Array
    foot: Array
    foot_upstream: Array
    foot_downstream: Array
    grid_angle: Array
    grid_load: Array
    grid_deflection: Array
    grid_extrados: Array
    grid_intrados: Array
    grid_upstream: Array
    grid_downstream: Array

    @property
    def points(self) -> int:
        """The number of crossings above the base at which deflections were matched."""
        return int(np.isfinite(self.grid_load[1:]).sum())


def _angle(levels: Levels, across: Array) -> Array:
    return np.arcsin(np.minimum(across / (levels.radius + levels.thickness / 2), 1))


def _foot(at: Levels, across: float) -> float:
    """The height at which a plumb line from the crest first meets the rock."""
    span = at.half_span
    if not np.any(span < across):
        return 0.0
    last = np.flatnonzero(span < across)[-1]
    return float(np.interp(across, span[last : last + 2], at.height[last : last + 2]))


def _strip(given: Conditions, heights: Array, across: Array) -> Strip:
    at = given.dam.at(heights)
    cosine = np.cos(_angle(at, across))
    downstream = at.upstream_offset + (at.radius + at.thickness / 2) * (1 - cosine)
    # Only the radial part of the face's lean bends the strip.
    lean = np.diff(downstream) * (cosine[1:] + cosine[:-1]) / 2
    return Strip(given, at, np.r_[0, np.cumsum(lean)])


def _arches(given: Conditions, at: Levels, run: list[int], stations: Array) -> list[LoadedRing]:
    """A run of arches, under each station's unit load and, last, the change of temperature."""
    end = at.half_angle[run, None]
    angles = np.hstack([np.minimum(stations, end), end])
    points, cases = np.radians(angles), np.eye(angles.shape[1])
    width, warming = given.face_width(at), given.thermal_stress(at.height)
    # The last station's load runs on to a break beyond the rock, since the two may coincide.
    solved = solve_rings(
        at.thickness[run] / at.radius[run],
        at.modulus_ratio[run],
        points + cases[-1],
        np.vstack([cases[:-1], cases[-2]]) * width[run, None, None],
        points,
        points,
        thermal_strain=cases[-1] * warming[run, None, None],
        shear_factor=given.shear_factor,
        springs=given.springs,
    )
    return [LoadedRing(row, *solved[:, index]) for index, row in enumerate(angles)]


def _spread(values: Array, inside: NDArray[np.bool_]) -> Array:
    field = np.full(inside.shape, np.nan)
    field[inside] = values
    return field


def grid(
    dam: ArchDam, levels: int = 20, cantilevers: int = 10, **conditions: Unpack[Keywords]
) -> GridSplit:
    """Split the load so that arches and cantilevers deflect alike, radially, at every crossing.

    The method of Suyama (1971), (5.1)-(5.4), with the keywords of `crown_cantilever`, to which it
    reduces for one cantilever. The height is cut into `levels` equal steps (at most 200) and half
    the crest into `cantilevers` equal arcs (at most 100); their product may reach 5000. Loads are
    linear between crossings and constant from the last one to the rock. Twist and tangential
    shear are left out, and each member has rock springs of its own.
    """
    given = Conditions(dam, **conditions)
    size = count("levels", levels, 1, 200) * count("cantilevers", cantilevers, 1, 100)
    count("levels × cantilevers", size, 1, MAX_CROSSINGS)
    at = dam.at(np.linspace(0, dam.crest, levels + 1))
    crest_angles = np.radians(at.half_angle[-1]) * np.arange(cantilevers) / cantilevers
    across = (at.radius[-1] + at.thickness[-1] / 2) * np.sin(crest_angles)
    # Sampled finely, because the span is not linear between the dam's own heights.
    fine = dam.at(np.union1d(dam.height, np.linspace(0, dam.crest, 1001)))
    foot = np.array([_foot(fine, each) for each in across])
    angle = np.degrees(np.array([_angle(at, each) for each in across]).T)

    first = lowest_arch(at)
    inside = at.height[:, None] >= foot + _CLEARANCE * at.height[1]
    inside[0] = (foot == 0) & ((first == 0) | (across == 0))
    standing = inside[-1]
    across, foot, angle, inside = (
        across[standing],
        foot[standing],
        *(each[:, standing] for each in (angle, inside)),
    )
    index = np.cumsum(inside).reshape(inside.shape) - 1
    pressure = np.repeat(given.pressure(at.height), inside.sum(axis=1))

    # The unknowns are the arches' loads; `alone` is the cantilevers' deflection without them.
    matrix, alone = np.zeros((len(pressure),) * 2), np.zeros_like(pressure)
    strips = []
    for column, on in enumerate(inside.T):
        points, heights = index[on, column], np.union1d(foot[column], at.height[on])
        strip = _strip(given, heights, across[column])
        below = len(heights) - len(points)
        to_foot = np.eye(len(points))[np.r_[[0] * below, : len(points)].astype(int)]
        flexibility = (strip.flexibility @ to_foot)[below:]
        matrix[np.ix_(points, points)] = flexibility
        alone[points] = flexibility @ pressure[points] + strip.drift[below:]
        strips.append((strip, points, to_foot, flexibility))

    arches: dict[int, LoadedRing] = {}
    # Arches with as many crossings are solved together, but few enough to keep the memory small.
    together = 1 + 100 // cantilevers
    for _, alike in groupby(range(first, levels + 1), lambda i: (inside[i].sum(), i // together)):
        run = list(alike)
        stations = angle[run][inside[run]].reshape(len(run), -1)
        arches.update(zip(run, _arches(given, at, run, stations), strict=True))

    mismatch = alone.copy()
    for level, unit in arches.items():
        points = index[level, inside[level]]
        radial = unit.radial[:-1] * at.radius[level]
        matrix[np.ix_(points, points)] += radial[:, :-1]
        mismatch[points] -= radial[:, -1]
    arch_load = np.r_[np.zeros(first), np.linalg.solve(matrix[first:, first:], mismatch[first:])]

    deflection, extrados, intrados, upstream, downstream = np.zeros((5, len(pressure)))
    solved = []
    for strip, points, to_foot, flexibility in strips:
        solved.append(strip.under(to_foot @ (pressure - arch_load)[points]))
        deflection[points] = (alone[points] - flexibility @ arch_load[points]) / dam.modulus
        upstream[points] = solved[-1]["cantilever_upstream"][-len(points) :]
        downstream[points] = solved[-1]["cantilever_downstream"][-len(points) :]

    fields = {name: np.zeros_like(at.height) for name in ARCH_FIELDS}
    for level, unit in arches.items():
        points = index[level, inside[level]]
        cases = np.r_[arch_load[points], 1]
        extrados[points], intrados[points] = unit.extrados[:-1] @ cases, unit.intrados[:-1] @ cases
        for name, power in ARCH_FIELDS.items():
            place, quantity = name.split("_")
            row = getattr(unit, quantity)[0 if place == "crown" else -1]
            fields[name][level] = row @ cases * at.radius[level] ** power

    crown = index[:, 0]
    return GridSplit(
        height=at.height,
        pressure=pressure[crown],
        arch_load=arch_load[crown],
        deflection=deflection[crown],
        **fields,
        **solved[0],
        across=across,
        foot=foot,
        foot_upstream=np.array([each["cantilever_upstream"][0] for each in solved]),
        foot_downstream=np.array([each["cantilever_downstream"][0] for each in solved]),
        grid_angle=np.where(inside, angle, np.nan),
        grid_load=_spread(pressure - arch_load, inside),
        grid_deflection=_spread(deflection, inside),
        grid_extrados=_spread(extrados, inside),
        grid_intrados=_spread(intrados, inside),
        grid_upstream=_spread(upstream, inside),
        grid_downstream=_spread(downstream, inside),
    )
