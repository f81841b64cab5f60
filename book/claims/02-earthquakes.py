"""What the prose says, checked in the page's kernel after its last cell."""

import numpy as np
import sympy as sp

from damlib import gravity, ledger
from damlib.display import (
    quoted,
)

# %% Three approximations
quoted("360", G.size)

# %% A first estimate that counts the earthquake twice
quoted("7", estimates["Excess (%)"].min())
quoted("12", estimates["Excess (%)"].max())
bare = exact.subs({n: 0, mu_1: 0})
assert sp.simplify(2 * bare.diff(K_1).subs(K_1, 0) - equation_27.diff(K_1)) == 0
for value in (0, 0.5):
    assert by_statics(2.5, value, strongest, strongest / 2, 0) < by_27(2.5, value, 0.1, 0, 0)
wet = slopes.query("mu == 0.5 and zone in ('I', 'II')")
assert np.allclose(
    wet.query("quantity == 'm_plus_n'")["value"],
    wet.query("quantity == 'm'")["computed"],
    atol=2e-3,
)
assert (slopes.query("mu == 0 and quantity == 'm'")["verdict"] == "agrees").all()
later = ledger.table(PAPER, "s21_equivalent_uplift").query("quantity == 'm'")
assert (later["value"] / later["computed"] - 1).abs().max() < 0.02
quoted(
    "0.795",
    slopes.query("mu == 0 and quantity == 'm' and zone == 'I'")["value"].item(),
)
quoted("0.730", later["value"].iloc[0])
assert np.allclose((1 + later["k1"] / 2) / 2.5**0.5 + later["k"] / 2, later["value"], atol=0.0013)
coefficients = ledger.table(PAPER, "s21_equivalent_k").set_index(["zone", "quantity"])["value"]
quoted("0.160", coefficients["III", "practical_a"])

# %% Three approximations
quoted("1.5", max(np.abs(error(third, share)).max() for share in (0.5, 1)))
quoted("23", error(second, 1).max())
quoted("73", 100 * (error(second, 0.5) < 0).mean())
quoted("7", -error(second, 0.5).min())
assert error(second, 1).min() > 0
for formula in (second, third):
    quoted("0.721", numeric(formula.subs(slim, m_1))(*design))
quoted("0.720", by_statics(*design))

for derived, mended, _, _ in forms.values():
    assert sp.expand(derived - slim * (1 + mended)) == 0
equation_60 = slim * (1 + slim / 2 * (gamma * K_1 - n * (2 + gamma - 2 * mu)))
uplift_terms = {sign: mu * (m + n) * (2 * m + sign * n - (m - 2 * n)) for sign in (1, -1)}
assert sp.expand(first_order.subs(mu_1, 0) - equation_60) == 0
assert sp.expand(full.coeff(mu) * mu - uplift_terms[-1]) == 0
assert sp.expand(full.coeff(mu) * mu - uplift_terms[1]) != 0

# %% Low water as printed
assert sp.solve(drawn_down.subs(lam, 0), n) == [K_2, -m]

assert sp.cancel(newton - equation_65) == 0

for text, rule in zip(("0.034", "0.040", "0.046"), low_water.values(), strict=True):
    quoted(text, rule(0.5))
quoted("0.094", low_water["exact"](0.25))
fall = sp.lambdify((lam, m, K_2), (K_2 - equation_65).subs(gamma, 2.4))
for share, his_fall in ((0.5, 0.05), (0.25, 0.003)):
    assert abs(fall(share, 0.75, 0.15) - his_fall) < abs(fall(share, 0.72, 0.1) - his_fall) / 4
assert low_water["exact"](depth).max() - 0.1 < 1e-4 < 0.1 - low_water["exact"](0.15)
assert low_water["exact"](0.05) > 0.1
# The collected form under (63) has a minus sign before the term in n; derived, it is plus.
assert sp.expand(a_1 - (m * gamma - m * lam**2 - K_2 * gamma)) == 0
neutral = K_2 * (m + K_2) / (1 + K_2**2)
assert sp.cancel(residual.subs(lam, neutral)) == 0
assert sp.cancel(residual.diff(lam).subs(lam, 2 * neutral / 3)) == 0

# %% Sliding as printed
assert sp.simplify(sliding.subs({K_1: 0, n: 0, m: m_1}) - m_1) == 0
zone_one = (2.5, 0.5, strongest, strongest / 2, 0)
batter = by_statics(*zone_one)
right, printed = (numeric(formula, m)(*zone_one, batter) for formula in (sliding, equation_30))
quoted("0.77", right)
quoted("0.67", printed)
cut = gravity.joint(triangle(batter, strongest / 2), case(2.5, uplift=0.5, seismic=strongest))
assert np.isclose(cut.horizontal_force / cut.vertical_force, right)

