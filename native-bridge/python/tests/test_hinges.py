"""A member with fibres alone gives the answer of one hinge, which support/hinge.py works out."""

import dataclasses
import importlib
import warnings

import numpy as np
import pytest
import sfrc

DISPLACEMENT, FORCE = "dispBeamColumn", "forceBeamColumn"

pytestmark = pytest.mark.filterwarnings("error::sfrc.MaterialWarning")


@pytest.fixture
def strip(strips):
    """It snaps back at its peak under two loads."""
    return strips.tabled(200.0, 4000.0)


def peak_of(strips, strip):
    return strips.WIDTH * strip.hinge().moments.max()


def wide_cracks(least=0.3):
    return sorted({row["element"] for row in sfrc.cracks() if row["crackWidth"] > least})


@pytest.mark.parametrize("seed", range(200, 208))
@pytest.mark.parametrize(("element", "mesh"), [(DISPLACEMENT, 1), (DISPLACEMENT, 0.25), (FORCE, 8)])
def test_a_strip_has_the_peak_and_the_tail_of_one_hinge(strips, seed, element, mesh):
    warnings.filterwarnings("ignore", ".*(snap back|tested range)")
    strip = strips.seeded(seed)
    result = strips.run(
        strip, element, mesh if element == FORCE else strips.count_of(strip, mesh), 200
    )
    assert result.peak == pytest.approx(1, abs=0.1)
    assert result.tail == pytest.approx(1, abs=0.25)
    assert len(wide_cracks()) == 1


@pytest.mark.parametrize("element", ["ShellMITC4", "ShellDKGQ", "ASDShellQ4", "ASDShellT3"])
def test_a_yield_line_takes_the_hinges_place(strips, element):
    if element.endswith("T3"):
        warnings.filterwarnings("ignore", ".*which are triangles")
    result = strips.run(strips.tabled(200.0, 3200.0), element, 16, 100, across=1)
    assert (result.peak, result.tail) == (pytest.approx(1, abs=0.1), pytest.approx(1, abs=0.25))


