"""A continuous beam and a ring with fibres alone, beside plastic analysis. Units are N and mm.

Each returns its highest load over that of its mechanism, whose hinges are those of
support/hinge.py at their strongest.
"""

import dataclasses
import math

from .strips import WIDTH, Strip, fiber_section, newton, ops


def _strength(concrete: Strip, thrust: float = 0.0) -> float:
    return WIDTH * dataclasses.replace(concrete, thrust=thrust).hinge().moments.max()


def _highest_load(node: int, deflection: float, steps: int = 200) -> float:
    """Returns NaN if a step fails before the load has fallen by a tenth."""
    newton((1e-6, 50), ("DisplacementControl", node, 2, -deflection / steps))
    highest = 0.0
    for _ in range(steps):
        if ops.analyze(1) != 0:
            return math.nan
        highest = max(highest, 1e3 * ops.getTime())
        if 1e3 * ops.getTime() < 0.9 * highest:
            break
    return highest


def continuous_beam(concrete: Strip, element: str, count: int) -> float:
    """Two spans of so many elements, with a load in the middle of the first."""
    fiber_section(concrete, element)
    for node in range(2 * count + 1):
        ops.node(node, concrete.span * node / count, 0.0)
    for tag in range(2 * count):
        ops.element(element, tag + 1, tag, tag + 1, 1, 1)
    for support in range(3):
        ops.fix(support * count, int(support == 0), 1, 0)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(count // 2, 0.0, -1e3, 0.0)
    found = _highest_load(count // 2, 2 * concrete.span / concrete.depth)
    return found / (6 * _strength(concrete) / concrete.span)


def ring(concrete: Strip, element: str, count: int) -> float:
    """Squeezed along its diameter, which is the span. The hinges at its sides have a thrust."""
    radius = concrete.span / 2
    fiber_section(concrete, element)
    for node in range(count):
        angle = 2 * math.pi * node / count
        ops.node(node, radius * math.sin(angle), radius * math.cos(angle))
    for tag in range(count):
        ops.element(element, tag + 1, tag, (tag + 1) % count, 1, 1)
    ops.fix(0, 1, 0, 0)
    ops.fix(count // 2, 1, 1, 0)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(0, 0.0, -1e3, 0.0)
    load = 0.0
    for _ in range(5):
        load = 2 * (_strength(concrete) + _strength(concrete, load / 2)) / radius
    return _highest_load(0, 6 * radius / concrete.depth) / load
