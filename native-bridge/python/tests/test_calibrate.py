"""sfrc.calibrate, and its material in a notched prism of OpenSeesPy's quads."""

import logging
import runpy
from pathlib import Path

import numpy as np
import pytest
import sfrc

EXAMPLE = Path(__file__).parents[3] / "examples" / "notched_prism.py"

pytestmark = pytest.mark.filterwarnings("ignore::sfrc.MaterialWarning")


@pytest.mark.parametrize(
    ("strength", "measured"),
    [(36.1, [2.4, 2.03, 1.59, 1.08]), (69.9, [7.21, 9.07, 8.9, 7.66])],
    ids=["Tiberti S47, softening", "Tiberti S49, hardening"],
)
def test_quads_give_back_the_strengths_that_the_hinge_was_fitted_to(ops, strength, measured):
    with pytest.warns(sfrc.MaterialWarning, match="deep beams"):
        options = sfrc.calibrate("-fc", strength, fR=np.array(measured))
    assert options[:2] == ["-fc", strength]
    ops.uniaxialMaterial("SFRC", 1, *options)

    prism = runpy.run_path(str(EXAMPLE))
    curve = prism["analyse"](options, 6.25)
    assert prism["residual_strengths"](curve) == pytest.approx(measured, rel=0.1)


def test_files_and_keywords_reach_the_command(tmp_path, caplog):
    file = tmp_path / "-prism, no 1.txt"
    file.write_text("a;b;c\n" + "".join(f"0;{500 * i};{12 - i / 2}\n" for i in range(1, 8)))
    with caplog.at_level(logging.INFO, "sfrc"):
        options = sfrc.calibrate(
            "-fc", 40, curve=[file], cmod_column="b", cmod_unit="um", load_column=3
        )
    assert "-table" in options
    assert "fR1: test 3.68 MPa" in caplog.text  # 11.5 kN over 3125 N for each MPa.


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [({"fR": [8, 5, 0.5, 0.4]}, "No non-negative"), ({"fR": [3, 3, 3, 3], "spam": 1}, "--spam")],
)
def test_a_refusal_is_an_input_error_with_its_cause(keywords, cause):
    with pytest.raises(sfrc.InputError, match=cause):
        sfrc.calibrate("-fc", 40, **keywords)
