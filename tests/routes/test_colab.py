"""Every chapter on the versions that Colab publishes, after the lines that we give for Colab.

Colab itself is not run. The versions are from github.com/googlecolab/backend-info at 003ff57.
"""

import json
import secrets
import shutil
import socket
import subprocess
import time
from contextlib import suppress

import chromium
import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from nbval_checks import _slider_check
from playwright.sync_api import expect, sync_playwright
from project import CHAPTERS

from damlib import arch
from damlib._modes import STRICT_VARIABLE
from damlib.publish import checks
from damlib.publish.launch import COLAB_INSTALL

PYTHON = "3.13"
PUBLISHED = {
    "anywidget": "0.9.21",
    "contourpy": "1.4.0",
    "decorator": "4.4.2",
    "fonttools": "4.67.0",
    "ipykernel": "6.17.1",
    "ipython": "7.34.0",
    "ipywidgets": "7.7.1",
    "jinja2": "3.1.6",
    "jupyter-client": "7.4.9",
    "jupyter-core": "5.9.1",
    "jupyter-server": "2.20.0",
    "matplotlib": "3.10.0",
    "matplotlib-inline": "0.2.2",
    "mpmath": "1.3.0",
    "nbclassic": "1.3.3",
    "nbclient": "0.10.4",
    "nbformat": "5.11.1",
    "notebook": "6.5.7",
    "numpy": "2.1.3",
    "packaging": "26.3",
    "pandas": "2.2.3",
    "pillow": "11.3.0",
    "platformdirs": "4.13.6",
    "psygnal": "0.16.1",
    "pyparsing": "3.3.3",
    "python-dateutil": "2.9.0.post0",
    "pyzmq": "27.0.2",
    "scipy": "1.16.3",
    "setuptools": "80.10.2",
    "sympy": "1.14.0",
    "threadpoolctl": "3.7.0",
    "tornado": "6.6",
    "tqdm": "4.67.3",
    "traitlets": "5.7.1",
    "typing-extensions": "4.16.0",
    "widgetsnbextension": "3.6.10",
}
LACKING = {"damlib", "pint", "scikit-fem"}
KERNEL_IS_READY = "() => Boolean(window.Jupyter?.notebook?.kernel?.info_reply.status)"


def versions(environment):
    listing = environment.run(environment.python, "-m", "pip", "list", "--format=json")
    return {each["name"].lower().replace("_", "-"): each["version"] for each in json.loads(listing)}


def execute(environment, cells, folder):
    """Run the cells in a kernel of that environment, and give their outputs. An error fails."""
    right_kernel = f"assert __import__('sys').prefix == {str(environment.folder)!r}"
    path = folder / "chapter.ipynb"
    nbformat.write(new_notebook(cells=[new_code_cell(right_kernel), *cells]), path)
    environment.run(environment.folder / "bin" / "jupyter-execute", "--inplace", path, cwd=folder)
    executed = nbformat.read(path, as_version=4)
    return [output for cell in executed.cells for output in cell.get("outputs", [])]


@pytest.fixture(scope="module")
def bare_colab(with_python, install):
    environment = with_python("colab", PYTHON)
    install(environment, *(f"{name}=={version}" for name, version in PUBLISHED.items()))
    # A kept environment still has what the last run's lines installed.
    environment.run(environment.python, "-m", "pip", "uninstall", "--yes", *LACKING)
    environment.variables |= {STRICT_VARIABLE: "1", "OPENBLAS_NUM_THREADS": "1"}
    return environment


@pytest.fixture(scope="module")
def versions_before(bare_colab):
    return versions(bare_colab)


@pytest.fixture(scope="module")
def colab(bare_colab, versions_before, repository, tmp_path_factory):
    lines = new_code_cell(COLAB_INSTALL.format(repository.as_uri()))
    outputs = execute(bare_colab, [lines], tmp_path_factory.mktemp("install"))
    # %pip reports a failure in words alone.
    assert versions(bare_colab).keys() >= LACKING, outputs
    return bare_colab


def test_the_install_lines_keep_colabs_versions(colab, versions_before):
    assert versions_before.items() >= PUBLISHED.items()
    after = versions(colab)
    assert {name: after.get(name) for name in versions_before} == versions_before


@pytest.mark.parametrize("name", [path.name for path in CHAPTERS])
def test_chapter_runs_in_an_empty_folder_and_its_sliders_move(name, colab, repository, tmp_path):
    chapter = repository / "notebooks" / name
    own = [cell for cell in nbformat.read(chapter, as_version=4).cells if cell.cell_type == "code"]
    outputs = execute(colab, [*checks.with_checks(chapter, own), _slider_check(own)], tmp_path)
    assert [output for output in outputs if output.output_type == "error"] == []
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []


def wait_until_listening(port):
    for _ in range(600):
        with socket.socket() as client:
            if client.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    pytest.fail("the notebook server did not start")


@pytest.fixture
def classic_notebook(colab, tmp_path):
    """Gives the address of a notebook in `tmp_path`, in a front end that suits ipywidgets 7."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    token = secrets.token_hex()
    options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}"]
    command = [colab.python, "-m", "notebook", *options, f"--NotebookApp.token={token}"]
    server = colab.start(*command, cwd=tmp_path, stderr=subprocess.DEVNULL)
    try:
        wait_until_listening(port)
        yield lambda name: f"http://127.0.0.1:{port}/notebooks/{name}?token={token}"
    finally:
        server.terminate()
        with suppress(subprocess.TimeoutExpired):
            server.wait(15)
        server.kill()
        server.wait()


def test_a_slider_redraws_its_curve_in_a_browser(classic_notebook, repository, tmp_path):
    name = "08-yielding-rock.ipynb"
    shutil.copy(repository / "notebooks" / name, tmp_path)
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page()
        page.set_default_timeout(90_000)
        page.goto(classic_notebook(name))
        page.wait_for_function(KERNEL_IS_READY)
        page.evaluate("Jupyter.notebook.execute_all_cells()")
        page.wait_for_selector(".dam-live:not([hidden])")
        curve = page.locator(".dam-curves path[d]").last
        before = curve.get_attribute("d")
        page.locator(".ui-slider-handle").first.press("ArrowRight")

        # 2.1 lies between the site's samples, so only a kernel can show it.
        stress = arch.ring(50, 0.15, 2.1).crown_extrados
        expect(page.locator(".dam-live dd").first).to_have_text(f"{stress:.2f}", timeout=60_000)
        expect(curve).not_to_have_attribute("d", before)
