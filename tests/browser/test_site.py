"""Every page of the built site, opened from file:// as a reader without a server would."""

from html.parser import HTMLParser
from io import BytesIO
from urllib.parse import unquote

import nbformat
import numbering
import numpy as np
import pytest
from page_checks import drawn, visit, works_on_desktop_and_phone
from PIL import Image
from playwright.sync_api import expect
from project import PAGES, ROOT

from damlib import arch

# MathJax draws each character from its class, such as mjx-c36 for 6.
EQUATION_NUMBERS = """() => [...document.querySelectorAll('article mjx-labels')].map(label =>
    [...label.querySelectorAll('mjx-c')].map(each =>
        String.fromCharCode(parseInt(each.classList[0].slice(5), 16))).join(''))"""


@pytest.mark.parametrize("name", PAGES)
def test_page_works_on_desktop_and_phone(page, site, name):
    visit(page, site, name)
    notebook = (ROOT / name).with_suffix(".ipynb")
    source = notebook.read_text("utf-8") if notebook.exists() else ""
    if source:
        tags = numbering.defined(numbering.text_of(numbering.read(notebook)))["equation"]
        assert page.evaluate(EQUATION_NUMBERS) == [f"({number})" for number in tags]
    works_on_desktop_and_phone(page, explorers_expected=source.count('"explore('))


def test_a_slider_shows_what_python_computes(page, site):
    visit(page, site, "notebooks/08-yielding-rock.html")
    explorer = page.locator(".dam-explorer")
    before = drawn(explorer)
    page.locator('input[name="modulus_ratio"]').press("End")
    page.locator('input[name="central_angle"]').press("ArrowLeft")

    ring = arch.ring(40, 0.15, 10)
    expect(page.locator(".dam-explorer dd").first).to_have_text(f"{ring.crown_extrados:.2f}")
    assert drawn(explorer) != before


def test_an_exercise_hints_and_then_accepts(page, site):
    visit(page, site, "notebooks/08-yielding-rock.html")
    form = page.locator(".dam-answer").first
    for attempt, reply in [
        ("four", "The answer is a single number."),
        ("8", "Not yet. The formula takes the radius."),
        ("-4", "Not yet. The size is right; look again at the sign."),
        ("4,01", "Correct."),
    ]:
        form.locator("input").fill(attempt)
        form.locator("input").press("Enter")
        expect(form.locator("output")).to_have_text(reply)


def test_without_javascript_an_explorer_is_a_still(browser, site):
    page = browser.new_page(java_script_enabled=False)
    page.goto((site / "notebooks/06-bresse.html").as_uri())
    expect(page.locator(".dam-explorer > img")).to_be_visible()
    expect(page.locator(".dam-explorer input").first).to_be_hidden()
    expect(page.locator(".dam-answer").first).to_be_hidden()
    page.close()


def test_the_front_page_leads_to_a_working_phone_menu(page, site):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto((site / "index.html").as_uri())
    page.wait_for_url("**/book/index.html")
    page.locator(".primary-toggle:visible").click()
    page.locator("dialog[open] a, .bd-sidebar-primary a", has_text="Bresse").click()
    expect(page.locator("article h1")).to_contain_text("Bresse")


def test_the_whole_ledger_downloads(page, site):
    visit(page, site, "book/errata.html")
    with page.expect_download() as download:
        page.locator("article a[download]").click()
    lines = download.value.path().read_text("utf-8-sig").splitlines()
    assert lines[0] == "paper,table,row,printed,computed,verdict,note"
    assert len(lines) == 1 + 19_285


def test_the_download_button_saves_the_notebook_from_disk(page, site):
    visit(page, site, "notebooks/01-middle-third.html")
    page.get_by_label("Download this page").hover()
    with page.expect_download() as download:
        page.locator(".btn-download-source-button").click()
    paths = (download.value.path(), ROOT / "notebooks" / download.value.suggested_filename)
    saved, shipped = (nbformat.read(path, 4) for path in paths)
    nbformat.validate(saved)
    assert [cell.source for cell in saved.cells] == [cell.source for cell in shipped.cells]


