"""The numbers of Concrete04, 07 and CM against the host's own materials, and in any units."""

import random
import re
import warnings

import numpy as np
import pytest
import sfrc
from sfrc.arrays import PlaneStressPoints, SolidPoints, UniaxialPoints
from test_swap import stresses

pytestmark = pytest.mark.filterwarnings("error::sfrc.MaterialWarning")

FIBERS = ["-Vf", 0.01, "-lf", 50, "-df", 0.5]
NEWTONS = {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "tf": 9806.65}
NEWTONS |= {"lb": 0.45359237 * 9.80665, "kip": 453.59237 * 9.80665}
MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}


def numbers_of(name, seed):
    """Cover and core, weak and strong, in each form that the host's command takes."""
    rng = random.Random(seed)
    between = rng.uniform
    fpc = between(20, 100)
    Ec, ft = 4700 * fpc**0.5, 0.5 * fpc**0.5
    epsc0 = fpc / Ec * between(1.1, 4)
    r = rng.choice([between(0.8, 2), between(2, 20)])
    xcrn = rng.choice([between(1.01, 1.1), between(1.5, 3), 30, 10_000])
    if name == "Concrete04":
        return [-fpc, -epsc0, -epsc0 * between(1, 6), Ec, ft, 1e-3, 0.1][: (4, 6, 7)[seed % 3]]
    if name == "Concrete07":
        return [-fpc, -epsc0, Ec, ft, 2 * ft / Ec, 2, xcrn, r if seed else 1]
    return [-fpc, -epsc0, Ec, r, xcrn, ft, 2 * ft / Ec, 1.2, 10_000, "-GapClose", 1][
        : (9, 11)[seed % 2]
    ]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("name", ["Concrete04", "Concrete07", "ConcreteCM"])
def test_with_no_fibres_the_envelope_is_the_hosts(ops, name, seed):
    warnings.filterwarnings("ignore", ".*snap back")  # In tension, where ft is high.
    numbers = numbers_of(name, seed)
    strains = -np.geomspace(1e-6, 0.2, 600)
    if name == "Concrete04":  # Where the host's stress jumps, ours takes 0.5 % of the strain.
        strains = strains[abs(strains / numbers[2] - 1.0025) > 0.0025]
    own = stresses(ops, strains, name, *numbers)
    ours = stresses(ops, strains, "SFRC", f"-{name}", *numbers)
    assert ours == pytest.approx(own, abs=5e-4 * -numbers[0])


@pytest.mark.parametrize("name", ["Concrete04", "Concrete07", "ConcreteCM"])
def test_the_modulus_and_the_cracking_strength_are_the_hosts(ops, name):
    numbers = numbers_of(name, 2)
    strains = np.linspace(1e-9, 4e-4, 4001)
    own = stresses(ops, strains, name, *numbers)
    found = sfrc.properties(f"-{name}", *numbers)
    assert (found["Ec"], found["ft"]) == pytest.approx((own[0] / 1e-9, max(own)), rel=0.002)


@pytest.mark.parametrize("name", ["Concrete07", "ConcreteCM"])
def test_a_count_that_is_no_other_concretes_needs_no_name(name):
    numbers = numbers_of(name, 3)
    assert sfrc.properties(*numbers) == sfrc.properties(f"-{name}", *numbers)


def test_past_epscu_the_fibres_hold_what_lee_gives():
    points = UniaxialPoints((), "SFRC", "-Concrete04", -50, -0.003, -0.005, 30e3, *FIBERS)
    assert -points.trial(-0.009)[0] == pytest.approx(50 * 1.723 * 3 / (0.723 + 3**1.882), rel=1e-4)


