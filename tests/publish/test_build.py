import os
import re
import shutil
import subprocess
import sys

import nbformat
import pytest
from nbformat.sign import NotebookNotary
from project import CHAPTERS, ROOT, commit_all, run

from damlib import cli
from damlib.publish import build, execute, folder


@pytest.fixture(autouse=True)
def own_signatures(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path_factory.mktemp("jupyter")))


def test_lab_trusts_only_the_copies_that_it_writes(tmp_path):
    kept, fresh = (tmp_path / chapter.name for chapter in CHAPTERS[:2])
    notebook = nbformat.read(CHAPTERS[0], 4)
    notebook.cells.pop()
    nbformat.write(notebook, kept)
    assert cli.main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert NotebookNotary().check_signature(nbformat.read(fresh, 4))
    assert not NotebookNotary().check_signature(nbformat.read(kept, 4))


def test_lab_copies_where_no_signature_can_be_kept(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "file" / "data"))
    assert cli.main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert len(list(tmp_path.glob("*.ipynb"))) == len(CHAPTERS)


def test_lab_never_overwrites_a_students_work(tmp_path, capsys):
    course = tmp_path / "my course"
    assert cli.main(["lab", str(course), "--copy-only"]) == 0
    edited, deleted = (course / chapter.name for chapter in CHAPTERS[:2])
    edited.write_text("my answers")
    deleted.unlink()
    assert cli.main(["lab", str(course), "--copy-only"]) == 0
    assert edited.read_text() == "my answers"
    assert deleted.read_bytes() == CHAPTERS[1].read_bytes()
    assert f"Kept your {edited.name}" in capsys.readouterr().out


def test_book_refuses_a_folder_of_other_files(tmp_path, capsys):
    (tmp_path / "index.html").write_text("my page")
    assert cli.main(["book", str(tmp_path)]) == 2
    assert "holds other files" in capsys.readouterr().err
    assert (tmp_path / "index.html").read_text() == "my page"


@pytest.mark.parametrize("name", ["arch/uniform_ring.py", "papers/data/hayashi1960/table03.csv"])
def test_a_change_to_damlib_changes_the_cache_key(name, tmp_path):
    package = shutil.copytree(ROOT / "damlib", tmp_path / "damlib")
    assert execute.fingerprint(package) == execute.fingerprint()
    with (package / name).open("a") as file:
        file.write("\n")
    assert execute.fingerprint(package) != execute.fingerprint()


def write_front_page(source, prose, code, **metadata):
    cells = [
        nbformat.v4.new_markdown_cell(prose),
        nbformat.v4.new_code_cell(code, metadata=metadata),
    ]
    notebook = nbformat.v4.new_notebook(
        cells=cells, metadata=nbformat.read(CHAPTERS[0], 4).metadata
    )
    nbformat.write(notebook, source / "book" / "index.ipynb")


def test_a_stale_cache_is_executed_again(small_book, tmp_path, capfd):
    write_front_page(small_book, "# Book", "print(6 * 7)")
    build.site(tmp_path / "site", small_book)
    # Leave the cache and Sphinx's record of it as another state of damlib would have.
    (cache,) = tmp_path.glob(".site.damlib-build/_build/executed/*")
    key = cache.name.encode()
    record = cache.parents[1] / ".doctrees" / "environment.pickle"
    record.write_bytes(record.read_bytes().replace(key, b"0" * len(key)))
    cache.rename(cache.with_name("0" * len(key)))
    capfd.readouterr()
    build.site(tmp_path / "site", small_book)
    assert "executed index.ipynb" in capfd.readouterr().out


@pytest.mark.parametrize(
    ("prose", "code"), [("# Book\n[dead](nowhere.ipynb)", "1"), ("# Book", "assert 1 == 2")]
)
def test_a_warning_or_a_failed_cell_is_fatal(small_book, tmp_path, prose, code):
    write_front_page(small_book, prose, code)
    with pytest.raises(ValueError, match="the build failed"):
        build.site(tmp_path / "site", small_book)
    assert not (tmp_path / "site" / "index.html").exists()


def test_print_keeps_a_still_and_drops_folded_code(small_book, tmp_path):
    explorer = """from damlib.display import *
explore(lambda a: View([Curve([0, 1], [0, a])]), {"a": Slider("a", [0, 1], 1)},
        [Panel("Line", "x", (0, 1), "y", (0, 1))], "A still.", "A line.")"""
    prose = "# Book\nA check dam is 砂防ダム.\n\n$$\na = b \\tag{6.3}\n$$"
    write_front_page(small_book, prose, explorer, tags=["hide-input"])
    (tex,) = build._jupyter_book(small_book, tmp_path / "work", "latex").glob("*.tex")
    text = tex.read_text("utf-8")
    assert text.count(r"\sphinxincludegraphics") == 1 and "A still." in text
    assert "Slider" not in text
    assert "\\begin{equation*}\na = b \\tag{6.3}\n\\end{equation*}" in text
    assert r"{\japanesefont 砂防ダム}" in text


