"""Seeded walls, beams, prisms and slabs, loaded and unloaded: how many finish, in which elements."""

import argparse
import os
import warnings
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Each core has a process of its own.
from support import continua, print_table

Key = tuple[str, str, int, str]  # Kind, elements, seed and material.


def run(key: Key) -> continua.Run:
    warnings.simplefilter("ignore")
    continua.ops.logFile("/dev/null", "-noEcho")
    return continua.run(*key)


def finished(runs: dict[Key, continua.Run], family: str, material: str, algorithm: str) -> str:
    chosen = [
        result
        for (_, elements, seed, name), result in runs.items()
        if (elements, name) == (family, material) and algorithm in ("", continua.algorithm(seed))
    ]
    return f"{sum(not result.failed for result in chosen)} of {len(chosen)}"


def failure(result: continua.Run) -> list[str]:
    step = 1 + sum(phase == result.failed for phase, _, _ in result.steps)
    return [
        f"{result.failed}, step {step}",
        str(result.needs or f"over {10 * continua.ITERATIONS}"),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=6, help="models of each kind")
    parser.add_argument("--elements", nargs="+", choices=continua.ELEMENTS)
    parser.add_argument("--materials", nargs="+", choices=continua.MATERIALS)
    given = parser.parse_args()
    families, materials = given.elements or continua.ELEMENTS, given.materials or continua.MATERIALS
    keys = [
        (kind, family, seed, material)
        for material in materials
        for family in families
        for kind in continua.KINDS
        for seed in range(given.seeds)
    ]
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        runs = dict(zip(keys, pool.map(run, keys), strict=True))

    algorithms = ["", *continua.ALGORITHMS]
    head = [each or f"{material} finishes" for material in materials for each in algorithms]
    rows = [
        [family, *(finished(runs, family, name, each) for name in materials for each in algorithms)]
        for family in families
    ]
    print_table(["elements", *head], rows)
    print()
    rows = [
        [family, kind, str(seed), continua.algorithm(seed), *failure(result)]
        for (kind, family, seed, material), result in runs.items()
        if material == "SFRC" and result.failed
    ]
    print_table(["SFRC stops in", "kind", "seed", "algorithm", "while", "Newton needs"], rows)
    astray = [key for key, result in runs.items() if not result.retraces]
    print(f"\nWent on or overshot in a step that unloads: {astray or 'none'}")


if __name__ == "__main__":
    main()
