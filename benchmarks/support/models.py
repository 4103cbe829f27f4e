"""The materials and models that speed.py times, in N and mm. Each material is given tag 1."""

import itertools
import math
from collections.abc import Callable
from typing import Any

import sfrc

sfrc.install()
import openseespy.opensees as ops

MIX: list[Any] = ["-fc", 50, "-Vf", 0.01, "-lf", 50, "-df", 0.62]
BARS: list[Any] = ["-bar", 0.033, 8, 552, 0, "-bar", 0.004, 6, 442, 90]
STIRRUPS: list[Any] = ["-barAlong", 0.002, 6, 442, 0, 0, 1]
MODULUS, STRENGTH, CRACKING = 32000.0, 50.0, 2.3

# The same concrete, as curves for the ASDConcrete materials.
CURVES: list[Any] = [
    *("-Te", 0.0, CRACKING / MODULUS, 1e-3, 1e-2, "-Ts", 0.0, CRACKING, 1.6, 1.2),
    *("-Td", 0.0, 0.0, 0.9, 0.99),
    *("-Ce", 0.0, 20 / MODULUS, 2.4e-3, 1e-2, "-Cs", 0.0, 20.0, STRENGTH, 20.0),
    *("-Cd", 0.0, 0.0, 0.2, 0.8, "-autoRegularization", 100.0),
]


def _fsam() -> None:
    ops.uniaxialMaterial("Steel02", 11, 552.0, 2e5, 0.01, 20.0, 0.925, 0.15)
    tension = [CRACKING, 8e-5, 1.2, 1e4]
    ops.uniaxialMaterial("ConcreteCM", 12, -STRENGTH, -2.4e-3, MODULUS, 7.0, 1.03, *tension)
    ops.nDMaterial("FSAM", 1, 0.0, 11, 11, 12, 0.033, 0.004, 0.35, 0.005)


MATERIALS: dict[str, Callable[[], None]] = {
    "SFRC uniaxial": lambda: ops.uniaxialMaterial("SFRC", 1, *MIX),
    "Concrete02": lambda: ops.uniaxialMaterial(
        "Concrete02", 1, -STRENGTH, -2 * STRENGTH / MODULUS, -20.0, -0.01, 0.1, CRACKING, 200.0
    ),
    "ASDConcrete1D": lambda: ops.uniaxialMaterial("ASDConcrete1D", 1, MODULUS, *CURVES),
    "SFRC plane": lambda: ops.nDMaterial("SFRC", 1, *MIX),
    "SFRC with bars": lambda: ops.nDMaterial("SFRC", 1, *MIX, *BARS),
    "SFRC solid": lambda: ops.nDMaterial("SFRC", 1, *MIX, *BARS, *STIRRUPS),
    "ElasticIsotropic": lambda: ops.nDMaterial("ElasticIsotropic", 1, MODULUS, 0.2),
    "ASDConcrete3D": lambda: ops.nDMaterial("ASDConcrete3D", 1, MODULUS, 0.2, *CURVES),
    "FSAM": _fsam,
    "PlasticDamageConcretePlaneStress": lambda: ops.nDMaterial(
        "PlasticDamageConcretePlaneStress", 1, MODULUS, 0.2, CRACKING, STRENGTH
    ),
}


def cantilever(material: str, columns: int = 1, steps: int = 400) -> None:
    """Columns of 10 elements, 5 sections and 100 concrete fibres, cycled up to 2 % drift."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    MATERIALS[material]()
    ops.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.05)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 100, 1, -200.0, -150.0, 200.0, 150.0)
    for y in (-160.0, 160.0):
        ops.fiber(y, 0.0, 1500.0, 2)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Legendre", 1, 1, 5)
    drifts = [0.02 * i / steps * math.sin(6 * math.pi * i / steps) for i in range(steps + 2)]
    ops.timeSeries("Path", 1, "-dt", 1.0, "-values", *drifts)
    ops.pattern("Plain", 1, 1)
    for base in range(0, 11 * columns, 11):
        for level in range(11):
            ops.node(base + level, float(base), 200.0 * level)
        for level in range(10):
            ops.element("dispBeamColumn", base + level, base + level, base + level + 1, 1, 1)
        ops.fix(base, 1, 1, 1)
        ops.sp(base + 10, 1, 2000.0)
    _analyse(steps)


def wall(material: str, steps: int = 25) -> None:
    """20 by 30 quads between elastic edge bars, pushed to 0.4 % drift."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    MATERIALS[material]()
    ops.uniaxialMaterial("Elastic", 2, 2e5)
    ops.timeSeries("Linear", 1, "-factor", 0.004 * 3000 / steps)
    ops.pattern("Plain", 1, 1)
    for node in range(21 * 31):
        ops.node(node, 100.0 * (node % 21), 100.0 * (node // 21))
    for node in range(21):
        ops.fix(node, 1, 1)
        ops.sp(21 * 30 + node, 1, 1.0)
    for node in range(21 * 30):
        if node % 21 < 20:
            corners = [node, node + 1, node + 22, node + 21]
            ops.element("quad", node, *corners, 150.0, "PlaneStress", 1)
        if node % 21 in (0, 20):
            ops.element("truss", 1000 + node, node, node + 21, 6000.0, 2)
    _analyse(steps)


def block(material: str, steps: int = 5) -> int:
    """A cube of 1 000 bricks, sheared to 0.2 % between rigid faces. Returns its iterations."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    MATERIALS[material]()
    ops.timeSeries("Linear", 1, "-factor", 0.002 * 1000 / steps)
    ops.pattern("Plain", 1, 1)
    places = list(itertools.product(range(11), repeat=3))
    for node, (z, y, x) in enumerate(places):
        ops.node(node, 100.0 * x, 100.0 * y, 100.0 * z)
        if z in (0, 10):
            ops.fix(node, int(z == 0), 1, 1)
        if z == 10:
            ops.sp(node, 1, 1.0)
    for node, place in enumerate(places):
        if max(place) < 10:
            corners = [node + up + around for up in (0, 121) for around in (0, 1, 12, 11)]
            ops.element("stdBrick", node, *corners, 1)
    return _analyse(steps, ("NormDispIncr", 1e-4, 200))


def _analyse(steps: int, test: tuple[Any, ...] = ("FixedNumIter", 4)) -> int:
    """Returns the iterations. By default each material does equal work, converged or not."""
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Penalty", 1e13, 1e13)
    ops.test(*test)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    iterations = 0
    for _ in range(steps):
        if ops.analyze(1) != 0:
            raise RuntimeError("the analysis failed")
        iterations += ops.testIter()
    return iterations


def uniaxial_path(trials: int) -> list[float]:
    """Ten growing cycles, between crushing and a wide crack."""
    return [4e-3 * i / trials * math.sin(20 * math.pi * i / trials) for i in range(trials)]


def shear_path(trials: int) -> list[float]:
    """Rising shear on a cracked panel, whose principal directions turn as it swells."""
    path: list[float] = []
    for i in range(trials):
        load = 0.1 + 0.9 * i / trials
        path += [8e-4 * load, 3e-3 * load**1.5, 5e-3 * load]
    return path


def solid_path(trials: int) -> list[float]:
    """The same in space, with a little strain out of the plane."""
    plane = shear_path(trials)
    strains = zip(plane[::3], plane[1::3], plane[2::3], strict=True)
    return [each for x, y, xy in strains for each in (x, y, x / 8, xy, xy / 16, -xy / 25)]
