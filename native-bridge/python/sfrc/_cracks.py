"""Reads the widest crack of every plane or shell element in OpenSeesPy's model."""

import itertools
import math
from collections.abc import Iterator, Sequence
from types import ModuleType
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

Array = NDArray[np.float64]
Address = tuple[str | int, ...]

_MOST_PARTS = 1000  # Ends the count in an element that answers to any number.


class Face(NamedTuple):
    """An element's corners and its widest crack, in three global coordinates."""

    corners: Array
    width: float
    along: Array


def read(
    ops: ModuleType, tags: Sequence[int], layer: int | None, local: Sequence[float] | None
) -> list[Face]:
    """Returns the faces among these elements. One of another material has a width of NaN."""
    faces = []
    for tag in tags:
        kind = ops.eleType(tag)
        points = [ops.nodeCoord(node) for node in ops.eleNodes(tag)]
        is_shell = "Shell" in kind
        if len(points) < 3 or (len(points[0]) == 3 and not is_shell):
            continue
        corners = np.array([[*point, 0.0][:3] for point in points[: _corner_count(len(points))]])
        addresses = _layers(ops, tag, layer) if is_shell else _points(ops, tag, "crackAngle")
        cracks = [(ops.eleResponse(tag, *at, "crackWidth")[0], at) for at in addresses]
        if not cracks:
            faces.append(Face(corners, math.nan, np.zeros(3)))
            continue
        width, address = max(cracks)
        angle = math.radians(ops.eleResponse(tag, *address, "crackAngle")[0])
        x, y = _shell_axes(kind, corners, local, ops.version()) if is_shell else np.eye(3)[:2]
        faces.append(Face(corners, width, y * math.cos(angle) - x * math.sin(angle)))
    return faces


def _corner_count(nodes: int) -> int:
    return 3 if nodes in (3, 6) else 4


def _answering(ops: ModuleType, tag: int, before: Address, *response: str) -> list[Address]:
    """Counts from 1 for as long as the element has such a part, since it cannot list them."""
    addresses = ((*before, number) for number in range(1, _MOST_PARTS))
    return list(itertools.takewhile(lambda at: ops.eleResponse(tag, *at, *response), addresses))


def _points(ops: ModuleType, tag: int, response: str) -> list[Address]:
    if ops.eleType(tag).startswith("SSP"):  # Its one point has no number.
        return [()] if ops.eleResponse(tag, response) else []
    return _answering(ops, tag, ("material",), response)


def _layers(ops: ModuleType, tag: int, layer: int | None) -> Iterator[Address]:
    for point in _points(ops, tag, "force"):
        for address in _answering(ops, tag, (*point, "fiber"), "stress"):
            if layer in (None, address[-1]) and ops.eleResponse(tag, *address, "crackAngle"):
                yield address


def _shell_axes(
    kind: str, corners: Array, local: Sequence[float] | None, version: str
) -> tuple[Array, Array]:
    """Returns the x and y that a shell gives its material."""
    first_side = corners[1] - corners[0]
    normal = _unit(np.cross(corners[2] - corners[0], corners[-1] - corners[1]))
    x = first_side if len(corners) == 3 else first_side + corners[2] - corners[3]
    if kind.startswith("ASD") and local is not None:
        x = np.array(local, dtype=float)
    elif kind.startswith("ASD") and version.startswith("3.7"):
        x = np.cross(normal, first_side)  # That release turns the default axes by a right angle.
    y = np.cross(normal, x)
    if not y.any():
        raise InputError(f"local={local} is normal to a shell. Give the vector of its '-local'.")
    return np.cross(_unit(y), normal), _unit(y)


def _unit(vector: Array) -> Array:
    return vector / math.hypot(*vector)
