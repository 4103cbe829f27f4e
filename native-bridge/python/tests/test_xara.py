"""xara as a host, from Python and from Tcl. test_six_hosts.py checks its numbers."""

import subprocess
import sys

import pytest
import sfrc
from models import imposed, solids
from models.hosts import XaraAsOpenSeesPy
from models.members import pulled_bar
from models.mixes import MIX, PLANE_BARS
from models.parts import beam, fiber_section, layered_shell, rectangle, start
from models.solvers import static_analysis
from sfrc._bridge import library as _library

pytestmark = pytest.mark.filterwarnings("error::sfrc.MaterialWarning")

WORDS = " ".join(map(str, MIX))
LOBATTO = [1 / 20, 49 / 180, 16 / 45, 49 / 180, 1 / 20]


def live_objects():
    return _library.load("libsfrc_xara.so").sfrc_adapter_live_objects()


def test_an_existing_tcl_model_runs_with_one_word_changed(tmp_path, ops):
    script = f"""
        wipe
        model basic -ndm 2 -ndf 3
        uniaxialMaterial SFRC 1 {WORDS} -lch 300
        proc rectangle {{half}} {{
            section Fiber 1 {{ patch rect 1 10 1 -$half -50 $half 50 }}
        }}
        rectangle 100
        node 1 0 0; node 2 0 0; fix 1 1 1 1; fix 2 0 1 0
        element zeroLengthSection 1 1 2 1
        pattern Plain 1 Linear {{ load 2 0 0 1e6 }}
        system FullGeneral; test NormUnbalance 1e-6 200; algorithm Newton
        integrator DisplacementControl 2 3 1e-6; analysis Static
        recorder Element -file width.txt -precision 12 -ele 1 section fiber -90 0 crackWidth
        analyze 50
    """
    (tmp_path / "model.tcl").write_text(script)
    run = [sys.executable, "-m", "sfrc.xara", "model.tcl"]
    done = subprocess.run(
        run, cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL, check=False
    )
    assert (done.returncode, done.stderr) == (0, b"")

    start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, *MIX, "-lch", 300)
    fiber_section(ops, 1, 1, layers=10)
    for node, held in [(1, [1, 1, 1]), (2, [0, 1, 0])]:
        ops.node(node, 0.0, 0.0)
        ops.fix(node, *held)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.load(2, 0.0, 0.0, 1e6)
    static_analysis(ops, test=("NormUnbalance", 1e-6, 200))
    ops.integrator("DisplacementControl", 2, 3, 1e-6)
    assert ops.analyze(50) == 0
    [width] = ops.eleResponse(1, "section", "fiber", -90.0, 0.0, "crackWidth")
    assert float((tmp_path / "width.txt").read_text().split()[-1]) == pytest.approx(width, rel=1e-6)
    assert width > 0.1


def test_names_are_routed_through_every_model_and_wipe_and_nothing_leaks(xara):
    before = live_objects()
    model = xara.Model()
    for _ in range(20):
        model.eval(f"model basic -ndm 2 -ndf 3; uniaxialMaterial SFRC 1 {WORDS}")
        model.eval(f"model basic -ndm 2 -ndf 2; nDMaterial SFRC 2 {WORDS}")
        model.element("quad", 1, *rectangle(model, 1, 20.0, 10.0), 1.0, "PlaneStress", 2)
        assert model.eleResponse(1, "material", 4, "length") == 10
        model.wipe()
    assert live_objects() == before


def test_a_model_made_before_install_learns_the_name(run_python):
    run_python("""
        import opensees.openseespy as engine, sfrc
        model = engine.Model(ndm=1, ndf=1)
        sfrc.install(engine)
        sfrc.install(engine)
        model.uniaxialMaterial("SFRC", 1, fc=50)
        engine.model("basic", "-ndm", 1)
        engine.uniaxialMaterial("SFRC", 1, fc=50)
    """)


def test_two_models_keep_their_own_materials_and_lengths(xara):
    short, long = (pulled_bar(xara.Model(), length, "SFRC", *MIX) for length in (50.0, 200.0))
    for _ in range(10):
        assert short.analyze(1) == long.analyze(1) == 0
    short_width = short.eleResponse(1, "material", 1, "crackWidth")
    short.wipe()
    assert long.analyze(1) == 0
    assert short_width == pytest.approx(1.0, rel=0.02)
    assert long.eleResponse(1, "material", 1, "crackWidth") == pytest.approx(1.1, rel=0.02)


def test_keywords_lists_and_the_command_material_work(xara):
    model = xara.Model(ndm=2, ndf=2)
    model.material("SFRC", 1, fc=50, bar=[0.02, 8, 500, 0], noSlip=True)
    [printed] = model.asdict()["StructuralAnalysisModel"]["properties"]["nDMaterials"]
    assert printed["options"] == ["-fc", "50", "-bar", "0.02", "8", "500", "0", "-noSlip"]


