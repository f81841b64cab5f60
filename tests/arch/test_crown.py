import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from damlib.arch import ArchDam, Springs, cantilever, crown_cantilever, ring
from damlib.arch.conditions import Conditions
from damlib.arch.strip import Strip
from damlib.papers import suyama

DAM = ArchDam([0, 30], [20, 45], [7, 2], [35, 60], [1, 3])


def test_a_tall_thin_cylinder_follows_the_beam_on_elastic_foundation():
    dam = ArchDam([0, 40], 20, 0.2, 60, modulus=1, water_weight=1)
    split = crown_cantilever(dam, 800, cantilever_shear=False)
    x, width = split.height, 1.005
    b = 20 * ring(60, 0.01).crown_deflection
    beta = (3 * width / (b * 0.2**3)) ** 0.25
    edge = np.exp(-beta * x) * (40 * np.cos(beta * x) + (40 - 1 / beta) * np.sin(beta * x))
    assert split.deflection == pytest.approx(b * (40 - x - edge), abs=1e-4 * 40 * b)


@given(level=st.floats(0, 40), strain=st.floats(-2e-4, 2e-4), silt=st.floats(0, 30))
def test_each_arch_and_the_cantilever_deflect_alike(level, strain, silt):
    split = crown_cantilever(DAM, water_level=level, thermal_strain=strain, silt_level=silt)
    at = DAM.at(split.height)
    t = at.thickness / at.radius
    rings = ring(
        at.half_angle, t, at.modulus_ratio, pressure=split.arch_load, thermal_strain=2.1e7 * strain
    )
    beam = cantilever(at.height, at.thickness, split.cantilever_load * (1 + t / 2), 1)
    assert rings.crown_deflection * at.radius / 2.1e7 == pytest.approx(split.deflection, abs=1e-11)
    assert beam.deflection / 2.1e7 == pytest.approx(split.deflection, abs=1e-11)
    assert rings.abutment_intrados == pytest.approx(split.abutment_intrados, abs=1e-6)
    assert rings.abutment_thrust * at.radius == pytest.approx(split.abutment_thrust, abs=1e-6)
    assert split.cantilever_downstream == pytest.approx(6 * beam.moment / at.thickness**2, abs=1e-6)


def test_pressure_of_overflow_silt_and_a_low_reservoir():
    flood = crown_cantilever(DAM, 3, water_level=32, silt_level=20, silt_weight=10)
    assert flood.pressure == pytest.approx(9.81 * np.array([32, 22, 12, 2]) + [80, 40, 0, 0])
    assert crown_cantilever(DAM, 3, water_level=10).pressure == pytest.approx([98.1, 0, 0, 0])


def test_self_weight_adds_the_stresses_of_statics_and_no_deflection():
    leaning = ArchDam([0, 30], 40, 4, 50, upstream_offset=[0, 1.5])
    empty = crown_cantilever(leaning, water_level=0, concrete_weight=24)
    weight = 24 * 4 * 30
    assert not empty.deflection.any()
    assert empty.cantilever_upstream[0] == pytest.approx(weight / 4 * (1 - 6 * 0.75 / 4))
    whole = crown_cantilever(leaning, water_level=0, concrete_weight=24, monolithic=True)
    assert whole.deflection[-1] > 0
    assert 0 < whole.cantilever_moment[0] < empty.cantilever_moment[0]


def test_water_weighs_on_a_battered_face():
    battered = ArchDam([0, 30], 40, [7, 4], 50, upstream_offset=[0, 3])
    split = crown_cantilever(battered, load_on_axis=True)
    weight = 9.81 * 30 * 3 / 2
    bending = cantilever(split.height, 1, split.cantilever_load).moment[0]
    assert split.cantilever_weight[0] == pytest.approx(weight)
    assert split.cantilever_moment[0] - bending == pytest.approx(weight * (1 - 3.5))


def test_thermal_strain_may_vary_with_height():
    upper, lower, both = (
        crown_cantilever(DAM, water_level=0, thermal_strain=strain).deflection
        for strain in ([0, -1e-4], [-1e-4, 0], -1e-4)
    )
    assert upper + lower == pytest.approx(both)
    assert upper[-1] > abs(lower[-1])


def test_the_base_has_springs_of_its_own():
    assert crown_cantilever(DAM).deflection[0] > 0
    no_slide = crown_cantilever(DAM, base_springs=Springs(5, 1.5, 0))
    assert no_slide.deflection[0] == pytest.approx(0, abs=1e-15)


def test_a_vanishing_base_arch_counts_as_none():
    closed, slit = (ArchDam([0, 30], 40, 4, [angle, 60], 2) for angle in (0, 1e-6))
    assert crown_cantilever(slit).deflection == pytest.approx(crown_cantilever(closed).deflection)


def test_deflection_converges_at_second_order():
    crest = [crown_cantilever(suyama.dam(1, 0), n).deflection[-1] for n in (25, 50, 100)]
    assert (crest[0] - crest[1]) / (crest[1] - crest[2]) == pytest.approx(4, rel=0.1)


@pytest.mark.parametrize(
    "bad",
    [
        {"levels": 0},
        {"levels": 1001},
        {"levels": 2.5},
        {"water_level": np.nan},
        {"silt_level": 31},
        {"silt_weight": -1},
        {"concrete_weight": -1},
        {"thermal_strain": [0, 0, 0]},
        {"springs": (5, 1, 2)},
        {"dam": None},
    ],
)
def test_bad_arguments_are_named(bad):
    with pytest.raises(ValueError, match=next(iter(bad))):
        crown_cantilever(**{"dam": DAM} | bad)


def test_a_strips_flexibility_and_drift_give_the_crowns_deflection():
    dam = ArchDam([0, 20], [19, 21], [6, 2], [8, 16], upstream_offset=[0, 2])
    split = crown_cantilever(dam)
    at = dam.at(split.height)
    strip = Strip(Conditions(dam), at, at.upstream_offset)
    assert abs(strip.drift[-1]) > 0
    deflection = (strip.flexibility @ split.cantilever_load + strip.drift) / dam.modulus
    assert deflection == pytest.approx(split.deflection)
