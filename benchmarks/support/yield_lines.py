"""Slabs with fibres alone in each kind of shell, beside their yield lines. Units are N and mm.

The yield lines are rigid, and each is the hinge of support/hinge.py.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .strips import Strip, layered_section, newton, ops, shell_cells

SHELLS = ("ShellMITC4", "ShellDKGQ", "ASDShellQ4", "ShellDKGT", "ASDShellT3")


class Result(NamedTuple):
    """Over those of the yield lines. The work is NaN if a step failed."""

    peak: float
    work: float


def _grid(concrete: Strip, element: str, places: np.ndarray) -> np.ndarray:
    """Meshes a square array of places, and returns its nodes."""
    layered_section(concrete, 10)
    nodes = 1 + np.arange(places[..., 0].size).reshape(places.shape[:2])
    for index, node in np.ndenumerate(nodes):
        ops.node(int(node), *places[index].tolist(), 0.0)
    shell_cells(element, nodes.tolist())
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    return nodes


def _compare(center: int, deflections: Sequence[float], due: np.ndarray) -> Result:
    """Takes the load factors that the yield lines give at these deflections."""
    newton((1e-3, 500), ("LoadControl", 0.0))
    loads = [0.0]
    for step in np.diff(deflections):
        ops.integrator("DisplacementControl", center, 3, -step)
        if ops.analyze(1) != 0:
            return Result(max(loads) / due.max(), math.nan)
        loads.append(ops.getTime())
    work = np.trapezoid(loads, deflections) / np.trapezoid(due, deflections)
    return Result(max(loads) / due.max(), work)


def _moments(concrete: Strip, rotations: np.ndarray) -> np.ndarray:
    curve = concrete.hinge()
    return np.interp(rotations, np.r_[0, curve.rotations], np.r_[0, curve.moments])


def square(concrete: Strip, element: str, count: int) -> Result:
    """A quarter of a slab on four edges, under pressure, until its diagonals open by about 4 mm."""
    half = concrete.span / 2
    line = np.linspace(0, half, count + 1)
    nodes = _grid(concrete, element, np.stack(np.meshgrid(line, line, indexing="ij"), -1))
    for (i, j), node in np.ndenumerate(nodes):
        on_x, on_y = int(i == count), int(j == count)
        ops.fix(int(node), on_x, on_y, int(i == 0 or j == 0), on_y, on_x, on_x | on_y)
        area = (half / count) ** 2 / (1 + on_x) / (1 + on_y)
        ops.load(int(node), 0.0, 0.0, -area, 0.0, 0.0, 0.0)
    deflections = 4 / concrete.depth * half / math.sqrt(2) * np.linspace(0, 1, 61) ** 1.5
    due = 24 * _moments(concrete, math.sqrt(2) * deflections / half) / concrete.span**2
    return _compare(int(nodes[-1, -1]), deflections, due)


def round_panel(concrete: Strip, element: str, count: int) -> Result:
    """That of ASTM C1550, on three pivots, pushed by 40 mm. The count is of elements across it."""
    radius, pivots = 400.0, 375.0
    u, v = np.meshgrid(*[np.linspace(-1, 1, count + 1)] * 2, indexing="ij")
    places = radius * np.stack([u * np.sqrt(1 - v * v / 2), v * np.sqrt(1 - u * u / 2)], -1)
    held = []
    for angle in np.radians([0, 120, 240]):
        pivot = pivots * np.array([np.cos(angle), np.sin(angle)])
        held.append(np.unravel_index(np.linalg.norm(places - pivot, axis=-1).argmin(), u.shape))
        places[held[-1]] = pivot
    nodes = _grid(concrete, element, places)
    center = int(nodes[count // 2, count // 2])
    ops.fix(center, 1, 1, 0, 0, 0, 1)
    for number, index in enumerate(held):
        ops.fix(int(nodes[index]), 0, int(number == 0), 1, 0, 0, 0)
    ops.load(center, 0.0, 0.0, -1e3, 0.0, 0.0, 0.0)
    deflections = 40 * np.linspace(0, 1, 61) ** 2
    moments = _moments(concrete, math.sqrt(3) * deflections / pivots)
    return _compare(center, deflections, 3 * math.sqrt(3) * moments * radius / pivots / 1e3)
