"""What a plane-stress material hears of its element's shape, and of the trusses on its nodes."""

import warnings

import pytest
from models import imposed, parts
from models.kinds import MEMBRANES, SHELLS
from models.solvers import static_analysis

pytestmark = pytest.mark.usefixtures("probe")


@pytest.fixture
def ops(either_host):
    return either_host


def band(ops, kind):
    where = {"SSPquad": []}.get(kind, ["material", 1, *(["fiber", 1] if kind in SHELLS else [])])
    return ops.eleResponse(1, *where, "band")[0]


@pytest.mark.parametrize(
    ("kind", "options"),
    [(kind, []) for kind in [*MEMBRANES, "enhancedQuad", "quadWithSensitivity", *SHELLS]]
    + [(kind, ["-local", 0.3, -1.0, 0.2]) for kind in ("ASDShellQ4", "ASDShellT3")],
)
def test_the_shape_is_in_the_axes_of_the_strain(ops, kind, options):
    plane = imposed.SKEW[:2] if kind in SHELLS else imposed.FLAT
    imposed.face(ops, kind, *options, plane=plane, material=["Shaped"])
    assert band(ops, kind) == pytest.approx(imposed.extent(kind), rel=1e-6)


def test_the_shape_arrives_in_millimetres(ops):
    imposed.face(ops, "quad", material=["Shaped", "-units", "kip-in"])
    assert band(ops, "quad") == pytest.approx(25.4 * imposed.extent("quad"), rel=1e-6)


def test_a_regular_mesh_has_one_shape(ops):
    imposed.face(ops, "quad", material=["Shaped"])
    [before] = ops.eleResponse(1, "material", 1, "shapes")
    parts.start(ops, 2, 2)
    ops.nDMaterial("Shaped", 1)
    parts.block(ops, 30, 7, 1.0, 0.3)
    assert ops.eleResponse(1, "material", 1, "shapes") == [before + 1]


@pytest.mark.parametrize("truss_is_first", [True, False])
@pytest.mark.parametrize(("ends", "heard"), [((3, 5), ["I have met bars"]), ((5, 6), [])])
def test_a_material_hears_once_of_trusses_on_its_nodes(ops, truss_is_first, ends, heard):
    parts.start(ops, 2, 2)
    corners = parts.rectangle(ops, 1, 100.0, 100.0)
    for node in [1, 2, *parts.rectangle(ops, 5, 100.0, 100.0, x=300.0)]:
        ops.fix(node, 1, 1)
    ops.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.0)

    def add_truss(tag):
        ops.element("truss", tag, *ends, 1.0, 2)

    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        if truss_is_first:
            add_truss(2)
        ops.nDMaterial("Shaped", 1)
        parts.face(ops, "quad", 1, corners)
        if not truss_is_first:
            add_truss(2)
        static_analysis(ops, "Plain")
        ops.analyze(1)
        assert [str(one.message) for one in said] == heard
        add_truss(3)
        ops.analyze(1)
    assert len(said) == len(heard)


def test_a_plugin_sees_the_body_in_millimetres(ops):
    parts.start(ops, 2, 2)
    ops.nDMaterial("Shaped", 1, "-units", "N-cm")
    parts.face(ops, "quad", 1, parts.rectangle(ops, 1, 10.0, 10.0), thickness=5.0)
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.element("elasticBeamColumn", 2, *parts.rectangle(ops, 5, 30.0, 1.0)[:2], 2.0, 2e7, 1.0, 1)
    with pytest.warns(match="50.0 thick, by 200.0 up to 300.0"):
        ops.reset()
