"""`sfrc calibrate` as a function. The analysis is the command's, in a Java process of its own."""

import os
import subprocess
from collections.abc import Iterable
from typing import Any

from ._bridge import arguments, library
from ._bridge.command import command_line, environment
from ._bridge.errors import BridgeError, InputError

_Path = str | os.PathLike[str]


def calibrate(
    *mix: Any,
    fR: Iterable[float] | None = None,
    curve: _Path | Iterable[_Path] | None = None,
    plot: _Path | None = None,
    **options: Any,
) -> list[str | float]:
    """Returns the options of a material that reproduces bending tests, by EN 14651 or ASTM C1609.

        options = sfrc.calibrate("-fc", 42, fR=[3.9, 4.4, 4.4, 4.2])
        ops.nDMaterial("SFRC", 1, *options)

    Warnings come as `MaterialWarning`. How each file was read, and the misfit, go to the logger
    "sfrc", at level INFO.

    Args:
        mix: the material's options, of which only `-fc` is needed. They start the result.
        fR: the residual strengths fR1 to fR4.
        curve: in their place, a file of load against CMOD or deflection, or several.
        plot: a .png or .svg file in which to draw the fit over the tests.
        options: any other option of the command, such as `fL=4.6`, `load_column="2+3"`,
            `test="c1609"` or `fit="characteristic"`.

    Raises:
        InputError: if the input is bad or ambiguous, or no bridging law gives these strengths.
        BridgeError: if Java cannot be run.
    """
    words = ["calibrate", *arguments.words(mix)]
    for name, value in {"fR": fR, "curve": curve, "plot": plot, **options}.items():
        words += [f"--{name.replace('_', '-')}={word}" for word in _as_words(value)]
    if {"--cases", "--help"} & {word.partition("=")[0] for word in words}:
        raise InputError("sfrc.calibrate makes one material. Call it once for each case.")
    try:
        done = subprocess.run(
            command_line(*words),
            check=False,
            env=environment(),
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise BridgeError(f"sfrc cannot run Java ({error}).") from None
    _pass_on(done)
    return [_as_value(word) for word in done.stdout.split()]


def _as_words(value: Any) -> list[str]:
    if value is None:
        return []
    if isinstance(value, os.PathLike):
        return [os.fsdecode(value)]
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
        return [word for each in value for word in _as_words(each)]
    return [arguments.word(value)]


def _as_value(word: str) -> str | float:
    try:
        return float(word)
    except ValueError:
        return word


def _pass_on(done: "subprocess.CompletedProcess[str]") -> None:
    import logging  # Not at the top, where it would slow every `import sfrc`.

    said, failed, cause = ("\n" + done.stderr).partition("\nerror: ")
    for line in said.strip().splitlines():
        if line.startswith("warning: "):
            library.warn(line.removeprefix("warning: "))
        else:
            logging.getLogger("sfrc").info("%s", line)
    if failed:
        raise InputError(cause.strip())
    if done.returncode != 0:
        raise BridgeError(f"sfrc calibrate ended with code {done.returncode}: {done.stderr}")
