"""Executing chapters side by side, into a cache that a change to damlib invalidates."""

import hashlib
import os
import shutil
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from importlib.metadata import version
from pathlib import Path
from typing import NoReturn

import nbformat
from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn
from jupyter_client.kernelspec import KernelSpecManager
from myst_nb.core.read import read_myst_markdown_notebook
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from damlib._modes import STRICT_VARIABLE
from damlib.publish import ONE_THREAD, PACKAGE, checks, claims
from damlib.publish.kernels import fork_the_kernel

_LIBRARIES = ("numpy", "scipy", "sympy", "pandas", "matplotlib", "scikit-fem", "pint")
# Each kernel takes a few hundred MB, and a finite-element chapter more.
WORKERS = min(os.cpu_count() or 1, 4)
# nbclient repeats the whole of a failed cell above this rule; the traceback below it is enough.
_RULE = "\n------------------\n"


def fingerprint(package: Path = PACKAGE) -> str:
    """A digest of everything but its own cells that a chapter's outputs depend on."""
    digest = hashlib.sha256(" ".join(map(version, _LIBRARIES)).encode())
    for path in sorted(package.rglob("*")):
        parts = path.relative_to(package).parts
        if path.is_file() and not {"__pycache__", "_source"} & set(parts):
            digest.update("/".join(parts).encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def fresh_cache(folder: Path) -> Path:
    """The cache in `folder` for damlib as it now stands; those of other states are deleted."""
    current = folder / fingerprint()
    for old in folder.glob("*"):
        if old != current:
            shutil.rmtree(old)
    return current


def _read(path: Path) -> NotebookNode:
    if path.suffix == ".md":
        return read_myst_markdown_notebook(path.read_text(encoding="utf-8"))
    return nbformat.read(path, as_version=4)


def client_for(notebook: NotebookNode, fork: bool = False) -> NotebookClient:
    """A client whose kernel is this interpreter, whatever kernels the user has installed."""
    client = NotebookClient(notebook, timeout=600, record_timing=False, store_widget_state=False)
    client.kernel_name = "python3"
    client.extra_arguments = ["--log-level=ERROR"]
    client.shutdown_kernel = "immediate"
    manager = client.create_kernel_manager()
    manager.kernel_spec_manager = KernelSpecManager(kernel_dirs=[])
    if fork:
        fork_the_kernel(manager)
    return client


def _stop(path: Path, reason: object) -> NoReturn:
    # Sphinx and Jupyter Book would each repeat any other exception, traceback and all.
    raise SystemExit(f"{path.name} failed:\n{reason}") from None


def _require_prose(path: Path, notebook: NotebookNode) -> None:
    if missing := claims.missing_from_prose(notebook, claims.text_of(path)):
        _stop(path, f"its claims check numbers that the prose lacks: {', '.join(missing)}")


def _failure(cells: list[NotebookNode], error: CellExecutionError) -> str:
    last_run = max(cells, key=lambda cell: cell.get("execution_count") or 0)
    check = last_run.metadata.get("check")
    stage = f"its {check} do not hold\n" if check else ""
    return f"{stage}{error.traceback.rpartition(_RULE)[2]}"


def _count_afresh(cells: list[NotebookNode]) -> None:
    """Number the executions without the gaps that the checks have left."""
    executed = (cell for cell in cells if cell.get("execution_count"))
    for count, cell in enumerate(executed, start=1):
        for counted in (cell, *cell.outputs):
            if "execution_count" in counted:
                counted.execution_count = count


def _run(
    path: Path, store: bool, fork: bool, retry: bool = True
) -> tuple[Path, NotebookNode, float]:
    notebook = _read(path)
    own_cells = notebook.cells
    for cell in own_cells:
        if cell.cell_type == "code":
            cell.execution_count = None
    notebook.cells = checks.with_checks(path, own_cells, store)
    environment = os.environ | ONE_THREAD | {STRICT_VARIABLE: "1"}
    start = time.perf_counter()
    try:
        client_for(notebook, fork).execute(cwd=str(path.parent), env=environment)
    except CellExecutionError as error:
        _stop(path, _failure(notebook.cells, error))
    except RuntimeError:
        # A kernel dies at birth if another process takes one of its ports first.
        if not retry:
            raise
        return _run(path, store, fork, retry=False)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    if stderr := "".join(output.text for output in outputs if output.get("name") == "stderr"):
        _stop(path, f"a cell wrote to stderr:\n{stderr}")
    notebook.cells = [cell for cell in notebook.cells if "check" not in cell.metadata]
    _count_afresh(notebook.cells)
    _require_prose(path, notebook)
    return path, notebook, time.perf_counter() - start


def execute(
    paths: Sequence[Path], store_keys: bool = False, fork: bool = False
) -> Iterator[tuple[Path, NotebookNode, float]]:
    """Yield each executed notebook and its seconds as it finishes, reporting progress.

    An exercise that differs from its stored key stops the run, unless we are to `store_keys`.
    To `fork` the kernels is quicker, but imports the calling script again, as multiprocessing does.
    """
    pool = ThreadPoolExecutor(WORKERS)
    try:
        jobs = [pool.submit(_run, path, store_keys, fork) for path in paths]
        for done, job in enumerate(as_completed(jobs), start=1):
            path, notebook, seconds = job.result()
            print(f"[{done}/{len(jobs)}] executed {path.name} in {seconds:.1f} s", flush=True)
            yield path, notebook, seconds
    finally:
        pool.shutdown(cancel_futures=True)


def fill_cache(paths: Sequence[Path], folder: Path, fork: bool = False) -> None:
    """Execute those of `paths` that the cache in `folder` does not hold."""
    cache = get_cache(folder)

    def is_cached(path: Path) -> bool:
        try:
            record = cache.match_cache_notebook(_read(path))
        except KeyError:
            return False
        if record.data["checks"] != checks.text_of(path):
            return False
        _require_prose(path, cache.merge_match_into_notebook(_read(path))[1])
        return True

    missing = [path for path in paths if not is_cached(path)]
    # The process to be copied takes as long to start as one kernel does.
    for path, notebook, seconds in execute(missing, fork=fork and len(missing) > WORKERS):
        data = {"execution_seconds": seconds, "checks": checks.text_of(path)}
        bundle = CacheBundleIn(notebook, str(path), data=data)
        cache.cache_notebook_bundle(bundle, check_validity=False, overwrite=True)
