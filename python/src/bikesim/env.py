"""The Gymnasium environment."""

import copy
import weakref
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

import gymnasium
import numpy as np
from numpy.typing import NDArray

from bikesim.city import City
from bikesim.errors import BikesimError, RefusedError
from bikesim.observations import Observation, observation, observation_space
from bikesim.server import Message, Server

__all__ = ["ENV_ID", "Action", "Info", "Observation", "RebalanceEnv", "Service", "Stop"]

ENV_ID = "bikesim/Rebalance-v0"


class Service(NamedTuple):
    """How many of a stop's bikes are e-bikes, and the batteries and broken bikes to deal with."""

    ebike_pickups: int = 0
    ebike_drops: int = 0
    swaps: int = 0
    collections: int = 0


class Stop(NamedTuple):
    """A visit to a station, with the bikes to take onto the truck and to leave there."""

    station: int
    pickup: int = 0
    drop: int = 0
    service: Service | None = None


Action = NDArray[np.integer[Any]] | Sequence[int] | Sequence[Stop]
Info = dict[str, Any]

_ORIGINAL = 0
_SERVICE_FIELDS = ("ebikePickups", "ebikeDrops", "swaps", "collections")


def _to_message(stop: Stop) -> Message:
    message = stop._asdict()
    if stop.service is not None:
        message["service"] = dict(zip(_SERVICE_FIELDS, stop.service, strict=True))
    return message


def _from_message(stop: Message) -> Stop:
    service = stop.get("service")
    work = Service(*(service[field] for field in _SERVICE_FIELDS)) if service else None
    return Stop(stop["station"], stop["pickup"], stop["drop"], work)


