"""A squat wall under axial load and reversed cycles: its cracks turn, close and reopen."""

import numpy as np
import pytest

MIX = ["-fc", 40, "-Vf", 0.01, "-lf", 50, "-df", 0.75]
BARS = ["-bar", 0.005, 8, 500, 0, "-bar", 0.005, 8, 500, 90, "-hardening", 0.01]
SIDE, CELLS = 1200.0, 6
TURNS = (1.5, -1.5, 3, -3, 6, -6, 12, -12, 0)


def cycle(ops, options, step):
    """Returns rows of drift and force, found by plain Newton with no step cut."""
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("SFRC", 1, *options)
    corners = [1, 0.0, 0.0, 2, SIDE, 0.0, 3, SIDE, SIDE, 4, 0.0, SIDE]
    ops.block2D(CELLS, CELLS, 1, 1, "quad", 100.0, "PlaneStress", 1, *corners)
    ops.fixY(0.0, 1, 1)
    first, *others = top = ops.getNodeTags()[-CELLS - 1 :]
    for node in others:
        ops.equalDOF(first, node, 1)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Transformation")
    ops.test("NormUnbalance", 300.0, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node in top:
        ops.load(node, 0.0, -3e5 / len(top))
    assert ops.analyze(1) == 0
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    ops.load(first, 1e5, 0.0)

    curve = []
    for target in TURNS:
        distance = target - ops.nodeDisp(first, 1)
        count = round(abs(distance) / step)
        ops.integrator("DisplacementControl", first, 1, distance / count)
        for _ in range(count):
            assert ops.analyze(1) == 0, f"stuck at {ops.nodeDisp(first, 1):.2f} mm"
            curve.append((ops.nodeDisp(first, 1), 1e5 * ops.getTime()))
    return np.array(curve).T


@pytest.mark.parametrize("step", [0.2, 0.5])
@pytest.mark.parametrize("bars", [BARS, []], ids=["bars", "no bars"])
def test_a_wall_runs_through_reversed_cycles_and_absorbs_energy(ops, bars, step):
    drift, force = cycle(ops, MIX + bars, step)
    assert force.max() == pytest.approx(-force.min(), rel=0.1)
    assert np.diff(drift) @ force[1:] > 0
