"""Routes material names in xara, whose every command, from Python too, goes through Tcl.

The package `opensees` is xara's engine. Only that is used here, so either may be imported.
"""

import ctypes
import functools
import importlib
import importlib.metadata
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from .._bridge import arguments, library
from .._bridge.errors import BridgeError, InputError
from .adapter import Adapter, Model

_COMPONENTS = {
    "uniaxialMaterial": library.UNIAXIAL,
    "nDMaterial": library.PLANE_STRESS,
    "material": library.PLANE_STRESS,
}
_CURE = "Run `pip install xara==0.0.46 opensees==0.1.32`."


@functools.cache
def install() -> Adapter:
    """Makes every interpreter, old or new, route our names from its next command on."""
    try:
        tcl = importlib.import_module("opensees.tcl")
        commands = importlib.import_module("opensees.openseespy").OpenSeesPy
        path = Path(tcl.resolve_library()[1])
        version = importlib.metadata.version("opensees")
        evaluate, invoke, section = tcl.Interpreter.eval, commands._invoke_proc, commands.section
    except (ImportError, AttributeError) as error:
        raise BridgeError(
            f"xara is missing, or a release unknown to sfrc ({error}). {_CURE}"
        ) from error
    host = _Host(path, version)
    tcl.Interpreter.eval = host.routing(evaluate)
    commands.section = host.raising_ours(section)  # It makes any error one of xara's own.
    commands._invoke_proc = host.raising_ours(invoke)
    return host.adapter


def is_installed() -> bool:
    return install.cache_info().currsize > 0


def model_of(given: Any) -> Model | None:
    """Returns the model of a Model, of the engine's own module or of an Interpreter; else None."""
    for inner in ("_openseespy", "_interp"):
        given = getattr(given, "__dict__", {}).get(inner, given)
    if type(given).__module__ != "opensees.tcl" or not hasattr(given, "_tcl"):
        return None
    if not is_installed():
        raise InputError("xara does not know SFRC yet. Call sfrc.install(xara) first.")
    interpreter = ctypes.c_void_p(given._tcl.tk.interpaddr())
    return Model(install(), install().lib.sfrc_xara_domain(interpreter))


class _Host:
    """xara's library, with our adapter attached."""

    def __init__(self, path: Path, version: str) -> None:
        self.path = path
        self.script = Path(__file__).with_suffix(".tcl").read_text()
        self.clashes: dict[tuple[str, str], bool] = {}
        self.failure: BaseException | None = None
        try:
            self.adapter = Adapter("xara", path, version)
        except BridgeError as error:
            raise BridgeError(f"sfrc cannot work with this xara: {error}. {_CURE}") from None

    def routing(self, evaluate: Callable[[Any, str], str]) -> Callable[[Any, str], str]:
        """Returns Interpreter.eval, made to set up the routes first."""

        @functools.wraps(evaluate)
        def wrapper(interpreter: Any, string: str) -> str:
            if "_sfrc" not in vars(interpreter):
                interpreter._sfrc = True
                tcl = interpreter._tcl.tk
                tcl.createcommand(
                    "::sfrc::python", functools.partial(self.answer, tcl.interpaddr())
                )
                tcl.eval(self.script)
            if self.adapter.in_use:
                library.prepare()
            return evaluate(interpreter, string)

        return wrapper

    def raising_ours(self, invoke: Callable[..., Any]) -> Callable[..., Any]:
        """Returns xara's Python commands, made to raise our errors and not their text from Tcl."""

        @functools.wraps(invoke)
        def wrapper(*args: Any, **kwargs: Any) -> Any:
            self.failure = None
            try:
                return invoke(*args, **kwargs)
            except Exception:
                if self.failure is None:
                    raise
            raise self.failure

        return wrapper

    def answer(self, interpreter: int, request: str, *words: str) -> int | str:
        """Answers Tcl with 1 if a material was defined, with a failure's text, or else with 0."""
        try:
            ours = request == "define" and self.is_ours(*words[:2])
            self.adapter.lib.sfrc_xara_use_interpreter(ctypes.c_void_p(interpreter))
            if ours:
                self.define(*words)
            if request == "announce" and self.adapter.in_use:
                self.announce(*words)
            if request == "report" and self.adapter.in_use:
                self.adapter.conclude(words == ("0",))
            if self.adapter.in_use:
                self.adapter.report()
            return int(ours)
        except BaseException as error:  # noqa: BLE001 (tkinter would lose it)
            self.failure = error
            return f"{type(error).__name__}: {error}"

    def announce(self, command: str, kind: str = "", *words: str) -> None:
        command = "nDMaterial" if command == "material" else command
        if self.adapter.wants_words(command, kind):
            self.adapter.announce(command, [kind, *" ".join(words).split()])

    def is_ours(self, command: str, name: str) -> bool:
        if not library.is_plugin(name, _COMPONENTS[command]):
            return library.is_bundled(name)
        if (command, name) not in self.clashes:
            self.clashes[command, name] = self.knows(command, name)
            if self.clashes[command, name]:
                library.warn(
                    f"xara has a {command} '{name}' of its own, and that one is used. To use the "
                    "plugin of the same name in SFRC_PLUGINS, rename it."
                )
        return not self.clashes[command, name]

    def knows(self, command: str, name: str) -> bool:
        """Says whether the host has this material. Some exit if tried, so another process tries."""
        if name.encode() + b"\0" not in self.path.read_bytes():
            return False
        trial = (
            "import sys, tkinter; tcl = tkinter.Tcl(); tcl.call('load', sys.argv[1]); "
            "tcl.eval('model basic -ndm 1'); tcl.call(*sys.argv[2:], 1)"
        )
        words = [sys.executable, "-c", trial, str(self.path), command, name]
        said = subprocess.run(words, capture_output=True, stdin=subprocess.DEVNULL, check=False)
        return not re.match(rb".*([Cc]ould not create|unknown material)", said.stdout + said.stderr)

    def define(self, command: str, name: str, *words: str) -> None:
        tag, *options = words or ("",)
        number = arguments.tag(int(tag) if re.fullmatch(r"[-+]?[0-9]{1,20}", tag) else tag)
        # A Python list arrives as one Tcl list.
        self.adapter.define(name, _COMPONENTS[command], number, " ".join(options).split())
