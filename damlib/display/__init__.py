"""How the chapters show things: figures, sketches, formulas, tables, explorers and exercises."""

from damlib._marking.names import protect_names
from damlib._validate import positive
from damlib.display.download import download
from damlib.display.exercise import Exercise
from damlib.display.explorer import explore
from damlib.display.figures import COLOURS, figure, show
from damlib.display.formulas import agree, equations, quoted
from damlib.display.scene import Curve, Field, Panel, Slider, View
from damlib.display.sketch import Sketch
from damlib.display.tables import compare, table

__all__ = [
    "COLOURS",
    "Curve",
    "Exercise",
    "Field",
    "Panel",
    "Sketch",
    "Slider",
    "View",
    "agree",
    "compare",
    "download",
    "equations",
    "explore",
    "figure",
    "positive",
    "protect_names",
    "quoted",
    "show",
    "table",
]
