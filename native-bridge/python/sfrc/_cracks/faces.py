"""Reads the cracks of quads, triangles and layered shells."""

import math
from collections.abc import Sequence

from .._bridge.errors import InputError
from . import solids
from .element import NO_CRACKS, Address, Crack, Element, Part
from .vectors import (
    ZERO,
    Vector,
    blend,
    cross,
    dot,
    unit,
    vector,
)

# Where the host puts its integration points, in its order: in a quad's natural coordinates, and in
# a triangle's area coordinates. Any other count of points is put at the centre.
_CORNERS = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
_SIDES = [(0, -1), (1, 0), (0, 1), (-1, 0)]
_TWO_BY_TWO = [(s / math.sqrt(3), t / math.sqrt(3)) for s, t in _CORNERS]
_THREE_BY_THREE = [
    (s * math.sqrt(0.6), t * math.sqrt(0.6)) for s, t in [*_CORNERS, *_SIDES, (0, 0)]
]
_ROUND_THE_EDGE = [_THREE_BY_THREE[i] for i in (0, 4, 1, 5, 2, 6, 3, 7, 8)]
_BY_COLUMNS = sorted(_THREE_BY_THREE)
_NEAR_CORNERS = [(2 / 3, 1 / 6, 1 / 6), (1 / 6, 2 / 3, 1 / 6), (1 / 6, 1 / 6, 2 / 3)]
_ON_SIDES = [(0.0, 0.5, 0.5), (0.5, 0.0, 0.5), (0.5, 0.5, 0.0)]
_OF_DKGT = [(1 / 3, 1 / 3, 1 / 3), (0.2, 0.6, 0.2), (0.6, 0.2, 0.2), (0.2, 0.2, 0.6)]
_ORDERED_BY_HOST = ("FourNodeQuad", "ShellMITC4")  # xara numbers their points in another way.

# A crack whose normal is within this angle of a face's own lies in the face, and has no trace.
_LYING = math.sin(math.radians(20))


def read(element: Element, layer: int | None, local: Sequence[float] | None) -> Part:
    corners = element.nodes[: 3 if len(element.nodes) in (3, 6) else 4]
    if not (axes := element.axes()):
        return Part(corners, [])
    if element.layout == "shell":
        x, y = _turned(axes, local) if element.kind.startswith("ASD") else axes
        return Part(corners, _of_shell(element, corners, layer, x, y))
    if points := solids.points(element):
        return Part(corners, _in_plane_strain(element, corners, points, *axes))
    points = element.points("crackAngle") if element.dimensions == 2 else []
    cracks = []
    for number, place in enumerate(_places(element, corners, len(points))):
        if (width := element.plane_width(points[number])) != NO_CRACKS:
            sizes = element.plane_sizes(points[number], width)
            cracks.append(Crack(number + 1, place, sizes, along=direction(sizes.angle, *axes)))
    return Part(corners, cracks)


def direction(angle: float | None, x: Vector, y: Vector) -> Vector:
    """Returns the way that a crack runs. Its normal is at this angle from x; by default it is y."""
    radians = math.radians(90 if angle is None else angle)
    return blend([-math.sin(radians), math.cos(radians)], [x, y])


def traced(crack: Crack, across: Vector) -> Crack:
    """Gives a solid's crack the way that it runs in a face with this normal, if it crosses it."""
    along = cross(across, crack.normal or ZERO)
    return crack._replace(along=unit(along) if math.hypot(*along) > _LYING else ZERO)


def _in_plane_strain(
    element: Element, corners: list[Vector], points: list[Address], x: Vector, y: Vector
) -> list[Crack]:
    z = vector(map(abs, cross(x, y)))  # All three are global axes.
    places = _places(element, corners, len(points))
    cracks = []
    for found in solids.at_points(element, points, places, (x, y, z)):
        crack = traced(found, z)
        if crack.normal and any(crack.along):
            cos, sin = dot(crack.normal, x), dot(crack.normal, y)
            angle = math.degrees(math.atan2(2 * sin * cos + 0.0, cos**2 - sin**2)) / 2
            crack = crack._replace(sizes=crack.sizes._replace(angle=angle))
        cracks.append(crack)
    return cracks


def _of_shell(
    element: Element, corners: list[Vector], layer: int | None, x: Vector, y: Vector
) -> list[Crack]:
    points = element.answering(("material",), "force")
    if not points:
        return []
    layers = range(1, len(element.answering((*points[0], "fiber"), "stress")) + 1)
    heights = dict(enumerate(element.fact("heights"), 1))
    cracks = []
    for number, place in enumerate(_places(element, corners, len(points))):
        before: Address = (*points[number], "fiber")
        widths = [(element.plane_width((*before, one)), one) for one in layers]
        width, widest = max((w for w in widths if layer in (None, w[1])), default=(NO_CRACKS, 0))
        if width == NO_CRACKS:
            continue
        sizes = element.plane_sizes((*before, widest), width)
        height = heights.get(widest)
        moved = blend([1, height or 0.0], [place, cross(x, y)])
        along = direction(sizes.angle, x, y)
        cracks.append(Crack(number + 1, moved, sizes, widest, section_z=height, along=along))
    return cracks


def _places(element: Element, corners: list[Vector], count: int) -> list[Vector]:
    kind = element.kind
    weights: Sequence[Sequence[float]] | None
    if len(corners) == 3:
        weights = {3: _ON_SIDES if "ASD" in kind else _NEAR_CORNERS, 4: _OF_DKGT}.get(count)
    else:
        nine = _ROUND_THE_EDGE if "Shell" in kind else _THREE_BY_THREE
        nine = _BY_COLUMNS if kind == "NineNodeMixedQuad" else nine
        natural = {4: _TWO_BY_TWO, 9: nine}.get(count, [])
        if kind in _ORDERED_BY_HOST and len(told := element.fact("naturals")) == 2 * count:
            natural = list(zip(told[::2], told[1::2], strict=True))
        weights = [[(1 + a * s) * (1 + b * t) / 4 for a, b in _CORNERS] for s, t in natural]
    center = [1 / len(corners)] * len(corners)
    return [blend(one, corners) for one in weights or [center] * count]


def _turned(axes: list[Vector], local: Sequence[float] | None) -> list[Vector]:
    """Returns a shell's x and y, as they would be with this vector for its `-local`."""
    if local is None or len(local) == 0:
        return axes
    normal = cross(*axes)
    y = unit(cross(normal, vector(local)))
    if not any(y):
        raise InputError(f"local={local} is normal to a shell. Give the vector of its '-local'.")
    return [cross(y, normal), y]
