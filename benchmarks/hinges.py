"""Members with fibres alone, over their hinge: strips, thrust, design, mechanisms and slabs."""

import argparse
import itertools
import math
import os
import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Each core has a process of its own.
import numpy as np
from support import mechanisms, print_table, strips, yield_lines

DISPLACEMENT, FORCE = "dispBeamColumn", "forceBeamColumn"
SEEDS = range(96, 120)  # The rule was worked out on lower ones.
MESHES = {
    "displacement-based, 1.5 h to h / 4": [(DISPLACEMENT, size) for size in (1.5, 1, 0.5, 0.25)],
    "the same, h / 8 and h / 16": [(DISPLACEMENT, size) for size in (1 / 8, 1 / 16)],
    "force-based, 4 to 64": [(FORCE, count) for count in (4, 8, 16, 32, 64)],
}
CONCRETES = {
    "table": lambda depth, span: strips.tabled(depth, span),
    "table x 2": lambda depth, span: strips.tabled(depth, span, 2.0),
    "`-fR 4 4`": lambda depth, span: strips.mixed(depth, span, ["-fc", 40, "-fR", 4, 4]),
    "`-design`": lambda depth, span: strips.mixed(depth, span, [*strips.DESIGNED, "-design"]),
}


def quiet() -> None:
    warnings.simplefilter("ignore")
    strips.ops.logFile("/dev/null", "-noEcho")


def each(function: Callable[..., Any], cases: Iterable[tuple[Any, ...]]) -> list[Any]:
    with ProcessPoolExecutor(mp_context=get_context("spawn"), initializer=quiet) as pool:
        return list(pool.map(function, *zip(*cases, strict=True)))


def span_of(values: Iterable[float]) -> str:
    known = [one for one in values if not math.isnan(one)]
    return f"{min(known):.2f} to {max(known):.2f}" if known else ""


def one_strip(seed: int, element: str, mesh: float, steps: int, spatial: bool) -> tuple[Any, ...]:
    strip = strips.seeded(seed)
    count = int(mesh) if element == FORCE else strips.count_of(strip, mesh)
    more = {"spatial": True} if spatial else {}
    return strip.loads, *strips.run(strip, element, count, steps, **more)


def strip_row(name: str, meshes: list[Any], steps: int, seeds: range, spatial: bool = False) -> Any:
    runs = each(one_strip, [(seed, *mesh, steps, spatial) for seed in seeds for mesh in meshes])
    done = [run for run in runs if not math.isnan(run[2])]
    tails = [span_of(tail for own, _, tail in done if own == loads) for loads in (1, 2)]
    return [
        name,
        str(steps),
        f"{len(done)} of {len(runs)}",
        span_of(one[1] for one in done),
        *tails,
    ]


def of_strips() -> None:
    rows = [strip_row(*mesh, steps, SEEDS) for mesh in MESHES.items() for steps in (100, 300, 900)]
    spatial = [(DISPLACEMENT, 1), (DISPLACEMENT, 0.25), (FORCE, 4), (FORCE, 16)]
    rows.append(strip_row("both kinds in 3D", spatial, 300, SEEDS[:8], True))
    for name, kinds in (
        ("quadrilateral", yield_lines.SHELLS[:3]),
        ("triangular", yield_lines.SHELLS[3:]),
    ):
        rows.append(strip_row(f"{name} shells, h", [(one, 1) for one in kinds], 100, SEEDS[:8]))
    print_table(["elements", "steps", "finish", "peak", "tail, one load", "tail, two loads"], rows)


def widths(name: str, thrust: float, loads: int, element: str, count: int) -> list[float]:
    strip = CONCRETES[name](300.0, 3000.0)
    strip.thrust, strip.loads = thrust, loads
    return strips.widths_under_thrust(strip, element, count)


def of_thrust() -> None:
    cases = list(itertools.product(list(CONCRETES)[:3], (5e5, 1.5e6, 3e6)))
    rows = []
    for element, loads in itertools.product((DISPLACEMENT, FORCE), (2, 1)):
        runs = [(*case, loads, element, count) for count in (8, 24, 72) for case in cases]
        found = np.reshape(each(widths, runs), (3, -1))
        ratios = (found[:2] / np.maximum(found[2], 1e-9))[:, found[2] > 0.02]
        near = [f"{span_of(one)}; {np.mean(abs(one - 1) <= 0.25):.0%}" for one in ratios]
        rows.append([element, str(loads), *near])
    print_table(["width over that in 72", "loads", "8 elements; within 25 %", "24"], rows)


def of_design() -> None:
    meshes = [(DISPLACEMENT, 16), (DISPLACEMENT, 60), (FORCE, 4), (FORCE, 32), ("ShellMITC4", 20)]
    rows = []
    for thrust in 0.0, 5e5, 2e6, 4e6:
        cells = [each(strips.over_design, [(thrust, n, *mesh) for n in (1, 2)]) for mesh in meshes]
        rows.append([f"{thrust / 1e3:.0f}", *(span_of(cell) for cell in cells)])
    print_table(["thrust, kN", *(f"{count} {element}" for element, count in meshes)], rows)


def mechanism(kind: str, name: str, element: str, count: int) -> float:
    return getattr(mechanisms, kind)(CONCRETES[name](200.0, 4000.0), element, count)


def of_mechanisms() -> None:
    kinds = {
        "continuous_beam": [(DISPLACEMENT, 20), (DISPLACEMENT, 80), (FORCE, 2), (FORCE, 16)],
        "ring": [(DISPLACEMENT, 48), (DISPLACEMENT, 192), (FORCE, 24), (FORCE, 72)],
    }
    rows = []
    for kind, meshes in kinds.items():
        found = [each(mechanism, [(kind, name, *mesh) for mesh in meshes]) for name in CONCRETES]
        failed = [f", {n} stop" if (n := sum(map(math.isnan, one))) else "" for one in found]
        rows.append([kind.replace("_", " "), *map(str.__add__, map(span_of, found), failed)])
    print_table(["over plastic analysis", *CONCRETES], rows)


def slab(kind: str, name: str, element: str, count: int) -> yield_lines.Result:
    size = (150.0, 4500.0) if kind == "square" else (75.0, 800.0)
    return getattr(yield_lines, kind)(CONCRETES[name](*size), element, count)


def of_slabs() -> None:
    rows = []
    for kind, counts in ("square", (5, 10)), ("round_panel", (8,)):
        cases = itertools.product(("table", "`-fR 4 4`"), yield_lines.SHELLS, counts)
        peaks, works = np.transpose(each(slab, [(kind, *case) for case in cases]))
        finish = f"{np.isfinite(works).sum()} of {len(works)}"
        rows.append([kind.replace("_", " "), finish, span_of(peaks), span_of(works)])
    print_table(["over yield lines", "finish", "peak", "work"], rows)


def main() -> None:
    parts = {
        "strips": of_strips,
        "thrust": of_thrust,
        "design": of_design,
        "mechanisms": of_mechanisms,
        "slabs": of_slabs,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=" or ".join(parts))
    asked = parser.parse_args().parts or parts
    if unknown := set(asked) - set(parts):
        parser.error(f"there is no part {min(unknown)}")
    for name in asked:
        parts[name]()
        print(flush=True)


if __name__ == "__main__":
    main()
