"""One member has one widest crack, on any mesh and in any element. Its models are the benchmark's."""

import importlib
import itertools
import random
from pathlib import Path

import pytest
import sfrc
from matplotlib import pyplot
from models import parts
from models.solvers import static_analysis

pytestmark = pytest.mark.filterwarnings("error::sfrc.MaterialWarning")


@pytest.fixture
def study(ops, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[3] / "benchmarks")
    return importlib.import_module("support.reinforced")


@pytest.mark.parametrize(("kind", "seed"), [("tie", 2), ("beam", 0), ("beam", 1), ("slab", 1)])
def test_meshes_and_kinds_of_element_agree(study, kind, seed):
    member = study.seeded(kind, seed)
    runs = {one: [study.analyse(member, one, 1)] for one in study.ELEMENTS}
    for one in ("section", "quad", "shell"):
        runs[one].append(study.analyse(member, one, 4))
    for coarse, *others in runs.values():
        for run in [coarse, *others]:
            assert 0 < run.mean <= run.widest < run.stretch
            if run.has_separate_cracks:
                assert run.widest == pytest.approx(run.over_spacing, rel=0.35)
            else:
                assert max(run.widest, coarse.widest) < 1.25 * min(run.widest, coarse.widest)
    coarsest = [coarse.widest for coarse, *_ in runs.values()]
    assert max(coarsest) < 1.35 * min(coarsest)


@pytest.mark.parametrize(("kind", "seed"), [("beam", 1), ("beam", 3), ("slab", 0), ("slab", 2)])
def test_the_model_code_width_is_that_of_the_beam_command(study, kind, seed):
    member = study.seeded(kind, seed)
    by_hand = study.by_command(member)
    for element, within in ("section", 0.03), ("quad", 0.2), ("shell", 0.2):
        ours = study.analyse(member, element, 2).code
        assert ours == pytest.approx(by_hand, rel=within)


def tie(ops, count, stretch, *options, length=1000.0):
    """Its first element is a little thinner, so that yielding gathers there."""
    parts.start(ops, 1, 1)
    ops.uniaxialMaterial("SFRC", 1, "-fc", 40, *options)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for node in range(1, count + 1):
        ops.node(node, length * node / count)
        ends = (node - 1, node)[:: 1 if node % 3 else -1]
        ops.element("truss", node, *ends, 22500 * (0.98 if node == 1 else 1), 1)
    ops.sp(count, 1, 0.02)
    ops.constraints("Penalty", 1e14, 1e14)
    ops.test("NormDispIncr", 1e-6, 100)
    ops.algorithm("KrylovNewton")
    ops.analysis("Static", "-noWarnings")
    for _ in range(round(stretch / 0.02)):
        assert ops.analyze(1) == 0
        yield ops.nodeDisp(count, 1)


@pytest.mark.parametrize("seed", range(8))
def test_no_crack_is_wider_than_its_tie_has_stretched(ops, seed):
    draw = random.Random(seed)
    options = [
        "-bar",
        draw.uniform(0.008, 0.02),
        draw.choice([10, 16, 25]),
        500,
        "-hardening",
        0.01,
    ]
    options += ["-Vf", draw.uniform(0.003, 0.012), "-lf", 60, "-df", 0.75] * (seed % 2)
    length = draw.choice([100.0, 300.0, 600.0])
    for stretch in tie(ops, draw.choice([1, 4, 13]), 0.006 * length, *options, length=length):
        rows = sfrc.cracks()
        assert all(row["crackWidth"] <= row["maxCrackWidth"] <= stretch for row in rows)
    assert max(row["maxCrackWidth"] for row in rows) > 0.1 * stretch


def test_a_crack_that_yields_alone_is_the_stretch_of_its_element_and_little_more(ops):
    *_, _ = tie(ops, 30, 6.0, "-bar", 0.009, 16, 500, "-Vf", 0.01, "-lf", 60, "-df", 0.75)
    [first] = sfrc.cracks(elements=[1])
    assert first == sfrc.cracks()[0]
    assert (
        ops.nodeDisp(1, 1)
        < first["crackWidth"]
        < first["maxCrackWidth"]
        < 1.15 * ops.nodeDisp(1, 1)
    )
    assert ops.eleResponse(1, "material", "maxCrackWidth")[0] > 6  # No single point knows that.


@pytest.mark.parametrize("seed", range(8))
def test_in_bending_no_crack_is_wider_at_the_steel_than_at_the_face(ops, seed):
    draw = random.Random(seed)
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, "-fc", 45, *["-Vf", 0.006, "-lf", 50, "-df", 0.8] * (seed % 2))
    ops.uniaxialMaterial("Steel01", 2, draw.choice([500.0, 1600.0]), 2e5, 0.01)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 40, 1, 0.0, -150.0, 600.0, 150.0)
    lowest, area = draw.uniform(35, 200), draw.choice([100.0, 140.0, 314.0])
    levels = [lowest + 50 * row for row in range(draw.choice([1, 2, 3]))]
    for level, _ in itertools.product(levels, range(3)):
        ops.fiber(level, 0.0, area, 2)
    parts.beam(ops, "dispBeamColumn", "Legendre", 1, 2, length=2000.0)
    ops.fix(1, 1, 1, 1)
    ops.load(2, 0.0, 0.0, 1e8)
    static_analysis(ops, test=("NormDispIncr", 1e-8, 50))
    ops.integrator("DisplacementControl", 2, 3, 1e-3)
    for _ in range(30):
        assert ops.analyze(1) == 0
        face, *at_steel = (
            ops.eleResponse(1, "section", 1, "fiber", y, 0.0, 1, "maxCrackWidth")[0]
            for y in (0.0, *levels)
        )
        assert max(at_steel) <= face
    assert face > 0.3


def test_a_face_with_no_bars_has_its_widest_crack_for_the_codes(study):
    member = study.seeded("slab", 2)
    run = study.analyse(member._replace(moment=-0.45 * member.moment), "section", 2)
    assert run.code == pytest.approx(run.widest)
    assert run.widest > 0


def test_the_picture_and_the_file_show_each_width_of_the_table(study, tmp_path):
    meshio = pytest.importorskip("meshio")
    run = study.analyse(study.seeded("slab", 1), "quad", 2)
    sfrc.write_cracks(tmp_path / "cracks.vtu")
    written = meshio.read(tmp_path / "cracks.vtu").cell_data
    widths = {"crackWidth": run.mean, "maxCrackWidth": run.widest, "modelCodeWidth": run.code}
    for name, widest in widths.items():
        assert sfrc.plot_cracks(response=name).get_array().max() == widest
        assert max(block.max() for block in written[name]) == widest
    pyplot.close("all")
    with pytest.raises(sfrc.InputError, match="Choose from crackWidth, maxCrackWidth"):
        sfrc.plot_cracks(response="crackSpacing")
