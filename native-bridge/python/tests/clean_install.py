"""What an installation must do on a machine with no Java, Maven or compiler."""

import csv
import json
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[3]

PANELS = """
import json, shear_panels as example
peaks = [example.peak(example.analyse(example.material(each)))[1] for each in example.PANELS]
print(json.dumps([peak / each.tested_stress for peak, each in zip(peaks, example.PANELS)]))
"""


def wheel():
    """Returns the wheel that scripts/setup has built."""
    [path] = ROOT.glob("build/dist/sfrc-*.whl")
    return path


def run_bare(environment, *words, **variables):
    """Runs a program of a virtual environment, beside it, with nothing else on the path."""
    programs = environment / "bin"
    done = subprocess.run(
        [programs / words[0], *words[1:]],
        cwd=environment.parent,
        env={"PATH": str(programs), **variables},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def check(environment):
    """Runs the eight panels and the command. Returns each panel's strength over its test's."""
    shutil.copy(ROOT / "examples/shear_panels.py", environment.parent)
    ratios = json.loads(run_bare(environment, "python", "-c", PANELS))
    assert len(ratios) == 8 and 0.9 < sum(ratios) / 8 < 1.1, ratios

    # The first panel again, whose test gave 3.53 MPa. To draw it takes more of Java than the rest.
    mix = "-fc 51.4 -Vf 0.005 -lf 50 -df 0.62 -ffu 1050 -thickness 70 -bar 0.0331 8 552.2 0"
    table = run_bare(environment, "sfrc", "panel", *mix.split(), "--plot", "panel.png")
    peak = max(float(row["tau"]) for row in csv.DictReader(table.splitlines()))
    assert abs(peak / (3.53 * ratios[0]) - 1) < 0.01, (peak, ratios)
    assert (environment.parent / "panel.png").read_bytes().startswith(b"\x89PNG")
    return ratios
