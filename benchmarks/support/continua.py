"""Seeded walls, beams, prisms and slabs in N and mm, in quads, shells and bricks.

Each is loaded past its peak or far into yield, and then unloaded by force to nothing. The solver is
an ordinary one, with no retry. The concrete gets its mix, and no other option.
"""

import itertools
import math
import random
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from . import draw_fibers
from .meshes import CONCRETE, PLATE_FIBER, SECTION, STEEL, Sheet, ops

ELEMENTS = {
    "quads": ["quad"],
    "shells": ["ShellMITC4", "ASDShellQ4", "ShellDKGQ"],
    "bricks": ["stdBrick", "bbarBrick", "stdBrick"],
}
MATERIALS = ("ASDConcrete3D", "SFRC")
ALGORITHMS = ("Newton", "KrylovNewton")
TOLERANCE, ITERATIONS = 1e-4, 50
LOAD = 1e5
UNLOADING_STEPS = 10


@dataclass
class Run:
    """Each converged step as its phase, displacement and load; and the phase that failed, if any."""

    steps: list[tuple[str, float, float]] = field(default_factory=list)
    iterations: int = 0
    failed: str = ""
    needs: int | None = None  # The iterations in which Newton takes the step that failed.

    @property
    def retraces(self) -> bool:
        """Whether every step that unloads took the member back towards rest, and no further."""
        first = next((i for i, step in enumerate(self.steps) if step[0] == "unloading"), None)
        if first is None:
            return True
        _, reached, load = self.steps[first - 1]
        moved = [(at - reached) / abs(reached) * math.copysign(1, load) for _, at, _ in self.steps]
        return all(-1.1 < b < a for a, b in itertools.pairwise(moved[first - 1 :]))


Steps = Iterator[str]  # The phase of each step, before it is taken.


def algorithm(seed: int) -> str:
    return ALGORITHMS[seed % 2]


class Model:
    """The choices that every kind of model shares. The seed gives one member in each element."""

    def __init__(self, seed: int, family: str, material: str, more: Iterable[Any] = ()) -> None:
        self.random = random.Random(seed)
        self.seed, self.material, self.more = seed, material, list(more)
        self.element = ELEMENTS[family][seed % len(ELEMENTS[family])]
        between = self.random.uniform
        self.fc, self.fy = between(25, 60), between(400, 550)
        self.fibers = draw_fibers(self.random)
        self.control = (0, 0)

    def start(self) -> None:
        ops.wipe()
        freedoms = 2 if self.element == "quad" else 3 if "Brick" in self.element else 6
        ops.model("basic", "-ndm", min(3, freedoms), "-ndf", freedoms)
        if self.material == "SFRC":
            ops.nDMaterial("SFRC", CONCRETE, "-fc", self.fc, *self.fibers, *self.more)
        else:
            modulus, cracking = 4700 * math.sqrt(self.fc), 0.33 * math.sqrt(self.fc)
            solid = CONCRETE if freedoms == 3 else 20
            ops.nDMaterial("ASDConcrete3D", solid, modulus, 0.2, "-fc", self.fc, "-ft", cracking)
            if freedoms != 3:
                ops.nDMaterial("PlaneStress", CONCRETE, solid)
        if freedoms == 6:
            ops.nDMaterial("PlateFromPlaneStress", PLATE_FIBER, CONCRETE, 10e3)
        if self.random.random() < 0.5:
            ops.uniaxialMaterial("Steel02", STEEL, self.fy, 2e5, 0.01, 18.0, 0.925, 0.15)
        else:
            ops.uniaxialMaterial("Steel01", STEEL, self.fy, 2e5, 0.01)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)

    def analysis(self) -> None:
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("BandGeneral")
        ops.test("NormDispIncr", TOLERANCE, ITERATIONS)
        ops.algorithm(algorithm(self.seed))
        ops.integrator("LoadControl", 0.2)
        ops.analysis("Static")

    def move(self, by: float, count: int, phase: str = "loading") -> Steps:
        ops.integrator("DisplacementControl", *self.control, by / count)
        yield from itertools.repeat(phase, count)

    def unload(self) -> Steps:
        ops.integrator("LoadControl", -ops.getTime() / UNLOADING_STEPS)
        yield from itertools.repeat("unloading", UNLOADING_STEPS)


