"""`summary.json`: what was run, how it ended and how it scored."""

import platform
from collections import Counter
from importlib.metadata import version
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from signalctl.evaluation.trips import read_trips
from signalctl.runtime.session import Session
from signalctl.sumo.simulation import TRIPS_FILE

SUMMARY_FILE = "summary.json"
Status = Literal["finished", "gridlocked", "interrupted", "failed"]


class Summary(BaseModel):
    """The result of one run. Means are over every vehicle due, and None where there is none."""

    model_config = ConfigDict(frozen=True)

    format_version: int = 1
    scenario: str
    controller: str
    seed: int
    status: Status
    error: str | None
    begin_s: float
    end_s: float
    delay_s: float | None
    waiting_s: float | None
    speed_mps: float | None
    stops: float | None
    vehicles: int
    unfinished: int  # includes those never inserted
    never_inserted: int
    dropped: int
    teleports: int
    collisions: int
    signals: int
    plan_changes: int
    recalls: int
    left_alone: dict[str, str]
    controller_failures: dict[str, str]
    loop_faults: dict[str, str]
    warnings: list[str]
    wall_s: float
    versions: dict[str, str]
    settings: dict[str, Any]


def summarise(
    session: Session, status: Status, error: str | None, reasons: Counter[str], wall_s: float
) -> Summary:
    """Score a closed session. `reasons` counts the plans that came into force, by reason."""
    options, simulation = session.options, session.simulation
    trips = options.out / TRIPS_FILE
    warnings = list(session.warnings)
    if options.connect and not trips.exists():
        warnings.append("no trips to score: the joined SUMO wrote no tripinfo-output that is here")
    launched = {"days": options.days, "end_s": options.end_s, "sumo_args": options.sumo_args}
    launched["backend"] = "traci" if simulation.backend.is_socket else "libsumo"
    return Summary(
        scenario=session.scenario.name,
        controller=session.choice.name,
        seed=options.seed,
        status=status,
        error=error,
        begin_s=simulation.begin_s,
        end_s=simulation.time_s,
        **_scores(trips, simulation.time_s, allow_truncated=status == "failed"),
        dropped=simulation.tally.dropped,
        teleports=simulation.tally.teleports,
        collisions=simulation.tally.collisions,
        signals=len(session.drivers),
        plan_changes=reasons.total() - reasons["own"],
        recalls=reasons["recalled"],
        left_alone=dict(session.network.left_alone),
        controller_failures={s: d.failure for s, d in session.drivers.items() if d.failure},
        loop_faults={lane: loop.fault for lane, loop in session.loops.items() if loop.fault},
        warnings=warnings,
        wall_s=round(wall_s, 2),
        versions={
            "signalctl": version("signalctl"),
            "sumo": simulation.sumo_version,
            "python": platform.python_version(),
        },
        settings=options.settings.model_dump(mode="json") | launched,
    )


def _scores(path: Path, end_s: float, allow_truncated: bool) -> dict[str, Any]:
    vehicles = unfinished = never_inserted = stops = 0
    delay_s = waiting_s = driven_s = driven_m = 0.0
    for trip in read_trips(path, end_s, allow_truncated) if path.exists() else ():
        vehicles += 1
        unfinished += not trip.is_finished
        never_inserted += not trip.is_inserted
        stops += trip.stops
        delay_s += trip.delay_s
        waiting_s += trip.waiting_s
        driven_s += trip.duration_s
        driven_m += trip.length_m

    def mean(total: float, over: float) -> float | None:
        return round(total / over, 2) if over else None

    return {
        "delay_s": mean(delay_s, vehicles),
        "waiting_s": mean(waiting_s, vehicles),
        "stops": mean(stops, vehicles),
        "speed_mps": mean(driven_m, driven_s),
        "vehicles": vehicles,
        "unfinished": unfinished,
        "never_inserted": never_inserted,
    }
