"""Units, tangents and IMPL-EX change how a structure is solved, and not its answer."""

import numpy as np
import pytest
from small_models import rectangle, static_analysis

# One newton and one millimetre in each system.
UNITS = {"N-mm": (1.0, 1.0), "N-m": (1.0, 1e-3), "kip-in": (1 / 4448.2216152605, 1 / 25.4)}
CYCLE = np.concatenate([np.linspace(0, 0.6, 31)[1:], np.linspace(0.6, -0.3, 31)[1:]])


def sway(ops, units, *settings, path=CYCLE, tolerance=1e-13):
    """Shears a panel with bars and a diagonal truss. Returns forces and cracks in N and mm."""
    newton, mm = UNITS[units]
    mpa, side = newton / mm**2, 200 * mm
    mix = ["-units", units, "-fc", 50 * mpa, "-Vf", 0.01, "-lf", 50 * mm, "-df", 0.62 * mm]
    bars = [0.02, 8 * mm, 500 * mpa]
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("SFRC", 1, *mix, "-bar", *bars, 0, "-bar", 0.01, *bars[1:], 90, *settings)
    ops.uniaxialMaterial("SFRC", 1, *mix, "-ffu", 1050 * mpa, *settings)
    ops.element("quad", 1, *rectangle(ops, 1, side, side), 50 * mm, "PlaneStress", 1)
    ops.element("truss", 2, 1, 3, 500 * mm**2, 1)
    ops.fix(1, 1, 1)
    ops.fix(2, 1, 1)
    ops.timeSeries("Path", 1, "-dt", 1.0, "-values", 0.0, *path, 0.0)
    ops.pattern("Plain", 1, 1)
    ops.sp(3, 1, mm)
    ops.sp(4, 1, mm)
    static_analysis(ops, "Transformation")
    ops.test("NormDispIncr", tolerance * side, 500)
    rows = []
    for _ in path:
        assert ops.analyze(1) == 0
        ops.reactions()
        force = ops.nodeReaction(3, 1) + ops.nodeReaction(4, 1)
        (in_panel,) = ops.eleResponse(1, "material", 1, "crackWidth")
        (in_truss,) = ops.eleResponse(2, "material", "crackWidth")
        rows.append((force / newton, in_panel / mm, in_truss / mm))
    return np.array(rows)


def difference(rows, reference):
    return (np.abs(rows - reference).max(axis=0) / np.abs(reference).max(axis=0)).max()


@pytest.mark.parametrize("units", ["N-m", "kip-in"])
def test_a_cracked_and_reversed_structure_gives_the_same_answer_in_any_units(ops, units):
    reference = sway(ops, "N-mm")
    assert (reference[:, 1:].max(axis=0) > 0.05).all()
    assert difference(sway(ops, units), reference) < 1e-9


# The secant is for rising load: Newton can circle with it where cracks close.
@pytest.mark.parametrize(("tangent", "path"), [("consistent", CYCLE), ("secant", CYCLE[:30])])
def test_every_tangent_leads_to_the_same_answer(ops, tangent, path):
    reference = sway(ops, "N-mm", "-tangent", "stable", path=path)
    assert difference(sway(ops, "N-mm", "-tangent", tangent, path=path), reference) < 1e-6


def test_implex_needs_no_iteration_and_nears_the_implicit_force_as_steps_shrink(ops):
    errors = []
    for count in (30, 240):
        path = np.linspace(0, 0.6, count + 1)[1:]
        implicit = sway(ops, "N-mm", path=path, tolerance=1e-9)[:, 0]
        explicit = sway(ops, "N-mm", "-implex", path=path, tolerance=1e-9)[:, 0]
        assert ops.testIter() <= 2  # The second only confirms the first.
        errors.append(np.abs(explicit - implicit).mean() / implicit.max())
    assert errors[1] < min(errors[0] / 2, 0.01)
