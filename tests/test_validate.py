import math
import re

import pytest

from damlib import arch, gravity, plate
from damlib._validate import number, within

TWO, THREE = [0.1, 0.2], [0.3, 0.4, 0.5]


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: arch.ring(60, TWO, THREE), "t_over_r (2,), modulus_ratio (3,)"),
        (lambda: arch.ring(60, TWO, pressure=THREE), "t_over_r (2,), pressure (3,)"),
        (lambda: arch.noetzli(TWO, THREE, 0, 1, 0), "batter (2,), base (3,)"),
        (
            lambda: gravity.basic_triangle(2.4, TWO, silt_depth=THREE),
            "uplift (2,), silt_depth (3,)",
        ),
        (lambda: plate.solve(1, 1).moment_x(TWO, THREE), "x (2,), y (3,)"),
    ],
)
def test_shapes_that_do_not_broadcast_are_named(call, named):
    with pytest.raises(ValueError, match=re.escape(named)):
        call()


def test_a_complex_number_is_taken_only_if_it_is_real():
    assert within("periods", [0.5 + 0j, 2 + 0j], 0).tolist() == [0.5, 2]
    with pytest.raises(ValueError, match="periods must be a number"):
        within("periods", [0.5 + 0j, 2 + 1e-9j], 0)


@pytest.mark.parametrize("ends", ["[]", "(]", "[)", "()"])
@pytest.mark.parametrize(("low", "high"), [(0, 1), (0, math.inf), (-math.inf, math.inf)])
def test_a_single_number_is_judged_as_an_array_is(low, high, ends):
    def verdict(check, value):
        try:
            return float(check("x", value, low, high, ends))
        except ValueError as error:
            return str(error)

    for value in (-1, 0, 0.0, 0.5, 1, 1.0, True, 10**400, math.inf, -math.inf, math.nan):
        assert verdict(number, value) == verdict(within, value)
