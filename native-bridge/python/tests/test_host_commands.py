"""The host's commands that go beyond trial and commit give the right result, or say they cannot."""

import warnings

import pytest
import sfrc
from models import members, parts
from models.mixes import MIX
from models.solvers import static_analysis


@pytest.mark.parametrize("eased", [(-4e-3, -3e-3), (5e-3, 2e-3)], ids=["crushed", "cracked"])
def test_the_end_of_an_initial_state_analysis_keeps_the_stress(run_python, eased):
    """In a process of its own, since the host cannot wipe after that command."""
    script = f"""
        import os, sfrc
        from models import parts
        from models.mixes import MIX
        from models.solvers import static_analysis
        sfrc.install()
        import openseespy.opensees as ops

        parts.start(ops, 2, 2)
        ops.nDMaterial("SFRC", 1, *MIX)
        ops.nDMaterial("InitialStateAnalysisWrapper", 2, 1, 2)
        nodes = parts.rectangle(ops, 1, 100.0, 100.0)
        ops.element("SSPquad", 1, *nodes, 2, "PlaneStrain", 1.0)
        for node, held in zip(nodes, [(1, 1), (0, 1), (0, 0), (1, 0)]):
            ops.fix(node, *held)
        ops.sp(2, 1, 100.0)
        ops.sp(3, 1, 100.0)
        static_analysis(ops, "Transformation", test=("NormDispIncr", 1e-10, 200))
        ops.InitialStateAnalysis("on")
        for strain in {eased}:
            ops.integrator("LoadControl", (strain - ops.getTime()) / 40)
            assert ops.analyze(40) == 0
        print(ops.eleResponse(1, "stress")[0])
        ops.InitialStateAnalysis("off")
        ops.integrator("LoadControl", 0.0)
        assert ops.analyze(1) == 0
        print(ops.eleResponse(1, "stress")[0], ops.nodeDisp(2, 1), flush=True)
        os._exit(0)
    """
    before, after, moved = map(float, run_python(script).stdout.split())
    assert abs(before) > 0.1 and moved == 0
    assert after == pytest.approx(before, abs=1e-6)


@pytest.mark.parametrize("kind", ["truss", "quad"])
def test_a_reset_forgets_the_cracks(ops, kind):
    members.bar(ops, kind, MIX)
    static_analysis(ops, "Transformation", test=("NormDispIncr", 1e-9, 100))
    ops.integrator("DisplacementControl", 2, 1, 0.004)
    loads = []
    for _ in range(2):
        loads.append([(ops.analyze(1), ops.getTime()) for _ in range(20)])
        ops.reset()
    assert loads[1] == [pytest.approx(each) for each in loads[0]]


def elastic_wall(ops, kind, fails):
    """Returns the drift under a small load, perhaps after a step to far more than it carries."""
    parts.start(ops, 3, 6)
    ops.nDMaterial("SFRC", 1, *MIX)
    parts.layered_shell(ops, thickness=100.0)
    for node in range(10):
        ops.node(node, 200.0 * (node % 2), 200.0 * (node // 2), 0.0)
        ops.fix(node, *[int(node < 2)] * 2, 1, 1, 1, int(node < 2))
    local = ["-local", 1.0, 0.0, 0.0] if kind.startswith("ASD") else []
    for row in range(4):
        nodes = [2 * row + corner for corner in (0, 1, 3, 2)]
        parts.face(ops, kind, 2 * row + 1, nodes, *local)
    ops.load(8, 1e3, *[0.0] * 5)
    static_analysis(ops, increment=0.5)
    assert ops.analyze(1) == 0
    if fails:
        ops.test("NormDispIncr", 1e-10, 3)
        ops.integrator("LoadControl", 20.0)
        assert ops.analyze(1) < 0
    ops.test("NormDispIncr", 1e-10, 50)
    ops.integrator("LoadControl", 0.1)
    assert ops.analyze(1) == 0
    return ops.nodeDisp(8, 1)


@pytest.mark.parametrize("kind", ["ASDShellQ4", "ASDShellT3", "ShellMITC4", "ShellDKGQ"])
def test_a_failed_step_leaves_no_trace_in_a_shell(ops, kind):
    assert elastic_wall(ops, kind, True) == pytest.approx(elastic_wall(ops, kind, False), rel=1e-8)
    assert not sfrc.cracks() or max(row["crackWidth"] for row in sfrc.cracks()) == 0


def said_by(action):
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        action()
    return [str(each.message) for each in said]


@pytest.mark.parametrize("kind", ["truss", "forceBeamColumn", "quad"])
def test_a_parameter_of_the_concrete_is_declined_and_any_other_passed_over(ops, kind):
    members.bar(ops, kind, MIX)
    static_analysis(ops, "Transformation", increment=0.1)

    def set_and_step(name):
        ops.setParameter("-val", 30.0, "-ele", 1, name)
        assert ops.analyze(1) == 0

    assert said_by(lambda: set_and_step("sigmaY")) == []
    for name in "fc", "Vf", "epsco":
        [text] = said_by(lambda name=name: set_and_step(name))
        assert f"no parameter '{name}'" in text


@pytest.mark.parametrize("kind", ["truss", "forceBeamColumn", "quad"])
def test_sensitivity_says_that_its_gradients_are_wrong(ops, kind):
    members.bar(ops, kind, MIX)
    if kind == "quad":  # The plain one has no sensitivity with any material.
        ops.element("quadWithSensitivity", 2, 1, 2, 3, 4, 1.0, "PlaneStress", 1)
    ops.parameter(1, "loadPattern", 1, "loadAtNode", 2, 1)
    static_analysis(ops, "Transformation", increment=0.1)
    ops.sensitivityAlgorithm("-computeAtEachStep")
    with pytest.warns(sfrc.MaterialWarning, match="no sensitivity"):
        ops.analyze(1)
