"""sfrc.plot_cracks, on elements whose cracks are known from the strain imposed on them."""

import math

import members
import numpy as np
import pytest
import sfrc
from matplotlib import pyplot
from members import MEMBRANES, SHELLS
from small_models import MIX, static_analysis

# A distorted square, whose first side lies along no axis.
CORNERS = np.array([(0, 0), (100, 20), (90, 130), (-15, 95)], dtype=float)
FLAT = np.eye(3)[:2]
WALL = np.array([(0, 1, 0), (0, 0, 1)], dtype=float)
TILTED = np.array([(0.6, 0.8, 0), (-0.48, 0.36, 0.8)])


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    pyplot.close("all")


def crack(ops, kind, *options, plane=FLAT, opening=0.004, curvature=0.0):
    """Stretches and bends an element at 30 degrees to its plane's x. Returns the crack's line."""
    cos, sin = math.cos(math.radians(30)), math.sin(math.radians(30))
    ndm = 3 if kind in SHELLS else 2
    across, along = np.array([(cos, sin), (-sin, cos)]) @ plane
    members.start(ops, ndm, 6 if ndm == 3 else 2)
    ops.nDMaterial("SFRC", 1, *MIX, "-lch", 50)
    for node, point in enumerate(CORNERS @ plane, 1):
        ops.node(node, *point[:ndm])
        distance = point @ across
        moved = opening * distance * across - curvature * distance**2 / 2 * np.cross(across, along)
        motion = [*moved, *(curvature * distance * along)] if ndm == 3 else moved[:2]
        for dof, value in enumerate(motion, 1):
            ops.sp(node, dof, value)
    if ndm == 3:
        members.shell_section(ops)
    members.face(ops, kind, 1, [1, 2, 3, 4], *options)
    static_analysis(ops, "Lagrange")
    assert ops.analyze(1) == 0
    return along


def assert_along(lines, direction):
    assert lines.get_segments()
    for start, end in lines.get_segments():
        assert abs((end - start) @ direction) == pytest.approx(math.dist(start, end), rel=1e-6)


@pytest.mark.parametrize("kind", MEMBRANES + SHELLS)
def test_a_crack_is_drawn_across_the_stretch_with_its_width(ops, kind):
    along = crack(ops, kind)
    lines = sfrc.plot_cracks()
    assert_along(lines, along[:2])
    count = 2 if kind in members.TRIANGLES else 1
    # The band's stretch, less an elastic part of under 3 %.
    assert list(lines.get_array()) == pytest.approx([0.985 * 50 * 0.004] * count, rel=0.015)


def test_a_shell_with_its_own_axes_is_drawn_by_them(ops):
    along = crack(ops, "ASDShellQ4", "-local", 1.0, 2.0, 0.0)
    assert_along(sfrc.plot_cracks(local=(1, 2, 0)), along[:2])


def test_a_wall_is_drawn_in_its_own_plane(ops):
    along = crack(ops, "ShellMITC4", plane=WALL)
    lines = sfrc.plot_cracks()
    assert_along(lines, along[1:])
    assert (lines.axes.get_xlabel(), lines.axes.get_ylabel()) == ("y", "z")


def test_a_tilted_shell_is_drawn_in_three_dimensions_and_refuses_flat_axes(ops, tmp_path):
    along = crack(ops, "ShellMITC4", plane=TILTED)
    lines = sfrc.plot_cracks()
    lines.figure.savefig(tmp_path / "cracks.png")
    ((start, end),) = np.array(lines._segments3d)
    assert abs((end - start) @ along) == pytest.approx(math.dist(start, end))
    with pytest.raises(sfrc.InputError, match="projection='3d'"):
        sfrc.plot_cracks(pyplot.figure().add_subplot())


def test_a_bent_shell_is_cracked_in_one_face(ops):
    crack(ops, "ShellDKGQ", opening=0.0, curvature=1e-4)
    bottom, top, either = (list(sfrc.plot_cracks(layer=n).get_array()) for n in (1, 3, None))
    assert bottom == []
    assert top == either == pytest.approx([50 * 1e-4 * members.THICKNESS / 3], rel=0.06)
    with pytest.raises(sfrc.InputError, match="layer 4"):
        sfrc.plot_cracks(layer=4)


def test_other_elements_and_narrow_cracks_are_left_out(ops, capfd):
    crack(ops, "tri31")
    ops.uniaxialMaterial("Elastic", 1, 1.0)
    ops.nDMaterial("ElasticIsotropic", 2, 1.0, 0.2)
    ops.element("truss", 3, 1, 3, 1.0, 1)
    ops.element("quad", 4, 1, 2, 3, 4, 1.0, "PlaneStress", 2)
    capfd.readouterr()
    assert len(sfrc.plot_cracks().get_segments()) == 2
    assert len(sfrc.plot_cracks(elements=np.array([2, 3])).get_segments()) == 1
    assert len(sfrc.plot_cracks(min_width=0.3).get_segments()) == 0
    assert capfd.readouterr() == ("", "")


def test_bars_in_a_shell_and_elastic_shells_are_passed_over(ops, capfd):
    crack(ops, "ShellMITC4")
    ops.uniaxialMaterial("Elastic", 1, 2e5)
    ops.nDMaterial("PlateRebar", 3, 1, 0.0)
    ops.section("LayeredShell", 2, 3, 3, 1.0, 3, 1.0, 2, 10.0)
    ops.section("ElasticMembranePlateSection", 3, 3e4, 0.2, 50.0, 0.0)
    for section in (2, 3):
        ops.element("ShellMITC4", section, 1, 2, 3, 4, section)
    assert ops.analyze(1) == 0
    capfd.readouterr()
    assert len(sfrc.plot_cracks().get_segments()) == 2
    assert capfd.readouterr() == ("", "")


def test_nothing_to_draw_is_an_error_that_says_why(ops):
    with pytest.raises(sfrc.InputError, match="before wipe"):
        sfrc.plot_cracks()
    with pytest.raises(sfrc.InputError, match="no element 7"):
        sfrc.plot_cracks(elements=[7])


def test_matplotlib_is_needed_only_to_draw(run_python):
    script = """
        import sys
        sys.modules["matplotlib"] = sys.modules["numpy"] = None
        import sfrc
        sfrc.plot_cracks()
    """
    assert "pip install matplotlib" in run_python(script, expect=1).stderr
