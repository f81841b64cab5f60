"""Turning the book's sources into a site, a PDF or a student's folder. Used through the CLI."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the book's sources inside the package; a checkout has them beside it.
SOURCE = PACKAGE / "_source" if (PACKAGE / "_source").is_dir() else PACKAGE.parent
# The kernels share the cores, so threads inside each would only get in one another's way.
ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
