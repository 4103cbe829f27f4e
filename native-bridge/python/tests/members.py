"""The same small member in each kind of element, and one way to push it. Units are N and mm."""

from small_models import rectangle

SIDE, THICKNESS = 100.0, 50.0
LINES = ["truss", "corotTruss", "zeroLength", "zeroLengthSection"]
BEAMS = ["dispBeamColumn", "forceBeamColumn"]
MEMBRANES = ["quad", "SSPquad", "tri31"]
SHELLS = ["ShellMITC4", "ShellDKGQ", "ASDShellQ4", "ShellDKGT", "ASDShellT3"]
TRIANGLES = ["tri31", "ShellDKGT", "ASDShellT3"]


def start(ops, ndm, ndf):
    """Starts a model, with a load pattern."""
    ops.wipe()
    ops.model("basic", "-ndm", ndm, "-ndf", ndf)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)


def push(ops, node, dof, legs, tolerance=1e-6, algorithm="Newton"):
    """Moves a node through pairs of a target and a count of steps.

    Returns the load factors of each leg.
    """
    ops.system("UmfPack")
    ops.numberer("Plain")
    ops.constraints("Transformation")
    ops.test("NormDispIncr", tolerance, 200)
    ops.algorithm(algorithm)
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0  # Comes to rest under any initial stress.
    factors = []
    for target, count in legs:
        ops.integrator("DisplacementControl", node, dof, (target - ops.nodeDisp(node, dof)) / count)
        factors.append([])
        for _ in range(count):
            assert ops.analyze(1) == 0, f"stuck at {ops.nodeDisp(node, dof)}, bound for {target}"
            factors[-1].append(ops.getTime())
    return factors


def face(ops, kind, tag, nodes, *options):
    """Fills four nodes with elements of nDMaterial 1, or of section 1. Triangles take two tags."""
    parts = [nodes[:3], [nodes[2], nodes[3], nodes[0]]] if kind in TRIANGLES else [nodes]
    if kind in SHELLS:
        rest = [1, *options]
    else:
        rest = [1, "PlaneStress", THICKNESS] if kind == "SSPquad" else [THICKNESS, "PlaneStress", 1]
    for number, part in enumerate(parts):
        ops.element(kind, tag + number, *part, *rest)


def shell_section(ops, layers=3):
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, 1e4)
    ops.section("LayeredShell", 1, layers, *[2, THICKNESS / layers] * layers)


def square(ops, kind, options, supports, forces, *element_options):
    """Makes a square of nodes 1 to 4. Each node has its x and y in `supports` and `forces`."""
    is_shell = kind in SHELLS
    start(ops, *((3, 6) if is_shell else (2, 2)))
    ops.nDMaterial("SFRC", 1, *options)
    nodes = rectangle(ops, 1, SIDE, SIDE, ndm=3 if is_shell else 2)
    if is_shell:
        shell_section(ops)
    face(ops, kind, 1, nodes, *element_options)
    # Uniform stress puts moments on the corners of a DKG shell, so they are held against turning.
    out_of_plane = [1, 1, 1, int("DKG" in kind)] if is_shell else []
    for node, support, force in zip(nodes, supports, forces, strict=True):
        ops.fix(node, *support, *out_of_plane)
        ops.load(node, *(SIDE * THICKNESS / 2 * f for f in force), *[0.0] * len(out_of_plane))
    if kind == "ASDShellT3":  # So it does on this one's, which can still turn as a whole.
        for node in nodes[1:]:
            ops.equalDOF(1, node, 6)


def sheared_square(ops, kind, options, *element_options):
    """The load factor is the shear stress, and node 4 moves in x by SIDE times the strain."""
    supports = [(1, 1), (0, 1), (0, 0), (0, 0)]
    square(ops, kind, options, supports, [(-1, -1), (-1, 1), (1, 1), (1, -1)], *element_options)


def bar(ops, kind, options, wrapper=None):
    """Makes a member along x, whose stress is the load factor. Node 2 is at its free end."""
    if kind in MEMBRANES + SHELLS:
        square(
            ops, kind, options, [(1, 1), (0, 1), (0, 0), (1, 0)], [(0, 0), (1, 0), (1, 0), (0, 0)]
        )
        if kind not in TRIANGLES:  # At its peak a quad would rather bend than shorten evenly.
            ops.equalDOF(2, 3, 1)
        return
    start(ops, 2, 3)
    ops.uniaxialMaterial("SFRC", 1, *options)
    if wrapper:
        ops.uniaxialMaterial("Elastic", 3, 100.0)
        ops.uniaxialMaterial(wrapper[0], 2, *wrapper[1:])
    material, area = 2 if wrapper else 1, SIDE * THICKNESS
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0 if kind.startswith("zero") else SIDE, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 1)
    ops.load(2, 1.0 if kind == "zeroLength" else area, 0.0, 0.0)
    if kind == "zeroLength":
        ops.element(kind, 1, 1, 2, "-mat", material, "-dir", 1)
    elif kind.lower().endswith("truss"):
        ops.element(kind, 1, 1, 2, area, material)
    else:
        ops.section("Fiber", 1)
        ops.patch("rect", material, 4, 1, -SIDE / 2, -THICKNESS / 2, SIDE / 2, THICKNESS / 2)
        ops.geomTransf("Linear", 1)
        ops.beamIntegration("Legendre", 1, 1, 2)
        ops.element(kind, 1, 1, 2, *([1] if kind == "zeroLengthSection" else [1, 1]))
