"""Input, output, and the commands in which OpenSees would crash or exit if we let it."""

import json
import pickle
import warnings
import xml.etree.ElementTree as xml
from fractions import Fraction

import numpy as np
import pytest
import sfrc
from models.mixes import MIX, PLANE_BARS
from models.parts import rectangle, truss
from models.specimen import Specimen

RESPONSES = [
    *("stress", "strain", "tangent", "crackWidth", "maxCrackWidth", "crackSpacing"),
    *("fiberStress", "tensionStiffening", "barStress", "barStressAtCrack", "length"),
]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([1, "-fc", 50, "-Vf", 0.01, "-lf", -50, "-df", 0.6], "-lf -50"),
        ([1, "-fc", float("nan")], "-fc nan"),
        ([1, "-fc", 10**400], "-fc inf"),
        ([1, "-fc", 50, "-fibre", "hooked"], "-fibre"),
        ([1, "-fc"], "-fc"),
        ([1], "-fc is missing"),
        ([1, "-fc", 50, "-Vf", 1, "-lf", 50, "-df", 0.6], "-Vf 1.*0.01"),
        ([1, "-fc", 50e6], "-fc 50000000.*-units"),
        ([1, MIX], r"Unpack it with \*"),
        ([1, "-fc", None], "-fc: None"),
        ([1, "-fc", True], "-fc: True"),
        ([1, "-fc", np.array([50.0, 60.0])], r"-fc: .*Unpack"),
        ([1, "-fc", "5\x000"], "NUL"),
        ([1, "-fc", 50, "-fiber", "gewölbt"], "gewölbt"),
        ([], "tag"),
        (MIX, "tag '-fc'"),
        ([1.5, *MIX], "tag 1.5"),
        ([2**31, *MIX], "tag 2147483648"),
    ],
)
@pytest.mark.parametrize("command", ["uniaxialMaterial", "nDMaterial"])
def test_bad_input_is_named_and_changes_nothing(ops, capfd, command, words, message):
    with pytest.raises(sfrc.InputError, match=message) as raised:
        getattr(ops, command)("SFRC", *words)
    assert isinstance(raised.value, ValueError)
    getattr(ops, command)("SFRC", 1, *MIX)
    assert capfd.readouterr() == ("", "")


def test_a_tag_in_use_keeps_its_material(ops, capfd):
    ops.uniaxialMaterial("Elastic", 1, 123.0)
    with pytest.raises(sfrc.InputError, match="tag 1 is in use"):
        ops.uniaxialMaterial("SFRC", 1, *MIX)
    ops.testUniaxialMaterial(1)
    assert ops.getTangent() == 123
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    "modulus", [np.float32(3e4), np.int64(30000), np.array(3e4), Fraction(30000)]
)
def test_any_kind_of_number_is_accepted(ops, modulus):
    ops.uniaxialMaterial(np.str_("SFRC"), np.int32(1), "-fc", np.float64(40), "-Ec", modulus)
    ops.testUniaxialMaterial(1)
    assert ops.getTangent() == 30000


def test_a_number_reaches_java_with_every_digit(ops):
    modulus = 1e5 / 3
    ops.uniaxialMaterial("SFRC", 1, "-fc", 40, "-Ec", modulus)
    ops.testUniaxialMaterial(1)
    assert ops.getTangent() == modulus


def test_untested_input_warns_once_at_the_users_line(ops, capfd):
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        ops.uniaxialMaterial("SFRC", 1, "-fc", 110)
        ops.testUniaxialMaterial(1)
        ops.setStrain(1e-3)
    assert [(each.category, each.filename) for each in said] == [(sfrc.MaterialWarning, __file__)]
    assert "-fc 110" in str(said[0].message)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("components", [1, 3])
