"""sfrc.write_cracks. pyevtk writes the files, and meshio reads them back."""

import errno
import sys
from types import SimpleNamespace

import meshio
import numpy as np
import pytest
import sfrc
from catalog.elements import others
from catalog.rig import Rig
from models import cracked, imposed
from models.cracked import SIDES, is_along
from models.imposed import LENGTH, SKEW, opening
from models.parts import THICKNESS


@pytest.fixture
def ops(either_host):
    return either_host


@pytest.fixture
def written(tmp_path):
    """Writes the model, and returns the cells of its mesh and those of its cracks."""

    def write(**arguments):
        sfrc.write_cracks(tmp_path / "cracks.vtu", **arguments)
        assert [file.name for file in tmp_path.iterdir()] == ["cracks.vtu"]
        grid = meshio.read(tmp_path / "cracks.vtu")
        cells = [
            SimpleNamespace(
                type=block.type,
                nodes=nodes,
                corners=grid.points[nodes],
                **{
                    name: values[number][index].squeeze()[()]
                    for name, values in grid.cell_data.items()
                },
            )
            for number, block in enumerate(grid.cells)
            for index, nodes in enumerate(block.data)
        ]
        return [one for one in cells if not one.crack], [one for one in cells if one.crack]

    return write


def test_bricks_share_their_corners_and_each_crack_is_a_patch_at_its_point(ops, written):
    cracked.boxes(ops, [0.004, 0.002], materials=(1, 2))
    mesh, cracks = written()
    found = [(cell.type, cell.element, cell.crackWidth) for cell in mesh]
    assert found == [("hexahedron", 1, opening(0.004)), ("hexahedron", 2, 0)]
    assert mesh[0].corners.tolist() == [ops.nodeCoord(node) for node in ops.eleNodes(1)]
    assert len({*mesh[0].nodes, *mesh[1].nodes}) == 12
    rows = {(row["point"], row["crack"]): row for row in sfrc.cracks()}
    assert len(cracks) == len(rows) == 16
    for cell in cracks:
        assert cell.crackWidth == opening(0.004 / cell.crack)
        assert is_along(cell.crackNormal, SKEW[cell.crack - 1])
        assert is_along(
            np.cross(cell.corners, np.roll(cell.corners, 1, 0)).sum(0), cell.crackNormal
        )
        row = rows[cell.point, cell.crack]
        assert cell.corners.mean(axis=0) == pytest.approx([row[axis] for axis in "xyz"])
        assert np.ptp(cell.corners[:, 2]) == pytest.approx(SIDES[2] / 2)


def test_tetrahedra_keep_their_volume_and_an_uncracked_model_has_only_its_mesh(ops, written):
    cracked.boxes(ops, [1e-5], "FourNodeTetrahedron")
    mesh, cracks = written()
    assert ({cell.type for cell in mesh}, cracks) == ({"tetra"}, [])
    volumes = [np.linalg.det(cell.corners[1:] - cell.corners[0]) / 6 for cell in mesh]
    assert volumes == pytest.approx([np.prod(SIDES) / 6] * 6)
    assert [cell.element for cell in written(elements=[2, 5])[0]] == [2, 5]


@pytest.mark.parametrize(("kind", "cell_type"), [("quad", "quad"), ("tri31", "triangle")])
def test_a_plane_crack_is_a_line(ops, written, kind, cell_type):
    along = imposed.face(ops, kind)
    mesh, cracks = written()
    assert {cell.type for cell in mesh} == {cell_type}
    assert len(cracks) == len(sfrc.cracks())
    for cell in cracks:
        assert (cell.type, cell.crackWidth) == ("line", opening(0.004))
        assert is_along(cell.corners[1] - cell.corners[0], along)
        assert is_along(cell.crackNormal, np.cross(along, (0, 0, 1)))


def test_in_plane_strain_a_crack_across_z_is_a_disc(ops, written):
    cracked.split_quad(ops, across_x=0.0, across_z=0.004)
    assert [(one.type, *one.crackNormal) for one in written()[1]] == [("polygon", 0, 0, 1)] * 4


def test_a_shells_crack_lies_in_its_layer(ops, written):
    imposed.face(ops, "ShellDKGQ", plane=SKEW[:2], opening=0.0, curvature=2e-4)
    heights = np.array([cell.corners @ SKEW[2] for cell in written()[1]])
    assert heights == pytest.approx(np.full((4, 2), THICKNESS / 3))
    assert written(layer=1)[1] == []


def test_a_beams_crack_covers_the_stretched_part_of_its_section(ops, written):
    imposed.start(ops, 3)
    imposed.section(ops)
    imposed.beam(ops, "dispBeamColumn", SKEW, about_z=5e-5)
    (member,), cracks = written()
    assert (member.type, member.crackWidth) == ("line", opening(90 * 5e-5))
    for cell, at in zip(cracks, (0, LENGTH / 2, LENGTH), strict=True):
        local = cell.corners @ SKEW.T
        assert [*local.min(0), *local.max(0)] == pytest.approx(
            [at, -90, -25, at, -10, 25], abs=1e-9
        )
        assert is_along(cell.crackNormal, SKEW[0])


def test_a_wall_is_written_as_its_panels(ops, written):
    imposed.start(ops, 2)
    imposed.wall(ops, "MVLEM", -1e-5)
    mesh, cracks = written()
    assert [np.ptp(cell.corners[:, 0]) for cell in mesh] == imposed.PANELS
    assert [cell.crackWidth for cell in cracks] == [opening(0.0045), opening(0.0025)]


def test_an_element_of_unknown_shape_is_written_as_its_nodes(ops, written):
    panel = next(entry for entry in others() if "MasonPan12" in entry.name)
    panel.build(Rig(ops, None))
    ops.uniaxialMaterial("SFRC", 3, *imposed.CONCRETE)
    ops.element("truss", 2, 1, 4, 1.0, 3)
    assert sorted(cell.type for cell in written()[0]) == ["line"] + ["vertex"] * 12


@pytest.mark.parametrize(
    ("path", "message"),
    [
        *[(one, "ends in .vtu") for one in ("cracks.vtk", "", None, 3, "a\0.vtu")],
        ("absent/cracks.vtu", "absent/cracks.vtu cannot be written: No such file or directory"),
        ("folder.vtu", "folder.vtu cannot be written: Is a directory"),
    ],
)
def test_a_bad_path_is_refused_and_leaves_nothing_behind(ops, tmp_path, monkeypatch, path, message):
    cracked.boxes(ops, [0.004], "SSPbrick")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "folder.vtu").mkdir()
    with pytest.raises(sfrc.InputError, match=message):
        sfrc.write_cracks(path)
    assert [file.name for file in tmp_path.rglob("*")] == ["folder.vtu"]


def test_a_file_is_replaced_only_by_a_whole_one(ops, tmp_path, monkeypatch, written):
    def fill_the_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    file = tmp_path / "cracks.vtu"
    file.write_text("earlier")
    with pytest.raises(sfrc.InputError, match="Call write_cracks after analysing"):
        sfrc.write_cracks(file)
    cracked.boxes(ops, [0.004], "SSPbrick")
    with monkeypatch.context() as patch, pytest.raises(sfrc.InputError, match="No space left"):
        patch.setattr("pyevtk.vtk.VtkFile.appendData", fill_the_disk)
        sfrc.write_cracks(file)
    assert file.read_text() == "earlier"
    assert len(written()[1]) == 1


def test_a_missing_library_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyevtk.hl", None)
    with pytest.raises(ImportError, match="pip install pyevtk"):
        sfrc.write_cracks("cracks.vtu")
