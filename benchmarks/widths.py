"""Crack widths: against tests, over meshes and elements, and against the Model Code's by hand."""

import itertools
import math
import time
from concurrent.futures import Executor, ProcessPoolExecutor
from multiprocessing import get_context

import matplotlib.pyplot as plt
import numpy as np
from support import BUILD, panels, print_table, read_tests, reinforced, spread
from support.kinds import run_studies
from support.reinforced import ELEMENTS, MEMBERS, Member, Widths, ops

STAGES = panels.SUSETYO.with_name("stages.csv")
FORMED = 1e-3  # The shear strain from which a panel's cracks have all formed.
SEEDS = range(3)
WIDTHS = {"crackWidth": "mean", "maxCrackWidth": "widest", "modelCodeWidth": "widest"}


def measured(_: Executor) -> None:
    """Each stage of Luo's panels, at its measured strain."""
    curves = {
        test.name: panels.analyse(test.options, [0.008], reads_cracks=True).stages[1:]
        for test in panels.toronto()
    }
    stages = read_tests(STAGES)
    strains = np.array([float(stage["gamma"]) / 1e3 for stage in stages])
    found = [
        next(step.crack for step in curves[stage["panel"]] if step.strain >= strain)
        for stage, strain in zip(stages, strains, strict=True)
    ]
    has_fibers = np.array([float(stage["Vf (%)"]) > 0 for stage in stages])
    figure, plots = plt.subplots(1, 3, figsize=(11, 4.2), layout="constrained")
    rows = []
    for (response, title), axes in zip(WIDTHS.items(), plots, strict=True):
        tested = np.array([float(stage[title]) for stage in stages])
        ours = np.array([crack[response] for crack in found])
        for name, chosen in (
            ("all", strains > 0),
            ("formed", strains >= FORMED),
            ("forming", strains < FORMED),
        ):
            mean, variation = spread((ours / tested)[chosen].tolist())
            rows.append(
                [f"`{response}`", name, str(chosen.sum()), f"{mean:.2f}", f"{variation:.2f}"]
            )
        for fibers, formed in itertools.product((False, True), (True, False)):
            chosen = (has_fibers == fibers) & ((strains >= FORMED) == formed)
            label = f"{'fibres' if fibers else 'plain'}, cracks {'formed' if formed else 'forming'}"
            style = {"color": f"C{int(fibers)}", "fillstyle": "full" if formed else "none"}
            axes.plot(tested[chosen], ours[chosen], "o", label=label, **style)
        end = 1.05 * max(*tested, *ours)
        axes.plot([0, end], [0, end], color="black", linewidth=0.8)
        axes.set(xlabel=f"measured {title} crack, mm", ylabel=f"{response}, mm", aspect="equal")
        axes.text(0.97, 0.03, "below the line: unsafe", ha="right", transform=axes.transAxes)
    handles, labels = plots[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside upper center", ncols=4, frameon=False)
    BUILD.mkdir(parents=True, exist_ok=True)
    figure.savefig(BUILD / "widths.png", dpi=100)
    print_table(["width", "stages", "n", "mean", "CoV"], rows)


def _range(values: list[float]) -> str:
    return f"{min(values):.2f} to {max(values):.2f}" if values else ""


def meshes(pool: Executor) -> None:
    """The widest crack of each seeded member, in a coarse mesh and in one four times as fine."""
    cases = list(itertools.product(MEMBERS, SEEDS))
    jobs = {
        (case, element, fineness): pool.submit(
            reinforced.analyse, reinforced.seeded(*case), element, fineness
        )
        for case, element, fineness in itertools.product(cases, ELEMENTS, (1, 4))
    }
    rows = []
    for element in ELEMENTS:
        runs: list[list[Widths | None]] = [
            [
                jobs[case, kind, fineness].result()
                for kind, fineness in (("section", 1), (element, 1), (element, 4))
            ]
            for case in cases
        ]
        done = [(a, b, c) for a, b, c in runs if a and b and c]
        spread_out = [
            fine.widest / coarse.widest for _, coarse, fine in done if not fine.has_separate_cracks
        ]
        apart = [(coarse, fine) for _, coarse, fine in done if fine.has_separate_cracks]
        rows.append(
            [
                element,
                str(len(done)),
                _range([coarse.widest / section.widest for section, coarse, _ in done]),
                _range(spread_out),
                str(len(apart)),
                _range([fine.widest / fine.over_spacing for _, fine in apart]),
                _range([fine.widest / coarse.widest for coarse, fine in apart]),
            ]
        )
    head = ["elements", "finish", "coarse, over the section", "fine over coarse"]
    print_table([*head, "with separate cracks", "those, over their nodes", "and over coarse"], rows)
    print()
    for case in cases:
        coarse = [run.widest for one in ELEMENTS if (run := jobs[case, one, 1].result())]
        print(*case, f"widest over narrowest kind: {max(coarse) / min(coarse):.2f}")


def _over_command(member: Member) -> list[float]:
    """Returns the table's modelCodeWidth in each kind but bricks, over that of `sfrc beam`."""
    by_hand = reinforced.by_command(member)
    runs = [reinforced.analyse(member, element, 2) for element in ELEMENTS[:3]]
    return [run.code / by_hand if run and by_hand else math.nan for run in runs]


def code(pool: Executor) -> None:
    """Beams and slabs whose bars would have 200 to 420 MPa without fibres."""
    sizes = [(125, 100, 2, 10, 26), (200, 1000, 8, 12, 36), (300, 1000, 5, 16, 45)]
    sizes += [(400, 300, 3, 16, 40), (600, 300, 4, 25, 55), (900, 400, 4, 20, 60)]
    mixes = [
        ["-fc", 38],
        ["-fc", 38, "-Vf", 0.005, "-lf", 50, "-df", 1],
        ["-fc", 45, "-fR", 4, 3.6],
    ]
    members = []
    for (h, b, count, bar, level), mix, stress in itertools.product(sizes, mixes, (200, 300, 420)):
        member = Member("beam", 4 * h, h, b, [level], count, bar, mix, 0, 0, h / 2)
        members.append(member._replace(moment=stress * member.row_area * 0.9 * (h - level)))
    rows = []
    for element, ratios in zip(
        ELEMENTS, np.array(list(pool.map(_over_command, members))).T, strict=False
    ):
        known = ratios[np.isfinite(ratios)]
        within = str((abs(known - 1) <= 0.2).sum())
        rows.append(
            [element, str(len(known)), f"{known.mean():.2f}", _range(known.tolist()), within]
        )
    print_table(["elements", "n", "mean", "range", "within 20 %"], rows)


def _search_time(element: str, count: int, is_regular: bool) -> tuple[int, float]:
    """Returns the trusses of a slab with one on every third line, and the time to find them."""
    ops.wipe()
    ndm, layers = (2, 0) if element == "quad" else (3, 10)
    ops.model("basic", "-ndm", ndm, "-ndf", ndm)
    ops.nDMaterial("SFRC", 1, "-fc", 40, "-Vf", 0.005, "-lf", 60, "-df", 0.9)
    ops.uniaxialMaterial("Steel01", 2, 500.0, 2e5, 0.01)
    side, draw = round(math.sqrt(count / max(1, layers))), np.random.default_rng(0)
    nodes = np.arange((side + 1) ** 2 * (layers + 1)).reshape(side + 1, side + 1, -1)
    for at, node in np.ndenumerate(nodes):
        moves = [0 if is_regular or line % 3 == 1 else draw.uniform(0, 10) for line in at]
        ops.node(int(node), *(50.0 * np.array(at) + moves)[:ndm].tolist())
    tags = itertools.count(1)
    rest = [200.0, "PlaneStress", 1] if element == "quad" else [1]
    for i, j, k in np.ndindex(side, side, max(1, layers)):
        corners = nodes[[i, i + 1, i + 1, i], [j, j, j + 1, j + 1], k : k + 2].T.ravel().tolist()
        ops.element(element, next(tags), *corners, *rest)
    ops.reset()
    lines = list(itertools.product(range(side), range(1, side, 3), {0, layers}))
    for i, j, k in lines:
        level = min(k, 1) * 8 + min(layers, 1)
        for ends in nodes[i : i + 2, j, level], nodes[j, i : i + 2, level]:
            ops.element("Truss", next(tags), *ends.tolist(), 113.0, 2)
    times = []
    for _ in range(2):  # Only the first has anything to find.
        start = time.perf_counter()
        ops.reset()
        times.append(time.perf_counter() - start)
    return 2 * len(lines), times[0] - times[1]


def search(_: Executor) -> None:
    """The time to find the bars, each in a new process."""
    rows = []
    for element, is_regular in ("quad", True), ("stdBrick", True), ("quad", False):
        for count in 25_000, 100_000:
            with ProcessPoolExecutor(1, get_context("spawn")) as alone:
                trusses, seconds = alone.submit(_search_time, element, count, is_regular).result()
            title = element + ("" if is_regular else ", no two alike")
            rows.append([title, str(count), str(trusses), f"{seconds:.1f}"])
    print_table(["elements", "count", "trusses", "seconds"], rows)


if __name__ == "__main__":
    run_studies(measured, meshes, code, search)
