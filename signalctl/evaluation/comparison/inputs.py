"""Find every file that a scenario reads, to tell when it changes and to send it elsewhere."""

import gzip
import hashlib
import io
import os
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from signalctl.errors import InputError
from signalctl.scenario import Scenario
from signalctl.scenario.schema import ScenarioFile
from signalctl.textfiles import read_toml

_OUTPUT_OPTION = re.compile(r"(output|dump|log|save-state\.files|ssm\.file)$")
_READS_A_FILE = ("rerouter", "variableSpeedSign", "calibrator")
_MAX_REWRITTEN_BYTES = 2**26


def scenario_files(scenario: Scenario, sumo_args: Sequence[str]) -> list[Path]:
    """The scenario's own file, then all that it and the arguments lead to."""
    found = [Path(os.path.abspath(scenario.path))]
    for _, value, is_output in _arguments(sumo_args):
        found += () if is_output else _existing(value, Path.cwd())
    for path in found:  # grows as it is read
        is_toml = path.suffix.lower() == ".toml"
        named = _named_in_toml(path) if is_toml else _named_in_xml(path)
        found += [other for other in dict.fromkeys(named) if other not in found]
    return found


def _named_in_toml(path: Path) -> Iterator[Path]:
    try:
        file = read_toml(path, ScenarioFile)
    except InputError:  # a file of plans, which names no other
        return
    for name in (file.extends, file.sumocfg, file.network, file.plans, *file.additional):
        if name is not None:
            yield Path(os.path.abspath(path.parent / str(name).replace("\\", "/")))


def _named_in_xml(path: Path, encoding: str | None = None) -> list[Path]:
    values: list[str] = []
    is_config: bool | None = None

    def visit(tag: str, row: dict[str, str]) -> None:
        nonlocal is_config
        if is_config is None:
            is_config = tag.lower().endswith("configuration") or path.suffix == ".sumocfg"
        is_input = is_config and not _OUTPUT_OPTION.search(tag)
        parser.CharacterDataHandler = values.append if is_input else None
        if is_input:
            values.extend(row.values())
        elif tag == "include" or tag in _READS_A_FILE:
            values.append(row.get("href") or row.get("file", ""))

    parser = expat.ParserCreate(encoding)
    parser.StartElementHandler, parser.buffer_text = visit, True
    try:
        with path.open("rb") as file:
            is_packed = file.peek(2)[:2] == b"\x1f\x8b"
            parser.ParseFile(gzip.GzipFile(fileobj=file) if is_packed else file)
    except (expat.ExpatError, ValueError, LookupError):
        if encoding is None:  # SUMO knows more encodings than expat
            return _named_in_xml(path, "ISO-8859-1")
    except (OSError, EOFError, zlib.error):
        pass  # what is wrong with a file is for SUMO to say, when it loads it
    return [named for value in values for named in _existing(value, path.parent)]


def _existing(names: str, folder: Path) -> list[Path]:
    spelled = (os.path.expanduser(os.path.expandvars(name.strip())) for name in names.split(","))
    paths = (folder / form for name in spelled for form in {name, unquote(name)})
    return [Path(os.path.abspath(path)) for path in paths if os.path.isfile(path)]


def _arguments(sumo_args: Sequence[str]) -> Iterator[tuple[str, str, bool]]:
    """Each argument as a prefix and a value, and whether that value names an output."""
    option = ""
    for word in sumo_args:
        is_option = word.startswith(("-", "+"))
        name, equals, value = word.partition("=") if is_option else ("", "", word)
        option = name or option
        is_switch = value.lower() in ("", "true", "false", "nul", "/dev/null", "stdout", "stderr")
        yield name + equals, value, bool(_OUTPUT_OPTION.search(option)) and not is_switch


def with_absolute_inputs(sumo_args: Sequence[str]) -> tuple[str, ...]:
    words = []
    for prefix, value, is_output in _arguments(sumo_args):
        paths = [] if is_output else _existing(value, Path.cwd())
        is_files = len(paths) == len(value.split(","))
        words.append(prefix + (",".join(map(str, paths)) if is_files else value))
    return tuple(words)


def with_outputs_in(folder: Path, sumo_args: Sequence[str]) -> tuple[str, ...]:
    """Runs share their arguments, so each must write what those ask for in its own folder."""
    return tuple(
        prefix + (str(folder / Path(value).name) if is_output else value)
        for prefix, value, is_output in _arguments(sumo_args)
    )


def digest(paths: Iterable[Path]) -> str:
    total = hashlib.sha256()
    for path in paths:
        with path.open("rb") as file:
            total.update(hashlib.file_digest(file, "sha256").digest())
    return total.hexdigest()


def pack(files: dict[str, Path]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name, path in files.items():
            archive.write(path, name, compresslevel=1)
    return buffer.getvalue()


def unpack(packed: bytes, folder: Path) -> None:
    with zipfile.ZipFile(io.BytesIO(packed)) as archive:
        archive.extractall(folder)


def mirrored(path: Path) -> str:
    """A file's name under a copy's root. The folders are kept, so relative names still hold."""
    return path.relative_to(path.anchor).as_posix()


def relocated(text: str, files: Sequence[Path], root: Path) -> str:
    """`text` with the absolute name of each file changed to that of its copy under `root`."""
    copies = {str(path): str(root / mirrored(path)) for path in files}
    names = "|".join(map(re.escape, sorted(copies, key=len, reverse=True)))
    return re.sub(rf"(?<![\w./])(?:{names})", lambda found: copies[found[0]], text)


def mirror(packed: bytes, files: Sequence[Path], root: Path) -> None:
    """Unpack a scenario under `root`, so that it reads nothing outside it."""
    unpack(packed, root)
    for copy in (root / mirrored(path) for path in files):
        if copy.stat().st_size <= _MAX_REWRITTEN_BYTES:
            text = copy.read_bytes().decode(errors="surrogateescape")
            copy.write_bytes(relocated(text, files, root).encode(errors="surrogateescape"))
