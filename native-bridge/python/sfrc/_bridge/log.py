"""Hands what Java logs to the logger `sfrc`."""

import ctypes
import functools
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import logging


def listen(lib: ctypes.CDLL) -> None:
    """Tells the library which records are wanted now. Nobody can want any without `logging`."""
    if "logging" in sys.modules:
        lib.sfrc_set_log_level(_logger().getEffectiveLevel())


def pass_on(lib: ctypes.CDLL) -> None:
    """Hands over the waiting records."""
    level = ctypes.c_int()
    while (text := lib.sfrc_next_log(ctypes.byref(level))) is not None:
        _logger().log(level.value, "%s", text.decode(errors="replace"))


@functools.cache
def _logger() -> "logging.Logger":
    import logging  # Slow to import.

    logger = logging.getLogger("sfrc")
    logger.addHandler(logging.NullHandler())  # Or Python would print warnings and errors.
    return logger
