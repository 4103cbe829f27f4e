"""Reads the cracks of elements with two nodes: beams, trusses and springs."""

import math
from collections.abc import Iterator

from .element import NO_CRACKS, Address, Crack, Element, Part, Section
from .vectors import Vector, Z, blend, cross, step, unit, vector

# The response fiberData has five numbers for each fibre: y, z, area, stress and strain.
_Y, _Z, _STRESS, _STRAIN, _STRIDE = 0, 1, 3, 4, 5

# Parts of the names of their classes. Others, such as bearings, are not asked: some would crash.
_READABLE = ("Truss", "Beam", "ZeroLength", "TwoNodeLink")

_STRAIGHT = 1e-9  # Of the largest strain: with less bending a fibre's place is lost in rounding.


def read(element: Element) -> Part:
    ends = element.nodes
    if not (element.may_crack and any(part in element.kind for part in _READABLE)):
        return Part(ends, [])
    if offsets := element.ask("offsets"):
        ends = [blend([1, 1], [ends[i], vector(offsets[3 * i :])]) for i in (0, 1)]
    middle = blend([0.5, 0.5], ends)
    if element.kind.endswith("Section"):
        tag = element.entry.words[4] if element.entry.words else None
        cracks = [_of_section(element, ("section",), tag, middle, _axes(element))]
    elif "Truss" in element.kind:
        cracks = [_of_material(element, ("material",), 1, middle)]
    elif element.kind in ("ZeroLength", "TwoNodeLink"):
        springs = enumerate(element.answering(("material",), "stress"), 1)
        cracks = [_of_material(element, at, number, middle) for number, at in springs]
    else:
        cracks = list(_of_beam(element, ends))
    return Part(ends, [crack for crack in cracks if crack])


def _of_material(element: Element, address: Address, point: int, place: Vector) -> Crack | None:
    stress = (*address, "stress")
    width = max(element.uniaxial_widths(stress), default=NO_CRACKS)
    if width == NO_CRACKS:
        return None
    return Crack(point, place, element.uniaxial_sizes(stress, 0, width))


def _of_beam(element: Element, ends: list[Vector]) -> Iterator[Crack]:
    length = math.dist(*ends)
    fractions = [distance / length for distance in element.ask("integrationPoints")]
    tags = dict(enumerate(map(int, element.ask("sectionTags")), 1))
    axes = _axes(element)
    for point, at in enumerate(fractions, 1):
        center = blend([1 - at, at], ends)
        if crack := _of_section(element, ("section", point), tags.get(point), center, axes):
            start = max(((at + other) / 2 for other in fractions if other < at), default=0.0)
            end = min(((at + other) / 2 for other in fractions if other > at), default=1.0)
            yield crack._replace(point=point, span=(start, at, end))


def _axes(element: Element) -> tuple[Vector, Vector] | None:
    """Returns the section's y and z. A truss in three dimensions has none."""
    if (y := element.ask("yaxis")) and (z := element.ask("zaxis")):
        return vector(y), vector(z)
    return (cross(Z, unit(step(*element.nodes))), Z) if element.dimensions < 3 else None


def _of_section(
    element: Element,
    address: Address,
    tag: int | None,
    center: Vector,
    axes: tuple[Vector, Vector] | None,
) -> Crack | None:
    listing = (*address, "fiberData")
    widths = element.uniaxial_widths(listing)[_STRESS::_STRIDE]
    if max(widths, default=NO_CRACKS) == NO_CRACKS:
        return None
    data = element.ask(*listing)
    # Until a crack opens, the most stretched fibre stands for the section.
    width, _, fiber = max(zip(widths, data[_STRAIN::_STRIDE], range(len(widths)), strict=True))
    sizes = element.uniaxial_sizes(listing, _STRIDE * fiber + _STRESS, width)
    crack = Crack(1, center, sizes, fiber)

    centroid = vector(element.ask(*address, "centroid"))  # The member's axis passes through it.
    fibers = list(zip(data[_Y::_STRIDE], data[_Z::_STRIDE], strict=True))
    if _lists_false_places(element, tag):
        fibers = _places_from_strains(element, address, data[_STRAIN::_STRIDE], centroid[0])
    if not fibers:
        return crack
    y, z = fibers[fiber]
    crack = crack._replace(section_y=y, section_z=z)
    if not axes:
        return crack
    origin = blend([1, -centroid[0], -centroid[1]], [center, *axes])
    section = Section(origin, *axes, fibers, widths)
    return crack._replace(place=section.place(y, z), section=section)


def _lists_false_places(element: Element, tag: int | None) -> bool:
    """RCSection2d and its kin never fill in the places that fiberData lists, but in 3.8's 3D."""
    sections = element.host.inventory.sections
    words = () if tag is None else sections.get(tag, ())
    if "-section" in words:  # An Aggregator.
        words = sections.get(words[words.index("-section") + 1], ())
    is_mended = element.dimensions == 3 and not element.host.extension.version().startswith("3.7")
    return bool(words) and str(words[0]).startswith("RC") and not is_mended


def _places_from_strains(
    element: Element, address: Address, strains: list[float], centroid: float
) -> list[tuple[float, float]]:
    """In a plane section that is bent, a fibre's strain says where it is."""
    if element.dimensions == 3 or max(strains) - min(strains) <= _STRAIGHT * max(map(abs, strains)):
        return []
    stretch, curvature, *_ = element.ask(*address, "deformation")
    return [(centroid + (stretch - one) / curvature, 0.0) for one in strains] if curvature else []
