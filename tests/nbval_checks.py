"""A pytest plugin that makes the most of nbval's one execution of a page.

In the same kernel it checks the exercises' keys, the claims and the equations that are typed in the
prose, and moves every slider.
"""

import os
from pathlib import Path

import pytest
from jupyter_client import KernelManager
from nbformat.v4 import new_code_cell
from nbval import kernel
from nbval.plugin import IPyNbCell, IPyNbFile

from damlib._modes import STRICT_VARIABLE
from damlib.publish import checks
from damlib.publish.kernels import fork_the_kernel

TESTS = Path(__file__).parent
_start = kernel.start_new_kernel


def _start_strict(**options):
    """A kernel dies at birth if another process takes one of its ports first, so try twice."""
    options["env"] = os.environ | {STRICT_VARIABLE: "1"}
    try:
        return _start(**options)
    except RuntimeError:
        return _start(**options)


def _forking_manager(**options):
    manager = KernelManager(**options)
    fork_the_kernel(manager)
    return manager


kernel.start_new_kernel = _start_strict
kernel.KernelManager = _forking_manager
# nbval lays out every message, pictures and all, for a debugging log that is off.
kernel.pformat = lambda message: message


def _load(file, name):
    return f"import runpy\n{name} = runpy.run_path({str(TESTS / file)!r})[{name!r}]"


def _slider_check(cells):
    explorers = sum(cell.source.count("\nexplore(") for cell in cells)
    source = f"{_load('sliders.py', 'require_alive')}\nrequire_alive({explorers})"
    return new_code_cell(source, metadata={"check": "sliders"})


def _equation_checks(page):
    if not (path := TESTS / "equations" / f"{page.stem}.py").exists():
        return []
    steps = [_load("typeset.py", "Typeset"), f"typed = Typeset({str(page)!r})"]
    steps += [path.read_text("utf-8"), "typed.require_all_checked()"]
    return [new_code_cell("\n".join(steps), metadata={"check": "equations"})]


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    report = yield
    if isinstance(collector, IPyNbFile) and report.passed:
        items = {id(item.cell): item for item in report.result}
        own = [item.cell for item in report.result]
        cells = checks.with_checks(collector.path, own)
        cells += [*_equation_checks(collector.path), _slider_check(own)]
        report.result = [items.get(id(cell)) or _item(collector, cell) for cell in cells]
    return report


def _item(collector, cell):
    # nbval compares the outputs of executed cells only. A check must show nothing at all.
    cell.execution_count = 1
    options = {"check": True, "skip": False, "check_exception": False}
    name = cell.metadata["check"]
    return IPyNbCell.from_parent(collector, name=name, cell_num=0, cell=cell, options=options)
