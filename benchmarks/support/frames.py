"""Seeded frame models in N and mm, written as users write theirs for Concrete02.

Each runs with plain Newton, 10 to 25 iterations and no retry. The seed settles everything but the
concrete's material line, which is one of FORMS.
"""

import itertools
import math
import random
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import sfrc

from . import draw_fibers

sfrc.install()
import openseespy.opensees as ops

FORMS = ("Concrete02", "literal", "mix")
COVER, CORE, STEEL = 1, 2, 3


@dataclass
class Run:
    """How far an analysis went."""

    finished: bool = True
    steps: int = 0
    iterations: int = 0


class Model:
    """The choices that every kind of model shares. `kind(model)` yields before each step."""

    def __init__(self, seed: int, form: str, more: Iterable[Any] = ()) -> None:
        self.random = random.Random(seed)
        self.form, self.more = form, list(more)
        pick, between = self.random.choice, self.random.uniform
        self.spatial = seed % 3 == 2
        self.force_based = seed % 2 == 0
        self.fc = between(25, 60)
        self.fibers = draw_fibers(self.random)
        self.limit = pick([10, 15, 20, 25])
        self.tests = [("NormDispIncr", 1e-6), ("NormDispIncr", 1e-8), ("EnergyIncr", 1e-6)]

    def start(self) -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 3 if self.spatial else 2, "-ndf", 6 if self.spatial else 3)
        self._concretes()
        between = self.random.uniform
        steel = [between(400, 550), 2e5, between(0.005, 0.02)]
        if self.random.random() < 0.6:
            ops.uniaxialMaterial("Steel02", STEEL, *steel, 18.0, 0.925, 0.15)
        else:
            ops.uniaxialMaterial("Steel01", STEEL, *steel)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)

    def _concretes(self) -> None:
        between = self.random.uniform
        fc, pressure = self.fc, self.fc * between(0.02, 0.08)
        gain = -1.254 + 2.254 * math.sqrt(1 + 7.94 * pressure / fc) - 2 * pressure / fc
        peak = 2 * fc / (4700 * math.sqrt(fc))
        cracking = between(0.33, 0.62) * math.sqrt(fc)
        tension = [0.1, cracking, between(0.02, 0.1) * 2 * fc / peak]
        cover = [-fc, -peak, -self.random.choice([0, 0.1, 0.2]) * fc, -between(0.006, 0.01)]
        core = [-gain * fc, -peak * (5 * gain - 4), -between(0.2, 0.8) * fc, -between(0.02, 0.04)]
        for tag, numbers, hoops in (COVER, cover, []), (CORE, core, ["-confinement", pressure]):
            if self.form == "Concrete02":
                ops.uniaxialMaterial("Concrete02", tag, *numbers, *tension)
            else:
                given = [*numbers, *tension] if self.form == "literal" else ["-fc", fc, *hoops]
                ops.uniaxialMaterial("SFRC", tag, *given, *self.fibers, *self.more)

    def section(self, tag: int, depth: float, width: float, *, round_: bool = False) -> float:
        """Defines a core, its cover and its bars, and returns the crushing load."""
        ratio = self.random.uniform(0.008, 0.03)
        layers = self.random.choice([6, 8, 10] if self.spatial else [10, 16, 20])
        y, z, cover = depth / 2, width / 2, 45.0
        area = math.pi * y * y if round_ else depth * width
        diameter = self.random.choice([20, 25, 28])
        bar = math.pi * diameter**2 / 4
        count = max(4, round(ratio * area / bar))
        ops.section("Fiber", tag, *(("-GJ", 2e3 * area**2) if self.spatial else ()))
        if round_:
            ops.patch("circ", CORE, 16, layers // 2, 0.0, 0.0, 0.0, y - cover, 0.0, 360.0)
            ops.patch("circ", COVER, 16, 2, 0.0, 0.0, y - cover, y, 0.0, 360.0)
            ops.layer("circ", STEEL, count, bar, 0.0, 0.0, y - cover, 0.0, 360.0 - 360.0 / count)
            return area * self.fc
        across, cy, cz = (4 if self.spatial else 1), y - cover, z - cover
        ops.patch("rect", CORE, layers, across, -cy, -cz, cy, cz)
        for side in (-1, 1):
            (y1, y2), (z1, z2) = sorted([side * cy, side * y]), sorted([side * cz, side * z])
            ops.patch("rect", COVER, 2, across, y1, -cz, y2, cz)
            ops.patch("rect", COVER, layers, 1, -y, z1, y, z2)
            ops.layer("straight", STEEL, count // 2, bar, side * cy, -cz, side * cy, cz)
        return area * self.fc

    def node(self, tag: int, x: float, y: float, z: float = 0.0) -> None:
        ops.node(tag, *((x, y, z) if self.spatial else (x, y)))

    def clamp(self, node: int) -> None:
        ops.fix(node, *[1] * (6 if self.spatial else 3))

    def load(self, node: int, x: float, y: float, z: float = 0.0) -> None:
        ops.load(node, *((x, y, z, 0.0, 0.0, 0.0) if self.spatial else (x, y, 0.0)))

    def members(self, tag: int, section: int, kind: str, normal: tuple[float, ...]) -> None:
        """Defines the transformation and the integration of a group of members."""
        ops.geomTransf(kind, tag, *(normal if self.spatial else ()))
        points = self.random.choice([4, 5]) if self.force_based else 3
        ops.beamIntegration("Lobatto" if self.force_based else "Legendre", tag, section, points)

    def member(self, start: int, end: int, group: int) -> None:
        """Joins two nodes by one force-based element, or by three displacement-based ones."""
        parts = 1 if self.force_based else 3
        ends = list(zip(ops.nodeCoord(start), ops.nodeCoord(end), strict=True))
        nodes = [start]
        for part in range(1, parts):
            nodes.append(max([10_000, *ops.getNodeTags()]) + 1)
            ops.node(nodes[-1], *(a + (b - a) * part / parts for a, b in ends))
        name = "forceBeamColumn" if self.force_based else "dispBeamColumn"
        for pair in itertools.pairwise([*nodes, end]):
            ops.element(name, len(ops.getEleTags()) + 1, *pair, group, group)

    def gravity(self) -> Iterator[None]:
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("BandGeneral")
        ops.test(*self.random.choice(self.tests), self.limit)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.1)
        ops.analysis("Static")
        yield from itertools.repeat(None, 10)
        ops.loadConst("-time", 0.0)


Steps = Iterator[float | None]  # The time step, or None in a static analysis.


def _cycles(node: int, amplitude: float, step: float) -> Steps:
    """Goes to and fro, further at each of four turns."""
    at = 0.0
    for peak in [sign * amplitude * share / 4 for share in (1, 2, 3, 4) for sign in (1, -1)]:
        count = math.ceil(abs(peak - at) / step)
        ops.integrator("DisplacementControl", node, 1, (peak - at) / count)
        yield from itertools.repeat(None, count)
        at = peak


def moment_curvature(model: Model) -> Steps:
    """A section under axial load, bent to 10 to 15 times the curvature at which it yields."""
    between = model.random.uniform
    depth = between(400, 900)
    strength = model.section(1, depth, between(300, 600), round_=model.random.random() < 0.3)
    for node in (1, 2):
        model.node(node, 0.0, 0.0)
    model.clamp(1)
    ops.fix(2, *((0, 1, 1, 1, 0, 0) if model.spatial else (0, 1, 0)))
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    model.load(2, -between(0, 0.3) * strength, 0.0)
    model.tests = [("NormUnbalance", 1e-3), ("NormUnbalance", 1e-4), ("EnergyIncr", 1e-10)]
    yield from model.gravity()
    ops.pattern("Plain", 2, 1)
    ops.load(2, *((0.0, 0.0, 0.0, 0.0, 3e5, 1e6) if model.spatial else (0.0, 0.0, 1e6)))
    step = between(10, 15) * 0.0035 / depth / 100
    ops.integrator("DisplacementControl", 2, 6 if model.spatial else 3, step)
    yield from itertools.repeat(None, 100)


def cycled_column(model: Model) -> Steps:
    """A cantilever under axial load, cycled to 2.5 to 4 % of drift."""
    between = model.random.uniform
    depth = between(400, 900)
    height = depth * between(4, 8)
    strength = model.section(1, depth, between(350, 600), round_=model.random.random() < 0.3)
    model.node(1, 0.0, 0.0)
    model.node(2, 0.0, height)
    model.clamp(1)
    model.members(1, 1, "PDelta", (0.0, 0.0, 1.0))
    model.member(1, 2, 1)
    model.load(2, 0.0, -between(0.03, 0.25) * strength)
    yield from model.gravity()
    ops.pattern("Plain", 2, 1)
    model.load(2, 1e3, 0.0, 200.0)
    yield from _cycles(2, between(0.025, 0.04) * height, between(2e-4, 6e-4) * height)


def _frame(model: Model, most_storeys: int) -> tuple[list[list[int]], float]:
    """Builds and loads a frame. Returns the nodes of each floor, and its height."""
    between = model.random.uniform
    storeys = 2 if model.spatial else model.random.randint(2, most_storeys)
    bays, rows = (1, 2) if model.spatial else (model.random.randint(1, 2), 1)
    height, span, side = between(3000, 3800), between(4500, 7000), between(450, 650)
    weight = between(0.08, 0.2) * model.section(1, side, side) / storeys
    model.section(2, between(500, 650), between(300, 400))
    model.members(1, 1, "PDelta", (0.0, 0.0, 1.0))
    model.members(2, 2, "Linear", (0.0, 0.0, 1.0))
    model.members(3, 2, "Linear", (-1.0, 0.0, 0.0))
    floors: list[list[int]] = []
    for level in range(storeys + 1):
        floors.append([])
        for row, line in itertools.product(range(rows), range(bays + 1)):
            node = 100 * level + 10 * row + line + 1
            floors[-1].append(node)
            model.node(node, span * line, height * level, span * row)
            if level == 0:
                model.clamp(node)
                continue
            model.member(node - 100, node, 1)
            for joined, back, group in (line, 1, 2), (row, 10, 3):
                if joined:
                    model.member(node - back, node, group)
            model.load(node, 0.0, -weight)
            mass = weight / 9810
            ops.mass(
                node, *((mass, mass, mass, 0.0, 0.0, 0.0) if model.spatial else (mass, mass, 0.0))
            )
    return floors[1:], storeys * height


def pushover(model: Model) -> Steps:
    """A frame of two to four storeys, pushed to 2 to 3 % of its height."""
    floors, height = _frame(model, 4)
    yield from model.gravity()
    ops.pattern("Plain", 2, 1)
    for level, floor in enumerate(floors, 1):
        for node in floor:
            model.load(node, 1e3 * level, 0.0, 200.0 * level)
    step = model.random.uniform(0.02, 0.03) * height / 120
    ops.integrator("DisplacementControl", floors[-1][0], 1, step)
    yield from itertools.repeat(None, 120)


def earthquake(model: Model) -> Steps:
    """Such a frame under four seconds of filtered noise, of 0.3 to 0.7 g."""
    _frame(model, 3)
    yield from model.gravity()
    between = model.random.uniform
    for tag, direction in [(2, 1), (3, 3)][: 2 if model.spatial else 1]:
        waves = [(2 * math.pi * between(0.5, 6), between(0, 2 * math.pi)) for _ in range(25)]
        motion = [
            math.sin(math.pi * i / 400) * sum(math.sin(rate * i / 100 + lag) for rate, lag in waves)
            for i in range(401)
        ]
        scale = between(0.3, 0.7) * 9810 / max(map(abs, motion))
        ops.timeSeries("Path", tag, "-dt", 0.01, "-values", *motion, "-factor", scale)
        ops.pattern("UniformExcitation", tag, direction, "-accel", tag)
    ops.rayleigh(0.4, 0.0, *model.random.choice([(0.002, 0.0), (0.0, 0.002)]))
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test(*model.random.choice(model.tests), model.limit)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    yield from itertools.repeat(0.01, 400)


def tunnel_ring(model: Model) -> Steps:
    """A lining with no bars, on springs that take no tension, squeezed until it hinges."""
    between = model.random.uniform
    radius, count = between(2500, 5500), model.random.choice([36, 48, 72])
    thickness, arc = radius * between(0.07, 0.1), 2 * math.pi * radius / count
    ops.section("Fiber", 1)
    ops.patch("rect", COVER, 20, 1, -thickness / 2, -500.0, thickness / 2, 500.0)
    bedding = between(20, 100) / radius * 1e3 * arc
    ops.uniaxialMaterial("ENT", 4, bedding)
    ops.uniaxialMaterial("Elastic", 5, 0.05 * bedding)
    model.members(1, 1, "Linear", ())
    normals = [(math.cos(arc * i / radius), math.sin(arc * i / radius)) for i in range(count)]
    for i, (cos, sin) in enumerate(normals):
        for node in (i + 1, i + 1001):
            ops.node(node, radius * cos, radius * sin)
        ops.fix(i + 1001, 1, 1, 1)
        springs = ["-mat", 4, 5, "-dir", 1, 2, "-orient", cos, sin, 0.0, -sin, cos, 0.0]
        ops.element("zeroLength", i + 1001, i + 1, i + 1001, *springs)
    pressure = between(0.02, 0.05) * model.fc * thickness / radius * 1e3 * arc
    name = "forceBeamColumn" if model.force_based else "dispBeamColumn"
    for i, (cos, sin) in enumerate(normals):
        ops.element(name, i + 1, i + 1, (i + 1) % count + 1, 1, 1)
        model.load(i + 1, -0.8 * pressure * cos, -pressure * sin)
    yield from model.gravity()
    ops.pattern("Plain", 2, 1)
    for i, (_, sin) in enumerate(normals):
        model.load(i + 1, 0.0, -pressure * sin)
    ops.integrator("LoadControl", between(1.5, 3) / 100)
    yield from itertools.repeat(None, 100)


def cycled_wall(model: Model) -> Steps:
    """A wall of MVLEM elements with confined ends, cycled to 1.5 to 2 % of drift."""
    between = model.random.uniform
    length, thickness, count = between(1200, 3000), between(120, 250), 10
    height, ends = length * between(2, 3.5), between(0.015, 0.04)
    ops.uniaxialMaterial("Elastic", 4, 4e3 * length * thickness / (height / count))
    strips = ["-thick", *[thickness] * 8, "-width", *[length / 8] * 8]
    strips += ["-rho", ends, *[between(0.0025, 0.006)] * 6, ends]
    strips += ["-matConcrete", CORE, *[COVER] * 6, CORE, "-matSteel", *[STEEL] * 8, "-matShear", 4]
    for level in range(count + 1):
        ops.node(level + 1, 0.0, height * level / count)
        if level:
            ops.element("MVLEM", level, 0.0, level, level + 1, 8, 0.4, *strips)
    model.clamp(1)
    model.load(count + 1, 0.0, -between(0.03, 0.12) * model.fc * length * thickness)
    yield from model.gravity()
    ops.pattern("Plain", 2, 1)
    model.load(count + 1, 1e3, 0.0)
    yield from _cycles(count + 1, between(0.015, 0.02) * height, between(1e-4, 3e-4) * height)


KINDS: dict[str, Callable[[Model], Steps]] = {
    "moment-curvature": moment_curvature,
    "cycled column": cycled_column,
    "pushover": pushover,
    "earthquake": earthquake,
    "tunnel ring": tunnel_ring,
    "cycled wall": cycled_wall,
}


def run(kind: str, seed: int, form: str, more: Iterable[Any] = ()) -> Run:
    """Builds one model and runs it, until its end or its first step that fails."""
    model = Model(seed + 1002 * list(KINDS).index(kind), form, more)
    model.spatial &= kind not in ("tunnel ring", "cycled wall")
    model.start()
    done = Run()
    for step in KINDS[kind](model):
        if ops.analyze(1, *([] if step is None else [step])) != 0:
            done.finished = False
            break
        done.steps += 1
        done.iterations += ops.testIter()
    return done
