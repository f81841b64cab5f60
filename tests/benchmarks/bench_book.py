"""Builds, sizes and sliders, beside those of the released version in the same run."""

import gzip
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, suppress
from pathlib import Path
from statistics import median
from urllib.parse import urlparse
from urllib.request import url2pathname

import chromium
import lab_server
import psutil
from measure import report
from playwright.sync_api import sync_playwright
from project import ROOT, run

RELEASE = "cf47f66"

# From the input event until the browser has painted the change.
SITE_MOVES = """async input => {
    const times = [];
    input.scrollIntoView({behavior: 'instant'});
    for (let i = 0; i < 5; i++) {
        await new Promise(done => setTimeout(done, 50));
        if (input.value === input.max) input.value = input.min;
        else input.stepUp();
        const start = performance.now();
        input.dispatchEvent(new Event('input', {bubbles: true}));
        await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
        times.push(performance.now() - start);
    }
    return times;
}"""
# From the key press until the kernel's answer is drawn: by our script, or by the release's plotly.
LAB_MOVES = """async handle => {
    const box = handle.closest('.widget-vbox'), times = [];
    const plot = box.querySelector('.js-plotly-plot');
    box.scrollIntoView();
    // Always onwards until an end, so that no cache has seen the value before.
    let key = 'ArrowRight';
    for (let i = 0; i < 7; i++) {
        await new Promise(done => setTimeout(done, 150));
        const drawn = new Promise((done, fail) => {
            setTimeout(() => fail(new Error('the slider drew nothing')), 20000);
            if (plot) ['plotly_afterplot', 'plotly_transitioned'].forEach(e => plot.once(e, done));
            else new MutationObserver((_, watcher) => done(watcher.disconnect())).observe(
                box.querySelector('.dam-panels'), {subtree: true, attributeFilter: ['d']});
        });
        if (handle.ariaValueNow === handle.ariaValueMax) key = 'ArrowLeft';
        if (handle.ariaValueNow === handle.ariaValueMin) key = 'ArrowRight';
        const start = performance.now();
        handle.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
        await drawn;
        times.push(performance.now() - start);
    }
    return times;
}"""


class Version:
    """The book's sources, the packages that only they need, and a folder to work in."""

    def __init__(self, source, folder, drawn, *packages):
        self.source, self.folder, self.drawn = source, folder, drawn
        self.site, self.chapters = folder / "site", sorted(source.glob("notebooks/*.ipynb"))
        self.variables = {"PYTHONPATH": os.pathsep.join(map(str, [source, *packages]))}
        self.options = {"cwd": source, "env": os.environ | self.variables}
        (folder / "lab").mkdir(parents=True)


def both_versions(scratch):
    archive, source, packages = (scratch / name for name in ("release.zip", "source", "packages"))
    run("git", "archive", "--output", archive, RELEASE, cwd=ROOT)
    shutil.unpack_archive(archive, source)
    run(sys.executable, "-m", "pip", "install", "--target", packages, "plotly>=7.2,<8")
    return (
        Version(ROOT, scratch / "ours", ".dam-live:not([hidden])"),
        Version(source, scratch / "released", ".js-plotly-plot .main-svg", packages),
    )


def compare(name, figures, unit, at_most=None, ratio=None):
    ours, released = figures
    report(name, ours, unit, at_most=at_most)
    report("  released", released, unit)
    report("  of the released", ours / released, at_most=ratio)


def damlib(version, *arguments):
    """Seconds, the peak of memory summed over all processes in GB, and the output."""
    with tempfile.TemporaryFile("w+") as log:
        start, peak = time.perf_counter(), 0
        command = [sys.executable, "-m", "damlib", *arguments]
        process = psutil.Popen(command, stdout=log, **version.options)
        while True:
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
            with suppress(psutil.TimeoutExpired, subprocess.TimeoutExpired):
                if process.wait(0.2):
                    sys.exit(f"damlib {arguments[0]} failed")
                break
        log.seek(0)
        return time.perf_counter() - start, peak / 1e9, log.read()


