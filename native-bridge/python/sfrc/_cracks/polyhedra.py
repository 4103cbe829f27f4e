"""The geometry of bricks and tetrahedra, each given by its corners in the host's order."""

import math
from collections import defaultdict
from collections.abc import Iterable

from .vectors import Vector, blend, cross, dot, mean, normal_of, step, unit

Polygon = list[Vector]

_FACES: dict[int, list[tuple[int, ...]]] = {
    4: [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)],
    8: [(3, 2, 1, 0), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)],
}
_EDGES = {
    count: sorted({tuple(sorted((face[i - 1], at))) for face in faces for i, at in enumerate(face)})
    for count, faces in _FACES.items()
}

_CREASE = math.cos(math.radians(35))  # Faces that turn by less belong to one curved surface.
_TOUCHING = 1e-6  # Of a solid's depth across a plane: a corner that is any nearer lies in it.


def sides(corners: list[Vector]) -> list[Polygon]:
    return [[corners[i] for i in face] for face in _FACES[len(corners)]]


def cut(corners: list[Vector], origin: Vector, normal: Vector) -> Polygon:
    """Returns the polygon in which a plane meets a solid. It is empty if that has no area."""
    heights = [dot(step(origin, corner), normal) for corner in corners]
    touching = _TOUCHING * (max(heights) - min(heights))
    heights = [height if abs(height) > touching else 0.0 for height in heights]
    found = [corner for corner, height in zip(corners, heights, strict=True) if not height]
    for edge in _EDGES[len(corners)]:
        (low, start), (high, end) = sorted((heights[i], corners[i]) for i in edge)
        if low < 0 < high:
            found.append(blend([1, low / (low - high)], [start, step(start, end)]))
    found = list(dict.fromkeys(found))  # A brick may repeat a node, to make a wedge.
    if len(found) < 3:
        return []
    center = mean(found)
    x = unit(step(center, found[0]))
    y = cross(normal, x)
    return sorted(found, key=lambda at: math.atan2(*(dot(step(center, at), way) for way in (y, x))))


def skin(solids: Iterable[list[Vector]]) -> list[Polygon]:
    """Returns the faces that no two solids share."""
    faces = defaultdict(list)
    for corners in solids:
        for face in _FACES[len(corners)]:
            polygon = list(dict.fromkeys(corners[i] for i in face))
            faces[frozenset(polygon)].append(polygon)
    return [first for first, *others in faces.values() if not others and len(first) > 2]


def creases(faces: list[Polygon]) -> list[list[Vector]]:
    """Returns the edges at which a skin turns a corner."""
    normals = defaultdict(list)
    for face in faces:
        normal = normal_of(face)
        for i, corner in enumerate(face):
            normals[tuple(sorted((face[i - 1], corner)))].append(normal)
    return [
        list(edge)
        for edge, (first, *others) in normals.items()
        if any(abs(dot(first, other)) < _CREASE for other in others)
    ]
