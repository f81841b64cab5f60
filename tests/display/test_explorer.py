import json
import re
from base64 import b64decode

import numpy as np
import pytest
import sympy as sp
from anywidget import AnyWidget
from threadpoolctl import threadpool_info, threadpool_limits

from damlib.display import Curve, Panel, Slider, View, _widget, explore
from damlib.display.explorer import STEPS, WIDGET_TYPE
from damlib.display.scene import shown_readouts

SLIDERS = {"slope": Slider("Slope E_C", [0, 0.5, 1], 0.5), "lift": Slider("Lift", [0, 1], 0)}
PANELS = [Panel("Line", "x", (0, 1), "y", (0, 2))]


def line(slope, lift):
    return View(
        [Curve([0, 1, np.nan], [lift, lift + slope, np.nan], "line")], {"End": f"{slope:g}"}
    )


def test_the_site_holds_every_state(shown, static):
    explore(line, SLIDERS, PANELS, "A line.", "A </script> line.")
    html = shown[0]["text/html"]
    assert html.count("</script>") == 1
    data = json.loads(re.search(r'json">(.*)</script>', html)[1])
    assert len(data["states"]) == 6
    _, y, readout = (data["pool"][index] for index in data["states"][3])
    steps = np.frombuffer(b64decode(y), "<i2")
    assert list(2 * steps[:2] / data["steps"]) == [1, 1.5]
    assert (steps[2], readout) == (-(2**15), "0.5")


def test_the_still_and_the_readouts_go_everywhere(shown):
    explore(line, SLIDERS, PANELS, "A line.", "A line.")
    assert b64decode(shown[0]["image/png"]).startswith(b"\x89PNG")
    assert shown[0]["text/plain"] == "Slope E_C = 0.5, Lift = 0; End: 0.5"


@pytest.fixture
def kernel(shown, monkeypatch):
    """Explore as in a kernel; gives the first slider and the messages sent to the page."""
    boxes, sent, widget = [], [], _widget.widget
    monkeypatch.setattr(_widget, "widget", lambda *args: boxes.append(widget(*args)) or boxes[0])
    monkeypatch.setattr(AnyWidget, "send", lambda self, message: sent.append(message["state"]))

    def start(view=line, sliders=SLIDERS, panels=PANELS):
        explore(view, sliders, panels, "", "")
        return boxes[0].children[0], sent

    return start


def unpacked(item):
    return np.frombuffer(b64decode(item), "<i4").tolist()


def test_a_kernels_slider_is_continuous(kernel):
    slope, sent = kernel()
    slope.value = 0.73
    [((x, y, readout), note)], gap = sent, -(2**31)
    assert (unpacked(x), unpacked(y)) == ([0, STEPS, gap], [0, 0.73 / 2 * STEPS, gap])
    assert (readout, note) == ("0.73", "")


def test_a_move_takes_one_thread_and_gives_the_rest_back(kernel):
    def threads():
        return max(pool["num_threads"] for pool in threadpool_info())

    with threadpool_limits(2):
        before = threads()
        slope, sent = kernel(lambda slope, lift: View([], {"Threads": str(threads())}))
        slope.value = 1
        assert (sent, threads()) == ([(["1"], "")], before)


def test_the_still_is_an_output_apart_from_the_widget(kernel, shown):
    kernel()
    assert [WIDGET_TYPE in bundle for bundle in shown if "image/png" in bundle] == [False]
    assert sum(WIDGET_TYPE in bundle for bundle in shown) == 1


@pytest.mark.parametrize("height", [50, -1e30, np.inf])
def test_in_a_kernel_a_curve_may_leave_its_axes(kernel, height):
    slope, sent = kernel(lambda slope, lift: View([Curve([0, 1], [slope, height], "line")]))
    slope.value = 1
    [((_, y), note)] = sent
    assert "outside its axis (y, 0 to 2)" in note
    assert unpacked(y) == [STEPS / 2, np.clip(height / 2 * STEPS, -(2**31) + 1, 2**31 - 1)]


def test_a_view_that_fails_says_why_and_recovers(kernel):
    slope, sent = kernel(lambda slope, lift: line(1 / slope, lift))
    slope.value = 0
    slope.value = 1
    (nothing, why), (items, note) = sent
    assert nothing is None and "by zero" in why
    assert (items[-1], note) == ("1", "")


@pytest.mark.parametrize(
    "values",
    [
        np.array([0.1, 0.5, 2], np.float32),
        [sp.Rational(1, 10), sp.Float(0.5), sp.Integer(2)],
        [0.3 - 0.2, 0.5, np.int64(2)],
    ],
)
def test_a_slider_keeps_any_kind_of_number(values, shown, static):
    slider = Slider("Slope", values, values[0])
    assert (slider.values, slider.default) == ((0.1, 0.5, 2), 0.1)
    explore(lambda slope: line(slope, 0), {"slope": slider}, PANELS, "", "")
    assert '"sliders":[[0.1,0.5,2' in shown[0]["text/html"]


def test_read_outs_get_minus_signs_and_keep_their_hyphens():
    state = View([], {"Heel": "-5.5 at the cut-off"})
    assert shown_readouts(state) == {"Heel": "−5.5 at the cut-off"}


def test_a_kernels_slider_can_stand_on_its_default(kernel):
    slope, _ = kernel(sliders=SLIDERS | {"slope": Slider("Slope", [0.025, 0.15, 0.4], 0.15)})
    assert (slope.step, slope.readout_format) == (0.005, ".3f")


def test_a_curve_may_not_leave_its_axes(shown, static):
    with pytest.raises(ValueError, match="outside its axis"):
        explore(line, SLIDERS, [Panel("Line", "x", (0, 1), "y", (0, 1))], "", "")


def test_more_than_a_megabyte_is_refused(shown, static):
    x = np.linspace(0, 1, 70_000)
    with pytest.raises(ValueError, match="over the limit"):
        explore(lambda slope, lift: View([Curve(x, slope * x + lift)]), SLIDERS, PANELS, "", "")


def test_a_default_must_be_on_the_grid():
    with pytest.raises(ValueError, match="include the default"):
        Slider("Slope", [0, 1], 0.5)
