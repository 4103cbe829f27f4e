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
    return [
        str(_library.java_home() / "bin" / "java"),
        *("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"),
        *("-cp", f"{jars}/*:{jars}/cli/*", _MAIN, *words),
    ]
