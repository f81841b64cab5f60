"""What the prose says, checked in the page's kernel after its last cell."""

import numpy as np

from damlib import arch, trust
from damlib.display import quoted
from damlib.papers import suyama

assert arch.grid(suyama.dam(2, 1)).deflection.max() > 1.5 * trust.stored(2, 1).deflection

# %% A worked example by hand
by_the_arches = {G: 8.75e6, T: 4, g_C: 4e-5, tau_C: -8e-6, tau_A: -8e-6}
quoted("1400", densities[2].diff(g_C).subs(by_the_arches))
quoted("-747", densities[2].diff(tau_C).subs(by_the_arches))
quoted("350", 1400 / 4)

# %% A grid small enough to follow
quoted("16", len(unknowns))
assert abs(by_hand[:3, ..., 2]).max() < 1e-12
assert abs(by_hand[4, 2, 1, 2]) > 3 * abs(by_hand[3, 2, 1, 2])

# %% One round of trial loads
quoted("1.90", change[-1])
quoted("103", face[2, 1])
quoted("18.4", 1000 * change[-1] / face[2, 1])
quoted("12", len(P))
quoted("6", rounds_needed)
at_once = by_hand[2, 1:, :2, 0].ravel()
quoted("1", 100 * abs((F_A @ settled)[radial] - at_once).max() / abs(at_once).max())
gaps = abs(one_round.iloc[1::3].to_numpy() - one_round.iloc[2::3].to_numpy()) > 1e-6
assert gaps[0].tolist() == [True, False, True, True]
assert gaps[1, 1:].tolist() == [True, False, True] and not gaps[2:, -1].any()
assert abs(by_hand[1, 2, 1, 1]) < abs(by_hand[0, 2, 1, 1])

# %% From the small grid to a dam
quoted("2,800", round(5 * np.isfinite(arch.trial_load(suyama.dam(1, 2)).angle).sum(), -2))

# %% The stages against the 3D model
quoted("18", -by_stage["twist"].min())
assert (by_stage["twist"] < by_stage["tangential"]).all() and (by_stage["twist"] < 0).all()
assert by_stage["thick"].abs().max() < 2
quoted("11", -real_by_stage["twist"].max())
quoted("33", -real_by_stage["twist"].min())
assert all("dome" in name.lower() for name in real_by_stage["twist"].nsmallest(5).index)
quoted("6", (real_by_stage["twist"].abs() > real_by_stage["radial"].abs()).sum())

# %% Explore
for span in (0.5, 1, 1.5, 2):
    crest = arch.trial_load(suyama.dam(span, 1), stage="twist").deflection[-1]
    assert crest < solid_curves(span, 1)[1][0][-1]

# %% Dams that had no part in the fit
assert unseen.iloc[:, :2].abs().max(axis=None) < 2.5
assert unseen.iloc[:, 3:5].abs().max(axis=None) < 4
assert (unseen.iloc[:, 5] < 0).all()
quoted("26", -unseen.iloc[:, 5].min())

# %% Springs that feel their neighbours
set_aside = both_ways.iloc[3:].abs()
meets = {how: (set_aside[f"δ, {how}"] < 5) & (set_aside[f"Tens., {how}"] < 15) for how in springs}
assert len(set_aside) == 7
quoted("4", meets["coupled"].sum())
quoted("3", meets["separate"].sum())
assert list(set_aside.index[set_aside["δ, coupled"] > 5]) == ["Arch in a U"]
quoted("8", both_ways.loc["Arch in a U", "δ, coupled"])
missed = set_aside[set_aside["Tens., coupled"] > 7]
assert list(missed.index) == ["Thick arch in a gorge", "Dome in a V"]
assert (missed["Tens., coupled"] - missed["Tens., separate"]).abs().max() < 5
assert set_aside["Comp., coupled"].max() > 2 * set_aside["Comp., separate"].max()
narrow_v = both_ways.loc["Dome in a narrow V"]
assert narrow_v["Tens., coupled"] < narrow_v["Tens., separate"]
in_a_u = replace(trust.REAL_DAMS["Arch in a U"], modulus_ratio=4)
hoops = [arch.trial_load(in_a_u, n, coupled_springs=True).hoop for n in (12, 24, 48)]
assert all(np.nanmax(each) == each[-1, -1].max() for each in hoops)
first_gain, second_gain = np.diff([np.nanmax(each) for each in hoops])
assert 0 < first_gain < second_gain

on_the_arch = np.isfinite(coupled.angle[level])
for found in (on_springs, coupled):
    distance = from_the_rock(found.angle[level, on_the_arch])
    theirs = np.interp(distance, distance_3d[::-1], vertical_3d[::-1])
    gap = found.vertical[level, on_the_arch, 0] - theirs
    assert abs(gap[(distance > 0.2) & (distance < 1)]).max() < gap[-1] / 3
    # Poisson's ratio times the stress across the thickness is most of the gap at the rock.
    assert 0.5 * gap[-1] < -0.2 * through[-1] < gap[-1]

# %% What holds and what does not
quoted("15", -both_ways.loc["Dome in a narrow V", "δ, separate"])
assert abs(both_ways.loc["Dome in a narrow V", "δ, coupled"]) < 5
quoted("40", both_ways.loc["Gravity arch", "Comp., separate"])
assert both_ways["Tens., separate"].min() < -50
rigid = real.xs((0, "trial-load method"), level=("modulus_ratio", "model"))
assert rigid[["deflection", "compression"]].abs().max(axis=None) < 4

# %% Exercises
assert share_by_damlib(2, 1) < share_by_damlib(0.8, 1)
