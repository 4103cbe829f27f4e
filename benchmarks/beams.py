"""The beams without stirrups: the tables of docs/beams.md. Name mesh, implex or laws for one."""

import statistics
import sys
import warnings
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import numpy as np
import sfrc

sys.path.insert(0, str(Path(__file__).parents[1] / "examples"))
import shear_beams
from shear_beams import BEAMS, STEPS, from_the_mix

FIBER_BEAMS = [beam for beam in BEAMS if beam.concrete.dosage]
MESHES = (8, 12)


class Result(NamedTuple):
    peak: float
    iterations: int
    stuck: bool

    def over(self, reference):
        return f"{self.peak / reference:.2f}{' (stuck)' if self.stuck else ''}"


def run(beam, options, rows=MESHES[0], steps=STEPS, near_bars=False):
    warnings.filterwarnings("ignore", "-nearBar .* outside the tested range")
    curve = shear_beams.analyse(beam, options, rows, steps, near_bars)
    stuck = bool(np.isnan(curve[-1, 1]))
    _, shear, iterations = curve[: len(curve) - stuck].T
    return Result(shear.max(), int(iterations.sum()), stuck)


def print_table(head, rows):
    print()
    for row in [head, ["---"] + ["--:"] * (len(head) - 1), *rows]:
        print("|", " | ".join(map(str, row)), "|", flush=True)


def summary(jobs, column):
    """Returns the mean and the coefficient of variation of the fibre beams' strength over test."""
    ratios = [jobs[beam][column].result().peak / beam.tested_shear for beam in FIBER_BEAMS]
    mean = statistics.mean(ratios)
    return f"{mean:.2f}, {statistics.stdev(ratios) / mean:.2f}"


def mesh(pool):
    jobs = {b: [pool.submit(run, b, from_the_mix(b.concrete), n) for n in MESHES] for b in BEAMS}
    rows = []
    for beam in BEAMS:
        jobs[beam].append(pool.submit(run, beam, from_the_mix(beam.concrete), near_bars=True))
    for beam in BEAMS:
        *plain, near = (job.result() for job in jobs[beam])
        rows.append([beam.name, round(beam.tested_shear / 1e3)])
        for result in plain:
            rows[-1] += [result.over(beam.tested_shear), result.iterations]
        rows[-1].append(near.over(beam.tested_shear))
    coarse, fine, near = (summary(jobs, column) for column in range(3))
    rows.append(["with fibres: mean, CoV", "", coarse, "", fine, "", near])
    columns = [each for n in MESHES for each in (f"peak, {n} rows", "iterations")]
    print_table(["beam", "tested, kN", *columns, "peak, `-nearBar`"], rows)


def implex(pool):
    lean = shear_beams.Concrete("0.25 %", 32.1, 0.0025 * 7850)
    stocky = [
        beam._replace(
            name=f"0.25 %, a/d 2.5, {beam.height}",
            concrete=lean,
            shear_span=2.5 * (beam.height - shear_beams.COVER),
        )
        for beam in FIBER_BEAMS[::2]
    ]
    finer, jobs = (1, 4, 16, 64), {}
    for beam in BEAMS + stocky:
        mix = from_the_mix(beam.concrete)
        jobs[beam] = [pool.submit(run, beam, mix)]
        for n in finer[:2] if beam.concrete.dosage else finer:
            jobs[beam].append(pool.submit(run, beam, [*mix, "-implex"], steps=n * STEPS))
    rows = []
    for beam, (implicit, *explicit) in jobs.items():
        peak = implicit.result().peak
        rows.append([beam.name, f"{peak / 1e3:.0f}{' (stuck)' if implicit.result().stuck else ''}"])
        rows[-1] += [job.result().over(peak) for job in explicit]
        rows[-1] += [""] * (len(finer) - len(explicit))
    print_table(["beam", "implicit, kN", *(f"step / {n}" for n in finer)], rows)


def laws(pool):
    choices = {}
    for concrete in shear_beams.CONCRETES[1:]:
        mix, strengths = from_the_mix(concrete), concrete.residual_strengths
        choices[concrete] = [
            [*law, "-bridgingScale", scale]
            for law in (mix, [*mix, "-fR", *strengths[::2]], sfrc.calibrate(*mix, fR=strengths))
            for scale in (1, 0.5)
        ]
    jobs = {b: [pool.submit(run, b, law) for law in choices[b.concrete]] for b in FIBER_BEAMS}
    rows = [[b.name, *(job.result().over(b.tested_shear) for job in jobs[b])] for b in FIBER_BEAMS]
    rows.append(["mean, CoV", *(summary(jobs, column) for column in range(6))])
    columns = [each for law in ("mix", "`-fR`", "calibrated") for each in (law, "at 0.5")]
    print_table(["beam", *columns], rows)


if __name__ == "__main__":
    studies = {study.__name__: study for study in (mesh, implex, laws)}
    if not set(sys.argv[1:]) <= set(studies):
        sys.exit(f"usage: scripts/benchmark beams [{' | '.join(studies)}]")
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as processes:
        for name in sys.argv[1:] or studies:
            studies[name](processes)
