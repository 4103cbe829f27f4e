"""Finds the model that the user means, among those of OpenSeesPy and xara."""

import sys

from .._bridge import library
from .._bridge.errors import InputError
from . import openseespy
from .adapter import Model


def chosen(given: object) -> Model:
    """Returns the given model, or for None the one whose elements hold our materials."""
    if given is None:
        return _by_default()
    if getattr(given, "__name__", "") == "openseespy":
        given = openseespy.import_host()
    from . import xara

    if found := xara.model_of(given):
        return found
    if openseespy.is_host(given):
        return openseespy.attached(given).model()
    raise InputError(f"model={given!r} is neither a xara.Model nor openseespy.opensees.")


def _by_default() -> Model:
    xara = sys.modules.get(f"{__package__}.xara")
    if xara is None or not xara.is_installed():
        return openseespy.attached(openseespy.import_host()).model()
    in_xara: list[Model] = xara.install().holding_models()
    ops = sys.modules.get("openseespy.opensees")
    host = openseespy.attached(ops) if ops and hasattr(ops.uniaxialMaterial, "_sfrc") else None
    if host and (host.adapter.holding_models() or not in_xara):
        if in_xara:
            library.warn(
                "These are the cracks of OpenSeesPy's model, though a model of xara's holds SFRC "
                "too. Say which you mean, with model=ops or model=your_xara_model."
            )
        return host.model()
    if len(in_xara) > 1:
        raise InputError(
            f"{len(in_xara)} of xara's models hold SFRC, since each lives until it is wiped. "
            "Say which you mean, as in sfrc.cracks(model=model)."
        )
    return in_xara[0] if in_xara else Model(xara.install(), None)
