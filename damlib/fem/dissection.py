"""Cholesky's method by nested dissection, brick by brick.

It beats LAPACK's banded solver on a dam, and SciPy's one sparse solver, SuperLU, on the rock.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import blas, cholesky

from damlib._validate import Array

Index = NDArray[np.intp]
_MOST_BRICKS_UNCUT = 8


@dataclass(frozen=True)
class _Part:
    """Some bricks. The `inner` unknowns are eliminated here; other parts share the `outer`."""

    bricks: Index
    halves: tuple[_Part, ...]
    inner: Index
    outer: Index


def _add_lower_triangle(matrix: Array, rows: Index, piece: Array, is_empty: bool) -> None:
    """Add `piece` at the rising `rows`, and at as many of the same columns as it has.

    Into a `matrix` that `is_empty` it is copied, which is quicker.
    """
    columns = rows[: piece.shape[1]]
    # Adjacent columns go in together.
    starts = np.flatnonzero(np.diff(columns, prepend=-2) > 1)
    for start, end in pairwise([*starts, len(columns)]):
        run = slice(columns[start], columns[end - 1] + 1)
        if is_empty:
            matrix[rows[start:], run] = piece[start:, start:end]
        else:
            matrix[rows[start:], run] += piece[start:, start:end]


class Dissection:
    """The factors of a mesh, from each brick's stiffness and its unknowns (-1 where held).

    The bricks are halved again and again along the longest axis of their `places` in a lattice.
    The parts are then joined in pairs, and each unknown is eliminated once a part has it to itself.
    """

    def __init__(self, bricks: Array, unknowns: Index, places: Index) -> None:
        self._bricks, self._unknowns, self._places = bricks, unknowns, places
        self._users = np.bincount(unknowns[unknowns >= 0])
        self._turn = np.zeros_like(self._users)
        self._eliminated = 0
        self._steps: list[tuple[Index, Index, Array, Array]] = []
        self._condense(self._dissect(np.arange(len(bricks))))

    def _dissect(self, bricks: Index) -> _Part:
        """Halve `bricks` again and again, and give each unknown its turn to be eliminated."""
        unknowns = self._unknowns[bricks]
        unknowns = unknowns[unknowns >= 0]
        if len(bricks) <= _MOST_BRICKS_UNCUT:
            halves: tuple[_Part, ...] = ()
            front = np.unique(unknowns)
        else:
            places = self._places[bricks]
            place = places[:, np.ptp(places, axis=0).argmax()]
            low = place < (place.min() + place.max()) / 2
            halves = self._dissect(bricks[low]), self._dissect(bricks[~low])
            front = np.union1d(halves[0].outer, halves[1].outer)
        shared = np.bincount(unknowns)[front] < self._users[front]
        inner = front[~shared]
        self._turn[inner] = self._eliminated + np.arange(len(inner))
        self._eliminated += len(inner)
        return _Part(bricks, halves, inner, front[shared])

    def _sum_of_bricks(self, bricks: Index, turns: Index) -> NDArray:
        """The stiffness of a few bricks, with a row for each of the rising `turns`."""
        # The held unknowns all go to one spare row and column, which are then cut off.
        unknowns, size = self._unknowns[bricks], len(turns) + 1
        rows = np.where(unknowns < 0, len(turns), turns.searchsorted(self._turn[unknowns]))
        entries = size * rows[:, :, None] + rows[:, None, :]
        summed = np.bincount(entries.ravel(), self._bricks[bricks].ravel(), size**2)
        return summed.reshape(size, size)[:-1, :-1]

    def _assemble(self, part: _Part, turns: Index) -> tuple[Array, Array]:
        """The lower triangle of a part's stiffness, with a row for each of the rising `turns`.

        It comes in two pieces, so that BLAS can work on each where it lies: the columns of the
        inner unknowns, and the square of the outer ones.
        """
        n, size = len(part.inner), len(turns)
        if not part.halves:
            whole = self._sum_of_bricks(part.bricks, turns)
            return whole[:, :n].astype(float), whole[n:, n:].astype(float)

        condensed = [self._condense(half) for half in part.halves]
        of_inner, of_outer = np.zeros((size, n)), np.zeros((size - n, size - n))
        for (outer, stiffness), first in zip(condensed, (True, False), strict=True):
            rows = turns.searchsorted(self._turn[outer])
            split = rows.searchsorted(n)
            _add_lower_triangle(of_inner, rows, stiffness[:, :split], first)
            _add_lower_triangle(of_outer, rows[split:] - n, stiffness[split:, split:], first)
        return of_inner, of_outer

    def _condense(self, part: _Part) -> tuple[Index, Array]:
        """A part's outer unknowns in turn, and the lower triangle of its stiffness against them."""
        inner, n = part.inner, len(part.inner)
        outer = part.outer[self._turn[part.outer].argsort()]
        of_inner, of_outer = self._assemble(part, self._turn[np.concatenate([inner, outer])])
        if not n:
            return outer, of_outer
        # BLAS stores by columns, so our lower triangle is the upper one of the transpose.
        factor = cholesky(of_inner[:n].T, overwrite_a=True, check_finite=False)
        coupling = blas.dtrsm(1, factor, of_inner[n:].T, trans_a=True, overwrite_b=True)
        self._steps.append((inner, outer, factor, coupling))
        if not len(outer):
            return outer, of_outer
        return outer, blas.dsyrk(-1, coupling, 1, of_outer.T, trans=True, overwrite_c=True).T

    def solve(self, load: Array) -> Array:
        """The displacement of each unknown."""
        result = load.copy()
        for inner, outer, factor, coupling in self._steps:
            result[inner] = blas.dtrsv(factor, result[inner], trans=True)
            result[outer] -= np.einsum("i,ij", result[inner], coupling)
        for inner, outer, factor, coupling in reversed(self._steps):
            rest = result[inner] - np.einsum("ij,j", coupling, result[outer])
            result[inner] = blas.dtrsv(factor, rest)
        return result
