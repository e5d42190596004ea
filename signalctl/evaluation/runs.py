"""One run from start to files. However it ends, the results so far are kept."""

import contextlib
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from signalctl.errors import InputError, RunError, SignalctlError
from signalctl.evaluation.summary import SUMMARY_FILE, Status, Summary, summarise
from signalctl.runtime.options import RunOptions
from signalctl.runtime.plan_log import PLANS_FILE, log_plans
from signalctl.runtime.session import Session
from signalctl.sumo.simulation import STATES_FILE, TRIPS_FILE

REPORT_FILE = "report.html"
Drive = Callable[[Session], None]


@dataclass(frozen=True)
class Outcome:
    summary: Summary
    error: BaseException | None  # what cut the run short

    def or_raise(self) -> Summary:
        if self.error is not None:
            raise self.error
        return self.summary


def run_to_end(session: Session) -> None:
    while session.step():
        pass


def execute(
    options: RunOptions, drive: Drive = run_to_end, watch_loops: bool = False, report: bool = True
) -> Outcome:
    """Start the run, let `drive` step it, then score it. Input that stops it starting raises."""
    started_s = time.perf_counter()
    session = Session(options, watch_loops)
    reasons: Counter[str] = Counter()
    session.on_plan.append(lambda change: reasons.update([change.plan.reason]))
    error: BaseException | None = None
    has_started = False
    try:
        with contextlib.closing(session):
            _prepare(session)
            with session:
                has_started = True
                _attach_recorders(session)
                drive(session)
    except (SignalctlError, KeyboardInterrupt, OSError) as caught:
        error = _plain(caught, options.out)
        if not has_started:
            raise error from None
    wall_s = time.perf_counter() - started_s
    try:
        summary = summarise(session, _status(session, error), _message(error), reasons, wall_s)
    except RunError as unreadable:
        error = error or unreadable
        summary = summarise(session, "failed", _message(error), reasons, wall_s)
    try:
        _write_results(session, summary, report)
    except OSError as unwritable:
        error = error or _plain(unwritable, options.out)
    return Outcome(summary, error)


def _prepare(session: Session) -> None:
    """Whatever can refuse the run comes before an earlier run's results are cleared."""
    out = session.options.out
    try:
        out.mkdir(parents=True, exist_ok=True)
        (out / PLANS_FILE).touch()
    except OSError as error:
        raise InputError(f"cannot write results to {out}: {error.strerror}") from error
    if session.options.store is not None:
        from signalctl.runtime.store import attach_store

        attach_store(session, session.options.store)
    stale = [SUMMARY_FILE, REPORT_FILE]
    for name in stale if session.options.connect else [*stale, TRIPS_FILE, STATES_FILE]:
        if not (out / name).is_symlink():
            (out / name).unlink(missing_ok=True)
    log_plans(session, out / PLANS_FILE)


def _attach_recorders(session: Session) -> None:
    pass


def _write_results(session: Session, summary: Summary, report: bool) -> None:
    text = summary.model_dump_json(indent=2) + "\n"
    (session.options.out / SUMMARY_FILE).write_text(text, encoding="utf-8")


def _plain(error: BaseException, out: Path) -> BaseException:
    if isinstance(error, OSError):
        return RunError(f"{error.filename or out}: {error.strerror or error}")
    return error


def _message(error: BaseException | None) -> str | None:
    return str(error) if isinstance(error, SignalctlError) else None


def _status(session: Session, error: BaseException | None) -> Status:
    if error is not None:
        return "interrupted" if isinstance(error, KeyboardInterrupt) else "failed"
    return "gridlocked" if session.simulation.is_gridlocked else "finished"
