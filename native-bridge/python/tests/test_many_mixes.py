"""A different mix in every element, and a heap that is full. Each test is a real process."""

import pytest

PRELUDE = """
import numpy as np, pytest, sfrc
from sfrc.arrays import PlaneStressPoints, SolidPoints, UniaxialPoints
sfrc.install()
import openseespy.opensees as ops

def mix(n):
    return ["-fc", 35 + n / 1000, "-Ec", 3e4, "-Vf", 0.005 + n / 2e6, "-lf", 50, "-df", 0.62]

def trusses(count, mix=mix):
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0.0), ops.node(2, 50.0), ops.fix(1, 1)
    for tag in range(count):
        ops.uniaxialMaterial("SFRC", tag, *mix(tag))
        ops.element("truss", tag, 1, 2, 1.0, tag)
    ops.timeSeries("Linear", 1), ops.pattern("Plain", 1, 1), ops.sp(2, 1, 50.0)
    ops.constraints("Penalty", 1e20, 1e20), ops.system("FullGeneral"), ops.algorithm("Linear")
    ops.analysis("Static", "-noWarnings")

def strain_to(strain):
    ops.integrator("LoadControl", strain - ops.getTime())
    return ops.analyze(1)

def stress(tag):
    return ops.eleResponse(tag, "material", "stress")[0]

if True:"""


@pytest.fixture
def run(run_python):
    """Runs a script with a heap of so many MB."""
    return lambda heap, script: run_python(PRELUDE + script, SFRC_JAVA_OPTIONS=f"-Xmx{heap}m")


def test_mixes_that_all_crack_and_crush_fit_ten_to_the_megabyte(run):
    """A tenth of the default heap, and of 10 000 mixes. Each gives what it gives alone."""
    run(
        100,
        """
        trusses(1000)
        assert strain_to(5e-3) == 0 == strain_to(-8e-3)
        found = {tag: stress(tag) for tag in (0, 500, 999)}
        for tag, expected in found.items():
            trusses(1, lambda _: mix(tag))
            assert strain_to(5e-3) == 0 == strain_to(-8e-3)
            assert stress(0) == pytest.approx(expected, rel=1e-9)
        assert found[0] > found[500] > found[999]
        """,
    )


@pytest.mark.parametrize(("kind", "size"), [("Uniaxial", ()), ("PlaneStress", 3), ("Solid", 6)])
def test_uncracked_mixes_fit_a_hundred_to_the_megabyte(run, kind, size):
    run(
        20,
        f"""
        points = [{kind}Points((), "SFRC", *mix(n), "-nu", 0, length=50) for n in range(2000)]
        for each in points:
            assert each.trial(np.full({size}, 1e-5))[0].flat[0] == pytest.approx(0.3)
        """,
    )


def test_equal_concretes_share_their_tables_whatever_their_bars(run):
    run(
        20,
        """
        trusses(2000, lambda n: [*mix(0), "-nearBar", 0.01 + n / 1e6, 12, 500])
        assert strain_to(5e-3) == 0 == strain_to(-8e-3)
        """,
    )


@pytest.mark.parametrize(("count", "strain"), [(20_000, 1e-5), (2000, 5e-3)])
def test_a_full_heap_is_not_collected_again_for_each_material(run_python, tmp_path, count, strain):
    script = f"""
        with pytest.raises(sfrc.BridgeError, match="out of memory"):
            trusses({count})
            strain_to({strain})
        """
    run_python(PRELUDE + script, SFRC_JAVA_OPTIONS="-Xmx32m -Xlog:gc:file=gc.log")
    assert 0 < (tmp_path / "gc.log").read_text().count("Pause Full") < 100


def test_a_heap_that_fills_as_materials_are_defined_is_not_bad_input(run):
    run(
        8,
        """
        with pytest.raises(sfrc.BridgeError, match="out of memory.*SFRC_JAVA_OPTIONS=-Xmx"):
            trusses(20_000)
        trusses(1)
        assert strain_to(1e-5) == 0 and stress(0) == pytest.approx(0.3)
        """,
    )


def test_a_heap_that_fills_as_points_crack_is_named_and_a_wipe_frees_it(run):
    run(
        24,
        """
        trusses(2000)
        assert strain_to(1e-5) == 0
        with pytest.raises(sfrc.BridgeError, match="out of memory.*SFRC_JAVA_OPTIONS=-Xmx"):
            strain_to(5e-3)
        trusses(100)
        assert strain_to(5e-3) == 0

        points = [UniaxialPoints(2, "SFRC", *mix(n)) for n in range(2000)]
        with pytest.raises(sfrc.BridgeError, match="out of memory"):
            for each in points:
                each.trial([1e-5, 5e-3])
        """,
    )
