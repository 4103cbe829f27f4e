"""Seeded reinforced members under an even force or moment, in each kind of element. N and mm."""

import csv
import itertools
import math
import random
import subprocess
import sys
from typing import Any, NamedTuple

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

MEMBERS = ("tie", "beam", "slab", "wall")
ELEMENTS = ("section", "quad", "shell", "brick")
CONCRETE, STEEL, END, PLATE, REBAR = 1, 2, 3, 4, 5
STEPS = 20


class Member(NamedTuple):
    """It runs along x, and bends about z. Each row of bars has `count` across its width."""

    kind: str
    length: float
    height: float
    width: float
    levels: list[float]
    count: int
    diameter: float
    mix: list[Any]
    force: float
    moment: float
    size: float  # Of the coarse mesh's elements.

    @property
    def row_area(self) -> float:
        return self.count * math.pi * self.diameter**2 / 4


class Widths(NamedTuple):
    """The largest in the table, and what the nodes of the stretched face show."""

    mean: float
    widest: float
    code: float
    over_spacing: float  # Their largest stretch over the widest crack's spacing.
    stretch: float  # From end to end.
    valley: float  # The least strain of an element there, over the largest.

    @property
    def has_separate_cracks(self) -> bool:
        """Whether concrete between them has stayed all but closed."""
        return self.valley < 0.1


def seeded(kind: str, seed: int) -> Member:
    """Returns a member whose bars have 300 to 400 MPa at a crack, were there no fibres."""
    draw = random.Random(f"{kind} {seed}")
    mix: list[Any] = ["-fc", draw.choice([30, 40, 50])]
    if fraction := [0, 0.004, 0.008][seed % 3]:
        mix += ["-Vf", fraction, "-lf", 60, "-df", draw.choice([0.75, 0.9])]
    stress, cover = draw.uniform(300, 400), draw.choice([35.0, 40.0, 50.0])
    if kind == "tie":
        side, bar = draw.choice([(100.0, 16), (120.0, 16), (150.0, 20)])
        member = Member(kind, 1200, side, side, [side / 2], 1, bar, mix, 0, 0, 200)
        return member._replace(force=stress * member.row_area)
    if kind == "wall":
        levels, bar = [100.0 + 200 * i for i in range(6)], draw.choice([12, 16])
        member = Member(kind, 1600, 1200, 200, levels, 2, bar, mix, 0, 0, 400)
        arm = sum((950 - y) * (1120 - y) / 850 for y in levels if y < 950)
        return member._replace(moment=stress * member.row_area * arm)
    if kind == "beam":
        height, count, bar = draw.choice([(400, 3, 16), (500, 3, 20), (600, 4, 20)])
        member = Member(kind, 4 * height, height, 300, [cover], count, bar, mix, 0, 0, height / 2)
    else:
        height, spacing, bar = draw.choice([(180, 100, 12), (200, 150, 14), (250, 150, 16)])
        member = Member(
            kind, 4 * height, height, 2 * spacing, [cover], 2, bar, mix, 0, 0, height / 2
        )
    return member._replace(moment=stress * member.row_area * 0.9 * (height - cover))


def analyse(member: Member, element: str, fineness: int) -> Widths | None:
    """Loads it in elements of its size over `fineness`. Returns None if a step fails."""
    ops.wipe()
    dimensions = 2 if element in ("section", "quad") else 3
    freedoms = {"section": 3, "quad": 2, "shell": 6, "brick": 3}[element]
    ops.model("basic", "-ndm", dimensions, "-ndf", freedoms)
    ops.uniaxialMaterial("Steel01", STEEL, 500.0, 2e5, 0.01)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    xs = np.linspace(0, member.length, round(fineness * member.length / member.size) + 1)
    if element == "section":
        face = _as_beam(member, xs, 6 * fineness)
    elif element == "shell" and member.kind != "wall":
        face = _as_strip(member, xs, 6 * fineness)
    else:
        face = _as_mesh(member, element, xs, member.size / fineness)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-4, 300)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / STEPS)
    ops.analysis("Static")
    if ops.analyze(STEPS) != 0:
        return None
    rows = sfrc.cracks()
    moved = np.array([sum(arm * ops.nodeDisp(*dof) for *dof, arm in terms) for terms in face])
    spacing = max(rows, key=lambda row: row["maxCrackWidth"] or 0)["crackSpacing"]
    stretch = moved[-1] - moved[0]
    mean, widest, code = (
        max(row[key] or 0 for row in rows)
        for key in ("crackWidth", "maxCrackWidth", "modelCodeWidth")
    )
    over_spacing = max(np.interp(xs + spacing, xs, moved) - moved)
    valley = np.diff(moved).min() / np.diff(moved).max()
    return Widths(mean, widest, code, over_spacing, stretch, valley)


def by_command(member: Member) -> float:
    """Returns the modelCodeWidth of `sfrc beam`, for a member with one row of bars."""
    bars = f"{member.count},{member.diameter},{member.height - member.levels[0]}"
    words = *member.mix, "--b", member.width, "--h", member.height, "--tension", bars
    command = [
        sys.executable,
        "-m",
        "sfrc",
        "beam",
        *map(str, words),
        "--moment",
        str(member.moment),
    ]
    table = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    [row] = csv.DictReader(table.splitlines())
    return float(row["modelCodeWidth"])


# For each place along the lower face: the nodes, freedoms and factors that give its move along x.
Face = list[list[tuple[int, int, float]]]


