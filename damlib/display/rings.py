"""Drawings of an arch ring, shared by the chapters that bend one."""

import numpy as np

from damlib._validate import Array
from damlib.arch import LoadedRing
from damlib.display.scene import Curve, Panel
from damlib.display.sketch import Sketch


def _outline(t: float, angles: Array, inward: Array | float = 0, along: Array | float = 0) -> Array:
    shift = Sketch.polar(along, angles + 90)
    outer, inner = (Sketch.polar(1 + side * t / 2 - inward, angles) + shift for side in (1, -1))
    return np.vstack([outer, inner[::-1], outer[:1]])


def sketch_ring(sketch: Sketch, start: float, end: float, t: float, rock: bool = True) -> None:
    """A ring of unit radius between two angles, on rock wherever it does not end at the crown."""
    angles = np.linspace(start, end, 60)
    sketch.body(_outline(t, angles))
    sketch.line(Sketch.polar(1, angles), "grey", "-.", 0.6)
    for angle, side in ((start, 1), (end, -1)):
        if rock and angle:
            sketch.rock(Sketch.polar([1 + side * 1.1 * t, 1 - side * 1.1 * t], angle), 0.6 * t)


def ring_panels(stress_range: tuple[float, float]) -> list[Panel]:
    """The two panels that `ring_curves` draws in."""
    return [
        Panel("Half the ring, in plan", "x / r", (-0.1, 1.4), "y / r", (-0.3, 1.4), equal=True),
        Panel(
            "Face stress, compression +",
            "θ / φ, crown to abutment",
            (0, 1),
            "σ / (pr/T)",
            stress_range,
        ),
    ]


def ring_curves(solved: LoadedRing, t: float, exaggeration: float) -> list[Curve]:
    """Half a ring before and after loading, and its face stresses.

    A movement of p r²/(E T), that of a free hoop, is drawn as `exaggeration` radii.
    """
    inward, along = solved.radial * t * exaggeration, solved.tangential * t * exaggeration
    before, after = _outline(t, solved.angle), _outline(t, solved.angle, inward, along)
    position = solved.angle / solved.angle[-1]
    return [
        Curve(before[:, 0], before[:, 1], "unloaded", colour="concrete", style="fill"),
        Curve(after[:, 0], after[:, 1], "loaded, exaggerated", colour="green"),
        Curve(position, solved.extrados * t, "extrados", 1, "blue"),
        Curve(position, solved.intrados * t, "intrados", 1, "red", "dash"),
    ]
