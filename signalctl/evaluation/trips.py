"""Read the trips that SUMO wrote, one at a time, however many there are."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.parsers import expat

from signalctl.errors import RunError
from signalctl.sumo.waut import parse_time_s

_CHUNK_BYTES = 2**18


@dataclass(frozen=True, slots=True)
class Trip:
    """One vehicle that was due: finished, still driving at the end, or never inserted."""

    due_s: float
    delay_s: float  # timeLoss + departDelay, so that keeping cars out earns nothing
    waiting_s: float
    stops: int
    duration_s: float
    length_m: float
    is_inserted: bool
    is_finished: bool


def read_trips(path: Path, end_s: float, allow_truncated: bool = False) -> Iterator[Trip]:
    """`end_s` is when the run ended, from which a vehicle never inserted gets its due time."""
    rows: list[dict[str, str]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, row: rows.append(row) if tag == "tripinfo" else None
    try:
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK_BYTES):
                parser.Parse(chunk)
                yield from (_trip(row, end_s) for row in rows)
                rows.clear()
        if not allow_truncated:
            parser.Parse(b"", True)
    except OSError as error:
        raise RunError(f"{path}: {error.strerror}") from error
    except expat.ExpatError as error:
        if not allow_truncated:
            raise RunError(f"{path} is incomplete ({error}); is the disk full?") from error


def _seconds(text: str) -> float:
    return parse_time_s(text) if ":" in text else float(text)


def _trip(row: dict[str, str], end_s: float) -> Trip:
    depart_s, held_s = _seconds(row["depart"]), _seconds(row["departDelay"])
    return Trip(
        due_s=(depart_s if depart_s >= 0 else end_s) - held_s,
        delay_s=_seconds(row["timeLoss"]) + held_s,
        waiting_s=_seconds(row["waitingTime"]),
        stops=int(row["waitingCount"]),
        duration_s=_seconds(row["duration"]),
        length_m=max(0.0, float(row["routeLength"])),
        is_inserted=depart_s >= 0,
        is_finished=_seconds(row["arrival"]) >= 0,
    )