def test_responses_of_no_one_and_two_numbers(xara):
    model = xara.Model(ndm=2, ndf=2)
    for tag, bars in [(1, []), (2, PLANE_BARS)]:
        model.nDMaterial("SFRC", tag, *MIX, *bars)
        model.element("quad", tag, *rectangle(model, 4 * tag, 20.0, 10.0), 1.0, "PlaneStress", tag)
    assert model.eleResponse(1, "material", 1, "barStress") is None
    assert model.eleResponse(2, "material", 1, "barStress") == [0, 0]
    assert model.eleResponse(2, "material", 1, "crackSlip") == 0


@pytest.mark.parametrize(
    ("ndm", "element", "shares"),
    [
        (2, "forceBeamColumn", LOBATTO),
        (2, "dispBeamColumn", [1] * 5),
        (3, "forceBeamColumn", LOBATTO),
        (3, "dispBeamColumn", [1] * 5),
        (3, "ForceFrame", LOBATTO),
        (3, "ForceDeltaFrame", LOBATTO),
        (3, "CubicFrame", [1] * 5),
    ],
)
def test_each_section_of_a_beam_gets_its_length(xara, ndm, element, shares):
    model = xara.Model(ndm=ndm, ndf=3 * (ndm - 1))
    model.uniaxialMaterial("SFRC", 1, *MIX)
    other = xara.Model(ndm=1, ndf=1)
    other.uniaxialMaterial("SFRC", 1, *MIX)
    model.eval("section Fiber 1 -GJ 1e12 { patch rect 1 2 2 -100 -50 100 50 }")
    beam(model, element, "Lobatto", 1, 5, ndm=ndm)
    lengths = [model.eleResponse(1, "section", i, "fiber", 50, 25, "length") for i in range(1, 6)]
    assert lengths == pytest.approx([900 * share for share in shares])


@pytest.mark.parametrize("element", ["ShellMITC4", "ASDShellQ4"])
def test_a_layered_shell_gets_its_length(xara, element):
    model = xara.Model(ndm=3, ndf=6)
    model.nDMaterial("SFRC", 1, *MIX)
    layered_shell(model)
    model.element(element, 1, *rectangle(model, 1, 200.0, 40.0, ndm=3), 1)
    assert model.eleResponse(1, "material", 4, "fiber", 3, "length") == 40


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([1, *MIX], "tag 1 is in use"),
        ([2, "-fc", 50e6], "-units"),
        ([2.5, *MIX], "tag '2.5'"),
        ([2**31, *MIX], "32-bit"),
        ([], "its tag"),
    ],
)
def test_bad_input_is_an_input_error_in_python_and_an_error_in_tcl(xara, capfd, words, message):
    model = pulled_bar(xara.Model(), 100.0, "SFRC", *MIX)
    with pytest.raises(sfrc.InputError, match=message):
        model.uniaxialMaterial("SFRC", *words)
    command = " ".join(map(str, ["uniaxialMaterial SFRC", *words]))
    assert message in model.eval(f"catch {{{command}}} text; set text")
    assert model.analyze(1) == 0
    assert capfd.readouterr() == ("", "")


def test_the_hosts_own_errors_stay_its_own(xara):
    model = xara.Model(ndm=1, ndf=1)
    with pytest.raises(Exception, match="uniaxialMaterial Steel01 1") as error:
        model.uniaxialMaterial("Steel01", 1)
    assert type(error.value).__name__ == "XaraError"


@pytest.mark.parametrize("element", ["quad", "tri31", "stdBrick"])
def test_a_plugin_with_no_solid_is_refused_where_one_is_needed(xara, probe, element):
    ndm = 3 if element == "stdBrick" else 2
    model = xara.Model(ndm=ndm, ndf=ndm)
    model.nDMaterial("Shaped", 1)
    nodes = rectangle(model, 1, 10.0, 10.0, ndm)
    if element == "stdBrick":
        for node in nodes:
            model.node(node + 4, *model.nodeCoord(node)[:2], 10.0)
        words = [*range(1, 9), 1]
    else:
        words = [*nodes[: 3 if element == "tri31" else 4], 1.0, "PlaneStrain", 1]
    with pytest.raises(sfrc.InputError, match="plane stress only"):
        model.element(element, 1, *words)
    assert not model.getEleTags()


@pytest.mark.parametrize(
    "command",
    [
        "uniaxialMaterial Continuum 2 1",
        "nDMaterial PlateFiber 2 1",
        "section PlateFiber 1 1 10",
    ],
)
def test_what_needs_another_kind_of_copy_is_refused_at_once(xara, command):
    model = xara.Model(ndm=3, ndf=6)
    model.nDMaterial("SFRC", 1, *MIX)
    assert "wrap it in" in model.eval(f"catch {{{command}}} text; set text")
    model.uniaxialMaterial("Elastic", 3, 1.0)  # The refusal is not repeated.


