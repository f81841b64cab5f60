"""Plane polygons: area, centroid, and whether an outline crosses itself."""

from __future__ import annotations

from bisect import bisect_left

import numpy as np

from damlib._validate import Array

_Point = tuple[int, int]
_Edge = tuple[_Point, _Point]


def area_and_centroid(points: Array) -> tuple[float, Array]:
    """The area, positive if the points run anticlockwise, and the centroid."""
    # Working from the first point keeps the digits of a section drawn in survey coordinates.
    here, following = points[1:-1] - points[0], points[2:] - points[0]
    twice = here[:, 0] * following[:, 1] - following[:, 0] * here[:, 1]
    total = float(twice.sum())
    return total / 2, points[0] + twice @ (here + following) / (3 * total or np.nan)


def _side(edge: _Edge, point: _Point) -> int:
    (u0, v0), (u1, v1) = edge
    return (u1 - u0) * (point[1] - v0) - (v1 - v0) * (point[0] - u0)


def _straddles(edge: _Edge, line: _Edge) -> bool:
    return _side(line, edge[0]) * _side(line, edge[1]) < 0


def _cross(first: _Edge, second: _Edge) -> bool:
    return _straddles(first, second) and _straddles(second, first)


def self_contact(points: Array) -> int | None:
    """The index of a point at or beside which the outline meets itself, or None.

    This is Shamos and Hoey's sweep: two edges that cross are neighbours on the sweep line at some
    time, so only neighbours are compared. Whole numbers make each comparison exact.
    """
    ratios = [value.as_integer_ratio() for value in points[:, ::-1].ravel().tolist()]
    scale = max(denominator for _, denominator in ratios)
    whole = [numerator * (scale // denominator) for numerator, denominator in ratios]
    corners = list(zip(whole[::2], whole[1::2], strict=True))
    active: list[_Edge] = []
    previous = None
    for index in sorted(range(len(corners)), key=corners.__getitem__):
        here = corners[index]
        neighbours = (corners[index - 1], corners[(index + 1) % len(corners)])
        starting = [(here, other) for other in neighbours if other > here]
        first = last = bisect_left(active, True, key=lambda edge: _side(edge, here) <= 0)
        while last < len(active) and _side(active[last], here) == 0:
            last += 1
        turn = _side(starting[0], starting[1][1]) if len(starting) == 2 else 1
        if here == previous or turn == 0 or last - first != 2 - len(starting):
            return index
        active[first:last] = starting if turn > 0 else starting[::-1]
        for at in (first, first + len(starting)):
            if 0 < at < len(active) and _cross(active[at - 1], active[at]):
                return corners.index(active[at][0])
        previous = here
    return None


def chief_corners(points: Array, tolerance: float, most: int) -> Array:
    """Douglas and Peucker's rule: keep adding the point furthest from the outline so far."""
    ring = np.vstack([points, points[:1]]) @ (1, 1j)
    kept = np.array([0, points[:, 1].argmin(), len(points)])
    while len(kept) < most:
        after = np.searchsorted(kept, np.arange(len(points)), side="right")
        start, chord = ring[kept[after - 1]], ring[kept[after]] - ring[kept[after - 1]]
        along = np.clip(((ring[:-1] - start) / chord).real, 0, 1)
        away = np.abs(ring[:-1] - start - along * chord)
        if away.max() < tolerance:
            break
        kept = np.union1d(kept, away.argmax())
    return points[kept[:-1]]


def distance_to_segment(points: Array, start: Array, end: Array) -> Array:
    """How far each point lies from a segment, or from its own segment if there are as many."""
    chord, offset = end - start, points - start
    along = (offset * chord).sum(axis=-1) / (chord * chord).sum(axis=-1)
    return np.linalg.norm(offset - np.clip(along, 0, 1)[:, None] * chord, axis=1)


def true_corners(points: Array, tolerance: float) -> Array:
    """The points of a polygon, without those that only divide a straight edge."""
    before, after = np.roll(points, 1, axis=0), np.roll(points, -1, axis=0)
    is_corner = distance_to_segment(points, before, after) > tolerance
    if is_corner.sum() < 3:
        return points
    # A gentle curve is straight from point to point, but strays from the chord of them all.
    corners = points[is_corner]
    last_corner = np.cumsum(is_corner) - 1
    start, end = corners[last_corner], corners[(last_corner + 1) % len(corners)]
    return points[is_corner | (distance_to_segment(points, start, end) > tolerance)]
