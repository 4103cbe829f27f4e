"""What the material derives from its options, with no model."""

import contextlib
import ctypes
import json
from typing import Any

from ._bridge import arguments, library
from ._bridge.errors import InputError


def properties(*options: Any) -> dict[str, float]:
    """Returns the constants of 'SFRC' with these options, in their units.

    Args:
        options: those of `uniaxialMaterial` or `nDMaterial`, after the tag.

    Returns:
        Magnitudes: `fc`, `Ec`, `ft` and `Vf`; and the peak in compression, `fpc` at `epsc0`, with
        any confinement.

    Raises:
        InputError: if the options are impossible.
    """
    try:
        return _read(library.UNIAXIAL, options)
    except InputError:
        for kind in (library.PLANE_STRESS, library.SOLID):  # Their bars have a direction too.
            with contextlib.suppress(InputError):
                return _read(kind, options)
        raise


def _read(components: int, options: tuple[Any, ...]) -> dict[str, float]:
    lib, words = library.start(), arguments.c_words(options)
    material, text = ctypes.c_void_p(), ctypes.c_char_p()
    try:
        library.check(
            lib.sfrc_create(b"SFRC", components, len(words), words, ctypes.byref(material))
        )
        library.check(lib.sfrc_properties(material, ctypes.byref(text)))
        return dict(json.loads(text.value or "{}"))
    finally:
        lib.sfrc_release(material)
