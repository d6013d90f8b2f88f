import gymnasium
import pytest

import bikesim


def test_a_python_policy_meets_the_same_customers_as_the_others(env, wrapped, tmp_path):
    flat = gymnasium.wrappers.FlattenObservation(wrapped)

    def copies_greedy(seen, info):
        assert seen.ndim == 1
        return env.ask("greedy")

    results = bikesim.judge(
        copies_greedy, flat, name="mine", against=["static", "greedy"], out=tmp_path / "report"
    )

    static, greedy, mine = results["policies"]
    assert mine["name"] == "mine"
    assert mine["lostTotal"] == greedy["lostTotal"] != static["lostTotal"]
    assert mine["truckKm"] == greedy["truckKm"]
    assert "mine" in (tmp_path / "report/report.html").read_text(encoding="utf-8")
    assert env.reset()[1]["day"] in env.city.training_days


def test_a_bad_request_is_refused_before_any_day_is_played(env, city):
    def never(seen, info):
        pytest.fail("A day was played.")

    with pytest.raises(bikesim.RefusedError, match="not empty"):
        bikesim.judge(never, env, out=city)
    with pytest.raises(bikesim.RefusedError, match="gredy"):
        bikesim.judge(never, env, against=["gredy"])


def test_a_day_cut_short_is_not_judged(env):
    with pytest.raises(bikesim.RefusedError, match="short"):
        bikesim.judge(lambda seen, info: [], gymnasium.wrappers.TimeLimit(env, 5))