def cycled_wall(model: Model) -> Steps:
    """A wall with trusses both ways, under axial load, cycled to 0.8 to 1.5 % of drift."""
    between = model.random.uniform
    length, thickness, columns = between(1200, 2400), between(120, 250), model.random.randint(5, 7)
    rows = round(columns * between(0.8, 2))
    size = length / columns
    sheet = Sheet(
        model.element, size * np.arange(columns + 1), size * np.arange(rows + 1), thickness
    )
    web, ends = between(0.0025, 0.007), between(0.01, 0.03)
    for i in range(columns + 1):
        ratio = ends if i in (0, columns) else web
        sheet.bar([(i, j) for j in range(rows + 1)], ratio * size * thickness)
    for j in range(1, rows + 1):
        sheet.bar([(i, j) for i in range(columns + 1)], web * size * thickness)
    sheet.support({(i, 0): (1, 1) for i in range(columns + 1)})
    top = [(i, rows) for i in range(columns + 1)]
    model.control = sheet.tie(top, 1), 1
    sheet.load(top, 0.0, -between(0.02, 0.1) * model.fc * length * thickness)
    model.analysis()
    yield from itertools.repeat("gravity", 5)
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    sheet.load(top, LOAD, 0.0)
    drift, step = between(0.008, 0.015) * rows * size, between(2e-4, 4e-4) * rows * size
    turns = [sign * share * drift for share in (0.2, 0.5, 1) for sign in (1, -1)]
    for start, end in itertools.pairwise([0, *turns]):
        yield from model.move(end - start, math.ceil(abs(end - start) / step), "cycling")
    yield from model.unload()


def beam(model: Model) -> Steps:
    """Half of a beam with trusses for bars and stirrups, deflected by 1/50 to 1/30 of that half."""
    between = model.random.uniform
    height, width, rows = between(350, 700), between(200, 350), model.random.randint(5, 6)
    columns, size = round(rows * between(2.5, 3.5)) + 1, height / rows
    sheet = Sheet(model.element, size * np.arange(columns + 1), size * np.arange(rows + 1), width)
    bottom, stirrups = between(0.007, 0.02), between(0.002, 0.006)
    for j, ratio in (1, bottom), (rows - 1, bottom / 4):
        sheet.bar([(i, j) for i in range(columns + 1)], ratio * width * height)
    for i in range(0, columns, 2):
        sheet.bar([(i, j) for j in range(rows + 1)], stirrups * width * 2 * size)
    sheet.support(
        {(1, 0): (0, 1), (2, 0): (0, 1)} | {(columns, j): (1, 0) for j in range(rows + 1)}
    )
    plate = [(columns - 1, rows), (columns, rows)]
    model.control = sheet.tie(plate, 2), 2
    sheet.load(plate, 0.0, LOAD)
    model.analysis()
    yield from model.move(-columns * size / between(30, 50), model.random.randint(50, 90))
    yield from model.unload()


def notched_prism(model: Model) -> Steps:
    """A prism with fibres alone, under one load, until its notch has opened by about 3.5 mm."""
    between = model.random.uniform
    depth, rows = model.random.choice([100, 150, 200]), model.random.choice([6, 8])
    size = depth / rows
    right = np.geomspace(2 * size, depth * 5 / 3 + 1.5 * size, 5) - 1.5 * size
    notch = [(4, 0)]
    sheet = Sheet(model.element, [*-right[::-1], *right], size * np.arange(rows + 1), depth, notch)
    sheet.support({(0, 0): (1, 1), (sheet.columns, 0): (0, 1)})
    plate = [(4, rows), (5, rows)]
    model.control = sheet.tie(plate, 2), 2
    sheet.load(plate, 0.0, LOAD)
    model.analysis()
    yield from model.move(-between(2.5, 3.5), model.random.randint(60, 100))
    yield from model.unload()


