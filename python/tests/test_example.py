import runpy
from pathlib import Path

import bikesim


def test_the_example_learns_to_beat_static(env):
    example = runpy.run_path(str(Path(__file__).parents[1] / "examples/learn.py"))

    rule = example["learn"](env, generations=2)

    (difference,) = bikesim.judge(rule, env, against=["static"])["differences"]
    assert difference["lostTotal"]["mean"] < 0
