"""`signalctl run`."""

from typing import TYPE_CHECKING

import typer

from signalctl.cli import common

if TYPE_CHECKING:
    from signalctl.runtime.session import Session

PROGRESS_PERIOD_S = 30.0


def run(
    context: typer.Context,
    scenario: common.Scenario,
    controller: common.Controller = "bpu",
    seed: common.Seed = 1,
    end: common.End = None,
    days: common.Days = 1,
    out: common.Out = None,
    store: common.Store = None,
    config: common.Config = None,
    backend: common.Backend = "libsumo",
    gui: common.Gui = False,
    connect: common.Connect = None,
    event_log: common.EventLog = False,
) -> None:
    """Run a scenario under one controller, and score it."""
    from signalctl.cli.summary_text import print_summary
    from signalctl.evaluation.runs import execute

    options = common.run_options(context)
    outcome = execute(options, _run_with_progress)
    print_summary(outcome.summary, options.out)
    outcome.or_raise()


def _run_with_progress(session: "Session") -> None:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeRemainingColumn

    from signalctl.cli.summary_text import clock
    from signalctl.evaluation.runs import run_to_end

    console = Console(stderr=True)
    begin_s, end_s = session.time_s, session.simulation.end_s
    label = TextColumn("{task.description}", markup=False)
    with Progress(
        label, BarColumn(), TimeRemainingColumn(), console=console, auto_refresh=console.is_terminal
    ) as progress:
        task = progress.add_task("", total=None if end_s is None else end_s - begin_s)

        def update() -> None:
            text = f"{session.scenario.name} {clock(session.time_s)}"
            progress.update(task, completed=session.time_s - begin_s, description=text)

        session.every(PROGRESS_PERIOD_S, update)
        run_to_end(session)
        update()
