"""SUMO's command line: our options, the user's, and where output files land."""

import os
import shutil
from collections.abc import Mapping, Sequence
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
_DEEPEST_FOLDER = 40


def command_line(
    config: Path, ours: Mapping[str, str], users: Sequence[str], additional: Sequence[Path] = ()
) -> list[str]:
    """SUMO refuses an option given twice, so the user's replaces ours."""
    given = {_SHORT_NAMES.get(name, name) for name in (arg.partition("=")[0] for arg in users)}
    for name in given & _OURS_ALONE.keys():
        raise InputError(f"{name} cannot be passed to SUMO: {_OURS_ALONE[name]}")
    line = ["-c", str(config), *users]
    if users and users[-1].startswith("-") and "=" not in users[-1] and not _is_number(users[-1]):
        line.append("true")  # else a following `+a` would be taken for this flag's value
    if additional:
        line += ["+a", ",".join(map(str, additional))]  # `-a` would drop the user's own
    return line + [word for pair in ours.items() if pair[0] not in given for word in pair]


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
    words = [word for arg in users for word in arg.split("=", 1)]
    for option, value in zip(words, words[1:], strict=False):  # noqa: RUF007
        written = folder / Path(value).name
        is_output = option.startswith("-") and option.endswith(("output", "dump", "log"))
        if is_output and written.name not in ours and written.is_file():
            shutil.move(written, value)
