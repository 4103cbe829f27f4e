"""Draws the cracks of OpenSeesPy's model. NumPy and matplotlib are imported only when it does."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from . import _openseespy
from ._errors import InputError

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.collections import LineCollection

    from ._cracks import Array, Face

_THINNEST, _THICKEST = 0.5, 3.0  # In points.
_FLAT = 1e-9  # Of the model's size.


def plot_cracks(
    axes: Axes | None = None,
    *,
    elements: Iterable[int] | None = None,
    layer: int | None = None,
    min_width: float = 0.0,
    local: Sequence[float] | None = None,
    label: str = "crack width",
) -> LineCollection:
    """Draws the mesh of the current OpenSeesPy model and, in each element, its widest crack.

    Each line runs along its crack. Its colour and thickness show the response `crackWidth`, in
    the model's units. Quads, triangles and layered shells are drawn; other elements are left out.

    Args:
        axes: where to draw; by default a new figure. Shells that do not share a plane of two
            global axes need axes with `projection="3d"`, and get them by default.
        elements: the tags to draw; by default all.
        layer: of the shells, counted from 1 as in `LayeredShell`; by default the widest crack
            of any layer.
        min_width: cracks no wider than this are left out.
        local: the vector that ASDShell elements were given as `-local`, which OpenSees cannot be
            asked for.
        label: of the colour bar.

    Returns:
        The lines. `.figure.savefig(...)` saves the picture, and `.get_array()` has the widths.

    Raises:
        InputError: if there is nothing to draw, or it does not fit these axes.
        ImportError: if matplotlib is missing.
    """
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("sfrc.plot_cracks needs matplotlib: pip install matplotlib") from error
    import numpy as np

    faces = _read(elements, layer, local)
    corners = np.concatenate([face.corners for face in faces])
    extent = np.ptp(corners, axis=0)
    shown = [axis for axis in range(3) if extent[axis] > _FLAT * extent.max()]
    if axes is None:
        figure = pyplot.figure(layout="constrained")
        axes = figure.add_subplot(projection="3d" if len(shown) == 3 else None)
    if axes.name == "3d":
        shown = [0, 1, 2]
    elif len(shown) == 3:
        raise InputError(
            "The shells do not lie in one plane of two global axes. Give axes with "
            "projection='3d', or choose one wall or slab with elements=[...]."
        )

    cracked = [face for face in faces if face.width > max(0.0, min_width)]
    widths = np.array([face.width for face in cracked])
    widest = widths.max() if cracked else 1.0
    lines = _add(
        axes,
        [face.corners[:, shown] for face in faces],
        [_line(face)[:, shown] for face in cracked],
        linewidths=_THINNEST + (_THICKEST - _THINNEST) * widths / widest,
        array=widths,
        cmap="viridis_r",
        clim=(0.0, widest),
    )
    axes.set(**{f"{own}label": "xyz"[axis] for own, axis in zip("xyz", shown, strict=False)})
    axes.set_aspect("equal")
    is_long = len(shown) == 2 and extent[shown[0]] > 2 * extent[shown[1]]
    side = "bottom" if is_long else "right"
    axes.figure.colorbar(lines, ax=axes, label=label, location=side, shrink=0.7)
    return lines


def _read(
    elements: Iterable[int] | None, layer: int | None, local: Sequence[float] | None
) -> list[Face]:
    from . import _cracks

    ops = _openseespy.import_host()
    known = ops.getEleTags()
    tags = known if elements is None else [int(tag) for tag in elements]
    if unknown := set(tags).difference(known):
        raise InputError(f"The model has no element {min(unknown)}. Take it out of `elements`.")
    faces = _cracks.read(ops, tags, layer, local)
    if all(math.isnan(face.width) for face in faces):
        where = "" if layer is None else f" in layer {layer}"
        raise InputError(
            f"No quad, triangle or layered shell has a material that reports cracks{where}. Call "
            "plot_cracks after analysing a model with nDMaterial 'SFRC', and before wipe."
        )
    return faces


def _line(face: Face) -> Array:
    """Returns the ends of a line through the element's centre, about as long as the element."""
    import numpy as np

    center = face.corners.mean(axis=0)
    sides = np.roll(face.corners, -1, axis=0) - face.corners
    # The line meets a side after (its distance from the centre) / (the rate of approach).
    distances = np.linalg.norm(np.cross(face.corners - center, sides), axis=1)
    rates = np.linalg.norm(np.cross(face.along, sides), axis=1)
    reach = (distances[rates > 0] / rates[rates > 0]).min()
    return np.array([center - reach * face.along, center + reach * face.along])


def _add(axes: Any, outlines: list[Array], ends: list[Array], **style: Any) -> LineCollection:
    import numpy as np
    from matplotlib.collections import LineCollection, PolyCollection
    from mpl_toolkits.mplot3d.art3d import Line3DCollection

    lines: LineCollection
    if axes.name == "3d":
        loops = [np.vstack([outline, outline[:1]]) for outline in outlines]
        axes.add_collection(Line3DCollection(loops, colors="0.8", linewidths=0.4), autolim=False)
        axes.auto_scale_xyz(*np.concatenate(outlines).T)
        lines = Line3DCollection(ends, **style)
    else:
        axes.add_collection(
            PolyCollection(outlines, facecolors="0.97", edgecolors="0.8", linewidths=0.4)
        )
        axes.autoscale_view()
        lines = LineCollection(ends, **style)
    axes.add_collection(lines, autolim=False)
    return lines
