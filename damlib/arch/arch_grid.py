"""Load splitting over a whole grid of arches and cantilevers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Unpack

import numpy as np
from numpy.typing import NDArray

from damlib._stacks import matvec
from damlib._validate import Array, count
from damlib.arch.conditions import Conditions, Keywords
from damlib.arch.crown import ARCH_FIELDS, LoadSplit, lowest_arch
from damlib.arch.dam import ArchDam, Levels
from damlib.arch.loaded_ring import LoadedRing, solve_rings
from damlib.arch.strip import Strip

Mask = NDArray[np.bool_]
MAX_CROSSINGS = 5000
# A crossing less than this part of a step above a cantilever's foot counts as on the rock.
_CLEARANCE = 0.25
_RING_FIELDS = 7  # those of a `LoadedRing`, but for its angle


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
    """In radians from the crown. `levels` has one column, or one for each distance `across`."""
    return np.arcsin(np.minimum(across / (levels.radius + levels.thickness / 2), 1))


def _foot(height: Array, half_span: Array, across: float) -> float:
    """The height at which a plumb line from the crest first meets the rock."""
    narrower = np.flatnonzero(half_span < across)
    if not narrower.size:
        return 0.0
    bank = slice(narrower[-1], narrower[-1] + 2)
    return float(np.interp(across, half_span[bank], height[bank]))


def _place_cantilevers(dam: ArchDam, at: Levels, cantilevers: int) -> tuple[Array, Array, Mask]:
    """Each one's distance from the crown and its foot, and which crossings are inside the dam."""
    crest_angles = np.radians(at.half_angle[-1]) * np.arange(cantilevers) / cantilevers
    across = (at.radius[-1] + at.thickness[-1] / 2) * np.sin(crest_angles)
    # Sampled finely, because the span is not linear between the dam's own heights.
    fine = dam.at(np.union1d(dam.height, np.linspace(0, dam.crest, 1001)))
    half_span = fine.half_span
    foot = np.array([_foot(fine.height, half_span, each) for each in across])

    inside = at.height[:, None] >= foot + _CLEARANCE * at.height[1]
    inside[0] = (foot == 0) & ((lowest_arch(at) == 0) | (across == 0))
    standing = inside[-1]
    return across[standing], foot[standing], inside[:, standing]


def _strips(given: Conditions, heights: Array, across: Array) -> Strip:
    """All the cantilevers, through `heights[level, cantilever]`."""
    at = given.dam.at(heights)
    cosine = np.cos(_angle(at, across))
    downstream = at.upstream_offset + (at.radius + at.thickness / 2) * (1 - cosine)
    # Only the radial part of the face's lean bends a strip.
    lean = np.diff(downstream, axis=0) * (cosine[1:] + cosine[:-1]) / 2
    return Strip(given, at, np.vstack([0 * across, lean.cumsum(axis=0)]))


def _some_arches(given: Conditions, at: Levels, angle: Array, inside: Mask) -> Array:
    """The fields of `solve_rings`, at each crossing and then at the abutment.

    The cases are a unit load at each crossing, and then the change of temperature.
    """
    end = np.radians(at.half_angle)[:, None]
    # An arch with fewer crossings than the rest has its spare points at the abutment.
    column = np.arange(inside.shape[1] + 1)
    on_arch = column < inside.sum(axis=1)[:, None]
    points = np.where(on_arch, np.minimum(np.hstack([angle, end]), end), end)
    # The last crossing's load runs on unchanged, through breaks that lie beyond the rock.
    breaks = np.where(on_arch, points, end + column)
    loaded = np.minimum(column, on_arch.sum(axis=1)[:, None] - 1)
    cases = np.eye(len(column))
    return solve_rings(
        at.thickness / at.radius,
        at.modulus_ratio,
        breaks,
        cases[loaded] * given.face_width(at)[:, None, None],
        points,
        points,
        thermal_strain=cases[-1] * given.thermal_stress(at.height)[:, None, None],
        shear_factor=given.shear_factor,
        springs=given.springs,
    )


