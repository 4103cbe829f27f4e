"""Reads the cracks in the panels of MVLEM, SFI_MVLEM and E_SFI, and of their forms in 3D."""

from .element import NO_CRACKS, Crack, Element, Part, Sizes
from .faces import direction
from .vectors import Z, blend, cross, mean, step, unit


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

    panels = []
    for index, sizes in enumerate(_sizes(element, len(widths))):
        left = sum(widths[:index]) - sum(widths) / 2
        right = left + widths[index]
        edges = [(bottom, left), (bottom, right), (top, right), (top, left)]
        corners = [blend([1, offset], [end, across]) for end, offset in edges]
        cracks = []
        if sizes:
            along = direction(sizes.angle, across, unit(step(bottom, top)))
            center = mean(corners)
            cracks.append(Crack(1, center, sizes, index + 1, (left + right) / 2, along=along))
        panels.append(Part(corners, cracks, is_panel=True))
    return panels


def _sizes(element: Element, count: int) -> list[Sizes | None]:
    if element.layout == "panels":
        panels = [("RCPanel", number) for number in range(1, count + 1)]
        widths = [element.plane_width(panel) for panel in panels]
        return [
            None if width == NO_CRACKS else element.plane_sizes(panel, width)
            for panel, width in zip(panels, widths, strict=True)
        ]
    stresses = ("Fiber_Stress_Concrete",)
    return [
        None if width == NO_CRACKS else element.uniaxial_sizes(stresses, index, width)
        for index, width in enumerate(element.uniaxial_widths(stresses)[:count])
    ]
