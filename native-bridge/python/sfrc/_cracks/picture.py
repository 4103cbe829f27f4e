"""Draws the cracks of a host's model. NumPy and matplotlib are imported only when it does."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from .._bridge.errors import InputError
from . import cut, figures, table
from .element import WIDTHS, Part
from .figures import Line, Shapes
from .vectors import X, Y, Z, extent

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.collections import LineCollection

_THINNEST, _THICKEST = 0.5, 3.0  # In points.
_RIM = 0.2  # Of that thickness, round a patch.
_FAINTEST, _DENSEST = 0.03, 0.9  # The opacity of a patch.
_FLAT = 1e-9  # Of the model's size.


def plot_cracks(
    axes: Axes | None = None,
    *,
    elements: Iterable[int] | None = None,
    layer: int | None = None,
    min_width: float = 0.0,
    local: Sequence[float] | None = None,
    label: str = "crack width",
    section: tuple[str, float] | None = None,
    model: object = None,
    response: str = "crackWidth",
) -> LineCollection:
    """Draws a model of OpenSeesPy or xara and its cracks.

    Each line runs along its crack. Its colour and thickness show its width in `sfrc.cracks`, in
    the model's units. A quad, a triangle, a shell and a wall's panel each show their widest crack.
    A beam shows those of each integration point, from the cracked face as far as they reach.
    Solids are seen through, and each shows the cracks of its most cracked point as patches.

    Args:
        axes: where to draw; by default a new figure. Elements that do not share a plane of two
            global axes need axes with `projection="3d"`, and get them by default.
        elements: the tags to draw; by default all.
        layer: of the shells, counted from 1 as in `LayeredShell`; by default the widest crack
            of any layer.
        min_width: cracks no wider than this are left out.
        local: the vector to take as the `-local` of ASDShell elements; by default the one that
            each was given.
        label: of the colour bar.
        section: a plane such as `("z", 0.0)`. The picture is then flat, and shows where the cracks
            of the solids meet that plane, which may be a face of the body.
        model: a `xara.Model`, or `openseespy.opensees`; by default the one that holds SFRC.
        response: the width to show: `crackWidth`, `maxCrackWidth` or `modelCodeWidth`.

    Returns:
        The lines. `.figure.savefig(...)` saves the picture, and `.get_array()` has the widths.

    Raises:
        InputError: if there is nothing to draw, or it does not fit these axes.
        ImportError: if matplotlib is missing.

    Warns:
        MaterialWarning: if an element holds points whose cracks cannot be read.
    """
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("sfrc.plot_cracks needs matplotlib: pip install matplotlib") from error

    parts = _read(model, elements, layer, local, section, response)
    shown = [0, 1, 2] if axes is not None and axes.name == "3d" else _global_axes(parts, section)
    if axes is not None and axes.name != "3d" and len(shown) == 3:
        raise InputError(
            "The elements do not lie in one plane of two global axes. Give axes with "
            "projection='3d', or choose a plane with section=('z', 0.0) or elements=[...]."
        )
    view = next((way for axis, way in enumerate((X, Y, Z)) if axis not in shown), None)
    shapes = figures.of(parts, max(0.0, min_width), view)
    sides = _extent([*shapes.faces, *shapes.sides, *shapes.axes, *shapes.skin])
    is_long = len(shown) == 2 and sides[shown[0]] > 2 * sides[shown[1]]
    is_slender = bool(shapes.sides or shapes.skin or section)
    if axes is None:
        size = _figure_size([sides[axis] for axis in shown], is_long) if is_slender else None
        figure = pyplot.figure(figsize=size, layout="constrained")
        axes = figure.add_subplot(projection="3d" if len(shown) == 3 else None)

    widest = max((width for _, width in shapes.cracks + shapes.patches), default=1.0)
    lines = (
        _draw_flat(axes, shapes, shown, widest) if view else _draw_in_space(axes, shapes, widest)
    )
    axes.set(**{f"{own}label": "xyz"[axis] for own, axis in zip("xyz", shown, strict=False)})
    axes.set_aspect("equal")
    side = "bottom" if is_long else "right"
    # The label of z stands outside its axes.
    room: dict[str, Any] = {"pad": 0.1} if is_slender and not view else {}
    axes.figure.colorbar(lines, ax=axes, label=label, location=side, shrink=0.7, **room)
    return lines


def _read(
    model: object,
    elements: Iterable[int] | None,
    layer: int | None,
    local: Sequence[float] | None,
    section: tuple[str, float] | None,
    response: str,
) -> list[Part]:
    if not isinstance(response, str) or response not in WIDTHS:
        raise InputError(f"response={response!r} is no width. Choose from {', '.join(WIDTHS)}.")
    parts = [part for _, part in table.read(model, elements, layer, local) if len(part.corners) > 1]
    table.require_cracks(parts, layer, "plot_cracks")
    parts = [_showing(part, WIDTHS[response]) for part in parts]
    if section is not None:
        parts = cut.of(parts, section)
    if any(part.is_panel or (len(part.corners) == 2 and part.cracks) for part in parts):
        return parts
    return [part for part in parts if len(part.corners) > 2]  # A mesh is clearer without its bars.


def _showing(part: Part, field: str) -> Part:
    """Returns a part whose cracks have another of their widths in place of the mean."""
    cracks = [
        one._replace(sizes=one.sizes._replace(width=getattr(one.sizes, field) or 0.0))
        for one in part.cracks
    ]
    return part._replace(cracks=cracks)


def _global_axes(parts: list[Part], section: tuple[str, float] | None) -> list[int]:
    """Returns the two or three that the model spans. A straight member's section counts too."""
    if section is not None:
        return [axis for axis in range(3) if "xyz"[axis] != section[0]]
    outlines = [part.corners for part in parts]
    if len(_spanned(outlines)) < 2:
        sections = (crack.section for part in parts for crack in part.cracks)
        outlines += [[one.place(*at) for at in one.fibers] for one in sections if one]
    spanned = _spanned(outlines)
    others = [axis for axis in range(3) if axis not in spanned]
    return sorted((spanned + others)[: max(2, len(spanned))])