# %% The water moves too
assert sp.expand(mode.diff(x, 2) + mode.diff(y, 2)) == 0

assert added_moment == 7 * K_1 / 5

# %% What he adds for the water
quoted("105", 1.8 * 1000 / np.sqrt(9.81 * 30))
quoted("0.5", 9.81 * impact)
quoted("10", 9.81 * impact / 0.04788)
quoted("5.6", 100 * 2.5 * 0.15**2)
quoted("111", series[-1] * 1.5 * 100)
assert series[-1] * 1.5 * 100 > 200 * 9.81 * impact

# %% The water moves too
assert M_e / P_e == sp.Rational(2, 5)
quoted("0.720", by_statics(*design))
quoted("0.789", by_westergaard(*design))
quoted("8", 100 * ((by_westergaard(*design) + 0.1) / (by_statics(*design) + 0.1) - 1))
quoted("7", 100 * (7 / 12 / np.trapezoid(series, below) - 1))

# %% A leaning face
assert (rule_error < 0).all() and rule_error[:2].min() > -3
quoted("5", -rule_error[2, 0])
quoted("16", -rule_error[4, 0])

# %% A worked example by hand
by_hand = (2.4, 0.4, 0.15 / 0.925, 0.075 / 0.925, 0.3)
wide = by_westergaard(*by_hand)
quoted("0.741", by_statics(*by_hand))
quoted("0.816", wide)
quoted("1.076", numeric(W, m)(2.4, 0.4, 0.162, 0.081, 0.3, 0.816))
quoted("0.041", numeric(W_0)(*by_hand))
quoted("0.003", numeric(W_1)(*by_hand))
quoted("0.014", numeric(P_1)(*by_hand))
quoted("0.179", numeric(uplift, m)(*by_hand, wide))
every_load = case(2.4, uplift=0.4, seismic=by_hand[2], silt_level=0.3, hydrodynamic="westergaard")
cut = gravity.joint(triangle(wide, by_hand[3]), every_load)
quoted("0.83", cut.horizontal_force / cut.vertical_force)

# %% The phase lag as printed
assert sp.cancel((phi - equation_44).subs(x, wall)) == 0

quoted("2.5", M_2 / (sp.Rational(48, 5) * EI * delta_2 / l**2))
assert sp.integrate(sp.integrate(l / 4 - x, x), (x, 0, l / 4)) == l**3 / 192
bow = 1.5 / 16 / 2 * (2 * 110 / 3300) ** 2
assert (M_2 / M_1).subs({delta_2: bow, delta_1: 110 * strain}) < 0.1
assert sp.cancel(shape.diff(z, 2).subs({x: l / 4, z: l / (4 * s)}) + 12 * s**2 / l) == 0
# With a first power for the cube, as above (42), the beam would not be level at its far end.
assert (3 * x**2 - 2 * x).diff(x).subs(x, 1) != 0
# (40) for a uniform slice of unit modulus and thickness, against the cantilever's p H⁴ / 8EI.
height = sp.Symbol("H")
by_40 = 6 * height**2 * sp.integrate(sp.integrate((1 - x) ** 2, (x, 0, z)), (z, 0, 1))
assert (12 * height**4 / 8) / by_40 == height**2
assert (worked["verdict"] == "agrees").all()

# %% Phase lag along the dam
quoted("1.25", 100 * 110 * strain)
quoted("0.375", 3300 * strain)
quoted("20,600", round(0.0981 * modulus, -2))
quoted("0.6", 0.0981 * computed["s22_bending_stress"])
quoted("3", 0.0981 * computed["s23_warping_stress"])
assert sp.simplify(shape.diff(z, 2).subs(x, s * z) + 6 * s**2 / (l - 2 * s * z)) == 0

# %% Explore
falling = by_statics(2.4, 0.4, strengths, strengths, 0)
assert (np.diff(falling[:9]) < 0).all() and (falling[1:] < falling[0]).all()
assert (np.diff(falling + strengths) > 0).all()
assert (by_statics(2.4, 1, strengths, strengths, 0)[1:] > 1.4**-0.5).all()
assert gravity.joint(triangle(0.8, 0), case(2.4, None, seismic=-0.05)).margin < 0

# %% Exercises
still, shaken, both = (
    rule(2.4, 0.4, value, 0, 0)
    for rule, value in ((by_statics, 0), (by_statics, 0.15), (by_westergaard, 0.15))
)
assert 0.7 < (both - shaken) / (shaken - still) < 1.1

assert on_the_base(0.8, 2.4, 0.3, 0, 0) < 0.65 < 0.9 < on_the_base(0.8, 2.4, 0.3, 0.15, 0.075)
