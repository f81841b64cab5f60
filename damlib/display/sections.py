"""Drawings of a gravity section, its water and its thrust line, for sketches and explorers."""

from __future__ import annotations

import numpy as np

from damlib._validate import Array
from damlib.display.scene import Curve
from damlib.display.sketch import Sketch
from damlib.gravity import Joint, Loads, Section, joint
from damlib.gravity.loads import submerged


def pools(section: Section, loads: Loads, left: float, right: float) -> dict[str, Array]:
    """Outlines of the "water", "silt" and "tailwater" out to x = `left` and `right`.

    One that is absent shrinks to a point, so that an explorer always has the same curves.
    """
    upstream, downstream = section.faces(section.base)

    def pool(face: Array, level: float | None, inward: int, far: float) -> Array:
        if level is None or level <= section.base:
            return face[:1]
        edge = np.vstack([face[:1], submerged(face, level, inward)[1]])
        return np.vstack([edge, [(edge[-1, 0], level), (far, level), (far, section.base)]])

    return {
        "water": pool(upstream, loads.water_level, 1, left),
        "silt": pool(upstream, loads.silt_level, 1, left),
        "tailwater": pool(downstream, loads.tailwater, -1, right),
    }


def joints(section: Section, loads: Loads, levels: int = 12) -> list[Joint]:
    """Evenly spaced joints, from the base to just under the crest."""
    heights = np.linspace(0, 0.995, levels) * (section.crest - section.base)
    return [joint(section, loads, section.base + height) for height in heights]


def thrust_line(solved: list[Joint]) -> Array:
    """The points at which the resultant cuts each joint."""
    return np.array([(cut.resultant, cut.elevation) for cut in solved])


def middle_third(solved: list[Joint]) -> Array:
    """Both limits of the middle third as one line, with a NaN between them."""
    near, far = ([(c.heel + k * c.width / 3, c.elevation) for c in solved] for k in (1, 2))
    return np.array([*near, (np.nan, np.nan), *far])


def sketch_section(
    sketch: Sketch, section: Section, loads: Loads, reach: float = 0.4, levels: int = 0
) -> None:
    """A section on rock, with water and silt out to `reach` times its height from the base.

    With `levels`, the middle third and the thrust line are drawn through that many joints.
    """
    height = section.crest - section.base
    heel, toe = (face[0, 0] for face in section.faces(section.base))
    left, right = heel - reach * height, toe + reach * height / 2
    for name, outline in pools(section, loads, left, right).items():
        if len(outline) > 1:
            sketch.body(outline, "soil" if name == "silt" else "water")
    sketch.body(section.points)
    sketch.rock([(left, section.base), (right, section.base)], 0.04 * height)
    if levels:
        solved = joints(section, loads, levels)
        sketch.line(middle_third(solved), "grey", ":")
        sketch.line(thrust_line(solved), "red", width=1.5)


def section_curves(
    section: Section, loads: Loads, x_range: tuple[float, float], levels: int = 12, panel: int = 0
) -> list[Curve]:
    """An explorer's water, silt, section, middle third and thrust line, always in that order."""
    fluids = pools(section, loads, *x_range)
    solved = joints(section, loads, levels)
    water = fluids["water"]
    if loads.tailwater is not None:
        # One outline for both pools: it runs along the base, under the dam.
        water = np.vstack([water, water[:1], fluids["tailwater"], fluids["tailwater"][:1]])
    silt, third, thrust = fluids["silt"], middle_third(solved), thrust_line(solved)
    return [
        Curve(water[:, 0], water[:, 1], "", panel, "water", "fill"),
        Curve(silt[:, 0], silt[:, 1], "", panel, "soil", "fill"),
        Curve(section.points[:, 0], section.points[:, 1], "", panel, "concrete", "fill"),
        Curve(third[:, 0], third[:, 1], "middle third", panel, "grey", "dot"),
        Curve(thrust[:, 0], thrust[:, 1], "thrust line", panel, "red"),
    ]