def test_a_yield_line_under_a_constant_moment_is_one_straight_row(strips):
    strip = dataclasses.replace(strips.tabled(200.0, 2400.0), loads=2)
    strips.push(strips.build(strip, "ShellMITC4", 12, across=3), 6.0, 40)
    rows = [(tag - 1) // 6 for tag in wide_cracks()]
    assert rows in ([5] * 3, [6] * 3)


@pytest.mark.parametrize("element", [DISPLACEMENT, FORCE])
@pytest.mark.parametrize("depth", [200.0, 1500.0], ids=["weak axis", "strong axis"])
def test_in_space_the_hinge_is_half_the_depth_that_bends(strips, element, depth):
    warnings.filterwarnings("ignore", ".*snap back")
    result = strips.run(strips.tabled(depth, 10 * depth), element, 20, 200, spatial=True)
    assert result.peak == pytest.approx(1, abs=0.1)
    cracked = [row["crackSpacing"] for row in sfrc.cracks() if 0 < row["crackWidth"] < 0.3]
    assert cracked and cracked == pytest.approx([depth / 2] * len(cracked), rel=0.02)
    assert result.tail == pytest.approx(1, abs=0.25)


def test_xara_has_the_same_hinge(strips, strip, xara, monkeypatch):
    strip.loads = 2
    here = strips.push(strips.build(strip, FORCE, 8), 10.0, 50)
    monkeypatch.setattr(strips, "ops", xara.Model())
    assert strips.push(strips.build(strip, FORCE, 8), 10.0, 50) == pytest.approx(here, rel=1e-4)


def test_units_do_not_matter(ops, strips, strip):
    in_millimetres = strips.push(strips.build(strip, FORCE, 16), 8.0, 40)
    words = strip.options
    table = [value * (1e3 if i % 2 else 1e-3) for i, value in enumerate(words[7:])]
    options = ["-fc", 4e4, "-ft", 2840, "-Ec", 33e6, "-table", *table, "-units", "kN-m"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(strips, "WIDTH", 1.0)
        model = strips.build(
            dataclasses.replace(strip, depth=0.2, span=4.0, options=options), FORCE, 16
        )
    ops.test("NormDispIncr", 1e-9, 50)
    in_metres = strips.push(model, 0.008, 40)
    assert 1e6 * np.array(in_metres) == pytest.approx(in_millimetres, rel=1e-4)


def test_under_a_thrust_the_width_is_the_hinges_on_any_mesh(strips):
    strip = dataclasses.replace(strips.tabled(300.0, 3000.0), loads=2, thrust=1.5e6)
    curve = strip.hinge()
    rising = slice(0, curve.moments.argmax())
    for count in 8, 24, 72:
        moment = strips.push(strips.build(strip, DISPLACEMENT, count), 3.0, 30)[-1] / strips.WIDTH
        due = np.interp(moment, curve.moments[rising], curve.widths[rising])
        assert strips.widest() == pytest.approx(due, rel=0.15)


@pytest.mark.parametrize("element", [DISPLACEMENT, FORCE])
@pytest.mark.parametrize("count", [3, 24])
def test_a_tie_opens_one_crack_by_all_of_its_stretch(ops, strips, element, count):
    strip = strips.tabled(200.0, 480.0)
    strips.beams(strip, element, count)
    for node in range(1, count):
        ops.fix(node, 0, 1, 1)
    for node in 0, count:
        ops.fix(node, 0, 0, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(count, 2e5, 0.0, 0.0)
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 50)
    ops.integrator("DisplacementControl", count, 1, 0.01)
    ops.analysis("Static", "-noWarnings")
    assert ops.analyze(200) == 0
    width = 2.0 - ops.getTime() * strip.span / strip.modulus
    assert strips.widest() == pytest.approx(width, rel=0.01)
    assert ops.getTime() == pytest.approx(strip.law(width), rel=0.01)


@pytest.mark.parametrize("element", [DISPLACEMENT, FORCE])
def test_a_law_that_hardens_in_fine_cracks_bends_evenly_up_to_its_peak(ops, strips, element):
    law = ["-tensionStrain", 0.00016, 8, 0.004, 10, 0.05, 0, "-gauge", 100]
    strip = strips.Strip(100.0, 1200.0, ["-fc", 100, *law], None, 5e4, loads=2)
    assert len(strips.push(strips.build(strip, element, 12), 4.0, 40)) == 40
    curvatures = [ops.eleResponse(tag, "section", 1, "deformation")[1] for tag in range(4, 10)]
    assert curvatures == pytest.approx([curvatures[0]] * 6, rel=1e-3)
    assert curvatures[0] * strip.depth > 10 * 0.00016


def test_lch_wins(ops, strips, strip):
    strip.options += ["-lch", 250]
    strips.push(strips.build(strip, DISPLACEMENT, 16), 10.0, 50)
    assert {row["crackSpacing"] for row in sfrc.cracks()} == {250}
    assert wide_cracks() == [8, 9]


def test_a_failed_step_a_reset_and_a_wipe_leave_no_trace(ops, strips, strip):
    strip.loads = 2
    clean = strips.push(strips.build(strip, DISPLACEMENT, 48), 8.0, 40)
    model, troubled = strips.build(strip, DISPLACEMENT, 48), []
    for _ in range(40):
        before = sfrc.cracks() if troubled else None
        ops.test("NormDispIncr", 1e-30, 8)
        assert strips.push(model, 3.0, 1) == []
        assert before is None or sfrc.cracks() == before
        ops.test("NormDispIncr", 1e-6, strips.ITERATIONS)
        troubled += strips.push(model, 0.2, 1)
    assert troubled == pytest.approx(clean, rel=1e-5)
    ops.reset()
    assert strips.widest() == 0
    assert strips.push(model, 8.0, 40) == pytest.approx(clean, rel=1e-5)


def test_a_first_step_that_fails_under_imposed_displacements_leaves_no_crack(ops, strips, strip):
    strips.beams(strip, DISPLACEMENT, 80)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.sp(40, 2, -1.0)
    ops.constraints("Transformation")
    ops.test("NormDispIncr", 1e-30, 2)
    ops.analysis("Static", "-noWarnings")
    assert ops.analyze(1) != 0
    assert strips.widest() == 0


@pytest.mark.parametrize(("element", "count"), [(DISPLACEMENT, 64), (FORCE, 16)])
def test_a_hinge_that_closes_lets_another_form(ops, strips, strip, element, count):
    strips.build(strip, element, count)
    ops.remove("loadPattern", 1)
    peaks, hinges = [], []
    for pattern, node in (2, count // 4), (3, 3 * count // 4):
        ops.pattern("Plain", pattern, 1)
        ops.load(node, 0.0, -16e6 / 3 / strip.span, 0.0)
        peaks.append(max(strips.push(strips.Model([[node]], 2), 5.0, 100)))
        [hinge] = set(wide_cracks()) - set(hinges)
        hinges.append(hinge)
        assert hinge in (node, node + 1)
        ops.integrator("LoadControl", -ops.getTime() / 20)
        assert ops.analyze(20) == 0
        assert abs(ops.nodeDisp(node, 2)) < 0.02 * 5.0
        ops.remove("loadPattern", pattern)
    assert peaks == pytest.approx([peak_of(strips, strip)] * 2, rel=0.05)


def test_a_section_that_never_cracks_stays_elastic(strips, strip):
    cracking = 2.84 * strips.WIDTH * strip.depth**2 / 6
    stiffness = 12 * strip.modulus * strips.WIDTH * strip.depth**3 / 12 / strip.span**2
    model = strips.build(strip, FORCE, 32)
    targets = np.array([0.85, 0.9, 0.95]) * cracking
    moments = [strips.push(model, step / stiffness, 1)[0] for step in np.diff(targets, prepend=0)]
    assert moments == pytest.approx(targets, rel=0.01)


@pytest.mark.parametrize(("kind", "count"), [("continuous_beam", 4), ("ring", 24)])
def test_a_redundant_member_reaches_its_mechanism(strips, kind, count):
    warnings.filterwarnings("ignore", ".*snap back")
    analyse = getattr(importlib.import_module("support.mechanisms"), kind)
    assert analyse(strips.tabled(200.0, 4000.0, 2.0), FORCE, count) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("thrust", [0.0, 2e6])
@pytest.mark.parametrize(("element", "count"), [(DISPLACEMENT, 32), (FORCE, 8)])
def test_with_design_a_strip_has_the_strength_of_sfrc_section(strips, thrust, element, count):
    assert strips.over_design(thrust, 1, element, count) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize(("band", "tail"), [([], 2.5), (["-lch", 100], 1)])
def test_a_crack_on_a_line_of_symmetry_needs_half_a_hinge(ops, strips, strip, band, tail):
    strips.fiber_section(strip, DISPLACEMENT)
    ops.uniaxialMaterial("SFRC", 2, *strip.options, *band)
    ops.section("Fiber", 2)
    ops.patch("rect", 2, 40, 1, -100, -500, 100, 500)
    ops.beamIntegration("Legendre", 2, 2, 2)
    for node, x in enumerate([*np.linspace(0, 1950, 11), 2000]):
        ops.node(node, x, 0.0)
    for tag in range(11):
        ops.element(DISPLACEMENT, tag + 1, tag, tag + 1, 1, 1 + tag // 10)
    ops.fix(0, 0, 1, 0)
    ops.fix(11, 1, 0, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(11, 0.0, -500.0, 0.0)
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-6, 50)
    ops.analysis("Static", "-noWarnings")
    deflection, last = strip.end()
    moments = strips.push(strips.Model([[11]], 2), deflection, 300)
    assert moments[-1] / last == pytest.approx(tail, rel=0.15)  # Twin cracks give 2.6.
