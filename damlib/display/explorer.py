"""One definition of an explorer, and the states that the site or a kernel feeds to explorer.js."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np

from damlib.display import _live, _output, _panels
from damlib.display._live import WIDGET_TYPE as WIDGET_TYPE
from damlib.display._snapshot import with_present_names
from damlib.display.figures import drawing
from damlib.display.scene import Curve, Field, Panel, Slider, View, shown_readouts

MAX_BYTES = 1_000_000
# Coordinates are integers, STEPS to an axis. The lowest that their bits can hold means NaN.
STEPS = 8000


def _spans(curve: Curve | Field, panel: Panel) -> dict[str, tuple[float, float]]:
    colours = {"z": (-curve.limit, curve.limit)} if isinstance(curve, Field) else {}
    spans = {"x": panel.x_range, "y": panel.y_range, **colours}
    return {axis: (float(low), float(high)) for axis, (low, high) in spans.items()}


def _packed(state: View, first: View, panels: Sequence[Panel], bits: int) -> tuple[list[str], str]:
    """Each curve's coordinates and then the read-outs; and a word on any curve that strays."""
    outlines = [([(c.name, c.panel) for c in s.curves], list(s.readouts)) for s in (state, first)]
    if outlines[0] != outlines[1]:
        raise ValueError("the curves or read-outs are not those of the default")
    items, stray, most = [], "", 2 ** (bits - 1) - 1
    for curve in state.curves:
        panel = panels[curve.panel]
        for axis, (low, high) in _spans(curve, panel).items():
            values = np.asarray(getattr(curve, axis), dtype=float).ravel()
            steps = np.rint((values - low) / (high - low) * STEPS).clip(-most, most)
            if not (panel.clip or axis == "z") and ((steps < 0) | (steps > STEPS)).any():
                reach = f"{np.nanmin(values):.4g} to {np.nanmax(values):.4g}"
                stray = f"{curve.name or 'a curve'} runs from {reach}, outside its axis"
                stray += f" ({getattr(panel, f'{axis}_label')}, {low:g} to {high:g})"
            steps[np.isnan(steps)] = -most - 1
            items.append(b64encode(steps.astype(f"<i{bits // 8}").data).decode())
    return [*items, *shown_readouts(state).values()], stray


def _sample(computed: Callable[..., Any], sliders: Mapping[str, Slider]) -> dict[str, Any]:
    """Each state lists indices into one pool, so whatever does not change is stored once."""
    pool: dict[str, int] = {}
    states = []
    for values in product(*(slider.values for slider in sliders.values())):
        items, stray = computed(**(setting := dict(zip(sliders, values, strict=True))))
        if stray:
            raise ValueError(f"at {setting}, {stray}")
        states.append([pool.setdefault(item, len(pool)) for item in items])
    return {"pool": list(pool), "states": states, "sliders": [s.values for s in sliders.values()]}


def explore(
    view: Callable[..., View],
    sliders: Mapping[str, Slider],
    panels: Sequence[Panel],
    caption: str,
    alt: str,
) -> None:
    """Display `view`, a pure function that takes one keyword argument a slider.

    A kernel gets ipywidgets. The site gets every combination of the sliders' values, at most 1 MB
    of them. Anything that can run neither gets a still of the default state. The view goes on
    reading the notebook's names as they stand now, whatever is named later.
    """
    view = with_present_names(view)

    def computed(**setting: float) -> tuple[list[str], str]:
        return _packed(view(**setting), first, panels, bits)

    bits = 16 if _output.is_static() else 32
    first = view(**{name: slider.default for name, slider in sliders.items()})
    settings = ", ".join(f"{s.label} = {s.default:g}" for s in sliders.values())
    # nbval ignores pictures and widgets but compares text, so the read-outs go there too.
    summary = "; ".join([settings, *(f"{k}: {v}" for k, v in shown_readouts(first).items())])
    with drawing():
        still, page = _panels.still(first, panels, summary), _panels.live(first, panels)
    curves = [{"name": c.name, "spans": _spans(c, panels[c.panel])} for c in first.curves]
    data = {"steps": STEPS, "bits": bits, "shades": _panels.PALETTE, "curves": curves}
    if _output.is_static():
        data |= _sample(computed, sliders)
        controls = "".join(
            _live.slider(name, s.label, 0, len(s.values) - 1, s.values.index(s.default))
            for name, s in sliders.items()
        )
        page = f'<div class="dam-sliders">{controls}</div>{page}'
    if len(payload := _live.embed(data)) > MAX_BYTES:
        raise ValueError(
            f"this explorer needs {len(payload):,} bytes, over the limit of {MAX_BYTES:,}:"
            " use fewer slider values or fewer points"
        )
    _live.present("explorer", page + payload, still, summary, caption, alt, sliders, computed)
