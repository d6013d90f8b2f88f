"""A Python policy beside the built-in ones."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import gymnasium

from bikesim.env import Info, RebalanceEnv
from bikesim.errors import RefusedError
from bikesim.server import Message

Seen = TypeVar("Seen")
Done = TypeVar("Done")


def judge(
    policy: Callable[[Seen, Info], Done],
    env: gymnasium.Env[Seen, Done],
    *,
    name: str = "python",
    against: Sequence[str] = ("static", "greedy", "lookahead"),
    out: str | os.PathLike[str] | None = None,
    learning_seconds: float = 0,
) -> Message:
    """Plays every test day under a policy, and compares it with others on the same customers.

    :param policy: takes an observation and its info, and returns an action
    :param env: gives the city and the settings. Pass the one that the policy learnt on, with its
        wrappers. It turns to the test days for this call alone, and needs a reset afterwards
    :param against: built-in policies or plugins' ones; the first is the baseline
    :param out: a new folder for the report and tables of ``bikesim compare --out``
    :param learning_seconds: what the report gives as the policy's time to learn
    :return: the document of ``bikesim compare --json``, with this policy last
    """
    core = env.unwrapped
    if not isinstance(core, RebalanceEnv):
        raise RefusedError(f"{env} is not an environment of bikesim.")
    request: dict[str, Any] = {
        "name": name,
        "policies": [against] if isinstance(against, str) else list(against),
        "out": None if out is None else Path(out).absolute(),
    }
    core.server.request("begin-comparison", **request)
    in_a_row = core.server.greeting["carryOver"]
    days_before, core.days = core.days, "test"
    try:
        for day in core.city.test_days[: 1 if in_a_row else None]:
            _play(policy, env, day)
    finally:
        core.days = days_before
    return core.server.request("compare", learningMillis=round(1000 * learning_seconds))


def _play(policy: Callable[[Seen, Info], Done], env: gymnasium.Env[Seen, Done], day: str) -> None:
    seen, info = env.reset(options={"day": day})
    closed = False
    while not closed:
        seen, _, closed, truncated, info = env.step(policy(seen, info))
        if truncated and not closed:
            raise RefusedError(f"A wrapper cut {day} short. Judge without a limit on steps.")
