"""The released C header and commands, against today's build. The module `compatibility` holds the
Java classes, the example plugin and the options, and test_solvers.py the hosts' solvers."""

import re
import subprocess

import pytest
from programs import EXAMPLES
from sfrc._bridge import library as _library
from sfrc._bridge.command import command_line

RELEASED = EXAMPLES.parent / "compatibility/released"
TODAY = _library.PACKAGE / "include"
RELEASES = [RELEASED / commit for commit in ("205570f", "f07ba8e")]
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)

# A command's words, and the columns that it printed; or after --help, the options that it listed.
# A release lists only what it changed.
COMMANDS = [
    line.split("\t")
    for release in RELEASES
    for line in (release / "commands.tsv").read_text().splitlines()
]
FILES = {
    "path.csv": "strain\n0.001\n",
    "plane.csv": "strainX\n0.001\n",
    "loads.csv": "name,N (kN/m),M (kNm/m)\ncrown,-1500,110\n",
    "own.csv": "command,fc,w,result,expected,tolerance\nbridging,50,0,total,2.3,0.1\n",
}


def output(source, headers, folder):
    """Builds a program with the header in one folder, and runs it on today's library."""
    library, program = _library.PACKAGE / "lib", folder / "program"
    link = [f"-L{library}", "-lsfrc", f"-Wl,-rpath,{library}"]
    subprocess.run(["cc", "-Werror", f"-I{headers}", source, *link, "-o", program], check=True)
    return subprocess.check_output([program], text=True, timeout=120)


@each_release
def test_the_released_declarations_layouts_and_numbers_hold(release, tmp_path):
    header = re.sub(r"/\*.*?\*/", "", (release / "sfrc.h").read_text(), flags=re.DOTALL)
    functions = re.findall(r"^SFRC_API [^;]+;", header, re.MULTILINE)
    numbers = [*re.findall(r"\b(SFRC_\w+) =", header), "SFRC_ABI_VERSION", "sfrc_abi_version()"]
    for struct, body in re.findall(r"typedef struct (\w+) {(.*?)}", header, re.DOTALL):
        numbers += [f"sizeof({struct})"] * (struct != "sfrc_material")  # Callers make the others.
        for member in re.findall(r"(\w+)(?:\[\d+\])?[,;]", body):
            numbers += [f"offsetof({struct}, {member})", f"sizeof((({struct} *)0)->{member})"]
    assert len(functions) > 10 and "offsetof(sfrc_step, linear_from)" in numbers

    # A declaration that differs from the header's is an error, and so is a function that has gone.
    lines = ["#include <stdio.h>", "#include <sfrc.h>", *functions, "void (*all[])(void) = {"]
    lines += [f"(void (*)(void)){re.search(r'(sfrc_[a-z_]+)[(]', one)[1]}," for one in functions]
    lines += ["};", "int main(void) {"]
    lines += [f'printf("{number} %ld\\n", (long)({number}));' for number in numbers]
    (source := tmp_path / "layout.c").write_text("\n".join([*lines, "}"]))
    assert output(source, TODAY, tmp_path) == output(source, release, tmp_path)


@each_release
def test_a_program_built_with_the_released_header_gets_todays_numbers(release, tmp_path):
    source = RELEASED / "pull.c"
    released = output(source, release, tmp_path)
    assert released == output(source, TODAY, tmp_path)
    assert len(released.splitlines()) > 10


@pytest.mark.parametrize(("words", "listed"), COMMANDS, ids=[words for words, _ in COMMANDS])
def test_a_command_keeps_its_columns_in_their_order_and_its_options(words, listed, tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    printed = subprocess.check_output(command_line(*words.split()), cwd=tmp_path, text=True)
    released = listed.split(",")
    if words.endswith("--help"):
        assert set(released) <= set(re.findall(r"--[\w-]+", printed))
    else:
        assert [name for name in printed.splitlines()[0].split(",") if name in released] == released
