"""Two settings of the process that spare a chapter or a build needless housekeeping."""

import gc

import numpy as np

_BLOCK_BYTES = 32_000_000
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def keep_freed_memory() -> None:
    """Free one large block, which was never touched and so costs nothing.

    Linux's C library hands each large array back to the system, and takes it again page by page:
    a third of the time of `arch.trial_load`. But it keeps arrays as large as the largest that it
    has seen freed, up to 32 MiB (M_MMAP_THRESHOLD in mallopt(3)). Elsewhere this does nothing.
    """
    np.empty(_BLOCK_BYTES, dtype=np.uint8)


def collect_garbage_less_often() -> None:
    """SymPy, matplotlib and Sphinx make many small objects, and each 700 set off a collection."""
    young, *older = gc.get_threshold()
    if young:  # Zero means that the reader has turned collection off.
        gc.set_threshold(max(young, _OBJECTS_BETWEEN_COLLECTIONS), *older)


def tune_the_kernel() -> None:
    keep_freed_memory()
    collect_garbage_less_often()
