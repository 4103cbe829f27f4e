"""Reads the cracks of elements with two nodes: beams, trusses and springs."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .element import NO_CRACKS, Address, Crack, Element, Part, Section
from .vectors import Vector, blend, vector

# The response fiberData has five numbers for each fibre: y, z, area, stress and strain.
_Y, _Z, _STRESS, _STRAIN, _STRIDE = 0, 1, 3, 4, 5

_WEIGHT_ERROR = 1e-6  # Of a beam's length: more is a rigid offset.
_STRAIN_ERROR = 1e-6  # Of the spread of a section's strains.
_STRAIGHT = 1e-9  # Of the largest strain: with less bending a fibre's place is lost in rounding.


_Places = list[tuple[float, float]]


class _Listing(NamedTuple):
    """How a section lists its fibres: see Listing, in model/inventory.hpp."""

    depth: int
    has_places: bool
    y: float
    z: float


def read(element: Element) -> Part:
    ends = element.nodes
    if not element.may_crack or element.layout == "unknown":
        return Part(ends, [])
    if offsets := element.ask("offsets"):
        ends = [blend([1, 1], [ends[i], vector(offsets[3 * i :])]) for i in (0, 1)]
    middle = blend([0.5, 0.5], ends)
    if element.layout == "section":
        cracks = [_of_section(element, ("section",), one, middle) for one in _listings(element)]
    elif element.layout == "material":
        cracks = [_of_material(element, ("material",), 1, middle)]
    elif element.layout == "springs":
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
    clear = sum(element.ask("integrationWeights")) or length
    if not math.isclose(clear, length, rel_tol=_WEIGHT_ERROR) and not any(element.ask("offsets")):
        element.hides_offsets, length = True, clear
    fractions = [distance / length for distance in element.ask("integrationPoints")]
    for point, (at, listing) in enumerate(zip(fractions, _listings(element), strict=False), 1):
        center = blend([1 - at, at], ends)
        if crack := _of_section(element, ("section", point), listing, center):
            start = max(((at + other) / 2 for other in fractions if other < at), default=0.0)
            end = min(((at + other) / 2 for other in fractions if other > at), default=1.0)
            yield crack._replace(point=point, span=(start, at, end))


def _listings(element: Element) -> list[_Listing]:
    numbers = element.fact("sections")
    rows = (numbers[at : at + 4] for at in range(0, len(numbers), 4))
    return [_Listing(int(depth), bool(has_places), y, z) for depth, has_places, y, z in rows]


def _of_section(
    element: Element, address: Address, listed: _Listing, center: Vector
) -> Crack | None:
    address = (*address, *["section"] * listed.depth)
    listing = (*address, "fiberData")
    widths = element.uniaxial_widths(listing)[_STRESS::_STRIDE]
    if max(widths, default=NO_CRACKS) == NO_CRACKS:
        return None
    data = element.ask(*listing)
    # Until a crack opens, the most stretched fibre stands for the section.
    width, _, fiber = max(zip(widths, data[_STRAIN::_STRIDE], range(len(widths)), strict=True))
    sizes = element.uniaxial_sizes(listing, _STRIDE * fiber + _STRESS, width)
    crack = Crack(1, center, sizes, fiber)

    fibers = list(zip(data[_Y::_STRIDE], data[_Z::_STRIDE], strict=True))
    if not listed.has_places:
        fibers = _places_from_strains(element, address, data[_STRAIN::_STRIDE], fibers, listed)
    if not fibers:
        return crack
    y, z = fibers[fiber]
    crack = crack._replace(section_y=y, section_z=z)
    if not (axes := element.axes()):
        return crack
    origin = blend([1, -listed.y, -listed.z], [center, *axes])
    section = Section(origin, axes[0], axes[1], fibers, widths)
    return crack._replace(place=section.place(y, z), section=section)


def _places_from_strains(
    element: Element, address: Address, strains: list[float], listed: _Places, listing: _Listing
) -> _Places:
    """In a section that is bent, a fibre's strain says where it is; in space, whether it is there."""
    spread = max(strains) - min(strains)
    if spread <= _STRAIGHT * max(map(abs, strains)):
        return []
    stretch, about_z, about_y, *_ = *element.ask(*address, "deformation"), 0.0
    if element.dimensions < 3:
        return [(listing.y + (stretch - one) / about_z, 0.0) for one in strains] if about_z else []
    due = (stretch - (y - listing.y) * about_z + (z - listing.z) * about_y for y, z in listed)
    fits = all(abs(a - b) <= _STRAIN_ERROR * spread for a, b in zip(due, strains, strict=True))
    return listed if fits else []
