"""Vectors in three dimensions, without NumPy."""

import math
from collections.abc import Iterable, Sequence

Vector = tuple[float, float, float]

X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
ZERO = (0.0, 0.0, 0.0)


def vector(values: Iterable[float]) -> Vector:
    """Returns the first three values, with zeros for any that are missing."""
    x, y, z, *_ = *values, 0.0, 0.0, 0.0
    return float(x), float(y), float(z)


def blend(weights: Sequence[float], vectors: Sequence[Vector]) -> Vector:
    """Returns the sum of the vectors, each times its weight."""
    x = y = z = 0.0
    for weight, one in zip(weights, vectors, strict=True):
        x, y, z = x + weight * one[0], y + weight * one[1], z + weight * one[2]
    return x, y, z


def mean(vectors: Sequence[Vector]) -> Vector:
    return blend([1 / len(vectors)] * len(vectors), vectors)


def step(start: Vector, end: Vector) -> Vector:
    return end[0] - start[0], end[1] - start[1], end[2] - start[2]


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(a: Vector) -> Vector:
    """Returns the direction of a vector, or zero if it has none."""
    return blend([1 / math.hypot(*a)], [a]) if any(a) else ZERO


def normal_of(corners: Sequence[Vector]) -> Vector:
    """Returns the direction across a triangle or a quadrilateral."""
    return unit(cross(step(corners[0], corners[2]), step(corners[1], corners[-1])))


def extent(points: Iterable[Vector]) -> list[float]:
    """Returns the sides of the box round these points."""
    return [max(values) - min(values) for values in zip(*points, strict=True)]
