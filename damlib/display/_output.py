"""Sending output to a notebook, or to the site that is built from it."""

import os
from typing import Any

from IPython import get_ipython
from IPython.display import display

from damlib._modes import STATIC_VARIABLE, STRICT_VARIABLE


def is_static() -> bool:
    """Whether the output goes to a page that will have no kernel behind it."""
    return os.environ.get(STATIC_VARIABLE) == "1"


def is_strict() -> bool:
    """Whether a failed check stops the run: everywhere but in a reader's own notebook."""
    return os.environ.get(STRICT_VARIABLE) == "1" or not hasattr(get_ipython(), "kernel")


def publish(bundle: dict[str, Any], metadata: dict[str, Any] | None = None) -> None:
    display(bundle, metadata=metadata, raw=True)


def markdown(text: str, style: str = "") -> None:
    """Display Markdown; on the site it gets the class `style`."""
    publish({"text/markdown": text}, {"damlib": {"class": style}} if style else None)


def caption(text: str) -> None:
    markdown(text, "dam-caption")
