"""What acts on a gravity section, and the pressures that it puts on faces and joints."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from damlib._result import Result
from damlib._validate import Array, number
from damlib.gravity.section import Section

_RANGES: dict[str, tuple] = {
    "unit_weight": (0, math.inf, "()"),
    "water_unit_weight": (0, math.inf, "()"),
    "uplift": (0, 1),
    "drain_efficiency": (0, 1),
    "silt_unit_weight": (0,),
    "silt_coefficient": (0,),
    "ice": (0,),
    "seismic": (-2, 2),
    "vertical_seismic": (-1, 1, "()"),
}
_OPTIONAL: dict[str, tuple] = {
    "water_level": (),
    "tailwater": (),
    "silt_level": (),
    "drain_distance": (0, math.inf, "()"),
}


class PointLoad(NamedTuple):
    """A force per unit length of dam, downstream and downwards, on the joints below its point.

    An anchor's force ends at its bond, at the elevation `anchored_at`.
    """

    name: str
    x: float
    elevation: float
    horizontal: float = 0.0
    vertical: float = 0.0
    anchored_at: float | None = None


@dataclass(frozen=True)
class Loads(Result):
    """One load case, in any consistent units (the defaults are in kN and m). Levels are elevations.

    :param unit_weight: of the masonry.
    :param water_level: of the reservoir. Above the crest it loads the upstream face in full; the
        weight of the nappe is left out.
    :param tailwater: level of the water downstream.
    :param water_unit_weight: on both sides and in the joint.
    :param uplift: factor on the whole diagram, from the full head at the heel to that at the toe.
    :param drain_distance: from the heel of the joint; drains beyond the toe do nothing.
    :param drain_efficiency: the fraction of the difference between the two heads that they remove.
        Drains never raise the pressure above the straight line from heel to toe.
    :param silt_level: of the silt against the upstream face.
    :param silt_unit_weight: what the silt adds to the water, that is, its buoyant weight.
    :param silt_coefficient: horizontal over vertical pressure in the silt.
    :param silt_weight: whether to count the silt that lies on the face, or only its thrust.
    :param ice: thrust per unit length, at the water level (at the crest if that is lower).
    :param seismic: horizontal inertia over weight, positive when the force points downstream.
    :param vertical_seismic: vertical inertia of the masonry over its weight, positive upwards.
    :param hydrodynamic: the inertia of the reservoir, by "westergaard" or "zangar", or "none".
        It acts horizontally, with the sign of `seismic`.
    :param point_loads: those of a case file's ``[forces]``.
    """

    unit_weight: float
    water_level: float | None = None
    tailwater: float | None = None
    water_unit_weight: float = 9.81
    uplift: float = 0.0
    drain_distance: float | None = None
    drain_efficiency: float = 0.0
    silt_level: float | None = None
    silt_unit_weight: float = 0.8 * 9.81
    silt_coefficient: float = 0.4
    silt_weight: bool = True
    ice: float = 0.0
    seismic: float = 0.0
    vertical_seismic: float = 0.0
    hydrodynamic: Literal["none", "westergaard", "zangar"] = "none"
    point_loads: tuple[PointLoad, ...] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        for name, limits in (_RANGES | _OPTIONAL).items():
            if name in _RANGES or getattr(self, name) is not None:
                object.__setattr__(self, name, number(name, getattr(self, name), *limits))
        if self.hydrodynamic not in ("none", "westergaard", "zangar"):
            raise ValueError(
                f"hydrodynamic must be none, westergaard or zangar; got {self.hydrodynamic!r}"
            )
        if isinstance(self.silt_weight, float) or self.silt_weight not in (True, False):
            raise ValueError(
                f"silt_weight must be True or False; got {self.silt_weight!r:.60}."
                " The weight of the silt is silt_unit_weight"
            )
        if self.ice and self.water_level is None:
            raise ValueError("ice needs a water_level to act at")
        if self.drain_efficiency and self.drain_distance is None:
            raise ValueError("drain_efficiency needs a drain_distance")


def depth(level: float | None, elevation: float) -> float:
    """How far `elevation` lies below a level that may be absent."""
    return 0.0 if level is None else max(level - elevation, 0.0)


def submerged(face: Array, level: float, inward: int) -> tuple[Array, Array]:
    """The two ends of each piece of a face that a fluid reaches, from the joint upwards.

    `inward` is 1 for the upstream face and -1 for the downstream one.
    """
    wet = face[:, 1] < level
    pieces = np.flatnonzero(wet[:-1] | wet[1:])
    start, end = face[pieces], face[pieces + 1]
    for dry, other in ((start, end), (end, start)):
        for piece in np.flatnonzero(dry[:, 1] > level):
            (x, y), (wet_x, wet_y) = dry[piece].tolist(), other[piece].tolist()
            dry[piece] = wet_x + (level - wet_y) / (y - wet_y) * (x - wet_x), level
    # Where the face dips below the level again, it is wet only if it hangs out over the fluid:
    # a deck behind a parapet stays dry.
    dips, leaves = ~wet[pieces], ~wet[pieces + 1]
    if not dips.any():
        return start, end
    shore = end[leaves][0, 0] if wet[0] else face[0, 0]
    reached = np.r_[True, inward * (start[dips, 0] - shore) < 0][np.cumsum(dips)]
    return start[reached], end[reached]


@lru_cache(maxsize=8)
def zangar_coefficient(section: Section, level: float) -> float:
    """Zangar's greatest pressure coefficient, by the usual fit 0.735 (1 - θ/90°) to his chart.

    θ is the lean of the line from the heel to the water's edge. It is taken as zero where the face
    is upright, or overhangs, for half the dam's height or more.
    """
    face, _ = section.faces(section.base)
    run, rise = np.diff(face, axis=0).T
    if rise[run <= 0].sum() >= (section.crest - section.base) / 2:
        return 0.735
    run, rise = submerged(face, level, 1)[1][-1] - face[0]
    return 0.735 * (1 - math.atan2(max(run, 0), rise) / (math.pi / 2))


def hydrodynamic(section: Section, loads: Loads, elevation: float) -> tuple[float, float, float]:
    """The added pressure at an elevation; its sum from the surface; that sum's moment about it."""
    full, below = depth(loads.water_level, section.base), depth(loads.water_level, elevation)
    if loads.hydrodynamic == "none" or not (below and loads.seismic):
        return 0.0, 0.0, 0.0
    s = below / full
    if loads.hydrodynamic == "westergaard":
        factor, shape = 7 / 8, (s**0.5, 2 / 3 * s**1.5, 2 / 5 * s**2.5)
    else:
        factor = zangar_coefficient(section, loads.water_level) / 2
        circle = math.sqrt(s * (2 - s))
        segment = (math.atan2(circle, 1 - s) - (1 - s) * circle) / 2
        shape = (
            circle**2 + circle,
            s**2 - s**3 / 3 + segment,
            2 * s**3 / 3 - s**4 / 4 + segment - circle**3 / 3,
        )
    scale = factor * loads.seismic * loads.water_unit_weight * full
    return scale * shape[0], scale * full * shape[1], scale * full**2 * shape[2]


