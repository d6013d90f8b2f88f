import warnings
from importlib.metadata import version

import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env, data_equivalence

import bikesim
from bikesim import Stop


def finish(env, policy):
    """Returns the rewards' sum and the day's figures."""
    total, closed = 0, False
    while not closed:
        seen, reward, closed, truncated, info = env.step(env.ask(policy))
        assert seen in env.observation_space
        assert not truncated
        total += reward
    return total, figures(info["closed"][0])


def figures(day):
    return {key: day[key] for key in day.keys() - {"policy", "warnings", "decisionMillis"}}


def test_it_passes_check_env_without_a_warning(env):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(env)


def test_the_package_and_its_jar_are_one_release(env):
    assert env.server.greeting["bikesim"] == version("bikesim")


@pytest.mark.parametrize("policy", ["static", "greedy", "lookahead"])
def test_a_built_in_policy_gives_the_figures_of_run(env, city, cli, policy):
    env.days = "test"
    day = env.city.test_days[1]
    settings = "--trucks 2 --truck-capacity 20,8 --behaviour walk --drive-variation 0.2 --seed 4"
    command = f"run --dispatch arrival --policy {policy} --day {day} {settings}"
    expected = cli(*command.split(), "--scenario", city)

    env.reset(options={"day": day})

    assert finish(env, policy) == (-expected["lostTotal"], figures(expected))


def test_e_bikes_breakdowns_and_a_depot_give_the_figures_of_run(city, cli):
    flags = {"ebike_share": 0.6, "battery_km": 5, "breakdown_rate": 0.1, "depot": "45,-30"}
    words = [f"--{key.replace('_', '-')}={value}" for key, value in flags.items()]
    command = "run --dispatch arrival --policy greedy --ebikes --breakdowns"
    expected = cli(*command.split(), *words, "--scenario", city)
    assert expected["batterySwaps"] > 0

    with bikesim.RebalanceEnv("test", scenario=city, ebikes=True, breakdowns=True, **flags) as env:
        check_env(env, skip_render_check=True)
        seen, _ = env.reset(options={"day": env.city.test_days[0]})
        assert 0 < seen["ebikes"].sum() < seen["bikes"].sum()
        assert finish(env, "greedy")[1] == figures(expected)


def test_days_in_a_row_are_judged_as_compare_judges_them(tmp_path, cli):
    city = tmp_path / "whole days"
    generate = "generate --stations 8 --trips-per-day 200 --days 4 --window 03:00-03:00"
    cli(*generate.split(), "--consecutive", "--out", city)
    command = "compare --dispatch arrival --policies greedy --carry-over --depot 45,-30"
    (expected,) = cli(*command.split(), "--scenario", city)["policies"]

    with bikesim.RebalanceEnv(scenario=city, carry_over=True, depot="45,-30") as env:
        results = bikesim.judge(lambda seen, info: env.ask("greedy"), env, against=["static"])

    for figure in ("lostTotal", "truckKm"):
        assert results["policies"][-1][figure] == expected[figure]


def test_training_never_meets_a_test_day(env):
    assert {env.reset(seed=seed)[1]["day"] for seed in range(20)} == set(env.city.training_days)
    assert env.city.trips(env.city.training_days[0]).origin.size > 100
    with pytest.raises(bikesim.RefusedError, match="days='train'"):
        env.reset(options={"day": env.city.test_days[0]})
    with pytest.raises(bikesim.RefusedError, match="not a training day"):
        env.city.trips(env.city.test_days[0])


def test_a_seed_fixes_a_training_day_and_another_varies_it(env):
    def minutes_walked(seed):
        env.reset(seed=seed, options={"day": env.city.training_days[0]})
        return finish(env, "static")[1]["minutesWalked"]

    walked = [minutes_walked(seed) for seed in (1, 1, 2)]
    assert walked[0] == walked[1] != walked[2]


def test_the_mask_allows_exactly_what_can_be_handled_now(env):
    seen, info = env.reset(seed=1)
    env.action_space.seed(1)
    closed = False
    while not closed:
        truck, here = seen["truck"], seen["station"]
        load, bikes = seen["truck_load"][truck], seen["bikes"][here]
        possible = [
            0 <= load + pickup <= (20, 8)[truck] and 0 <= bikes - pickup <= seen["docks"][here]
            for pickup in range(-20, 21)
        ]
        assert info["action_mask"][0].tolist() == possible
        assert env.action_masks().tolist() == possible + [True] * 12
        seen, _, closed, _, info = env.step(env.action_space.sample(mask=info["action_mask"]))


def test_an_action_picks_up_here_and_then_drives(env):
    seen, _ = env.reset(seed=1)
    target = (seen["station"] + 1) % 12
    seen, *_ = env.step([env.max_bikes + 2, target])
    while seen["truck"] != 0:
        seen, *_ = env.step([env.max_bikes, seen["station"]])
    assert (seen["station"], seen["truck_load"][0]) == (target, 2)


@pytest.mark.parametrize("action", [[41, 0], [0, 12], [0.5, 1], 3, [Stop(0, drop=1)], [Stop(99)]])
def test_an_illegal_action_is_refused_and_the_day_goes_on(env, action):
    env.reset(seed=1)
    expected = env.step([21, 3])
    env.reset(seed=1)
    with pytest.raises(bikesim.RefusedError):
        env.step(action)
    assert data_equivalence(env.step(np.array([21, 3])), expected)


def test_a_copy_goes_its_own_way(env):
    env.reset(seed=3)
    for _ in range(10):
        env.step(env.ask("greedy"))
    idle, same = env.copy(), env.copy()

    without_trucks = finish(idle, "static")
    idle.close()

    assert finish(env, "greedy") == finish(same, "greedy") != without_trucks
    with pytest.raises(bikesim.RefusedError, match="no world"):
        idle.ask("greedy")
