"""Find and run the programs and scripts that come with the eclipse-sumo package."""

import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from signalctl.errors import InputError, RunError


def sumo_home() -> Path:
    """The installed package's folder. SUMO_HOME is ignored: it may name another version."""
    spec = find_spec("sumo")
    if spec is None or spec.origin is None:
        raise RunError("SUMO's tools are missing; run: pip install eclipse-sumo")
    return Path(spec.origin).parent


def run_tool(name: str, *arguments: str | Path, cwd: Path | None = None) -> str:
    """Run a program ("netconvert") or a script ("routeSampler.py") and return what it printed."""
    home = sumo_home()
    if name.endswith(".py"):
        command = [sys.executable, str(home / "tools" / name)]
    else:
        command = [shutil.which(name, path=home / "bin") or str(home / "bin" / name)]
    projections = str(home / "data" / "proj")
    own = {"SUMO_HOME": str(home), "PROJ_LIB": projections, "PROJ_DATA": projections}
    try:
        done = subprocess.run(
            [*command, *map(str, arguments)],
            cwd=cwd,
            env=os.environ | own,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
    except OSError as error:
        raise RunError(f"cannot start {name}: {error.strerror}") from error
    if done.returncode == 0:
        return done.stdout
    lines = done.stdout.strip().splitlines()
    refusals = [line.removeprefix("Error: ") for line in lines if line.startswith("Error: ")]
    if refusals:
        raise InputError(f"{name}: {' '.join(refusals[:3])}")
    raise RunError(f"{name} failed with status {done.returncode}: {' '.join(lines[-3:])}")
