"""Elements whose every displacement is imposed, so that each point's strain is known.

Their material has no bars and a band of BAND, so a crack is that times the strain, less an elastic
part that `opening` allows for.
"""

import math

import numpy as np
import pytest

from . import parts
from .hosts import skip_in_xara
from .kinds import SHELLS, TRIANGLES
from .mixes import MIX
from .solvers import static_analysis

BAND = 50.0
CONCRETE = [*MIX, "-lch", BAND]
LENGTH = 1000.0

# A member's x, y and z, in a plane and in space.
SLOPING = np.array([(0.6, 0.8, 0), (-0.8, 0.6, 0), (0, 0, 1)])
SKEW = np.array([(0.6, 0.8, 0), (-0.48, 0.36, 0.8), (0.64, -0.48, 0.6)])

PANELS = [100.0, 300.0, 200.0, 400.0]
PANEL_CENTERS = [-450.0, -250.0, 0.0, 300.0]


def opening(strain):
    """The elastic part is from 0 to 1.5e-4, which is 4 MPa."""
    return pytest.approx(BAND * (strain - 0.75e-4), abs=BAND * 0.75e-4)


def start(ops, ndm):
    """Starts a model with SFRC as material 1 of both kinds, and steel as uniaxial material 2."""
    parts.start(ops, ndm, 3 * (ndm - 1))
    ops.uniaxialMaterial("SFRC", 1, *CONCRETE)
    ops.uniaxialMaterial("Elastic", 2, 2e5)
    ops.nDMaterial("SFRC", 1, *CONCRETE)


def node(ops, tag, place, moved=(0, 0, 0), turned=(0, 0, 0)):
    is_plane = ops.getNDM() == [2]
    ops.node(tag, *map(float, place[: 2 if is_plane else 3]))
    for dof, value in enumerate([*moved[:2], turned[2]] if is_plane else [*moved, *turned], 1):
        ops.sp(tag, dof, float(value))


def impose(ops):
    static_analysis(ops, "Lagrange", test=("FixedNumIter", 2))
    assert ops.analyze(1) == 0


def middle(ops):
    """Returns the y of the middle of `section`. In a plane, xara bends a section about y = 0."""
    return 0.0 if ops.version() == "xara" and ops.getNDM() == [2] else 100.0


def section(ops, material=1):
    """Makes section 1: 200 of y in ten rows, and z from 0 to 100 in two columns."""
    ops.section("Fiber", 1, *(["-GJ", 1e9] if ops.getNDM() == [3] else []))
    ops.patch("rect", material, 10, 2, middle(ops) - 100, 0.0, middle(ops) + 100, 100.0)


def beam(ops, kind, axes, stretch=0.0, about_z=0.0, about_y=0.0, section=1, transform=("Linear",)):
    """Bends a beam evenly. Its strain is `stretch - y * about_z + z * about_y` from the centroid."""
    skip_in_xara(ops, kind, kind == "mixedBeamColumn")
    x, y, z = axes
    is_plane = ops.getNDM() == [2]
    node(ops, 1, (0, 0, 0), turned=-LENGTH / 2 * (about_z * z + about_y * y))
    node(ops, 2, LENGTH * x, LENGTH * stretch * x, LENGTH / 2 * (about_z * z + about_y * y))
    ops.geomTransf(transform[0], 1, *([] if is_plane else z), *transform[1:])
    ops.beamIntegration("Lobatto", 1, section, 3)
    ops.element(kind, 1, 1, 2, 1, 1)
    impose(ops)


def wall(ops, kind, curvature, materials=(1, 1, 1, 1)):
    """Bends a wall of PANELS, whose strain is `curvature` times the distance from its middle.

    Returns the direction in which that distance runs. The wall stands on the origin.
    """
    is_plane = ops.getNDM() == [2]
    across, up = np.array([(1, 0, 0), (0, 1, 0)] if is_plane else [(0.6, 0.8, 0), (0, 0, 1)])
    turned = curvature * LENGTH * np.cross(across, up)
    swayed = -curvature * LENGTH**2 * 0.6 * across  # With no shear, about the centre of rotation.
    corners = [(0, 0), (0, 1)] if is_plane else [(-500, 0), (500, 0), (500, 1), (-500, 1)]
    for tag, (offset, top) in enumerate(corners, 1):
        moved = swayed + curvature * LENGTH * offset * up
        node(ops, tag, offset * across + top * LENGTH * up, top * moved, top * turned)
    words = parts.wall_panels(kind, 100.0, PANELS, materials)
    if is_plane:
        ops.element(kind, 1, *([0.0] if kind == "MVLEM" else []), 1, 2, 4, 0.4, *words)
    else:
        ops.element(kind, 1, 1, 2, 3, 4, 4, *words, "-CoR", 0.4)
    impose(ops)
    return across


# A distorted square, whose first side lies along no axis.
CORNERS = np.array([(0, 0), (100, 20), (90, 130), (-15, 95)], dtype=float)
FLAT = np.eye(3)[:2]


def extent(kind):
    """Returns the width of element 1 of `face`, in the direction in which it is stretched."""
    return np.ptp(CORNERS[: 3 if kind in TRIANGLES else 4] @ (math.sqrt(3) / 2, 0.5))


def face(ops, kind, *options, plane=FLAT, opening=0.004, curvature=0.0, material=None):
    """Stretches and bends an element at 30 degrees to its plane's x. Returns the crack's line."""
    cos, sin = math.cos(math.radians(30)), math.sin(math.radians(30))
    ndm = 3 if kind in SHELLS else 2
    across, along = np.array([(cos, sin), (-sin, cos)]) @ plane
    parts.start(ops, ndm, 6 if ndm == 3 else 2)
    name, *words = material or ["SFRC", *CONCRETE]
    ops.nDMaterial(name, 1, *words)
    for tag, point in enumerate(CORNERS @ plane, 1):
        ops.node(tag, *point[:ndm])
        distance = point @ across
        moved = opening * distance * across - curvature * distance**2 / 2 * np.cross(across, along)
        motion = [*moved, *(curvature * distance * along)] if ndm == 3 else moved[:2]
        for dof, value in enumerate(motion, 1):
            ops.sp(tag, dof, value)
    if ndm == 3:
        parts.layered_shell(ops)
    parts.face(ops, kind, 1, [1, 2, 3, 4], *options)
    static_analysis(ops, "Lagrange")
    assert ops.analyze(1) == 0
    return along
