"""The command line that runs the `sfrc` command's jars."""

import ctypes
import locale
import os
import resource

from . import library
from .errors import BridgeError

_MAIN = "org.sfrc.verification.cli.Main"

# A cluster sets these for every Java program. They may contradict ours, or print into a table.
_FOR_OTHER_PROGRAMS = ("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS")

_LC_ALL_MASK = 0x1FBF  # As in glibc's locale.h.


def command_line(*words: str) -> list[str]:
    """Returns the program and arguments that run `sfrc` with these words."""
    jars = library.PACKAGE / "jars"
    if not any(jars.glob("cli/verification*.jar")):
        raise BridgeError(
            f"The jar verification is missing from {jars / 'cli'}. "
            "Reinstall sfrc with `pip install --force-reinstall .`."
        )
    home = library.java_home()
    archive = [  # For a Java that has none of its own. One that cannot use it says nothing.
        f"-XX:SharedArchiveFile={library.PACKAGE}/lib/classes.jsa",
        "--enable-native-access=ALL-UNNAMED",
    ]
    # The optimizing compiler slows a short run, but repays itself on a workbook's XML.
    level = 4 if any(".xls" in word.lower() for word in words) else 1
    return [
        str(home / "bin" / "java"),
        *([] if (home / "lib/server/classes.jsa").exists() else archive),
        *("-XX:+UseSerialGC", f"-XX:TieredStopAtLevel={level}", "-XX:-UsePerfData"),
        *("-Xlog:disable", "-XX:+DisplayVMOutputToStderr"),  # Standard output is the table's.
        *_within_address_space(),
        *("-cp", f"{jars}/cli/unpacked:{jars}/*:{jars}/cli/*", _MAIN, *words),
    ]


def environment() -> dict[str, str]:
    """Returns the variables to run it with. Each thread would have malloc reserve 64 MB."""
    variables = {"MALLOC_ARENA_MAX": "2", **os.environ}
    for name in _FOR_OTHER_PROGRAMS:
        variables.pop(name, None)
    if _locale_is_ascii():
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _locale_is_ascii() -> bool:
    """Java encodes paths as the variables' locale does: in ASCII if that is C, or is missing.

    Python's `locale` could only find that out by changing the locale of the process.
    """
    libc = ctypes.CDLL(None)
    libc.newlocale.restype, libc.nl_langinfo_l.restype = ctypes.c_void_p, ctypes.c_char_p
    wanted = ctypes.c_void_p(libc.newlocale(_LC_ALL_MASK, b"", None))
    if not wanted:
        return True
    encoding: bytes = libc.nl_langinfo_l(locale.CODESET, wanted)
    libc.freelocale(wanted)
    return encoding == b"ANSI_X3.4-1968"


def _within_address_space() -> list[str]:
    """Left to itself, Java reserves more than a usual `ulimit -v` allows."""
    limit, _ = resource.getrlimit(resource.RLIMIT_AS)
    if limit == resource.RLIM_INFINITY:
        return []
    heap = f"-Xmx{limit // 4 // 1024}k"
    return [heap, "-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m"]