def _spanned(outlines: list[Line]) -> list[int]:
    sides = _extent(outlines)
    return [axis for axis in range(3) if sides[axis] > _FLAT * max(sides)]


def _extent(outlines: list[Line]) -> list[float]:
    return extent(point for outline in outlines for point in outline)


def _figure_size(extent: list[float], is_long: bool) -> tuple[float, float]:
    """In inches: members are slender, so the figure takes their shape, with room for the labels."""
    if is_long:
        return 9.0, 1.6 + 8.0 * extent[1] / extent[0]
    if len(extent) == 3:
        return 8.0, 6.0
    return min(9.0, 2.2 + 5.4 * extent[0] / (extent[1] or 1.0)), 6.0


def _draw_flat(axes: Any, shapes: Shapes, shown: list[int], widest: float) -> LineCollection:
    from matplotlib.collections import LineCollection, PolyCollection

    def flat(lines: Iterable[Line]) -> list[list[list[float]]]:
        return [[[point[axis] for axis in shown] for point in line] for line in lines]

    mesh = PolyCollection(flat(shapes.faces), facecolors="0.97", edgecolors="0.8", linewidths=0.4)
    axes.add_collection(mesh)
    if shapes.sides or shapes.axes or shapes.zones:
        zones = sorted(
            shapes.zones, key=lambda zone: zone[1]
        )  # Where members cross, widest on top.
        # The fill hides the inner half of each edge, and so all edges where elements meet.
        for collection in (
            LineCollection(flat(shapes.axes), colors="0.6", linewidths=1.5, zorder=1),
            PolyCollection(flat(shapes.sides), facecolors="0.93", edgecolors="0.55", linewidths=2),
            PolyCollection(
                flat(shapes.sides), facecolors="0.93", edgecolors="0.93", linewidths=0.3
            ),
            PolyCollection(
                flat(line for line, _ in zones), linewidths=0.3, color=_tints(zones, widest)
            ),
        ):
            collection.set_snap(False)
            axes.add_collection(collection)
    if shapes.sides:  # Margins of one length, or a slender member would touch the frame.
        margin = 0.03 * max(axes.dataLim.size)
        axes.update_datalim([axes.dataLim.min - margin, axes.dataLim.max + margin])
        axes.margins(0)
    axes.autoscale_view()
    lines = LineCollection(flat(line for line, _ in shapes.cracks), **_style(shapes, widest))
    axes.add_collection(lines, autolim=False)
    return lines


