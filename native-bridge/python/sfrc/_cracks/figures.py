"""Turns the parts that were read into outlines and lines in space, ready to draw."""

import functools
import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from . import polyhedra
from .element import Crack, Part, Section
from .vectors import Vector, X, Y, Z, blend, cross, extent, mean, normal_of, step, unit

Line = list[Vector]
Place = tuple[float, float]

_NOMINAL_DEPTH = 0.025  # Of the model's size: for a member that has no section to give one.
_CLOSEST = 0.0125  # Of the model's size: lines that are any closer would merge.
_GRAIN = 1e-9  # Of a section's size: fibres that are any closer are in one place.
_TIP = 0.01  # Of a section's widest crack: where the crack is drawn to end.
_MINOR = 0.1  # Of a point's widest crack: others that are any narrower would only blur it.
_RING = 0.55  # Of a face's size: the ring that stands for a crack that lies in it.
_RING_SIDES = 16


@dataclass
class Shapes:
    """What a picture holds. Each crack and each zone comes with its width."""

    faces: list[Line] = field(default_factory=list)
    sides: list[Line] = field(default_factory=list)  # Of the members that report cracks.
    axes: list[Line] = field(default_factory=list)  # Of the other members.
    cracks: list[tuple[Line, float]] = field(default_factory=list)
    zones: list[tuple[Line, float]] = field(default_factory=list)  # What a crack stands for.
    skin: list[Line] = field(default_factory=list)  # The outer faces of the solids.
    creases: list[Line] = field(default_factory=list)  # Where the skin turns a corner.
    patches: list[tuple[Line, float]] = field(default_factory=list)  # The cracks in the solids.


def of(parts: Sequence[Part], min_width: float, view: Vector | None) -> Shapes:
    """Leaves out cracks no wider than `min_width`. A flat picture is seen along `view`."""
    size = size_of(parts)
    shapes = Shapes(skin=polyhedra.skin(part.corners for part in parts if part.is_solid))
    shapes.creases = polyhedra.creases(shapes.skin)
    for part in parts:
        if part.is_solid:
            shapes.patches += _widest(part, min_width, size)
        elif len(part.corners) > 2:
            shapes.faces.append(part.corners)
            for line, width in _widest(part, min_width, size):
                shapes.cracks.append((closed(line), width))
                shapes.zones += [(part.corners, width)] * part.is_panel
        elif part.cracks:
            _add_member(shapes, part, min_width, view, size)
        else:
            shapes.axes.append(part.corners)
    return shapes


def size_of(parts: Iterable[Part]) -> float:
    return max(extent(corner for part in parts for corner in part.corners)) or 1.0


def figure(part: Part, crack: Crack, size: float, view: Vector | None = None) -> Line:
    """Returns the two ends of an open crack, or its outline, in a model of this size.

    In a face or a solid it passes through the centre, and in a member through its own point.
    """
    if part.is_solid:
        return polyhedra.cut(part.corners, mean(part.corners), crack.normal or Z)
    if len(part.corners) > 2:
        return _chord(part.corners, crack.along) if any(crack.along) else _ring(part.corners)
    section = _section(part, crack, view, size)
    return [section.place(*place) for place in _opened(section)]


def closed(outline: Line) -> Line:
    return outline + outline[:1] if len(outline) > 2 else outline


def _widest(part: Part, min_width: float, size: float) -> list[tuple[Line, float]]:
    """Returns the cracks of the point that has the widest."""
    widest = max(reversed(part.cracks), key=lambda one: one.sizes.width, default=None)
    return [
        (figure(part, crack, size), crack.sizes.width)
        for crack in part.cracks
        if widest and (crack.point, crack.place) == (widest.point, widest.place)
        if crack.sizes.width > max(min_width, _MINOR * widest.sizes.width)
    ]


def _ring(corners: Line) -> Line:
    """Returns a circle round a face's centre, well inside it."""
    center, normal = mean(corners), normal_of(corners)
    sides = [(start, unit(step(start, end))) for start, end in _edges(corners) if start != end]
    radius = _RING * min(math.hypot(*cross(step(center, start), way)) for start, way in sides)
    x = sides[0][1]
    angles = (math.tau * i / _RING_SIDES for i in range(_RING_SIDES))
    axes = [center, x, cross(normal, x)]
    return [blend([1, radius * math.cos(one), radius * math.sin(one)], axes) for one in angles]


def _chord(corners: Line, along: Vector) -> Line:
    """Returns the ends of a line through a face's centre, about as long as the face."""
    center = mean(corners)
    reach = math.inf
    for start, end in _edges(corners):
        # The line meets a side after (its distance from the centre) / (the rate of approach).
        side = step(start, end)
        if rate := math.hypot(*cross(along, side)):
            reach = min(reach, math.hypot(*cross(step(center, start), side)) / rate)
    return [blend([1, way * reach], [center, along]) for way in (-1, 1)]


