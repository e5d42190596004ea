"""A comparison's progress on standard error."""

from typing import Self

from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeRemainingColumn

from signalctl.evaluation.comparison.job import Job


class Display:
    """A bar on a terminal, and everywhere a line for each run that ends."""

    def __init__(self, total: int, reused: int, is_shown: bool) -> None:
        self._total, self._ended = total, reused
        self._shares: dict[str, float] = {}
        self._console = Console(stderr=True, quiet=not is_shown, markup=False, highlight=False)
        columns = TextColumn("{task.description}"), BarColumn(), TimeRemainingColumn()
        has_bar = is_shown and self._console.is_terminal
        self._bar = Progress(
            *columns,
            console=self._console,
            disable=not has_bar,
            transient=True,
            speed_estimate_period=3600,
        )
        self._task = self._bar.add_task(f"{reused} of {total} runs", total=total - reused)
        if reused:
            self._say(f"Reusing {reused} of {total} runs")

    def __enter__(self) -> Self:
        self._bar.start()
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        if not self._bar.disable:
            self._bar.stop()
        if kind is KeyboardInterrupt:
            self._say(f"Stopped after {self._ended} of {self._total} runs; run it again to resume")

    def advance(self, job: Job, share: float) -> None:
        self._shares[job.key + job.label] = share
        done, text = sum(list(self._shares.values())), f"{self._ended} of {self._total} runs"
        self._bar.update(self._task, completed=done, description=text)

    def end(self, job: Job, result: str) -> None:
        self._ended += 1
        self.advance(job, 1.0)
        self._say(f"[{self._ended}/{self._total}] {job.label}, seed {job.options.seed}: {result}")

    def _say(self, line: str) -> None:
        self._console.print(line, soft_wrap=True, emoji=False)