def _draw_in_space(axes: Any, shapes: Shapes, widest: float) -> LineCollection:
    import numpy as np
    from mpl_toolkits.mplot3d.art3d import Line3DCollection, Poly3DCollection

    loops = [[*face, face[0]] for face in shapes.faces + shapes.sides]
    for outlines, color, width in (
        (loops, "0.6" if shapes.sides else "0.8", 0.4),
        (shapes.axes, "0.6", 1.5),
        (shapes.creases, "0.4", 0.8),
    ):
        if outlines:
            outline = Line3DCollection(outlines, colors=color, linewidths=width)
            axes.add_collection(outline, autolim=False)
    if shapes.zones:
        axes.computed_zorder = False  # Or the zones could be drawn over their cracks.
        tints = _tints(shapes.zones, widest)
        zones = Poly3DCollection([line for line, _ in shapes.zones], facecolors=tints, alpha=0.7)
        axes.add_collection(zones, autolim=False)
    if shapes.skin:
        _fill_solids(axes, shapes, widest)
    everything = loops + shapes.axes + shapes.skin
    axes.auto_scale_xyz(*np.concatenate(everything).T)
    # A grid would pass for members or edges, and a slender body leaves no room for ticks.
    if shapes.sides or shapes.skin:
        axes.grid(False)
        sides = _extent(everything)
        for name, span in zip("xyz", sides, strict=True):
            axes.locator_params(name, nbins=max(1, round(5 * span / max(sides))), min_n_ticks=1)
    cracks = [np.array(line) for line, _ in shapes.cracks]
    cracks += [np.array(figures.closed(outline)) for outline, _ in shapes.patches]
    lines: LineCollection = Line3DCollection(cracks, **_style(shapes, widest))
    axes.add_collection(lines, autolim=False)
    return lines


def _fill_solids(axes: Any, shapes: Shapes, widest: float) -> None:
    """Draws a body of glass. The narrower a crack, the more one sees through it."""
    import numpy as np
    from mpl_toolkits.mplot3d.art3d import Poly3DCollection

    axes.computed_zorder = False
    for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
        axis.pane.set_visible(False)
    glass = Poly3DCollection(shapes.skin, facecolors=(0.3, 0.35, 0.4, 0.06), antialiased=False)
    axes.add_collection(glass, autolim=False)
    if shapes.patches:
        shares = np.array([width / widest for _, width in shapes.patches])
        colors = _warm_colors()(shares, alpha=_FAINTEST + (_DENSEST - _FAINTEST) * shares)
        outlines = [outline for outline, _ in shapes.patches]
        axes.add_collection(Poly3DCollection(outlines, facecolors=colors), autolim=False)


def _style(shapes: Shapes, widest: float) -> dict[str, Any]:
    import numpy as np

    widths = np.array([width for _, width in shapes.cracks + shapes.patches])
    thicknesses = _THINNEST + (_THICKEST - _THINNEST) * widths / widest
    thicknesses[len(shapes.cracks) :] *= _RIM
    colors = _warm_colors() if shapes.zones or shapes.sides or shapes.skin else "viridis_r"
    return {"linewidths": thicknesses, "array": widths, "cmap": colors, "clim": (0.0, widest)}


def _tints(zones: list[tuple[Line, float]], widest: float) -> Any:
    """Returns the colours of the zones' cracks, made paler so that the cracks stand out."""
    return 1 - 0.3 * (1 - _warm_colors()([width / widest for _, width in zones]))


def _warm_colors() -> Any:
    """From orange to dark purple: unlike yellow, the narrowest crack shows against its tint."""
    import numpy as np
    from matplotlib import colormaps, colors

    return colors.ListedColormap(colormaps["inferno_r"](np.linspace(0.2, 0.82, 256)))
