"""A square slab with fibres and no bars, in layered shells. Units are N and mm.

    python examples/shell_slab.py [--plot FILE]

It rests on its four edges, under a uniform pressure. Symmetry leaves a quarter to model. Past the
peak a warning says that the load follows the mesh, since the yield line crosses it aslant.
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

SPAN, THICKNESS, LAYERS = 3000.0, 120.0, 10
MIX = ["-fc", 45, "-Vf", 0.01, "-lf", 60, "-df", 0.75, "-thickness", THICKNESS]
SHEAR_MODULUS = 10e3  # Through the thickness, where a shell stays elastic.


def build(mix, count):
    """Meshes the quarter with count by count shells. Returns the node at the slab's centre."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.nDMaterial("SFRC", 1, *mix)
    ops.nDMaterial("PlateFromPlaneStress", 2, 1, SHEAR_MODULUS)
    ops.section("LayeredShell", 1, LAYERS, *[2, THICKNESS / LAYERS] * LAYERS)

    size, row = SPAN / 2 / count, count + 1
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for i, j in np.ndindex(row, row):
        node = 1 + i + row * j
        ops.node(node, i * size, j * size, 0.0)
        on_x, on_y, on_edge = int(i == count), int(j == count), int(i == 0 or j == 0)
        ops.fix(node, on_x, on_y, on_edge, on_y, on_x, 1)
        ops.load(node, 0.0, 0.0, -(size**2) / (1 + on_x) / (1 + on_y), 0.0, 0.0, 0.0)
    for i, j in np.ndindex(count, count):
        node = 1 + i + row * j
        ops.element("ShellMITC4", node, node, node + 1, node + row + 1, node + row, 1)
    return row * row


def analyse(mix, count=6):
    """Returns rows of the centre's deflection and the pressure."""
    center = build(mix, count)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1000.0, 200)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", center, 3, -1.0)
    ops.analysis("Static")
    rows = [(0.0, 0.0)]
    for _ in range(70):
        if ops.analyze(1) != 0:
            raise RuntimeError(f"no convergence past a deflection of {rows[-1][0]:.1f} mm")
        rows.append((-ops.nodeDisp(center, 3), ops.getTime()))
    return np.array(rows)


def draw(rows, file):
    import matplotlib.pyplot as plt

    figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4.5), layout="constrained")
    left.plot(rows[:, 0], 1000 * rows[:, 1])
    left.set(xlabel="deflection, mm", ylabel="pressure, kPa")
    sfrc.plot_cracks(right, layer=1, label="crack width in the lowest layer, mm")
    figure.savefig(file)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="shell_slab.png")
    file = parser.parse_args().plot
    rows = analyse(MIX)
    print(f"strength: {1000 * rows[:, 1].max():.1f} kPa")
    draw(rows, file)


if __name__ == "__main__":
    main()
