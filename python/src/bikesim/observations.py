"""The protocol's observations as arrays."""

from datetime import date
from typing import Any

import numpy as np
from gymnasium import spaces

from bikesim.city import City
from bikesim.server import Message

Observation = dict[str, Any]

_UNBOUNDED = 2**30

# With e-bikes or breakdowns: each key, and the protocol's field for it.
_STATION_KINDS = {
    "ebikes": "ebikes",
    "locked": "locked",
    "low_batteries": "lowBatteries",
    "broken": "broken",
}
_TRUCK_KINDS = {"truck_ebikes": "ebikes", "truck_batteries": "batteries", "truck_broken": "broken"}


def observation_space(city: City) -> spaces.Dict:
    stations, trucks = len(city.docks), len(city.truck_capacities)

    def counts(size: int, most: int) -> spaces.Box:
        return spaces.Box(0, max(1, most), (size,), np.int32)

    def seconds(size: int) -> spaces.Box:
        return spaces.Box(0, _UNBOUNDED, (size,), np.float32)

    kinds = {key: counts(stations, int(city.docks.max())) for key in _STATION_KINDS}
    kinds |= {key: counts(trucks, _UNBOUNDED) for key in _TRUCK_KINDS}
    return spaces.Dict(
        {
            "weekday": spaces.Discrete(7),
            "minute": counts(1, city.minutes),
            "truck": spaces.Discrete(trucks),
            "station": spaces.Discrete(stations),
            "bikes": counts(stations, int(city.docks.max())),
            "docks": counts(stations, int(city.docks.max())),
            "customers": counts(stations, _UNBOUNDED),
            "rides": counts(stations, _UNBOUNDED),
            "drive_seconds": seconds(stations),
            "truck_load": counts(trucks, int(city.truck_capacities.max())),
            "truck_target": counts(trucks, stations - 1),
            "truck_ready_seconds": seconds(trucks),
            "truck_shift_seconds": seconds(trucks),
            **(kinds if city.has_kinds else {}),
        }
    )


def observation(seen: Message, city: City) -> Observation:
    trucks = seen["trucks"]
    station = trucks[seen["freeTruck"]]["station"]
    origins = np.array(seen["rides"]["origin"], np.int32)
    targets = [(truck["stopsAhead"] or [truck])[-1]["station"] for truck in trucks]
    return {
        "weekday": np.int64(date.fromisoformat(seen["date"]).weekday()),
        "minute": np.array([seen["minute"]], np.int32),
        "truck": np.int64(seen["freeTruck"]),
        "station": np.int64(station),
        "bikes": np.array(seen["bikes"], np.int32),
        "docks": np.array(seen["docks"], np.int32),
        "customers": np.array(seen["customers"], np.int32),
        "rides": np.bincount(origins, minlength=len(city.docks)).astype(np.int32),
        "drive_seconds": city.drive_seconds(station),
        "truck_load": np.array([truck["load"] for truck in trucks], np.int32),
        "truck_target": np.array(targets, np.int32),
        "truck_ready_seconds": np.array([truck["readySeconds"] for truck in trucks], np.float32),
        "truck_shift_seconds": np.array(
            [truck["availableSeconds"] for truck in trucks], np.float32
        ),
        **(_kinds(seen) if city.has_kinds else {}),
    }


def _kinds(seen: Message) -> Observation:
    columns = {key: seen[field] for key, field in _STATION_KINDS.items()}
    for key, field in _TRUCK_KINDS.items():
        columns[key] = [truck[field] for truck in seen["trucks"]]
    return {key: np.array(column, np.int32) for key, column in columns.items()}
