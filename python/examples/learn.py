"""Learns a rebalancing rule by the cross-entropy method, and judges it on the test days.

Usage: python examples/learn.py [--scenario DIR] [--out DIR]
"""

import argparse
import time
from typing import Any, cast

import gymnasium
import numpy as np
from numpy.typing import NDArray

import bikesim

Floats = NDArray[np.float64]

CANDIDATES, ELITE, DAYS_EACH = 20, 5, 2
WEIGHTS = 8


def net_arrivals(city: bikesim.City) -> Floats:
    """Returns each station's returns less pickups up to each minute, on a mean training day."""
    flow = np.zeros((city.minutes + 1, len(city.docks)))
    for trips in map(city.trips, city.training_days):
        ends = np.minimum(trips.minute + trips.ride_minutes, city.minutes)
        np.add.at(flow, (trips.minute, trips.origin), -1)
        np.add.at(flow, (ends, trips.destination), 1)
    flow /= len(city.training_days)
    return flow.cumsum(axis=0)


class Rule:
    """Loads towards a target stock, then goes where a score is highest. Both are linear."""

    def __init__(self, env: bikesim.RebalanceEnv, flow: Floats, weights: Floats) -> None:
        self.env, self.flow, self.weights = env, flow, weights

    def __call__(self, seen: bikesim.Observation, info: dict[str, Any]) -> bikesim.Action:
        minute, here, truck = seen["minute"][0], seen["station"], seen["truck"]
        soon, later = self.flow[np.minimum([minute + 45, minute + 150], len(self.flow) - 1)]
        soon, later = soon - self.flow[minute], later - self.flow[minute]
        bikes, docks = seen["bikes"], seen["docks"]
        target = docks * (0.5 + 0.1 * self.weights[0])
        target = target + self.weights[1] * soon + self.weights[2] * later
        surplus = bikes - np.clip(target, 0, docks)

        amounts, open_stations = info["action_mask"]
        allowed = np.flatnonzero(amounts) - self.env.max_bikes
        pickup = int(np.clip(round(surplus[here]), allowed[0], allowed[-1]))

        load = seen["truck_load"][truck] + pickup
        movable = np.abs(np.clip(surplus, -load, self.env.city.truck_capacities[truck] - load))
        at_risk = np.abs(bikes + soon - docks / 2) - docks / 2
        taken = np.zeros(len(bikes))
        taken[seen["truck_target"]] = 10
        urgent = np.minimum(movable, np.maximum(at_risk + 3, 0))
        features = [movable, at_risk, urgent, seen["drive_seconds"] / 60, taken]
        score = np.where(open_stations, self.weights[3:] @ features, -np.inf)
        return [self.env.max_bikes + pickup, int(score.argmax())]


def episode_return(env: bikesim.RebalanceEnv, rule: Rule, seed: int) -> float:
    seen, info = env.reset(seed=seed)
    total, closed = 0.0, False
    while not closed:
        seen, reward, closed, _, info = env.step(rule(seen, info))
        total += reward
    return total


def learn(env: bikesim.RebalanceEnv, generations: int = 8) -> Rule:
    random = np.random.default_rng(1)
    flow = net_arrivals(env.city)
    mean, spread = np.zeros(WEIGHTS), np.ones(WEIGHTS)
    for generation in range(generations):
        candidates = random.normal(mean, spread, (CANDIDATES, WEIGHTS))
        # All candidates meet the same days, so that luck does not choose among them.
        seeds = random.integers(2**31, size=DAYS_EACH).tolist()
        returns = [
            np.mean([episode_return(env, Rule(env, flow, weights), seed) for seed in seeds])
            for weights in candidates
        ]
        elite = candidates[np.argsort(returns)[-ELITE:]]
        mean, spread = elite.mean(axis=0), elite.std(axis=0) + 0.1
        print(f"Generation {generation + 1}: {-np.mean(returns):.1f} lost a training day")
    return Rule(env, flow, mean)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--scenario", help="a scenario folder (default: the built-in city)")
    parser.add_argument("--out", help="a new folder for the report")
    flags = parser.parse_args()
    with gymnasium.make(bikesim.ENV_ID, scenario=flags.scenario) as env:
        started = time.perf_counter()
        rule = learn(cast(bikesim.RebalanceEnv, env.unwrapped))
        seconds = time.perf_counter() - started
        results = bikesim.judge(rule, env, name="learnt", out=flags.out, learning_seconds=seconds)
    print(f"\nLearnt in {seconds:.0f} s. Customers lost a test day:")
    for policy in results["policies"]:
        print(f"  {policy['name']:10} {policy['lostTotal']['mean']:7.1f}")
    for pair in results["differences"]:
        if pair["policy"] == "learnt":
            lost = pair["lostTotal"]
            interval = " (95%: {:+.1f} to {:+.1f})".format(*lost["ci95"]) if lost["ci95"] else ""
            print(f"Against {pair['baseline']}: {lost['mean']:+.1f}{interval}")


if __name__ == "__main__":
    main()
