"""The entries for sections and wrappers. Their points take the length of the element."""

from .elements import FIBER, SPACE
from .rig import MODULUS, OTHER, OURS, THICKNESS, WIDTH, WRAPPED, Entry

ELEMENTS = "the element's"


def sections():
    def in_beam(kind, *words, ndm=2, is_tie=False):
        def build(rig):
            rig.model(*SPACE[ndm]).ops.section(kind, 1, *words)
            rig.beam()

        return Entry(f"section `{kind}`", build, ELEMENTS, is_tie=is_tie)

    def of_fibers(kind, ndm):
        def build(rig):
            rig.model(*SPACE[ndm]).beam(rig.fibers(1, OURS, kind))

        return Entry(f"section `{kind}`, {ndm}D", build, ELEMENTS, ("section", 1, *FIBER))

    def in_shell(kind, *words):
        def build(rig):
            rig.model(3, 6).ops.section(kind, 1, *words)
            rig.face("ShellMITC4", 1)

        return Entry(f"section `{kind}` of the nDMaterial itself", build)

    def parallel(rig):
        rig.model(2, 3).ops.section("Parallel", 1, rig.fibers(2), 2)
        rig.beam()
        rig.area *= 2

    def uniaxial(rig):
        rig.model(2, 3).ops.section("Uniaxial", 1, OURS, "P")
        rig.element("TrussSection", *rig.ends(), 1)
        rig.area = 1.0

    def aggregator(rig):
        rig.model(2, 3).ops.section("Aggregator", 1, OURS, "P", OTHER, "Mz")
        rig.beam()
        rig.area = 1.0

    def plate(rig):
        rig.model(3, 6).ops.nDMaterial("PlateFromPlaneStress", WRAPPED, OURS, 1e4)
        rig.ops.section("PlateFiber", 1, WRAPPED, THICKNESS)
        rig.face("ShellMITC4", 1)

    def layered_membrane(rig):
        ops = rig.model(2, 3).ops
        ops.nDMaterial("SmearedSteelDoubleLayer", WRAPPED, OTHER, OTHER, 0.01, 0.01, 0.0)
        ops.section("RCLMS", 1, 1, 1, "-reinfSteel", WRAPPED, "-conc", OURS, "-concThick", 10.0)
        rig.mefi()

    strips = [2, "-thick", THICKNESS, THICKNESS, "-width", WIDTH / 2, WIDTH / 2]
    tee = [OURS, OURS, OTHER, 300.0, 100.0, 300.0, 80.0, 100.0, 100.0, 20.0, 20.0, *[2] * 6]
    for ndm in (2, 3):
        yield of_fibers("Fiber", ndm)
        yield of_fibers("FiberThermal", ndm)
    yield of_fibers("NDFiber", 2)
    yield of_fibers("NDFiber", 3)._replace(lacking=("xara",))
    yield of_fibers("NDFiberWarping", 2)
    yield Entry("section `Aggregator`", aggregator, ELEMENTS)
    yield Entry("section `Uniaxial`", uniaxial, ELEMENTS)
    yield Entry("section `Parallel`", parallel, ELEMENTS)
    yield in_beam("RCSection2d", OURS, OURS, OTHER, 300.0, 200.0, 30.0, *[200.0] * 3, 6, 2, 2)
    round_ = [OURS, OURS, OTHER, 300.0, 30.0, 200.0, 2, 1, 8, 6, "-GJ", 1e9]
    yield in_beam("RCCircularSection", *round_, ndm=3)
    tunnel = [OURS, OTHER, 2000.0, 200.0, 30.0, 30.0, 200.0, 200.0, 2, 8, 30, 30, "-GJ", 1e9]
    yield in_beam("RCTunnelSection", *tunnel, ndm=3)
    yield in_beam("RCTBeamSectionUniMat2d", *tee)
    yield in_beam("RCTBeamSection2d", *tee)
    yield in_beam("WFSection2d", OURS, 300.0, 50.0, 200.0, 50.0, 4, 2)
    yield in_beam("Tube", OURS, 300.0, 50.0, 8, 2)
    yield in_beam("HSS", OURS, 300.0, 200.0, 50.0, 4, 4)
    concrete = ["-rho", 0.0, 0.0, "-matConcrete", OURS, OURS, "-matSteel", OTHER, OTHER]
    yield in_beam("MVLEM", *strips, *concrete, is_tie=True)
    yield in_beam("SFI_MVLEM", *strips, "-mat", OURS, OURS)
    yield Entry("section `PlateFiber` of `PlateFromPlaneStress`", plate, ELEMENTS)
    for kind in ("LayeredShell", "LayeredShellThermal"):
        yield in_shell(kind, 3, *[OURS, THICKNESS / 3] * 3)
    for kind in ("PlateFiber", "PlateFiberThermal"):
        yield in_shell(kind, OURS, THICKNESS)
    yield in_shell("DoublePlateFiber", OURS, THICKNESS, 50.0)
    yield Entry("section `RCLMS`", layered_membrane)


