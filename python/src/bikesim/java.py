"""Finds Java and the simulator's jar."""

import os
import shutil
from pathlib import Path

from bikesim.errors import BikesimError, JavaNotFoundError

NEEDS_JAVA = "bikesim needs Java 17 or later. Install it, then put it on PATH or set JAVA_HOME."


def command() -> list[str]:
    """Returns the words that start bikesim's command line."""
    return [_java(), *os.environ.get("JAVA_OPTS", "").split(), "-jar", str(_jar())]


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME ({home})" if home else "on PATH"
        raise JavaNotFoundError(f"There is no java {where}. {NEEDS_JAVA}")
    return java


def _jar() -> Path:
    if chosen := os.environ.get("BIKESIM_JAR"):
        if not Path(chosen).is_file():
            raise BikesimError(f"BIKESIM_JAR is {chosen}, which is not a file.")
        return Path(chosen)
    package = Path(__file__).resolve().parent
    of_checkout = package.parent.parent.parent / "experiments/target/bikesim.jar"
    for jar in (package / "bikesim.jar", of_checkout):
        if jar.is_file():
            return jar
    raise BikesimError(
        "The simulator's jar is missing. Install the package again or, in a checkout, run"
        " ./bikesim --version to build it."
    )
