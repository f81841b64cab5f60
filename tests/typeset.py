"""Checking the equations that are typed by hand in a chapter's prose, by reading their LaTeX.

`tests/equations/NAME.py` says what the symbols of each stand for. It runs in the chapter's kernel.
"""

import json
import random
import re
from decimal import Decimal
from pathlib import Path

import mpmath
import sympy as sp
from sympy.parsing.latex import parse_latex

_DISPLAY = re.compile(r"\$\$(.*?)\$\$", re.S)
_TAG = re.compile(r"\\tag\{([\d.]+)\}")
_LAYOUT = re.compile(r"\\(begin|end)\{\w+\}|\\text\{[^}]*\}|\\(left|right|quad)\b|\\[,;! ]|&|\{\}")
_INTEGRAL = re.compile(r"\\int.*? d(\\theta|\\xi|[a-z])\b", re.S)
_ARITHMETIC = re.compile(r"(\\(frac|times|sqrt|pi|exp|sin|cos|cosh|sinh)(?![a-z])|[^A-Za-z\\])+")
_TAKES_A_BRACKET = re.compile(r"\\(sin|cos|tan|cot|sinh|cosh|ln|exp|int|times|cdot)(\^\d)?$")


def displays(path):
    # Not by nbformat, whose import would cost each chapter's kernel a second.
    cells = json.loads(Path(path).read_text("utf-8"))["cells"]
    prose = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"]
    return [display for text in prose for display in _DISPLAY.findall(text)]


def statements(display):
    """Each statement of a display, as the list of its sides. A line that opens with & runs on."""
    joined = re.sub(r"\\\\\s*&", " ", _TAG.sub("", display)).replace(r"\approx", "=")
    # A thin space ends the argument of a sine, and SymPy does not know that.
    joined = re.sub(r"(\\(?:sin|cos))(\\[a-z]+)(?=\\,)", r"(\1(\2))", joined)
    lines = [_LAYOUT.sub(" ", line) for line in re.split(r"\\\\|\\qquad", joined)]
    found = [[side.strip() for side in line.strip().rstrip(".,;").split("=")] for line in lines]
    return [sides for sides in found if len(sides) > 1]


def _parse(latex):
    def product(bracket):
        """SymPy would read r(1 - x) as a function r."""
        before = latex[: bracket.start()].rstrip()
        is_factor = re.search(r"[\w)}']$", before) and not _TAKES_A_BRACKET.search(before)
        after_limit = re.search(r"\\int_\S+$", before)
        return r" \cdot (" if is_factor and not after_limit else "("

    # It would also take a second integral for a part of the first one's integrand.
    latex = _INTEGRAL.sub(r"(\g<0>)", latex).replace("[", "(").replace("]", ")")
    return parse_latex(re.sub(r"\(", product, latex), strict=True)


def _name(symbol):
    return re.sub(r"[{}\\]", "", str(symbol))


def _plain(expression):
    """With symbols that go by name alone. LaTeX cannot tell the symbol EI from E times I."""
    symbols = {each: sp.Symbol(_name(each)) for each in sp.sympify(expression).atoms(sp.Symbol)}
    E, I, A = sp.symbols("E I A")
    special = {"EI": E * I, "EA": E * A, "pi": sp.pi}
    return sp.sympify(expression).xreplace({s: special.get(p.name, p) for s, p in symbols.items()})


class Typeset:
    """The numbered equations of a chapter's prose. Each must be checked, or called a definition."""

    def __init__(self, path):
        self._displays = displays(path)
        self._unchecked = set(_TAG.findall("".join(self._displays)))

    def _take(self, number):
        """The display with that number. A step that has no number goes by a piece of its LaTeX."""
        mark = rf"\tag{{{number}}}" if number in self._unchecked else number
        (display,) = (each for each in self._displays if mark in each)
        self._unchecked.discard(number)
        return display

    def defines(self, *numbers):
        """These define a symbol or state a law, so there is nothing to compare them with."""
        for number in numbers:
            self._unchecked.remove(number)

    def holds(self, number, meanings):
        """Require that all sides of each statement are equal, at two random points.

        `meanings` maps a symbol's name, or a longer piece of the LaTeX, to what it stands for.
        """
        display, values = self._take(number), {}
        for index, (piece, meaning) in enumerate(meanings.items()):
            if not re.fullmatch(r"\w+|[A-Za-z]'", piece):
                assert piece in display, f"equation ({number}) has no {piece}"
                display, piece = display.replace(piece, rf" \Omega_{{{index}}} "), f"Omega_{index}"
            values[sp.Symbol(piece)] = _plain(meaning)
        assert statements(display), f"equation ({number}) states nothing"
        for sides in statements(display):
            parsed = [_substituted(_plain(_parse(side)), values) for side in sides]
            for seed in (0, 1):
                first, *others = _at_random(parsed, seed)
                same = all(abs(each - first) <= 1e-9 * max(abs(first), 1) for each in others)
                assert same, f"equation ({number}) does not hold: {' = '.join(sides)}"

    def require_all_checked(self):
        assert not self._unchecked, f"nothing checks the equations {sorted(self._unchecked)}"


def _substituted(expression, values):
    """One meaning may use another."""
    for _ in values:
        expression, before = expression.xreplace(values), expression
        if expression == before:
            break
    return expression


def _at_random(expressions, seed):
    draw = random.Random(seed)
    symbols = sorted(set().union(*(each.free_symbols for each in expressions)), key=str)
    point = {symbol: sp.Float(draw.uniform(0.5, 1.1), 30) for symbol in symbols}
    integrals = set().union(*(each.atoms(sp.Integral) for each in expressions))
    values = point | {integral: _by_quadrature(integral, point) for integral in integrals}
    return [complex(each.xreplace(values)) for each in expressions]


def _by_quadrature(integral, point):
    ((variable, low, high),) = integral.limits
    integrand = integral.function.xreplace(point | {variable: variable})
    ends = [float(end.xreplace(point)) for end in (low, high)]
    return sp.sympify(mpmath.quad(sp.lambdify(variable, integrand, "mpmath"), ends))


def wrong_sums(display):
    """The arithmetic of a worked example that misses its stated result by over a last digit."""
    wrong = []
    for *sides, result in statements(display):
        if re.fullmatch(r"-?\d+(\.\d+)?", result):
            last_digit = 10.0 ** Decimal(result).as_tuple().exponent
            for side in filter(_ARITHMETIC.fullmatch, sides):
                value = float(_plain(_parse(side)))
                if abs(value - float(result)) > last_digit:
                    wrong.append(f"{side} is {value:.7g}, not {result}")
    return wrong
