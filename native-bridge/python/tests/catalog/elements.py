"""The entries for elements."""

from models.solids import CUBE
from models.solvers import static_analysis

from .rig import (
    AREA,
    LENGTH,
    MODULUS,
    OTHER,
    OURS,
    QUAD9,
    THICKNESS,
    WIDTH,
    Entry,
)

FIBER = ("fiber", 60.0, 2.5)
PLACES, WEIGHTS = [0.1, 0.4, 0.9], [0.2, 0.5, 0.3]  # Of the sections of a force-based beam.
SPACE = {2: (2, 3), 3: (3, 6)}

BETWEEN_NODES = "from node to node"
CLEAR = "between its rigid offsets"
SHARE = "the section's share"
SIDE = "shortest side"
SHAPE = "shortest side, and its shape"
CUBE_SIDE = "the side of its cube"
CUBE_SHAPE = "the side of its cube, and its shape"
NONE = "none"
LEAST = "least distance of its nodes"


def trusses():
    def plain(kind):
        return lambda rig: rig.model(2, 2).element(kind, *rig.ends(), AREA, OURS)

    def braced(kind):
        def build(rig):
            ends = rig.model(2, 2).ends()
            rig.element(kind, *ends, *rig.nodes([(0.5, -0.5), (0.5, 0.5)]), AREA, OURS)

        return build

    def biaxial(rig):
        nodes = rig.model(2, 2).nodes([(0, 0), (1, 1e-3), (1, 0), (0, 1e-3)])
        rig.element("N4BiaxialTruss", *nodes, AREA / 2, OURS)

    def of_section(kind):
        return lambda rig: rig.model(2, 3).element(kind, *rig.ends(), rig.fibers())

    for kind in ("truss", "corotTruss"):
        yield Entry(f"`{kind}`", plain(kind), BETWEEN_NODES, ("material",))
    for kind in ("Truss2", "CorotTruss2"):
        yield Entry(f"`{kind}`", braced(kind), BETWEEN_NODES)
    yield Entry("`N4BiaxialTruss`", biaxial, "that of each bar")
    for kind in ("TrussSection", "CorotTrussSection", "twoNodeLinkSection"):
        entry = Entry(f"`{kind}`", of_section(kind), BETWEEN_NODES, ("section", *FIBER))
        yield entry._replace(lacking=("xara",)) if "Link" in kind else entry


def displacement_beams():
    def plain(kind, ndm):
        return lambda rig: rig.model(*SPACE[ndm]).beam(rig.fibers(), kind)

    def offset(rig):
        nodes = rig.model(2, 3).nodes([(0,), (1,)], gap=LENGTH + 70)
        rig.ops.beamIntegration("Legendre", 1, rig.fibers(), 2)
        transformation = rig.transformation("Linear", "-jntOffset", 30.0, 0.0, -40.0, 0.0)
        rig.element("dispBeamColumn", *nodes, transformation, 1)

    def timoshenko(ndm):
        def build(rig):
            rig.model(*SPACE[ndm]).fibers(2)
            shears = [OTHER, "Vy", OTHER, "Vz"][: 2 * ndm - 2]
            rig.ops.section("Aggregator", 1, *shears, "-section", 2)
            rig.beam(1, "timoshenkoBeamColumn")

        return build

    def asymmetric(rig):
        rig.model(3, 6).beam(rig.fibers(1, OURS, "FiberAsym", 0.0, 0.0), "dispBeamColumnAsym")

    def warping(rig):
        rig.model(3, 7).fibers(1, OURS, "FiberWarping")
        rig.ops.beamIntegration("Legendre", 1, 1, 2)
        rig.element("dispBeamColumnWarping", *rig.ends(), rig.transformation("Corotational"), 1)

    at = ("section", 1, *FIBER)
    for ndm in (2, 3):
        yield Entry(f"`dispBeamColumn`, {ndm}D", plain("dispBeamColumn", ndm), CLEAR, at)
        nonlinear = Entry(f"`dispBeamColumnNL`, {ndm}D", plain("dispBeamColumnNL", ndm), CLEAR, at)
        yield nonlinear._replace(lacking=("xara",) * (ndm == 3))  # It makes a force-based beam.
        yield Entry(f"`timoshenkoBeamColumn`, {ndm}D", timoshenko(ndm), CLEAR, at)
        kind = "dispBeamColumnWithSensitivity"
        yield Entry(f"`{kind}`, {ndm}D", plain(kind, ndm), BETWEEN_NODES, at)
        yield Entry(f"`dispBeamColumnThermal`, {ndm}D", plain("dispBeamColumnThermal", ndm))
    yield Entry("`dispBeamColumn` with `-jntOffset`", offset, CLEAR, at)
    yield Entry("`dispBeamColumnAsym`", asymmetric, CLEAR, at)
    yield Entry("`dispBeamColumnWarping`", warping, BETWEEN_NODES, at)
    yield Entry("`CubicFrame`", plain("CubicFrame", 3), CLEAR, at)


