"""The `bpu` controller: one plan per cycle, from exit loops alone."""

from dataclasses import replace
from typing import Any

import numpy as np

from signalctl.control.bpu.balance import balance, fit_to_cycle
from signalctl.control.bpu.coordinator import Assignment, Coordinator
from signalctl.control.bpu.cycle_reader import BLOCKED_S, CycleReader, CycleReading
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.recollection import Recollection
from signalctl.control.bpu.streams import Streams
from signalctl.control.bpu.tune import T
from signalctl.control.follower import green_for_offset_s, hold_until
from signalctl.control.interface import Decision, Green, Hold, Insight, Observation, Site
from signalctl.memory.interface import Array
from signalctl.signals.plan import Plan
from signalctl.signals.safety import EPSILON_S


class BpuController:
    trust = T("trust", 1.0)

    def __init__(self, site: Site, memory: str = "gaussian") -> None:
        self.site = site
        self._signal = signal = site.signal
        self._settings = site.settings.bpu
        self.streams = Streams(signal)
        self.estimates = Estimates(
            self.streams,
            np.array(
                [site.network.edges[k.rpartition("_")[0]].length_m for k in self.streams.lanes]
            ),
        )
        self._reader = CycleReader(self.streams)
        self._recollection = Recollection(site, self.streams, memory)
        self.plan = signal.own_plan
        self.assignment = Assignment("own")
        self.lowest_s: Array = np.array(signal.min_greens_s)
        shortest_s = max(signal.limits.min_cycle_s, signal.shortest_cycle_s)
        longest_s = min(signal.limits.max_cycle_s, signal.max_wait_s)
        self.cycles_s = (shortest_s, max(shortest_s, longest_s))
        self.reach_s = T("reach", 4) * self._settings.step_s
        self._reviewed_s: float | None = None
        self._coordinator = site.shared(Coordinator)
        self._coordinator.members[signal.id] = self
        self._feeds: list[Any] = []
        for road in site.network.roads_at[signal.id]:
            if road.to_signal == signal.id:
                mask = np.array(
                    [k.rpartition("_")[0] == road.edges[-1] for k in self.streams.lanes], float
                )
                exits = site.network.signals[road.from_signal].exit_lanes
                self._feeds += [
                    [k, mask, 0, road.travel_s]
                    for k in site.network.edges[road.edges[0]].lanes
                    if k in exits
                ]

    def decide(self, observation: Observation) -> Decision:
        start_s = observation.time_s - observation.green_s
        if observation.stage == 0 and self._reviewed_s != observation.earliest_end_s:
            # The last cycle's vehicles have all passed by the end of this minimum green.
            if observation.time_s < observation.earliest_end_s - EPSILON_S:
                return Hold(observation.earliest_end_s - observation.time_s)
            self._reviewed_s = observation.earliest_end_s
            self._review(observation, start_s)
        return self._time_green(observation, start_s)

    def _time_green(self, observation: Observation, start_s: float) -> Decision:
        green_s = green_for_offset_s(self._signal, self.plan, observation.stage, start_s)
        return hold_until(start_s + green_s, observation)

    def _spilled(self, observation: Observation) -> Array:
        spilled = np.zeros(len(self.streams.lanes))
        for feed in self._feeds:
            loop = observation.loops[feed[0]]
            if any(
                (p.off_s or observation.time_s) - p.on_s > BLOCKED_S for p in loop.since(feed[2])
            ):
                spilled = np.maximum(spilled, feed[1])
            feed[2] = loop.count
        return spilled

    def _review(self, observation: Observation, start_s: float) -> None:
        stages, now_s = len(self._signal.stages), observation.time_s
        greens = list(observation.timings[self._signal.id].greens)[-stages:]
        if len(greens) < stages:
            self._reader.skip(observation.loops)
            return
        reading = self._reader.read([*greens, Green(0, start_s, now_s)], observation.loops)
        self.reading: CycleReading = reading
        self.estimates.update(reading, self._spilled(observation))
        recalled = self._recollection.observe(reading, self.estimates, self.plan, now_s)
        if self._recollection.is_new:
            self._coordinator.hurry()
        if recalled is not None:
            self._coordinator.hurry()
            self.reach_s = 999.0
        before = self.assignment
        self._coordinator.replan_if_due(now_s)
        if self.assignment is not before:
            self.reach_s = T("reach", 4) * self._settings.step_s
        self.plan = self._next_plan(start_s, now_s, recalled)

    def _next_plan(self, start_s: float, now_s: float, recalled: Plan | None) -> Plan:
        signal, assignment, plan, load = (
            self._signal,
            self.assignment,
            self.plan,
            self.estimates.load,
        )
        if assignment.kind == "own":
            return signal.timetable.plan_at(now_s)
        greens_s = np.array((recalled or plan).greens_s)
        cycles_s = self.cycles_s
        if assignment.kind == "coordinated":
            cycles_s = (assignment.cycle_s, assignment.cycle_s)
        elif not self._settings.adapt_cycle:
            cycles_s = (signal.timetable.plan_at(now_s).cycle_s,) * 2
        cycle_s = float(np.clip(greens_s.sum() + signal.lost_s, *cycles_s))
        if assignment.kind == "coordinated" and plan.cycle_s != assignment.cycle_s:
            greens_s = np.array(assignment.greens_s)
        greens_s = fit_to_cycle(greens_s, self.lowest_s, cycle_s - signal.lost_s)
        step_s = self._settings.step_s
        lowest_s = np.maximum(self.lowest_s, greens_s - step_s)
        balanced_s = balance(load, greens_s, lowest_s, greens_s + step_s, cycles_s)
        if load.cost(balanced_s) < (1 - T("dead", 0.01)) * load.cost(greens_s):
            greens_s = balanced_s
        cycle_s = round(float(greens_s.sum()) + signal.lost_s, 3)
        offset_s, detail = round(start_s % cycle_s, 3), "running free"
        if assignment.kind == "coordinated":
            offset_s = assignment.offset_s
            detail = f"coordinated with {len(assignment.group) - 1} other signals"
        timing = (tuple(greens_s.round(3).tolist()), cycle_s, offset_s)
        if recalled is not None:
            return Plan(*timing, "recalled", detail, recalled.memory_entry)
        if timing == (plan.greens_s, plan.cycle_s, plan.offset_s):
            return plan
        return Plan(*timing, "adapted", detail)

    def insight(self) -> Insight:
        return replace(
            self._recollection.insight(),
            utilizations=tuple(self.estimates.utilizations.tolist()),
            group=self.assignment.group,
        )

    def dump(self) -> dict[str, Any]:
        return self._recollection.dump()

    def load(self, state: dict[str, Any]) -> None:
        self._recollection.load(state)
