"""The helper package of *Classical Dam Mechanics, Recomputed*.

Compression and downstream deflection are positive. Dimensional values are in m, kN, kPa and
degrees. Subpackages load on first use, so the command line starts quickly.
"""

import sys
from importlib import import_module
from types import ModuleType

__all__ = [
    "arch",
    "cases",
    "display",
    "dynamics",
    "fem",
    "gravity",
    "ledger",
    "papers",
    "plate",
    "trust",
]

# In a notebook, and before the slow imports, which gain the most.
if "ipykernel" in sys.modules:
    from damlib import _memory

    _memory.tune_the_kernel()


def __getattr__(name: str) -> ModuleType:
    if name in __all__:
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
