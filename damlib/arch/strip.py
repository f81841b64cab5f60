"""The cantilevers of an arch dam, with the vertical loads that they carry alone."""

from __future__ import annotations

import numpy as np

from damlib._validate import Array
from damlib.arch.conditions import Conditions
from damlib.arch.dam import Levels
from damlib.arch.tapered_cantilever import solve_cantilevers, sum_above
from damlib.arch.uniform_ring import face_stresses


def _resultant(weight: Array, place: Array, length: Array, centre: Array) -> Array:
    """Force above each height, and its moment about `centre`, of a linearly varying weight."""
    lower, upper = weight[:-1], weight[1:]
    force = sum_above(length * (lower + upper) / 2)
    first = length * (place[:-1] * (2 * lower + upper) + place[1:] * (lower + 2 * upper)) / 6
    return np.array([force, sum_above(first) - force * centre])


def _combined(by_case: Array, load: Array) -> Array:
    """The effect of `load` and of the vertical loads, from that of each case."""
    return np.vecdot(by_case[..., :-1], load.T) + by_case[..., -1]


class Strip:
    """A vertical strip through `levels`, with its upstream face `face` downstream of a datum.

    Its `flexibility` is the deflection times E_C at each level, under a unit pressure at each.
    Its `drift` is the same under the vertical loads alone.
    Several strips are solved at once if `levels` and `face` have a column for each. So must their
    loads, and `flexibility` is then [level, strip, loaded level].
    """

    def __init__(self, conditions: Conditions, levels: Levels, face: Array) -> None:
        x, self._thickness = levels.height, levels.thickness
        width, centre = conditions.face_width(levels), face + levels.thickness / 2
        on_face = width * conditions.pressure(x, vertical=True)
        water = _resultant(on_face, face, np.diff(face, axis=0), centre)
        concrete = conditions.concrete_weight * levels.thickness
        own = _resultant(concrete, centre, np.diff(x, axis=0), centre)
        self._weight = water[0] + own[0]
        self._locked_moment = 0 * x if conditions.monolithic else own[1]

        # One case for each level's unit load, and a last one for the vertical loads.
        load, added = np.zeros((2, *x.shape, len(x) + 1))
        each = np.arange(len(x))
        load[each, ..., each] = width
        added[..., -1] = water[1] + own[1] - self._locked_moment
        self._unit = solve_cantilevers(
            x,
            levels.thickness,
            load,
            added,
            levels.modulus_ratio[0],
            conditions.shear_factor if conditions.cantilever_shear else 0,
            conditions.footing,
        )
        self.flexibility = self._unit.deflection[..., :-1]
        self.drift = self._unit.deflection[..., -1]

    def deflection(self, load: Array) -> Array:
        """The deflection times E_C, under a pressure `load` at each level."""
        return _combined(self._unit.deflection, load)

    def under(self, load: Array) -> dict[str, Array]:
        """The cantilever's fields of a `LoadSplit`."""
        moment = _combined(self._unit.moment, load) + self._locked_moment
        downstream, upstream = face_stresses(self._weight, moment, self._thickness)
        return {
            "cantilever_load": load,
            "cantilever_shear": _combined(self._unit.shear, load),
            "cantilever_moment": moment,
            "cantilever_weight": self._weight,
            "cantilever_upstream": upstream,
            "cantilever_downstream": downstream,
        }
