"""Follows a line from a point through the elements round it, and finds what lies along it."""

import functools
import itertools
import math
from collections.abc import Callable, Iterator

from . import polyhedra
from .element import Bending, Crack, Element, Part
from .vectors import ZERO, Vector, blend, cross, dot, mean, normal_of, step, unit

Stretch = tuple[float, float]  # A length of the line, and the strain that cracks account for there.
Sample = tuple[float, float]  # A distance along it, and a strain.

_SHARPEST = math.cos(math.radians(40))  # Where the next element turns by more, the member ends.
_STEEPEST = math.sin(math.radians(60))  # At which a line can meet a face, and slide along it.
_ACROSS = math.cos(math.radians(50))  # A crack that is more aslant does not run to a face.
_NEAR_FACE = 6  # Spacings. Concrete further from a face is not in the chord of a bent member.
_COMPRESSED = 0.02  # Of the mean opening. Less shortening may be a tie's face, between its cracks.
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

    def twin(self, point: int, like: Crack) -> Crack:
        """Returns the fibre or layer of a point that lies as another does."""
        twin = self._fibers.get((point, like.fiber))
        if twin is None or math.dist(twin.offset, like.offset) > _SAME * self.size:
            return min(self.points[point], key=lambda one: math.dist(one.offset, like.offset))
        return twin

    def opening(self, point: int, like: Crack, way: Vector) -> float:
        if self.points[point][0].sizes.width == 0:
            return 0.0
        twin = self.twin(point, like)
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


def _ways_to_faces(cell: Cell, crack: Crack, reach: float) -> list[Vector]:
    """Returns the normal of the nearer face that a crack runs to within reach; in a solid, two."""
    ways = [crack.along] if any(crack.along) else []
    if cell.part.is_solid and (normal := crack.normal):
        side = min((side for _, side in cell.sides if any(side)), key=lambda n: abs(dot(n, normal)))
        ways = [first := unit(cross(normal, side)), cross(normal, first)]
    found = []
    for way in ways:
        ends = [_end(cell, crack, one, reach) for one in (way, blend([-1], [way]))]
        found += [face for _, face in sorted(ends) if abs(dot(face, way)) > _ACROSS][:1]
    return found


def _end(cell: Cell, crack: Crack, way: Vector, reach: float) -> tuple[float, Vector]:
    """Returns how far a line runs, and the normal of the face where it ends; past reach, zero."""
    passed, face = 0.0, ZERO
    for other, at, turned, length in _path(cell, crack, way, False):
        passed += length
        if passed > reach:
            return passed, ZERO
        last = other, at, turned
    if (side := last[0].leaving(last[1], last[2], None)[1]) is not None:
        face = last[0].sides[side][1]
    return passed, face


def openings(cell: Cell, crack: Crack, way: Vector, slides: bool = False) -> Iterator[Stretch]:
    """Yields the stretches from a crack's point to the member's end. The first is its own.

    A line that slides goes on along a face that it meets at a slant, as the bars do.
    """
    if cell.is_member:
        yield from _in_members(cell, crack, dot(way, cell.axis) > 0)
        return
    for count, (other, at, turned, length) in enumerate(_path(cell, crack, way, slides)):
        if count == 0:
            yield length, crack.sizes.opening
        elif length > _SAME * other.size:
            point = other.nearest(blend([1, length / 2], [at, turned]))
            yield length, other.opening(point, crack, turned)


def _strains(cell: Cell, crack: Crack, way: Vector, across: Vector) -> tuple[float, list[Sample]]:
    """Returns how far the concrete extends from a point, and the strains across its crack there.

    Each element gives those of its points that are nearest to where the line enters and leaves it.
    """
    passed, found = 0.0, []
    for other, at, turned, length in _path(cell, crack, way, False):
        for point in {other.nearest(blend([1, end], [at, turned])) for end in (0.0, length)}:
            twin = other.twin(point, crack)
            if twin.strain:
                place = step(twin.offset, twin.place)
                found.append((passed + dot(step(at, place), turned), twin.strain(across)))
        passed += length
    return passed, found


def bending(cell: Cell, crack: Crack, share: float) -> Bending | None:
    """Looks along a crack for a compressed face, and from there for the neutral axis."""
    normal = ways_across(cell, crack)[0]
    reach = _NEAR_FACE * (crack.sizes.spacing or 0.0)
    noise = _COMPRESSED * share * crack.sizes.opening
    found = []
    for way in [] if cell.part.is_panel else _ways_to_faces(cell, crack, reach):
        across = unit(blend([1, -dot(normal, way)], [normal, way]))
        ahead, behind = (_strains(cell, crack, one, across) for one in (way, blend([-1], [way])))
        for (_, inwards), (to_face, outwards) in (ahead, behind), (behind, ahead):
            samples = sorted([*inwards, *((-at, strain) for at, strain in outwards)], reverse=True)
            if samples and samples[0][1] < min(-noise, samples[-1][1]):
                (far, low), (near, high) = next(
                    (pair for pair in itertools.pairwise(samples) if pair[1][1] > 0),
                    samples[:1] * 2,
                )
                if high > 0 and (to_axis := near + (far - near) * high / (high - low)) > 0:
                    found.append(Bending(to_face, to_axis))
    return min(found, default=None)


def _path(
    cell: Cell, crack: Crack, way: Vector, slides: bool
) -> Iterator[tuple[Cell, Vector, Vector, float]]:
    """Yields each cell on a line, with where the line enters it, its way there, and its length."""
    at, entry = step(crack.offset, crack.place), None
    for _ in range(_MOST_CELLS):
        if not cell.part.is_solid:
            way = unit(blend([1, -dot(way, cell.axis)], [way, cell.axis]))
        length, side = cell.leaving(at, way, entry)
        yield cell, at, way, length
        if side is None:
            return
        at, outward = blend([1, length], [at, way]), cell.sides[side][1]
        if found := cell.beyond(side):
            cell, entry = found
        elif slides and dot(way, outward) < _STEEPEST:
            way, entry = unit(blend([1, -dot(way, outward)], [way, outward])), side
        else:
            return


def _in_members(cell: Cell, crack: Crack, is_forward: bool) -> Iterator[Stretch]:
    yield crack.weight * cell.size / 2, crack.sizes.opening
    passed = crack.span[1]
    for _ in range(_MOST_CELLS):
        points = sorted((own[0].span[1], point) for point, own in cell.points.items())
        for at, point in points if is_forward else reversed(points):
            if at > passed if is_forward else at < passed:
                length = cell.points[point][0].weight * cell.size
                yield length, cell.opening(point, crack, cell.axis)
        if not (found := cell.beyond(int(is_forward))):
            return
        cell, entry = found
        is_forward = entry == 0
        passed = -math.inf if is_forward else math.inf


def _facing(normal: Vector, way: Vector) -> Vector:
    return normal if dot(normal, way) >= 0 else blend([-1], [normal])
