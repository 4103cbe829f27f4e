"""One element of OpenSeesPy's model: what it can be asked, and the form in which cracks are read."""

import ctypes
import itertools
import math
from typing import NamedTuple

from .._hosts.inventory import Entry
from .._hosts.openseespy import Host
from .vectors import ZERO, Vector, blend, vector

Address = tuple[str | int, ...]

NO_CRACKS = -math.inf  # The width of a fibre whose material reports none.

_MOST_PARTS = 1000  # Ends the count in an element that answers to any number.


class Sizes(NamedTuple):
    """A point's responses. A plugin's material may have only the first."""

    width: float
    max_width: float | None
    spacing: float | None
    angle: float | None = None


class Section(NamedTuple):
    """A fibre section in space. A fibre is at `origin + y * y_axis + z * z_axis`."""

    origin: Vector
    y_axis: Vector
    z_axis: Vector
    fibers: list[tuple[float, float]]
    widths: list[float]

    def place(self, y: float, z: float) -> Vector:
        return blend([1, y, z], [self.origin, self.y_axis, self.z_axis])


class Crack(NamedTuple):
    """A crack at one integration point: in all but the solid, its widest. Its width may be zero."""

    point: int
    place: Vector
    sizes: Sizes
    fiber: int | None = None
    section_y: float | None = None
    section_z: float | None = None
    along: Vector = ZERO  # In a face: the direction in which the crack runs.
    section: Section | None = None  # In a member, if its fibres' places are known.
    span: tuple[float, float, float] = (0.0, 0.5, 1.0)  # Of a member: from, at and to.
    normal: Vector | None = None  # In the solid.
    rank: int = 1  # In the solid: among the cracks of its point, from the widest.


class Part(NamedTuple):
    """A solid; a face: a plane element, a shell or one panel of a wall; a member, with two
    corners; or, with one, a node of any other element."""

    corners: list[Vector]
    cracks: list[Crack]
    is_panel: bool = False
    is_solid: bool = False


class Element:
    """Asks the host about one element, and counts the points that it has reached."""

    def __init__(self, host: Host, tag: int) -> None:
        self.host = host
        self.tag = tag
        self.kind: str = host.extension.eleType(tag)
        self.entry = host.inventory.elements.get(tag, Entry())
        coordinates = [host.extension.nodeCoord(node) for node in host.extension.eleNodes(tag)]
        self.dimensions = len(coordinates[0]) if coordinates else 0
        self.nodes = [vector(point) for point in coordinates]
        self.reached = 0

    @property
    def may_crack(self) -> bool:
        return self.entry.points != 0

    @property
    def hides_points(self) -> bool:
        return self.reached < (self.entry.points or 0)

    def ask(self, *words: str | int) -> list[float]:
        """Returns a response, which is empty if the element has none such."""
        answer: list[float] = self.host.extension.eleResponse(self.tag, *words)
        return answer

    def answering(self, before: Address, response: str) -> list[Address]:
        """Counts from 1 for as long as the element has such a part, since it cannot list them."""
        addresses = ((*before, number) for number in range(1, _MOST_PARTS))
        return list(itertools.takewhile(lambda at: self.ask(*at, response), addresses))

    def points(self, response: str) -> list[Address]:
        """Returns the integration points of a plane element or a solid that give this response."""
        if "SSP" in self.kind:  # Its one point has no number.
            return [()] if self.ask(response) else []
        return self.answering(("material",), response)

    def plane_width(self, address: Address) -> float:
        """Returns the width at the plane-stress point with this address."""
        answer = self.ask(*address, "crackWidth") if self.ask(*address, "crackAngle") else []
        self.reached += bool(answer)
        return answer[0] if answer else NO_CRACKS

    def plane_sizes(self, address: Address, width: float) -> Sizes:
        names = ("maxCrackWidth", "crackSpacing", "crackAngle")
        return Sizes(width, *(next(iter(self.ask(*address, name)), None) for name in names))

    def uniaxial_widths(self, stresses: Address) -> list[float]:
        """Returns a response that lists stresses, with each point's width in its stress's place."""
        widths = self._survey(stresses, b"crackWidth", -1)
        self.reached += len(widths) - widths.count(NO_CRACKS)
        return widths

    def uniaxial_sizes(self, stresses: Address, index: int, width: float) -> Sizes:
        names = (b"maxCrackWidth", b"crackSpacing")
        widest, spacing = (self._survey(stresses, name, index)[index] for name in names)
        return Sizes(
            width,
            None if widest == NO_CRACKS else widest,
            None if spacing == NO_CRACKS else spacing,
        )

    def _survey(self, stresses: Address, response: bytes, only: int) -> list[float]:
        words = (ctypes.c_char_p * len(stresses))(*(str(word).encode() for word in stresses))
        values = ctypes.POINTER(ctypes.c_double)()
        count = self.host.adapter.sfrc_openseespy_survey(
            self.tag, len(words), words, response, only, ctypes.byref(values)
        )
        self.host.report()
        return values[:count] if count else []
