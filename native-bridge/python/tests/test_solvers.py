"""Every linear solver of the hosts passes a peak with no option, as it did in the first release."""

import numpy as np
import pytest
from models import members, parts
from models.solvers import static_analysis

pytestmark = pytest.mark.filterwarnings("ignore::sfrc.MaterialWarning")

MIX = ["-fc", 44, "-Vf", 0.005, "-lf", 40, "-df", 0.55]
POSITIVE = ["BandSPD", "ProfileSPD"]
GENERAL = ["BandGeneral", "FullGeneral", "UmfPack", "SparseGeneral"]
# SparseSYM corrupts the host's memory on a model of one unknown, whatever its material.


def pulled(host, kind, *options):
    members.bar(host, kind, [*MIX, *options])
    return 2, 0.005, 60


def cantilever(host, kind, *options):
    """Its load falls as its base crushes."""
    parts.start(host, 2, 3)
    host.uniaxialMaterial("SFRC", 1, *MIX, *options)
    host.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.01)
    parts.fiber_section(host, 1, 1, 20, 400.0, 300.0)
    for y in (-160.0, 160.0):
        host.layer("straight", 2, 3, 200.0, y, -100.0, y, 100.0)
    host.geomTransf("Linear", 1)
    host.beamIntegration("Legendre", 1, 1, 3)
    for node in range(1, 5):
        host.node(node, 0.0, 600.0 * (node - 1))
    for node in range(1, 4):
        host.element(kind, node, node, node + 1, 1, 1)
    host.fix(1, 1, 1, 1)
    host.load(4, 1e3, 0.0, 0.0)
    return 4, 0.25, 160


def push(host, system, node, step, count, limit=200):
    """Returns the load and the iterations of each step."""
    static_analysis(host, "Transformation", system=system, test=("NormDispIncr", 1e-8, limit))
    host.integrator("DisplacementControl", node, 1, step)
    rows = []
    for _ in range(count):
        assert host.analyze(1) == 0
        rows.append((host.getTime(), host.testIter()))
    return np.transpose(rows)


@pytest.mark.parametrize("system", POSITIVE + GENERAL)
@pytest.mark.parametrize(
    ("model", "kind"),
    [
        (pulled, "truss"),
        (pulled, "forceBeamColumn"),
        (pulled, "quad"),
        (cantilever, "dispBeamColumn"),
        (cantilever, "forceBeamColumn"),
    ],
)
def test_every_solver_follows_the_curve_past_its_peak_in_silence(host, system, model, kind, capfd):
    expected, _ = push(host, "FullGeneral", *model(host, kind, "-tangent", "stable"))
    capfd.readouterr()
    loads, _ = push(host, system, *model(host, kind))
    assert loads == pytest.approx(expected, abs=2e-3 * expected.max())
    assert (np.diff(loads) < 0).any()
    assert "solve" not in capfd.readouterr().err


@pytest.mark.parametrize("system", POSITIVE)
def test_a_solver_keeps_the_exact_slope_while_its_matrix_is_positive(host, system):
    def iterations(system, *options):
        node, step, _ = cantilever(host, "dispBeamColumn", *options)
        return push(host, system, node, step, 20)[1].sum()

    assert (
        iterations(system) == iterations("BandGeneral") < iterations(system, "-tangent", "stable")
    )


def test_the_sparse_symmetric_solver_passes_a_peak(ops):
    loads, _ = push(ops, "SparseSYM", *cantilever(ops, "dispBeamColumn"))
    assert (np.diff(loads) < 0).any()


def test_the_next_solver_gets_the_exact_slope_again(ops):
    node, step, _ = pulled(ops, "truss")
    for system, sign in ("BandSPD", 1), ("BandGeneral", -1):
        ops.wipeAnalysis()
        push(ops, system, node, step, 4)
        assert sign * ops.eleResponse(1, "material", "tangent")[0] > 0


def test_a_slow_transient_step_passes_the_peak_too(host):
    pulled(host, "truss")
    host.mass(2, 1e-6, 0.0, 0.0)
    host.node(3, 2 * members.SIDE, 0.0)
    host.fix(3, 0, 1, 1)
    host.uniaxialMaterial("Elastic", 5, 2e4)
    host.element("truss", 2, 2, 3, 1e4, 5)
    host.remove("loadPattern", 1)
    host.pattern("Plain", 2, 1)
    host.sp(3, 1, 0.005)
    host.constraints("Transformation")
    host.numberer("Plain")
    host.system("BandSPD")
    host.test("NormDispIncr", 1e-8, 200)
    host.algorithm("Newton")
    host.integrator("Newmark", 0.5, 0.25)
    host.analysis("Transient")
    assert host.analyze(20, 1.0) == 0
    assert host.nodeDisp(2, 1) > 0.09


def test_a_mechanism_still_fails_with_the_hosts_message(ops, capfd):
    pulled(ops, "truss")
    ops.node(3, 0.0, 50.0)
    static_analysis(ops, system="BandSPD")
    assert ops.analyze(1) < 0
    assert "BandSPDLinLapackSolver" in capfd.readouterr().err
