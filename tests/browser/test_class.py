"""Run All in a real JupyterLab gives nothing away, and one click shows a worked solution."""

import re
import shutil

import lab_server
import nbformat
import pytest
from playwright.sync_api import expect
from project import CHAPTERS


@pytest.fixture(scope="module")
def lab(lasting_page, tmp_path_factory):
    """One window for all the chapters, since JupyterLab takes seconds to load."""
    folder = tmp_path_factory.mktemp("lab")
    for chapter in CHAPTERS:
        shutil.copy(chapter, folder)
    with lab_server.serve(folder) as address:
        lasting_page.goto(address("").replace("/tree/", ""))
        lasting_page.wait_for_selector(".jp-Launcher", timeout=240_000)
        yield lasting_page
        lasting_page.close()


@pytest.fixture
def page(lab, path):
    lab.evaluate("path => { jupyterapp.commands.execute('docmanager:open', {path}) }", path.name)
    lab_server.run_all(lab)
    lab_server.await_notebook(lab, ".jp-Notebook")
    yield lab
    lab.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    lab.evaluate("jupyterapp.shell.currentWidget.dispose()")


def secrets(cell):
    """The longer lines of a cell's code and explanation, which would not occur by chance."""
    return [line.strip() for line in cell.source.splitlines()[1:] if len(line.strip()) > 40]


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_run_all_gives_nothing_away(path, page):
    cells = nbformat.read(path, 4).cells
    hidden = [c for c in cells if "protect_names()" in c.source or ".worked" in c.source]
    model = "jupyterapp.shell.currentWidget.model.cells"
    runs = sum(cell.cell_type == "code" for cell in cells)
    page.wait_for_function(f"[...{model}].every(cell => cell.executionState !== 'running')")
    assert page.evaluate(f"[...{model}].at(-1).executionCount") == runs

    folds = page.get_by_text("Show the worked solution")
    expect(folds).to_have_count(len(hidden) - 1)
    folds.last.scroll_into_view_if_needed()
    exercises = page.locator(".jp-Notebook").inner_text().rpartition("Exercise 1.")[2]
    assert "Put your answer" in exercises
    assert not re.search(r"Answer:|, it gives|answer =|Error", exercises)
    assert [line for cell in hidden for line in secrets(cell) if line in exercises] == []

    folds.first.click()
    opened = page.locator("details[open]")
    expect(opened).to_contain_text("Answer:")
    expect(opened.locator("pre")).to_contain_text("answer =")
