"""A tunnel lining with no bars, in elastic ground and plane strain. Units are N and mm.

python examples/tunnel_lining.py [--plot FILE]
"""

import argparse

import numpy as np
import sfrc

sfrc.install()
import openseespy.opensees as ops

PLAIN = ["-fc", 45]
FIBERS = [*PLAIN, "-fR", 4.0, 4.2]
RADIUS, THICKNESS = 3300.0, 300.0  # To the lining's outer face.
GROUND_MODULUS, GROUND_POISSON = 30.0, 0.3
VERTICAL, HORIZONTAL = 0.25, 0.11  # The ground's stresses before the tunnel was dug.
AROUND, THROUGH, BEYOND = 48, 6, 12  # Elements of a quarter.
LINING, GROUND = 1, 2
STEPS = 25


def build(options):
    """Meshes a quarter. Returns its nodes, from the inside out and from the side to the crown."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("SFRC", LINING, *options)
    ops.nDMaterial("ElasticIsotropic", GROUND, GROUND_MODULUS, GROUND_POISSON)

    radii = [*np.linspace(RADIUS - THICKNESS, RADIUS, THROUGH + 1)[:-1]]
    radii += [*np.geomspace(RADIUS, 20 * RADIUS, BEYOND + 1)]
    angles = np.linspace(0, np.pi / 2, AROUND + 1)
    nodes = 1 + np.arange(len(angles) * len(radii)).reshape(len(angles), len(radii)).T
    for (i, j), node in np.ndenumerate(nodes):
        ops.node(int(node), radii[i] * np.cos(angles[j]), radii[i] * np.sin(angles[j]))
        is_far = i == len(radii) - 1
        ops.fix(int(node), int(j == AROUND or is_far), int(j == 0 or is_far))
    nodes = nodes.tolist()
    for i, j in np.ndindex(len(radii) - 1, AROUND):
        corners = nodes[i][j], nodes[i + 1][j], nodes[i + 1][j + 1], nodes[i][j + 1]
        material = LINING if i < THROUGH else GROUND
        ops.element("quad", nodes[i][j], *corners, 1.0, "PlaneStrain", material)

    # Digging frees the forces with which the core held the ground.
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for j in range(AROUND):
        ends = nodes[THROUGH][j : j + 2]
        dx, dy = np.subtract(ops.nodeCoord(ends[1]), ops.nodeCoord(ends[0]))
        for node in ends:
            ops.load(node, -HORIZONTAL * dy / 2, VERTICAL * dx / 2)
    return nodes


def section(nodes, column, dof):
    """Returns the thrust, and the moment that stretches the inside, from the lining's supports."""
    elements = [nodes[i][min(column, AROUND - 1)] for i in range(THROUGH)]
    thrust = moment = 0.0
    for element in elements:
        forces = np.reshape(ops.eleForce(element), (4, 2))[:, dof]
        for node, force in zip(ops.eleNodes(element), forces, strict=True):
            if any(node == ring[column] for ring in nodes):
                thrust += force
                moment += force * (np.hypot(*ops.nodeCoord(node)) - RADIUS + THICKNESS / 2)
    return thrust, moment


def analyse(options):
    """Returns rows of the crown's sag, its thrust and moment, the side's, and the widest crack."""
    nodes = build(options)
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 0.05, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / STEPS)
    ops.analysis("Static")
    faces = nodes[0][:-1] + nodes[THROUGH - 1][:-1]
    rows = [(0.0,) * 6]
    for step in range(STEPS):
        if ops.analyze(1) != 0:
            raise RuntimeError(f"no convergence past {step / STEPS:.0%} of the ground's load")
        widest = max(
            ops.eleResponse(element, "material", point, "crackWidth")[0]
            for element in faces
            for point in range(1, 5)
        )
        sag = -ops.nodeDisp(nodes[0][-1], 2)
        rows.append((sag, *section(nodes, AROUND, 0), *section(nodes, 0, 1), widest))
    return rows


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE", default="tunnel_lining.png")
    file = parser.parse_args().plot
    import matplotlib.pyplot as plt

    figure, axes = plt.subplot_mosaic("mc;wc", figsize=(11, 6), layout="constrained")
    print("lining   sag, mm   thrust, kN/m   moment, kN m/m   widest crack, mm   (at the crown)")
    for name, options in ("plain", PLAIN), ("fibres", FIBERS):
        sag, thrust, moment, _, _, widest = np.transpose(analyse(options))
        print(
            f"{name:6} {sag[-1]:9.1f} {thrust[-1]:14.0f} {moment[-1] / 1e3:16.1f} {widest[-1]:18.2f}"
        )
        share = np.linspace(0, 100, STEPS + 1)
        axes["m"].plot(share, moment / 1e3, label=name)
        axes["w"].plot(share, widest)
    axes["m"].set(ylabel="moment at the crown, kN m/m")
    axes["m"].legend()
    axes["w"].set(xlabel="share of the ground's load, %", ylabel="widest crack, mm")
    lining = [tag for tag in ops.getEleTags() if ops.eleResponse(tag, "material", 1, "length")]
    sfrc.plot_cracks(axes["c"], elements=lining, label="crack width, mm")
    axes["c"].set_title("with fibres")
    figure.savefig(file)


if __name__ == "__main__":
    main()
