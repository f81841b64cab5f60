"""A forked kernel must be to a page what an ordinary one is."""

import os
import subprocess
import sys
import time

import psutil
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from project import run

from damlib.publish import ONE_THREAD
from damlib.publish.execute import client_for

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="kernels are forked on Linux alone")

IS_FORKED = "import sys\nprint('sympy' in sys.modules)"
SETTINGS = [
    "import os\nprint(os.getcwd(), os.environ['PAGE'])",
    "import pandas\nprint(pandas.DataFrame([range(40)] * 99))",
    "import matplotlib.pyplot as plt\nplt.plot([1, 3, 2]);",
    "print(plt.rcParams)",
    "import threadpoolctl\n{pool['num_threads'] for pool in threadpoolctl.threadpool_info()}",
]
FORK_AND_RUN = """import sys
from nbformat.v4 import new_code_cell, new_notebook
from damlib.publish.execute import client_for
page = client_for(new_notebook(cells=[new_code_cell(sys.argv[1])]), fork=True).execute()
print(page.cells[0].outputs[0].text)"""


def outputs(sources, folder, fork):
    page = new_notebook(cells=[new_code_cell(source) for source in sources])
    client = client_for(page, fork)
    client.coalesce_streams = True
    client.execute(cwd=str(folder), env=os.environ | ONE_THREAD | {"PAGE": folder.name})
    return [cell.outputs for cell in page.cells]


def test_a_forked_kernel_shows_what_an_ordinary_one_does(tmp_path, capfd):
    ordinary, forked = (outputs([IS_FORKED, *SETTINGS], tmp_path, fork) for fork in (False, True))
    assert (ordinary[0][0].text, forked[0][0].text) == ("False\n", "True\n")
    assert "image/png" in forked[3][0].data
    assert forked[1:] == ordinary[1:]
    assert capfd.readouterr() == ("", "")


def test_no_library_says_anything_as_it_is_imported(tmp_path):
    """A reader would see that in a chapter's first cell, and a forked kernel would not show it."""
    assert outputs(["import damlib.publish._preload"], tmp_path, fork=False) == [[]]


def test_a_page_leaves_nothing_for_the_next(tmp_path):
    source = "import sympy\nprint(hasattr(sympy, 'mark'), 'mark' in dir())\nsympy.mark = mark = 1"
    for _ in range(2):
        assert outputs([source], tmp_path, fork=True)[0][0].text == "False False\n"


def test_a_page_runs_though_the_temporary_folder_is_too_deep_for_a_socket(tmp_path):
    deep = tmp_path / ("deep" * 30)
    deep.mkdir()
    environment = os.environ | {"TMPDIR": str(deep)}
    assert run(sys.executable, "-c", FORK_AND_RUN, "print(6 * 7)", env=environment).strip() == "42"


def test_a_killed_build_leaves_no_kernel_behind(tmp_path):
    source = "import time\nopen('started', 'w')\ntime.sleep(600)"
    with subprocess.Popen([sys.executable, "-c", FORK_AND_RUN, source], cwd=tmp_path) as build:
        while not (tmp_path / "started").exists():
            assert build.poll() is None
            time.sleep(0.1)
        started = psutil.Process(build.pid).children(recursive=True)
        build.kill()
    _, left = psutil.wait_procs(started, timeout=60)
    assert started
    assert [each for each in left if each.status() != psutil.STATUS_ZOMBIE] == []
