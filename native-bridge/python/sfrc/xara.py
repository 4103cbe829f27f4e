"""`python -m sfrc.xara model.tcl` is `python -m xara model.tcl` with sfrc's materials."""

import runpy
import sys

from . import _xara
from ._errors import BridgeError

if __name__ == "__main__":
    try:
        _xara.install()
    except BridgeError as error:
        sys.exit(f"sfrc: {error}")
    runpy.run_module("opensees", run_name="__main__")