def force_beams():
    def weak_middle(kind, ndm):
        """Only the second of its three sections can crack."""

        def build(rig):
            rig.model(*SPACE[ndm])
            weak, strong = rig.fibers(1, OURS), rig.fibers(2, OTHER)
            rig.ops.beamIntegration("UserDefined", 1, 3, strong, weak, strong, *PLACES, *WEIGHTS)
            rig.element(kind, *rig.ends(), rig.transformation(), 1)

        return build

    def uniform(kind, ndm, *options):
        def build(rig):
            rig.model(*SPACE[ndm]).ops.beamIntegration("Lobatto", 1, rig.fibers(), 5)
            rig.element(kind, *rig.ends(), rig.transformation(), 1, *options)

        return build

    def asymmetric(rig):
        rig.model(3, 6)
        weak, strong = (rig.fibers(tag, tag, "FiberAsym", 0.0, 0.0) for tag in (OURS, OTHER))
        rig.ops.beamIntegration("UserDefined", 1, 3, strong, weak, strong, *PLACES, *WEIGHTS)
        rig.element("mixedBeamColumnAsym", *rig.ends(), rig.transformation("Corotational"), 1)

    def hinged(rig):
        weak, strong = rig.model(2, 3).fibers(), rig.fibers(2, OTHER)
        words = [weak, 10.0, strong, 10.0, MODULUS, AREA, 1e6, rig.transformation()]
        rig.element("beamWithHinges", *rig.ends(), *words)

    def legacy(rig):
        words = [3, rig.model(2, 3).fibers(), rig.transformation()]
        rig.element("nonlinearBeamColumn", *rig.ends(), *words)

    def warping(rig):
        rig.model(2, 4).ops.beamIntegration("Legendre", 1, rig.fibers(1, OURS, "NDFiberWarping"), 2)
        rig.element("forceBeamColumnWarping", *rig.ends(), rig.transformation("Corotational"), 1)

    def elastic(kind):
        return lambda rig: rig.model(2, 3).element(
            kind, *rig.ends(), rig.fibers(), rig.transformation()
        )

    def curved(name, kind, ndm):
        """These diverge once a section cracks, as they do when one of Steel01 yields."""

        def build(rig):
            weak_middle(kind, ndm)(rig)
            rig.gauge /= 100

        return Entry(name, build, f"{SHARE}; it diverges once it cracks", is_tie=False)

    at = ("section", 2, *FIBER)
    stays_elastic = "none: it stays elastic"
    for ndm in (2, 3):
        for kind in ("forceBeamColumn", "mixedBeamColumn"):
            yield Entry(f"`{kind}`, {ndm}D", weak_middle(kind, ndm), SHARE, at)
        yield curved(f"`forceBeamColumnCBDI`, {ndm}D", "forceBeamColumnCBDI", ndm)
        kind = "gradientInelasticBeamColumn"
        yield Entry(f"`{kind}`, {ndm}D", uniform(kind, ndm, 50.0), BETWEEN_NODES, is_tie=False)
        kind = "elasticForceBeamColumn"
        yield Entry(f"`{kind}`, {ndm}D", uniform(kind, ndm), stays_elastic, is_tie=False)
    yield curved("`forceBeamColumnCSBDI`", "forceBeamColumnCSBDI", 2)
    yield Entry("`mixedBeamColumnAsym`", asymmetric, SHARE, at)
    yield Entry("`beamWithHinges`", hinged, "the hinge's", ("section", 1, *FIBER))
    yield Entry("`nonlinearBeamColumn`", legacy, SHARE, is_tie=False)
    yield Entry("`forceBeamColumnWarping`", warping)
    yield Entry("`forceBeamColumnThermal`", uniform("forceBeamColumnThermal", 2))
    yield Entry("`ForceFrame`", weak_middle("ForceFrame", 3), SHARE, at)
    yield curved("`ForceDeltaFrame`", "ForceDeltaFrame", 3)
    yield Entry("`elasticBeamColumn`", elastic("elasticBeamColumn"), stays_elastic, is_tie=False)


