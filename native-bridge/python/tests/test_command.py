"""The installed `sfrc` command, against the real host and on a bare machine."""

import csv
import io
import os
import runpy
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

EXAMPLE = Path(__file__).parents[3] / "examples" / "shear_panels.py"


def sfrc(*words, **variables):
    command = [Path(sys.executable).with_name("sfrc"), *map(str, words)]
    environment = {**os.environ, **variables}
    done = subprocess.run(command, check=False, capture_output=True, text=True, env=environment)
    assert done.returncode == 0, done.stderr
    return list(csv.DictReader(io.StringIO(done.stdout)))


@pytest.mark.parametrize("index", [0, 2, 5])  # Few fibres, many, and fibres that break.
def test_panel_follows_the_same_panel_in_openseespy(index):
    example = runpy.run_path(str(EXAMPLE))
    options = example["material"](example["PANELS"][index])
    strains, stresses = np.array(example["analyse"](options)).T
    rows = sfrc("panel", *options)
    gamma, tau = np.array([(row["gamma"], row["tau"]) for row in rows], float).T

    assert tau.max() == pytest.approx(stresses.max(), rel=0.01)
    cracked = strains > 0.001
    assert np.interp(strains[cracked], gamma, tau) == pytest.approx(stresses[cracked], rel=0.01)


@pytest.mark.parametrize(("name", "start"), [("plot.png", b"\x89PNG"), ("plot.svg", b"<?xml")])
def test_plots_need_no_display_and_no_fonts(tmp_path, name, start):
    # With this variable Java finds none of the system's fonts.
    sfrc("bridging", "-fc", 50, "--plot", tmp_path / name, USE_J2D_FONTCONFIG="no", DISPLAY="")
    assert (tmp_path / name).read_bytes().startswith(start)
