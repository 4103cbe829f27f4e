"""The concrete of a fibre section or a wall finds the bars that the model holds."""

import contextlib
import math
import warnings

import pytest
import sfrc
from models import parts
from models.hosts import skip_in_xara
from models.mixes import MIX
from models.solvers import static_analysis
from sfrc.arrays import UniaxialPoints

pytestmark = pytest.mark.filterwarnings("error::sfrc.MaterialWarning")

BAR = math.pi * 100  # Of 20 mm.
NEAR = ["-nearBar", 0.0209, 20, 500]  # Three of them, over 300 by (50 + 5 x 20) mm.
STEEL = ("Steel01", 2, 500.0, 2e5, 0.0)


@pytest.fixture
def ops(either_host):
    return either_host


def section(ops, concrete=1, ndm=2):
    ops.section("Fiber", 1, *["-GJ", 1e12] * (ndm - 2))
    ops.patch("rect", concrete, 20, 1, -250.0, -150.0, 250.0, 150.0)
    ops.layer("straight", 2, 3, BAR, -200.0, -100.0, -200.0, 100.0)


def spacing(*options):
    return UniaxialPoints((), "SFRC", *options).response("crackSpacing")[0]


def bent(ops, moment):
    """Bends element 1 evenly, until only its lowest fibres have cracked. Returns its cracks."""
    plane, short = len(ops.nodeCoord(1)) == 2, ops.nodeCoord(2, 1) == 0
    ops.fix(1, *[1] * (3 if plane else 6))
    ops.fix(2, 0, int(short), *[1, 1, 1] * (not plane), 0)
    ops.load(2, *[0.0] * (2 if plane else 5), moment)
    static_analysis(ops, increment=0.25)
    assert ops.analyze(4) == 0
    return sfrc.cracks()


def test_a_beams_crack_does_not_follow_its_mesh(ops):
    widths = []
    for kind, count in [("disp", 8), ("disp", 20), ("force", 2), ("force", 8)]:
        parts.start(ops, 2, 3)
        ops.uniaxialMaterial("SFRC", 1, *MIX)
        ops.uniaxialMaterial(*STEEL)
        section(ops)
        ops.geomTransf("Linear", 1)
        ops.beamIntegration(*(("Lobatto", 1, 1, 5) if kind == "force" else ("Legendre", 1, 1, 2)))
        for node in range(count + 1):
            ops.node(node, 4000.0 * node / count, 0.0)
            if node:
                ops.element(f"{kind}BeamColumn", node, node - 1, node, 1, 1)
        ops.fix(0, 1, 1, 0)
        ops.fix(count, 0, 1, 0)
        ops.load(count // 2, 0.0, -180e3, 0.0)
        static_analysis(ops, increment=0.05, test=("NormDispIncr", 1e-8, 10))
        assert ops.analyze(20) == 0
        widths.append(max(row["crackWidth"] for row in sfrc.cracks()))
    assert 0 < max(widths) < 1.25 * min(widths)


@pytest.mark.parametrize("ndm", [2, 3])
@pytest.mark.parametrize("kind", ["dispBeamColumn", "forceBeamColumn", "zeroLengthSection"])
@pytest.mark.parametrize("wrapped", [False, True])
def test_each_beam_finds_its_bars(ops, kind, ndm, wrapped):
    parts.start(ops, ndm, 3 * ndm - 3)
    ops.uniaxialMaterial("SFRC", 1, *MIX)
    ops.uniaxialMaterial(*STEEL)
    ops.uniaxialMaterial("MinMax", 3, 1, "-min", -0.02)
    section(ops, 3 if wrapped else 1, ndm)
    ops.uniaxialMaterial("Elastic", 4, 1e9)
    ops.section("Aggregator", 2, 4, "Vy", "-section", 1)
    length = 0.0 if kind == "zeroLengthSection" else 3000.0
    with contextlib.nullcontext() if length else pytest.warns(match="has no length"):
        parts.beam(ops, kind, "Lobatto", 2 if wrapped else 1, 4, length=length, ndm=ndm)
    found = [row["crackSpacing"] for row in bent(ops, 40e6)]
    assert found == pytest.approx([spacing(*MIX, *NEAR)] * (4 if length else 1))


def test_the_bars_are_found_through_two_aggregators(ops):
    parts.start(ops, 3, 6)
    ops.uniaxialMaterial("SFRC", 1, *MIX)
    ops.uniaxialMaterial(*STEEL)
    section(ops, ndm=3)
    ops.uniaxialMaterial("Elastic", 4, 1e9)
    ops.section("Aggregator", 2, 4, "Vy", "-section", 1)
    ops.section("Aggregator", 3, 4, "Vz", "-section", 2)
    parts.beam(ops, "dispBeamColumn", "Lobatto", 3, 4, length=3000.0, ndm=3)
    lowest = ["section", 1, "section", "section", "fiber", -250.0, 0.0, 1]
    assert ops.eleResponse(1, *lowest, "crackSpacing") == pytest.approx([spacing(*MIX, *NEAR)])
    assert len(sfrc.cracks()) == 4


def test_units_do_not_matter(ops):
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, "-fc", 5e4, "-units", "kN-m")
    ops.uniaxialMaterial("Steel02", 2, 5e5, 2e8, 0.01)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 20, 1, -0.25, -0.15, 0.25, 0.15)
    ops.layer("straight", 2, 3, BAR / 1e6, -0.2, -0.1, -0.2, 0.1)
    parts.beam(ops, "dispBeamColumn", "Legendre", 1, 2, length=3.0)
    assert 1000 * bent(ops, 40.0)[0]["crackSpacing"] == pytest.approx(spacing("-fc", 50, *NEAR))


@pytest.mark.parametrize("ratio", [0.0, 0.004, 0.03])
def test_a_wall_has_the_bars_of_its_strips(ops, ratio):
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, *MIX)
    ops.uniaxialMaterial(*STEEL)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 400.0)
    panels = parts.wall_panels("MVLEM", 150.0, [300.0] * 3, [1] * 3, ratio)
    ops.element("MVLEM", 1, 0.0, 1, 2, 3, 0.4, *panels)
    expected = spacing(*MIX, "-nearBar", ratio / (1 - ratio), 12, 500) if ratio else 400
    assert [row["crackSpacing"] for row in sfrc.cracks()] == pytest.approx([expected] * 3, 2e-3)


@pytest.mark.parametrize("options", [[], ["-lch", 100]])
def test_a_section_that_hides_its_fibres_is_warned_of_once(ops, options, recwarn):
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, *MIX, *options)
    ops.uniaxialMaterial(*STEEL)
    skip_in_xara(ops, "RCSection2d")
    ops.section("RCSection2d", 1, 1, 1, 2, 500.0, 300.0, 50.0, BAR, BAR, BAR, 10, 2, 3)
    parts.beam(ops, "dispBeamColumn", "Legendre", 1, 2, length=300.0)
    ops.element("dispBeamColumn", 2, 1, 2, 1, 1)
    assert ["-nearBar" in str(each.message) for each in recwarn] == ([] if options else [True])


def test_finding_a_bars_strength_leaves_no_trace_in_the_host(ops, capfd):
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, *MIX)
    ops.uniaxialMaterial("Elastic", 3, 2e5)
    ops.uniaxialMaterial("Fatigue", 2, 3, "-E0", 1e-4)  # It says so when a commit breaks it.
    section(ops)
    capfd.readouterr()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        parts.beam(ops, "dispBeamColumn", "Legendre", 1, 2, length=300.0)
    assert capfd.readouterr() == ("", "")
