"""Puts the simulator's jar inside the package, building it if it is missing or stale."""

import os
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleJar(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root)
        if (here / "src/bikesim/bikesim.jar").is_file():
            return  # An unpacked source distribution, which has it already.
        checkout = here.parent
        jar = Path(os.environ.get("BIKESIM_JAR") or build_jar(checkout))
        if version == "editable":
            return  # It runs the checkout's own jar.
        package = "src/bikesim" if self.target_name == "sdist" else "bikesim"
        build_data["force_include"][str(jar.resolve())] = f"{package}/bikesim.jar"
        build_data["force_include"][str(checkout / "LICENSE")] = f"{package}/LICENSE"


def build_jar(checkout: Path) -> Path:
    launcher = checkout / ("bikesim.cmd" if os.name == "nt" else "bikesim")
    if not launcher.is_file():
        raise RuntimeError("python/ builds only inside a whole checkout of bikesim.")
    command = [str(launcher)] if os.name == "nt" else ["bash", str(launcher)]
    if subprocess.run([*command, "--version"], check=False).returncode != 0:
        raise RuntimeError(
            "bikesim's jar could not be built. That needs a JDK, version 17 or later, and Maven"
            " 3.8 or later. A wheel built elsewhere needs only Java."
        )
    return checkout / "experiments/target/bikesim.jar"
