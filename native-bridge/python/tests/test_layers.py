"""The Python package and the C++ adapters keep their layers, and no folder grows large."""

import ast
import re
from pathlib import Path

import pytest

BRIDGE = Path(__file__).parents[2]
PACKAGE, ADAPTERS = BRIDGE / "python" / "sfrc", BRIDGE / "adapters"
MOST_MODULES = 14

# Folders, from the top. Each may use itself and those in later lines.
PYTHON = [["."], ["_cracks"], ["_hosts"], ["_bridge"]]
CPP = [
    ["openseespy", "xara", "umat"],
    ["opensees"],
    ["opensees/guards"],
    ["opensees/material", "opensees/body"],
    ["opensees/model"],
    ["opensees/host"],
    ["common"],
]


def imported(file):
    """Yields the folder of each module of the package that this one imports."""
    for node in ast.walk(ast.parse(file.read_text())):
        if isinstance(node, ast.ImportFrom):
            start = file.parents[node.level - 1] if node.level else PACKAGE.parent
            names = [f"{node.module or ''}.{one.name}" for one in node.names]
        elif isinstance(node, ast.Import):
            start, names = PACKAGE.parent, [one.name for one in node.names]
        else:
            continue
        for name in names:
            path = start.joinpath(*name.split("."))
            folder = next(one for one in (path, *path.parents) if one.is_dir())
            if folder.is_relative_to(PACKAGE):
                yield folder


def included(file):
    """Yields the folder of each of the adapters' headers that this file includes."""
    for name in re.findall(r'#include "(.*\.hpp)"', file.read_text()):
        searched = (file.parent, ADAPTERS / "opensees", ADAPTERS / "common")
        yield next(one / name for one in searched if (one / name).exists()).resolve().parent


@pytest.mark.parametrize(
    ("root", "pattern", "layers", "used_by"),
    [(PACKAGE, "*.py", PYTHON, imported), (ADAPTERS, "*.[ch]pp", CPP, included)],
    ids=["python", "adapters"],
)
def test_each_folder_is_small_and_uses_only_those_below_it(root, pattern, layers, used_by):
    depth = {root / name: number for number, line in enumerate(layers) for name in line}
    files = list(root.rglob(pattern))
    assert {file.parent for file in files} == set(depth)
    uses = {(file, used) for file in files for used in used_by(file) if used != file.parent}
    assert uses
    assert [(file, used) for file, used in uses if depth[used] <= depth[file.parent]] == []
    for folder in depth:
        modules = {file.stem for file in folder.glob(pattern)} - {"__init__"}
        assert len(modules) <= MOST_MODULES, folder
