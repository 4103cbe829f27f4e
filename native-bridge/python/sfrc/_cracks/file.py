"""Writes the mesh and the cracks of a host's model as VTK. pyevtk is imported only then."""

import math
import os
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from .._bridge.errors import InputError
from . import figures, table
from .element import WIDTHS, Crack, Part
from .vectors import ZERO, Vector, blend, cross, mean, normal_of, step, unit

# VTK's numbers for its types of cell, by their count of corners.
_SOLIDS = {4: 10, 8: 12}
_OTHERS = {1: 1, 2: 3, 3: 5, 4: 9}
_POLYGON = 7


class _Cell(NamedTuple):
    corners: list[Vector]
    element: int
    widths: list[float]  # In the order of WIDTHS.
    is_solid: bool = False
    point: int = 0
    rank: int = 0
    normal: Vector = ZERO


def write_cracks(
    path: str | os.PathLike[str],
    *,
    elements: Iterable[int] | None = None,
    layer: int | None = None,
    model: object = None,
) -> None:
    """Writes a model of OpenSeesPy or xara and its cracks as a VTK file, which ParaView opens.

    The file has a cell for each element, and a line or a polygon for each open crack of
    `sfrc.cracks`. Each cell has the three widths, `crackNormal`, `element`, `point`, and `crack`,
    which is 0 in the mesh. A file that exists is replaced only once the new one is whole.

    Args:
        path: ends in `.vtu`.
        elements: the tags to write; by default all.
        layer: of the shells, counted from 1 as in `LayeredShell`; by default the widest crack
            of any layer.
        model: a `xara.Model`, or `openseespy.opensees`; by default the one that holds SFRC.

    Raises:
        InputError: if no element reports cracks, or the file cannot be written.
        ImportError: if pyevtk is missing.

    Warns:
        MaterialWarning: if an element holds points whose cracks cannot be read.
    """
    try:
        from pyevtk.hl import unstructuredGridToVTK
    except ImportError as error:
        raise ImportError("sfrc.write_cracks needs pyevtk: pip install pyevtk") from error

    target = _target(path)
    parts = [(element.tag, part) for element, part in table.read(model, elements, layer)]
    table.require_cracks((part for _, part in parts), layer, "write_cracks")
    grid = _grid(list(_cells(parts)))
    try:
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".sfrc") as folder:
            os.replace(unstructuredGridToVTK(f"{folder}/cracks", **grid), target)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror or error}.") from error


def _target(path: str | os.PathLike[str]) -> Path:
    try:
        if Path(path).suffix == ".vtu":
            return Path(os.path.realpath(path))  # A link stays one.
    except (TypeError, ValueError):
        pass
    raise InputError(f"{path!r} is not a path that ends in .vtu, such as 'cracks.vtu'.")


def _cells(parts: list[tuple[int, Part]]) -> Iterator[_Cell]:
    for tag, part in parts:
        yield _Cell(part.corners, tag, _widest(part.cracks), part.is_solid)
    size = figures.size_of(part for _, part in parts)
    for tag, part in parts:
        for crack in part.cracks:
            if crack.sizes.width > 0 and (corners := _figure(part, crack, size)):
                normal = _normal(part, crack)
                yield _Cell(corners, tag, _widest([crack]), False, crack.point, crack.rank, normal)


def _widest(cracks: list[Crack]) -> list[float]:
    return [
        max((getattr(crack.sizes, field) or 0.0 for crack in cracks), default=0.0)
        for field in WIDTHS.values()
    ]


def _figure(part: Part, crack: Crack, size: float) -> list[Vector]:
    """Returns a crack's figure at its own point, shrunk to that point's share of the element."""
    figure = figures.figure(part, crack, size)
    if len(part.corners) == 2:
        return figure
    share = math.pow(len({one.point for one in part.cracks}), -1 / (3 if part.is_solid else 2))
    center = mean(part.corners)
    return [blend([1, share], [crack.place, step(center, corner)]) for corner in figure]


def _normal(part: Part, crack: Crack) -> Vector:
    if crack.normal:
        return crack.normal
    if crack.section:
        return unit(cross(crack.section.y_axis, crack.section.z_axis))
    if len(part.corners) == 2:
        return unit(step(*part.corners))
    return unit(cross(crack.along, normal_of(part.corners)))


def _grid(cells: list[_Cell]) -> dict[str, Any]:
    """Returns the arguments of pyevtk. Elements share their corners, or ParaView finds no skin."""
    import numpy as np

    def columns(vectors: Iterable[Vector]) -> tuple[Any, ...]:
        return tuple(np.array(column) for column in zip(*vectors, strict=True))

    numbers: dict[Vector, int] = {}
    corners = [numbers.setdefault(at, len(numbers)) for cell in cells for at in cell.corners]
    types = [
        (_SOLIDS if one.is_solid else _OTHERS).get(len(one.corners), _POLYGON) for one in cells
    ]
    widths = {name: np.array([cell.widths[i] for cell in cells]) for i, name in enumerate(WIDTHS)}
    return {
        **dict(zip("xyz", columns(numbers), strict=True)),
        "connectivity": np.array(corners),
        "offsets": np.cumsum([len(cell.corners) for cell in cells]),
        "cell_types": np.array(types, np.uint8),
        "cellData": {  # ParaView colours by the first.
            "crackWidth": widths.pop("crackWidth"),
            "crackNormal": columns(cell.normal for cell in cells),
            "crack": np.array([cell.rank for cell in cells]),
            "element": np.array([cell.element for cell in cells]),
            "point": np.array([cell.point for cell in cells]),
            **widths,
        },
    }
