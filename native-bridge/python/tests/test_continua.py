"""A few models of `scripts/benchmark continua`. They silence the host, so have their own process."""

from pathlib import Path

import pytest

BENCHMARKS = Path(__file__).parents[3] / "benchmarks"


@pytest.mark.parametrize(
    "models",
    [
        [
            (kind, "quads", 4)
            for kind in ("cycled wall", "beam with stirrups", "notched prism", "slab")
        ],
        [("slab", "shells", 0), ("slab", "shells", 2), ("notched prism", "bricks", 0)],
    ],
    ids=["quads", "shells and bricks"],
)
def test_members_pass_their_peak_and_go_back_as_they_are_unloaded(run_python, models):
    script = f"""
        from support import continua

        for model in {models}:
            run = continua.run(*model)
            print(run.failed or run.retraces, abs(run.steps[-1][2]) < 1e-6)
    """
    assert run_python(script, PYTHONPATH=BENCHMARKS).stdout.split() == ["True"] * 2 * len(models)