def walls():
    def wall(kind):
        def build(rig):
            is_plane = not kind.endswith("3D")
            rig.model(*SPACE[2 if is_plane else 3]).axis = 1
            words = ["-thick", THICKNESS, THICKNESS, "-width", WIDTH / 2, WIDTH / 2]
            if "SFI" in kind:
                words += ["-mat", OURS, OURS]
            else:
                words += ["-rho", 0.0, 0.0, "-matConcrete", OURS, OURS]
                words += ["-matSteel", OTHER, OTHER, "-matShear", OTHER]
            if is_plane:
                rig.element(kind, *[0.0] * (kind == "MVLEM"), *rig.ends(), 2, 0.4, *words)
            else:
                rig.element(kind, *rig.nodes([(0, 0), (0, 1), (1, 1), (1, 0)]), 2, *words)

        return build

    def mefi(rig):
        rig.model(2, 3).ops.section("LMS", 1, THICKNESS, 1, "-mat", OURS, "-thick", THICKNESS)
        rig.mefi()

    for kind in ("MVLEM", "MVLEM_3D", "SFI_MVLEM", "SFI_MVLEM_3D", "E_SFI", "E_SFI_MVLEM_3D"):
        yield Entry(f"`{kind}`", wall(kind), "height", ("RCPanel", 1) if "SFI" in kind else None)
    yield Entry("`MEFI` with section `LMS`", mefi, "height", ("material", 1, "layer", 1))


def faces():
    def membrane(kind, count, state="PlaneStress", ndm=2):
        def build(rig):
            order = -1 if kind == "SSPquad" and not rig.is_xara else 1
            rig.model(ndm, ndm).face(kind, *[THICKNESS, state, OURS][::order], count=count)

        return build

    def shell(kind, count):
        return lambda rig: rig.model(3, 6).face(kind, rig.layers(), count=count)

    point, layer = ("material", 1), ("material", 1, "fiber", 1)
    linear = {"quad": 4, "SSPquad": 4, "enhancedQuad": 4, "quadWithSensitivity": 4, "tri31": 3}
    for kind, count in {**linear, "quad8n": 8, "quad9n": 9, "tri6n": 6}.items():
        length, at = SHAPE if kind in linear else SIDE, () if kind == "SSPquad" else point
        yield Entry(f"`{kind}`", membrane(kind, count), length, at)
        yield Entry(f"`{kind}` in `PlaneStrain`", membrane(kind, count, "PlaneStrain"), length, at)
    yield Entry("`quad3d`", membrane("quad3d", 4, ndm=3), SIDE, point, lacking=("xara",))
    in_space = membrane("quad3d", 4, "PlaneStrain", 3)
    yield Entry("`quad3d` in `PlaneStrain`", in_space, SIDE, point, lacking=("xara",))
    for kind in ("ShellMITC4", "ShellDKGQ", "ShellNLDKGQ", "ASDShellQ4"):
        yield Entry(f"`{kind}`", shell(kind, 4), SHAPE, layer, is_geometric="NL" in kind)
    for kind in ("ShellDKGT", "ShellNLDKGT", "ASDShellT3"):
        yield Entry(f"`{kind}`", shell(kind, 3), SHAPE, layer, is_geometric="NL" in kind)
    yield Entry("`ShellMITC9`", shell("ShellMITC9", 9), SIDE, layer)
    for kind in ("ShellMITC4Thermal", "ShellNLDKGQThermal", "ShellNLDKGTThermal"):
        yield Entry(f"`{kind}`", shell(kind, 3 if "DKGT" in kind else 4))


