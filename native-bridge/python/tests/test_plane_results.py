"""What the plane material learns from OpenSeesPy: its band, the bars near it, and its steps."""

import math

import numpy as np
import pytest
import sfrc
from models import parts
from models.mixes import MIX
from models.solvers import static_analysis


def sheet(ops, options, width=100.0, height=100.0):
    parts.start(ops, 2, 2)
    ops.nDMaterial("SFRC", 1, *options)
    corners = {1: (0.0, 0.0), 2: (width, 0.0), 3: (width, height), 4: (0.0, height)}
    for node, at in corners.items():
        ops.node(node, *at)
    ops.element("quad", 1, *corners, 1.0, "PlaneStress", 1)
    return corners


def stretch(ops, corners, degrees):
    """Imposes a strain equal to the load factor, in one direction."""
    normal = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    for node, at in corners.items():
        for dof, move in enumerate(normal * (normal @ at), 1):
            ops.sp(node, dof, move)
    ops.node(9, 0.0, 0.0)  # The host needs one equation.
    ops.uniaxialMaterial("Elastic", 9, 1.0)
    ops.element("zeroLength", 9, 1, 9, "-mat", 9, 9, "-dir", 1, 2)
    static_analysis(ops, "Transformation")
    return normal


def shear_panel(ops, options, turns, step):
    """Returns the shear stress after each step."""
    corners = sheet(ops, options)
    for node, (x, y) in corners.items():
        ops.load(node, y - 50, x - 50)
    ops.fix(1, 1, 1)
    ops.fix(2, 0, 1)
    ops.remove("element", 1)
    ops.element("SSPquad", 2, *corners, 1, "PlaneStress", 1.0)
    static_analysis(ops, test=("NormUnbalance", 5e-3, 200))
    stresses = []
    for turn in turns:
        way = 100 * turn - ops.nodeDisp(4, 1)
        count = math.ceil(abs(way) / (100 * step))
        ops.integrator("DisplacementControl", 4, 1, way / count)
        for _ in range(count):
            assert ops.analyze(1) == 0
            stresses.append(ops.getTime())
    return np.array(stresses)


@pytest.mark.parametrize("degrees", [0, 30, 90])
def test_a_crack_opens_over_the_elements_extent_along_its_normal(ops, degrees):
    normal = stretch(ops, sheet(ops, ["-fc", 30], 150.0, 50.0), degrees)
    ops.integrator("LoadControl", 0.002)
    assert ops.analyze(10) == 0
    [width] = ops.eleResponse(1, "material", 1, "crackWidth")
    assert width == pytest.approx(0.02 * normal @ (150, 50), rel=1e-3)


@pytest.mark.parametrize(
    ("options", "warns"),
    [
        ([], True),
        (["-cracking", "single"], False),
        (["-cracking", "distributed"], False),
        (["-nearBar", 0.02, 12, 500, 0], False),
    ],
)
def test_quads_on_a_truss_warn_unless_the_user_has_said_how_they_crack(
    ops, recwarn, options, warns
):
    sheet(ops, MIX + options)
    ops.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.01)
    ops.element("Truss", 2, 1, 2, 100.0, 2)
    ops.element("Truss", 3, 3, 4, 100.0, 2)
    ops.fix(1, 1, 1)
    ops.fix(2, 0, 1)
    static_analysis(ops)
    assert ops.analyze(2) == 0
    said = [(w.category, "-cracking distributed" in str(w.message)) for w in recwarn]
    assert said == [(sfrc.MaterialWarning, True)] * warns


def test_implex_follows_steps_of_unequal_size(ops):
    """On a straight path its extrapolated strain is then the true one, and so is its stress."""
    stresses = []
    for options in MIX, [*MIX, "-implex"]:
        stretch(ops, sheet(ops, options), 0)
        stresses.append([])
        for step in [2e-5, 6e-5, 1.5e-4, 4e-5] * 8:
            ops.integrator("LoadControl", step)
            assert ops.analyze(1) == 0
            stresses[-1].append(ops.eleResponse(1, "material", 1, "stress")[0])
    assert stresses[1] == pytest.approx(stresses[0], abs=1e-8)


@pytest.mark.parametrize(
    "options",
    [
        [*MIX, "-bar", 0.033, 8, 550, 0],
        [*MIX, "-bar", 0.02, 10, 450, 0, "-bar", 0.005, 10, 450, 90],
        ["-fc", 43, "-bar", 0.033, 8, 500, 0, "-bar", 0.0042, 8, 450, 90],
        ["-fc", 35, "-bar", 0.02, 12, 500, 20, "-bar", 0.008, 10, 500, 95],
    ],
    ids=["one way", "both ways", "plain", "skewed"],
)
def test_a_panel_does_not_jump_and_cycles_do_not_strengthen_it(ops, options):
    rising = shear_panel(ops, options, [0.03], 4e-5)
    assert np.abs(np.diff(rising[15:])).max() < 0.03 * rising.max()  # Once it has cracked.
    turns = [sign * size for size in (1e-3, 3e-3, 6e-3, 0.012) for sign in (1, -1, 1, -1)]
    assert shear_panel(ops, options, turns, 1e-4).max() < 1.02 * rising.max()


@pytest.mark.parametrize(
    ("kind", "count", "warns"), [("SSPquad", 1, 0), ("SSPquad", 3, 1), ("quad", 3, 0)]
)
def test_a_mesh_of_elements_that_stay_stiff_in_bending_warns_once(ops, recwarn, kind, count, warns):
    parts.start(ops, 2, 2)
    ops.nDMaterial("SFRC", 1, *MIX)
    for node in range(2 * count + 2):
        ops.node(node, 100.0 * (node // 2), 100.0 * (node % 2))
    for tag in range(count):
        parts.face(ops, kind, tag, [2 * tag + corner for corner in (0, 2, 3, 1)])
    assert ["uncracked stiffness" in str(w.message) for w in recwarn] == [True] * warns
