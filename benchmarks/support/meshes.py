"""Members that lie in a plane, meshed alike in quads, in shells or in one layer of bricks."""

import itertools
from collections.abc import Iterable, Sequence

import sfrc

sfrc.install()
import openseespy.opensees as ops

# The tags of the materials that a mesh takes. It makes its own from 10 on.
CONCRETE, STEEL = 1, 2
PLATE_FIBER, SECTION = 10, 10
Place = tuple[int, int]  # The column and row of a node, or of the cell to its upper right.


class Sheet:
    """A grid in x and y. In bricks, each place has a node on either face."""

    def __init__(
        self,
        element: str,
        xs: Sequence[float],
        ys: Sequence[float],
        thickness: float,
        holes: Iterable[Place] = (),
    ) -> None:
        self.columns, self.rows = len(xs) - 1, len(ys) - 1
        self.faces = [0.0, thickness] if "Brick" in element else [0.0]
        self.freedoms = 2 if element == "quad" else 3 if "Brick" in element else 6
        self.last = 0
        for (i, x), (j, y) in itertools.product(enumerate(xs), enumerate(ys)):
            for node, z in zip(self.nodes((i, j)), self.faces, strict=True):
                ops.node(node, *(x, y, z)[: min(3, self.freedoms)])
        if self.freedoms == 6:
            ops.section("LayeredShell", SECTION, 3, *[PLATE_FIBER, thickness / 3] * 3)
        rest = {
            "quad": [thickness, "PlaneStress", CONCRETE],
            "ASDShellQ4": [SECTION, "-local", 1.0, 0.0, 0.0],
        }
        cells = itertools.product(range(self.columns), range(self.rows))
        for i, j in sorted(set(cells) - set(holes)):
            corners = map(self.nodes, [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)])
            nodes = itertools.chain(*zip(*corners, strict=True))
            self.add(
                element, *nodes, *rest.get(element, [SECTION if self.freedoms == 6 else CONCRETE])
            )

    def nodes(self, place: Place) -> list[int]:
        first = 1 + len(self.faces) * (place[0] * (self.rows + 1) + place[1])
        return list(range(first, first + len(self.faces)))

    def add(self, element: str, *rest: object) -> None:
        self.last += 1
        ops.element(element, self.last, *rest)

    def bar(self, places: Iterable[Place], area: float) -> None:
        """Runs trusses through these places."""
        for one, other in itertools.pairwise(places):
            for ends in zip(self.nodes(one), self.nodes(other), strict=True):
                self.add("Truss", *ends, area / len(self.faces), STEEL)

    def support(self, held: dict[Place, tuple[int, int]]) -> None:
        """Holds these places in x and y, and one face in its plane. What holds x, holds the turn too."""
        for place in itertools.product(range(self.columns + 1), range(self.rows + 1)):
            for face, node in enumerate(self.nodes(place)):
                x, y = held.get(place, (0, 0))
                flags = [x, y, int(face == 0), 1, 1, x][: self.freedoms]
                if any(flags):
                    ops.fix(node, *flags)

    def load(self, places: Sequence[Place], x: float, y: float) -> None:
        """Shares a force among these places."""
        nodes = [node for place in places for node in self.nodes(place)]
        for node in nodes:
            ops.load(node, x / len(nodes), y / len(nodes), *[0.0] * (self.freedoms - 2))

    def tie(self, places: Sequence[Place], direction: int) -> int:
        """Makes these places move as one, as under a stiff plate. Returns the node that leads."""
        first, *others = [node for place in places for node in self.nodes(place)]
        for node in others:
            ops.equalDOF(first, node, direction)
        return first
