import os
import shutil

import chromium
import pytest
from playwright.sync_api import sync_playwright

from damlib._modes import STATIC_VARIABLE
from damlib.display import _output
from damlib.publish import PACKAGE


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if chromium.find(playwright) is None:
            if os.environ.get("CI") == "true":
                pytest.fail("no Chromium: browser tests cannot be skipped under CI=true")
            pytest.skip("NO CHROMIUM: BROWSER TESTS SKIPPED")
        yield chromium.launch(playwright)


def watched_page(browser):
    """A page that fails its test on any script error or any request beyond this machine."""
    faults = []
    context = browser.new_context(viewport={"width": 1280, "height": 900})
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(f"script error: {error}"))

    def watch(request):
        if request.url.startswith("http") and not request.url.startswith("http://127.0.0.1:"):
            faults.append(f"outside request: {request.url}")

    context.on("request", watch)
    yield page
    context.close()
    assert faults == []


page = pytest.fixture(watched_page, name="page")
lasting_page = pytest.fixture(watched_page, name="lasting_page", scope="module")


@pytest.fixture(scope="session")
def alone(tmp_path_factory):
    """Gives the address of a page that holds one call's output, its script and its style."""

    def address(script, display, *arguments):
        bundles = []
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv(STATIC_VARIABLE, "1")
            patch.setattr(_output, "publish", lambda bundle, *_: bundles.append(bundle))
            display(*arguments)
        folder = tmp_path_factory.mktemp("alone")
        shutil.copytree(PACKAGE / "display" / "static", folder, dirs_exist_ok=True)
        (folder / "index.html").write_text(
            '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="explorer.css">'
            f'<script defer src="{script}"></script>{bundles[0]["text/html"]}',
            encoding="utf-8",
        )
        return (folder / "index.html").as_uri()

    return address
