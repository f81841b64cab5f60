"""Which pages Sphinx reads, when it writes them all again, and how a search finds them."""

import hashlib
import re
import shutil
import unicodedata
from functools import cache
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.search.en import SearchEnglish

_JAPANESE = re.compile("[\u3040-\u30ff\u3400-\u9fff]+")


class _Search(SearchEnglish):
    """Also indexes each word without its accents, and every part of a run of Japanese."""

    def init(self, options: dict[str, str]) -> None:
        super().init(options)
        # Sphinx would find the stem of each word again on every page.
        self.stemmer.stemWord = cache(self.stemmer.stemWord)

    def split(self, input: str) -> list[str]:
        plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", input))
        words = super().split(input) + ([] if input.isascii() else super().split(plain))
        runs = _JAPANESE.findall(input)
        return words + [r[i:j] for r in runs for j in range(len(r) + 1) for i in range(j)]


def _choose_pages(app: Sphinx, config: Config) -> None:
    """Read what `_toc.yml` lists. `only_build_toc_files` fails if the book's path has brackets."""
    names = [*config.external_site_map, *config.external_site_map.globs()]
    config.include_patterns = sorted(name + end for name in names for end in ("", ".md", ".ipynb"))


def _start_afresh(app: Sphinx, config: Config) -> None:
    """After any edit, write every page: Sphinx would keep old sidebars and deleted pages."""
    source, out = Path(app.srcdir), Path(app.outdir)
    digest = hashlib.sha256(config.nb_execution_cache_path.encode())
    for pattern in ("_*.yml", "book/**/*", *config.include_patterns):
        for path in sorted(filter(Path.is_file, source.glob(pattern))):
            digest.update(bytes(path) + path.read_bytes())
    stamp = out.with_suffix(".digest")
    if not stamp.exists() or stamp.read_bytes() != digest.digest():
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir(parents=True, exist_ok=True)
    stamp.unlink(missing_ok=True)
    app.connect("build-finished", lambda _, error: error or stamp.write_bytes(digest.digest()))


def register(app: Sphinx) -> None:
    app.add_search_language(_Search)
    # After the table of contents has been read, at 900.
    app.connect("config-inited", _choose_pages, priority=910)
    app.connect("config-inited", _start_afresh, priority=920)