def test_a_chapter_loads_neither_the_search_index_nor_a_second_set_of_icons(page, site):
    loaded = []
    page.on("request", lambda request: loaded.append(request.url[:300]))
    visit(page, site, "notebooks/01-middle-third.html")
    assert [url for url in loaded if "searchindex" in url or "fontawesome.js" in url] == []
    assert page.locator(".primary-toggle .fa-bars").bounding_box()["width"] > 10


def test_figures_belong_to_a_dark_page_and_print_as_from_a_light_one(page, site):
    def seen(selector):
        shot = page.locator(selector).first.screenshot(animations="disabled")
        return np.array(Image.open(BytesIO(shot)).convert("L"), int)

    parts, printed = [".cell_output img", ".dam-plot", "article p"], []
    for scheme in ("light", "dark"):
        page.emulate_media(media="screen", color_scheme=scheme)
        visit(page, site, "notebooks/01-middle-third.html")
        assert np.ptp([np.median(seen(part)) for part in parts]) < 4
        assert (np.median(seen("article p")) < 40) == (scheme == "dark")
        page.emulate_media(media="print")
        expect(page.locator("html")).to_have_attribute("data-theme", "light")
        printed.append([seen(part).mean() for part in parts])
    assert printed[1] == pytest.approx(printed[0], abs=0.5)
    page.emulate_media(media="screen")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")


def test_an_unfolded_table_prints_whole(page, site):
    visit(page, site, "notebooks/01-middle-third.html")
    page.evaluate("document.querySelectorAll('.dam-table').forEach(table => table.open = true)")
    hidden = "boxes => Math.max(...boxes.map(box => box.scrollHeight - box.clientHeight))"
    assert page.locator(".dam-table > div").evaluate_all(hidden) > 0
    page.emulate_media(media="print")
    assert page.locator(".dam-table > div").evaluate_all(hidden) == 0


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("堰堤", "glossary"),
        ("重力", "glossary"),
        ("ダム", "glossary"),
        ("Mohne", "01-middle-third"),
        ("Möhne", "01-middle-third"),
    ],
)
def test_search_finds_japanese_and_ignores_accents(page, site, query, found):
    visit(page, site, "notebooks/16-plate.html")
    page.keyboard.press("Control+k")
    page.keyboard.insert_text(query)
    page.keyboard.press("Enter")
    expect(page.locator(f'#search-results a[href*="{found}"]').first).to_be_visible()


def test_a_fold_is_named_by_its_visible_text(page, site):
    visit(page, site, "notebooks/01-middle-third.html")
    fold = page.locator("details.hide > summary").first
    expect(fold).to_have_accessible_name("Show the code")
    fold.click()
    expect(fold).to_have_accessible_name("Hide the code")


@pytest.mark.parametrize("width", [960, 991, 992])
def test_the_sidebar_button_hides_the_sidebar(page, site, width):
    page.set_viewport_size({"width": width, "height": 800})
    visit(page, site, "book/glossary.html")
    for shown in (False, True):
        page.locator(".primary-toggle:visible").click()
        expect(page.locator("#pst-primary-sidebar")).to_be_visible(visible=shown)
        assert page.locator("dialog[open]").count() == 0


class Links(HTMLParser):
    """A page's anchors, and the addresses within the site to which its article links."""

    def __init__(self, path):
        super().__init__()
        self.anchors, self.addresses, self.open_articles = set(), [], 0
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        self.open_articles += tag == "article"
        if "id" in attributes:
            self.anchors.add(attributes["id"])
        if tag == "a" and self.open_articles and ":" not in attributes.get("href", ":"):
            self.addresses.append(attributes["href"])

    def handle_endtag(self, tag):
        self.open_articles -= tag == "article"


def test_no_link_is_dead(site):
    pages = {(site / name).resolve(): Links(site / name) for name in PAGES}
    anchors = {path: links.anchors for path, links in pages.items()}
    assert sum(len(links.addresses) for links in pages.values()) > 1000
    dead = []
    for path, links in pages.items():
        for address in links.addresses:
            file, _, anchor = unquote(address).partition("#")
            target = (path.parent / file).resolve() if file else path
            if not target.exists() or (anchor and anchor not in anchors.get(target, ())):
                dead.append((path.name, address))
    assert dead == []