def springs():
    def spring(kind, *words, ndm=2, gap=0.0):
        def build(rig):
            rig.model(*SPACE[ndm]).ops.frictionModel("Coulomb", 1, 0.1)
            rig.element(kind, *rig.ends(gap), *words)
            rig.area, rig.gauge = 1.0, 1.0

        return build

    def of_section(rig):
        rig.model(2, 3).element("zeroLengthSection", *rig.ends(0.0), rig.fibers())

    def component(ndm, *words):
        def build(rig):
            hinges = [OURS] * (2 * ndm - 2)
            rig.model(*SPACE[ndm])
            rig.element("componentElement", *rig.ends(), *words, rig.transformation(), *hinges)

        return build

    words, axes = ["-mat", OURS, "-dir", 1], ["-orient", 1.0, 0.0, 0.0, 0.0, 1.0, 0.0]
    yield Entry("`zeroLength`", spring("zeroLength", *words), NONE, ("material", 1))
    yield Entry("`zeroLengthSection`", of_section, NONE, ("section", *FIBER))
    yield Entry("`twoNodeLink`", spring("twoNodeLink", *words, gap=LENGTH), LEAST, ("material", 1))
    yield Entry("`CoupledZeroLength`", spring("CoupledZeroLength", 1, 2, OURS), NONE)
    yield Entry("`zeroLengthND`", spring("zeroLengthND", OURS, *axes), NONE)
    yield Entry("`componentElement`, 2D", component(2, AREA, MODULUS, 1e6), LEAST, is_tie=False)
    in_space = component(3, AREA, MODULUS, 1e4, 1e6, 1e6, 1e6)
    yield Entry("`componentElement`, 3D", in_space, LEAST, is_tie=False)

    axial = ["-P", OURS, "-Mz", OTHER, *axes]
    four = [OURS, OTHER, OTHER, OTHER]
    pendulum = [400.0, 1000.0, 1000.0, 50.0, 100.0, 100.0, 1e3, 0.5, 1.0, 1e-6, 1e-6]
    ptv = [0.06, 0, 50.0, 0, 4e-6, 18.0, 0, 100.0, 1000.0, 200.0, 1e3, *four]
    ptv += [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0, 0.0, 20, 1e-8, 3]
    rubber = ["-shape", "round", "-size", 100.0]
    kikuchi = [*rubber, 50.0, "-totalHeight", 100.0, "-nMSS", 4, "-matMSS", OTHER, "-nMNS", 2]
    bearings = {
        "elastomericBearing": (2, [1e3, 10.0, 0.1, 0.0, 2.0, *axial]),
        "elastomericBearingBoucWen": (2, [1e3, 10.0, 0.1, 0.0, 2.0, 1.0, 0.5, 0.5, *axial]),
        "flatSliderBearing": (2, [1, 1e3, *axial]),
        "singleFPBearing": (2, [1, 1e3, 1e3, *axial]),
        "RJWatsonEqsBearing": (2, [1, 1e3, "-P", OURS, "-Vy", OTHER, "-Mz", OTHER, *axes]),
        "MultiFP2d": (2, ["-material", OTHER, OURS, 1.0]),
        "TripleFrictionPendulum": (3, [1, 1, 1, *four, *pendulum]),
        "FPBearingPTV": (3, ptv),
        "multipleShearSpring": (3, [4, "-mat", OURS, *axes]),
        "KikuchiBearing": (3, [*kikuchi, "-matMNS", OURS, *axes]),
    }
    upright = spring("multipleNormalSpring", 2, "-mat", OURS, *rubber, *axes, ndm=3, gap=LENGTH)
    yield Entry("`multipleNormalSpring`", upright, LEAST, is_tie=False)
    for kind, (ndm, words) in bearings.items():
        yield Entry(f"`{kind}`", spring(kind, *words, ndm=ndm), NONE, is_tie=False)


def others():
    def made(kind, space, shares, *words):
        def build(rig):
            rig.model(*space).element(kind, *rig.nodes(shares), *words)
            rig.gauge = 1.0

        return Entry(f"`{kind}`", build, LEAST, is_tie=False)

    def constrained_joint(rig):
        """The host crashes if its constraints meet the rig's springs, so it takes its own step."""
        ops = rig.model(2, 3).ops
        rig.element("Joint2D", *rig.nodes(cross), 9, *[OTHER] * 4, OURS, 0)
        rig.places = {}
        ops.fix(9, 1, 1, 1, 0)  # Its own node, in the middle.
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for node in range(1, 5):
            ops.load(node, 1e-3 * (node == 3), 1e-3 * (node == 2), 0.0)
        static_analysis(ops, "Transformation")
        if ops.analyze(1) != 0:
            raise ArithmeticError("no convergence")

    cross = [(0.5, 0), (1, 0.5), (0.5, 1), (0, 0.5)]
    frame = [(0, 0), (0.2, 0), (0.8, 0), (1, 0), (1, 0.2), (1, 0.8)]
    frame += [(1 - x, 1 - y) for x, y in frame]
    plane, space = SPACE[2], SPACE[3]
    yield made("beamColumnJoint", plane, cross, *[OTHER] * 12, OURS)
    yield made("LehighJoint2D", plane, cross, *[OURS] * 9)
    yield Entry("`Joint2D`", constrained_joint, LEAST, is_tie=False)
    five = [(0.5, 0, -8), (1, 0, 0), (0.5, 0, 8), (0, 0, 0), (0.5, 0, 0)]
    yield made("Inno3DPnPJoint", space, five, *[OURS] * 32)
    yield made("BeamGT", plane, [(0,), (1,)], OTHER, OTHER, OURS, 10.0, 10.0, 10.0, 1.0)
    yield made("MasonPan12", plane, frame, OURS, OURS, THICKNESS, 0.25, 0.5)
    yield made("MasonPan3D", space, frame, OURS, OURS, THICKNESS, 0.25, 0.5)
    yield made("Quad4FiberOverlay", (2, 2), QUAD9[:4], OURS, AREA, 4.5, 2.5)
    yield made("Brick8FiberOverlay", (3, 3), CUBE, OURS, AREA, -1.0, 0.0, 1.0, 0.0)


