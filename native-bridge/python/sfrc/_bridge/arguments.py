"""Python values as the words that the one option parser, in Java, reads."""

import ctypes
import numbers
import operator
from collections.abc import Iterable, Sequence
from typing import Any

from .errors import InputError

_C_INT = range(-(2**31), 2**31)


def word(value: Any) -> str:
    """Returns a string as it is, and a number in digits that read back to the same double."""
    if isinstance(value, str):
        if "\0" in value:
            raise InputError(f"{value!r} holds a NUL character. Remove it.")
        return str(value)
    if getattr(value, "ndim", None) == 0:  # A NumPy scalar, or an array that holds only one.
        value = value.item()
    if isinstance(value, numbers.Number) and not isinstance(value, (bool, complex)):
        if isinstance(value, int) and value.bit_length() > 1023:
            return "inf"
        number: Any = value
        return repr(float(number)).removesuffix(".0")
    several = isinstance(value, Iterable) and not isinstance(value, bytes)
    advice = "Unpack it with *" if several else "Type a number or a word"
    raise InputError(f"{value!r} is neither a number nor a word. {advice}.")


def words(values: Iterable[Any]) -> list[str]:
    """Converts each value. A refusal names the option that the value follows."""
    converted: list[str] = []
    option = ""
    for value in values:
        try:
            converted.append(word(value))
        except InputError as error:
            raise InputError(f"{option}: {error}" if option else str(error)) from None
        if isinstance(value, str) and value[:1] == "-" and value[1:2].isalpha():
            option = value
    return converted


def c_words(values: Iterable[Any]) -> "ctypes.Array[ctypes.c_char_p]":
    """Returns the words as the array that sfrc_create takes."""
    encoded = [text.encode(errors="replace") for text in words(values)]
    return (ctypes.c_char_p * len(encoded))(*encoded)


def of_command(command: str, arguments: Sequence[Any]) -> "ctypes.Array[ctypes.c_char_p]":
    """Returns the words of a host's command. Whether they are good is for the host to say."""

    def lenient(value: Any) -> str:
        try:
            return word(value)
        except InputError:
            return "?"

    return c_words([command, *map(lenient, arguments)])


def tag(value: Any) -> int:
    """Returns a host's tag, which is a C int."""
    try:
        number = operator.index(value)
    except TypeError:
        number = _C_INT.stop
    if isinstance(value, bool) or number not in _C_INT:
        raise InputError(
            f"The tag {value!r} is not a 32-bit whole number. "
            "Type the material's name, then its tag, then its options."
        )
    return number
