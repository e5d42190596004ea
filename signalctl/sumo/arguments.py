"""SUMO's command line: our options, the user's, and where output files land."""

import os
import shutil
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from signalctl.errors import InputError

QUIET = {
    "--no-step-log": "true",
    "--no-warnings": "true",
    "--verbose": "false",
    "--duration-log.disable": "true",
    "--duration-log.statistics": "false",
}
_SHORT_NAMES = {"-e": "--end", "-W": "--no-warnings", "-v": "--verbose", "-S": "--start"}
_SHORT_NAMES |= {"-t": "--duration-log.statistics", "-Q": "--quit-on-end"}
_OURS_ALONE = {
    "--seed": "use signalctl's own --seed",
    "--tripinfo-output": "it is written to --out",
    "--output-prefix": "use --out",
    "--remote-port": "use --connect",
    "-c": "name the scenario instead",
    "--configuration-file": "name the scenario instead",
}
_ADDITIONAL = ("-a", "+a", "--additional", "--additional-files", "+additional-files")
_DEEPEST_FOLDER = 40


def command_line(
    config: Path, ours: Mapping[str, str], users: Sequence[str], additional: Sequence[Path] = ()
) -> list[str]:
    """SUMO refuses an option given twice, so the user's replaces ours."""
    given = {_SHORT_NAMES.get(name, name) for name in (arg.partition("=")[0] for arg in users)}
    for name in given & _OURS_ALONE.keys():
        raise InputError(f"{name} cannot be passed to SUMO: {_OURS_ALONE[name]}")
    line = ["-c", str(config), *(word for arg in users for word in _split(arg))]
    if users and line[-1].startswith("-") and not _is_number(line[-1]):
        line.append("true")  # else a following `+a` would be taken for this flag's value
    if additional:
        files = ",".join(map(str, additional))
        place = next((i for i, word in enumerate(line[:-1]) if word in _ADDITIONAL), None)
        if place is None:
            line += ["+a", files]  # `-a` would drop the scenario's own
        else:
            line[place + 1] += "," + files
    return line + [word for pair in ours.items() if pair[0] not in given for word in pair]


def _split(argument: str) -> list[str]:
    return argument.split("=", 1) if argument.startswith(("-", "+")) else [argument]


def _is_number(word: str) -> bool:
    return word.lstrip("-").replace(".", "", 1).isdecimal()


def prefix_into(folder: Path) -> str:
    """An `--output-prefix` that sends every output file to `folder`, wherever it was bound.

    SUMO puts the prefix before each file's name, and the parent of the root is the root.
    """
    if os.name != "posix":
        return ""
    return "../" * _DEEPEST_FOLDER + str(folder).lstrip("/") + "/"


def deliver_requested_outputs(users: Sequence[str], folder: Path, ours: set[str]) -> None:
    """Move files named on the command line from `folder` to where the user asked for them."""
    words = [word for arg in users for word in _split(arg)]
    for option, value in pairwise(words):
        written = folder / Path(value).name
        is_output = option.startswith("-") and option.endswith(("output", "dump", "log"))
        if is_output and written.name not in ours and written.is_file():
            shutil.move(written, value)
