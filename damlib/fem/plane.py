"""Plane elasticity of a concrete strip on a block of rock, with nine-node quadrilaterals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import skfem
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from damlib._result import Result
from damlib._validate import Array, count, number

MAX_DIVISIONS = 48
Nodes = NDArray[np.intp]
Stress = Callable[[Array, Array], Any]
"""A field of (σ_xx, σ_yy, σ_xy) at (x, y), compression positive."""

_ELEMENT = skfem.ElementQuad2()
_GAUSS, _WEIGHTS = skfem.quadrature.get_quadrature(_ELEMENT, 5)
_EDGE = skfem.ElementLineP2()
_EDGE_GAUSS, _EDGE_WEIGHTS = skfem.quadrature.get_quadrature(_EDGE, 4)
# Just inside each node, so that an element collapsed at an apex can still be sampled.
_AT_NODES = 0.5 + (_ELEMENT.doflocs.T - 0.5) * (1 - 1e-7)


@dataclass(frozen=True)
class PlaneField(Result):
    """The concrete's nodes, in rows from the rock outwards, and the solution there.

    The first index of `position` and `displacement` is x or y; that of `stress` is σ_xx, σ_yy or
    σ_xy, compression positive. Where the concrete is bonded to rock the two ends of the first row
    are corners, whose stress depends on the mesh and means nothing.
    """

    position: Array
    displacement: Array
    stress: Array


@lru_cache(maxsize=16)
def _square_on_rock(n: int, slenderness: int, extent: float) -> skfem.MeshQuad2:
    """A graded mesh of the unit square, and of the rock below it unless `extent` is 0."""
    s = (1 - np.cos(np.linspace(0, np.pi, n + 1))) / 2
    w = np.hypot(np.linspace(0, 1, slenderness * n + 1), 0.4) - 0.4
    w /= w[-1] or 1
    if extent:
        out = np.sinh(np.linspace(0, np.arcsinh(extent**0.5), n + 1)[1:]) ** 2
        beside = out * (1 - 0.5 / extent)
        s, w = np.r_[-beside[::-1], s, 1 + beside], np.r_[-out[::-1], w]
    whole = skfem.MeshQuad.init_tensor(s, w)
    mid_s, mid_w = whole.p[:, whole.t].mean(axis=1)
    in_rock_or_square = (mid_w < 0) | (abs(mid_s - 0.5) < 0.5)
    return skfem.MeshQuad2.from_mesh(whole.restrict(np.flatnonzero(in_rock_or_square)))


class Strip:
    """The mesh and stiffness of a strip of unit modulus, graded towards its contact with the rock.

    `place(s, w)` maps the unit square onto the concrete, anticlockwise, with the contact at w = 0.
    There are `divisions` elements across and `slenderness` times as many along. The rock is in
    plane strain and is held `rock_extent` contact widths from the middle of the contact. With a
    `modulus_ratio` of 0 there is no rock, and the contact itself is `held`.
    """

    def __init__(
        self,
        place: Callable[[Array, Array], Any],
        divisions: int,
        slenderness: int,
        poisson: float,
        modulus_ratio: float = 0,
        rock_extent: float = 1,
        plane_stress: bool = False,
    ) -> None:
        n = count("divisions", divisions, 2, MAX_DIVISIONS)
        nu = number("poisson", poisson, 0, 0.45)
        omega = number("modulus_ratio", modulus_ratio, 0, 1e3)
        extent = number("rock_extent", rock_extent, 1, 1e3)

        square = _square_on_rock(n, slenderness, extent if omega else 0)
        S, W = square.doflocs
        start, end = np.array(place(np.array([0.0, 1.0]), np.zeros(2))).T
        dx, dy = end - start
        rock = start[:, None] + np.array([dx * S - dy * W, dy * S + dx * W])
        self.nodes = np.where(W < 0, rock, place(S, np.maximum(W, 0)))
        self.elements = square.dofs.element_dofs.T

        own = np.flatnonzero((W >= 0) & (abs(S - 0.5) < 0.5 + 1e-12))
        self.grid = own[np.lexsort((S[own].round(12), W[own].round(12)))].reshape(-1, 2 * n + 1)
        far = np.isclose(W, W.min()) | (np.isclose(abs(S - 0.5), extent) & (W <= 0))
        self.held = np.flatnonzero(far) if omega else self.grid[0]

        self.concrete = W[self.elements].mean(axis=1) > 0
        in_strain = nu / ((1 + nu) * (1 - 2 * nu))
        self.lame = (nu / (1 - nu**2) if plane_stress else in_strain, 0.5 / (1 + nu))
        in_rock = np.array([in_strain, self.lame[1]]) / (omega or 1)
        self.stiffness = self._assemble(*np.where(self.concrete[:, None], self.lame, in_rock).T)

    def _slopes(self, elements: Nodes, at: Array) -> tuple[Array, Array]:
        """The shape functions' slopes as [axis, element, node, point], and the Jacobians.

        `skfem.Basis` gives the same, but takes longer than all the rest of a slider's move.
        """
        by_s, by_w = local = np.stack([_ELEMENT.lbasis(at, node)[1] for node in range(9)], axis=1)
        (xs, xw), (ys, yw) = self.nodes[:, None, elements, None].swapaxes(-1, -2) @ local[:, None]
        jacobian = xs * yw - xw * ys
        return np.array([yw * by_s - ys * by_w, xs * by_w - xw * by_s]) / jacobian, abs(jacobian)

    def _assemble(self, lam: Array, mu: Array) -> Any:
        slopes, jacobian = self._slopes(self.elements, _GAUSS)
        (xx, xy), (yx, yy) = (slopes * jacobian * _WEIGHTS)[:, None] @ slopes.mT
        lam, mu = lam[:, None, None], mu[:, None, None]
        direct, coupled = lam + 2 * mu, lam * xy + mu * yx
        parts = np.block([[direct * xx + mu * yy, coupled], [coupled.mT, direct * yy + mu * xx]])
        unknowns = np.hstack([self.elements, self.elements + self.nodes.shape[1]])
        rows, columns = np.broadcast_arrays(unknowns[:, :, None], unknowns[:, None])
        return sparse.csr_array((parts.ravel(), (rows.ravel(), columns.ravel())))

    def edge_load(self, edge: Nodes, stress: Stress) -> Array:
        """Nodal forces of a stress acting on a line of nodes that has the body on its left.

        Assembling a `skfem.LinearForm` gives the same, but is slower, and a slider waits for this.
        """
        # [segment, node], in scikit-fem's order: both ends, and then the middle.
        segments = np.c_[edge[:-2:2], edge[2::2], edge[1::2]]
        shapes, slopes = zip(*(_EDGE.lbasis(_EDGE_GAUSS, node) for node in range(3)), strict=True)
        x, y = self.nodes[:, segments] @ shapes
        dx, dy = self.nodes[:, segments] @ np.vstack(slopes)
        xx, yy, xy = stress(x, y)
        load = np.zeros_like(self.nodes)
        for axis, push in enumerate([xy * dx - xx * dy, yy * dx - xy * dy]):
            np.add.at(load[axis], segments, (push * _EDGE_WEIGHTS) @ np.transpose(shapes))
        return load

    def weight(self, unit_weight: float) -> Array:
        """Nodal forces of the concrete's own weight, which acts along -y."""
        elements = self.elements[self.concrete]
        shapes = np.array([_ELEMENT.lbasis(_GAUSS, node)[0] for node in range(9)])
        shares = (self._slopes(elements, _GAUSS)[1] * shapes) @ _WEIGHTS
        volume = np.bincount(elements.ravel(), shares.ravel(), self.nodes.shape[1])
        return np.outer([0, -unit_weight], volume)

    def solve(self, load: Array, held_x: Nodes, held_y: Nodes) -> tuple[Array, Array]:
        """Displacements and reactions of all nodes, with the listed ones held in x and in y."""
        free = np.ones(load.shape, dtype=bool)
        free[0, held_x] = free[1, held_y] = False
        matrix = self.stiffness[free.ravel()][:, free.ravel()].tocsc()
        moved = np.zeros_like(load)
        moved[free] = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0).solve(load[free])
        return moved, (self.stiffness @ moved.ravel()).reshape(2, -1) - load

    def field(self, moved: Array) -> PlaneField:
        """The solution in the concrete; a node's stress is the mean over its elements."""
        nodes = self.elements[self.concrete]
        slopes = self._slopes(nodes, _AT_NODES)[0]
        (ux, uy), (vx, vy) = np.einsum("cen,aenp->caep", moved[:, nodes], slopes)
        lam, mu = self.lame
        parts = (lam * (ux + vy) + 2 * mu * ux, lam * (ux + vy) + 2 * mu * vy, mu * (uy + vx))
        total = np.array([np.bincount(nodes.ravel(), part.ravel())[self.grid] for part in parts])
        stress = -total / np.bincount(nodes.ravel())[self.grid]
        return PlaneField(self.nodes[:, self.grid], moved[:, self.grid], stress)
