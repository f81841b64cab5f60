"""Load splitting between every arch and the crown cantilever."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Unpack

import numpy as np

from damlib._result import Result
from damlib._validate import Array, count
from damlib.arch.conditions import Conditions, Keywords
from damlib.arch.dam import ArchDam, Levels
from damlib.arch.strip import Strip
from damlib.arch.uniform_ring import ring

MAX_LEVELS = 1000

# Each arch field of a LoadSplit, with the power of the radius that gives it its dimensions.
ARCH_FIELDS = {
    "crown_extrados": 0,
    "crown_intrados": 0,
    "abutment_extrados": 0,
    "abutment_intrados": 0,
    "abutment_thrust": 1,
    "abutment_shear": 1,
    "abutment_moment": 2,
}


@dataclass(frozen=True)
class LoadSplit(Result):
    """A dam's response at each `height`, from the base to the crest, in the dam's units.

    On the crown section, `pressure` is `cantilever_load` plus `arch_load`, and `deflection` is
    positive downstream. Fields named after faces are stresses, compression positive: horizontal in
    the arches, vertical in the crown cantilever. Forces are per unit width of cantilever, signed as
    in `Cantilever`, and per unit height of arch, signed as in `Ring`. Where the valley closes to a
    point, the base has no arch and its arch fields are zero.
    """

    height: Array
    pressure: Array
    cantilever_load: Array
    arch_load: Array
    deflection: Array
    crown_extrados: Array
    crown_intrados: Array
    abutment_extrados: Array
    abutment_intrados: Array
    abutment_thrust: Array
    abutment_shear: Array
    abutment_moment: Array
    cantilever_upstream: Array
    cantilever_downstream: Array
    cantilever_shear: Array
    cantilever_moment: Array
    cantilever_weight: Array


def lowest_arch(levels: Levels) -> int:
    """0 if the base has an arch, or 1 if it is too short to stand for the slice above it."""
    return int(levels.half_angle[0] < levels.half_angle[1] / 4)


def crown_cantilever(dam: ArchDam, levels: int = 20, **conditions: Unpack[Keywords]) -> LoadSplit:
    """Split the load so that each arch and the crown cantilever deflect alike.

    The method of Suyama (1971), (4.1)-(4.6), with the yielding rock of Hayashi (1960). The height
    is cut into `levels` equal steps (at most 1000), and each arch carries a uniform pressure.
    Heights are measured from the base. The keywords, which `grid` shares, are:

    water_level
        Default: the crest. Higher is overflow, lower is part full.
    silt_level, silt_unit_weight, silt_coefficient
        Silt adds coefficient × weight × depth to the water pressure. Defaults: no silt, a
        submerged weight of 0.8 times that of water, and 0.4. Water and silt also weigh on a
        sloping upstream face; water standing on the crest is not counted.
    unit_weight, monolithic
        Unit weight of the dam (default 0). The cantilevers carry it before the joints are closed,
        so it adds stress but no deflection, unless `monolithic` is true.
    thermal_strain
        Free expansion of the arches, positive on warming: one number, or one for each of
        ``dam.height``.
    springs, base_springs
        The rock under the arches (default: Lieurance's values) and under the cantilevers (default:
        the same). They act where ``dam.modulus_ratio`` is above zero.
    shear_factor, cantilever_shear
        κE/G (default 3), and whether the cantilevers too deform in shear (default true).
    load_on_axis
        If true, pressure acts on the centre line. By default it acts on the upstream face, which
        for arch and cantilever alike is 1 + T/2r times as wide.

    The loads are named as in `gravity.Loads`. `silt_weight` and `concrete_weight` are other names
    for `silt_unit_weight` and `unit_weight`.
    """
    given = Conditions(dam, **conditions)
    at = dam.at(np.linspace(0, dam.crest, count("levels", levels, 1, MAX_LEVELS) + 1))
    strip = Strip(given, at, at.upstream_offset)
    pressure = given.pressure(at.height)

    first = lowest_arch(at)
    radius, t = at.radius[first:], (at.thickness / at.radius)[first:]
    # Two cases for each ring: a unit pressure, and the change of temperature.
    rings = ring(
        at.half_angle[first:],
        t,
        at.modulus_ratio[first:],
        shear_factor=given.shear_factor,
        pressure=np.outer([1, 0], given.face_width(at)[first:] / (1 + t / 2)),
        thermal_strain=np.outer([0, 1], given.thermal_stress(at.height[first:])),
        springs=given.springs,
    )
    per_load, thermal = rings.crown_deflection * radius

    alone = strip.deflection(pressure)
    arch_load = np.zeros_like(pressure)
    arch_load[first:] = np.linalg.solve(
        strip.flexibility[first:, first:] + np.diag(per_load), alone[first:] - thermal
    )

    fields = {name: np.zeros_like(pressure) for name in ARCH_FIELDS}
    for name, power in ARCH_FIELDS.items():
        by_load, by_temperature = getattr(rings, name) * radius**power
        fields[name][first:] = by_load * arch_load[first:] + by_temperature
    return LoadSplit(
        height=at.height,
        pressure=pressure,
        arch_load=arch_load,
        deflection=strip.deflection(pressure - arch_load) / dam.modulus,
        **fields,
        **strip.under(pressure - arch_load),
    )
