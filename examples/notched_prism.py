"""The EN 14651 bending test on a notched prism, in quads. Units are N and mm.

python examples/notched_prism.py [--plot FILE]
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

MIX = ["-fc", 45, "-dosage", 60, "-lf", 60, "-df", 0.75]
SPAN, DEPTH, WIDTH, NOTCH = 500.0, 150.0, 150.0, 25.0
OPENINGS = (0.5, 1.5, 2.5, 3.5)  # Of the crack's mouth, at which fR1 to fR4 are read.
# A new integrator takes the last residual for part of the reference load, so this must dwarf it.
LOAD = 1e5


def build(options, size):
    """Meshes the prism. Returns the nodes at the notch's mouth, and those under the load."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("SFRC", 1, *options)

    # The notch is one element wide. Away from it the elements grow, to save time.
    right = np.geomspace(2 * size, SPAN / 2 + 1.5 * size, 9) - 1.5 * size
    xs = [*-right[::-1], *right]
    below = max(1, round(NOTCH / size))
    above = round((DEPTH - NOTCH) / size)
    ys = [*np.linspace(0, NOTCH, below + 1)[:-1], *np.linspace(NOTCH, DEPTH, above + 1)]
    nodes = 1 + np.arange(len(xs) * len(ys)).reshape(len(xs), len(ys))
    notch = len(right) - 1
    for (i, j), node in np.ndenumerate(nodes):
        ops.node(int(node), xs[i], ys[j])
    nodes = nodes.tolist()
    for i, j in np.ndindex(len(xs) - 1, len(ys) - 1):
        if i != notch or j >= below:
            corners = nodes[i][j], nodes[i + 1][j], nodes[i + 1][j + 1], nodes[i][j + 1]
            ops.element("quad", nodes[i][j], *corners, WIDTH, "PlaneStress", 1)
    ops.fix(nodes[0][0], 0, 1)
    ops.fix(nodes[-1][0], 0, 1)
    return (nodes[notch][0], nodes[notch + 1][0]), (nodes[notch][-1], nodes[notch + 1][-1])


def analyse(options, size=12.5):
    """Returns pairs of crack mouth opening and load, for a material and an element size."""
    (left, right), loaded = build(options, size)
    ops.fix(left, 1, 0)  # So the other lip's displacement is the opening, which steers the test.
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node in loaded:
        ops.load(node, 0.0, -LOAD / 2)

    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 10.0, 200)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", right, 1, 0.005)
    ops.analysis("Static")

    curve = [(0.0, 0.0)]
    for step, count in [(0.01, 10), (0.025, 16), (0.05, 60)]:
        ops.integrator("DisplacementControl", right, 1, step)
        for _ in range(count):
            if ops.analyze(1) != 0:
                raise RuntimeError(f"no convergence past an opening of {curve[-1][0]:.3f} mm")
            curve.append((ops.nodeDisp(right, 1), LOAD * ops.getTime()))
    return curve


def residual_strengths(curve):
    """Returns fR1 to fR4."""
    loads = np.interp(OPENINGS, *np.transpose(curve))
    return list(1.5 * loads * SPAN / (WIDTH * (DEPTH - NOTCH) ** 2))


def draw(curve, file):
    import matplotlib.pyplot as plt

    figure, (top, bottom) = plt.subplots(2, figsize=(7, 7), layout="constrained")
    top.plot(*(np.array(curve) / (1, 1000)).T)
    top.set(xlabel="crack mouth opening, mm", ylabel="load, kN")
    sfrc.plot_cracks(bottom, label="crack width, mm")
    figure.savefig(file)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="notched_prism.png")
    file = parser.parse_args().plot
    curve = analyse(MIX)
    for number, strength in enumerate(residual_strengths(curve), 1):
        print(f"fR{number} = {strength:.2f} MPa")
    draw(curve, file)


if __name__ == "__main__":
    main()
