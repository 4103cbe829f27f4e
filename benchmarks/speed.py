"""SFRC against OpenSees's own concretes, on each Java: time, start-up, memory and scaling."""

import argparse
import json
import os
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from support import BUILD, ROOT, java_homes, print_table

Figures = dict[str, float]
Row = tuple[str, str, str, Callable[[Figures], str]]  # The work, its limit, its aim, the figure.


def ratio(ours: str, peer: str) -> Callable[[Figures], str]:
    return lambda figures: f"{figures[ours] / figures[peer]:.2f}"


def shown(name: str, style: str, scale: float = 1) -> Callable[[Figures], str]:
    return lambda figures: style.format(figures[name] * scale)


def growth(what: str) -> Callable[[Figures], str]:
    def show(figures: Figures) -> str:
        small, middle, large = (figures[f"{what}, {10**power}"] for power in (4, 5, 6))
        return f"{middle / small:.1f}, {large / middle:.1f}"

    return show


FIBER, BARS, PLANE = "SFRC uniaxial", "SFRC with bars", "SFRC plane"
SOLID = "SFRC solid"
DAMAGE = "PlasticDamageConcretePlaneStress"
ROWS: dict[str, list[Row]] = {
    "cantilever": [
        (
            "cantilever of 5 000 fibres, over ASDConcrete1D",
            "0.8",
            "",
            ratio(FIBER, "ASDConcrete1D"),
        ),
        ("the same, over Concrete02", "1.6", "1.0", ratio(FIBER, "Concrete02")),
        ("the same, first run in a process", "", "", ratio(f"{FIBER}, first", "Concrete02")),
    ],
    "wall": [
        (
            "600 quads with smeared bars, over ASDConcrete3D",
            "0.5",
            "",
            ratio(BARS, "ASDConcrete3D"),
        ),
        ("the same, over ElasticIsotropic", "", "1.2", ratio(BARS, "ElasticIsotropic")),
        ("600 quads without, over ASDConcrete3D", "0.5", "", ratio(PLANE, "ASDConcrete3D")),
        ("the same, over ElasticIsotropic", "", "1.2", ratio(PLANE, "ElasticIsotropic")),
        ("share of the quads with bars that cracked", "", "", shown(f"{BARS}, cracked", "{:.0%}")),
    ],
    "block": [
        (
            "1 000 bricks to convergence, over ASDConcrete3D",
            "0.6",
            "0.4",
            ratio(PLANE, "ASDConcrete3D"),
        ),
        ("one iteration of the same", "", "", ratio(f"{PLANE}, each", "ASDConcrete3D, each")),
        (
            "that of ElasticIsotropic, over ASDConcrete3D's",
            "",
            "",
            ratio("ElasticIsotropic, each", "ASDConcrete3D, each"),
        ),
        ("share of the bricks that cracked", "", "", shown("cracked", "{:.0%}")),
    ],
    "trial": [
        ("cracked plane trial with bars and slip, over FSAM", "0.4", "", ratio(BARS, "FSAM")),
        (f"the same, over {DAMAGE}", "", "1.0", ratio(BARS, DAMAGE)),
        ("the same, in time", "", "", shown(BARS, "{:.0f} ns", 1e9)),
        (
            "cracked solid trial with bars, over ASDConcrete3D",
            "",
            "",
            ratio(SOLID, "ASDConcrete3D"),
        ),
        ("uniaxial trial, over Concrete02", "", "", ratio(FIBER, "Concrete02")),
        ("one uniaxial point", "300 B", "", shown(f"{FIBER}, bytes", "{:.0f} B")),
        ("one plane point, two bar layers", "700 B", "", shown(f"{BARS}, bytes", "{:.0f} B")),
        ("one solid point, three bar layers", "1 000 B", "", shown(f"{SOLID}, bytes", "{:.0f} B")),
    ],
    "start": [
        ("`sfrc.install()` and the first material", "0.5 s", "0.2 s", shown("seconds", "{:.2f} s")),
        ("the memory that they add", "100 MB", "", shown("megabytes", "{:.0f} MB")),
    ],
    "scaling": [
        ("time of 10 times the points: to 100 000, to a million", "12", "", growth("seconds")),
        ("memory of the same", "12", "", growth("megabytes")),
    ],
    "mixes": [("defining 1 000 different mixes with DEM", "5 s", "", shown("seconds", "{:.1f} s"))],
}


def build_helper() -> None:
    BUILD.mkdir(parents=True, exist_ok=True)
    bridge = ROOT / "native-bridge"
    sources = [ROOT / "benchmarks/support/trial.cpp", bridge / "adapters/opensees/host/vtable.cpp"]
    flags = ["-O2", "-std=c++17", "-shared", "-fPIC", "-Wall", "-Wextra", "-Werror"]
    headers = [
        f"-I{bridge}/include",
        f"-I{bridge}/adapters/common",
        f"-I{bridge}/adapters/opensees",
    ]
    subprocess.run(["c++", *flags, *headers, *sources, "-o", BUILD / "trial.so"], check=True)


def measure(name: str, java: Path, clock: str) -> Figures:
    def runs() -> Iterator[Figures]:
        for _ in range(7 if name == "start" else 1):
            done = subprocess.run(
                [sys.executable, "-m", "support.measures", name, clock],
                cwd=ROOT / "benchmarks",
                env={**os.environ, "SFRC_JAVA_HOME": str(java)},
                capture_output=True,
                text=True,
                check=False,
            )
            if done.returncode:
                sys.exit(done.stderr)
            yield json.loads(done.stdout.splitlines()[-1])

    every = list(runs())
    return {key: statistics.median(figures[key] for figures in every) for key in every[0]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=ROWS, nargs="+", default=list(ROWS))
    parser.add_argument(
        "--clock",
        choices=["wall", "cpu"],
        default="wall",
        help="for a busy machine, cpu: the time of the analysing thread; at start-up, of all",
    )
    options = parser.parse_args()
    if "trial" in options.only:
        build_helper()
    homes, table = java_homes(), []
    for name in options.only:
        print(f"measuring {name}", file=sys.stderr)
        results = [measure(name, home, options.clock) for home in homes.values()]
        table += [[*words, *map(show, results)] for *words, show in ROWS[name]]
    print_table(["work", "limit", "aim", *homes], table)


if __name__ == "__main__":
    main()
