"""The imports of the process that `kernels` copies. It changes any process that imports it."""

import gc
import os
from importlib import import_module

from damlib.publish import ONE_THREAD

# Not pyplot or ipywidgets, which look for a running kernel as they are imported.
_LIBRARIES = [
    "ipykernel.kernelapp",
    "ipykernel.debugger",
    "matplotlib.backends.backend_agg",
    "matplotlib.backends.backend_svg",
    "matplotlib.figure",
    "pandas",
    "scipy.integrate",
    "scipy.optimize",
    "skfem",
    "sympy",
    "sympy.integrals.manualintegrate",
    "sympy.physics.units",
    "sympy.tensor.tensor",
]

# NumPy and matplotlib read these once, as they are imported.
os.environ.update(ONE_THREAD)
os.environ.setdefault("MPLBACKEND", "module://matplotlib_inline.backend_inline")
# Or the debugger, which no build uses, would warn that it may miss a breakpoint.
os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"

gc.disable()
for name in _LIBRARIES:
    import_module(name)
gc.freeze()  # A copy need never look through the libraries' objects for garbage.
gc.enable()
import_module("damlib._memory").tune_the_kernel()

# What pandas chooses when it is imported in a kernel.
import_module("pandas").set_option("display.max_columns", 20)
