"""Reads the cracks of quads, triangles and layered shells."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from .._bridge.errors import InputError
from . import solids
from .element import NO_CRACKS, Address, Bending, Crack, Element, Part, Sizes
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


def read(element: Element, local: Sequence[float] | None) -> Part:
    corners = element.nodes[: 3 if len(element.nodes) in (3, 6) else 4]
    if not (axes := element.axes()):
        return Part(corners, [])
    if element.layout == "shell":
        x, y = _turned(axes, local) if element.kind.startswith("ASD") else axes
        return Part(corners, _of_shell(element, corners, x, y))
    if points := solids.points(element):
        return Part(corners, _in_plane_strain(element, corners, points, *axes))
    points = element.points("crackAngle") if element.dimensions == 2 else []
    cracks = []
    for number, place in enumerate(_places(element, corners, len(points))):
        if (width := element.plane_width(points[number])) != NO_CRACKS:
            cracks.append(at_point(element, points[number], width, number + 1, place, axes))
    return Part(corners, cracks)


def at_point(
    element: Element,
    address: Address,
    width: float,
    point: int,
    place: Vector,
    axes: Sequence[Vector],
) -> Crack:
    """Returns the crack of a plane-stress point with this width. `axes` are the material's."""
    sizes = element.plane_sizes(address, width)
    along = direction(sizes.angle, *axes)
    strain = partial(element.strain, address, axes)
    return Crack(
        point,
        place,
        sizes,
        along=along,
        opening=partial(_opening, sizes.opening, cross(along, cross(*axes)), strain),
        strain=strain,
        ask_code=partial(element.number, address, "modelCodeWidth"),
    )


def _opening(own: float, normal: Vector, strain: Callable[[Vector], float], way: Vector) -> float:
    """A point tells only its wider crack. The other is as much less open as its strain is less."""
    across = dot(normal, way) ** 2
    if across >= 0.5 or own == 0:
        return own * across
    return max(own * across, min(own, own - strain(normal) + strain(way)))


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


def _of_shell(element: Element, corners: list[Vector], x: Vector, y: Vector) -> list[Crack]:
    points = element.answering(("material",), "force")
    if not points:
        return []
    layers = range(1, len(element.answering((*points[0], "fiber"), "stress")) + 1)
    heights = dict(enumerate(element.fact("heights"), 1))
    cracks = []
    for number, place in enumerate(_places(element, corners, len(points))):
        before: Address = (*points[number], "fiber")
        widths = {one: element.plane_width((*before, one)) for one in layers}
        ours = [one for one in layers if widths[one] != NO_CRACKS]
        opened = [one for one in ours if widths[one] > 0]
        for one in sorted(ours, key=lambda one: (widths[one], one), reverse=True):
            offset = blend([heights.get(one, 0.0)], [cross(x, y)])
            moved = blend([1, 1], [place, offset])
            if widths[one] > 0 or one == (element.layer or ours[-1]):
                crack = at_point(element, (*before, one), widths[one], number + 1, moved, (x, y))
            else:
                strain = partial(element.strain, (*before, one), (x, y))
                crack = Crack(number + 1, moved, Sizes(0.0, None, None), strain=strain)
            if one in (*opened[:1], *opened[-1:], element.layer) and len(heights) > 1:
                bending = _bending(element, before, one, heights, (x, y), crack.along)
                crack = crack._replace(bending=bending)
            elif opened:
                crack = crack._replace(ask_code=None)
            cracks.append(crack._replace(fiber=one, section_z=heights.get(one), offset=offset))
    return cracks


def _bending(
    element: Element,
    before: Address,
    layer: int,
    heights: dict[int, float],
    axes: Sequence[Vector],
    along: Vector,
) -> Bending | None:
    """Returns a layer's distances across the thickness, if one face is compressed across its crack."""
    normal, last = cross(along, cross(*axes)), len(heights)
    low, high = (element.strain((*before, one), axes, normal) for one in (1, last))
    if not max(low, high) > 0 > min(low, high):
        return None
    neutral = heights[1] + low / (low - high) * (heights[last] - heights[1])
    outer, inner, side = (1, 2, -1) if low > 0 else (last, last - 1, 1)
    face = 1.5 * heights[outer] - 0.5 * heights[inner]
    to_face, to_axis = side * (face - heights[layer]), side * (heights[layer] - neutral)
    return Bending(to_face, to_axis) if to_axis > 0 else None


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
