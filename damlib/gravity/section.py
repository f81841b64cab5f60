"""The cross-section of a gravity dam, and the part of it that stands on a level joint."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from damlib._result import Result
from damlib._validate import Array, number, within
from damlib.gravity._polygon import area_and_centroid, self_contact, true_corners

MAX_POINTS = 20_000
_MAX_COORDINATE = 1e12


@dataclass(frozen=True, eq=False, init=False)
class Section(Result):
    """A simple polygon of (x downstream, elevation) points that stands on its lowest edge.

    The outline may run either way round, repeat a point in succession or at its close, and have
    steps and overhangs. It may not cross or touch itself, nor have more than 20,000 points.
    `points` holds it anticlockwise, from the upstream end of the crest. `base` and `crest` are
    its lowest and highest elevations, and `area` is what it encloses.
    """

    points: Array
    area: float
    base: float
    crest: float

    def __init__(self, outline: ArrayLike) -> None:
        points = within("outline", outline, -_MAX_COORDINATE, _MAX_COORDINATE)
        if points.size and (points.ndim != 2 or points.shape[1] != 2):
            raise ValueError(f"outline must be (x, elevation) pairs; got shape {points.shape}")
        points = points.reshape(-1, 2)
        if len(points) > MAX_POINTS:
            raise ValueError(f"outline must have at most {MAX_POINTS} points; got {len(points)}")
        self._trace(points)

    def _trace(self, points: Array) -> None:
        points = points[(points != np.roll(points, 1, axis=0)).any(axis=1)]
        if len(points) < 3:
            raise ValueError("outline is empty: it needs at least 3 different points")
        spokes = (points - points[0]) / (np.ptp(points, axis=0).max())
        far = spokes[np.abs(spokes).sum(axis=1).argmax()]
        if np.abs(spokes @ (far[1], -far[0])).max() < 1e-12:
            raise ValueError("outline is empty: its points lie on one line")
        if (contact := self_contact(points)) is not None:
            x, y = points[contact]
            raise ValueError(f"outline crosses or touches itself on an edge from ({x:g}, {y:g})")
        area, _ = area_and_centroid(points)
        points = points if area > 0 else points[::-1]
        points = np.roll(points, -np.lexsort((points[:, 0], -points[:, 1]))[0], axis=0)
        points.flags.writeable = False
        values = (points, abs(area), float(points[:, 1].min()), float(points[0, 1]))
        for name, value in zip(("points", "area", "base", "crest"), values, strict=True):
            object.__setattr__(self, name, value)

    def faces(self, elevation: float) -> tuple[Array, Array]:
        """The upstream and the downstream face above a joint, each from the joint to the crest.

        The joint is the level cut that parts the crest from the base, so a bucket lip beside it is
        left out. At a step or a soffit it is the width that is in contact.
        """
        level = number("elevation", elevation, self.base, self.crest, "[)")
        ring = np.concatenate([self.points, self.points[:1]])
        x, y = ring.T
        above = y > level
        edges = np.flatnonzero(above[:-1] != above[1:])
        low, high = edges + above[edges], edges + ~above[edges]
        batter = (x[high] - x[low]) / (y[high] - y[low])
        crossing = x[low] + (level - y[low]) * batter
        chords = np.lexsort((batter, crossing)).reshape(-1, 2)
        foot = y.argmin()
        chords = chords[(edges[chords[:, 0]] < foot) & (edges[chords[:, 1]] >= foot)]
        left, right = chords[np.diff(crossing[chords]).argmax()] if len(chords) else (0, 0)

        upstream = self._face(ring, edges[left], crossing[left], level, 1)
        downstream = self._face(
            ring[::-1], len(ring) - 2 - edges[right], crossing[right], level, -1
        )
        if downstream[0, 0] <= upstream[0, 0]:
            raise ValueError(f"outline has no width at elevation {level:g}: it needs a level base")
        if min(upstream[1:, 1].min(), downstream[1:, 1].min()) <= self.base:
            raise ValueError(f"outline stands on more than one foot at elevation {level:g}")
        return upstream, downstream

    def _face(self, path: Array, edge: int, x: float, level: float, inward: int) -> Array:
        """Follow `path` from the crest to where `edge` meets the joint, and in along any soffit."""
        end = edge + 1
        while (
            level > self.base
            and path[end, 1] == path[end + 1, 1] == level
            and inward * (path[end + 1, 0] - path[end, 0]) > 0
        ):
            end += 1
            x = path[end, 0]
        return np.concatenate([[(x, level)], path[:end][::-1]])


def part(*pieces: ArrayLike) -> Section:
    """A section cut from another. A cut adds points, so the limit on their number is waived."""
    section = object.__new__(Section)
    section._trace(np.vstack(pieces))
    return section


def straightened(section: Section) -> Section:
    """The same section, without the points that only divide a straight edge."""
    corners = true_corners(section.points, 1e-9 * np.ptp(section.points, axis=0).max() + 2e-9)
    return section if len(corners) == len(section.points) else part(corners)


def cut_off(section: Section, level: float) -> Section:
    """The part of a section that stands on the joint at `level`."""
    upstream, downstream = section.faces(level)
    return part(downstream, upstream[::-1])
