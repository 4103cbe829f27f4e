"""sfrc.plot_cracks, on elements whose cracks are known from the strain imposed on them."""

import math

import numpy as np
import pytest
import sfrc
from matplotlib import pyplot
from models import imposed
from models.imposed import LENGTH, SKEW, SLOPING, opening
from models.kinds import MEMBRANES, SHELLS, TRIANGLES
from models.parts import THICKNESS

WALL = np.array([(0, 1, 0), (0, 0, 1)], dtype=float)
TILTED = np.array([(0.6, 0.8, 0), (-0.48, 0.36, 0.8)])


@pytest.fixture
def ops(either_host):
    return either_host


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    pyplot.close("all")


def assert_along(lines, direction):
    assert lines.get_segments()
    for start, end in lines.get_segments():
        assert abs((end - start) @ direction) == pytest.approx(math.dist(start, end), rel=1e-6)


@pytest.mark.parametrize("kind", MEMBRANES + SHELLS)
def test_a_crack_is_drawn_across_the_stretch_with_its_width(ops, kind):
    along = imposed.face(ops, kind)
    lines = sfrc.plot_cracks()
    assert_along(lines, along[:2])
    count = 2 if kind in TRIANGLES else 1
    # The band's stretch, less an elastic part of under 3 %.
    assert list(lines.get_array()) == pytest.approx([0.985 * 50 * 0.004] * count, rel=0.015)


def test_a_shell_with_its_own_axes_is_drawn_by_them(ops):
    along = imposed.face(ops, "ASDShellQ4", "-local", 1.0, 2.0, 0.0)
    assert_along(sfrc.plot_cracks(local=(1, 2, 0)), along[:2])
    assert_along(sfrc.plot_cracks(), along[:2])


def test_a_wall_is_drawn_in_its_own_plane(ops):
    along = imposed.face(ops, "ShellMITC4", plane=WALL)
    lines = sfrc.plot_cracks()
    assert_along(lines, along[1:])
    assert (lines.axes.get_xlabel(), lines.axes.get_ylabel()) == ("y", "z")


def test_a_tilted_shell_is_drawn_in_three_dimensions_and_refuses_flat_axes(ops, tmp_path):
    along = imposed.face(ops, "ShellMITC4", plane=TILTED)
    lines = sfrc.plot_cracks()
    lines.figure.savefig(tmp_path / "cracks.png")
    ((start, end),) = np.array(lines._segments3d)
    assert abs((end - start) @ along) == pytest.approx(math.dist(start, end))
    with pytest.raises(sfrc.InputError, match="projection='3d'"):
        sfrc.plot_cracks(pyplot.figure().add_subplot())


def test_a_bent_shell_is_cracked_in_one_face(ops):
    imposed.face(ops, "ShellDKGQ", opening=0.0, curvature=1e-4)
    bottom, top, either = (list(sfrc.plot_cracks(layer=n).get_array()) for n in (1, 3, None))
    assert bottom == []
    assert top == either == pytest.approx([50 * 1e-4 * THICKNESS / 3], rel=0.06)
    with pytest.raises(sfrc.InputError, match="layer 4"):
        sfrc.plot_cracks(layer=4)


def test_other_elements_and_narrow_cracks_are_left_out(ops, capfd):
    imposed.face(ops, "tri31")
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
    imposed.face(ops, "ShellMITC4")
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


@pytest.mark.parametrize("side", [1, -1])
def test_a_beams_cracks_run_from_its_stretched_face_to_the_neutral_axis(ops, side):
    imposed.start(ops, 2)
    imposed.section(ops)
    imposed.beam(ops, "forceBeamColumn", SLOPING, about_z=side * 5e-5)
    lines = sfrc.plot_cracks()
    ends = np.array(lines.get_segments()) @ SLOPING[:2, :2].T
    assert list(lines.get_array()) == [opening(90 * 5e-5)] * len(ends)
    assert np.sort(-side * ends[:, :, 1]) == pytest.approx(np.array([(10, 90)] * len(ends)))
    at_the_spacing = np.arange(imposed.BAND / 2, LENGTH, imposed.BAND)
    assert ends[:, 0, 0] == pytest.approx(at_the_spacing)


def test_a_crack_in_one_fiber_is_drawn_half_way_to_the_next(ops):
    imposed.start(ops, 2)
    imposed.section(ops)
    imposed.beam(ops, "dispBeamColumn", np.eye(3), stretch=-80 * 2e-5, about_z=2.2e-5)
    assert sorted(sfrc.plot_cracks().get_segments()[0][:, 1]) == pytest.approx([-90, -80])


def test_a_beam_in_space_has_its_cracks_round_the_stretched_corner(ops, tmp_path):
    imposed.start(ops, 3)
    imposed.section(ops)
    imposed.beam(ops, "dispBeamColumn", SKEW, about_z=3e-5, about_y=2e-5)
    lines = sfrc.plot_cracks(pyplot.figure().add_subplot(projection="3d"))
    lines.figure.savefig(tmp_path / "cracks.png")
    for line, at in zip(lines._segments3d, (0, LENGTH / 2, LENGTH), strict=True):
        x, y, z = SKEW @ np.array(line).T
        assert x == pytest.approx(at, abs=1e-9)
        assert (min(y), max(z)) == pytest.approx((-90, 25))
        assert min(z * 2e-5 - y * 3e-5) > 0


def test_an_uncracked_beam_is_drawn_with_no_lines(ops, tmp_path):
    imposed.start(ops, 3)
    imposed.section(ops)
    imposed.beam(ops, "dispBeamColumn", np.eye(3))
    lines = sfrc.plot_cracks()
    lines.figure.savefig(tmp_path / "cracks.png")
    assert (lines.axes.name, len(lines.get_array())) == ("3d", 0)


@pytest.mark.parametrize(("kind", "length"), [("truss", 50.0), ("zeroLength", 0.0)])
def test_a_truss_or_a_spring_is_cracked_right_across(ops, kind, length):
    imposed.start(ops, 2)
    imposed.node(ops, 1, (0, 0))
    imposed.node(ops, 2, (length, 0), moved=(0.004 * (length or 1), 0))
    ops.element(kind, 1, 1, 2, *([1.0, 1] if length else ["-mat", 1, "-dir", 1]))
    imposed.impose(ops)
    lines = sfrc.plot_cracks()
    ((start, end),) = lines.get_segments()
    assert list(lines.get_array()) == [opening(0.004)]
    assert start[0] == end[0] == length / 2
    assert start[1] == -end[1] != 0


@pytest.mark.parametrize("kind", ["MVLEM", "E_SFI"])
def test_a_walls_cracks_cross_its_stretched_panels(ops, kind):
    imposed.start(ops, 2)
    imposed.wall(ops, kind, -1e-5)
    lines = sfrc.plot_cracks()
    assert list(lines.get_array()) == [opening(0.0045), opening(0.0025)]
    ends = np.sort(lines.get_segments(), axis=1)
    assert ends[:, :, 0] == pytest.approx(np.array([(-500, -400), (-400, -100)]))
    assert ends[:, :, 1] == pytest.approx(LENGTH / 2, abs=0.1)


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