def test_every_response_reaches_eleresponse_and_recorders(ops, tmp_path, components):
    uniaxial = components == 1
    specimen = Specimen(
        ops, components, *MIX, *(["-bar", 0.02, 8, 500] if uniaxial else PLANE_BARS)
    )
    names = RESPONSES + ([] if uniaxial else ["crackAngle", "crackSlip"])
    where = ["-ele", 1, *["material"] * uniaxial]
    specimen.strain_to(*[9e-4, 2e-4, 7e-3][:components])  # Slip is one step behind.
    for name in names:
        ops.recorder("Element", "-file", str(tmp_path / name), "-precision", 17, *where, name)
    ops.recorder("Element", "-xml", str(tmp_path / "xml"), *where, "barStress")
    specimen.strain_to(*[1e-3, 2e-4, 8e-3][:components])
    read = {name: specimen.read(name) for name in names}
    assert specimen.read("noSuchResponse") == []
    ops.wipe()

    for name in names:
        assert all(read[name]) or name == "tangent", name
        assert list(np.loadtxt(tmp_path / name, ndmin=1)) == pytest.approx(read[name], rel=1e-15)
    assert read["barStress"] == pytest.approx([200] if uniaxial else [200, 40])
    columns = [column.text for column in xml.parse(tmp_path / "xml").iter("ResponseType")]
    assert columns == (["barStress"] if uniaxial else ["barStress1", "barStress2"])


def test_print_model_names_the_materials_as_text_and_json(ops, tmp_path):
    Specimen(ops, 1, *MIX)
    ops.nDMaterial("SFRC", 2, "-fc", 30)
    ops.uniaxialMaterial("Elastic", 3, 1.0)
    ops.printModel("-file", str(tmp_path / "text"))
    ops.printModel("-JSON", "-file", str(tmp_path / "json"))
    assert "SFRC -fc 50 -Vf 0.01 -lf 50 -df 0.62, tag: 1" in (tmp_path / "text").read_text()
    properties = json.loads((tmp_path / "json").read_text())["StructuralAnalysisModel"][
        "properties"
    ]
    assert properties["uniaxialMaterials"][0]["type"] == "SFRC"
    assert properties["ndMaterials"] == [{"name": "2", "type": "SFRC", "options": ["-fc", "30"]}]


def test_density_gives_a_quad_its_mass(ops):
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("SFRC", 1, *MIX, "-nu", 0, "-Ec", 30000, "-rho", 2.4e-9)
    ops.element("quad", 1, *rectangle(ops, 1, 100.0, 100.0), 1.0, "PlaneStress", 1)
    for node in (1, 2, 3, 4):
        ops.fix(node, int(node in (1, 4)), 1)
    # Half the mass on a spring of E A / L.
    assert ops.eigen("-fullGenLapack", 1) == pytest.approx([30000 / (2.4e-9 * 100**2 / 2)])


def test_the_material_test_does_not_reach_elements_made_later(ops):
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.uniaxialMaterial("SFRC", 1, *MIX, "-Ec", 30000)
    ops.testUniaxialMaterial(1)
    ops.setStrain(-0.02)
    truss(ops, 100.0)
    assert ops.eleResponse(1, "material", "stressStrainTangent") == [0, 0, 30000]


def test_ndtest_takes_the_first_three_of_its_six_strains(ops):
    ops.nDMaterial("SFRC", 1, *MIX, "-Ec", 30000, "-nu", 0.25)
    ops.NDTest("SetStrain", 1, 0.0, 0.0, 1e-5, 0.0, 0.0, 0.0)
    assert ops.NDTest("GetStress", 1) == pytest.approx([0, 0, 0.12, 0, 0, 0])
    tangent = np.reshape(ops.NDTest("GetTangentStiffness", 1), (6, 6))
    assert np.diag(tangent) == pytest.approx([32000, 32000, 12000, 0, 0, 0])
    with pytest.raises(sfrc.InputError, match="three zeros"):
        ops.NDTest("SetStrain", 1, 0.0, 0.0, 0.0, 1e-5, 0.0, 0.0)