def uniaxial_wrappers():
    def wrapper(kind, *words, where=None):
        def build(rig):
            rig.model(2, 2).ops.uniaxialMaterial(kind, WRAPPED, *words)
            rig.truss(WRAPPED)

        return Entry(f"uniaxialMaterial `{kind}`", build, ELEMENTS, where)

    def backbone(rig):
        rig.model(2, 2).ops.hystereticBackbone("Material", 1, OURS)
        rig.ops.uniaxialMaterial("Backbone", WRAPPED, 1)
        rig.truss(WRAPPED)

    creep = [7.0, 0.0, 35.0, 28.0, 0.0, 1.0, 10.0, -10.0]  # With no creep and no shrinkage.
    yield wrapper("Parallel", OURS, where=("material", "material", 1))
    yield wrapper("Series", OURS, where=("material", "material", 1))
    yield wrapper("InitStrainMaterial", OURS, 0.0, where=("material", "material"))
    yield wrapper("InitStressMaterial", OURS, 0.0)
    yield wrapper("MinMax", OURS, "-max", 1.0)
    yield wrapper("Fatigue", OURS)
    yield wrapper("Multiplier", OURS, 1.0)
    yield wrapper("Penalty", OURS, 0.0)
    yield wrapper("TensionOnly", OURS)
    yield wrapper("SimpleFracture", OURS, 1.0)
    yield wrapper("DuctileFracture", OURS, "-c_mono", 0.0, "-c_cycl", 0.0, "-c_symm", 1.0)
    yield wrapper("Creep", OURS, *creep)
    yield wrapper("CreepShrinkageACI209", OURS, *creep)
    yield wrapper("PathIndependent", OURS)
    yield Entry("hystereticBackbone `Material`", backbone, ELEMENTS)
    yield wrapper("Damper", OURS)
    yield wrapper("ASDSteel1D", 2e5, 500.0, 600.0, 0.1, "-slip", OURS, 8.0)
    yield wrapper("Continuum", OURS)


