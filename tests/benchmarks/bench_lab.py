"""Every slider in JupyterLab, beside those of the released version in the same run."""

import shutil
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from statistics import median

import chromium
import lab_server
from playwright.sync_api import sync_playwright
from versions import both_versions, compare_moves

DRAWN = ".dam-live:not([hidden])"
MOVES = 15
# From the key press until the kernel's answer is drawn.
LAB_MOVE = """async handle => {
    const box = handle.closest('.widget-vbox');
    box.scrollIntoView();
    // Not a fixed pause, which would meet the browser's frames at the same point every time.
    await new Promise(done => setTimeout(done, 100 + 17 * Math.random()));
    const drawn = new Promise((done, fail) => {
        setTimeout(() => fail(new Error('the slider drew nothing')), 20000);
        new MutationObserver((_, watcher) => done(watcher.disconnect())).observe(
            box.querySelector('.dam-panels'), {subtree: true, attributeFilter: ['d']});
    });
    // Always onwards until an end, so that no cache has seen the value before.
    if (handle.ariaValueNow === handle.ariaValueMax) handle.dataset.key = 'ArrowLeft';
    if (handle.ariaValueNow === handle.ariaValueMin) handle.dataset.key = 'ArrowRight';
    const key = handle.dataset.key ?? 'ArrowRight', start = performance.now();
    handle.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
    await drawn;
    return performance.now() - start;
}"""


def time_sliders(pages):
    """Yield a version, a slider's number and its median move.

    The versions take turns, move by move, because a shared machine's speed drifts within seconds.
    """
    handles = {version: page.locator(".noUi-handle").all() for version, page in pages.items()}
    for index in range(max(map(len, handles.values()), default=0)):
        times = {version: [] for version in handles if index < len(handles[version])}
        for _ in range(MOVES):
            for version, own in times.items():
                own.append(handles[version][index].evaluate(LAB_MOVE))
        for version, own in times.items():
            yield version, index + 1, median(own)


def explores(chapter):
    return chapter.exists() and '"explore(' in chapter.read_text("utf-8")


def time_lab(browser, versions):
    moves = {version: {} for version in versions}
    with ExitStack() as stack:
        # As a reader has it: JupyterLab draws only the cells that are on screen.
        servers = {
            v: lab_server.serve(v.folder / "lab", draw_every_cell=False, **v.variables)
            for v in versions
        }
        addresses = {version: stack.enter_context(server) for version, server in servers.items()}
        for chapter in versions[0].chapters:
            paths = {v: v.source / "notebooks" / chapter.name for v in versions}
            pages = {v: browser.new_page() for v, path in paths.items() if explores(path)}
            # The two run side by side, and are timed once both have finished.
            for version, page in pages.items():
                shutil.copy(paths[version], version.folder / "lab")
                lab_server.start_notebook(page, addresses[version](chapter.name))
            for page in pages.values():
                lab_server.await_notebook(page, DRAWN)
                for box in page.locator(".widget-vbox:has(.noUi-handle)").all():
                    box.locator(DRAWN).first.wait_for(state="attached")
            for version, number, milliseconds in time_sliders(pages):
                moves[version][f"{chapter.stem} ({number})"] = milliseconds
            for page in pages.values():
                page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
                page.close()
    compare_moves("JupyterLab", list(moves.values()), 1, 1)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        if chromium.find(playwright) is None:
            sys.exit("no Chromium, so the sliders were not measured; `make test` installs one")
        time_lab(chromium.launch(playwright), both_versions(Path(scratch)))
