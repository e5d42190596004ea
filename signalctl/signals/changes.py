"""The clearance between any two stages: the plan's own, or one built to be no shorter."""

from itertools import pairwise

from signalctl.signals.model import GREEN, YELLOW, Phase, Signal, green_links
from signalctl.signals.stages import (
    MIN_GREEN_S,
    crossing_clearance_s,
    crossing_lengths_m,
    phases_until_conflict,
    round_up,
)

DEFAULT_YELLOW_S = 3.0


class StageChanges:
    """Every change of stage that one signal allows."""

    def __init__(self, signal: Signal, step_s: float = 1.0) -> None:
        self._signal = signal
        self._step_s = step_s
        self._phases = signal.phases(signal.own_plan)
        self._crossings_m = crossing_lengths_m(self._phases, signal.links)
        self._built: dict[tuple[int, int], tuple[Phase, ...]] = {}
        self.may_skip = self._skipping_is_safe()

    def between(self, origin: int, target: int) -> tuple[Phase, ...]:
        stages = self._signal.stages
        if target == (origin + 1) % len(stages):
            return stages[origin].clearance
        if (origin, target) not in self._built:
            self._built[origin, target] = self._build(origin, target)
        return self._built[origin, target]

    def duration_s(self, origin: int, target: int) -> float:
        return sum(phase.duration_s for phase in self.between(origin, target))

    def _skipping_is_safe(self) -> bool:
        """Not where a link is served only in a clearance, or a light is dark in some stages."""
        stages = self._signal.stages
        staged = frozenset().union(*(green_links(stage.state) for stage in stages))
        dark = {tuple(light in "oO" for light in phase.state) for phase in self._phases}
        return (
            len(dark) == 1
            and all(green_links(phase.state) <= staged for phase in self._phases)
            and min(self._signal.min_greens_s) >= MIN_GREEN_S
        )

    def _build(self, origin: int, target: int) -> tuple[Phase, ...]:
        old, new = self._signal.stages[origin].state, self._signal.stages[target].state
        # Losing priority takes a yellow too: drivers who are committed do not expect to yield.
        ending = {i for i in green_links(old) if new[i] not in GREEN or old[i] + new[i] == "Gg"}
        starting = green_links(new) - green_links(old)
        vehicles = ending - {link.index for link in self._signal.links if link.is_crossing}
        yellow_s = max((self._yellow_s(i) for i in vehicles), default=0.0)
        ready_s = max((self._longest_s(i, "u") for i in starting), default=0.0)
        cleared_s = max((self._clearance_s(i) for i in ending), default=0.0)
        total_s = max(cleared_s, yellow_s + ready_s, self._owed_to_crossings_s(origin))
        total_s = round_up(total_s, self._step_s)

        def state(elapsed_s: float) -> str:
            lights = []
            for i, (was, will) in enumerate(zip(old, new, strict=True)):
                if i in vehicles and elapsed_s < yellow_s:
                    lights.append("y")
                elif i in starting and elapsed_s >= total_s - ready_s and self._longest_s(i, "u"):
                    lights.append("u")
                elif i in ending or (was not in GREEN and was != will):
                    lights.append("r")
                else:
                    lights.append(was)
            return "".join(lights)

        marks_s = sorted({0.0, yellow_s, round(total_s - ready_s, 3), total_s})
        return tuple(Phase(state(a), round(b - a, 3)) for a, b in pairwise(marks_s))

    def _longest_s(self, index: int, lights: str) -> float:
        """The longest unbroken time for which the own plan shows one of `lights` to a link."""
        longest_s = run_s = 0.0
        for phase in self._phases * 2:
            run_s = run_s + phase.duration_s if phase.state[index] in lights else 0.0
            longest_s = max(longest_s, run_s)
        return longest_s

    def _yellow_s(self, index: int) -> float:
        return self._longest_s(index, YELLOW) or round_up(DEFAULT_YELLOW_S, self._step_s)

    def _clearance_s(self, index: int) -> float:
        """The longest that the own plan leaves between this link's green and the next stage."""
        longest_s = 0.0
        for stage in self._signal.stages:
            remaining_s, before = stage.clearance_s, stage.state
            for phase in stage.clearance:
                if before[index] in GREEN and phase.state[index] not in GREEN:
                    longest_s = max(longest_s, remaining_s)
                remaining_s, before = remaining_s - phase.duration_s, phase.state
        if not any(p.state[index] not in GREEN for p in self._phases):
            longest_s = max(stage.clearance_s for stage in self._signal.stages)
        return max(longest_s, self._crossing_s(index))

    def _crossing_s(self, index: int) -> float:
        if index not in self._crossings_m:
            return 0.0
        phases, planned_s = self._phases, 0.0
        for place, phase in enumerate(phases):
            if phases[place - 1].state[index] in GREEN and phase.state[index] not in GREEN:
                between = phases_until_conflict(index, phases, place)
                planned_s = max(planned_s, sum(phases[p].duration_s for p in between))
        return crossing_clearance_s(self._crossings_m[index], planned_s)

    def _owed_to_crossings_s(self, origin: int) -> float:
        """Clearance still due, at worst, to crossings whose walk ended before this stage."""
        stage = self._signal.stages[origin]
        stopped = (i for i in self._crossings_m if stage.state[i] not in GREEN)
        return max((self._crossing_s(i) - stage.min_green_s for i in stopped), default=0.0)
