"""Closed loops of strain from a damaged state: how many return more work than they take."""

import numpy as np
from numpy.typing import NDArray
from sfrc.arrays import PlaneStressPoints, SolidPoints
from support import print_table

FIBERS = ["-fc", 50, "-Vf", 0.01, "-lf", 50, "-df", 0.62]
BARS = ["-bar", 0.02, 10, 500, 0, "-bar", 0.005, 8, 400, 70]
MIXES = {"plain": ["-fc", 35], "fibres": FIBERS, "fibres and bars": [*FIBERS, *BARS]}
LOOPS, STEPS, TURNS = 200, 500, 4
GAIN = 1e-3  # Of the work turned over: the error of the trapezoidal rule.


def shares(points: PlaneStressPoints | SolidPoints, size: int) -> list[NDArray[np.float64]]:
    """Returns each turn's work over its turnover. Strains are random, from 1e-4 to 3 %."""
    random = np.random.default_rng(0)
    first, *corners = 10 ** random.uniform(-4, -1.5, (LOOPS, 1)) * random.normal(
        size=(4, LOOPS, size)
    )
    strain, stress, steps = np.zeros((LOOPS, size)), np.zeros((LOOPS, size)), []
    for corner in [first, corners[-1], *corners * TURNS]:
        for to in np.linspace(strain, corner, STEPS + 1)[1:]:
            reached = points.trial(to)[0].copy()
            points.commit()
            steps.append(((stress + reached) / 2 * (to - strain)).sum(axis=1))
            strain, stress = to, reached
    turns = np.reshape(steps[2 * STEPS :], (TURNS, -1, LOOPS))
    return list(turns.sum(axis=1) / np.abs(turns).sum(axis=1))


def main() -> None:
    rows = []
    for kind, type_, size in ("plane stress", PlaneStressPoints, 3), ("solid", SolidPoints, 6):
        for name, mix in MIXES.items():
            turns = shares(type_(LOOPS, "SFRC", *mix, length=100), size)
            cells = [f"{(turn < -GAIN).sum()} ({max(0, -turn.min()):.0%})" for turn in turns]
            rows.append([f"{kind}, {name}", *cells])
    print_table([f"of {LOOPS} loops", *(f"turn {n + 1}" for n in range(TURNS))], rows)


if __name__ == "__main__":
    main()
