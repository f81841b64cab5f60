"""Finding and starting the browser that the tests and benchmarks drive."""

import shutil
from pathlib import Path

# The first is the same browser without its windows, and is the quickest.
_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    # Nothing leaves this machine, even if a page asks.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
]


def find(playwright):
    """A Chromium on PATH, else the one that Playwright installed, else None."""
    candidates = [*map(shutil.which, _NAMES), playwright.chromium.executable_path]
    return next((path for path in candidates if path and Path(path).exists()), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=find(playwright), args=_FLAGS)
