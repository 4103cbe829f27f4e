"""Cuts the parts that were read with a plane, so that solids can be drawn as faces."""

import math

from .._bridge.errors import InputError
from . import figures, polyhedra
from .element import Crack, Part
from .faces import traced
from .vectors import Vector, X, Y, Z, blend, dot, vector

_AXES = {"x": X, "y": Y, "z": Z}
_IN_PLANE = 1e-6  # Of the model's size.


def of(parts: list[Part], section: tuple[str, float]) -> list[Part]:
    """Returns a face for each solid that the plane meets, and the other parts that lie in it."""
    name, level = _plane(section)
    normal, grain = _AXES[name], _IN_PLANE * figures.size_of(parts)

    def flattened(corners: list[Vector]) -> list[Vector]:
        return [
            vector(level if n else at for n, at in zip(normal, one, strict=True)) for one in corners
        ]

    found = []
    faces: dict[frozenset[Vector], Part] = {}  # Between two solids, one face stands for both.
    for part in parts:
        if not part.is_solid:
            if all(abs(dot(corner, normal) - level) <= grain for corner in part.corners):
                found.append(part._replace(corners=flattened(part.corners)))
        elif corners := polyhedra.cut(part.corners, blend([level], [normal]), normal):
            face = faces.setdefault(frozenset(corners), Part(flattened(corners), []))
            nearest = _nearest(part.cracks, normal, level, grain)
            face.cracks.extend(traced(crack, normal) for crack in nearest)
    found += faces.values()
    if not any(part.cracks for part in found):
        levels = [dot(corner, normal) for part in parts if part.cracks for corner in part.corners]
        raise InputError(
            f"The plane {name} = {level:g} cuts no solid that reports cracks, and holds no other "
            f"element that does. They lie between {name} = {min(levels):g} and {max(levels):g}."
        )
    return found


def _plane(section: tuple[str, float]) -> tuple[str, float]:
    try:
        name, level = section
        if name in _AXES and math.isfinite(level):
            return name, float(level)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"section={section!r} is not an axis and a place on it, such as ('z', 0.0).")


def _nearest(cracks: list[Crack], normal: Vector, level: float, grain: float) -> list[Crack]:
    """Returns the cracks of the points that are in the nearest third, by distance from a plane."""
    distances = [abs(dot(crack.place, normal) - level) for crack in cracks]
    limit = (2 * min(distances, default=0) + max(distances, default=0)) / 3 + grain
    return [crack for crack, far in zip(cracks, distances, strict=True) if far <= limit]
