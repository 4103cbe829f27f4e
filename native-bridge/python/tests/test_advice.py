"""A warning comes when it is true, hides no other, and ends when its advice is followed."""

import re
import warnings

import pytest
from models import members, parts
from models.mixes import MIX
from models.solvers import static_analysis

BRITTLE = ["-fc", 28, "-Ec", 18000, "-ft", 3.9]  # It snaps back in less than the default length.


@pytest.fixture
def said():
    """Returns a function that takes the texts of the warnings since its last call."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")

        def take():
            texts = [str(each.message) for each in caught]
            caught.clear()
            return texts

        yield take


def test_only_an_element_that_is_too_long_is_called_so_and_both_cures_work(ops, said):
    members.pulled_bar(ops, 1000.0, "SFRC", *BRITTLE).analyze(5)
    [text] = said()
    safe = float(re.search(r"safe size is ([\d.]+) mm", text)[1])
    assert safe < 300
    for length, more in (0.99 * safe, []), (1000.0, ["-lch", 0.99 * safe]):
        assert members.pulled_bar(ops, length, "SFRC", *BRITTLE, *more).analyze(5) == 0
        assert ops.eleResponse(1, "material", "crackWidth")[0] > 0
        assert said() == []


def test_a_point_with_no_element_is_warned_of_once_it_cracks(ops, said):
    ops.uniaxialMaterial("SFRC", 1, *BRITTLE)
    ops.testUniaxialMaterial(1)
    ops.setStrain(1e-5)
    assert said() == []
    ops.setStrain(1e-3)
    assert "snap back" in said()[0]


def test_a_spring_opens_its_crack_by_its_own_stretch_with_the_length_that_is_advised(ops, said):
    members.bar(ops, "zeroLength", MIX)
    assert "-lch 1." in said()[0]
    members.bar(ops, "zeroLength", [*MIX, "-lch", 1])
    static_analysis(ops, test=("NormDispIncr", 1e-10, 100))
    ops.integrator("DisplacementControl", 2, 1, 0.02)
    assert ops.analyze(20) == 0
    assert ops.eleResponse(1, "material", 1, "crackWidth") == pytest.approx([0.4], rel=0.01)
    assert said() == []


def test_warnings_that_wait_for_one_command_are_all_heard(ops, said):
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, *MIX)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 100.0, 0.0)
    ops.element("truss", 1, 1, 2, 1.0, 1)
    ops.setParameter("-val", 1.0, "-ele", 1, "fc")
    ops.setParameter("-val", 1.0, "-ele", 1, "ft")
    ops.record()
    assert {re.search(r"'(\w+)'", text)[1] for text in said()} == {"fc", "ft"}


@pytest.mark.parametrize(("mix", "is_too_strong"), [(MIX, True), (["-fc", 50], False)])
def test_only_fibres_among_unknown_trusses_are_called_too_strong_and_the_option_ends_it(
    ops, said, mix, is_too_strong
):
    def among_bars(*more):
        members.bar(ops, "quad", [*mix, *more])
        ops.uniaxialMaterial("Elastic", 2, 200.0)  # As in kN and mm.
        ops.element("truss", 2, 1, 2, 100.0, 2)
        static_analysis(ops, "Transformation", increment=0.1)
        assert ops.analyze(1) == 0
        return said()

    [text] = among_bars()
    assert ("too strong" in text) == is_too_strong
    assert among_bars("-cracking", "distributed") == []


@pytest.mark.parametrize(
    ("line", "heard", "advised"),
    [
        ("-fc 6", "meant in ksi", "-fc 6 -units kip-in"),
        ("-fc 40 -spacing 100", "use -lch", "-fc 40 -lch 100"),
        ("-fc 40 -gauge 100", "-gauge has no effect", "-fc 40"),
        ("-fc 40 -implex -tangent stable", "-tangent has no effect", "-fc 40 -implex"),
        ("-fc 40 -table 0 0 0.1 2 3 1", "End it at zero", "-fc 40 -table 0 0 0.1 2 3 1 9 0"),
        ("-Concrete02 40 0.002 8 0.01 0.1 0 0", "add -ft", "-Concrete01 40 0.002 8 0.01 -ft 2"),
    ],
)
def test_the_advice_on_a_line_of_options_ends_its_warning(ops, said, line, heard, advised):
    ops.uniaxialMaterial("SFRC", 1, *line.split())
    assert any(heard in text for text in said())
    ops.uniaxialMaterial("SFRC", 2, *advised.split())
    assert said() == []


@pytest.mark.parametrize(
    ("area", "heard"), [(5000.0, "too large to be one bar"), (40e3, "does not recognise")]
)
def test_steel_that_is_no_bar_is_warned_of_until_the_bars_are_told(ops, said, area, heard):
    def with_steel(areas, *more):
        parts.start(ops, 2, 3)
        ops.uniaxialMaterial("SFRC", 1, *MIX, *more)
        ops.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.01)
        parts.fiber_section(ops, 1, 1, 20, 500.0, 300.0)
        for each in areas:
            ops.fiber(-200.0, 0.0, each, 2)
        parts.beam(ops, "dispBeamColumn", "Legendre", 1, 2, length=200.0)
        return said()

    [text] = with_steel([area])
    assert heard in text
    assert with_steel([area], "-nearBar", 0.03, 25, 500) == with_steel([500.0] * 5) == []


def test_a_mesh_of_ssp_quads_is_warned_of_and_one_of_quads_is_not(ops, said):
    for kind, count in ("SSPquad", 1), ("quad", 0):
        parts.start(ops, 2, 2)
        ops.nDMaterial("SFRC", 1, *MIX)
        for tag in 1, 2:
            parts.face(ops, kind, tag, parts.rectangle(ops, 4 * tag, 50.0, 50.0))
        assert sum("use quad or stdBrick" in text for text in said()) == count