def solids():
    """And the elements that know only plane strain."""
    water, point = [2.2e6, 1.0, 1e-4, 1e-4], ("material", 1)

    def solid(kind, *words, ndf=3, count=8, wet=None):
        def build(rig):
            rig.model(3, ndf).solid(kind, OURS, *words, count=count, wet=wet)

        return Entry(
            f"`{kind}`",
            build,
            CUBE_SIDE if count > 8 else CUBE_SHAPE,
            () if "SSP" in kind else point,
        )

    def flat(kind, *words, ndf=2, count=4, area=AREA):
        def build(rig):
            rig.model(2, ndf).area = area
            nodes = rig.nodes(QUAD9[:4]) + rig.nodes(QUAD9[4:count], dry=ndf == 3)
            rig.element(kind, *nodes, *words)

        return Entry(
            f"`{kind}`", build, SIDE if count > 4 else SHAPE, () if "SSP" in kind else point
        )

    for kind in ("stdBrick", "bbarBrick", "bbarBrickWithSensitivity", "SSPbrick"):
        yield solid(kind)
    yield solid("Brick02")
    yield solid("20NodeBrick", 0.0, 0.0, 0.0, 0.0, count=20)
    yield solid("FourNodeTetrahedron", count=4)
    yield solid("TenNodeTetrahedron", count=10)
    yield flat("bbarQuad", THICKNESS, OURS)
    yield flat("nineNodeMixedQuad", OURS, count=9, area=WIDTH)
    for kind in ("quadUP", "bbarQuadUP"):
        yield flat(kind, THICKNESS, OURS, *water, ndf=3)
    yield flat("9_4_QuadUP", THICKNESS, OURS, *water, ndf=3, count=9)
    yield flat("SSPquadUP", OURS, THICKNESS, *water, 0.7, 1e-6, ndf=3)
    for kind in ("brickUP", "bbarBrickUP"):
        yield solid(kind, *water, 1e-4, ndf=4)
    yield solid("20_8_BrickUP", *water, 1e-4, ndf=4, count=20, wet=8)
    yield solid("SSPbrickUP", *water, 1e-4, 0.7, 1e-6, ndf=4)


def in_other_media():
    """Fluids, boundaries and contacts."""

    def made(kind, space, shares, *words):
        def build(rig):
            rig.model(*space)
            if "BeamContact3D" in kind:
                rig.transformation()
            rig.element(kind, *rig.nodes(shares), *words)

        return Entry(f"`{kind}`", build)

    line = [(0, 0), (1, 0), (0.5, 0.1), (0.5, 0.2)]
    yield made("AC3D8", (3, 3), CUBE, OURS)
    yield made("AV3D4", (3, 1), QUAD9[:4], OURS)
    yield made("PML3DVISCOUS", (3, 9), CUBE, OURS, 10.0, "Box", 0.0, 0.0, 0.0, 1.0, 1.0, 1.0)
    yield made("SimpleContact2D", (2, 2), line, OURS, 1e-8, 1e-8)
    yield made("SimpleContact3D", (3, 3), CUBE[:6], OURS, 1e-8, 1e-8)
    yield made("BeamContact2D", (2, 3), line, OURS, 1.0, 1e-8, 1e-8)
    yield made("BeamContact2Dp", (2, 3), line[:3], OURS, 1.0, 1e8)
    yield made("BeamContact3D", (3, 6), line, 1.0, 1, OURS, 1e-8, 1e-8)
    yield made("BeamContact3Dp", (3, 6), line[:3], 1.0, 1, OURS, 1e8)
    yield made("Pipe", (3, 6), line[:2], OURS, 1)
    yield made("CurvedPipe", (3, 6), line[:2], OURS, 1, 50.0, -50.0, 0.0)


GROUPS = [
    trusses,
    displacement_beams,
    force_beams,
    walls,
    faces,
    springs,
    others,
    solids,
    in_other_media,
]
