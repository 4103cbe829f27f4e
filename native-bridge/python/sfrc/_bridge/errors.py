"""What sfrc raises and warns with."""


class InputError(ValueError):
    """Impossible input. The message names the cause and says what to type instead."""

    __module__ = "sfrc"


class BridgeError(RuntimeError):
    """Java or the host cannot be used in this process. The message says why, and the cure."""

    __module__ = "sfrc"


class MaterialWarning(UserWarning):
    """Input outside the tested range, a plugin left out, or why a material failed a step."""

    __module__ = "sfrc"
