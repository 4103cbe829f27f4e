"""Boxes of bricks and tetrahedra."""

from itertools import permutations

import numpy as np

from .solvers import static_analysis

# The tangent of Boxed.java.
BOXED = 1000 * np.eye(6) + np.add.outer(10 * np.arange(6), np.arange(6))

# Nodes in the host's order, as shares of a box's sides.
CUBE = [(x, y, z) for z in (0, 1) for x, y in [(0, 0), (1, 0), (1, 1), (0, 1)]]
_BRICK_EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4)]
_BRICK_EDGES += [(0, 4), (1, 5), (2, 6), (3, 7)]
_TETRAHEDRON_EDGES = [(0, 1), (1, 2), (2, 0), (0, 3), (2, 3), (1, 3)]


def _with_middles(corners, edges):
    return [*corners, *(tuple(np.add(corners[a], corners[b]) / 2) for a, b in edges)]


def _tetrahedron(order):
    """One of the six round the box's diagonal: its edges follow the axes in this order."""
    corners = [(0, 0, 0), *map(tuple, np.eye(3)[list(order)].cumsum(axis=0))]
    return corners if np.linalg.det(corners[1:]) > 0 else [corners[i] for i in (0, 2, 1, 3)]


_TETRAHEDRA = [_tetrahedron(order) for order in permutations(range(3))]

# The elements that fill a box, by their count of nodes.
FILLINGS = {
    8: [CUBE],
    20: [_with_middles(CUBE, _BRICK_EDGES)],
    4: _TETRAHEDRA,
    10: [_with_middles(corners, _TETRAHEDRON_EDGES) for corners in _TETRAHEDRA],
}
_NODES = {"20NodeBrick": 20, "FourNodeTetrahedron": 4, "TenNodeTetrahedron": 10}


def row(ops, kind, sides, materials=(1,), moved=lambda place: place):
    """Makes a box of each material, in a row along x. Returns each node's place by its tag."""
    tags, element = {}, 0
    for box, material in enumerate(materials):
        for shares in FILLINGS[_NODES.get(kind, 8)]:
            places = [tuple(np.add(share, (box, 0, 0)) * sides) for share in shares]
            for place in places:
                if place not in tags:
                    tags[place] = len(tags) + 1
                    ops.node(tags[place], *map(float, moved(place)))
            element += 1
            forces = [0.0] * 4 * (kind == "20NodeBrick")
            ops.element(kind, element, *map(tags.get, places), material, *forces)
    return {tag: place for place, tag in tags.items()}


def motion(strain, place):
    """Returns a displacement that gives these six strains."""
    xx, yy, zz, xy, yz, zx = strain
    return np.array([(xx, xy, zx), (0, yy, yz), (0, 0, zz)]) @ (*place, 0)[:3]


def strain_evenly(ops, strain):
    """Imposes six strains on every node, in the present load pattern, and takes one step."""
    for node in ops.getNodeTags():
        place = ops.nodeCoord(node)
        for dof, value in enumerate(motion(strain, place)[: len(place)], 1):
            ops.sp(node, dof, float(value))
    static_analysis(ops, "Lagrange")
    assert ops.analyze(1) == 0


def free_cube(ops, side):
    """Makes a brick that is free to spread, and whose stress along x is the load factor."""
    for node, place in row(ops, "stdBrick", [side] * 3).items():
        ops.fix(node, *[int(x == 0) for x in place])
        if place[0] and node != 2:
            ops.equalDOF(2, node, 1)
    ops.load(2, side**2, 0.0, 0.0)
