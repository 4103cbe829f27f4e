"""What a plugin is shown between steps."""

import pytest
import sfrc
from models import parts
from models.hosts import skip_in_xara
from models.solvers import static_analysis

pytestmark = pytest.mark.usefixtures("probe")

INCH, KSI = 25.4, 6.894757293168361


@pytest.fixture
def ops(either_host):
    return either_host


def pulled(ops, kind, *options):
    parts.start(ops, 2, 3)
    ops.uniaxialMaterial("Watchful", 1, *options)
    parts.fiber_section(ops, 1, 1)
    parts.beam(ops, kind, "Lobatto", 1, 3)
    ops.fix(1, 1, 1, 1)
    ops.load(2, 4e4, 0.0, 0.0)  # A stress of 2 in each step.
    static_analysis(ops)


def notes(ops):
    return ops.eleResponse(1, "section", 3, "fiber", 75.0, 0.0, "notes")


@pytest.mark.parametrize(("kind", "length"), [("dispBeamColumn", 900), ("forceBeamColumn", 150)])
def test_a_rule_sees_each_step_in_newtons_and_millimetres(ops, kind, length):
    pulled(ops, kind, "-units", "kip-in")
    assert ops.analyze(3) == 0
    assert notes(ops) == pytest.approx([4, length * INCH, 75 * INCH, 2 * KSI])


def test_a_failed_step_is_not_shown_and_a_reset_starts_afresh(ops):
    pulled(ops, "dispBeamColumn")
    assert ops.analyze(2) == 0
    ops.test("NormDispIncr", 1e-10, 1)
    assert ops.analyze(1) != 0
    assert notes(ops)[0] == 3
    ops.reset()
    assert notes(ops) == pytest.approx([1, 900, 75, 0])


def test_an_element_that_is_removed_is_shown_no_more(ops):
    skip_in_xara(ops, "remove element")
    pulled(ops, "dispBeamColumn")
    ops.element("dispBeamColumn", 2, 1, 2, 1, 1)
    assert ops.analyze(1) == 0
    ops.remove("element", 2)
    assert ops.analyze(1) == 0
    assert notes(ops)[3] == pytest.approx(3)


def test_a_rule_that_fails_is_named_and_the_host_lives(ops):
    pulled(ops, "dispBeamColumn", "-stray")
    with pytest.raises(sfrc.InputError, match="between two steps.*IndexOutOfBounds"):
        ops.analyze(1)
    pulled(ops, "dispBeamColumn")
    assert ops.analyze(1) == 0
