"""Where a member with no bars still follows its mesh or its steps, one warning says so."""

import dataclasses
import importlib
import warnings

import pytest
from models import parts


def heard(analyse):
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        analyse()
    return [str(one.message) for one in said if "snap back" not in str(one.message)]


def bend_quads(ops, strips, strip, kind):
    rows, columns = 4, 32
    parts.start(ops, 2, 2)
    ops.nDMaterial("SFRC", 1, *strip.options)
    nodes = [[1 + i * (rows + 1) + j for j in range(rows + 1)] for i in range(columns + 1)]
    for i, column in enumerate(nodes):
        for j, node in enumerate(column):
            ops.node(node, strip.span * i / columns, strip.depth * j / rows)
            if i in (0, columns):
                ops.fix(node, int(i == j == 0), 1)
            if i and j:
                corners = nodes[i - 1][j - 1], column[j - 1], node, nodes[i - 1][j]
                ops.element("quad", node, *corners, strips.WIDTH, kind, 1)
    for i in [16] if strip.loads == 1 else [8, 24]:
        ops.load(nodes[i][-1], 0.0, -1e3)
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-4, 200)
    ops.analysis("Static", "-noWarnings")
    assert len(strips.push(strips.Model([[nodes[16][2]]], 2), 0.4, 10)) == 10
    assert strips.widest() > 0


@pytest.mark.parametrize("kind", ["PlaneStress", "PlaneStrain"])
@pytest.mark.parametrize(
    ("loads", "cure", "count"),
    [(2, [], 1), (1, [], 0), (2, ["-lch", 100], 0), (2, ["-cracking", "single"], 0)],
)
def test_quads_under_a_constant_moment(ops, strips, kind, loads, cure, count):
    strip = dataclasses.replace(strips.tabled(200.0, 1600.0), loads=loads)
    strip.options += cure
    said = heard(lambda: bend_quads(ops, strips, strip, kind))
    assert ["constant moment" in text for text in said] == [True] * count


def test_a_yield_line_that_softens_aslant_to_its_shells(strips):
    slabs = importlib.import_module("support.yield_lines")
    found = []
    [text] = heard(lambda: found.extend(slabs.square(strips.tabled(150.0, 4500.0), "ShellDKGQ", 4)))
    assert "aslant" in text
    assert found == pytest.approx([1, 1], abs=0.2)


def test_a_yield_line_that_softens_in_triangles(strips):
    strip = strips.tabled(200.0, 2400.0)
    [text] = heard(lambda: strips.run(strip, "ASDShellT3", 12, 100, across=1))
    assert "triangles" in text


@pytest.mark.parametrize(
    ("element", "count", "warns"),
    [("dispBeamColumn", 4, True), ("dispBeamColumn", 16, False), ("forceBeamColumn", 4, False)],
)
def test_long_displacement_based_elements_under_a_steep_moment(strips, element, count, warns):
    strip = strips.tabled(200.0, 2000.0, 2.0)
    found = []
    said = heard(lambda: found.extend(strips.run(strip, element, count, 200)))
    assert ["steeply" in text for text in said] == [True] * warns
    assert (found[0] > 1.1) == warns


@pytest.mark.parametrize(("steps", "count"), [(1, 1), (40, 0)])
def test_a_step_that_cracks_a_member_widely(strips, steps, count):
    strip = strips.tabled(200.0, 4000.0, 2.0)
    said = heard(lambda: strips.push(strips.build(strip, "dispBeamColumn", 16), 6.0, steps))
    assert ["shorter steps" in text for text in said] == [True] * count


@pytest.mark.parametrize(("cure", "count"), [([], 1), (["-lch", 100], 0)])
def test_a_section_that_holds_another_concrete(ops, strips, cure, count):
    def analyse():
        parts.start(ops, 2, 3)
        ops.uniaxialMaterial("SFRC", 1, "-fc", 40, "-fR", 3, 3, *cure)
        ops.uniaxialMaterial("Concrete01", 2, -30, -0.002, -6, -0.005)
        parts.fiber_section(ops, 1, 1)
        ops.patch("rect", 2, 2, 1, 100.0, -50.0, 150.0, 50.0)
        parts.beam(ops, "dispBeamColumn", "Legendre", 1, 2, length=200.0)
        ops.fix(1, 1, 1, 1)
        ops.analysis("Static", "-noWarnings")
        assert ops.analyze(1) == 0

    assert ["another material" in text for text in heard(analyse)] == [True] * count