@pytest.mark.parametrize("count", [4, 6, 7])
@pytest.mark.parametrize("force", NEWTONS)
def test_concrete04s_numbers_without_their_name_never_pass_in_silence(force, count):
    for length, mm in MILLIMETRES.items():
        MPa = mm**2 / NEWTONS[force]
        numbers = [-30 * MPa, -0.002, -0.005, 27e3 * MPa, 2.5 * MPa, 1e-3, 0.1][:count]
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            try:
                sfrc.properties(*numbers, "-units", f"{force}-{length}")
                message = str(said[0].message)
            except sfrc.InputError as error:
                message = str(error)
        assert "-Concrete04" in message
        sfrc.properties("-Concrete04", *numbers, "-units", f"{force}-{length}")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("-Concrete04 -30 -0.002 -6 -0.01", "Ec must be from"),
        ("-Concrete04 -30 -0.002 -0.005 27", "-units"),
        ("-Concrete04 -30 -0.002 -0.005 14000", "must be above fpc / epsc0"),
        ("-Concrete04 -30 -0.002 -0.001 27000", "must not lie before epsc0"),
        ("-Concrete04 -30 -0.002 -0.005 27000 2.5", "epscu Ec [ft et [beta]]"),
        ("-Concrete04 -30 -0.002 -0.005 27000 -Ec 25000", "-Ec would change"),
        ("-30 -0.002 -6 -0.01 -Concrete04 -30 -0.002 -0.005 27000", "-Concrete04 would change"),
        ("-30 -0.002 -6 -0.01 -GapClose 1", "belongs to ConcreteCM"),
        ("-Concrete07 -30 -0.002 27000 2.5 2e-4 2 0.005 4", "strain over epsc0"),
        ("-Concrete07 -30 -0.002 27000 2.5 2e-4 2 1 4", "xcrn must be above 1"),
        ("-ConcreteCM -30 -0.002 27000 1 1.5 2.5 2e-4 1.2 10000", "exactly 1"),
        ("-ConcreteCM -30 -0.002 27000 2.5 2e-4 2 2.3 4", "does not fit"),
        ("-30 -0.002 2 1 0.32 2.5 8e-5 4 0.08", "Ec must be from"),  # Concrete06's
        ("27000 -30 -0.002 -6 -0.01 0.1 2.5 900", "fpc must be from"),  # Concrete02IS's
    ],
)
def test_numbers_of_another_form_are_refused(line, message):
    with pytest.raises(sfrc.InputError, match=re.escape(message)):
        sfrc.properties(*line.split())


@pytest.mark.parametrize("force", NEWTONS)
def test_any_pair_of_units_gives_the_same_stress_and_width(force):
    def run(MPa, mm, *units):
        mix = [-30 * MPa, -0.002, -6 * MPa, -0.01, "-Vf", 0.01, "-lf", 50 * mm, "-df", 0.6 * mm]
        points = UniaxialPoints(2, "SFRC", *mix, *units, length=100 * mm)
        stress = points.trial([-0.004, 0.005])[0]
        return [*stress / MPa, points.response("crackWidth")[1, 0] / mm]

    for length, mm in MILLIMETRES.items():
        found = run(mm**2 / NEWTONS[force], 1 / mm, "-units", f"{force}-{length}")
        assert found == pytest.approx(run(1, 1), rel=1e-9)


def test_a_strength_in_kgf_and_cm_is_questioned():
    numbers = [-210, -0.002, -40, -0.006]
    with pytest.warns(sfrc.MaterialWarning, match="-units kgf-cm"):
        sfrc.properties(*numbers)
    assert sfrc.properties(*numbers, "-units", "kgf-cm")["fc"] == pytest.approx(210)


@pytest.mark.parametrize(
    ("kind", "strain"),
    [(UniaxialPoints, 1e-3), (PlaneStressPoints, [1e-3, 0, 0]), (SolidPoints, [1e-3, *[0] * 5])],
)
def test_a_model_in_metres_whose_stresses_are_in_mpa_is_questioned(kind, strain):
    with pytest.warns(sfrc.MaterialWarning, match="-units MN-m"):
        kind((), "SFRC", "-fc", 30, length=0.1).trial(strain)
    for units in ("MN-m", "N-mm"):
        kind((), "SFRC", "-fc", 30, "-units", units, length=0.1).trial(strain)


@pytest.mark.parametrize(("units", "MPa"), [("N-mm", 1), ("kip-in", 0.145), ("N-m", 1e6)])
def test_an_ft_of_zero_is_told_what_to_type_for_no_tension(units, MPa):
    numbers = [-50 * MPa, -0.002, -40 * MPa, -0.0035, 0.5, 0, 0, "-units", units]
    with pytest.warns(sfrc.MaterialWarning) as said:
        sfrc.properties(*numbers)
    [message] = [str(warning.message) for warning in said]
    assert "fibres" not in message
    points = UniaxialPoints(100, "SFRC", *numbers, *message.removesuffix(".").split()[-2:])
    assert points.trial(np.geomspace(1e-7, 0.01, 100))[0].max() < 1e-3 * 50 * MPa
