"""Bike-share rebalancing on the bikesim simulator. Importing it registers the environment."""

import gymnasium

from bikesim.city import City, Trips
from bikesim.env import ENV_ID, Action, Observation, RebalanceEnv, Service, Stop
from bikesim.errors import BikesimError, JavaNotFoundError, RefusedError
from bikesim.judging import judge
from bikesim.server import Server

__all__ = [
    "ENV_ID",
    "Action",
    "BikesimError",
    "City",
    "JavaNotFoundError",
    "Observation",
    "RebalanceEnv",
    "RefusedError",
    "Server",
    "Service",
    "Stop",
    "Trips",
    "judge",
]

gymnasium.register(ENV_ID, entry_point="bikesim.env:RebalanceEnv")
