"""Pieces of a model: its start, nodes, sections and elements."""

from types import ModuleType

from .hosts import skip_in_xara
from .kinds import SHELLS, TRIANGLES

THICKNESS = 50.0


def start(ops, ndm, ndf):
    """Starts a model, with a load pattern that grows with the time."""
    ops.wipe()
    ops.model("basic", "-ndm", ndm, "-ndf", ndf)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)


def rectangle(ops, first_node, width, height, ndm=2, x=0.0):
    """Makes four nodes, anticlockwise, and returns their tags."""
    corners = [(x, 0.0), (x + width, 0.0), (x + width, height), (x, height)]
    for tag, corner in enumerate(corners, first_node):
        ops.node(tag, *corner, *[0.0] * (ndm - 2))
    return list(range(first_node, first_node + 4))


def face(ops, kind, tag, nodes, *options, thickness=THICKNESS):
    """Fills four nodes with elements of nDMaterial 1, or of section 1. Triangles take two tags."""
    parts = [nodes[:3], [nodes[2], nodes[3], nodes[0]]] if kind in TRIANGLES else [nodes]
    if kind in SHELLS:
        rest = [1, *options]
    elif kind == "SSPquad" and isinstance(ops, ModuleType):  # xara takes them as for a quad.
        rest = [1, "PlaneStress", thickness]
    else:
        rest = [thickness, "PlaneStress", 1]
    skip_in_xara(ops, "-local here", kind == "ASDShellQ4" and "-local" in options)
    for number, part in enumerate(parts):
        ops.element(kind, tag + number, *part, *rest)


def block(ops, columns, rows, width, height, thickness=1.0):
    """Fills a rectangle with quads of nDMaterial 1."""
    corners = [1, 0.0, 0.0, 2, width, 0.0, 3, width, height, 4, 0.0, height]
    skip_in_xara(ops, "block2D in this form")
    ops.block2D(columns, rows, 1, 1, "quad", thickness, "PlaneStress", 1, *corners)


def layered_shell(ops, layers=3, thickness=THICKNESS):
    """Makes section 1, of equal layers of nDMaterial 1. Each layer is nDMaterial 2."""
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, 1e4)
    ops.section("LayeredShell", 1, layers, *[2, thickness / layers] * layers)


def fiber_section(ops, tag, material, layers=4, depth=200.0, width=100.0):
    """Makes a rectangular section in a plane."""
    ops.section("Fiber", tag)
    ops.patch("rect", material, layers, 1, -depth / 2, -width / 2, depth / 2, width / 2)


def beam(ops, kind, *integration, length=900.0, ndm=2, options=()):
    """Makes element 1, from node 1 along x to node 2. `integration` leaves out its own tag."""
    ops.node(1, *[0.0] * ndm)
    ops.node(2, length, *[0.0] * (ndm - 1))
    if kind == "zeroLengthSection":
        ops.element(kind, 1, 1, 2, integration[1])
        return
    ops.geomTransf("Linear", 1, *[0.0, 0.0, 1.0] * (ndm - 2))
    ops.beamIntegration(integration[0], 1, *integration[1:])
    ops.element(kind, 1, 1, 2, 1, 1, *options)


def truss(ops, length):
    """Makes element 1 of material 1 and of unit area, from node 1 to node 2 in one dimension."""
    ops.node(1, 0.0)
    ops.node(2, length)
    ops.element("truss", 1, 1, 2, 1.0, 1)


def wall_panels(kind, thickness, widths, materials, ratio=0.0, steel=2, shear=2):
    """Returns the options that give a wall element its panels. Only MVLEM takes the last three."""
    count = len(widths)
    words = ["-thick", *[thickness] * count, "-width", *widths]
    if "SFI" in kind:
        return [*words, "-mat", *materials]
    words += ["-rho", *[ratio] * count, "-matConcrete", *materials]
    return [*words, "-matSteel", *[steel] * count, "-matShear", shear]