def _arches(given: Conditions, at: Levels, angle: Array, inside: Mask) -> LoadedRing:
    """As `_some_arches`, for the whole dam. Each field is [level, point, case]."""
    levels, cantilevers = inside.shape
    fields = np.zeros((_RING_FIELDS, levels, cantilevers + 1, cantilevers + 1))
    # A few arches at a time: that keeps the memory small, and spares the short ones needless work.
    together = 1 + 60 // cantilevers
    for start in range(lowest_arch(at), levels, together):
        some = slice(start, start + together)
        used = np.flatnonzero(inside[some].any(axis=0))
        sections = given.dam.at(at.height[some])
        solved = _some_arches(given, sections, angle[some, used], inside[some, used])
        places = np.append(used, cantilevers)
        fields[:, some, places[:, None], places] = solved
    return LoadedRing(angle, *fields)


def _flexibility(inside: Mask, of_cantilevers: Array, of_arches: Array) -> Array:
    """How far the two members part at each crossing, under a unit load at each.

    The members' own are [level, cantilever, loaded level] and [level, cantilever, loaded one].
    """
    number = inside.cumsum().reshape(inside.shape) - 1
    matrix = np.zeros((inside.sum(), inside.sum()))
    level, column, other = np.nonzero(inside[:, :, None] & inside.T)
    matrix[number[level, column], number[other, column]] = of_cantilevers[level, column, other]
    level, column, other = np.nonzero(inside[:, :, None] & inside[:, None])
    matrix[number[level, column], number[level, other]] += of_arches[level, column, other]
    return matrix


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
    across, foot, inside = _place_cantilevers(dam, at, cantilevers)
    angle = _angle(dam.at(at.height[:, None]), across)
    column = np.arange(len(across))

    # The levels that a cantilever lacks all stand at its foot, and have its lowest crossing's load.
    strips = _strips(given, np.where(inside, at.height[:, None], foot), across)
    lowest = inside.argmax(axis=0)
    loaded_as = np.maximum(np.arange(levels + 1)[:, None], lowest)
    of_cantilevers = strips.flexibility.copy()
    of_cantilevers[:, column, lowest] += np.vecdot(strips.flexibility, ~inside.T)

    arches = _arches(given, at, angle, inside)
    of_arches = arches.radial[:, :-1] * at.radius[:, None, None]

    # The unknowns are the arches' loads. They close the gap that is left if the arches take none.
    pressure = given.pressure(at.height)
    gap = strips.deflection(pressure[loaded_as]) - of_arches[..., -1]
    shared = inside.copy()
    shared[: lowest_arch(at)] = False
    arch_load = np.zeros(inside.shape)
    matrix = _flexibility(shared, of_cantilevers, of_arches)
    arch_load[shared] = np.linalg.solve(matrix, gap[shared])

    load = (pressure[:, None] - arch_load)[loaded_as, column]
    deflection = strips.deflection(load) / dam.modulus
    on_strips = strips.under(load)
    cases = np.c_[arch_load, np.ones(levels + 1)]
    on_crown = {name: field[:, 0] for name, field in on_strips.items()}
    for name, power in ARCH_FIELDS.items():
        place, quantity = name.split("_")
        by_case = getattr(arches, quantity)[:, 0 if place == "crown" else -1]
        on_crown[name] = np.vecdot(by_case, cases) * at.radius**power

    def on_dam(field: Array) -> Array:
        return np.where(inside, field, np.nan)

    return GridSplit(
        height=at.height,
        pressure=pressure,
        arch_load=arch_load[:, 0],
        deflection=deflection[:, 0],
        **on_crown,
        across=across,
        foot=foot,
        foot_upstream=on_strips["cantilever_upstream"][0],
        foot_downstream=on_strips["cantilever_downstream"][0],
        grid_angle=on_dam(np.degrees(angle)),
        grid_load=on_dam(load),
        grid_deflection=on_dam(deflection),
        grid_extrados=on_dam(matvec(arches.extrados[:, :-1], cases)),
        grid_intrados=on_dam(matvec(arches.intrados[:, :-1], cases)),
        grid_upstream=on_dam(on_strips["cantilever_upstream"]),
        grid_downstream=on_dam(on_strips["cantilever_downstream"]),
    )