def nd_wrappers():
    def in_quad(kind, *words, where=None, state="PlaneStress", is_tie=True):
        def build(rig):
            rig.model(2, 2).ops.nDMaterial(kind, WRAPPED, *words)
            rig.quad(WRAPPED, state)

        name = f"nDMaterial `{kind}`" + (f" in `{state}`" if state != "PlaneStress" else "")
        return Entry(name, build, ELEMENTS, where, is_tie)

    def in_brick(kind, *words, where=None):
        def build(rig):
            rig.model(3, 3).ops.nDMaterial(kind, WRAPPED, *words)
            rig.solid("stdBrick", WRAPPED)

        return Entry(f"nDMaterial `{kind}` in a brick", build, ELEMENTS, where)

    def round_init_strain(kind, state):
        def build(rig):
            ops = rig.model(2, 2).ops
            ops.nDMaterial("InitStrain", WRAPPED, OURS, 0.0)
            ops.nDMaterial(kind, WRAPPED + 1, WRAPPED)
            rig.quad(WRAPPED + 1, state)

        return Entry(f"nDMaterial `{kind}` of `InitStrain`", build, ELEMENTS)

    def layers_of_init_strain(rig):
        rig.model(3, 6).ops.nDMaterial("InitStrain", WRAPPED, OURS, 0.0)
        rig.face("ShellMITC4", rig.layers(WRAPPED))

    def in_shell(kind, *words, element="ShellMITC4", section="LayeredShell", where=None):
        def build(rig):
            rig.model(3, 6).ops.nDMaterial(kind, WRAPPED, *words)
            rig.face(element, rig.layers(WRAPPED, section))

        return Entry(f"nDMaterial `{kind}`", build, ELEMENTS, where)

    def in_beam(rig):
        rig.model(2, 3).ops.nDMaterial("BeamFiber2dPS", WRAPPED, OURS)
        rig.beam(rig.fibers(1, WRAPPED, "NDFiber"))

    def wrapped_in_fsam(rig):
        rig.model(2, 2).ops.uniaxialMaterial("MinMax", WRAPPED, OURS, "-max", 1.0)
        rig.ops.nDMaterial("FSAM", WRAPPED, 0.0, OTHER, OTHER, WRAPPED, 0.01, 0.01, 0.3, 0.005)

    thermal = {"element": "ShellMITC4Thermal", "section": "LayeredShellThermal"}
    yield in_shell("PlateFromPlaneStress", OURS, 1e4, where=("material", 1, "fiber", 1))
    yield in_shell("PlateRebar", OURS, 0.0)
    yield in_shell("PlateFromPlaneStressThermal", OURS, 1e4, **thermal)._replace(lacking=("xara",))
    yield in_shell("PlateRebarThermal", OURS, 0.0, **thermal)
    yield in_quad("MinMax", OURS, "-max", 1.0, where=("material", 1))
    yield in_quad("MinMax", OURS, "-max", 1.0, state="PlaneStrain")
    yield Entry("nDMaterial `BeamFiber2dPS`", in_beam, ELEMENTS)
    yield in_quad("OrthotropicRAConcrete", OURS, 1e-4, -0.002, 0.0, is_tie=False)
    yield in_quad("SmearedSteelDoubleLayer", OURS, OURS, 1.0, 1.0, 0.0)
    yield in_quad("FSAM", 0.0, OTHER, OTHER, OURS, 0.01, 0.01, 0.3, 0.005)
    yield Entry("nDMaterial `FSAM` of a wrapper", wrapped_in_fsam)

    two, four = [0.0, OTHER, OTHER, OURS, OURS, 0.0, 1.57, 0.01, 0.01], [0.0, *[OTHER] * 4]
    four += [OURS, OURS, 0.0, 1.57, 0.7, 2.3, *[0.01] * 4]
    for prefix in ("", "FA"):
        yield in_quad(f"{prefix}ReinforcedConcretePlaneStress", *two, 50.0, 500.0, 2e5, 0.002)
        prestressed = [0.0, 50.0, 1800.0, 500.0, 2e5, 0.002]
        yield in_quad(f"{prefix}PrestressedConcretePlaneStress", *two, *prestressed)
    for prefix in ("RA", "FA"):
        yield in_quad(f"{prefix}FourSteelRCPlaneStress", *four, 50.0, 500.0, 2e5, 0.002)
        yield in_quad(f"{prefix}FourSteelPCPlaneStress", *four, 0.0, *prestressed)

    point = ("material", 1)
    for kind, words in {"InitStress": [0.0], "InitStrain": [0.0], "Parallel3D": []}.items():
        yield in_quad(kind, OURS, *words)
        yield in_quad(kind, OURS, *words, state="PlaneStrain")
    yield in_brick("InitStress", OURS, 0.0)
    yield in_brick("InitStrain", OURS, 0.0, where=point)
    yield in_brick("Parallel3D", OURS, where=(*point, "material", 1))
    yield in_brick("MinMax", OURS, "-max", 1.0, where=point)
    yield in_brick("InitialStateAnalysisWrapper", OURS, 3, where=point)
    yield in_quad("InitialStateAnalysisWrapper", OURS, 2, state="PlaneStrain", where=point)
    yield in_quad("PlaneStrain", OURS, state="PlaneStrain", where=point)
    yield round_init_strain("PlaneStrain", "PlaneStrain")
    yield round_init_strain("PlaneStress", "PlaneStress")
    yield Entry("section `LayeredShell` of `InitStrain`", layers_of_init_strain)
    yield in_quad("FluidSolidPorous", 2, OURS, 2.2e6, state="PlaneStrain")
    yield in_brick("Orthotropic", OURS, *[MODULUS] * 3, *[1e4] * 3, *[0.2] * 3, *[1.0] * 6)
    yield in_brick("Series3D", OURS)
    for kind in ("PlaneStress", "PlateFiber", "PlateFiberThermal", "BeamFiber", "BeamFiber2d"):
        yield in_quad(kind, OURS)


GROUPS = [sections, uniaxial_wrappers, nd_wrappers]