def test_a_tcl_model_takes_a_solid_after_a_refused_wrapper(xara, probe):
    model = xara.Model(ndm=3, ndf=3)
    model.eval("nDMaterial Boxed 1; catch {nDMaterial PlateFiber 2 1}")
    solids.row(model, "stdBrick", (20.0, 40.0, 80.0))
    assert model.eleResponse(1, "material", 1, "extents") == [20, 40, 80]


@pytest.mark.parametrize("kind", ["quad", "tri31", "ShellMITC4", "ShellDKGQ", "ShellDKGT"])
def test_a_shape_is_in_the_axes_of_the_strain(xara, probe, kind):
    model, is_shell = xara.Model(), kind.startswith("Shell")
    plane = imposed.SKEW[:2] if is_shell else imposed.FLAT
    imposed.face(model, kind, plane=plane, material=["Shaped"])
    band = model.eleResponse(1, "material", 1, *["fiber", 1] * is_shell, "band")
    assert band == pytest.approx(imposed.extent(kind), rel=1e-6)


def test_a_refusal_in_tcl_comes_before_the_command(xara):
    model = xara.Model(ndm=2, ndf=2)
    model.uniaxialMaterial("SFRC", 1, *MIX)
    model.uniaxialMaterial("Steel01", 2, 500, 2e5, 0.01)
    command = "nDMaterial FSAM 1 0 2 2 1 0.01 0.01 0.3 0.005"
    assert "in its place" in model.eval(f"catch {{{command}}} text; set text")
    model.nDMaterial("SFRC", 1, *MIX)


def test_a_cracked_beam_in_space_equals_the_same_in_openseespy(xara, ops):
    def tip_load(model):
        start(model, 3, 6)
        model.uniaxialMaterial("SFRC", 1, *MIX)
        model.uniaxialMaterial("Elastic", 2, 2e5)
        model.section("Fiber", 1, "-GJ", 1e12)
        model.patch("rect", 1, 8, 4, -100.0, -50.0, 100.0, 50.0)
        model.patch("rect", 2, 2, 2, -100.0, -1.0, 100.0, 1.0)
        beam(model, "forceBeamColumn", "Lobatto", 1, 4, ndm=3, options=["-iter", 100, 1e-12])
        model.fix(1, *[1] * 6)
        model.load(2, 0.0, 1.0, 0.1, 0.0, 0.0, 0.0)
        static_analysis(model)
        model.integrator("DisplacementControl", 2, 2, 0.1)
        assert model.analyze(40) == 0
        return model.getTime()

    elastic = 3 * 26_000 * (100 * 200**3 / 12) / 900**3 * 4
    assert tip_load(xara.Model()) == pytest.approx(tip_load(ops), rel=1e-6)
    assert 0.2 * elastic < ops.getTime() < 0.8 * elastic


@pytest.mark.parametrize("kind", ["ForceFrame", "CubicFrame"])
def test_its_own_frames_crack_in_their_stretched_corner(xara, kind):
    model = XaraAsOpenSeesPy(xara.Model())
    imposed.start(model, 3)
    imposed.section(model)
    imposed.beam(model, kind, imposed.SKEW, about_z=3e-5, about_y=2e-5)
    row = sfrc.cracks()[1]
    assert row["crackWidth"] == imposed.opening(90 * 3e-5 + 25 * 2e-5)
    assert [row[axis] for axis in "xyz"] == pytest.approx([500, -90, 25] @ imposed.SKEW)


def test_a_failed_update_fails_the_step_and_says_why(xara, probe):
    model = pulled_bar(xara.Model(), 100.0, "Probe", "-limit", 0.0015)
    assert model.analyze(1) == 0
    with pytest.warns(sfrc.MaterialWarning, match="The step failed"):
        assert model.analyze(1) < 0
    model.integrator("LoadControl", 0.25)
    assert model.analyze(1) == 0
    assert model.eleResponse(1, "axialForce") == pytest.approx(1.25)


def test_a_plugin_never_takes_a_name_from_the_host(xara, probe):
    with pytest.warns(sfrc.MaterialWarning, match="xara has a uniaxialMaterial 'Elastic'"):
        elastic = pulled_bar(xara.Model(), 100.0, "Elastic", 7000)
    namesake = pulled_bar(xara.Model(), 100.0, "Newton")
    assert elastic.analyze(1) == namesake.analyze(1) == 0
    forces = [model.eleResponse(1, "axialForce") for model in (elastic, namesake)]
    assert forces == pytest.approx([7, 1])
