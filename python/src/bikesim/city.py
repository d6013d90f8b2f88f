"""What a policy may know before any day opens."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bikesim.server import Server


class Trips(NamedTuple):
    """A training day's customers, one entry each. Minutes count from the window's opening."""

    minute: NDArray[np.int32]
    origin: NDArray[np.int32]
    destination: NDArray[np.int32]
    ride_minutes: NDArray[np.int32]


class City:
    """The stations, the fleet and the training days. Stations are known by their index."""

    def __init__(self, server: Server) -> None:
        self._server = server
        self._drive_seconds: dict[int, NDArray[np.float32]] = {}
        about = server.greeting
        stations = about["stations"]
        self.name: str = about["scenario"]["name"]
        self.minutes: int = about["minutes"]
        self.training_days: tuple[str, ...] = tuple(about["trainingDays"])
        self.test_days: tuple[str, ...] = tuple(about["testDays"])
        self.station_ids: tuple[str, ...] = tuple(each["id"] for each in stations)
        self.station_names: tuple[str, ...] = tuple(each["name"] for each in stations)
        self.lat_lon = np.array([(each["lat"], each["lon"]) for each in stations], np.float64)
        self.docks = np.array([each["docks"] for each in stations], np.int32)
        self.truck_capacities = np.array([each["capacity"] for each in about["trucks"]], np.int32)
        self.handling_seconds: float = about["handlingSeconds"]
        self.stop_seconds: float = about["stopSeconds"]
        self.has_kinds: bool = about["ebikes"] or about["breakdowns"]

    def drive_seconds(self, station: int) -> NDArray[np.float32]:
        """Returns a truck's planned time from this station to each."""
        if station not in self._drive_seconds:
            seconds = self._server.request("drives", station=station)["seconds"]
            self._drive_seconds[station] = np.array(seconds, np.float32)
        return self._drive_seconds[station].copy()

    def trips(self, day: str) -> Trips:
        """Returns a training day's customers. A test day's are refused."""
        reply = self._server.request("trips", day=day)
        columns = ("minute", "origin", "destination", "rideMinutes")
        return Trips(*(np.array(reply[column], np.int32) for column in columns))
