"""Follows a line from a point through the elements round it, and finds the openings along it."""

import functools
import math
from collections.abc import Callable, Iterator

from . import polyhedra
from .element import Crack, Element, Part
from .vectors import Vector, blend, cross, dot, mean, normal_of, step, unit

Stretch = tuple[float, float]  # A length of the line, and the strain that cracks account for there.

_SHARPEST = math.cos(math.radians(40))  # Where the next element turns by more, the member ends.
_MOST_CELLS = 2000  # Ends a line that runs round a ring.
_SAME = 1e-9  # Of a cell's size.


class Cell:
    """A part of an element, with the cracks of each of its points."""

    def __init__(self, mesh: "Mesh", element: Element, part: Part) -> None:
        self.mesh, self.element, self.part = mesh, element, part
        self.is_member = len(part.corners) == 2
        self.points: dict[int, list[Crack]] = {}
        for crack in part.cracks:
            self.points.setdefault(crack.point, []).append(crack)
        self._beyond: dict[int, tuple[Cell, int] | None] = {}

    @functools.cached_property
    def size(self) -> float:
        return max(math.dist(self.part.corners[0], other) for other in self.part.corners)

    @property
    def is_strained(self) -> bool:
        """Whether its points are strained over its size, as those of a spring are not."""
        return self.size > 0 and self.element.layout != "springs"

    @functools.cached_property
    def axis(self) -> Vector:
        """The direction of a member, or that across a face."""
        corners = self.part.corners
        return unit(step(*corners)) if self.is_member else normal_of(corners)

    @functools.cached_property
    def sides(self) -> list[tuple[Vector, Vector]]:
        """The middle and the outward normal of each end, edge or face."""
        corners = self.part.corners
        if self.is_member:
            found = [(end, self.axis) for end in corners]
        elif self.part.is_solid:
            found = [(mean(side), normal_of(side)) for side in polyhedra.sides(corners)]
        else:
            edges = zip(corners, corners[1:] + corners[:1], strict=True)
            found = [(mean(edge), unit(cross(step(*edge), self.axis))) for edge in edges]
        center = mean(corners)
        return [(at, _facing(normal, step(center, at))) for at, normal in found]

    def beyond(self, side: int) -> tuple["Cell", int] | None:
        """Returns the cell that goes on most nearly straight past a side, and its own side there."""
        if side not in self._beyond:
            at, outward = self.sides[side]
            best, found = _SHARPEST, None
            for cell in self.mesh.round(self.element):
                if cell is self or cell.part.is_solid != self.part.is_solid:
                    continue
                for number, (other, normal) in enumerate(cell.sides):
                    if math.dist(at, other) <= _SAME * self.size and -dot(normal, outward) > best:
                        best, found = -dot(normal, outward), (cell, number)
            self._beyond[side] = found
        return self._beyond[side]

    def leaving(self, at: Vector, way: Vector, entry: int | None) -> tuple[float, int | None]:
        """Returns how far a line runs in the cell, and the side by which it leaves."""
        least, found = self.size * 2, None
        for number, (middle, normal) in enumerate(self.sides):
            pace = dot(way, normal)
            if pace > _SAME and number != entry:
                distance = dot(step(at, middle), normal) / pace
                if distance < least:
                    least, found = distance, number
        return (0.0, None) if found is None else (max(0.0, least), found)

    @functools.cached_property
    def _places(self) -> list[tuple[Vector, int]]:
        return [(step(own[0].offset, own[0].place), point) for point, own in self.points.items()]

    @functools.cached_property
    def _fibers(self) -> dict[tuple[int, int | None], Crack]:
        return {(crack.point, crack.fiber): crack for crack in reversed(self.part.cracks)}

    def nearest(self, place: Vector) -> int:
        return min((math.dist(at, place), point) for at, point in self._places)[1]

    def opening(self, point: int, like: Crack, way: Vector) -> float:
        """Returns that of the fibre or layer of a point which lies as another does."""
        cracks = self.points[point]
        if cracks[0].sizes.width == 0:
            return 0.0
        twin = self._fibers.get((point, like.fiber))
        if twin is None or math.dist(twin.offset, like.offset) > _SAME * self.size:
            twin = min(cracks, key=lambda one: math.dist(one.offset, like.offset))
        return twin.opening(way) if twin.opening else twin.sizes.opening


