"""The Sphinx extension that gives the static site its live parts and keeps it self-contained."""

import json
import os
import re
from pathlib import Path
from typing import Any

from docutils import nodes
from myst_nb.core.render import MimeData, NbElementRenderer
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment

from damlib._memory import collect_garbage_less_often
from damlib._modes import STATIC_VARIABLE
from damlib.publish import PACKAGE, checks, launch, pages, register
from damlib.publish.equation_tags import free_tagged_equations
from damlib.publish.execute import WORKERS, fill_cache, fresh_cache
from damlib.publish.line_breaks import keep_maths_together
from damlib.publish.print_layout import lay_out_for_print


class Renderer(NbElementRenderer):
    """Carries the alt text and classes that `damlib.display` puts in an output's metadata."""

    def render_image(self, data: MimeData) -> list[nodes.Element]:
        (image,) = super().render_image(data)
        image["alt"] = data.output_metadata.get(data.mime_type, {}).get("alt", "")
        return [image]

    def render_markdown(self, data: MimeData) -> list[nodes.Element]:
        children = super().render_markdown(data)
        name = data.output_metadata.get("damlib", {}).get("class")
        return [nodes.container("", *children, classes=[name])] if name else children

    def render_text_latex(self, data: MimeData) -> list[nodes.Element]:
        """Beside HTML, LaTeX is the printed stand-in for it and not a formula."""
        if data.string.startswith("$"):
            return super().render_text_latex(data)
        return [nodes.raw(text=data.string, format="latex")]


def _configure(app: Sphinx, config: Config) -> None:
    os.environ[STATIC_VARIABLE] = "1"
    # Sphinx reads every page again when this path changes, as it does with any change to damlib.
    config.nb_execution_cache_path = str(fresh_cache(Path(app.doctreedir).parent / "executed"))
    config.html_static_path += [str(PACKAGE / part / "static") for part in ("display", "_marking")]
    # Sphinx writes every page again when its context changes.
    config.html_context["damlib_launch"] = json.loads(os.getenv(launch.VARIABLE, "[null, null]"))


def _insert_register(app: Sphinx, page: str, source: list[str]) -> None:
    if register.MARKER.search(source[0]):
        folder = Path(app.srcdir) / "book" / "register"
        app.env.note_reread()
        source[0] = register.expand(source[0], folder)


def _watch_checks(app: Sphinx, page: str, source: list[str]) -> None:
    for path in checks.files_of(Path(app.env.doc2path(page))):
        app.env.note_dependency(str(path))


def _has_code(path: Path) -> bool:
    return path.suffix == ".ipynb" or "{code-cell}" in path.read_text(encoding="utf-8")


def _execute(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    paths = [Path(env.doc2path(name)) for name in docnames]
    # The book's own pages are quick, so they come last and fill the core that is free first.
    paths.sort(key=lambda path: path.parent.name == "book")
    notebooks = [path for path in paths if _has_code(path)]
    fill_cache(notebooks, Path(app.config.nb_execution_cache_path), fork=True)


def _write_side_by_side(app: Sphinx, env: BuildEnvironment) -> None:
    """Jupyter Book has no switch for this. One process only indexes and hands out pages."""
    app.parallel = WORKERS + 1


def _choose_scripts(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: Any
) -> None:
    parts = set(re.findall(r'data-damlib="(\w+)"', context.get("body", "")))
    for name in sorted(parts):
        app.add_js_file(f"{name}.js", loading_method="defer")
    # Thebe would fetch a kernel from another host, and its script throws on every page.
    context["script_files"][:] = [
        script
        for script in context["script_files"]
        if "thebe" not in f"{script.filename} {script.attributes.get('body', '')}".lower()
    ]


def setup(app: Sphinx) -> dict[str, Any]:
    collect_garbage_less_often()
    app.add_css_file("explorer.css")
    pages.register(app)
    app.connect("config-inited", _configure)
    app.connect("source-read", _insert_register)
    app.connect("source-read", _watch_checks)
    app.connect("doctree-resolved", lay_out_for_print)
    app.connect("doctree-resolved", free_tagged_equations)
    app.connect("doctree-resolved", keep_maths_together)
    app.connect("env-before-read-docs", _execute)
    app.connect("env-updated", _write_side_by_side)
    app.connect("html-page-context", _choose_scripts, priority=900)
    app.connect("html-page-context", launch.add_buttons, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
