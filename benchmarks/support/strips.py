"""Seeded strips with fibres alone, on two supports, in beams or shells. Units are N and mm.

Each is pushed with plain Newton and no retry, to the deflection that opens one hinge by 7 mm.
"""

import csv
import math
import random
import subprocess
import sys
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import sfrc
from sfrc.arrays import UniaxialPoints

from . import draw_fibers, hinge

sfrc.install()
import openseespy.opensees as ops

WIDTH, OPENING, ITERATIONS = 1000.0, 7.0, 50
LAWS = ("table", "hardening table", "-fR", "mix")
DESIGNED = ["-fc", 40, "-fR", 3, 2.7]
_WIDTHS = [0, 0.15, 0.4, 0.8, 1.3, 2.1, 2.917, 5.833]
_BRIDGING = np.array([0, 0.8853, 1.008, 1.07, 1.002, 0.8285, 0.6501, 0])


@dataclass
class Strip:
    """The options of its concrete give the same law as `law`, a stress against a width."""

    depth: float
    span: float
    options: list[Any]
    law: hinge.Law
    modulus: float
    loads: int = 1
    thrust: float = 0.0

    def hinge(self) -> hinge.Curve:
        return hinge.curve(self.law, self.modulus, self.depth, self.thrust / WIDTH)

    def end(self) -> tuple[float, float]:
        """Returns the deflection that opens a hinge at midspan by 7 mm, and the moment there."""
        curve = self.hinge()
        rotation, moment = (np.interp(OPENING, curve.widths, one) for one in curve[1:])
        curvature = moment / (self.modulus * self.depth**3 / 12)
        elastic = curvature * self.span**2 * (1 / 12 if self.loads == 1 else 11 / 96)
        return rotation * self.span / 4 + elastic, WIDTH * moment


def tabled(depth: float, span: float, scale: float = 1.0, strength: float = 2.84) -> Strip:
    """Returns a strip whose fibres follow a table, which was calibrated to prisms, times a scale."""
    table = np.column_stack([_WIDTHS, scale * _BRIDGING])[1:].ravel().tolist()
    options = ["-fc", 40, "-ft", strength, "-Ec", 33e3, "-table", *table]

    def law(width):
        return strength * np.exp(-15 * width) + np.interp(width, _WIDTHS, scale * _BRIDGING)

    return Strip(depth, span, options, law, 33e3)


def mixed(depth: float, span: float, options: list[Any]) -> Strip:
    """Returns a strip of any concrete, whose law is read from points that are pulled alone."""
    strains = np.geomspace(1e-5, 0.5, 2000)
    points = UniaxialPoints(len(strains), "SFRC", *options, length=100.0)
    stresses, _ = points.trial(strains)
    widths = points.response("crackWidth").ravel()
    known = sfrc.properties(*options)
    widths, stresses = np.r_[0, widths[widths > 0]], np.r_[known["ft"], stresses[widths > 0]]
    return Strip(depth, span, options, lambda w: np.interp(w, widths, stresses), known["Ec"])


def seeded(seed: int) -> Strip:
    """The seeds take the four laws in turn, first under one load and then under two."""
    draw = random.Random(seed)
    depth = draw.choice([120.0, 150.0, 200.0, 250.0, 300.0, 400.0])
    span = depth * draw.choice([12, 18, 24])
    law = LAWS[seed % 4]
    if law == "-fR":
        first = draw.uniform(2, 6)
        options = ["-fc", draw.uniform(30, 60), "-fR", first, first * draw.uniform(0.7, 1.2)]
        strip = mixed(depth, span, options)
    elif law == "mix":
        strip = mixed(depth, span, ["-fc", draw.uniform(30, 60), *draw_fibers(draw)])
    else:
        scale = draw.uniform(0.6, 1.2) if law == "table" else draw.uniform(1.7, 2.3)
        strip = tabled(depth, span, scale, draw.uniform(2.4, 3.2))
    strip.loads = 1 + seed // 4 % 2
    return strip


def count_of(strip: Strip, length: float) -> int:
    """Returns how many elements are at most so many depths long, with a node under each load."""
    return 4 * math.ceil(strip.span / (length * strip.depth) / 4 - 1e-9)


class Model(NamedTuple):
    """The nodes across the strip at each station, and the freedom along its loads."""

    rows: list[list[int]]
    down: int


def fiber_section(strip: Strip, element: str, *, spatial: bool = False) -> None:
    """Starts a model of beams. In space the depth lies along the section's z."""
    ops.wipe()
    ops.model("basic", "-ndm", 2 + spatial, "-ndf", 6 if spatial else 3)
    ops.uniaxialMaterial("SFRC", 1, *strip.options)
    half = strip.depth / 2
    if spatial:
        ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
        ops.section("Fiber", 1, "-GJ", 1e13)
        ops.patch("rect", 1, 3, 40, -WIDTH / 2, -half, WIDTH / 2, half)
    else:
        ops.geomTransf("Linear", 1)
        ops.section("Fiber", 1)
        ops.patch("rect", 1, 40, 1, -half, -WIDTH / 2, half, WIDTH / 2)
    rule = ("Legendre", 1, 1, 2) if element == "dispBeamColumn" else ("Lobatto", 1, 1, 5)
    ops.beamIntegration(*rule)


def beams(strip: Strip, element: str, count: int, *, spatial: bool = False) -> Model:
    fiber_section(strip, element, spatial=spatial)
    for node in range(count + 1):
        ops.node(node, strip.span * node / count, *[0.0] * (1 + spatial))
    for tag in range(count):
        ops.element(element, tag + 1, tag, tag + 1, 1, 1)
    ops.fix(0, *([1, 1, 1, 1, 0, 0] if spatial else [1, 1, 0]))
    ops.fix(count, *([0, 1, 1, 0, 0, 0] if spatial else [0, 1, 0]))
    return Model([[node] for node in range(count + 1)], 2 + spatial)