def uplift_diagram(
    loads: Loads, heel: Sequence[float], toe: Sequence[float], crack: float, toe_crack: float
) -> list[list[float]]:
    """Rows of (x, pressure), with x along a joint that is open for a length at either end.

    A crack holds the full head of its own side. Drains work only where the joint is closed, and
    only if they lower the pressure.
    """
    width, fall = math.dist(heel, toe), heel[1] - toe[1]
    first, last = depth(loads.water_level, heel[1]), depth(loads.tailwater, toe[1])
    # Along a sloping crack the head is level, so the depth changes.
    start = (crack, max(first + fall * crack / width, 0) if first else 0.0)
    end = (width - toe_crack, max(last - fall * toe_crack / width, 0) if last else 0.0)
    closed = [start, end]
    if (drains := loads.drain_distance) and start[0] < drains < end[0]:
        head = last + (1 - loads.drain_efficiency) * (first + fall - last)
        drained = max(head - fall * (1 - drains / width), 0)
        if drained < start[1] + (end[1] - start[1]) * (drains - crack) / (end[0] - crack):
            closed.insert(1, (drains, drained))
    rows = [
        *([(0, first), start] if crack else []),
        *((along, loads.uplift * below) for along, below in closed),
        *([end, (width, last)] if toe_crack else []),
    ]
    return [[heel[0] + along, loads.water_unit_weight * below] for along, below in rows]