def _as_beam(member: Member, xs: Any, layers: int) -> Face:
    ops.uniaxialMaterial("SFRC", CONCRETE, *member.mix)
    half, side = member.height / 2, member.width / 2
    ops.section("Fiber", 1, "-noCentroid")
    ops.patch("rect", CONCRETE, layers, 1, -half, -side, half, side)
    for level in member.levels * member.count:
        ops.fiber(level - half, 0.0, member.row_area / member.count, STEEL)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Legendre", 1, 1, 2)
    for node, x in enumerate(xs):
        ops.node(node, x, 0.0)
        if node:
            ops.element("dispBeamColumn", node, node - 1, node, 1, 1)
    ops.fix(0, 1, 1, 1)
    ops.load(len(xs) - 1, member.force, 0.0, member.moment)
    return [[(node, 1, 1.0), (node, 3, half)] for node in range(len(xs))]


def _shell_section(member: Member, thickness: float, count: int, bars: dict[float, float]) -> None:
    """Makes one of about so many layers, with rebar layers of these heights and thicknesses."""
    ops.nDMaterial("SFRC", CONCRETE, *member.mix)
    ops.nDMaterial("PlateFromPlaneStress", PLATE, CONCRETE, 12e3)
    ops.nDMaterial("PlateRebar", REBAR, STEEL, 0.0)
    layers, bottom = [], 0.0
    for level, steel in [*bars.items(), (thickness, 0.0)]:
        between = level - steel / 2 - bottom
        parts = max(1, round(count * between / thickness))
        layers += [PLATE, between / parts] * parts + [REBAR, steel] * (steel > 0)
        bottom = level + steel / 2
    ops.section("LayeredShell", 1, len(layers) // 2, *layers)


def _as_strip(member: Member, xs: Any, layers: int) -> Face:
    bars = dict.fromkeys(member.levels, member.row_area / member.width)
    _shell_section(member, member.height, layers, bars)
    for node in range(2 * len(xs)):
        ops.node(node, xs[node // 2], member.width * (node % 2), 0.0)
    for node in range(0, 2 * len(xs) - 2, 2):
        ops.element("ShellMITC4", node + 1, node, node + 2, node + 3, node + 1, 1)
    for node in range(2, 2 * len(xs)) if member.kind == "tie" else []:
        ops.fix(node, 0, 0, 1, 1, 1, 1)
    for side in (0, 1):
        ops.fix(side, 1, 1 - side, 1, 1, 1, 1)
        ops.load(2 * len(xs) - 2 + side, member.force / 2, 0, 0, 0, -member.moment / 2, 0)
    return [[(2 * i, 1, 1.0), (2 * i, 5, -member.height / 2)] for i in range(len(xs))]


def _as_mesh(member: Member, element: str, xs: Any, size: float) -> Face:
    """The load comes through a stiff end. Bricks are one bar's share of the width, cut through it."""
    stops = [0.0, *member.levels, member.height]
    finest = min(size, member.height * size / member.size / 2)
    spans = [
        np.linspace(a, b, max(1, round((b - a) / finest)) + 1) for a, b in itertools.pairwise(stops)
    ]
    ys = np.unique(np.concatenate(spans))
    zs = np.linspace(0, member.width / member.count, 3) if element == "brick" else [0.0]
    xs = [*xs, xs[-1] + member.size]
    ops.nDMaterial("ElasticIsotropic", END, 2e6, 0.0)
    if element == "shell":
        steel = member.row_area * len(member.levels) / member.height / 2
        _shell_section(member, member.width, 3, {40.0: steel, member.width - 40: steel})
        ops.section("ElasticMembranePlateSection", END, 2e6, 0.0, member.width)
    else:
        ops.nDMaterial("SFRC", CONCRETE, *member.mix)
    nodes = np.arange(len(xs) * len(ys) * len(zs)).reshape(len(xs), len(ys), len(zs))
    for (i, j, k), node in np.ndenumerate(nodes):
        ops.node(int(node), *(xs[i], ys[j], zs[k])[: 2 if element == "quad" else 3])
        is_held = ys[j] == member.levels[0] and (
            i == 0 or member.kind == "tie"
        )  # It stays straight.
        held = [int(i == 0), int(is_held), int(k == len(zs) // 2), 1, 1, int(i == 0)]
        ops.fix(int(node), *held[: {"quad": 2, "brick": 3, "shell": 6}[element]])
    tags = itertools.count(1)
    for i, j, k in np.ndindex(len(xs) - 1, len(ys) - 1, max(1, len(zs) - 1)):
        corners = nodes[[i, i + 1, i + 1, i], [j, j, j + 1, j + 1], k : k + 2].T.ravel().tolist()
        material = END if i == len(xs) - 2 else CONCRETE
        if element == "quad":
            ops.element("quad", next(tags), *corners, member.width, "PlaneStress", material)
        else:
            ops.element(
                "stdBrick" if element == "brick" else "ShellMITC4", next(tags), *corners, material
            )
    share = 1 / member.count if element == "brick" else 1.0
    for level, i in itertools.product(member.levels * (element != "shell"), range(len(xs) - 2)):
        ends = nodes[i : i + 2, np.argmin(abs(ys - level)), len(zs) // 2].tolist()
        ops.element("Truss", next(tags), *ends, share * member.row_area, STEEL)
    for j, side in (0, 1), (-1, -1):
        pull = share * (member.force / 2 + side * member.moment / member.height) / len(zs)
        for node in nodes[-1, j].tolist():
            ops.load(node, pull, *[0.0] * {"quad": 1, "brick": 2, "shell": 5}[element])
    return [[(node, 1, 1.0)] for node in nodes[:-1, 0, 0].tolist()]
