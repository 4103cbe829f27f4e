"""What reaches a solid material from the hosts' elements and wrappers, and what comes back."""

import ctypes
import warnings

import numpy as np
import pytest
import sfrc
from models import parts, solids
from models.mixes import MIX
from models.solids import BOXED
from models.solvers import static_analysis
from models.specimen import Specimen

pytestmark = pytest.mark.usefixtures("probe")

STRAIN = 1e-3 * np.array([1, -2, 3, 4, -5, 6])
SIDES = (20.0, 40.0, 80.0)
UPRIGHT_BARS = ["-barAlong", 0.01, 8, 500, 0, 0, 1]


def read(ops, response):
    return ops.eleResponse(1, "material", 1, response)


def start(ops, ndm, name="Boxed", *words):
    parts.start(ops, ndm, ndm)
    ops.nDMaterial(name, 1, *words)


def quad(ops, kind="quad", state="PlaneStrain", material=1):
    nodes = parts.rectangle(ops, 1, *SIDES[:2])
    ops.element(kind, 1, *nodes, 1.0, *[state] * (kind == "quad"), material)


def test_a_brick_has_all_six_components_in_order(ops):
    start(ops, 3)
    solids.row(ops, "stdBrick", SIDES)
    solids.strain_evenly(ops, STRAIN)
    assert read(ops, "strain") == pytest.approx(STRAIN)
    assert read(ops, "stress") == pytest.approx(BOXED @ STRAIN)
    assert read(ops, "tangent") == BOXED.ravel().tolist()
    assert read(ops, "energy") == pytest.approx([STRAIN @ BOXED @ STRAIN / 2])


@pytest.mark.parametrize(("kind", "places"), [("quad", [0, 1, 3]), ("bbarQuad", [0, 1, 2, 3])])
def test_plane_strain_and_axisymmetry_hold_the_other_strains_at_zero(ops, kind, places):
    strain = STRAIN * (1, 1, 0, 1, 0, 0)
    start(ops, 2)
    quad(ops, kind)
    solids.strain_evenly(ops, strain)
    assert read(ops, "stress") == pytest.approx((BOXED @ strain)[places])
    assert read(ops, "tangent") == BOXED[np.ix_(places, places)].ravel().tolist()
    assert read(ops, "stressZZ") == pytest.approx([BOXED[2] @ strain])
    assert read(ops, "side") + read(ops, "extents") == [20, 20, 40, 0]


@pytest.mark.parametrize(
    ("kind", "extents"),
    [
        ("stdBrick", SIDES),
        ("FourNodeTetrahedron", SIDES),
        ("20NodeBrick", [-1] * 3),
    ],
)
def test_every_solid_gives_the_side_of_its_cube_and_a_linear_one_its_shape(ops, kind, extents):
    start(ops, 3)
    solids.row(ops, kind, SIDES)
    assert read(ops, "side") + read(ops, "extents") == pytest.approx([40, *extents])


def test_a_warped_brick_has_its_true_volume(ops):
    """One corner is lifted by as much again, so the top is a saddle with a quarter of that under it."""
    start(ops, 3)
    solids.row(ops, "stdBrick", SIDES, moved=lambda at: (*at[:2], at[2] * (1 + (at == SIDES))))
    assert read(ops, "side") == pytest.approx([40 * 1.25 ** (1 / 3)])


def test_a_solid_hears_of_the_step(ops):
    start(ops, 3)
    solids.row(ops, "stdBrick", SIDES)
    solids.strain_evenly(ops, STRAIN)
    first = read(ops, "way")[0]
    ops.integrator("LoadControl", 0.25)
    assert ops.analyze(1) == 0
    assert read(ops, "way")[0] / first == 0.25


def test_a_solid_hears_of_trusses_on_its_nodes(ops):
    start(ops, 3)
    solids.row(ops, "stdBrick", SIDES)
    ops.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.0)
    ops.element("truss", 2, 1, 7, 1.0, 2)
    with pytest.warns(sfrc.MaterialWarning, match="I have met bars"):
        solids.strain_evenly(ops, STRAIN)


