"""Follows the size of the host's steps, which it does not tell its materials."""

import math
from numbers import Real
from typing import Any


class Steps:
    """Gives each step a size, in proportion to its load, displacement or time."""

    def __init__(self) -> None:
        self._static: tuple[Any, Any] = (None, None)
        self._measure: Any = None
        self._scale = 1.0
        self._size = 0.0

    def note_integrator(self, args: tuple[Any, ...]) -> None:
        """Reads the arguments of `integrator`. One that picks its own steps has no known size."""
        match args:
            case ("LoadControl", increment):
                self._static = "load", increment
            case ("DisplacementControl", node, dof, increment):
                self._static = (node, dof), increment
            case _:
                self._static = None, None

    def size(self, args: tuple[Any, ...]) -> float:
        """Returns the size of the steps that `analyze` takes with these arguments, or zero."""
        measure, increment = self._static
        if measure is None and len(args) == 2:
            measure, increment = "time", args[1]
        if not isinstance(increment, Real) or not increment or not math.isfinite(increment):
            return 0.0
        if measure != self._measure and self._size:
            # The last step says nothing of a new kind of load, just as after a reversal.
            self._scale = -self._size / float(increment)
        self._measure, self._size = measure, self._scale * float(increment)
        return self._size
