"""Keeps what OpenSeesPy cannot be asked later: how its elements and sections were typed."""

import contextlib
from collections.abc import Callable
from types import ModuleType
from typing import Any, NamedTuple

Command = Callable[..., Any]
Words = tuple[Any, ...]


class Entry(NamedTuple):
    """How many of our materials' points an element holds, if known, and its command's words."""

    points: int | None = None
    words: Words = ()

    def after(self, option: str) -> list[float]:
        """Returns the numbers that follow an option, or none if it was not given."""
        numbers = []
        for word in self.words[self.words.index(option) + 1 :] if option in self.words else ():
            if isinstance(word, str):
                break
            numbers.append(float(word))
        return numbers


_OF_OTHER_MATERIALS = Entry(0)

_BLOCKS = {"block2D": 4, "block3D": 5}  # How many of their words come before the element's.


class Inventory:
    """By tag. An entry outlives `wipe`, and is replaced when its tag is used again."""

    def __init__(self, extension: ModuleType, live_points: Callable[[], int]) -> None:
        self.extension = extension
        self.live_points = live_points
        self.elements: dict[int, Entry] = {}
        self.sections: dict[int, Words] = {}

    def noting(self, original: Command, command: str) -> Command:
        """Returns a command that also notes what it makes."""

        def section(*words: Any) -> Any:
            result = original(*words)
            with contextlib.suppress(IndexError, TypeError, ValueError):
                self.sections[int(words[1])] = words
            return result

        def element(*words: Any) -> Any:
            before = self.live_points()
            result = original(*words)
            with contextlib.suppress(IndexError, TypeError, ValueError):
                self.note(int(words[1]), self.live_points() - before, words)
            return result

        def mesh(*words: Any) -> Any:
            old, before = set(self.extension.getEleTags()), self.live_points()
            result = original(*words)
            made = set(self.extension.getEleTags()) - old
            for tag in made:
                if command in _BLOCKS:
                    kind, *rest = words[_BLOCKS[command] :]
                    typed = (kind, tag, *self.extension.eleNodes(tag), *rest)
                    self.note(tag, (self.live_points() - before) // len(made), typed)
                else:
                    self.elements.pop(tag, None)
            return result

        if command in (*_BLOCKS, "mesh", "remesh"):
            return mesh
        return {"section": section, "element": element}.get(command, original)

    def note(self, tag: int, points: int, words: Words) -> None:
        self.elements[tag] = Entry(points, words) if points > 0 else _OF_OTHER_MATERIALS