def test_a_recorder_reaches_a_solids_responses(ops, tmp_path):
    start(ops, 3, "SFRC", *MIX)
    solids.row(ops, "stdBrick", SIDES)
    file = tmp_path / "normal.out"
    ops.recorder("Element", "-file", str(file), "-ele", 1, "material", 8, "crackNormal")
    solids.strain_evenly(ops, [0, 0, 3e-3, 0, 0, 0])
    ops.wipe()
    assert abs(np.loadtxt(file)) == pytest.approx([0, 0, 1], abs=1e-6)


@pytest.mark.parametrize("ndm", [2, 3])
def test_a_solid_has_its_density(ops, ndm):
    start(ops, ndm, "SFRC", *MIX, "-rho", 2.4e-9)
    quad(ops) if ndm == 2 else solids.row(ops, "stdBrick", SIDES)
    ops.system("FullGeneral")
    ops.integrator("GimmeMCK", 1.0, 0.0, 0.0)
    ops.analysis("Transient", "-noWarnings")
    ops.analyze(1, 0.0)
    assert sum(ops.printA("-ret")) == pytest.approx(ndm * 2.4e-9 * np.prod(SIDES[:ndm]))


def test_a_failed_step_leaves_no_trace(ops):
    def run(fails):
        specimen = Specimen(ops, 6, *MIX)
        assert specimen.strain_to(*STRAIN / 2) == 0
        before = specimen.snapshot()
        if fails:
            assert specimen.strain_to(*-STRAIN, converge=False) < 0
            after = specimen.snapshot()
            assert after[:2] + after[3:] == before[:2] + before[3:]
        assert specimen.strain_to(*STRAIN) == 0
        return np.concatenate(specimen.snapshot())

    assert run(fails=True) == pytest.approx(run(fails=False), rel=1e-9)


def test_after_a_failed_step_the_tangent_is_that_at_the_committed_strain(ops):
    specimen = Specimen(ops, 6, *MIX)
    assert specimen.strain_to(*STRAIN / 1000) == 0
    uncracked = specimen.read("tangent")
    assert specimen.strain_to(*STRAIN, converge=False) < 0
    assert specimen.read("tangent") == pytest.approx(uncracked, rel=1e-3, abs=10)


def test_a_point_with_no_answer_fails_the_step_of_a_brick_that_ignores_it(ops):
    specimen = Specimen(ops, 6, "-limit", 0.0055, name="Probe")
    with pytest.warns(sfrc.MaterialWarning, match="past its limit"):
        assert specimen.strain_to(*STRAIN) < 0
    assert specimen.read("stress") == [0] * 6


@pytest.mark.parametrize("kind", ["stdBrick", "bbarBrick"])
def test_the_same_strain_is_updated_once_and_a_commit_updates_nothing(ops, kind):
    start(ops, 3, "Probe")
    solids.row(ops, kind, SIDES)
    for node in range(1, 8):
        ops.fix(node, 1, 1, 1)
    ops.load(8, 1.0, 1.0, 1.0)
    static_analysis(ops, test=("FixedNumIter", 1))
    [before] = read(ops, "updates")
    assert ops.analyze(1) == 0
    assert read(ops, "updates") == [before + 8]


def test_a_point_with_three_layers_of_bars_takes_at_most_1000_bytes(ops):
    start(ops, 3, "SFRC", *MIX, "-bar", 0.01, 8, 500, 0, "-bar", 0.01, 8, 500, 90, *UPRIGHT_BARS)
    host = ctypes.PyDLL(ops.wipe.__self__.__file__)
    find, size = host["_Z17OPS_getNDMateriali"], ctypes.CDLL(None).malloc_usable_size
    find.restype = ctypes.c_void_p
    ops.NDTest("SetStrain", 1, *STRAIN)  # The prototype is a solid, and so as large as any point.
    assert 500 < size(ctypes.c_void_p(find(1))) + ctypes.sizeof(ctypes.c_size_t) <= 1000


# One line, two kinds.


