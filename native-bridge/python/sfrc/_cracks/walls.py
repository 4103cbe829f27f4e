"""Reads the cracks in the panels of MVLEM, SFI_MVLEM and E_SFI, and of their forms in 3D."""

from functools import partial

from .element import NO_CRACKS, Crack, Element, Part
from .faces import at_point, direction
from .vectors import Vector, Z, blend, cross, mean, step, unit

_STRESSES = ("Fiber_Stress_Concrete",)


def read(element: Element) -> list[Part]:
    nodes = element.nodes
    if element.dimensions == 3:  # The host lists the two lower nodes, then the two above them.
        bottom, top = blend([0.5, 0.5], nodes[:2]), blend([0.5, 0.5], nodes[2:4])
        across, outline = unit(step(*nodes[:2])), [nodes[i] for i in (0, 1, 3, 2)]
    else:
        bottom, top = outline = nodes[:2]
        across = cross(unit(step(bottom, top)), Z)
    # Only the command knew the panels, and the host crashes if asked for one too many.
    widths = element.fact("widths")
    if not widths:
        return [Part(outline, [])]

    axes = across, unit(step(bottom, top))
    if element.layout == "panels":
        opened = [element.plane_width(("RCPanel", n)) for n in range(1, len(widths) + 1)]
    else:
        opened = element.uniaxial_widths(_STRESSES)[: len(widths)]
    panels = []
    for index, width in enumerate(opened):
        left = sum(widths[:index]) - sum(widths) / 2
        right = left + widths[index]
        edges = [(bottom, left), (bottom, right), (top, right), (top, left)]
        corners = [blend([1, offset], [end, across]) for end, offset in edges]
        cracks = []
        if width != NO_CRACKS:
            crack = _crack(element, index, width, mean(corners), axes)
            cracks.append(crack._replace(fiber=index + 1, section_y=(left + right) / 2))
        panels.append(Part(corners, cracks, is_panel=True))
    return panels


def _crack(
    element: Element, index: int, width: float, place: Vector, axes: tuple[Vector, Vector]
) -> Crack:
    if element.layout == "panels":
        return at_point(element, ("RCPanel", index + 1), width, 1, place, axes)
    sizes = element.uniaxial_sizes(_STRESSES, index, width)
    ask_code = partial(element.uniaxial_number, _STRESSES, index, "modelCodeWidth")
    return Crack(1, place, sizes, along=direction(None, *axes), ask_code=ask_code)
