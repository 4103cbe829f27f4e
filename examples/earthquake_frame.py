"""A portal frame shaken by a made-up ground motion. Units are kN, m, tonnes and seconds.

python examples/earthquake_frame.py [--plot FILE]
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

MIX = ["-units", "kN-m", "-fc", 40e3, "-dosage", 60, "-lf", 0.05, "-df", 0.00075]
HEIGHT, BAY, SIDE, COVER = 3.0, 5.0, 0.35, 0.045
BAR, BAR_AREA, FY = 0.02, 314e-6, 500e3  # Three in each face.
MASS, GRAVITY, DAMPING = 60.0, 9.81, 0.03
DURATION, STEP = 10.0, 0.01


def ground_motion(peak):
    """Returns accelerations: waves of 0.5 to 8 Hz that swell and die out within 8 seconds."""
    time = np.arange(0, 8, STEP)
    frequencies = np.geomspace(0.5, 8, 40)
    phases = 2 * np.pi * np.random.default_rng(1).random(frequencies.size)
    waves = np.sin(2 * np.pi * np.outer(time, frequencies) + phases).sum(axis=1)
    waves *= np.sin(np.pi * np.sqrt(time / 8)) ** 2
    return peak * waves / np.abs(waves).max()


def build(mix):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("SFRC", 1, *mix, "-nearBar", 6 * BAR_AREA / SIDE**2, BAR, FY)
    ops.uniaxialMaterial("Steel02", 2, FY, 200e6, 0.01, 18, 0.925, 0.15)
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 20, 1, -SIDE / 2, -SIDE / 2, SIDE / 2, SIDE / 2)
    ops.layer("straight", 2, 2, 3 * BAR_AREA, COVER - SIDE / 2, 0.0, SIDE / 2 - COVER, 0.0)

    for foot, head, x in [(1, 3, 0.0), (2, 4, BAY)]:
        ops.node(foot, x, 0.0)
        ops.node(head, x, HEIGHT, "-mass", MASS / 2, MASS / 2, 0.0)
        ops.fix(foot, 1, 1, 1)
    ops.geomTransf("PDelta", 1)
    ops.beamIntegration("Lobatto", 1, 1, 5)
    ops.element("forceBeamColumn", 1, 1, 3, 1, 1)
    ops.element("forceBeamColumn", 2, 2, 4, 1, 1)
    ops.element("elasticBeamColumn", 3, 3, 4, 0.2, 30e6, 0.003, 1)  # Stronger than the columns.


def solve_with(analysis, *integrator):
    ops.wipeAnalysis()
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("Newton")
    ops.integrator(*integrator)
    ops.analysis(analysis)


def analyse(mix, peak=0.6 * GRAVITY):
    """Returns rows of time, roof displacement and base shear, for a peak ground acceleration."""
    build(mix)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node in (3, 4):
        ops.load(node, 0.0, -GRAVITY * MASS / 2, 0.0)
    solve_with("Static", "LoadControl", 0.0)
    if ops.analyze(1) != 0:
        raise RuntimeError("no convergence under gravity")

    # Damping follows the mass alone: the material's tangent is made for Newton, not for damping.
    ops.rayleigh(2 * DAMPING * np.sqrt(ops.eigen(1)[0]), 0.0, 0.0, 0.0)
    ops.timeSeries("Path", 2, "-dt", STEP, "-values", *ground_motion(peak))
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    solve_with("Transient", "Newmark", 0.5, 0.25)
    rows = [(0.0, 0.0, 0.0)]
    for _ in range(round(DURATION / STEP)):
        if ops.analyze(1, STEP) != 0:
            raise RuntimeError(f"no convergence after {ops.getTime():.2f} s")
        shear = -ops.eleForce(1, 1) - ops.eleForce(2, 1)
        rows.append((ops.getTime(), ops.nodeDisp(3, 1), shear))
    return np.array(rows)


def draw(rows, file):
    import matplotlib.pyplot as plt

    time, roof, shear = rows.T
    figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
    left.plot(time, 100 * roof / HEIGHT)
    left.set(xlabel="time, s", ylabel="drift, %")
    right.plot(100 * roof / HEIGHT, shear)
    right.set(xlabel="drift, %", ylabel="base shear, kN")
    figure.savefig(file)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="earthquake_frame.png")
    file = parser.parse_args().plot
    rows = analyse(MIX)
    _, roof, shear = np.abs(rows).max(axis=0)
    print(f"largest drift: {100 * roof / HEIGHT:.2f} %, largest base shear: {shear:.0f} kN")
    draw(rows, file)


if __name__ == "__main__":
    main()
