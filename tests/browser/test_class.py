"""Each chapter is run once in a real JupyterLab, and a student then works on in its kernel."""

import json
import re
from contextlib import contextmanager

import lab_extras
import lab_server
import nbformat
import pytest
import student
from jupyter_client import BlockingKernelClient
from playwright.sync_api import expect
from project import CHAPTERS

from damlib._marking import KEYS

NOTEBOOK = "jupyterapp.shell.currentWidget"
OPEN = "path => { jupyterapp.commands.execute('docmanager:open', {path}) }"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("lab")


@pytest.fixture(scope="module")
def lab(lasting_page, folder):
    """One window for all the chapters, since JupyterLab takes seconds to load."""
    for chapter in CHAPTERS:
        # As a download from a site on disk is. Drawing outputs that Run All replaces takes long.
        notebook = nbformat.read(chapter, 4)
        for cell in notebook.cells:
            if cell.cell_type == "code":
                cell.outputs, cell.execution_count = [], None
        nbformat.write(notebook, folder / chapter.name)
    runtime = str(folder / ".runtime")
    with lab_server.serve(folder, fork_kernels=True, JUPYTER_RUNTIME_DIR=runtime) as address:
        lasting_page.goto(address("").replace("/tree/", ""))
        lasting_page.wait_for_selector(".jp-Launcher", timeout=240_000)
        yield lasting_page
        lasting_page.close()


def close_the_tab(lab):
    """The kernel runs on, and the browser is spared its messages."""
    lab.evaluate(f"{NOTEBOOK}?.sessionContext && {NOTEBOOK}.dispose()")


@contextmanager
def notebooks_out_of_sight(lab):
    """The browser then lays a chapter out once, and not again after each cell and output."""
    style = lab.add_style_tag(content=".jp-Notebook { display: none }")
    try:
        yield
    finally:
        style.evaluate("style => style.remove()")


@contextmanager
def after_run_all(lab, folder, path):
    """Yield a function that runs a source in the kernel in which JupyterLab has run the chapter."""
    client = BlockingKernelClient()
    try:
        with notebooks_out_of_sight(lab):
            lab.evaluate(OPEN, path.name)
            lab_server.run_all(lab)
            lab_server.await_notebook(lab, ".jp-Notebook")
        lab.wait_for_function(
            f"[...{NOTEBOOK}.model.cells].every(c => c.executionState !== 'running')"
        )
        kernel = lab.evaluate(f"{NOTEBOOK}.sessionContext.session.kernel.id")
        client.load_connection_file(folder / ".runtime" / f"kernel-{kernel}.json")
        client.start_channels(hb=False)
        client.wait_for_ready()
        yield student.runner(client)
    finally:
        client.stop_channels()
        close_the_tab(lab)
        lab.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")


def secrets(path):
    """The longer lines of the hints and solutions, which would not occur by chance."""
    stored = json.loads((KEYS / f"{path.stem}.json").read_text("utf-8")).values()
    texts = [text for each in stored for text in (each["solution"], each["key"]["hint"])]
    return [line.strip() for text in texts for line in text.splitlines() if len(line.strip()) > 40]


def nothing_is_given_away(page, path, cells):
    assert page.evaluate(f"[...{NOTEBOOK}.model.cells].at(-1).executionCount") == len(cells)
    solutions = sum("solution" in student.tags(cell) for cell in cells)
    expect(page.get_by_text("Show the worked solution")).to_have_count(solutions)
    folds = page.locator("summary", has_text="Show the worked solution")
    folds.last.scroll_into_view_if_needed()
    # The cell above a fold looks like a place to work.
    page.locator(".jp-InputArea-editor", has_text="offer_solution").last.click()
    exercises = page.locator(".jp-Notebook").inner_text().rpartition("Exercise 1.")[2]
    assert "Put your answer" in exercises
    assert not re.search(r"Answer:|, it gives|answer =|Error", exercises)
    # A question may come with its symbols ready made, which its solution makes again.
    given = {
        line for cell in cells for line in cell.source.splitlines() if "sp.symbol" in line.lower()
    }
    assert [line for line in secrets(path) if line in exercises and line not in given] == []

    folds.first.click()
    opened = page.locator("details[open]")
    expect(opened).to_contain_text("Answer:")
    expect(opened.locator("pre")).to_contain_text("answer =")


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_run_all_gives_nothing_away_and_a_student_may_do_anything(path, lab, folder):
    cells = [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
    with after_run_all(lab, folder, path) as run:
        nothing_is_given_away(lab, path, cells)
        executed = json.loads(lab.evaluate(f"JSON.stringify({NOTEBOOK}.model.toJSON())"))
        first = {cell["id"]: student.shown(cell.get("outputs", [])) for cell in executed["cells"]}
        if extra := lab_extras.BY_CHAPTER.get(path.stem):
            extra(lab, folder)
        close_the_tab(lab)
        student.do_the_exercises(run, path, cells, first)
        student.run_backwards(run, cells, first)
        student.change_the_parameters(run, cells, first)


def test_each_extra_check_has_its_chapter():
    assert lab_extras.BY_CHAPTER.keys() <= {path.stem for path in CHAPTERS}