def layered_section(strip: Strip, layers: int) -> None:
    """Starts a model of shells."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.nDMaterial("SFRC", 1, *strip.options)
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, strip.modulus / 2.4)
    ops.section("LayeredShell", 1, layers, *[2, strip.depth / layers] * layers)


def shell_cells(element: str, rows: list[list[int]]) -> None:
    """Fills a grid of nodes with quadrilaterals, or with two triangles for each."""
    local = ["-local", 1.0, 0.0, 0.0] if element.startswith("ASD") else []
    for tag, (i, j) in enumerate(np.ndindex(len(rows) - 1, len(rows[0]) - 1)):
        a, b, c, d = rows[i][j], rows[i + 1][j], rows[i + 1][j + 1], rows[i][j + 1]
        cells = [(a, b, c), (a, c, d)] if element.endswith(("T", "T3")) else [(a, b, c, d)]
        for number, cell in enumerate(cells):
            ops.element(element, 1 + 2 * tag + number, *cell, 1, *local)


def shells(strip: Strip, element: str, count: int, across: int = 2) -> Model:
    """The elements are square, so the model is a part of the strip's width."""
    layered_section(strip, 16)
    size = strip.span / count
    rows = [[1 + i * (across + 1) + j for j in range(across + 1)] for i in range(count + 1)]
    for i, row in enumerate(rows):
        for j, node in enumerate(row):
            ops.node(node, i * size, j * size, 0.0)
            if i in (0, count):
                ops.fix(node, int(i == 0), int(j == 0), 1, 0, 0, 0)
    shell_cells(element, rows)
    return Model(rows, 3)


def newton(test: tuple[float, int], integrator: tuple[Any, ...], numberer: str = "RCM") -> None:
    """Sets up a static analysis, given a tolerance on displacement and the most iterations."""
    ops.system("BandGeneral")
    ops.numberer(numberer)
    ops.constraints("Plain")
    ops.test("NormDispIncr", *test)
    ops.algorithm("Newton")
    ops.integrator(*integrator)
    ops.analysis("Static")


def build(strip: Strip, element: str, count: int, **more: Any) -> Model:
    """Applies any thrust, and leaves a load whose factor is the moment on the whole width."""
    model = (shells if "Shell" in element else beams)(strip, element, count, **more)
    rows, across = model.rows, len(model.rows[0]) - 1
    shares = (
        np.convolve([0.5, 0.5], np.ones(across)) * strip.span / count / WIDTH if across else [1]
    )
    freedoms = len(ops.nodeDisp(rows[0][0]))

    def load(row: int, freedom: int, force: float) -> None:
        for node, share in zip(rows[row], shares, strict=True):
            ops.load(node, *[force * share * (one + 1 == freedom) for one in range(freedoms)])

    test = (1e-4, 4 * ITERATIONS) if across else (1e-6, ITERATIONS)
    newton(test, ("LoadControl", 1.0), "Plain")
    ops.timeSeries("Linear", 1)
    if strip.thrust:
        ops.pattern("Plain", 2, 1)
        load(count, 1, -strip.thrust)
        ops.analyze(1)
        ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 1, 1)
    for row in [count // 2] if strip.loads == 1 else [count // 4, 3 * count // 4]:
        load(row, model.down, -4e6 / strip.span)
    return model


def push(model: Model, deflection: float, steps: int) -> list[float]:
    """Moves midspan down by so much more. Returns the moment after each step that converges."""
    middle = model.rows[len(model.rows) // 2]
    ops.integrator("DisplacementControl", middle[len(middle) // 2], model.down, -deflection / steps)
    moments = []
    while len(moments) < steps and ops.analyze(1) == 0:
        moments.append(1e6 * ops.getTime())
    return moments


def widest() -> float:
    return max((crack["crackWidth"] for crack in sfrc.cracks()), default=0.0)


class Result(NamedTuple):
    """Moments over the hinge's. The tail is NaN if a step failed."""

    peak: float
    tail: float


def run(strip: Strip, element: str, count: int, steps: int = 300, **more: Any) -> Result:
    deflection, last = strip.end()
    moments = push(build(strip, element, count, **more), deflection, steps)
    tail = moments[-1] / last if len(moments) == steps else math.nan
    return Result(max(moments, default=0.0) / (WIDTH * strip.hinge().moments.max()), tail)


def widths_under_thrust(strip: Strip, element: str, count: int) -> list[float]:
    """Returns the widest crack at each of twelve millimetres of deflection."""
    model = build(strip, element, count)
    return [widest() if len(push(model, 1.0, 10)) == 10 else math.nan for _ in range(12)]


def over_design(thrust: float, loads: int, element: str, count: int) -> float:
    """Returns the strength of a strip with -design, over what `sfrc section` gives."""
    depth = 300.0
    words = [
        *DESIGNED,
        "--b",
        WIDTH,
        "--h",
        depth,
        "--values",
        "characteristic",
        "--axial",
        -thrust,
    ]
    command = [sys.executable, "-m", "sfrc", "section", *map(str, words)]
    table = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    strip = mixed(depth, 15 * depth, [*DESIGNED, "-design"])
    strip.thrust, strip.loads = thrust, loads
    moments = push(build(strip, element, count), depth / 4, 150)
    return max(moments) / float(next(csv.DictReader(table.splitlines()))["moment"])
