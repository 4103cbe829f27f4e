"""The command line that runs the `sfrc` command's jars."""

import os
import resource

from . import _library
from ._errors import BridgeError

_MAIN = "org.sfrc.verification.cli.Main"


def command_line(*words: str) -> list[str]:
    """Returns the program and arguments that run `sfrc` with these words."""
    jars = _library.PACKAGE / "jars"
    if not any(jars.glob("cli/verification*.jar")):
        raise BridgeError(
            f"The jar verification is missing from {jars / 'cli'}. "
            "Reinstall sfrc with `pip install --force-reinstall .`."
        )
    home = _library.java_home()
    archive = [  # For a Java that has none of its own. One that cannot use it says nothing.
        f"-XX:SharedArchiveFile={_library.PACKAGE}/lib/classes.jsa",
        *("--enable-native-access=ALL-UNNAMED", "-Xlog:disable"),
    ]
    # The optimizing compiler slows a short run, but repays itself on a workbook's XML.
    level = 4 if any(".xls" in word.lower() for word in words) else 1
    return [
        str(home / "bin" / "java"),
        *([] if (home / "lib/server/classes.jsa").exists() else archive),
        *("-XX:+UseSerialGC", f"-XX:TieredStopAtLevel={level}", "-XX:-UsePerfData"),
        *_within_address_space(),
        *("-cp", f"{jars}/*:{jars}/cli/*", _MAIN, *words),
    ]


def environment() -> dict[str, str]:
    """Returns the variables to run it with. Each thread would have malloc reserve 64 MB."""
    return {"MALLOC_ARENA_MAX": "2", **os.environ}


def _within_address_space() -> list[str]:
    """Left to itself, Java reserves more than a usual `ulimit -v` allows."""
    limit, _ = resource.getrlimit(resource.RLIMIT_AS)
    if limit == resource.RLIM_INFINITY:
        return []
    heap = f"-Xmx{limit // 4 // 1024}k"
    return [heap, "-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m"]
