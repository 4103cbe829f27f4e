"""Five beams with 0 to 2 % of fibres, as fibre sections. Units are N and mm.

    python examples/tan_beams.py [--plot FILE]

The beams of Tan, Paramasivam and Tan (1995), loaded at the third points. The paper gives no
yield stress and no cylinder strength: 500 MPa and 0.8 of the cube strength are assumed.
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

# Name: fibre volume fraction, cube strength, modulus.
BEAMS = {
    "AF": (0.000, 40.8, 29200),
    "BF": (0.005, 41.2, 29200),
    "CF": (0.010, 42.3, 30200),
    "DF": (0.015, 42.0, 30300),
    "EF": (0.020, 40.8, 29800),
}
SPAN, WIDTH, HEIGHT, COVER, FY = 1800.0, 100.0, 125.0, 26.0, 500.0
BAR_AREA, TOP_BAR_AREA = 78.5, 28.3
WIDTHS = "crackWidth", "maxCrackWidth", "modelCodeWidth"
SERVICE_LOAD = 11650.0  # Half of the design strength, as in the paper's sustained tests.


def build(vf, cube, modulus):
    """Makes half a beam, from the support at node 1 to the middle at node 3."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    mix = ["-fc", 0.8 * cube, "-Ec", modulus, "-Vf", vf, "-lf", 30, "-df", 0.5]
    ops.uniaxialMaterial("SFRC", 1, *mix)
    ops.uniaxialMaterial("Steel02", 3, FY, 200e3, 0.005, 18, 0.925, 0.15)

    top, side = HEIGHT / 2, WIDTH / 2
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 37, 1, -top, -side, top, side)
    ops.layer("straight", 3, 2, BAR_AREA, COVER - top, -25.0, COVER - top, 25.0)
    ops.layer("straight", 3, 2, TOP_BAR_AREA, top - 24, -25.0, top - 24, 25.0)

    for node, x in enumerate([0.0, SPAN / 3, SPAN / 2], 1):
        ops.node(node, x, 0.0)
    ops.fix(1, 0, 1, 0)
    ops.fix(3, 1, 0, 1)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Legendre", 1, 1, 4)
    ops.beamIntegration("Legendre", 2, 1, 2)
    ops.element("forceBeamColumn", 1, 1, 2, 1, 1)
    ops.element("forceBeamColumn", 2, 2, 3, 1, 2)


def analyse(vf, cube, modulus):
    """Returns rows of deflection, load, and the three crack widths between the loads."""
    build(vf, cube, modulus)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 0.0, -0.5, 0.0)

    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-6, 100)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", 3, 2, -0.25)
    ops.analysis("Static")

    rows = [(0.0,) * 5]
    for _ in range(160):
        if ops.analyze(1) != 0:
            raise RuntimeError(f"no convergence past a deflection of {rows[-1][0]:.1f} mm")
        crack = sfrc.cracks(elements=[2])[-1]
        rows.append((-ops.nodeDisp(3, 2), ops.getTime(), *(crack[name] for name in WIDTHS)))
    return np.array(rows)


def in_service(rows):
    """Returns the row at which the service load is first reached."""
    around = rows[: np.argmax(rows[:, 1] > SERVICE_LOAD) + 1][-2:]
    return [np.interp(SERVICE_LOAD, around[:, 1], column) for column in around.T]


def draw(results, file):
    import matplotlib.pyplot as plt

    figure, (left, right) = plt.subplots(1, 2, sharey=True, figsize=(9, 4), layout="constrained")
    for name, rows in results.items():
        deflection, load, width, *_ = rows.T
        left.plot(deflection, load / 1000, label=f"{name}: {100 * BEAMS[name][0]:g} % of fibres")
        right.plot(width, load / 1000)
    left.set(xlabel="deflection, mm", ylabel="load, kN")
    left.legend()
    right.set(xlabel="mean crack width, mm", xlim=(0, 0.3))
    figure.savefig(file)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="tan_beams.png")
    file = parser.parse_args().plot
    results = {name: analyse(*beam) for name, beam in BEAMS.items()}
    print(f"{'':32}under {SERVICE_LOAD / 1000:g} kN, in mm")
    print("beam   fibres, %  strength, kN  deflection  mean crack  widest  Model Code")
    for name, rows in results.items():
        deflection, _, mean, widest, code = in_service(rows)
        percent, strength = 100 * BEAMS[name][0], rows[:, 1].max() / 1000
        widths = f"{mean:12.3f}{widest:8.3f}{code:12.3f}"
        print(f"{name:4}{percent:12.1f}{strength:14.1f}{deflection:12.2f}{widths}")
    draw(results, file)
    print(f"The curves are in {file}")


if __name__ == "__main__":
    main()
