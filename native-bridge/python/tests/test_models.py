"""Which model the cracks are read from, and that nothing of an element outlives it."""

import importlib

import pytest
import sfrc
from models import imposed, parts
from models.imposed import opening
from models.members import pulled_bar
from models.mixes import MIX

pytestmark = pytest.mark.filterwarnings("error::sfrc.MaterialWarning")


def tie(model, steps):
    """Each step strains it by 0.001."""
    assert pulled_bar(model, 100.0, "SFRC", *imposed.CONCRETE).analyze(steps) == 0
    return model


def widths(**arguments):
    return [row["crackWidth"] for row in sfrc.cracks(**arguments)]


def test_of_several_models_in_xara_the_user_must_name_one(xara, tmp_path):
    first, second = tie(xara.Model(), 4), tie(xara.Model(), 8)
    for read in (sfrc.cracks, sfrc.plot_cracks, lambda: sfrc.write_cracks(tmp_path / "a.vtu")):
        with pytest.raises(sfrc.InputError, match=r"2 of xara's models.*model=model"):
            read()
    assert widths(model=first) == [opening(0.004)]
    assert set(sfrc.plot_cracks(model=second).get_array()) == set(widths(model=second))
    sfrc.write_cracks(tmp_path / "a.vtu", model=second)
    first.wipe()
    assert widths() == [opening(0.008)]
    assert widths(model=first) == []


def test_openseespys_model_comes_first_but_not_in_silence(ops, xara):
    other = tie(xara.Model(), 8)
    assert widths() == [opening(0.008)]
    tie(ops, 4)
    with pytest.warns(sfrc.MaterialWarning, match="OpenSeesPy's model.*model=ops"):
        assert widths() == [opening(0.004)]
    assert widths(model=ops) + widths(model=other) == [opening(0.004), opening(0.008)]


def test_the_engines_own_model_is_read(xara):
    engine = importlib.import_module("opensees.openseespy")
    try:
        assert widths(model=tie(engine, 4)) == [opening(0.004)]
    finally:
        engine.wipe()


def test_xara_is_read_without_openseespy(run_python):
    run_python("""
        import sys; sys.modules["openseespy"] = None
        import opensees.openseespy as engine, sfrc
        from models.members import pulled_bar
        sfrc.install(engine)
        assert sfrc.cracks() == []
        pulled_bar(engine.Model(), 100.0, "SFRC", "-fc", 30)
        assert len(sfrc.cracks()) == 1
    """)


@pytest.mark.parametrize("model", [1, "model", pytest])
def test_what_is_no_model_is_refused(model):
    with pytest.raises(sfrc.InputError, match="neither a xara.Model"):
        sfrc.cracks(model=model)


def test_a_removed_element_leaves_nothing_to_the_next_with_its_tag(ops):
    imposed.start(ops, 2)
    imposed.wall(ops, "MVLEM", 1e-5)
    ops.remove("element", 1)
    assert sfrc.cracks() == []
    ops.element("truss", 1, 1, 2, 1.0, 2)
    assert sfrc.cracks(elements=[1]) == []
    ops.remove("element", 1)
    ops.element("MVLEM", 1, 0.0, 1, 2, 2, 0.4, *parts.wall_panels("MVLEM", 9.0, [40.0] * 2, [1, 1]))
    assert [row["sectionY"] for row in sfrc.cracks()] == [-20, 20]


def test_wiping_one_model_leaves_another_whole(xara):
    kept, wiped = tie(xara.Model(), 2), tie(xara.Model(), 2)
    wiped.wipe()
    assert kept.analyze(2) == 0
    assert widths() == [opening(0.004)]


@pytest.mark.parametrize("again", range(20))  # The host would mesh on several threads, which race.
def test_a_meshed_shell_has_the_heights_of_its_layers(ops, again):
    parts.start(ops, 3, 6)
    ops.nDMaterial("SFRC", 1, *MIX)
    parts.layered_shell(ops, 3, 60.0)
    corners = parts.rectangle(ops, 1, 100.0, 100.0, ndm=3)
    for tag, start in enumerate(corners, 1):
        ops.mesh("line", tag, 2, start, start % 4 + 1, 0, 6, 50.0)
    ops.mesh("quad", 5, 4, 1, 2, 3, 4, 0, 6, 50.0, "ShellMITC4", 1)
    assert [row["z"] for row in sfrc.cracks(layer=1)] == pytest.approx([-20] * 16)


def test_a_block_does_not_make_python_list_the_model(ops, monkeypatch):
    parts.start(ops, 2, 2)
    ops.nDMaterial("SFRC", 1, *MIX)
    monkeypatch.delattr(ops.wipe.__self__, "getEleTags")
    parts.block(ops, 3, 2, 300.0, 200.0)
    assert len(sfrc.cracks()) == 3 * 2 * 4
