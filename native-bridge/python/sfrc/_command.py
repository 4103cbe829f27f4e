"""The command line that runs the `sfrc` command's jars."""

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
    return [
        str(home / "bin" / "java"),
        *([] if (home / "lib/server/classes.jsa").exists() else archive),
        *("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"),
        *("-cp", f"{jars}/*:{jars}/cli/*", _MAIN, *words),
    ]