@pytest.mark.parametrize(
    ("material", "message"),
    [
        (["SFRC", *MIX, *UPRIGHT_BARS], "SFRC 1 cannot be used in plane stress: .*-barAlong"),
        (["Boxed"], "Boxed 1 is a solid only"),
    ],
)
def test_what_is_only_a_solid_is_refused_by_a_plane_stress_element(ops, material, message):
    start(ops, 2, *material)
    with pytest.raises(sfrc.InputError, match=message):
        quad(ops, state="PlaneStress")
    assert ops.getEleTags() == []
    ops.element("quad", 1, 1, 2, 3, 4, 1.0, "PlaneStrain", 1)


def test_what_neither_kind_takes_is_refused_at_once_and_said_once(ops):
    with pytest.raises(sfrc.InputError, match="-fc") as refusal:
        start(ops, 3, "SFRC", "-fc", "strong", *UPRIGHT_BARS)
    assert str(refusal.value).count("not a finite number") == 1


def test_the_solid_repeats_no_warning_of_the_line(ops):
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        start(ops, 3, "SFRC", "-fc", 50, "-Vf", 0.04, "-lf", 50, "-df", 0.62)
        at_first = len(said)
        solids.row(ops, "stdBrick", SIDES)
    assert len(said) == at_first > 0


def test_the_solid_is_made_once_and_only_when_asked_for(ops, caplog):
    def made():
        return sum("Defined SFRC (SOLID)" in line for line in caplog.messages)

    caplog.set_level("DEBUG", "sfrc")
    start(ops, 2, "SFRC", *MIX)
    quad(ops, state="PlaneStress")
    assert made() == 0
    for tag in (2, 3):
        ops.element("quad", tag, 1, 2, 3, 4, 1.0, "PlaneStrain", 1)
    assert made() == 1


# Wrappers.


@pytest.mark.parametrize(("ndm", "stress"), [(2, [-1, -1, 0]), (3, [-1, -1, -1, 0, 0, 0])])
def test_a_solid_takes_a_prestress(ops, ndm, stress):
    start(ops, ndm, "SFRC", *MIX)
    ops.nDMaterial("InitStress", 2, 1, -1.0)
    quad(ops, material=2) if ndm == 2 else solids.row(ops, "stdBrick", SIDES, [2])
    assert ops.eleResponse(1, "stresses") == pytest.approx(stress * 2**ndm)


def test_a_held_brick_cracks_under_an_initial_strain(ops):
    start(ops, 3, "SFRC", *MIX)
    ops.nDMaterial("InitStrain", 2, 1, 0.0, 0.0, 0.01, 0.0, 0.0, 0.0)
    solids.row(ops, "stdBrick", SIDES, [2])
    solids.strain_evenly(ops, [0] * 6)
    assert read(ops, "crackWidth") == pytest.approx([0.01 * SIDES[2]], rel=0.02)


@pytest.mark.parametrize("wrapper", [["InitStress", 2, 1, -1.0], ["MinMax", 2, 1, "-max", 1.0]])
def test_a_wrapper_that_would_misread_an_axisymmetric_material_is_refused(ops, wrapper):
    start(ops, 2, "SFRC", *MIX)
    ops.nDMaterial(*wrapper)
    with pytest.raises(sfrc.InputError, match=f"{wrapper[0]}, which cannot serve the type Axi"):
        quad(ops, "bbarQuad", material=2)


@pytest.mark.parametrize(
    "wrapper", [["PlaneStrain", 2, 1], ["InitialStateAnalysisWrapper", 2, 1, 2]]
)
def test_a_wrapper_does_not_pass_plane_strain_off_as_plane_stress(ops, wrapper):
    start(ops, 2, "SFRC", *MIX)
    ops.nDMaterial(*wrapper)
    with pytest.raises(sfrc.InputError, match="Give that to an element of the type 'PlaneStrain'"):
        quad(ops, state="PlaneStress", material=2)


def test_a_refused_wrapper_does_not_keep_a_solid_from_the_next_element(ops):
    start(ops, 3)
    with pytest.raises(sfrc.InputError, match="the solid in nDMaterial Series3D"):
        ops.nDMaterial("Series3D", 2, 1)
    solids.row(ops, "stdBrick", SIDES)
