"""sfrc.arrays. test_six_hosts.py checks its numbers against Java's."""

import copy
import pickle

import numpy as np
import pytest
import sfrc
from models.mixes import MIX, PLANE_BARS
from sfrc.arrays import CutStep, PlaneStressPoints, SolidPoints, UniaxialPoints


@pytest.mark.parametrize(
    ("kind", "axes"), [(UniaxialPoints, ()), (PlaneStressPoints, (3,)), (SolidPoints, (6,))]
)
def test_many_points_equal_the_same_points_one_by_one(kind, axes):
    random = np.random.default_rng(1)
    lengths = random.uniform(20, 200, (3, 1))
    strains = random.normal(0, 1e-3, (5, 3, 2, *axes))
    together = kind((3, 2), "SFRC", *MIX, length=lengths)
    alone = {at: kind((), "SFRC", *MIX, length=lengths[at[0], 0]) for at in np.ndindex(3, 2)}
    for strain in strains:
        stress, tangent = together.trial(np.asfortranarray(strain))
        widths = together.response("crackWidth")
        together.commit()
        for at, point in alone.items():
            np.testing.assert_equal(point.trial(strain[at]), (stress[at], tangent[at]))
            np.testing.assert_equal(point.response("crackWidth"), widths[at])
            point.commit()
    assert widths.max() > 0
    assert (together.response("length")[..., 0] == lengths).all()


def test_the_tangent_is_indexed_by_stress_then_strain():
    stress, tangent = PlaneStressPoints(1, "Probe").trial([[0, 1, 0]])
    assert stress[0, 0] == tangent[0, 0, 1] == 100 != tangent[0, 1, 0]


def test_only_a_commit_leaves_a_trace():
    points = UniaxialPoints(1, "SFRC", *MIX, "-Ec", 30000, length=100)
    points.trial([0.01])
    assert points.trial([1e-5])[0] == pytest.approx(0.3)
    points.trial([0.01])
    points.revert()
    points.commit()
    assert points.response("crackWidth") == 0
    assert points.trial([1e-5])[0] == pytest.approx(0.3)
    points.trial([0.01])
    points.commit()
    assert points.trial([1e-5])[0] < 0.2


def test_the_callers_arrays_and_ours_are_apart():
    strain = np.full(2, 1e-3)
    points = UniaxialPoints(2, "Probe")
    for array in (*points.trial(strain), strain, points.response("stress")):
        array[:] = 7
    assert [points.response(name)[0] for name in ("strain", "stress", "tangent")] == [1e-3, 1, 1e3]


@pytest.mark.parametrize(
    "twin", [copy.copy, copy.deepcopy, lambda p: pickle.loads(pickle.dumps(p))]
)
def test_a_copy_has_the_history_and_shares_none(twin):
    points = PlaneStressPoints(1, "SFRC", *MIX, *PLANE_BARS)
    points.trial([[2e-3, 0, 1e-3]])
    points.commit()
    expected = points.trial([[1e-3, 0, 0]])
    other = twin(points)
    points.trial([[9e-3, 0, 0]])
    points.commit()
    del points
    np.testing.assert_equal(other.trial([[1e-3, 0, 0]]), expected)


def test_a_cut_step_marks_its_points_and_all_go_back():
    points = UniaxialPoints(3, "Probe", "-limit", 0.01)
    points.trial([0.001, 0.002, 0.003])
    points.commit()
    points.trial([0.005, 0.005, 0.005])
    with pytest.raises(CutStep, match=".") as cut:
        points.trial([0.004, 0.02, np.nan])
    assert cut.value.failed.tolist() == [False, True, True]
    assert points.response("stress") == pytest.approx([1, 2, 3])


def test_no_points_and_empty_responses_keep_their_shapes():
    assert PlaneStressPoints(0, "SFRC", *MIX).trial(np.empty((0, 3)))[1].shape == (0, 3, 3)
    assert PlaneStressPoints(0, "SFRC", *MIX).response("crackWidth").shape == (0, 1)
    assert PlaneStressPoints(4, "SFRC", *MIX).response("barStress").shape == (4, 0)
    assert PlaneStressPoints(4, "SFRC", *MIX, *PLANE_BARS).response("barStress").shape == (4, 2)


def test_an_element_too_long_warns_once():
    with pytest.warns(sfrc.MaterialWarning, match="-lch") as caught:
        UniaxialPoints(100, "SFRC", "-fc", 47.25, length=50_000).trial(np.full(100, 1e-3))
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: UniaxialPoints("SFRC", *MIX), "'SFRC' is not a shape"),
        (lambda: UniaxialPoints(-1, "SFRC", *MIX), "-1 is not a shape"),
        (lambda: UniaxialPoints(2, "Concrete02"), "no material 'Concrete02'"),
        (lambda: UniaxialPoints(2, "SFRC", MIX), r"Unpack it with \*"),
        (lambda: UniaxialPoints(2, "SFRC", "-fc", 50e6), "-units"),
        (lambda: UniaxialPoints(2, "Probe", length=[1, -1]), "negative"),
        (lambda: UniaxialPoints(2, "Probe", length=[1, 2, 3]), r"\(3,\)"),
        (lambda: UniaxialPoints(2, "Probe").trial([1j, 0]), "real numbers"),
        (lambda: UniaxialPoints(2, "Probe").trial([None, 0]), "real numbers"),
        (lambda: PlaneStressPoints(2, "Probe").trial(np.zeros((3, 2))), r"take \(2, 3\)"),
        (lambda: UniaxialPoints(2, "SFRC", *MIX).response("width"), "crackWidth"),
    ],
)
def test_bad_input_is_named(mistake, message):
    with pytest.raises(sfrc.InputError, match=message):
        mistake()


@pytest.mark.parametrize(("kind", "axes"), [(UniaxialPoints, ()), (PlaneStressPoints, (3,))])
def test_the_committed_strain_gives_the_committed_stress(kind, axes):
    points = kind(2, "SFRC", *MIX, "-implex")
    for size in (4e-5, 8e-5, 1.5e-4, 2e-4):
        strain = np.full((2, *axes), size)
        stress, _ = points.trial(strain)
        points.commit()
    strain[1] *= 1.1
    again, _ = points.trial(strain)
    np.testing.assert_equal(again[0], stress[0])
    assert (again[1] != stress[1]).all()