class Mesh:
    """Reads each element once, when it is first needed."""

    def __init__(self, read: Callable[[int], tuple[Element, list[Part]]]) -> None:
        self._read = read
        self._cells: dict[int, list[Cell]] = {}
        self._round: dict[int, list[Cell]] = {}

    def cells(self, tag: int) -> list[Cell]:
        if tag not in self._cells:
            element, parts = self._read(tag)
            self._cells[tag] = [Cell(self, element, part) for part in parts]
        return self._cells[tag]

    def round(self, element: Element) -> list[Cell]:
        """Returns the cells that can crack, of this element and of those that share its nodes."""
        if element.tag not in self._round:
            cells = (cell for tag in element.fact("neighbours") for cell in self.cells(int(tag)))
            self._round[element.tag] = [one for one in cells if one.points and one.is_strained]
        return self._round[element.tag]


def ways_across(cell: Cell, crack: Crack) -> tuple[Vector, Vector]:
    """Returns the two directions of the line across a crack."""
    way = cell.axis if cell.is_member else crack.normal or cross(crack.along, cell.axis)
    return way, blend([-1], [way])


def ways_along(cell: Cell, crack: Crack) -> list[Vector]:
    """Returns those in which a crack runs: in a solid, as near as may be to two of its sides'."""
    if not cell.part.is_solid or not crack.normal:
        return [crack.along] if any(crack.along) else []
    normal = crack.normal
    side = min((side for _, side in cell.sides if any(side)), key=lambda n: abs(dot(n, normal)))
    first = unit(cross(normal, side))
    return [first, cross(normal, first)]


def follow(
    cell: Cell, crack: Crack, way: Vector, across: Vector | None = None
) -> Iterator[Stretch]:
    """Yields the stretches from a crack's point to the member's end. The first is its own.

    The openings are those along the line, unless they are wanted along `across`.
    """
    if cell.is_member:
        yield from _in_members(cell, crack, dot(way, cell.axis) > 0)
        return
    at, entry = step(crack.offset, crack.place), None
    for count in range(_MOST_CELLS):
        if not cell.part.is_solid:
            way = unit(blend([1, -dot(way, cell.axis)], [way, cell.axis]))
        length, side = cell.leaving(at, way, entry)
        if count == 0:
            yield length, crack.sizes.opening
        elif length > _SAME * cell.size:
            point = cell.nearest(blend([1, length / 2], [at, way]))
            yield length, cell.opening(point, crack, across or way)
        if side is None or not (found := cell.beyond(side)):
            return
        at, (cell, entry) = blend([1, length], [at, way]), found


def _in_members(cell: Cell, crack: Crack, is_forward: bool) -> Iterator[Stretch]:
    start, _, end = crack.span
    yield (end - start) / 2 * cell.size, crack.sizes.opening
    passed = (start + end) / 2
    for _ in range(_MOST_CELLS):
        spans = sorted((own[0].span, point) for point, own in cell.points.items())
        for (start, _, end), point in spans if is_forward else reversed(spans):
            if start + end > 2 * passed if is_forward else start + end < 2 * passed:
                yield (end - start) * cell.size, cell.opening(point, crack, cell.axis)
        if not (found := cell.beyond(int(is_forward))):
            return
        cell, entry = found
        is_forward, passed = entry == 0, (-1.0, 2.0)[entry]


def _facing(normal: Vector, way: Vector) -> Vector:
    return normal if dot(normal, way) >= 0 else blend([-1], [normal])
