"""The tests and a cold build, in fresh clones of the last commit and of the released version."""

import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measure import report
from project import ROOT, run
from versions import RELEASE, compare

# What `make bench ONLY=suite` sets, and a fresh shell would not have.
OUR_OWN = {"PYTHONPATH", "MAKEFLAGS", "MAKELEVEL", "MFLAGS", "ONLY"}
RUN_ALL = """import sys, time, nbclient, nbformat
client = nbclient.NotebookClient(nbformat.read(sys.argv[1], 4), store_widget_state=False)
with client.setup_kernel():
    start = time.perf_counter()
    for index, cell in enumerate(client.nb.cells):
        client.execute_cell(cell, index)
    print(time.perf_counter() - start)"""


def timed_lines(command, folder):
    """Run a command, and return each line that it prints with the seconds at which it came."""
    environment = {name: value for name, value in os.environ.items() if name not in OUR_OWN}
    options = {"cwd": folder, "env": environment | {"CI": "true"}, "text": True}
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, **options) as process:
        lines = []
        for line in process.stdout:
            lines.append((time.perf_counter() - start, line))
            if re.match(r"== \w+ took|=+ .*\d+ passed", line):
                print(f"    {folder.name}: {line.strip('= ')}", end="", flush=True)
    if process.returncode:
        sys.exit("".join(line for _, line in lines[-120:]) + f"{command} failed in {folder}")
    return [*lines, (time.perf_counter() - start, "")]


class Clone:
    def __init__(self, folder, commit):
        run("git", "clone", ROOT, folder)
        run("git", "checkout", commit, cwd=folder)
        self.folder, self.runs = folder, {}

    def test(self):
        """Time `.ci/run`, which installs everything, and the `make test` in it, which does not."""
        lines = timed_lines(["bash", ".ci/run"], self.folder)
        self.whole = lines[-1][0]
        start = next(at for at, line in lines if line.startswith("== lint"))
        end = next((at for at, line in lines if line.startswith("== rest")), self.whole)
        self.make_test = end - start

    def build(self):
        lines = timed_lines([".venv/bin/damlib", "book", "_build/html"], self.folder)
        self.cold_build = lines[-1][0]
        found = re.findall(r"executed (\S+) in (\S+) s", "".join(line for _, line in lines))
        found.sort(key=lambda chapter: float(chapter[1]))
        self.slow_chapters = [name for name, _ in found[-4:]]

    def run_all(self):
        """Time the build's slowest chapters as a class runs them: alone, in an ordinary kernel."""
        python, folder = self.folder / ".venv/bin/python", self.folder / "notebooks"
        for name in self.slow_chapters:
            _, seconds = timed_lines([python, "-c", RUN_ALL, name], folder)[0]
            self.runs.setdefault(name, []).append(float(seconds))

    def slowest_chapter(self):
        """The seconds and the name of the chapter whose best time is the longest."""
        return max((min(times), name) for name, times in self.runs.items())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        ours, released = (
            Clone(Path(scratch, "ours"), "HEAD"),
            Clone(Path(scratch, "released"), RELEASE),
        )
        for step in (ours.test, released.test, ours.build, released.build):
            step()
        for step in (ours.run_all, released.run_all) * 2:
            step()
    compare("cold build", (ours.cold_build, released.cold_build), "s", ratio=1)
    seconds, names = zip(ours.slowest_chapter(), released.slowest_chapter(), strict=True)
    compare(f"slowest chapter, {names[0]}; released, {names[1]}", seconds, "s", ratio=1)
    compare("the whole of .ci/run", (ours.whole, released.whole), "s", ratio=1)
    compare("make test, once installed", (ours.make_test, released.make_test), "s")
    report("  in our own cold builds", ours.make_test / ours.cold_build, at_most=3)
