"""Reads the cracks of quads, triangles and layered shells."""

import math
from collections.abc import Sequence

from .._bridge.errors import InputError
from . import solids
from .element import NO_CRACKS, Address, Crack, Element, Part
from .vectors import (
    ZERO,
    Vector,
    X,
    Y,
    Z,
    blend,
    cross,
    dot,
    extent,
    normal_of,
    step,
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

# A crack whose normal is within this angle of a face's own lies in the face, and has no trace.
_LYING = math.sin(math.radians(20))


def is_face(element: Element) -> bool:
    """Other elements of many nodes, such as joints and masonry panels, may crash if asked."""
    if "Shell" in element.kind:
        return len(element.nodes) > 2
    if element.kind == "FourNodeQuad3d":
        return bool(solids.points(element))
    is_named = any(part in element.kind for part in ("Quad", "quad", "Tri31", "SixNodeTri"))
    return is_named and element.dimensions == 2 and "Overlay" not in element.kind


def read(element: Element, layer: int | None, local: Sequence[float] | None) -> Part:
    corners = element.nodes[: 3 if len(element.nodes) in (3, 6) else 4]
    if not element.may_crack:
        return Part(corners, [])
    if "Shell" in element.kind:
        return Part(corners, _of_shell(element, corners, layer, local))
    if points := solids.points(element):
        return Part(corners, _in_plane_strain(element, corners, points))
    points = element.points("crackAngle")
    cracks = []
    for number, place in enumerate(_places(element.kind, corners, len(points))):
        if (width := element.plane_width(points[number])) != NO_CRACKS:
            sizes = element.plane_sizes(points[number], width)
            cracks.append(Crack(number + 1, place, sizes, along=direction(sizes.angle, X, Y)))
    return Part(corners, cracks)


def direction(angle: float | None, x: Vector, y: Vector) -> Vector:
    """Returns the way that a crack runs. Its normal is at this angle from x; by default it is y."""
    radians = math.radians(90 if angle is None else angle)
    return blend([-math.sin(radians), math.cos(radians)], [x, y])


def traced(crack: Crack, across: Vector) -> Crack:
    """Gives a solid's crack the way that it runs in a face with this normal, if it crosses it."""
    along = cross(across, crack.normal or ZERO)
    return crack._replace(along=unit(along) if math.hypot(*along) > _LYING else ZERO)


def _in_plane_strain(element: Element, corners: list[Vector], points: list[Address]) -> list[Crack]:
    # A quad3d lies in the plane of any two global axes, and those are its material's x and y.
    sides = extent(corners)
    z = (X, Y, Z)[sides.index(min(sides))]
    x, y = (axis for axis in (X, Y, Z) if axis != z)
    places = _places(element.kind, corners, len(points))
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
    element: Element, corners: list[Vector], layer: int | None, local: Sequence[float] | None
) -> list[Crack]:
    points = element.answering(("material",), "force")
    if not points:
        return []
    layers = range(1, len(element.answering((*points[0], "fiber"), "stress")) + 1)
    heights = _layer_heights(element)
    x, y = _shell_axes(element, corners, local)
    cracks = []
    for number, place in enumerate(_places(element.kind, corners, len(points))):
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


def _places(kind: str, corners: list[Vector], count: int) -> list[Vector]:
    weights: Sequence[Sequence[float]] | None
    if len(corners) == 3:
        weights = {3: _ON_SIDES if "ASD" in kind else _NEAR_CORNERS, 4: _OF_DKGT}.get(count)
    else:
        nine = _ROUND_THE_EDGE if "Shell" in kind else _THREE_BY_THREE
        nine = _BY_COLUMNS if kind == "NineNodeMixedQuad" else nine
        natural = {4: _TWO_BY_TWO, 9: nine}.get(count, [])
        weights = [[(1 + a * s) * (1 + b * t) / 4 for a, b in _CORNERS] for s, t in natural]
    center = [1 / len(corners)] * len(corners)
    return [blend(one, corners) for one in weights or [center] * count]


def _layer_heights(element: Element) -> dict[int, float]:
    """Returns how far the middle of each layer of a LayeredShell is above the shell's own."""
    after_nodes = element.entry.words[2 + len(element.nodes) :]
    words = element.host.inventory.sections.get(after_nodes[0], ()) if after_nodes else ()
    if not words or words[0] != "LayeredShell":
        return {}
    count = int(words[2])
    given = [float(word) for word in words[4::2][:count]]
    layers = given if len(given) == count else [given[0] / count] * count
    return {i + 1: sum(layers[:i]) + (one - sum(layers)) / 2 for i, one in enumerate(layers)}


def _shell_axes(
    element: Element, corners: list[Vector], local: Sequence[float] | None
) -> tuple[Vector, Vector]:
    """Returns the x and y that a shell gives its material."""
    first_side = step(corners[0], corners[1])
    normal = normal_of(corners)
    x = first_side if len(corners) == 3 else blend([-1, 1, 1, -1], corners)
    if element.kind.startswith("ASD"):
        if given := element.entry.after("-local") if local is None else list(local):
            x = vector(given)
        elif element.host.extension.version().startswith("3.7"):
            x = cross(normal, first_side)  # That release turns the default axes by a right angle.
    y = unit(cross(normal, x))
    if not any(y):
        raise InputError(f"local={local} is normal to a shell. Give the vector of its '-local'.")
    return cross(y, normal), y
