"""The small C and Fortran programs that stand in for a user's own, built against the package."""

import functools
import os
import subprocess
from pathlib import Path

import numpy as np
from sfrc._bridge import library as _library

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[2] / "examples"


@functools.cache
def build(source, folder):
    """Compiles and links as the docs say, and returns the program."""
    package, program = _library.PACKAGE, folder / source.stem
    compiler, library = ("cc", "sfrc") if source.suffix == ".c" else ("gfortran", "sfrc_umat")
    strict = ["-Wall", "-Wextra", "-Werror"]
    link = [f"-L{package}/lib", f"-l{library}", f"-Wl,-rpath,{package}/lib"]
    command = [compiler, *strict, f"-I{package}/include", source, *link, "-o", program]
    subprocess.run(command, check=True, cwd=folder)
    return program


def run(program, *words, strains=(), **variables):
    """Feeds a program one strain to a line. Returns its rows of numbers, and its messages."""
    done = subprocess.run(
        [program, *map(str, words)],
        input="".join(" ".join(map(repr, map(float, row))) + "\n" for row in strains),
        env=os.environ | {name: str(value) for name, value in variables.items()},
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return np.loadtxt(done.stdout.splitlines(), ndmin=2), done.stderr


def run_umat(folder, *arguments, **keywords):
    """Runs umat_driver.f90, whose arguments are CMNAME, NDI, NSHR, NSTATV, CELENT and more."""
    return run(build(HERE / "fortran/umat_driver.f90", folder), *arguments, **keywords)
