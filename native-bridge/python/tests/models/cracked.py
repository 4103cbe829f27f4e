"""Solids and plane-strain elements whose cracks are known from an even strain."""

import numpy as np

from . import imposed, parts, solids
from .imposed import SKEW

SIDES = (100.0, 120.0, 80.0)

# With no Poisson's ratio, each crack's width follows from its own strain alone.
CONCRETE = [*imposed.CONCRETE, "-nu", 0]


def strains(stretches, axes=SKEW):
    """Returns the six strains that stretch a body so much along each of these axes."""
    t = sum(one * np.outer(axis, axis) for one, axis in zip(stretches, axes, strict=False))
    return [t[0, 0], t[1, 1], t[2, 2], 2 * t[0, 1], 2 * t[1, 2], 2 * t[2, 0]]


def start(ops, ndm=3):
    """Starts a model with SFRC as nDMaterial 1, and an elastic one as 2."""
    parts.start(ops, ndm, ndm)
    ops.nDMaterial("SFRC", 1, *CONCRETE)
    ops.nDMaterial("ElasticIsotropic", 2, 3e4, 0.2)


def boxes(ops, stretches, kind="stdBrick", axes=SKEW, materials=(1,)):
    """Stretches a row of boxes, each of SIDES."""
    start(ops)
    solids.row(ops, kind, SIDES, materials)
    solids.strain_evenly(ops, strains(stretches, axes))


def split_quad(ops, across_x, across_z):
    """Stretches a quad in plane strain along x, and by an initial strain along z."""
    start(ops, 2)
    ops.nDMaterial("InitStrain", 3, 1, 0.0, 0.0, across_z, 0.0, 0.0, 0.0)
    ops.nDMaterial("PlaneStrain", 4, 3)
    ops.element("quad", 1, *parts.rectangle(ops, 1, *SIDES[:2]), 1.0, "PlaneStrain", 4)
    solids.strain_evenly(ops, [across_x, 0, 0, 0, 0, 0])


def is_along(vector, direction):
    return np.linalg.norm(np.cross(vector, direction)) < 1e-6 * np.linalg.norm(vector)
