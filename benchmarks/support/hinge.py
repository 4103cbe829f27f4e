"""The hinge that members with fibres alone are held to: plane faces, half the depth apart.

It is worked out here from the law across a crack, with elastic compression. Units are N and mm.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

Law = Callable[[np.ndarray], np.ndarray]
_LAYERS = 400


class Curve(NamedTuple):
    """Of a section of unit width, as its crack opens."""

    widths: np.ndarray  # At the face.
    rotations: np.ndarray
    moments: np.ndarray


def curve(law: Law, modulus: float, depth: float, thrust: float = 0.0) -> Curve:
    """Takes the stress against the crack's width, and the compression per unit width."""
    length = depth / 2
    widths = np.concatenate([[0], np.geomspace(1e-4, 30, 500)])
    stresses = law(widths)
    strains = stresses / modulus + widths / length
    y = (np.arange(_LAYERS) + 0.5) / _LAYERS * depth
    face = strains[:, None]
    low, high = np.zeros_like(face), np.full_like(face, depth)
    for _ in range(50):  # The depth of the compressed zone, by bisection.
        zone = (low + high) / 2
        strain = face * (y - zone) / (depth - zone)
        stress = np.where(
            strain < strains[0], modulus * strain, np.interp(strain, strains, stresses)
        )
        is_short = stress.mean(1, keepdims=True) * depth > -thrust
        low, high = np.where(is_short, zone, low), np.where(is_short, high, zone)
    moments = (stress * (y - depth / 2)).mean(1) * depth
    return Curve(widths, strains * length / (depth - zone[:, 0]), moments)
