"""The stages of `make test`, as a script so that they also run where there is no make."""

import os
import subprocess
import sys
import time
from pathlib import Path

import chromium
from playwright.sync_api import sync_playwright

from damlib.publish import ONE_THREAD

ROOT = Path(__file__).resolve().parents[1]
TRIAL = "tests/browser/test_trial.py"
EVERY_CHAPTER = "tests/browser/test_class.py"
SMALL_BUILDS = ["tests/publish/test_build.py", "tests/publish/test_print_layout.py"]
SLOW = ["tests/installed", "tests/classroom", "tests/browser", *SMALL_BUILDS]
PYTEST = ["pytest", "-n2"]
STAGES = {
    "lint": ["ruff", "check", "."],
    "format": ["ruff", "format", "--check", "."],
    "types": ["mypy", "--num-workers=auto"],
    "unit": [*PYTEST, "--dist=worksteal", *(f"--ignore={path}" for path in SLOW)],
    "nbval": [*PYTEST, "--dist=loadscope", "--nbval", "-pnbval_checks", "notebooks", "book"],
    "trial": [*PYTEST, TRIAL],
    # One run, so that its tests share one wheel and one site, and neither core waits for the other.
    "rest": [*PYTEST, "--dist=loadgroup", *SLOW, f"--ignore={TRIAL}"],
    # The three parts of the rest, for work on one of them.
    "class": [*PYTEST, "--dist=loadgroup", "tests/classroom", EVERY_CHAPTER],
    "site": [
        *PYTEST,
        "--dist=loadgroup",
        "tests/installed",
        "tests/browser",
        f"--ignore={TRIAL}",
        f"--ignore={EVERY_CHAPTER}",
    ],
    "builds": [*PYTEST, *SMALL_BUILDS],
    "routes": ["pytest", "-v", "-s", "tests/routes"],
}
QUICK = ["lint", "format", "types", "unit", "nbval", "trial"]
IN_A_BROWSER = {"trial", "rest", "class", "site", "routes"}
LEFT_OUT = """
Left out: a student in every chapter, the installs, marking with nbgrader, the builds and every
page of the site. `make test ONLY=rest` runs those, and `make test-all` runs everything."""
NO_BROWSER = (
    f"\n{'!' * 72}\nNO CHROMIUM COULD BE FOUND OR INSTALLED: BROWSER TESTS WERE SKIPPED\n{'!' * 72}"
)


def python(*arguments):
    # Without its cache of bytecode, each pytest process would rewrite all its plugins' asserts.
    environment = os.environ | ONE_THREAD | {"PYTHONDONTWRITEBYTECODE": ""}
    command = [sys.executable, "-m", *arguments]
    return subprocess.run(command, cwd=ROOT, env=environment, check=False).returncode


def have_browser():
    with sync_playwright() as playwright:
        return chromium.find(playwright) is not None


def get_browser():
    """Try the system's packages if we may install them, then Playwright's own download."""
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if not have_browser() and as_root and Path("/etc/debian_version").exists():
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for step in (["update"], ["install", "-y", "chromium-headless-shell"]):
            subprocess.run(["apt-get", "-qq", *step], env=quiet, check=False)
    if not have_browser():
        python("playwright", "install", "chromium")
    return have_browser()


def main(names):
    if unknown := set(names) - set(STAGES):
        return f"no stage {', '.join(sorted(unknown))}; choose from {', '.join(STAGES)}"
    names = names or QUICK
    skipping = IN_A_BROWSER & set(names) and not get_browser()
    failed = []
    for name in names:
        print(f"\n== {name}", flush=True)
        start = time.perf_counter()
        if python(*STAGES[name]):
            failed.append(name)
        print(f"== {name} took {time.perf_counter() - start:.0f} s", flush=True)
    if names == QUICK:
        print(LEFT_OUT)
    if skipping:
        print(NO_BROWSER, file=sys.stderr)
    return f"FAILED: {', '.join(failed)}" if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
