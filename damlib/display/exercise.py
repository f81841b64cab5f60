"""Exercises that check an answer at once, and hint without telling."""

import ast
import inspect
import json
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from textwrap import dedent
from typing import Any

from damlib._marking.attempts import Formula, Function, Number
from damlib._marking.key import CORRECT, Key
from damlib.display import _output


def _body(solution: Callable[[], Any]) -> str:
    """A function's code without its head and docstring, as it would be typed in a cell."""
    source = dedent(inspect.getsource(solution))
    function: Any = ast.parse(source).body[0]
    code = dedent("\n".join(source.splitlines()[function.body[0].end_lineno :])).strip()
    return f"\n{code}".replace("\nreturn ", "\nanswer = ").strip()


class Exercise:
    """A question with one number for an answer; `formula` and `function` make the other kinds.

    `tolerance` is relative, or absolute if the answer is zero. `mistakes` maps what common slips
    give to a hint for each. Hints are plain text.
    """

    def __init__(
        self,
        answer: Any,
        hint: str,
        mistakes: Mapping[Any, str] | None = None,
        tolerance: float = 0.01,
        *,
        _kind: Number | None = None,
    ) -> None:
        self._key = Key(_kind or Number(), answer, hint, mistakes or {}, tolerance)

    @classmethod
    def formula(
        cls, answer: Any, hint: str, mistakes: Mapping[Any, str] | None = None, *, at: Mapping
    ) -> "Exercise":
        """A SymPy expression to derive. Any equivalent form is right.

        `at` gives each symbol a value. The site asks for the formula's value there; a notebook
        compares the two formulas at twelve more points, each symbol within 20% of it.
        """
        return cls(answer, hint, mistakes, 1e-6, _kind=Formula(at))

    @classmethod
    def function(
        cls,
        answer: Callable[..., Any],
        hint: str,
        mistakes: Mapping[Any, str] | None = None,
        *,
        at: Mapping[str, Any],
        trials: Sequence[Sequence[Any]],
        tolerance: float = 1e-3,
    ) -> "Exercise":
        """A function to write, which returns one number.

        `at` names its arguments in order, with the values for which the site asks. A notebook
        also tries each of `trials`, and hints with the first that fails.
        """
        return cls(answer, hint, mistakes, tolerance, _kind=Function(at, trials))

    def check(self, attempt: Any) -> None:
        """Say whether `attempt` is right. On the site, an unanswered exercise becomes a form."""
        if attempt is not None:
            print(self._key.reply(attempt))
        elif not _output.is_static():
            print(f"Put your {self._key.kind.wanted} in place of None, and run this cell.")
        else:
            self._form()

    def _form(self) -> None:
        if point := self._key.kind.point:
            _output.markdown(f"To test it, find its value for {point}.")
        rules = b64encode(json.dumps(self._key.rules()).encode()).decode()
        form = (
            f'<form class="dam-answer" data-damlib="exercise" hidden data-rules="{rules}">'
            '<label>Your answer <input autocomplete="off" size="10"></label>'
            '<button>Check</button><output aria-live="polite"></output></form>'
        )
        _output.publish({"text/html": form, "text/latex": ""})

    def _answer(self, result: Any) -> str:
        if self._key.reply(result) != CORRECT:
            raise AssertionError(f"the worked solution gives {result}, which fails the check")
        kind = self._key.kind
        value = f"{float(f'{kind.values(result)[0]:.4g}'):,g}".replace("-", "−")
        line = f"**For {kind.point}, it gives {value}.**" if kind.point else f"**Answer: {value}.**"
        if isinstance(kind, Formula):
            from sympy import latex

            return f"$$\n{latex(result, ln_notation=True)}\n$$\n\n{line}"
        return line

    def worked(self, solution: Callable[[], Any]) -> None:
        """Decorate a function that returns the answer, and explains it in its docstring.

        It is run and checked, then shown with its code in a fold that only the reader opens.
        """
        try:
            answer = self._answer(solution())
        except Exception:
            if _output.is_strict():
                raise
            answer = "**After a change above,** this solution no longer reaches the answer."
        _output.markdown(
            "<details><summary>Show the worked solution</summary>\n\n"
            f"{inspect.getdoc(solution)}\n\n```python\n{_body(solution)}\n```\n\n{answer}\n\n"
            "</details>",
            "dam-solution",
        )

    def solution(self, result: Any, explanation: str) -> None:
        """Assert that `result` passes the check, and show it at once with its explanation."""
        _output.markdown(f"{self._answer(result)} {inspect.cleandoc(explanation)}")
