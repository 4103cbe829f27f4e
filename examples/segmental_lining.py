"""A segmental lining with fibres alone, in beam elements on springs. Units are N and mm.

    python examples/segmental_lining.py [--plot FILE]

It checks the ring's strength under factored loads, and its crack in service, each also by hand.
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

FCK, FR1, FR3, MODULUS = 45.0, 4.0, 3.6, 36e3  # The strengths are characteristic.
MIX = ["-fc", FCK, "-fR", FR1, FR3]
RADIUS, DEPTH, WIDTH = 3000.0, 300.0, 1000.0  # The radius is that of the middle.
SEGMENTS, CONTACT = 6, 200.0  # The depth over which two segments bear.
GROUND_MODULUS, VERTICAL, HORIZONTAL = 60.0, 0.30, 0.15
LOAD_FACTOR, WIDTH_LIMIT = 1.35, 0.2
STEPS = 40


def build(options, each):
    """Meshes each segment with so many elements. The crown is in the middle of the first."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("SFRC", 1, *options)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 40, 1, -DEPTH / 2, -WIDTH / 2, DEPTH / 2, WIDTH / 2)
    ops.geomTransf("PDelta", 1)
    ops.beamIntegration("Lobatto", 1, 1, 3)

    count = SEGMENTS * each
    arc = 2 * np.pi * RADIUS / count
    bedding = GROUND_MODULUS / RADIUS * WIDTH * arc
    ops.uniaxialMaterial("ENT", 2, bedding)  # The ground takes no tension.
    ops.uniaxialMaterial("Elastic", 3, bedding / 20)  # Its shear.
    ops.uniaxialMaterial("Elastic", 4, MODULUS * WIDTH * CONTACT**2 / 12)  # A closed joint.
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for i in range(count):
        angle = 2 * np.pi * (i - each // 2) / count
        x, y = np.sin(angle), np.cos(angle)
        node, ground, joint = 1 + i, 1001 + i, 2001 + i
        for tag in node, ground:
            ops.node(tag, RADIUS * x, RADIUS * y)
        ops.fix(ground, 1, 1, 1)
        springs = ["-mat", 2, 3, "-dir", 1, 2, "-orient", x, y, 0.0, -y, x, 0.0]
        ops.element("zeroLength", ground, node, ground, *springs)
        ops.load(node, -HORIZONTAL * x * WIDTH * arc, -VERTICAL * y * WIDTH * arc, 0.0)
        if i % each == 0:
            ops.node(joint, RADIUS * x, RADIUS * y)
            ops.equalDOF(node, joint, 1, 2)
            ops.element("zeroLength", joint, node, joint, "-mat", 4, "-dir", 3)
    for i in range(count):
        start = 2001 + i if i % each == 0 else 1 + i
        ops.element("forceBeamColumn", 1 + i, start, 1 + (i + 1) % count, 1, 1)
    return count


def analyse(options, factor, each=12):
    """Returns the thrust, the moment and the crack's width at the start of each element."""
    count = build(options, each)
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-6, 25)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", factor / STEPS)
    ops.analysis("Static")
    if ops.analyze(STEPS) != 0:
        raise RuntimeError(f"the ring does not carry more than {ops.getTime():.2f} of its load")
    widths = {row["element"]: row["crackWidth"] for row in sfrc.cracks() if row["point"] == 1}
    forces = [ops.eleResponse(tag, "section", 1, "force") for tag in range(1, count + 1)]
    return np.array([(-n, m, widths[tag]) for tag, (n, m) in enumerate(forces, 1)])


def strength_by_hand(thrust):
    """A block of fcd over 0.8 x, and fFtud below the neutral axis."""
    fcd, fibers = FCK / 1.5, (0.5 * FR3 - 0.2 * FR1) / 1.5
    x = (thrust / WIDTH + fibers * DEPTH) / (0.8 * fcd + fibers)
    return WIDTH * x * (0.8 * fcd * (DEPTH / 2 - 0.4 * x) + fibers * (DEPTH - x) / 2)


def width_by_hand(thrust, moment):
    """Elastic compression over x, fFts below it, and the strain of a length of half the depth."""
    fibers = 0.45 * FR1
    x = np.linspace(0.05, 0.95, 1000) * DEPTH
    compression = thrust / WIDTH + fibers * (DEPTH - x)
    moments = WIDTH * (compression * (DEPTH / 2 - x / 3) + fibers * (DEPTH - x) * x / 2)
    strains = 2 * compression / x / MODULUS * (DEPTH - x) / x
    return DEPTH / 2 * (np.interp(-abs(moment), -moments, strains) - fibers / MODULUS)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="segmental_lining.png")
    file = parser.parse_args().plot
    import matplotlib.pyplot as plt

    figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4.8), layout="constrained")
    thrust, moment, _ = analyse([*MIX, "-design"], LOAD_FACTOR).T
    worst = np.argmax(abs(moment) / strength_by_hand(thrust))
    acting, strength = abs(moment[worst]), strength_by_hand(thrust[worst])
    print(f"ultimate: the ring carries {LOAD_FACTOR} times its load, with design strengths")
    print(f"  worst section: thrust {thrust[worst] / 1e3:.0f} kN, moment {acting / 1e6:.0f} kN m")
    print(f"  its strength by hand: {strength / 1e6:.0f} kN m, utilisation {acting / strength:.2f}")
    thrusts = np.linspace(0, 1.5 * thrust.max())
    left.plot(strength_by_hand(thrusts) / 1e6, thrusts / 1e3, label="design strength, by hand")
    left.plot(abs(moment) / 1e6, thrust / 1e3, ".", label="sections under factored loads")
    left.set(xlabel="moment, kN m", ylabel="thrust, kN", xlim=0, ylim=0)
    left.legend(loc="lower right")

    rows = analyse([*MIX, "-Ec", MODULUS], 1.0)
    thrust, moment, width = rows[rows[:, 2].argmax()]
    verdict = "within" if width <= WIDTH_LIMIT else "OVER"
    print(f"service: the widest crack is {width:.3f} mm, {verdict} the limit of {WIDTH_LIMIT} mm")
    print(f"  its section: thrust {thrust / 1e3:.0f} kN, moment {abs(moment) / 1e6:.0f} kN m")
    print(f"  its width by hand: {width_by_hand(thrust, moment):.3f} mm")
    sfrc.plot_cracks(right, elements=range(1, len(rows) + 1), label="crack width in service, mm")
    figure.savefig(file)


if __name__ == "__main__":
    main()
