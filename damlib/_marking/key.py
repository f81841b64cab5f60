"""An exercise's answer and its likely slips, and the reply that an attempt earns."""

from collections.abc import Mapping
from typing import Any

from damlib._marking.attempts import Number, Unreadable

CORRECT = "Correct."
_WRONG_SIGN = "The size is right; look again at the sign."


class Key:
    def __init__(
        self, kind: Number, answer: Any, hint: str, mistakes: Mapping[Any, str], tolerance: float
    ) -> None:
        self.kind, self._hint, self._tolerance = kind, hint, tolerance
        self._right = kind.values(answer)
        self._slips = [(kind.values(slip), text) for slip, text in mistakes.items()]
        if self._right[0]:
            self._slips.append(([-value for value in self._right], _WRONG_SIGN))
        # The site sees the first value alone, so that one must tell a slip from the answer.
        self._typed_tolerance = max(tolerance, kind.rounding)
        margin = 2 * self._typed_tolerance * (abs(self._right[0]) or 1)
        if any(abs(slip[0] - self._right[0]) <= margin for slip, _ in self._slips):
            raise ValueError("a mistake, or the wrong sign, would pass for the answer")

    def _misses(self, values: list[float], wanted: list[float]) -> list[int]:
        # Among several values, a zero is judged on the scale of the others.
        floor = 1e-6 * max(map(abs, wanted)) or 1
        return [
            index
            for index, (value, right) in enumerate(zip(values, wanted, strict=True))
            if not abs(value - right) <= self._tolerance * max(abs(right), floor)
        ]

    def reply(self, attempt: Any) -> str:
        try:
            values = self.kind.values(attempt)
        except Unreadable as reason:
            return str(reason)
        if not (misses := self._misses(values, self._right)):
            return CORRECT
        hints = (text for slip, text in self._slips if not self._misses(values, slip))
        return f"Not yet. {self.kind.fault(misses[0], values[misses[0]])}{next(hints, self._hint)}"

    def rules(self) -> list[Any]:
        """For a number typed on the site: each known value's reply, the rest's, the tolerance."""
        replies = [(self._right[0], CORRECT)]
        replies += [(slip[0], f"Not yet. {text}") for slip, text in self._slips]
        return [replies, f"Not yet. {self._hint}", self._typed_tolerance]
