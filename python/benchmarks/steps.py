"""Steps a second through gymnasium.make, with random actions that the mask allows.

Usage: python benchmarks/steps.py [SCENARIO]
"""

import os
import sys
import time
from pathlib import Path
from typing import Any, cast

import gymnasium

import bikesim

WARM_UP_STEPS = 10_000
TIMED_STEPS = 10_000


def play(env: gymnasium.Env[Any, Any], steps: int) -> None:
    _, info = env.reset(seed=1)
    for _ in range(steps):
        _, _, closed, _, info = env.step(env.action_space.sample(mask=info["action_mask"]))
        if closed:
            _, info = env.reset()


def processor_seconds(java: int) -> float:
    """Of both processes, with Java's compiler and collector. Only Linux tells Java's."""
    stat = Path(f"/proc/{java}/stat")
    if not stat.exists():
        return float("nan")
    user, system = stat.read_text().rpartition(")")[2].split()[11:13]
    return time.process_time() + (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def main() -> None:
    with gymnasium.make(bikesim.ENV_ID, scenario=next(iter(sys.argv[1:]), None)) as env:
        java = cast(bikesim.RebalanceEnv, env.unwrapped).server.pid
        env.action_space.seed(1)
        for phase, steps in (("From the start", WARM_UP_STEPS), ("Warm", TIMED_STEPS)):
            clock, processor = time.perf_counter(), processor_seconds(java)
            play(env, steps)
            print(
                f"{phase}: {steps / (time.perf_counter() - clock):,.0f} steps a second by the"
                f" clock, {steps / (processor_seconds(java) - processor):,.0f} by processor time"
            )


if __name__ == "__main__":
    main()
