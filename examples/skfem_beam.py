"""A notched beam cracks in three-point bending, solved in scikit-fem through sfrc.arrays.

    python examples/skfem_beam.py [--plot FILE]

Prints load against deflection as CSV, in N and mm. Needs scikit-fem, and matplotlib to plot.
"""

import argparse
from collections.abc import Iterator
from typing import Any

import numpy as np
import skfem
from numpy.typing import NDArray
from sfrc.arrays import CutStep, PlaneStressPoints

MIX = ("-fc", 50, "-Vf", 0.01, "-lf", 50, "-df", 0.62)
SPAN, DEPTH, WIDTH, NOTCH = 500.0, 150.0, 150.0, 25.0
DEFLECTIONS = np.geomspace(0.005, 2, 60)
TOLERANCE = 1.0  # N, on the forces that are out of balance
MAX_ITERATIONS = 200
MAX_HALVINGS = 8

Doubles = NDArray[np.float64]


def notched_mesh(rows: int) -> Any:
    """Returns near-square elements, with one column at midspan that starts above the notch."""
    columns = 2 * round(rows * SPAN / DEPTH / 2) + 1
    x = np.linspace(-SPAN / 2, SPAN / 2, columns + 1)
    mesh = skfem.MeshQuad.init_tensor(x, np.linspace(0, DEPTH, rows + 1))
    return mesh.remove_elements(lambda centre: (abs(centre[0]) < 1) & (centre[1] < NOTCH))


def strain_of(field: Any) -> Doubles:
    """Returns (xx, yy, engineering shear) as [element, point, 3]."""
    gradient = field.grad
    return np.stack([gradient[0, 0], gradient[1, 1], gradient[0, 1] + gradient[1, 0]], axis=-1)


def internal_work(v: Any, w: Any) -> Any:
    return WIDTH * np.einsum("epi,iep->ep", strain_of(v), w.stress)


def stiffness(u: Any, v: Any, w: Any) -> Any:
    return WIDTH * np.einsum("epi,ijep,epj->ep", strain_of(v), w.tangent, strain_of(u))


class Beam:
    """The beam at its last converged deflection."""

    def __init__(self, rows: int) -> None:
        self.mesh = notched_mesh(rows)
        self.basis = skfem.Basis(self.mesh, skfem.ElementVector(skfem.ElementQuad1()), intorder=3)
        x, y = self.mesh.p
        self.size = np.diff(np.unique(x))[0]  # The crack band is one column wide.
        self.points = PlaneStressPoints(self.basis.dx.shape, "SFRC", *MIX, length=self.size)
        across, up = self.basis.nodal_dofs
        supports = (y == 0) & (abs(x) == SPAN / 2)
        self.pushed = up[(y == DEPTH) & (abs(x) < self.size)]
        self.held = np.concatenate([self.pushed, up[supports], across[supports & (x < 0)]])
        self.displacement = self.basis.zeros()

    def push(self, deflection: float, halvings: int = MAX_HALVINGS) -> Iterator[tuple[float, ...]]:
        """Yields the deflection and the load of each step that it takes to get there."""
        try:
            self.displacement, load = self.newton(deflection)
        except CutStep:
            if not halvings:
                raise
            self.points.revert()
            halfway = (deflection - self.displacement[self.pushed[0]]) / 2
            yield from self.push(halfway, halvings - 1)
            yield from self.push(deflection, halvings - 1)
        else:
            self.points.commit()
            yield deflection, load

    def newton(self, deflection: float) -> tuple[Doubles, float]:
        """Returns the displacements in equilibrium at this deflection, and the load."""
        displacement = self.displacement.copy()
        stress, tangent = self.points.response("stress"), self.points.response("tangent")
        force = self.force(stress)
        for _ in range(MAX_ITERATIONS):
            # scikit-fem wants the components first.
            matrix = skfem.BilinearForm(stiffness).assemble(
                self.basis, tangent=tangent.transpose(2, 3, 0, 1)
            )
            imposed = self.basis.zeros()
            imposed[self.pushed] = -deflection - displacement[self.pushed]
            displacement += skfem.solve(*skfem.condense(matrix, -force, x=imposed, D=self.held))
            stress, tangent = self.points.trial(strain_of(self.basis.interpolate(displacement)))
            force = self.force(stress)
            if np.linalg.norm(np.delete(force, self.held)) < TOLERANCE:
                return displacement, -force[self.pushed].sum()
        raise CutStep(f"Newton's method found no equilibrium at {deflection:g} mm")

    def force(self, stress: Doubles) -> Any:
        """Returns the nodal forces that balance these stresses."""
        form = skfem.LinearForm(internal_work)
        return form.assemble(self.basis, stress=stress.transpose(2, 0, 1))


def plot(beam: Beam, curve: Doubles, path: str) -> None:
    from matplotlib.collections import PolyCollection
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 6), layout="constrained")
    above, below = figure.subplots(2, height_ratios=(3, 2))
    above.plot(curve[:, 0], curve[:, 1] / 1000)
    above.set(xlabel="deflection (mm)", ylabel="load (kN)", xlim=(0, None), ylim=(0, None))
    widths = beam.points.response("crackWidth").mean(axis=(1, 2))
    cells = PolyCollection(beam.mesh.p.T[beam.mesh.t.T], array=widths, cmap="Reds", edgecolor="0.8")
    below.add_collection(cells)
    below.set(xlim=(-SPAN / 2, SPAN / 2), ylim=(0, DEPTH), aspect=1, xlabel="mm")
    figure.colorbar(cells, label="crack width (mm)", shrink=0.8)
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rows", type=int, choices=(6, 12, 18, 24), default=12, help="of elements")
    parser.add_argument("--plot", metavar="FILE", help="draw the curve and the crack")
    arguments = parser.parse_args()
    beam = Beam(arguments.rows)
    curve: list[tuple[float, ...]] = [(0.0, 0.0)]
    print("deflection,load")
    for target in DEFLECTIONS:
        for deflection, load in beam.push(target):
            curve.append((deflection, load))
            print(f"{deflection:.10g},{load:.6g}", flush=True)
    if arguments.plot:
        plot(beam, np.array(curve), arguments.plot)


if __name__ == "__main__":
    main()
