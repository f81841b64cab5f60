"""Everything that `make test` checks, as a script so that it also runs where there is no make."""

import os
import subprocess
import sys
from pathlib import Path

import chromium
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[1]
SLOW = ["tests/installed", "tests/browser"]
CLASS = ["tests/test_student.py", "tests/browser/test_class.py"]
STAGES = {
    "lint": ["ruff", "check", "."],
    "format": ["ruff", "format", "--check", "."],
    "types": ["mypy"],
    "unit": [
        "pytest",
        "-n2",
        "--dist=worksteal",
        *(f"--ignore={folder}" for folder in SLOW + CLASS),
    ],
    "nbval": [
        "pytest",
        "--nbval",
        "-pkernel_retry",
        "-n2",
        "--dist=loadscope",
        "notebooks",
        "book",
    ],
    "class": ["pytest", "-n2", "--dist=worksteal", *CLASS],
    "site": ["pytest", "-n2", "--dist=loadgroup", *SLOW, f"--ignore={CLASS[1]}"],
    "routes": ["pytest", "-v", "-s", "tests/routes"],
}
NO_BROWSER = (
    f"\n{'!' * 72}\nNO CHROMIUM COULD BE FOUND OR INSTALLED: BROWSER TESTS WERE SKIPPED\n{'!' * 72}"
)


def python(*arguments):
    one_thread = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", *arguments]
    return subprocess.run(command, cwd=ROOT, env=os.environ | one_thread, check=False).returncode


def have_browser():
    with sync_playwright() as playwright:
        return chromium.find(playwright) is not None


def get_browser():
    """Try the system's packages if we may install them, then Playwright's own download."""
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if not have_browser() and as_root and Path("/etc/debian_version").exists():
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for step in (["update"], ["install", "-y", "chromium"]):
            subprocess.run(["apt-get", "-qq", *step], env=quiet, check=False)
    if not have_browser():
        python("playwright", "install", "chromium")
    return have_browser()


def main(names):
    if unknown := set(names) - set(STAGES):
        return f"no stage {', '.join(sorted(unknown))}; choose from {', '.join(STAGES)}"
    names = names or [name for name in STAGES if name != "routes"]
    skipping = {"class", "site", "routes"} & set(names) and not get_browser()
    failed = []
    for name in names:
        print(f"\n== {name}", flush=True)
        if python(*STAGES[name]):
            failed.append(name)
    if skipping:
        print(NO_BROWSER, file=sys.stderr)
    return f"FAILED: {', '.join(failed)}" if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
