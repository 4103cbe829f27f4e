"""A floor with fibres alone on piles, in layered shells with design strengths. Units are N and mm.

    python examples/slab_on_piles.py [--plot FILE]

It pushes one inner panel to its strength, and checks that against its load and its yield lines.
The panel's edges are free to slide, so no arch between the piles is counted on. A shell has no
punching: check that apart.
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

FCK, FR1, FR3 = 35.0, 4.5, 4.5  # Characteristic.
SPAN, PILE, THICKNESS, LAYERS = 3000.0, 300.0, 250.0, 10  # The pile's head is square.
DESIGN_LOAD = 1.35 * 25e-6 * THICKNESS + 1.5 * 0.025  # Its own weight, and 25 kPa.
SHEAR_MODULUS = 10e3  # Through the thickness, where a shell stays elastic.
ULTIMATE_WIDTH = 2.5


def build(count):
    """Meshes a panel from pile to pile, with count shells between them. Returns its middle node."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.nDMaterial("SFRC", 1, "-fc", FCK, "-fR", FR1, FR3, "-design")
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, SHEAR_MODULUS)
    ops.section("LayeredShell", 1, LAYERS, *[2, THICKNESS / LAYERS] * LAYERS)

    # A yield line acts at the middle of its shell, so those at the piles must be short.
    even = np.linspace(-1, 1, count + 1)
    graded = 0.1 * even + 0.9 * np.sin(np.pi / 2 * even)
    line = np.array([0, *(SPAN + (SPAN - PILE) * graded) / 2, SPAN])
    shares = np.convolve(np.diff(line), [0.5, 0.5])
    row = len(line)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for i, j in np.ndindex(row, row):
        node = 1 + i + row * j
        ops.node(node, line[i], line[j], 0.0)
        on_pile = int(min(i, row - 1 - i) <= 1 and min(j, row - 1 - j) <= 1)
        on_x, on_y = int(i in (0, row - 1)), int(j in (0, row - 1))  # Lines of symmetry.
        holds_x, holds_y = int(i == 0 and j in (0, row - 1)), int(i == j == 0)
        ops.fix(node, holds_x, holds_y, on_pile, on_y | on_pile, on_x | on_pile, 0)
        ops.load(node, 0.0, 0.0, -shares[i] * shares[j], 0.0, 0.0, 0.0)
    for i, j in np.ndindex(row - 1, row - 1):
        node = 1 + i + row * j
        ops.element("ShellMITC4", node, node, node + 1, node + row + 1, node + row, 1)
    return 1 + (row // 2) * (1 + row)


def analyse(count=9):
    """Returns rows of the deflection and the pressure, until a crack has the ultimate width."""
    middle = build(count)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1000.0, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    rows = [(0.0, 0.0)]
    while max(row["crackWidth"] for row in sfrc.cracks()) < ULTIMATE_WIDTH:
        ops.integrator("DisplacementControl", middle, 3, -np.clip(0.2 * rows[-1][0], 0.1, 1.0))
        if ops.analyze(1) != 0:
            raise RuntimeError(f"no convergence past a deflection of {rows[-1][0]:.1f} mm")
        rows.append((-ops.nodeDisp(middle, 3), ops.getTime()))
    return np.array(rows)


def yield_lines():
    """Returns the pressure of each mechanism, with the same moment at the top and the bottom."""
    moment = (0.5 * FR3 - 0.2 * FR1) / 1.5 * THICKNESS**2 / 2
    return {
        "folded plate": 16 * moment / (SPAN - PILE) ** 2,
        "fan round a pile": 4 * np.pi * moment / SPAN**2 / (1 - (PILE / SPAN) ** (2 / 3)),
    }


def draw(rows, file):
    import matplotlib.pyplot as plt

    figure, (left, top, bottom) = plt.subplots(1, 3, figsize=(15, 4.5), layout="constrained")
    left.plot(rows[:, 0], 1000 * rows[:, 1], label="shells")
    levels = {**yield_lines(), "design load": DESIGN_LOAD}
    for color, (name, pressure) in enumerate(levels.items(), 1):
        left.axhline(1000 * pressure, color=f"C{color}", linestyle="--", label=name)
    left.set(xlabel="deflection, mm", ylabel="pressure, kPa")
    left.legend(loc="lower right")
    sfrc.plot_cracks(top, layer=LAYERS, label="crack width at the top, mm")
    sfrc.plot_cracks(bottom, layer=1, label="crack width at the bottom, mm")
    figure.savefig(file)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="slab_on_piles.png")
    file = parser.parse_args().plot
    rows = analyse()
    strength = rows[:, 1].max()
    print(f"design strength in shells: {1000 * strength:.1f} kPa")
    for name, pressure in yield_lines().items():
        print(f"  by hand, {name}: {1000 * pressure:.1f} kPa")
    least = min(strength, *yield_lines().values())
    print(
        f"design load: {1000 * DESIGN_LOAD:.1f} kPa, which is {DESIGN_LOAD / least:.2f} of the least"
    )
    draw(rows, file)


if __name__ == "__main__":
    main()
