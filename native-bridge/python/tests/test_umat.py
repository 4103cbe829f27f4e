"""The UMAT, called from Fortran as Abaqus calls it. test_six_hosts.py checks its numbers."""

import re

import numpy as np
import pytest
from models.solids import BOXED
from programs import run_umat

TRUSS, PLANE, SOLID = (1, 0), (2, 1), (3, 3)


@pytest.fixture
def umat(programs, probe_jar, tmp_path):
    """Runs the driver on a file of materials with this content, or with None, on no file."""

    def run(
        content,
        name="BAR",
        sizes=TRUSS,
        room=256,
        length=100,
        strains=((1e-5,),),
        pnewdt=(),
        **variables,
    ):
        file = tmp_path / "my materials.txt"
        if content is not None:
            file.write_bytes(content if isinstance(content, bytes) else content.encode())
        variables = {"SFRC_UMAT_MATERIALS": file, "SFRC_PLUGINS": probe_jar} | variables
        return run_umat(programs, name, *sizes, room, length, *pnewdt, strains=strains, **variables)

    return run


@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_the_name_picks_a_line_of_a_file_as_any_editor_saves_it(umat, end):
    lines = ["slab SFRC -fc 30", "", "# ours", "Bar\tSFRC -fc 50  -Ec 30000 # stiff", "BAR2 SFRC"]
    rows, said = umat(end.join(lines[::-1]).encode("utf-8-sig"))
    assert (rows[0, 1:].tolist(), said) == (pytest.approx([0.3, 30000]), "")


def test_ddsdde_is_in_fortran_order(umat):
    rows, _ = umat("BAR Probe", sizes=PLANE, strains=[(0, 1e-3, 0)])
    stress, ddsdde = rows[0, 1:4], rows[0, 4:].reshape(3, 3)
    assert ddsdde[0, 1] != ddsdde[1, 0]
    assert stress == pytest.approx(ddsdde @ [0, 1e-3, 0])


@pytest.mark.parametrize(("shears", "places"), [(3, [0, 1, 2, 3, 5, 4]), (1, [0, 1, 2, 3])])
def test_a_solid_has_the_shears_12_13_and_23_or_only_the_first(umat, shears, places):
    strain = 1e-3 * np.arange(1, 4 + shears)
    rows, said = umat("BAR Boxed", sizes=(3, shears), strains=[strain])
    tangent = BOXED[np.ix_(places, places)]
    assert (rows[0, 1:], said) == (pytest.approx([*tangent @ strain, *tangent.flat]), "")


def test_a_failed_update_cuts_the_step_keeps_the_stress_and_says_why_once(umat):
    rows, said = umat("BAR Probe -limit 0.01", strains=[[0.005], [0.02], [0.03], [0.006]])
    assert (rows[:, 0] < 1).tolist() == [False, True, True, False]
    assert rows[:, 1] == pytest.approx([5, 5, 5, 6])
    assert len(said.splitlines()) == 1 and said.startswith("sfrc: material BAR: ")


@pytest.mark.parametrize(("before", "after"), [(1e36, 0.25), (-1, 0.25), (0, 0.25), (0.1, 0.1)])
def test_a_cut_is_asked_for_as_abaqus_and_calculix_read_it(umat, before, after):
    rows, _ = umat("BAR Probe -limit 0.01", strains=[[0.005], [0.02]], pnewdt=[before])
    assert rows[:, 0].tolist() == [before, after]


@pytest.mark.parametrize("sizes", [TRUSS, PLANE, SOLID])
def test_implex_is_exact_on_a_straight_path_in_steps_of_any_size(umat, sizes):
    steps = [1] * 3 + [4, 1, 1.5, 2.25, 3.4] * 2  # Cut to a quarter, and grown by a half.
    strains = np.outer(np.cumsum(steps), [-1e-4, 3e-5, 2e-5, 0, 0, 0][: sum(sizes)])
    true, extrapolated = (
        umat(f"BAR SFRC -fc 40 {more}", sizes=sizes, strains=strains, pnewdt=[-1])[0][1:, 1]
        for more in ("", "-implex")
    )
    assert extrapolated == pytest.approx(true, rel=1e-8)


@pytest.mark.parametrize("sizes", [TRUSS, SOLID])
@pytest.mark.parametrize("celent", [0, -1, "nan", "inf", 7e-310, 3e250])
def test_a_missing_celent_is_named_once_and_lch_stands_for_it(umat, sizes, celent):
    def pull(more, length):
        strains = np.outer([1e-3, 2e-3], np.eye(sum(sizes))[0])
        return umat(f"BAR SFRC -fc 40 {more}", sizes=sizes, length=length, strains=strains)

    rows, said = pull("", celent)
    assert len(said.splitlines()) == 1 and re.search("CELENT.* 300 long.* -lch", said)
    assert rows == pytest.approx(pull("", 300)[0])
    rows, said = pull("-lch 25", celent)
    assert (rows, said) == (pytest.approx(pull("", 25)[0]), "")


def test_the_room_that_it_asks_for_is_enough(umat):
    rows, said = umat("BAR SFRC -fc 50", room=1)
    needed = int(re.search(r"NSTATV is 1\. Set \*DEPVAR to at least (\d+)", said)[1])
    assert rows[0, 0] < 1 < umat("BAR SFRC -fc 50", room=needed)[0][0, 0]


def test_a_warning_is_given_once(umat):
    rows, said = umat("BAR SFRC -fc 50", length=50_000, strains=[[1e-5], [2e-4], [3e-4]])
    assert (rows[:, 0] > 1).all()
    assert said.count("largest safe size") == len(said.splitlines()) == 1


@pytest.mark.parametrize(
    ("content", "keywords", "message"),
    [
        (None, {"SFRC_UMAT_MATERIALS": ""}, "Set SFRC_UMAT_MATERIALS"),
        (None, {}, "my materials.txt: No such file"),
        (None, {"SFRC_UMAT_MATERIALS": "."}, "Is a directory"),
        (b"#" * (17 << 20), {}, "over 16 MiB"),
        ("BAR SFRC -fc 50".encode("utf-16"), {}, "Save it as UTF-8"),
        ("SLAB SFRC -fc 50", {}, "lacks this name. Add a line such as 'BAR SFRC"),
        ("BAR SFRC -fc 50\nbar SFRC -fc 30", {}, "twice"),
        ("BAR SFRC -fc 50\n  -Vf 0.01", {}, "Keep each material on one line"),
        ("BAR -fc 50", {}, "a name, a material and its options"),
        ("BAR SFRC -fc 50e6", {}, "-units"),
        ("BAR SFRC -fc 50", {"SFRC_JAVA_HOME": "/no/java"}, "SFRC_JAVA_HOME"),
        ("BAR SFRC -fc 50", {"sizes": (1, 2), "strains": [[1e-5] * 3]}, "NDI = 1 and NSHR = 2"),
        ("BAR SFRC -fc 50", {"sizes": (3, 0), "strains": [[1e-5] * 3]}, "NDI = 3 and NSHR = 0"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_cuts_the_step_and_is_named_once(umat, content, keywords, message):
    rows, said = umat(content, **keywords)
    assert rows[0, 0] < 1 and np.all(rows[0, 1:] == 0)
    assert said.count("sfrc: material BAR: ") == 1 and message in said