class RebalanceEnv(gymnasium.Env[Observation, Action]):
    """An episode is a day, and a step is one free truck's next job.

    An action is two numbers: ``max_bikes`` plus the bikes to pick up where the truck stands (minus
    those to drop), and the station to go to next. No bikes and the same station is a wait of five
    minutes. A list of :class:`Stop` is taken too. The reward is minus the customers lost until the
    next decision, weighed by any prices among the flags.

    :param days: whether ``reset`` draws from the training days or from the test days
    :param flags: those of ``bikesim run``, as :class:`Server` takes them
    """

    def __init__(
        self, days: Literal["train", "test"] = "train", render_mode: None = None, **flags: object
    ) -> None:
        if days not in ("train", "test"):
            raise RefusedError(f'days is {days!r}; give "train" or "test".')
        if render_mode is not None:
            raise RefusedError("There is no render mode. judge() writes a report with maps.")
        if "day" in flags:
            raise RefusedError('Choose a day with reset(options={"day": ...}).')
        self.days = days
        self.server = Server(**{"dispatch": "arrival", **flags})
        self.city = City(self.server)
        if self.server.greeting["dispatch"] != "arrival" or not self.city.truck_capacities.size:
            self.server.close()
            raise RefusedError(
                "The environment needs a truck, dispatched on arrival. For ticks, or a policy that"
                " plans by them, use bikesim.Server."
            )
        self.max_bikes = int(self.city.truck_capacities.max())
        self.observation_space = observation_space(self.city)
        choices = [2 * self.max_bikes + 1, len(self.city.docks)]
        self.action_space = gymnasium.spaces.MultiDiscrete(choices)
        self._world = _ORIGINAL
        self._release: Callable[[], object] = self.server.close
        self._seen: Message = {}
        self._cost = 0.0

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, Info]:
        """Opens a day drawn from ``days``, or ``options["day"]``.

        A training day gets a fresh seed for its behaviours and driving times. A test day keeps
        that of the flags, and so is the day that ``bikesim run`` simulates.
        """
        if self._world != _ORIGINAL:
            raise BikesimError("A copy cannot be reset. Reset the original, and copy it again.")
        super().reset(seed=seed)
        request: Message = {"day": self._choose_day(options or {})}
        if self.days == "train":
            request["seed"] = self.np_random.integers(2**31)
        reply = self.server.request("reset", **request)
        if reply["done"]:
            raise RefusedError("No truck is free at any time of the day. Check the shifts.")
        self._cost = 0.0
        return self._take(reply)

    def _choose_day(self, options: dict[str, Any]) -> str:
        if unknown := options.keys() - {"day"}:
            raise RefusedError(f'There is no option {unknown.pop()!r}; there is only "day".')
        days = self.city.training_days if self.days == "train" else self.city.test_days
        if "day" in options:
            if str(options["day"]) not in days:
                raise RefusedError(
                    f"{options['day']} is not one of the days={self.days!r}, which run from"
                    f" {days[0]} to {days[-1]}."
                )
            return str(options["day"])
        if self.days == "test" and self.server.greeting["carryOver"]:
            return days[0]
        return days[self.np_random.integers(len(days))]

    def step(self, action: Action) -> tuple[Observation, float, bool, bool, Info]:
        stops = [_to_message(stop) for stop in self._job(action)]
        reply = self.server.request("act", world=self._world, stops=stops)
        reward = self._cost - reply["totals"]["cost"]
        self._cost = reply["totals"]["cost"]
        seen, info = self._take(reply)
        return seen, reward, reply["done"], False, info

    def _take(self, reply: Message) -> tuple[Observation, Info]:
        # The last reply has only the date, the minute and the bikes.
        self._seen = {**self._seen, **reply["observation"]}
        info = {
            "action_mask": self._masks(),
            "day": self._seen["date"],
            "totals": reply["totals"],
            "closed": reply["closed"],
        }
        return observation(self._seen, self.city), info

    def _free_truck(self) -> tuple[int, int, int]:
        """Returns its station, its load and its room."""
        if not self._seen:
            raise gymnasium.error.ResetNeeded("No day is open. Call reset() first.")
        index = self._seen["freeTruck"]
        truck = self._seen["trucks"][index]
        room = int(self.city.truck_capacities[index]) - truck["load"] - truck.get("broken", 0)
        return truck["station"], truck["load"], room

    def _job(self, action: Action) -> list[Stop]:
        here, load, room = self._free_truck()
        if isinstance(action, list | tuple) and all(isinstance(each, Stop) for each in action):
            return list(action)
        pair = np.asarray(action)
        if pair.shape != (2,) or pair.dtype.kind not in "iu":
            raise RefusedError(f"An action is two whole numbers or a list of Stop, not {action!r}.")
        choice, target = pair.tolist()
        if not (0 <= choice <= 2 * self.max_bikes and 0 <= target < len(self.city.docks)):
            raise RefusedError(f"The action {action!r} is outside {self.action_space}.")
        # Many learners ignore masks, so every action of the space must be playable.
        bikes = min(max(choice - self.max_bikes, -load), room)
        work = [Stop(here, max(bikes, 0), max(-bikes, 0))] if bikes else []
        return work if target == here else [*work, Stop(target)]

    def _masks(self) -> tuple[NDArray[np.int8], NDArray[np.int8]]:
        here, load, room = self._free_truck()
        bikes, docks = self._seen["bikes"][here], self._seen["docks"]
        free = docks[here] - bikes
        if self.city.has_kinds:
            free -= self._seen["locked"][here] + self._seen["broken"][here]
        # A closing observation renews only the bikes, so the rest may no longer fit them.
        fewest, most = -min(load, max(free, 0)), min(room, bikes)
        amounts = np.zeros(2 * self.max_bikes + 1, np.int8)
        amounts[self.max_bikes + fewest : self.max_bikes + most + 1] = 1
        targets = np.array(docks, np.bool_).view(np.int8)
        targets[here] = 1
        return amounts, targets

    def action_masks(self) -> NDArray[np.bool_]:
        """Returns both masks end to end, as maskable learners expect."""
        return np.concatenate(self._masks()).astype(np.bool_)

    def ask(self, policy: str) -> Action:
        """Returns what a built-in policy, or a plugin's, would do now.

        That is an action of the space if one means exactly its job, and otherwise its stops.
        """
        reply = self.server.request("ask", world=self._world, policy=policy)
        job = [_from_message(stop) for stop in reply["stops"]]
        bikes = job[0].pickup - job[0].drop if job else 0
        target = job[-1].station if job else self._free_truck()[0]
        action = np.array([self.max_bikes + bikes, target], np.int64)
        return action if self._job(action) == job else job

    def copy(self) -> "RebalanceEnv":
        """Returns an environment that goes on from here on its own, in the same Java process.

        It meets the same customers as this one, so a policy that steps it knows the future.
        """
        twin = copy.copy(self)
        twin._world = self.server.request("copy", world=self._world)["world"]
        twin._release = weakref.finalize(twin, self.server.discard_later, twin._world)
        return twin

    def close(self) -> None:
        """Ends the Java process, with any copies in it. A copy frees only itself."""
        self._release()
