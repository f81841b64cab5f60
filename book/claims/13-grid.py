"""What the prose says, checked in the page's kernel after its last cell."""

import numpy as np

from damlib import arch
from damlib.display import (
    quoted,
)
from damlib.papers.suyama import coefficients

# %% A worked example by hand
quoted("0.12124", t_over_r[7])
quoted("28.316", half_angle(0.3))
quoted("0.494216", np.radians(half_angle(0.3)))
assert abs(bresse[7] - 10.12) < 0.01
quoted("4.302", b_printed[7, 7])
quoted("5.011", b_printed[7, 17])
quoted("0.925", b_printed[7, 27])
quoted("0.812", b[7, 27])
quoted("0.11", b_printed[7].sum() - bresse[7])
top = coefficients.arch_points(1)
row, on_top = b[0, top], -on_cantilevers[top]
assert np.allclose(row, [46.09, 55.42, -5.73, -35.01, -25.10], rtol=0, atol=0.005)
quoted("35.67", row.sum())
quoted("0.1258", on_top[0])
quoted("0.1223", on_top[1])
quoted("0.1138", on_top[2])
quoted("0.1014", on_top[3])
quoted("0.0890", on_top[4])
quoted("6.14", row @ on_top)
quoted("4.06", row.sum() * on_top[2])

# %% Suyama's paper as printed
wrong = tableau17["verdict"] != "agrees"
quoted("37", wrong.sum())
quoted("133", len(tableau17))

# %% A test that needs no computer
quoted("23.7", b_printed[0].sum())
quoted("35.7", bresse[0])
quoted("46.2", b_printed[10].sum())
assert list(sums["Excess (%)"].abs() < 0.05) == [False] * 8 + [True] * 2

# %% Suyama's paper as printed
outer = tableau17_by_angle["loaded"] - tableau17_by_angle["at"] >= 24
quoted("24", outer.sum())
assert wrong.equals(outer | (tableau17["arch"] == 5))

# %% Re-enacting the omission
for short, long in zip(tidy, lost, strict=True):
    difference = sp.expand(short.subs(named) - long, trig=True)
    assert sp.expand(difference.subs(cos(psi) ** 2, 1 - sin(psi) ** 2)) == 0
quoted("7", 100 * (b_printed[4, 4] / b[4, 4] - 1))
quoted("1.083", multiples[0])
assert np.allclose(multiples, [13 / 12, 1, 1], atol=5e-4)
assert [(off < 0.002).sum() for off in misfits.values()] == [96, 117, 133]

# %% What the errors do to the dam
(load, deflection), (his_load, his_deflection) = solutions.values()
quoted("4.83", his_deflection[0])
quoted("6.14", deflection[0])
quoted("21", 100 * (1 - his_deflection[0] / deflection[0]))
assert his_deflection[10] > his_deflection[0] and deflection[10] < deflection[0]
assert np.abs(load[:8] - crown.cantilever_load[:5:-2]).max() < 0.05
assert load[top[:2]].max() < load[top[2:]].min()
assert abs(solve(b_omitted)[1][0] / his_deflection[0] - 1) < 0.015

# %% Refining the grid
unsheared = arch.grid(suyama.dam(1, 1), 20, 10, cantilever_shear=False).abutment_intrados.max()
his, full_model = (each["Abutment stress"].iloc[1] for each in (refined, with_shear))
assert full_model - unsheared > (full_model - his) / 2
assert grids[0].points == 37
quoted("2,037", grids[-1].points)
quoted("6.17", refined["Crest δ"].iloc[-1])
quoted("0.4", 100 * (1 - deflection[0] / refined["Crest δ"].iloc[-1]))
for frame in (refined, with_shear):
    assert (abs(frame.iloc[0, :4] / frame.iloc[-1, :4] - 1) < 0.03).all()
    assert (abs(frame.iloc[-2, :4] / frame.iloc[-1, :4] - 1) < 0.003).all()
assert refined["Largest load"].is_monotonic_increasing
assert np.allclose(with_shear["Largest load"], 1)
row, column = np.unravel_index(np.nanargmax(grids[-1].grid_load), grids[-1].grid_load.shape)
assert grids[-1].height[row] - grids[-1].foot[column] < 1.25 / 80

# %% When is one cantilever enough?
assert full[2].cantilever_load[1:10].min() < -0.25
tension = ratios["tension at any foot"]
assert (abs(tension[:1.25] - 1) < 0.06).all() and (tension[1.5:] < 0.8).all()
quoted("39", 100 * tension[2])
assert full[1].foot_upstream.argmin() == 0
assert all(1 < single[N].cantilever_upstream[0] / full[N].foot_upstream[0] < 1.2 for N in (1, 2))
quoted("0.24", full[2].foot[full[2].foot_upstream.argmin()])
quoted("35", 100 * (1 - ratios.loc[0, "abutment compression"]))
quoted("12", 100 * (1 - ratios["crest deflection"].max()))
quoted("19", 100 * (1 - ratios["crest deflection"].min()))
assert single[0].abutment_extrados.min() >= 0 > full[0].abutment_extrados.min()

# %% Explore
five, twelve = (arch.grid(dams[1], 12, n).deflection[-1] for n in (5, 12))
assert abs(five / twelve - 1) < 0.02 and five > single[1].deflection[-1]

# %% Exercises
quoted("5.6427", b_printed[6, 6])
quoted("6.9245", b_printed[6, 16])
quoted("1.4862", b_printed[6, 26])
quoted("0.1126", t_over_r[6])
quoted("33.21", half_angle(0.4))
quoted("1.1547", radius)

assert abs(1000 * (deflection[0] - his_deflection[0]) * 9.81 * 400 / 21e6 - 0.25) < 0.02
width = half_angle(rise)
assert abs(0.1 * np.trapezoid(width, rise) / np.trapezoid(width * (1 - rise), rise) - 0.25) < 0.02

# %% Three methods compared
quoted("5.06", crown.deflection[-1])
quoted("18", 100 * (1 - crown.deflection[-1] / deflection[0]))
