"""Steel fibre reinforced concrete for OpenSees."""

from ._errors import BridgeError, InputError, MaterialWarning

__all__ = ["BridgeError", "InputError", "MaterialWarning"]