def slab(model: Model) -> Steps:
    """A quarter of a square slab under a central load, deflected by 1/100 to 1/60 of its span.

    In quads it is half of a strip that spans one way. Every other pair of slabs has bars.
    """
    between = model.random.uniform
    thickness, count = between(120, 250), model.random.randint(4, 5)
    half = thickness * between(7, 11)
    ratio = between(0.003, 0.008) * (model.seed // 2 % 2)
    mesh = _strip if model.element == "quad" else _bricks if "Brick" in model.element else _shells
    model.control = mesh(model.element, half, thickness, count, ratio * thickness)
    model.analysis()
    yield from model.move(-2 * half / between(60, 100), model.random.randint(50, 80))
    yield from model.unload()


def _strip(element: str, half: float, thickness: float, count: int, bars: float) -> tuple[int, int]:
    columns = 4 * count
    xs, ys = np.linspace(0, half, columns + 1), np.linspace(0, thickness, 7)
    sheet = Sheet(element, xs, ys, 1000.0)
    if bars:
        sheet.bar([(i, 1) for i in range(columns + 1)], 1000 * bars)
    sheet.support({(0, 0): (0, 1)} | {(columns, j): (1, 0) for j in range(7)})
    plate = [(columns - 1, 6), (columns, 6)]
    sheet.load(plate, 0.0, LOAD)
    return sheet.tie(plate, 2), 2


def _shells(
    element: str, half: float, thickness: float, count: int, bars: float
) -> tuple[int, int]:
    layers = [PLATE_FIBER, thickness / 8] * 8
    if bars:
        for tag, angle in (11, 0.0), (12, 90.0):
            ops.nDMaterial("PlateRebar", tag, STEEL, angle)
            layers[2:2] = tag, bars
    ops.section("LayeredShell", SECTION, len(layers) // 2, *layers)
    row = count + 1
    for i, j in np.ndindex(row, row):
        node, on_x, on_y = 1 + i + row * j, int(i == count), int(j == count)
        ops.node(node, half * i / count, half * j / count, 0.0)
        ops.fix(node, on_x, on_y, int(i == 0 or j == 0), on_y, on_x, 1)
        if min(i, j) >= count - 1:
            ops.load(node, 0.0, 0.0, LOAD / 4, 0.0, 0.0, 0.0)
    local = ["-local", 1.0, 0.0, 0.0] if element == "ASDShellQ4" else []
    for i, j in np.ndindex(count, count):
        node = 1 + i + row * j
        ops.element(element, node, node, node + 1, node + row + 1, node + row, SECTION, *local)
    return row * row, 3


def _bricks(
    element: str, half: float, thickness: float, count: int, bars: float
) -> tuple[int, int]:
    nodes = 1 + np.arange((count + 1) ** 2 * 5).reshape(count + 1, count + 1, 5)
    for (i, j, k), node in np.ndenumerate(nodes):
        ops.node(int(node), half * i / count, half * j / count, thickness * k / 4)
        ops.fix(int(node), int(i == count), int(j == count), int(k == 0 and min(i, j) == 0))
        if k == 4 and min(i, j) >= count - 1:
            ops.load(int(node), 0.0, 0.0, LOAD / 4)
    tags = itertools.count(1)
    for i, j, k in np.ndindex(count, count, 4):
        corners = nodes[[i, i + 1, i + 1, i], [j, j, j + 1, j + 1], k : k + 2]
        ops.element(element, next(tags), *corners.T.ravel().tolist(), CONCRETE)
    for line in [*nodes[:, :, 1].tolist(), *nodes[:, :, 1].T.tolist()] if bars else []:
        for ends in itertools.pairwise(line):
            ops.element("Truss", next(tags), *ends, bars * half / (count + 1), STEEL)
    return int(nodes[-1, -1, -1]), 3


KINDS: dict[str, Callable[[Model], Steps]] = {
    "cycled wall": cycled_wall,
    "beam with stirrups": beam,
    "notched prism": notched_prism,
    "slab": slab,
}


def _iterations_needed() -> int | None:
    """Tries a step that has failed again, only to tell why it did."""
    ops.algorithm("Newton")
    ops.test("NormDispIncr", TOLERANCE, 10 * ITERATIONS)
    return ops.testIter() if ops.analyze(1) == 0 else None


def run(kind: str, family: str, seed: int, material: str = "SFRC", *more: Any) -> Run:
    """Builds and analyses one model, and stops at the first step that fails."""
    model = Model(6000 * list(KINDS).index(kind) + seed, family, material, more)
    model.start()
    result = Run()
    for phase in KINDS[kind](model):
        if ops.analyze(1) != 0:
            result.failed = phase
            result.needs = _iterations_needed() if material == "SFRC" else None
            break
        result.iterations += ops.testIter()
        result.steps.append((phase, ops.nodeDisp(*model.control), LOAD * ops.getTime()))
    return result
