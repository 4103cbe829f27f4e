"""An ASD shell has its bars where ShellMITC4 has them, or says so with advice that works."""

import warnings

import pytest
from models import parts
from models.mixes import MIX
from models.solvers import static_analysis

SIDE, STRAIN = 200.0, 0.004
YIELDED = 0.02 * 500  # What the bars alone carry, in MPa.

BARS = {
    "-bar": ["-bar", 0.02, 10, 500, 0],
    "-barAlong": ["-barAlong", 0.02, 10, 500, 1, 0, 0],
    "PlateRebar": [],
}


def pulled(ops, kind, bars, *options):
    """Stretches a plate along its bars. Returns its stress, and the warnings about its axes."""
    parts.start(ops, 3, 6)
    ops.nDMaterial("SFRC", 1, *MIX, *BARS.get(bars, []))
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, 1e4)
    ops.uniaxialMaterial("Steel01", 3, 500.0, 2e5, 0.0)
    ops.nDMaterial("PlateRebar", 3, 3, 0.0)
    ops.section("LayeredShell", 1, 3, 2, 49.0, 3 if bars == "PlateRebar" else 2, 2.0, 2, 49.0)
    nodes = parts.rectangle(ops, 1, SIDE, SIDE, ndm=3)
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        parts.face(ops, kind, 1, nodes, *options)
    for node in nodes:
        ops.fix(node, 0, 1, 1, 1, 1, 1)
        ops.sp(node, 1, STRAIN * ops.nodeCoord(node)[0])
    static_analysis(ops, "Lagrange", 0.05, test=("NormDispIncr", 1e-4, 50))
    assert ops.analyze(20) == 0
    ops.reactions()
    stress = sum(ops.nodeReaction(node, 1) for node in (2, 3)) / (SIDE * 100)
    return stress, [str(one.message) for one in said if "its axes" in str(one.message)]


@pytest.mark.parametrize("bars", BARS)
@pytest.mark.parametrize("kind", ["ASDShellQ4", "ASDShellT3"])
def test_it_warns_just_when_its_bars_are_turned_and_the_advice_works(either_host, kind, bars):
    stress, said = pulled(either_host, kind, bars)
    assert len(said) == (stress < YIELDED)
    for text in said:
        advised = [(kind, "-local", 1.0, 0.0, 0.0)] if "-local" in text else []
        advised += [(other,) for other in ("ShellMITC4", "ShellDKGQ") if other in text]
        assert advised
        for other, *options in advised:
            stress, again = pulled(either_host, other, bars, *options)
            assert stress > YIELDED and not again


def test_with_no_bars_there_is_nothing_to_say(either_host):
    assert pulled(either_host, "ASDShellQ4", None)[1] == []