@pytest.mark.parametrize(
    "rest",
    [
        ["quad", 1.0, "PlaneStrain", 1],
        ["SSPquad", 1, "PlaneStrain", 1.0],
        ["tri31", 1.0, "PlaneStrain", 1],
        ["enhancedQuad", 1.0, "PlaneStrain", 1],
    ],
    ids=lambda rest: rest[0],
)
@pytest.mark.parametrize("prestressed", [False, True])
def test_a_plugin_with_no_solid_refuses_plane_strain_and_the_tag_stays_free(
    ops, probe, rest, prestressed
):
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("Shaped", 1 + prestressed)
    if prestressed:
        ops.nDMaterial("InitStress", 1, 2, -1.0)
    nodes = rectangle(ops, 1, 100.0, 100.0)
    with pytest.raises(sfrc.InputError, match="plane stress only.*'PlaneStress'"):
        ops.element(rest[0], 1, *nodes[: 3 if rest[0] == "tri31" else 4], *rest[1:])
    assert ops.getEleTags() == []
    ops.element("quad", 1, *nodes, 1.0, "PlaneStress", 1)


def test_a_quad_takes_a_prestress(ops):
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("SFRC", 1, *MIX)
    ops.nDMaterial("InitStress", 2, 1, -1.0)
    ops.element("quad", 1, *rectangle(ops, 1, 100.0, 100.0), 1.0, "PlaneStress", 2)
    assert ops.eleResponse(1, "stresses") == pytest.approx([-1, -1, 0] * 4)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("section", ["LayeredShell", 2, 3, *[1, 10.0] * 3]),
        ("section", ["PlateFiber", 2, 1, 30.0]),
        ("nDMaterial", ["PlateFiber", 2, 1]),
        ("nDMaterial", ["PlaneStress", 2, 1]),
        ("nDMaterial", ["BeamFiber", 2, 1]),
    ],
    ids=lambda value: value if isinstance(value, str) else value[0],
)
def test_what_needs_another_kind_of_copy_is_refused_and_taken_back(ops, command, words):
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.nDMaterial("SFRC", 1, *MIX)
    with pytest.raises(sfrc.InputError, match="PlateFromPlaneStress"):
        getattr(ops, command)(*words)
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, 15000.0)
    ops.section("LayeredShell", 2, 3, *[2, 10.0] * 3)


def test_a_section_of_beam_fibers_never_reaches_an_element(ops):
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.nDMaterial("SFRC", 1, *MIX)
    ops.section("NDFiber", 1)
    with pytest.raises(sfrc.InputError, match="BeamFiber"):
        ops.patch("rect", 1, 2, 1, -1.0, -1.0, 1.0, 1.0)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 0.0)
    with pytest.raises(sfrc.InputError, match="BeamFiber"):
        ops.element("zeroLengthSection", 1, 1, 2, 1)
    assert ops.getEleTags() == []


@pytest.mark.parametrize("components", [1, 3])
def test_saving_to_a_database_is_refused_and_the_analysis_goes_on(ops, tmp_path, components):
    specimen = Specimen(ops, components, *MIX)
    ops.database("File", str(tmp_path / "db"))
    with pytest.raises(sfrc.InputError, match="cannot be saved"):
        ops.save(1)
    assert specimen.strain_to(*[1e-3] * components) == 0


def test_a_model_that_does_not_use_the_material_can_be_saved(ops, tmp_path):
    specimen = Specimen(ops, 1, 100.0, name="Elastic")
    ops.uniaxialMaterial("SFRC", 2, *MIX)
    ops.database("File", str(tmp_path / "db"))
    ops.save(1)
    assert list(tmp_path.glob("db*"))
    assert specimen.strain_to(1e-3) == 0


def test_installing_again_changes_nothing_and_commands_still_pickle(ops):
    command = ops.uniaxialMaterial
    sfrc.install()
    sfrc.install(ops)
    assert pickle.loads(pickle.dumps(command)) is command is ops.uniaxialMaterial
    with pytest.raises(sfrc.InputError, match="not a host"):
        sfrc.install(json)
