"""Members in bricks, against the same members in the plane."""

import importlib
from pathlib import Path

import numpy as np
import pytest
from models.solvers import static_analysis

EXAMPLES = Path(__file__).parents[3] / "examples"


def extrude(ops, options, depths):
    """Turns the model's quads into layers of bricks. Returns each node's copies."""
    places = {node: ops.nodeCoord(node) for node in ops.getNodeTags()}
    quads = [ops.eleNodes(tag) for tag in ops.getEleTags()]
    supports = ops.getFixedNodes()
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    ops.nDMaterial("SFRC", 1, *options)
    copies = {node: [len(depths) * node + k for k in range(len(depths))] for node in places}
    for node, at in places.items():
        for copy, z in zip(copies[node], depths, strict=True):
            ops.node(copy, *at, z)
            ops.fix(copy, 0, int(node in supports), int(z == 0))
    for tag, (corners, k) in enumerate((q, k) for q in quads for k in range(len(depths) - 1)):
        ops.element("stdBrick", tag, *(copies[n][k + up] for up in (0, 1) for n in corners), 1)
    return copies


def test_the_notched_prism_in_bricks_is_the_one_in_quads(ops, monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES)
    prism = importlib.import_module("notched_prism")
    openings, in_quads = np.transpose(prism.analyse(prism.MIX))

    (left, right), loaded = prism.build(prism.MIX, 12.5)
    copies = extrude(ops, prism.MIX, [0.0, prism.WIDTH / 2])  # One side of its middle.
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node in loaded:
        for copy in copies[node]:
            ops.load(copy, 0.0, -prism.LOAD / 8, 0.0)
    ops.fix(copies[left][0], 1, 0, 0)
    static_analysis(ops, system="BandSPD", test=("NormUnbalance", 10.0, 200))
    in_bricks = [0.0]
    for step in np.diff(openings):
        ops.integrator("DisplacementControl", copies[right][0], 1, step)
        assert ops.analyze(1) == 0
        in_bricks.append(prism.LOAD * ops.getTime())
    assert in_bricks == pytest.approx(in_quads, rel=0.05)