def time_builds(versions):
    ours = versions[0]
    cold, memory, logs = zip(*(damlib(v, "book", v.site) for v in versions), strict=True)
    chapters = {name: float(s) for name, s in re.findall(r"executed (\S+) in (\S+) s", logs[0])}
    slowest = max(chapters, key=chapters.get)
    compare("cold build", cold, "s", at_most=360, ratio=1.4)
    compare("its peak memory", memory, "GB", at_most=2)
    report(f"slowest chapter, {slowest}", chapters[slowest], "s", at_most=60)
    again = damlib(ours, "book", ours.site)[0]
    report("unchanged rebuild, of the cold build", 100 * again / cold[0], "%", at_most=10)
    report("damlib verify", damlib(ours, "verify")[0], "s")


def published(version):
    return sum(path.stat().st_size for path in version.site.rglob("*") if path.is_file()) / 1e6


def growth(version):
    shipped, executed = version.chapters[0], version.folder / "executed.ipynb"
    convert = ["nbconvert", "--execute", "--to", "notebook", shipped, "--output", executed]
    run(sys.executable, "-m", *convert, **version.options)
    return executed.stat().st_size / shipped.stat().st_size


def visit(browser, path):
    """The gzipped MB of a first visit to a page, and each of its sliders' median move."""
    page, addresses = browser.new_page(), set()
    page.on("request", lambda request: addresses.add(urlparse(request.url)))
    page.goto(path.as_uri())
    page.evaluate("window.MathJax?.startup?.promise.then(() => document.fonts.ready).then(() => 0)")
    moves = {
        f"{path.stem} ({index})": median(slider.evaluate(SITE_MOVES))
        for index, slider in enumerate(page.locator(".dam-sliders input").all(), start=1)
    }
    page.close()
    files = {Path(url2pathname(a.path)) for a in addresses if a.scheme == "file"}
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) / 1e6, moves


def compare_moves(where, moves, of_median, of_slowest):
    medians = [median(times.values()) for times in moves]
    compare(f"slider in {where}, median of {len(moves[0])}", medians, "ms", ratio=of_median)
    slowest = [max(times.values()) for times in moves]
    ours, released = (max(times, key=times.get) for times in moves)
    compare(f"slowest, {ours}; released, {released}", slowest, "ms", ratio=of_slowest)


def time_site(browser, versions):
    weights, moves = ([], []), ({}, {})
    for chapter in versions[0].chapters:
        for version, weight, times in zip(versions, weights, moves, strict=True):
            if (path := version.site / "notebooks" / f"{chapter.stem}.html").exists():
                size, found = visit(browser, path)
                weight.append(size)
                times |= found
    compare("first visit to the median chapter, gzipped", map(median, weights), "MB", at_most=1.3)
    compare_moves("the site", moves, None, 1)


def explores(chapter):
    return chapter.exists() and '"explore(' in chapter.read_text("utf-8")


def time_lab(browser, versions):
    moves = {version: {} for version in versions}
    with ExitStack() as stack:
        servers = {v: lab_server.serve(v.folder / "lab", **v.variables) for v in versions}
        addresses = {version: stack.enter_context(server) for version, server in servers.items()}
        for chapter in versions[0].chapters:
            paths = {v: v.source / "notebooks" / chapter.name for v in versions}
            pages = {v: browser.new_page() for v, path in paths.items() if explores(path)}
            # The two run side by side, and are then timed one after the other.
            for version, page in pages.items():
                shutil.copy(paths[version], version.folder / "lab")
                lab_server.start_notebook(page, addresses[version](chapter.name))
            for version, page in pages.items():
                lab_server.await_notebook(page, version.drawn)
                for box in page.locator(".widget-vbox:has(.noUi-handle)").all():
                    box.locator(version.drawn).first.wait_for(state="attached")
            for version, page in pages.items():
                for i, handle in enumerate(page.locator(".noUi-handle").all(), start=1):
                    moves[version][f"{chapter.stem} ({i})"] = median(handle.evaluate(LAB_MOVES))
            for page in pages.values():
                page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
                page.close()
    compare_moves("JupyterLab", list(moves.values()), 0.75, 0.5)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        versions = both_versions(Path(scratch))
        time_builds(versions)
        compare("folder to publish", map(published, versions), "MB", at_most=45)
        compare("chapter 1 executed, over the shipped one", map(growth, versions), "", at_most=2)
        if chromium.find(playwright) is None:
            sys.exit("no Chromium, so the pages were not measured; `make test` installs one")
        browser = chromium.launch(playwright)
        time_site(browser, versions)
        time_lab(browser, versions)
