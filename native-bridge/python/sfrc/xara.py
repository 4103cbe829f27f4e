"""`python -m sfrc.xara model.tcl` is `python -m xara model.tcl` with sfrc's materials."""

import runpy
import sys

from ._bridge.errors import BridgeError
from ._hosts import xara

if __name__ == "__main__":
    try:
        xara.install()
    except BridgeError as error:
        sys.exit(f"sfrc: {error}")
    runpy.run_module("opensees", run_name="__main__")
