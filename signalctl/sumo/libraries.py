"""Load SUMO's Python bindings and find its programs, with a plain message when that fails."""

import contextlib
import io
import re
from functools import cache
from pathlib import Path
from typing import Any

from signalctl.errors import RunError

SYSTEM_PACKAGES = "libgl1 libx11-6 libxext6 libxrender1 libatomic1 libexpat1"


def missing_library_advice(message: str) -> str | None:
    """The `apt-get` line, if `message` is the loader's complaint about a shared library."""
    found = re.search(r"(\S+\.so[\d.]*): cannot open shared object", message)
    if not found:
        return None
    return (
        f"SUMO needs the system library {found[1]}. On Debian or Ubuntu:\n"
        f"  sudo apt-get install -y {SYSTEM_PACKAGES}"
    )


@cache
def load_libsumo() -> Any:
    try:
        # It prints a warning about pyarrow's version, which would spoil `inspect --json`.
        with contextlib.redirect_stdout(io.StringIO()):
            import libsumo
    except ImportError as error:
        advice = missing_library_advice(str(error))
        raise RunError(advice or f"libsumo does not load: {error}") from error
    return libsumo


def sumo_errors() -> tuple[type[Exception], ...]:
    """Whatever either back end raises when SUMO refuses, fails or goes away."""
    libsumo = load_libsumo()
    from traci import connection

    own = (libsumo.TraCIException, libsumo.FatalTraCIError)
    return (*own, connection.TraCIException, connection.FatalTraCIError, ConnectionError)


def sumo_program(name: str) -> Path:
    """The real binary: the command of that name is a wrapper, whose child would outlive it."""
    import sumo

    return Path(sumo.SUMO_HOME, "bin", name)
