"""Steel fibre reinforced concrete for OpenSees.

import sfrc
sfrc.install()
import openseespy.opensees as ops
ops.uniaxialMaterial("SFRC", 1, "-fc", 50, "-Vf", 0.01, "-lf", 50, "-df", 0.62)
"""

from types import ModuleType as _ModuleType

from ._bridge.errors import BridgeError, InputError, MaterialWarning
from ._calibrate import calibrate
from ._cracks.file import write_cracks
from ._cracks.picture import plot_cracks
from ._cracks.table import cracks
from ._hosts import openseespy as _openseespy
from ._properties import properties

__all__ = [
    "BridgeError",
    "InputError",
    "MaterialWarning",
    "calibrate",
    "cracks",
    "install",
    "plot_cracks",
    "properties",
    "write_cracks",
]


def install(host: _ModuleType | None = None) -> None:
    """Makes 'SFRC', and every material in SFRC_PLUGINS, callable by name in a host.

    Call it before any `from openseespy.opensees import *`. Calling it again does nothing. Java
    starts when the first such material is defined.

    Args:
        host: the host's module; `xara`, or by default `openseespy.opensees`.

    Raises:
        BridgeError: if the host is missing, or is a build that sfrc cannot work with.
    """
    if getattr(host, "__name__", "") in ("xara", "opensees", "opensees.openseespy"):
        from ._hosts import xara

        xara.install()
        return
    if host is None or getattr(host, "__name__", "") == "openseespy":
        host = _openseespy.import_host()
    if not _openseespy.is_host(host):
        raise InputError(f"{host!r} is not a host that sfrc knows. Type sfrc.install().")
    _openseespy.install(host)
