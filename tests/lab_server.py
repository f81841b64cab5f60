"""A JupyterLab on this machine's loopback, for the browser tests and the slider benchmark."""

import json
import os
import secrets
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

OFFLINE = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]
# These two searches start Node, and take seconds.
_NO_SEARCHES = [
    "--LanguageServerManager.autodetect=False",
    "--ServerApp.tornado_settings={'page_config_data': {'buildCheck': False}}",
]
_IDLE = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"


def write_settings(private, draw_every_cell=True):
    settings = private / "lab" / "user-settings" / "@jupyterlab" / "notebook-extension"
    settings.mkdir(parents=True)
    if draw_every_cell:  # on screen or not, so that a test can read the whole notebook
        (settings / "tracker.jupyterlab-settings").write_text(json.dumps({"windowingMode": "none"}))
    quiet = settings.with_name("apputils-extension")
    quiet.mkdir()
    (quiet / "notification.jupyterlab-settings").write_text(json.dumps({"fetchNews": "false"}))


@contextmanager
def serve(folder, draw_every_cell=True, fork_kernels=False, **variables):
    """Yield a function that gives the address of a notebook in `folder`."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    token, private = secrets.token_hex(), folder / ".jupyter"
    write_settings(private, draw_every_cell)
    options = ["--no-browser", "--allow-root", "--expose-app-in-browser", "--ip=127.0.0.1"]
    if fork_kernels:
        options.append("--MappingKernelManager.kernel_manager_class=forking_lab.ForkingManager")
        variables["PYTHONPATH"] = str(Path(__file__).parent)
    server = subprocess.Popen(
        [sys.executable, "-m", "jupyterlab", *options, f"--port={port}", *OFFLINE, *_NO_SEARCHES],
        cwd=folder,
        env=os.environ | variables | {"JUPYTER_TOKEN": token, "JUPYTER_CONFIG_DIR": str(private)},
        stderr=subprocess.DEVNULL,
    )
    try:
        for _ in range(600):
            with socket.socket() as client:
                if client.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield lambda name: f"http://127.0.0.1:{port}/lab/tree/{name}?token={token}&reset"
    finally:
        server.terminate()
        # The server may never finish stopping. Its kernels end when it does.
        with suppress(subprocess.TimeoutExpired):
            server.wait(3)
        server.kill()
        server.wait()


def run_all(page):
    """Set all the cells of the notebook that is opening running."""
    page.set_default_timeout(240_000)
    page.wait_for_function(_IDLE)
    page.evaluate("() => { window.ran = jupyterapp.commands.execute('notebook:run-all-cells'); }")


def start_notebook(page, address):
    page.goto(address, timeout=240_000)
    run_all(page)


def await_notebook(page, output):
    page.evaluate("window.ran")
    page.wait_for_selector(output, state="attached")
    page.wait_for_function(_IDLE)


def run_notebook(page, address, output=".dam-live:not([hidden])"):
    """Open a notebook, run all its cells and wait for an output, by default its first explorer."""
    start_notebook(page, address)
    await_notebook(page, output)


def darken(page):
    page.evaluate(
        "jupyterapp.commands.execute('apputils:change-theme', {theme: 'JupyterLab Dark'})"
    )
    page.wait_for_selector('[data-jp-theme-light="false"]', state="attached")
    page.wait_for_selector("#jupyterlab-splash", state="detached")
