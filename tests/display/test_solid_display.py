import numpy as np
import pytest

from damlib import fem
from damlib.display import solid
from damlib.papers import suyama


@pytest.fixture(scope="module")
def solved():
    return fem.arch_dam(suyama.dam(1, 1), mesh=(4, 3, 1))


def test_the_skin_is_the_whole_dam_with_each_face_in_its_own_colours(solved):
    x, y, _ = np.moveaxis(solid._scene(solved)["rest"], -1, 0)
    assert np.allclose(x, -x[:, ::-1]) and np.allclose(y, y[:, ::-1])
    vertical = solid._skin(solved.vertical)
    heel, toe = (0, 6), (-1, 6)
    assert y[heel] < y[toe] and vertical[heel] < 0 < vertical[toe]


def test_a_fine_mesh_still_makes_a_page_under_a_megabyte(shown, static):
    solid.turn(fem.arch_dam(suyama.dam(1, 1), mesh=(24, 24, 1)), "", "")
    assert len(shown[0]["text/html"]) < 1_000_000
