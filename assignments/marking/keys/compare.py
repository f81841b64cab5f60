"""Judge an answer without giving the right one away."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

TOLERANCE = 0.01


class WrongAnswer(AssertionError):
    """Its message is the hint that the student's feedback shows."""


def expect(answer: Any, right: ArrayLike, hint: str) -> None:
    """Raise `WrongAnswer` unless each number of `answer` is within 1% of the `right` one."""
    wanted = np.ravel(right)
    form = "one number" if wanted.size == 1 else f"{wanted.size} numbers"
    try:
        # From NumPy 2.5, `linalg.eig` gives even real eigenvalues as complex numbers.
        given = np.asarray(answer, dtype=complex).ravel()
    except (TypeError, ValueError):
        raise WrongAnswer(f"The task asks for {form}.") from None
    if given.size != wanted.size:
        raise WrongAnswer(f"The task asks for {form}.")
    if not np.allclose(given, wanted, rtol=TOLERANCE, atol=0):
        raise WrongAnswer(hint)