def _add_member(
    shapes: Shapes, member: Part, min_width: float, view: Vector | None, size: float
) -> None:
    axis = step(*member.corners)
    sections = [crack.section for crack in member.cracks if crack.section]
    outlines = {_hull(tuple(section.fibers)) for section in sections}
    is_prism = len(outlines) == 1 and len(sections) == len(member.cracks)
    for crack in member.cracks:
        section = _section(member, crack, view, size)
        outline = [section.place(*place) for place in _hull(tuple(section.fibers))]
        start, at, end = crack.span
        if not is_prism:
            shapes.sides += _sweep(outline, axis, start - at, end - at)
        elif crack is member.cracks[0]:
            shapes.sides += _sweep(outline, axis, -at, 1 - at)
        width = crack.sizes.width
        if width > min_width:
            opened = figure(member, crack, size, view)
            line = closed(opened)
            # In space, more lines than one would hide each other.
            for shift in _shifts(crack, math.hypot(*axis), _CLOSEST * size) if view else [0.0]:
                shapes.cracks.append(([blend([1, shift], [one, axis]) for one in line], width))
            shapes.zones += [(side, width) for side in _sweep(opened, axis, start - at, end - at)]


def _shifts(crack: Crack, length: float, closest: float) -> list[float]:
    """Returns where the cracks that a point stands for lie from it, as fractions of the member."""
    start, at, end = crack.span
    count = round((end - start) * length / max(crack.sizes.spacing or math.inf, closest))
    if count < 2:
        return [0.0]
    return [start - at + (end - start) * (i + 0.5) / count for i in range(count)]


def _section(member: Part, crack: Crack, view: Vector | None, size: float) -> Section:
    if crack.section and len(_hull(tuple(crack.section.fibers))) > 1:
        return crack.section
    return _nominal(member, crack, view or Z, _NOMINAL_DEPTH * size)


def _nominal(member: Part, crack: Crack, view: Vector, depth: float) -> Section:
    """Returns a section that is cracked right through, for a truss or a spring."""
    axis = unit(step(*member.corners))
    across = next((way for seen in (view, X, Z) if any(way := unit(cross(seen, axis)))), None)
    at = crack.span[1]
    center = blend([1 - at, at], member.corners)
    fibers = [(-depth / 2, 0.0), (depth / 2, 0.0)]
    return Section(center, across or (Z if view == Y else Y), view, fibers, [1.0, 1.0])


def _opened(section: Section) -> Sequence[Place]:
    """Returns the outline of the fibres that the crack has reached."""
    tip = _TIP * max(section.widths)
    pairs = zip(section.fibers, section.widths, strict=True)
    outline = _hull(tuple(place for place, width in pairs if width > tip))
    if len(outline) > 1:
        return outline
    # One fibre alone has no extent, so its crack is drawn half way to the next.
    (y, z), distance = outline[0], functools.partial(math.dist, outline[0])
    apart = _GRAIN * max(map(distance, section.fibers))
    next_y, next_z = min((one for one in section.fibers if distance(one) > apart), key=distance)
    return [(y, z), ((y + next_y) / 2, (z + next_z) / 2)]


def _sweep(outline: Line, axis: Vector, start: float, end: float) -> list[Line]:
    """Returns the sides of a prism, between two multiples of its axis."""
    return [
        [blend([1, far], [p, axis]) for p, far in ((a, start), (b, start), (b, end), (a, end))]
        for a, b in _edges(outline)
    ]


def _edges(outline: Line) -> Iterable[tuple[Vector, Vector]]:
    return itertools.pairwise(closed(outline))


@functools.lru_cache(maxsize=64)
def _hull(places: tuple[Place, ...]) -> tuple[Place, ...]:
    """Returns the corners of the convex hull, by Andrew's monotone chain."""
    # Rounding errors would make corners in a straight side.
    grain = _GRAIN * max(abs(value) for place in places for value in place) or 1.0
    by_grains = {(round(y / grain), round(z / grain)): (y, z) for y, z in places}
    ordered = sorted(by_grains)
    if len(ordered) < 3:
        return tuple(by_grains[one] for one in ordered)
    corners: list[tuple[int, int]] = []
    for half in (ordered, ordered[::-1]):
        chain: list[tuple[int, int]] = []
        for place in half:
            while len(chain) > 1 and not _turns_left(chain[-2], chain[-1], place):
                chain.pop()
            chain.append(place)
        corners += chain[:-1]
    return tuple(by_grains[one] for one in corners)


def _turns_left(a: Place, b: Place, c: Place) -> bool:
    return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
