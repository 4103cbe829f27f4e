"""A tie of one element, in N and mm, whose every node is driven through a stiff spring."""

from collections.abc import Callable
from types import ModuleType
from typing import NamedTuple

from models.solids import FILLINGS

LENGTH, WIDTH, THICKNESS = 100.0, 160.0, 10.0
AREA = WIDTH * THICKNESS
MODULUS = 30000.0

# Tags. OURS is that of a uniaxialMaterial and of an nDMaterial; OTHER is the host's elastic one.
OURS, OTHER, WRAPPED = 1, 2, 3

# Nodes, as shares of the length and the width.
_CORNERS = [(0, 0), (1, 0), (1, 1), (0, 1)]
QUAD9 = [*_CORNERS, (0.5, 0), (1, 0.5), (0.5, 1), (0, 0.5), (0.5, 0.5)]


class Entry(NamedTuple):
    """One row of the table."""

    name: str
    build: Callable[["Rig"], None]
    length: str = ""  # In words.
    where: tuple | None = None  # The words before a point's response in element 1, if any reach it.
    is_tie: bool = True  # Whether its force and elongation are the material's own.
    is_geometric: bool = False  # Whether its strain is not the elongation over the first length.
    lacking: tuple[str, ...] = ()  # The hosts in which it fails with their own materials too.


class Rig:
    """Builds one model. `material` is the name and the words of OURS, or None for the host's."""

    def __init__(self, ops, material):
        self.ops, self.material = ops, material
        self.places = {}
        self.dofs = {}  # Of each node.
        self.axis = 0  # Along which it is pulled.
        self.area = AREA
        self.gauge = LENGTH  # The elongation for a strain of 1.
        self.is_xara = not isinstance(ops, ModuleType)

    def model(self, ndm, ndf):
        ops, self.ndm, self.ndf = self.ops, ndm, ndf
        ops.wipe()
        ops.model("basic", "-ndm", ndm, "-ndf", ndf)
        for tag in [OTHER] if self.material else [OURS, OTHER]:
            ops.uniaxialMaterial("Elastic", tag, MODULUS)
            ops.nDMaterial("ElasticIsotropic", tag, MODULUS, 0.0)
        if self.material:
            ops.uniaxialMaterial(self.material[0], OURS, *self.material[1:])
            ops.nDMaterial(self.material[0], OURS, *self.material[1:])
        return self

    def nodes(self, shares, gap=LENGTH, dry=False):
        """Makes nodes at these shares of the tie's length, width and thickness; returns the tags.

        Those that are `dry` lack the last degree of freedom, the pressure.
        """
        first = len(self.places) + 1
        for tag, share in enumerate(shares, first):
            along, across, up = (*share, 0, 0)[:3]
            place = [along * gap, across * WIDTH, up * THICKNESS]
            place[0], place[self.axis] = place[self.axis], place[0]
            self.ops.node(tag, *map(float, place[: self.ndm]), *["-ndf", self.ndf - 1] * dry)
            self.dofs[tag] = self.ndf - dry
            self.places[tag] = along
        return list(range(first, len(self.places) + 1))

    def ends(self, gap=LENGTH):
        if not gap:
            self.gauge = 1.0
        return self.nodes([(0,), (1,)], gap)

    def element(self, kind, *words, tag=1):
        self.ops.element(kind, tag, *words)

    def truss(self, material=OURS):
        self.element("truss", *self.ends(), AREA, material)

    def fibers(self, tag=1, material=OURS, kind="Fiber", *options):
        """Makes a section of eight fibres."""
        self.ops.section(kind, tag, *options, *(["-GJ", 1e9] if self.ndm == 3 else []))
        for y in (-60.0, -20.0, 20.0, 60.0):
            for z in (-2.5, 2.5):
                self.ops.fiber(y, z, AREA / 8, material)
        return tag

    def transformation(self, kind="Linear", *options):
        self.ops.geomTransf(kind, 1, *[0.0, 0.0, 1.0] * (self.ndm - 2), *options)
        return 1

    def beam(self, section=1, kind="dispBeamColumn", *options):
        self.ops.beamIntegration("Legendre", 1, section, 2)
        self.element(kind, *self.ends(), self.transformation(), 1, *options)

    def face(self, kind, *words, count=4):
        """Fills the tie with a quad of this many nodes, or with two triangles."""
        nodes = self.nodes(QUAD9[: {3: 4, 6: 9}.get(count, count)])
        halves = [[1, 2, 3, 5, 6, 9], [3, 4, 1, 7, 8, 9]]
        parts = [half[:count] for half in halves] if count in (3, 6) else [nodes]
        for tag, part in enumerate(parts, 1):
            self.element(kind, *part, *words, tag=tag)

    def solid(self, kind, *words, count=8, wet=None):
        """Fills the tie with a brick, or with six tetrahedra. `wet` nodes have a pressure."""
        # A quadratic element has only the side of its cube, so that is made the tie's length.
        depth = LENGTH**2 / AREA if count > 8 else 1
        self.area *= depth
        parts = [[(x, y, z * depth) for x, y, z in part] for part in FILLINGS[count]]
        shares = list(dict.fromkeys(share for part in parts for share in part))
        wet = wet or len(shares)
        nodes = self.nodes(shares[:wet]) + self.nodes(shares[wet:], dry=True)
        for tag, part in enumerate(parts, 1):
            self.element(kind, *[nodes[shares.index(share)] for share in part], *words, tag=tag)

    def quad(self, material=OURS, state="PlaneStress"):
        self.face("quad", THICKNESS, state, material)

    def layers(self, layer=None, kind="LayeredShell"):
        """Makes a shell's section, by default of OURS."""
        if layer is None:
            layer = WRAPPED
            self.ops.nDMaterial("PlateFromPlaneStress", layer, OURS, 1e4)
        self.ops.section(kind, 1, 4, *[layer, THICKNESS / 4] * 4)
        return 1

    def mefi(self, section=1):
        self.axis = 1
        nodes = self.nodes([(0, 0), (0, 1), (1, 1), (1, 0)])
        self.element("MEFI", *nodes, 2, "-width", WIDTH / 2, WIDTH / 2, "-sec", section, section)