def test_a_rebuild_follows_the_sources_and_keeps_the_users_files(small_book, tmp_path):
    site, book = tmp_path / "site", small_book / "book"

    def build_with(**titles):
        for name, title in titles.items():
            if not (book / f"{name}.md").exists() or name == "course":
                (book / f"{name}.md").write_text(f"# {title}")
        chapters = "".join(f"- file: book/{name}\n" for name in titles if name != "index")
        toc = f"format: jb-book\nroot: book/index\nchapters:\n{chapters}"
        (small_book / "_toc.yml").write_text(toc)
        build.site(site, small_book)

    build_with(index="Book", course="Old title", other="Other", extra="Ephemeral")
    assert (site / "book" / "extra.html").exists()
    own = [site / "CNAME", site / "book" / "notes.html"]
    for path in own:
        path.write_text("mine")
    (book / "extra.md").unlink()
    build_with(index="Book", course="New title", other="Other")

    sidebar = (site / "book" / "other.html").read_text("utf-8")
    assert "New title" in sidebar and "Old title" not in sidebar and "Ephemeral" not in sidebar
    assert list(site.rglob("extra.*")) == list(site.rglob("*.doctree")) == []
    assert "Ephemeral" not in (site / "searchindex.js").read_text("utf-8")
    assert [path.read_text() for path in own] == ["mine", "mine"]


def test_the_launch_buttons_follow_the_flags_of_each_build(small_book, tmp_path, capfd):
    def front_page(**addresses):
        build.site(tmp_path / "site", small_book, **addresses)
        return (tmp_path / "site" / "book" / "index.html").read_text("utf-8")

    write_front_page(small_book, "# Book", "print(6 * 7)")
    page = front_page(repository="https://github.com/owner/dams", hub="https://hub.example.org")
    assert 'v2/gh/owner/dams/HEAD?urlpath=lab/tree/book/index.ipynb"' in page
    assert 'github/owner/dams/blob/main/book/index.ipynb"' in page
    assert '%pip install --no-deps "damlib @ git+https://github.com/owner/dams"' in page
    assert "https://hub.example.org/hub/user-redirect/git-pull?" in page
    logos = re.findall(r"_static/images/logo_[\w.]+", page)
    assert [(tmp_path / "site" / logo).exists() for logo in logos] == [True] * 3
    capfd.readouterr()
    assert not re.search("owner/dams|example.org|Colab|launch-buttons", front_page())
    assert "executed" not in capfd.readouterr().out


def test_a_site_with_its_cache_inside_loses_the_cache_and_its_old_pages(tmp_path):
    site, built = tmp_path / "site", tmp_path / "built"
    old = site / ".damlib-build" / "_build" / "html"
    for path in (
        old / "a" / "old.html",
        site / "a" / "old.html",
        site / "CNAME",
        built / "new.html",
    ):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    assert not folder.claim(site).is_relative_to(site)
    folder.update(site, built)
    assert {path.name for path in site.iterdir()} == {".damlib-site", "CNAME", "new.html"}


def test_awkward_paths_build_through_a_windows_pipe(small_book, tmp_path):
    write_front_page(small_book, "# Book", "print(6 * 7)")
    (small_book / "README.md").write_text("# In no table of contents")
    source = small_book.rename(tmp_path / "dams[2026]")
    script = "from damlib.publish.build import Path, site, sys; site(*map(Path, sys.argv[1:]))"
    windows = os.environ | {"PYTHONIOENCODING": "cp1252"}
    run(sys.executable, "-c", script, source / "Łódź-site", source, env=windows)
    assert "42" in (source / "Łódź-site" / "book" / "index.html").read_text("utf-8")


def program(path, script):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)


@pytest.mark.skipif(not shutil.which("make"), reason="no make")
@pytest.mark.parametrize("uv_works", [True, False])
def test_make_installs_with_pip_only_if_uv_fails(tmp_path, uv_works):
    program(tmp_path / ".venv/bin/python", 'echo "Python was asked: $*"')
    program(tmp_path / ".venv/bin/pip", "exit 0")
    program(tmp_path / ".venv/bin/uv", "exit 0" if uv_works else "exit 1")
    (tmp_path / "pyproject.toml").touch()
    said = run("make", "--silent", "-f", ROOT / "Makefile", ".venv/.installed", cwd=tmp_path)
    assert ("install --no-compile -e .[book,test]" in said) != uv_works
    assert (tmp_path / ".venv/.installed").exists()


@pytest.mark.skipif(not shutil.which("make"), reason="no make")
@pytest.mark.parametrize("newer", [True, False])
def test_make_passes_over_an_old_python(tmp_path, newer):
    # Stand-ins: an old Python fails the check of its version, and a new one says what it was asked.
    for old in ("bin/python3", ".venv/bin/python", ".venv/bin/pip"):
        program(tmp_path / old, "exit 1")
    if newer:
        program(tmp_path / "bin" / "python3.12", '[ "$1" = -c ] || echo "3.12 $*"')
    (tmp_path / "pyproject.toml").touch()
    command, path = [shutil.which("make"), "-f", ROOT / "Makefile"], {"PATH": str(tmp_path / "bin")}
    done = subprocess.run(command, cwd=tmp_path, env=path, capture_output=True, text=True)
    assert ("3.12 -m venv --clear .venv" in done.stdout) == newer
    assert ("needs Python 3.11 or later" in done.stderr) != newer


@pytest.mark.skipif(not shutil.which("make"), reason="no make")
def test_make_lab_trusts_only_the_chapters_that_are_as_committed(tmp_path):
    def planned():
        return run("make", "--dry-run", "-f", ROOT / "Makefile", "lab", cwd=tmp_path)

    (tmp_path / "pyproject.toml").touch()
    (tmp_path / "notebooks").mkdir()
    for name in ("shipped", "changed"):
        (tmp_path / "notebooks" / f"{name}.ipynb").touch()
    assert "jupyterlab" in planned() and "jupyter-trust" not in planned()

    commit_all(tmp_path)
    for name in ("changed", "received"):
        (tmp_path / "notebooks" / f"{name}.ipynb").write_text("{}")
    assert re.findall(r"\w+(?=\.ipynb)", planned()) == ["shipped"]
