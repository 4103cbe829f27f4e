"""A member that is unloaded by force goes down its line of unloading, in every element and host."""

import numpy as np
import pytest
from models import members, parts, solids
from models.solvers import static_analysis
from sfrc.arrays import PlaneStressPoints, SolidPoints, UniaxialPoints

pytestmark = pytest.mark.filterwarnings("ignore::sfrc.MaterialWarning")

MODULUS, STRENGTH, CRACKING, PEAK = 30e3, 30.0, 3.0, 0.002
MIX = ["-fc", STRENGTH, "-Ec", MODULUS, "-ft", CRACKING, "-epsc0", PEAK, "-lch", 250]
MIX += ["-Vf", 0.005, "-lf", 60, "-df", 0.9]
KINDS = ["truss", "dispBeamColumn", "forceBeamColumn", "quad", "ShellMITC4", "stdBrick"]


def bar(host, kind, *options):
    """Its stress is the load factor. Node 2 moves by members.SIDE times its strain."""
    if kind != "stdBrick":
        members.bar(host, kind, [*MIX, *options])
    else:
        parts.start(host, 3, 3)
        host.nDMaterial("SFRC", 1, *MIX, *options)
        solids.free_cube(host, members.SIDE)
    static_analysis(host, "Transformation", test=("NormDispIncr", 1e-9, 50))


def strain_of(host):
    return host.nodeDisp(2, 1) / members.SIDE


def strain_to(host, strain):
    host.integrator("DisplacementControl", 2, 1, strain * members.SIDE / 40)
    assert host.analyze(40) == 0
    return host.getTime()


def strains_in_steps(host, increment, count):
    host.integrator("LoadControl", increment)
    strains = []
    for _ in range(count):
        assert host.analyze(1) == 0
        strains.append(strain_of(host))
    return strains


def permanent(strain):
    """Karsan and Jirsa (1969)."""
    return -PEAK * (0.145 * (strain / PEAK) ** 2 - 0.13 * strain / PEAK)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("strain", [3e-4, 1e-3, -3e-3])
def test_past_its_peak_a_bar_unloads_along_a_straight_line(host, kind, strain):
    bar(host, kind)
    stress = strain_to(host, strain)
    line = np.linspace(strain, 0 if strain > 0 else permanent(strain), 6)[1:]
    assert strains_in_steps(host, -stress / 5, 5) == pytest.approx(line, abs=0.02 * abs(strain))


@pytest.mark.parametrize("kind", KINDS)
def test_a_residual_opening_stays_when_it_is_asked_for(ops, kind):
    bar(ops, kind, "-residualOpening", 0.5)
    stress = strain_to(ops, 1e-3)
    # Just short of no load, where any strain up to the residual one would do.
    *_, left = strains_in_steps(ops, -stress * 0.9999 / 5, 5)
    assert left == pytest.approx(0.5 * (1e-3 - stress / MODULUS), rel=0.01)


@pytest.mark.parametrize("kind", KINDS)
def test_a_load_that_is_held_first_still_unloads(ops, kind):
    bar(ops, kind)
    stress = strain_to(ops, -1.9e-3)
    assert strains_in_steps(ops, 0.0, 2) == pytest.approx([-1.9e-3] * 2)
    strains_in_steps(ops, -stress / 2, 1)
    assert strain_of(ops) == pytest.approx((permanent(-1.9e-3) - 1.9e-3) / 2, rel=0.02)
    assert ops.testIter() <= 3


@pytest.mark.parametrize("kind", ["truss", "forceBeamColumn"])
@pytest.mark.parametrize("by", ["its series", "another pattern", "a pattern of the same tag"])
def test_a_load_that_turns_just_below_the_peak_opens_no_crack(host, kind, by):
    bar(host, kind)
    host.remove("loadPattern", 1)
    area, loads = members.SIDE * parts.THICKNESS, np.linspace(0, -0.9999 * STRENGTH, 21)
    host.timeSeries("Path", 2, "-dt", 1.0, "-values", *loads.tolist(), float(loads[15]), 0.0)
    host.pattern("Plain", 2, 2)
    host.load(2, area, 0.0, 0.0)
    *_, reached = strains_in_steps(host, 1.0, 20)
    if by != "its series":
        host.loadConst("-time", 0.0)
        if is_same := by == "a pattern of the same tag":
            host.remove("loadPattern", 2)
        host.timeSeries("Linear", 3, "-factor", float(loads[15] - loads[20] * (not is_same)))
        host.pattern("Plain", 2 if is_same else 3, 3)
        host.load(2, area, 0.0, 0.0)
    expected = reached + (permanent(reached) - reached) / 4
    assert strains_in_steps(host, 1.0, 1) == pytest.approx([expected], rel=1e-6)
    assert host.testIter() <= 2


def test_the_hosts_yielded_bars_unload_at_once_too(ops):
    bar(ops, "truss")
    ops.uniaxialMaterial("Steel01", 5, 500.0, 2e5, 0.001)
    ops.element("truss", 2, 1, 2, 100.0, 5)
    stress = strain_to(ops, 0.01)
    strains_in_steps(ops, -stress / 2, 1)
    assert ops.testIter() <= 2


@pytest.mark.parametrize(
    ("kind", "size"), [(UniaxialPoints, 1), (PlaneStressPoints, 3), (SolidPoints, 6)]
)
@pytest.mark.parametrize("strain", [1e-3, -3e-3])
def test_a_solver_of_ones_own_gets_the_slope_of_unloading_at_the_committed_strain(
    kind, size, strain
):
    points = kind(1, "SFRC", *MIX, "-nu", 0)
    along = np.eye(size)[:1] if size > 1 else np.ones(1)
    for share in np.linspace(0, 1, 41)[1:]:
        _, loading = points.trial(share * strain * along)
        points.commit()
    stress, tangent = points.trial(strain * along)
    back, _ = points.trial(0.99 * strain * along)
    slope = (stress - back).flat[0] / (0.01 * strain)
    assert tangent.flat[0] == pytest.approx(slope, rel=0.01)
    assert 0 < loading.flat[0] < slope
