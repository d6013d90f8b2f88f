import json
import subprocess
import sys

import gymnasium
import pytest

import bikesim


def command_line(*words):
    """Returns the document that a command of bikesim prints."""
    command = [sys.executable, "-m", "bikesim", *map(str, words), "--json"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


@pytest.fixture(scope="session")
def cli():
    return command_line


@pytest.fixture(scope="session")
def city(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cities") / "a small city"
    command_line("generate", "--stations=12", "--trips-per-day=300", "--days=6", "--out", folder)
    return folder


@pytest.fixture(scope="session")
def flags(city):
    """Settings under which the seed matters, and the trucks differ."""
    return {
        "scenario": city,
        "trucks": 2,
        "truck_capacity": [20, 8],
        "behaviour": "walk",
        "drive_variation": 0.2,
        "seed": 4,
    }


@pytest.fixture(scope="session")
def wrapped(flags):
    with gymnasium.make(bikesim.ENV_ID, **flags) as env:
        yield env


@pytest.fixture
def env(wrapped):
    wrapped.unwrapped.days = "train"
    return wrapped.unwrapped
