"""How scatter in fibre content and orientation spreads a panel's shear strength, on Dask.

    python examples/dask_study.py [--samples 300] [--scheduler ADDRESS] [--plot FILE]

Prints one row of CSV for each OpenSeesPy analysis, in N and mm. Needs distributed, and matplotlib
to plot. The workers need sfrc and openseespy, but none of these files.
"""

import argparse
import contextlib
import logging
import sys
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from dask.utils import SerializableLock
from distributed import Client, LocalCluster, as_completed

# The scatter is assumed, for illustration: mean and coefficient of variation, both lognormal.
CONTENT = (0.01, 0.15)
ORIENTATION = (0.5, 0.15)

# A process has one OpenSees model, and a worker may have several threads.
ONE_MODEL = SerializableLock("openseespy")


def strength(content: float, orientation: float) -> float:
    """Returns the peak shear stress of a panel with bars along x."""
    with ONE_MODEL:
        import shear_panels  # Here, so that each worker installs sfrc in its own OpenSeesPy.

        fibers = ["-Vf", content, "-alphaF", orientation, "-lf", 50, "-df", 0.62]
        curve = shear_panels.analyse(["-fc", 50, *fibers, "-bar", 0.033, 8, 552, 0])
        return float(shear_panels.peak(curve)[1])


def scatter(count: int, seed: int) -> list[list[float]]:
    """Returns the fibre contents and the orientation factors. Drawn here, so no worker draws."""
    means, variations = np.transpose([CONTENT, ORIENTATION])
    sigma = np.sqrt(np.log1p(variations**2))
    draws = np.random.default_rng(seed).lognormal(np.log(means) - sigma**2 / 2, sigma, (count, 2))
    return [draws[:, 0].tolist(), draws[:, 1].tolist()]


def on_dask(samples: list[list[float]], scheduler: str | None) -> list[float]:
    """Returns the strengths in the samples' order. An analysis that fails stops the study."""
    with contextlib.ExitStack() as stack:
        cluster = scheduler or stack.enter_context(
            LocalCluster(
                host="127.0.0.1",
                dashboard_address=None,
                threads_per_worker=1,
                silence_logs=logging.CRITICAL,  # Its workers log errors as it shuts down.
            )
        )
        client = stack.enter_context(Client(cluster))
        client.upload_file(str(Path(__file__).with_name("shear_panels.py")), load=False)
        futures = client.map(strength, *samples)
        finished = (future.result() for future in as_completed(futures))
        with_progress(finished, len(futures))
        return [future.result() for future in futures]


def with_progress(results: Iterable[float], count: int) -> list[float]:
    """Collects the results, and says so at every tenth of the way."""
    done: list[float] = []
    for result in results:
        done.append(result)
        if 10 * len(done) % count < 10:
            print(f"{len(done)} of {count} analyses", file=sys.stderr)
    return done


def plot(strengths: list[float], path: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    axes.hist(strengths, bins="auto", edgecolor="white")
    fractile = float(np.quantile(strengths, 0.05))
    axes.axvline(fractile, color="black", label=f"5 % fractile: {fractile:.2f} MPa")
    axes.set(xlabel="shear strength (MPa)", ylabel="analyses")
    axes.legend()
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--samples", type=int, default=300, help="how many analyses")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--plot", metavar="FILE", help="draw the distribution of strength")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--scheduler", metavar="ADDRESS", help="default: a cluster on this machine")
    where.add_argument("--serial", action="store_true", help="one by one, in this process")
    arguments = parser.parse_args()
    if arguments.samples < 1 or arguments.seed < 0:
        parser.error("--samples must be at least 1, and --seed at least 0")

    samples = scatter(arguments.samples, arguments.seed)
    if arguments.serial:
        strengths = with_progress(map(strength, *samples), arguments.samples)
    else:
        strengths = on_dask(samples, arguments.scheduler)
    print("Vf,alphaF,strength")
    for row in zip(*samples, strengths, strict=True):
        print(*row, sep=",")
    if arguments.plot:
        plot(strengths, arguments.plot)


if __name__ == "__main__":
    main()
