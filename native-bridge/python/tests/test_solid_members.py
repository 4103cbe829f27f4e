"""Members of the solid material, against closed forms and the same members in plane stress."""

import importlib
from pathlib import Path

import numpy as np
import pytest
import sfrc
from models.solvers import static_analysis

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.fixture
def example(ops, monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES)
    return importlib.import_module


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


def test_the_notched_prism_in_bricks_is_the_one_in_quads(ops, example):
    prism = example("notched_prism")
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


def test_the_lining_shares_the_grounds_load_as_a_ring_does(example):
    lining = example("tunnel_lining")
    plain, fibrous = (np.array(lining.analyse(mix)) for mix in (lining.PLAIN, lining.FIBERS))
    # While it is elastic, the mean stress is shared by the two stiffnesses against a radial move.
    ring = sfrc.properties(*lining.FIBERS)["Ec"] / (1 - 0.2**2) * lining.THICKNESS
    ring /= lining.RADIUS * (lining.RADIUS - lining.THICKNESS / 2)
    ground = lining.GROUND_MODULUS / (1 + lining.GROUND_POISSON) / lining.RADIUS
    pressure = (lining.VERTICAL + lining.HORIZONTAL) / 2 / lining.STEPS
    thrust = pressure * lining.RADIUS * ring / (ring + ground)
    assert fibrous[1, [1, 3]].mean() == pytest.approx(thrust, rel=0.01)
    # With no fibres, the thrust alone carries the moment, from within the section.
    assert plain[-1, 2] < 1.05 * plain[-1, 1] * lining.THICKNESS / 2 < fibrous[-1, 2]
    assert 0 < fibrous[-1, 5] < plain[-1, 5] / 2


def test_a_plain_slab_punches_near_the_load_of_eurocode_2(example):
    """Its formula with mean strengths and no factor, which scatters by a fifth itself."""
    model = example("punching_slab")
    slab = model.Slab()
    curve, _ = model.analyse(slab, [])
    stress = 0.18 * 2 * (100 * slab.ratio * slab.fc) ** (1 / 3)
    perimeter = 4 * slab.column + 4 * np.pi * slab.depth
    assert model.peak(curve) == pytest.approx(stress * perimeter * slab.depth, rel=0.2)
    bending = 2 * np.pi * 0.85 * slab.ratio * slab.fy * slab.depth**2
    assert model.peak(curve) < 0.8 * bending
