"""Turning each kind of answer into numbers, the first of them at the stated point."""

import math
import random
import unicodedata
from collections.abc import Mapping, Sequence
from copy import deepcopy
from functools import cache
from typing import Any


class Unreadable(ValueError):
    """An attempt that cannot be judged; the message is the reply."""


def _evaluate(formula: Any, point: Mapping[str, float]) -> float:
    """Work up the tree in floats. Unlike `simplify` or `evalf`, this cannot take long."""
    import sympy

    @cache
    def value(node: Any) -> float:
        if node.is_Symbol:
            if node.name not in point:
                raise Unreadable(f"Not yet. Leave out {node.name}; use only {', '.join(point)}.")
            return point[node.name]
        elementary = str(node.func.__module__).startswith("sympy.functions.elementary")
        if node.is_Add or node.is_Mul or node.is_Pow or elementary and not node.is_Piecewise:
            node = node.func(*(sympy.Float(value(part)) for part in node.args))
        elif not (node.is_Atom and node.is_number):
            raise Unreadable(f"Not yet. Write it in closed form, with no {type(node).__name__}.")
        if not math.isfinite(result := float(node)):
            raise OverflowError
        return result

    try:
        return value(formula)
    except (TypeError, ArithmeticError, RecursionError):
        return math.nan


class Number:
    """The plainest kind. The site asks for any other's value at a `point`, to some `rounding`."""

    wanted, point, rounding = "answer", "", 0.0

    def values(self, attempt: Any) -> list[float]:
        if isinstance(attempt, str):
            attempt = unicodedata.normalize("NFKC", attempt).replace("−", "-")
        try:
            return [float(attempt)]
        except (TypeError, ValueError, OverflowError):
            raise Unreadable("The answer is a single number.") from None

    def fault(self, trial: int, value: float) -> str:
        return ""


class Formula(Number):
    wanted, rounding = "formula", 0.005

    def __init__(self, at: Mapping[Any, float]) -> None:
        from sympy import latex

        self.point = ", ".join(f"${latex(symbol)}$ = {value:,.10g}" for symbol, value in at.items())
        # Symbols go by name, so that a student's own, with other assumptions, will serve.
        first, vary = {str(name): float(value) for name, value in at.items()}, random.Random(0)
        self._points = [first] + [
            {name: value * vary.uniform(0.8, 1.2) for name, value in first.items()}
            for _ in range(12)
        ]

    def values(self, attempt: Any) -> list[float]:
        import sympy

        if not isinstance(attempt, sympy.Expr):
            symbols = ", ".join(self._points[0])
            raise Unreadable(f"The answer is one SymPy expression in {symbols}, with no quotes.")
        return [_evaluate(attempt, point) for point in self._points]


class Function(Number):
    wanted, rounding = "function's name", 0.005

    def __init__(self, at: Mapping[str, Any], trials: Sequence[Sequence[Any]]) -> None:
        self._names, self._trials = list(at), [tuple(at.values()), *trials]
        self.point = f"`{self.arguments(0)}`"

    def arguments(self, trial: int) -> str:
        pairs = zip(self._names, self._trials[trial], strict=True)
        return ", ".join(f"{name}={value}" for name, value in pairs)

    def values(self, attempt: Any) -> list[float]:
        if not callable(attempt):
            raise Unreadable("The answer is a function: give its name, with no brackets.")
        found = []
        for trial, arguments in enumerate(self._trials):
            try:
                result = attempt(*deepcopy(arguments))
            except Exception as error:
                fault = f"{type(error).__name__}: {error}"
                raise Unreadable(
                    f"Not yet. For {self.arguments(trial)} it raises {fault}"
                ) from None
            try:
                found.append(float(result))
            except (TypeError, ValueError, OverflowError):
                found.append(math.nan)
        return found

    def fault(self, trial: int, value: float) -> str:
        gives = f"{value:.4g}, which is wrong" if math.isfinite(value) else "no number"
        return f"For {self.arguments(trial)} it gives {gives}. "
