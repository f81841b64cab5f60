"""An explorer with a kernel behind it: ipywidgets sliders, and a widget that holds the page."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import ipywidgets
from anywidget import AnyWidget
from threadpoolctl import ThreadpoolController
from traitlets import CFloat, Int

from damlib.display.figures import static
from damlib.display.scene import Slider

# The widget asks the kernel for its page. So a notebook's file keeps no copy of that, and where
# nothing answers, the still stays.
_MOUNT = """
export default { render({ model, el }) {
  let draw;
  model.on("msg:custom", ({ html, state }) => {
    if (html && !el.firstChild) {
      el.innerHTML = html;
      draw = start%s(el.firstChild);
    }
    if (state) draw?.(...state);
  });
  model.on("comm_live_update", () =>
    draw?.(null, "The kernel has restarted. Run the cells down to this one again."));
  model.send({});
} };"""


# ipywidgets would echo each move to the browser, which then handles that before the new curves.
class _FloatSlider(ipywidgets.FloatSlider):
    value = CFloat().tag(sync=True, echo_update=False)


class _SelectionSlider(ipywidgets.SelectionSlider):
    index = Int().tag(sync=True, echo_update=False)


def _step(slider: Slider) -> float:
    """A fine, round step that lands on both ends and the default, or the browser moves them."""
    marks = (slider.values[0], slider.default, slider.values[-1])
    first = math.floor(math.log10((marks[2] - marks[0]) / 30))
    steps = [float(f"{digit}e{first - k}") for k in range(4) for digit in (5, 1)][1:]
    lands = (s for s in steps if all(abs(math.remainder(mark / s, 1)) < 1e-6 for mark in marks))
    return next(lands, steps[-1])


def _control(slider: Slider) -> ipywidgets.Widget:
    common = {
        # Plain text, because JupyterLab strips <sub> from a description.
        "description": slider.label,
        "value": slider.default,
        "style": {"description_width": "45%"},
        "layout": {"width": "95%", "max_width": "36em"},
    }
    if slider.discrete:
        return _SelectionSlider(options=slider.values, **common)
    low, high = slider.values[0], slider.values[-1]
    step = _step(slider)
    fine = {"step": step, "readout_format": f".{max(0, -math.floor(math.log10(step)))}f"}
    return _FloatSlider(min=low, max=high, **fine, **common)


def widget(
    kind: str, html: str, sliders: Mapping[str, Slider], state: Callable[..., Any] | None
) -> ipywidgets.VBox:
    """`state` turns the sliders' values into what the script `kind`.js draws."""
    controls = {name: _control(slider) for name, slider in sliders.items()}

    class Page(AnyWidget):
        _esm = static(f"{kind}.js") + _MOUNT % kind.title()
        _css = static("explorer.css")

    # A view's matrices are small, and BLAS's waiting threads would take the browser's core.
    @ThreadpoolController().wrap(limits=1)
    def send(**message: Any) -> None:
        try:
            message["state"] = state and state(**{name: c.value for name, c in controls.items()})
        except Exception as error:
            # A widget's callback has no cell to print in, so the reader would never see this.
            message["state"] = None, str(error) or repr(error)
        page.send(message)

    page = Page()
    page.on_msg(lambda *_: send(html=html))
    for control in controls.values():
        control.observe(lambda _: send(), "value")
    return ipywidgets.VBox([*controls.values(), page]).add_class("dam-kernel")
