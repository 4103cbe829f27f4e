"""A cantilever column under axial load, pushed to and fro to 3 % of drift. Units are N and mm.

python examples/cyclic_column.py [--plot FILE]
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

MIX = ["-fc", 40, "-Vf", 0.01, "-lf", 50, "-df", 0.75]
HEIGHT, SIDE, COVER = 1500.0, 300.0, 40.0
BAR, BAR_AREA, FY = 16.0, 201.0, 500.0  # Three in each face.
AXIAL_LOAD = 360e3
DRIFTS = [0.0025, 0.005, 0.01, 0.02, 0.03]
STEP = 0.5


def build(mix):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("SFRC", 1, *mix, "-nearBar", 6 * BAR_AREA / SIDE**2, BAR, FY)
    ops.uniaxialMaterial("Steel02", 2, FY, 200e3, 0.01, 18, 0.925, 0.15)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 30, 1, -SIDE / 2, -SIDE / 2, SIDE / 2, SIDE / 2)
    for face in (-1, 1):
        ops.fiber(face * (SIDE / 2 - COVER), 0.0, 3 * BAR_AREA, 2)

    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, HEIGHT)
    ops.fix(1, 1, 1, 1)
    ops.geomTransf("PDelta", 1)
    ops.beamIntegration("Lobatto", 1, 1, 4)
    ops.element("forceBeamColumn", 1, 1, 2, 1, 1)


def analyse(mix):
    """Returns rows of the top's displacement and the force on it."""
    build(mix)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-6, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")

    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 0.0, -AXIAL_LOAD, 0.0)
    if ops.analyze(1) != 0:
        raise RuntimeError("no convergence under the axial load")
    ops.loadConst("-time", 0.0)

    ops.pattern("Plain", 2, 1)
    ops.load(2, 1000.0, 0.0, 0.0)
    rows = [(0.0, 0.0)]
    for target in [side * drift * HEIGHT for drift in DRIFTS for side in (1, -1)] + [0.0]:
        distance = target - rows[-1][0]
        count = round(abs(distance) / STEP)
        ops.integrator("DisplacementControl", 2, 1, distance / count)
        for _ in range(count):
            if ops.analyze(1) != 0:
                raise RuntimeError(f"no convergence at {rows[-1][0]:.1f} mm, bound for {target}")
            rows.append((ops.nodeDisp(2, 1), 1000 * ops.getTime()))
    return np.array(rows)


def draw(rows, file):
    import matplotlib.pyplot as plt

    figure, axes = plt.subplots(layout="constrained")
    axes.plot(100 * rows[:, 0] / HEIGHT, rows[:, 1] / 1000)
    axes.set(xlabel="drift, %", ylabel="force, kN")
    axes.grid()
    figure.savefig(file)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="cyclic_column.png")
    file = parser.parse_args().plot
    rows = analyse(MIX)
    print(f"strength: {rows[:, 1].max() / 1000:.1f} and {rows[:, 1].min() / 1000:.1f} kN")
    draw(rows, file)


if __name__ == "__main__":
    main()
