"""One measurement in a process of its own: `python -m support.measures NAME wall|cpu`.

It prints a JSON object of figures.
"""

import ctypes
import json
import statistics
import sys
import time
from collections.abc import Callable

import sfrc

from . import BUILD

ROUNDS = 5
CLOCK = time.CLOCK_MONOTONIC if sys.argv[2] == "wall" else time.CLOCK_THREAD_CPUTIME_ID

Figures = dict[str, float]


def seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.clock_gettime(CLOCK)
    work(*arguments)
    return time.clock_gettime(CLOCK) - start


def resident_megabytes() -> float:
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmRSS")) / 1024


def in_turn(cost: Callable[[str], float], *materials: str, rounds: int = ROUNDS) -> Figures:
    """Medians over rounds in which each material takes its turn, and each one's first round."""
    costs = [[cost(material) for material in materials] for _ in range(rounds)]
    figures = {}
    for material, series in zip(materials, zip(*costs, strict=True), strict=True):
        figures[material] = statistics.median(series)
        figures[f"{material}, first"] = series[0]
    return figures


def start() -> Figures:
    sfrc._hosts.openseespy.import_host()
    # Java starts on threads of its own.
    now = time.perf_counter if CLOCK == time.CLOCK_MONOTONIC else time.process_time
    before, began = resident_megabytes(), now()
    from . import models

    models.MATERIALS["SFRC uniaxial"]()
    return {"seconds": now() - began, "megabytes": resident_megabytes() - before}


def cantilever() -> Figures:
    from . import models

    models.MATERIALS["SFRC uniaxial"]()  # Starting Java has a row of its own.
    materials = ("SFRC uniaxial", "Concrete02", "ASDConcrete1D")
    return in_turn(lambda material: seconds(models.cantilever, material), *materials)


def wall() -> Figures:
    from . import models

    models.MATERIALS["SFRC uniaxial"]()
    cracked = {}

    def cost(material: str) -> float:
        taken = seconds(models.wall, material)
        if material.startswith("SFRC"):
            quads = [tag for tag in models.ops.getEleTags() if tag < 1000]
            widths = [models.ops.eleResponse(tag, "material", 1, "crackWidth")[0] for tag in quads]
            cracked[f"{material}, cracked"] = statistics.mean(width > 0 for width in widths)
        return taken

    materials = ("SFRC with bars", "SFRC plane", "ElasticIsotropic", "ASDConcrete3D")
    return in_turn(cost, *materials, rounds=3) | cracked


def block() -> Figures:
    from . import models

    models.MATERIALS["SFRC uniaxial"]()
    figures = {}
    for material in ("ElasticIsotropic", "ASDConcrete3D", "SFRC plane"):
        began = time.clock_gettime(CLOCK)
        iterations = models.block(material)
        figures[material] = time.clock_gettime(CLOCK) - began
        figures[f"{material}, each"] = figures[material] / iterations
    tags = models.ops.getEleTags()
    widths = [models.ops.eleResponse(tag, "material", 1, "crackWidth")[0] for tag in tags]
    return figures | {"cracked": statistics.mean(width > 0 for width in widths)}


def trial() -> Figures:
    from . import models

    helper = ctypes.PyDLL(str(BUILD / "trial.so"))
    helper.trial_seconds.restype = ctypes.c_double
    host = models.ops.wipe.__self__.__file__.encode()
    figures: Figures = {}

    def along(components: int, strains: list[float], *materials: str) -> None:
        path = (ctypes.c_double * len(strains))(*strains)

        def cost(material: str) -> float:
            models.ops.wipe()
            models.MATERIALS[material]()
            figures[f"{material}, bytes"] = helper.point_bytes(host, components, 1)
            taken = helper.trial_seconds(host, components, 1, path, len(path) // components, CLOCK)
            if taken < 0:
                raise RuntimeError(f"a trial of {material} failed")
            return float(taken)

        figures.update(in_turn(cost, *materials, rounds=9))

    along(1, models.uniaxial_path(600_000), "SFRC uniaxial", "Concrete02", "ASDConcrete1D")
    along(
        3, models.shear_path(30_000), "SFRC with bars", "FSAM", "PlasticDamageConcretePlaneStress"
    )
    along(6, models.solid_path(30_000), "SFRC solid", "ASDConcrete3D")
    return figures


def scaling() -> Figures:
    from . import models

    models.cantilever("SFRC uniaxial")  # Until Java has compiled the update.
    models.ops.wipe()
    ctypes.CDLL(None).malloc_trim(0)
    figures, empty = {}, resident_megabytes()
    for columns in (2, 20, 200):
        rounds = range(ROUNDS if columns < 200 else 1)
        times = [seconds(models.cantilever, "SFRC uniaxial", columns, 10) for _ in rounds]
        figures[f"seconds, {columns * 5000}"] = statistics.median(times)
        figures[f"megabytes, {columns * 5000}"] = resident_megabytes() - empty
    return figures


def mixes() -> Figures:
    from . import models

    models.MATERIALS["SFRC uniaxial"]()

    def define() -> None:
        for i in range(1000):
            mix = ["-fc", 40 + i / 50, "-Vf", 0.005 + i / 1e5, "-lf", 35 + i / 50, "-df", 0.62]
            models.ops.uniaxialMaterial("SFRC", 2 + i, *mix, "-ffu", 1100, "-bridging", "dem")

    return {"seconds": seconds(define)}


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]]()))
