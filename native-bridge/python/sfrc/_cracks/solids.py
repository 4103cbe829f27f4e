"""Reads the cracks of bricks and tetrahedra, and of the solid's points in plane strain."""

import itertools
import math
from collections.abc import Sequence
from functools import partial

from .element import Address, Crack, Element, Part, Sizes
from .vectors import Vector, X, Y, Z, blend, dot, mean

_CORNERS = [(s, t, u) for u in (-1, 1) for s, t in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]
_EDGES = [(s, t, u) for u in (-1, 1) for s, t in [(0, -1), (1, 0), (0, 1), (-1, 0)]]
_EDGES += [(s, t, 0) for s, t, _ in _CORNERS[:4]]
_FACES = [(1, 0, 0), (0, 1, 0), (0, 0, 1), (-1, 0, 0), (0, -1, 0), (0, 0, -1)]

# Where the host puts a brick's integration points, by their count: the size of their natural
# coordinates, and the signs in the host's order. Any other count is put at the centre.
_POINTS: dict[int, tuple[float, Sequence[Sequence[int]]]] = {
    8: (1 / math.sqrt(3), list(itertools.product((-1, 1), repeat=3))),
    27: (math.sqrt(0.6), [*_CORNERS, *_EDGES, *_FACES, (0, 0, 0)]),
}


def read(element: Element) -> Part:
    corners = element.nodes[: 4 if len(element.nodes) in (4, 10) else 8]
    addresses = points(element)
    size, signs = _POINTS.get(len(addresses) if len(corners) == 8 else 1, (0.0, []))
    places = [_place(element.nodes, [size * sign for sign in one]) for one in signs]
    cracks = at_points(element, addresses, places or [mean(corners)] * len(addresses))
    return Part(corners, cracks, is_solid=True)


def points(element: Element) -> list[Address]:
    """Returns the addresses of an element's points, if they hold a solid that reports cracks."""
    return element.points("crackNormals") if element.may_crack else []


def at_points(
    element: Element,
    addresses: list[Address],
    places: list[Vector],
    axes: Sequence[Vector] = (X, Y, Z),
) -> list[Crack]:
    """Returns each point's widest crack, and its others that are open. `axes` are the material's."""
    cracks = []
    for number, (address, place) in enumerate(zip(addresses, places, strict=True), 1):
        widths, normals = (
            element.ask(*address, "crackWidths"),
            element.ask(*address, "crackNormals"),
        )
        element.reached += bool(widths)
        spacings = element.ask(*address, "crackSpacings") if any(widths[1:]) else []
        own: list[Crack] = []
        opening, strain = partial(_opening, own), partial(element.strain, address, axes)
        for index, width in enumerate(widths[: len(normals) // 3]):
            ask_code = None
            if index == 0:
                sizes = element.plane_sizes(address, width)._replace(angle=None)
                ask_code = partial(element.number, address, "modelCodeWidth")
            elif width > 0:
                sizes = Sizes(width, None, spacings[index] if spacings else None)
            else:
                break
            normal = blend(normals[3 * index : 3 * index + 3], axes)
            crack = Crack(number, place, sizes, normal=normal, rank=index + 1)
            own.append(crack._replace(opening=opening, strain=strain, ask_code=ask_code))
        cracks += own
    return cracks


def _opening(cracks: list[Crack], way: Vector) -> float:
    return sum(one.sizes.opening * dot(one.normal, way) ** 2 for one in cracks if one.normal)


def _place(nodes: list[Vector], natural: list[float]) -> Vector:
    """Maps natural coordinates into a brick of 8 nodes, or of 20, whose edges may be curved."""
    weights = []
    for node in [*_CORNERS, *_EDGES][: len(nodes)]:
        pairs = list(zip(node, natural, strict=True))
        weight = math.prod((1 + sign * at) / 2 if sign else 1 - at**2 for sign, at in pairs)
        is_quadratic_corner = len(nodes) == 20 and all(node)
        weights.append(weight * (sum(a * b for a, b in pairs) - 2 if is_quadratic_corner else 1))
    return blend(weights, nodes)
