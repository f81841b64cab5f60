"""Range checks whose messages name the argument and its range."""

from __future__ import annotations

import math
import sys
from numbers import Integral

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
_LARGEST = sys.float_info.max


def within(
    name: str, value: ArrayLike, low: float = -math.inf, high: float = math.inf, ends: str = "[]"
) -> Array:
    """Return `value` as finite floats in an interval; `ends` is "[]", "(]", "[)" or "()"."""
    opening = "(" if math.isinf(low) else ends[0]
    closing = ")" if math.isinf(high) else ends[1]
    try:
        if np.iscomplexobj(value):
            # From NumPy 2.5, `linalg.eig` gives even real eigenvalues as complex numbers.
            as_complex = np.asarray(value, dtype=complex)
            if as_complex.imag.any():
                raise TypeError
            value = as_complex.real
        array = np.asarray(value, dtype=float)
    except (TypeError, ValueError, OverflowError):
        got = f"{value!r:.60}"
    else:
        above = array > low if opening == "(" else array >= low
        below = array < high if closing == ")" else array <= high
        if (inside := above & below).all():
            return array
        got = f"{array[~inside].flat[0]:.12g}"
    raise ValueError(f"{name} must be a number in {opening}{low:g}, {high:g}{closing}; got {got}")


def number(
    name: str, value: ArrayLike, low: float = -math.inf, high: float = math.inf, ends: str = "[]"
) -> float:
    """As `within`, for an argument that must be a single number."""
    # The usual case needs no array, and a joint checks several numbers on each call.
    if isinstance(value, float | int) and abs(value) < _LARGEST:
        above = low < value or (low == value and ends[0] == "[")
        below = value < high or (value == high and ends[1] == "]")
        if above and below:
            return float(value)
    array = within(name, value, low, high, ends)
    if array.ndim:
        raise ValueError(f"{name} must be a single number; got an array of shape {array.shape}")
    return float(array)


def positive(**inputs: float) -> None:
    """Refuse, by name, a chapter's input that a model would only see as part of a ratio."""
    for name, value in inputs.items():
        number(name, value, 0, ends="()")


def require_broadcast(**arrays: Array) -> None:
    """Refuse arguments whose shapes cannot be paired off."""
    try:
        np.broadcast(*arrays.values())
    except ValueError:
        got = ", ".join(f"{name} {each.shape}" for name, each in arrays.items() if each.ndim)
        raise ValueError(f"the shapes of the arguments must broadcast; got {got}") from None


def count(name: str, value: int, low: int, high: int) -> int:
    """Return `value` if it is a whole number from `low` to `high`."""
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= value <= high:
        raise ValueError(f"{name} must be a whole number from {low} to {high}; got {value!r}")
    return int(value)
