"""Schedule-driven control: plan the greens for all traffic in sight, act on the first second."""

import math

from signalctl.control.interface import Decision, Hold, Observation, Site, Switch
from signalctl.control.lane_choice import LaneChoice
from signalctl.control.discharge import UNLIMITED, Discharge
from signalctl.control.schedule.outflows import Inflows, Outflow, Outflows
from signalctl.control.schedule.search import Job, Problem, best_schedule
from signalctl.control.turning import TurningShares
from signalctl.signals.model import GREEN

ACCELERATION_MPS2 = 2.0
STOP_COST_S = 3.0
LOST_TIME_S = 3.0
COMMIT_S = 1.0
USE_INFLOWS = 1
PHANTOM_S = 0.0
PHANTOM_STEP_S = 8.0
HIDDEN = 0.0


class ScheduleController:
    senses_approaches = True

    def __init__(self, site: Site) -> None:
        self._signal = signal = site.signal
        self._turning = TurningShares(signal)
        self._choice = LaneChoice(self._turning)
        self._discharge = Discharge(signal, self._turning)
        self._inflows = Inflows(site)
        self._board = site.shared(Outflows)
        self._speeds = {k.from_lane: site.network.edges[k.from_edge].speed_mps for k in self._turning.links}
        self._edge = {k.from_lane: k.from_edge for k in self._turning.links}
        self._fed = {r.edges[-1] for r, _ in self._inflows._roads}
        self._full = {}
        count = len(signal.stages)
        self._changes_s = [
            {
                target: site.changes.duration_s(origin, target)
                for target in range(count)
                if target == (origin + 1) % count or (site.changes.may_skip and target != origin)
            }
            for origin in range(count)
        ]

    def decide(self, seen: Observation) -> Decision:
        now_s = seen.time_s
        if self._turning.observe(seen):
            self._choice.forget()
            self._discharge.forget()
        if now_s < seen.earliest_end_s:
            return Hold(seen.earliest_end_s - now_s)
        bound = self._choice.assign(seen.approaches)
        self._discharge.clear(bound)
        h = self._turning.headway_s
        raw = {}
        for lane, vehicles in bound.items():
            top = self._speeds[lane]
            jobs = raw[lane] = []
            for d, v, w in vehicles:
                if v >= top:
                    t = d / v
                elif top * top - v * v < 2 * ACCELERATION_MPS2 * d:
                    t = (d + (top - v) ** 2 / (2 * ACCELERATION_MPS2)) / top
                else:
                    t = (math.sqrt(v * v + 2 * ACCELERATION_MPS2 * max(d, 0)) - v) / ACCELERATION_MPS2
                jobs.append((t, w, STOP_COST_S * v / 13.9))
            if HIDDEN:
                if v < 2 and d > seen.approaches.reach_m[self._edge[lane]] - 15:
                    since = self._full.setdefault(lane, now_s)
                    extra = HIDDEN * self._turning.lane_flows_per_s[lane] * (now_s - since + 5)
                    jobs.append((t, min(extra, 10), 0))
                else:
                    self._full.pop(lane, None)
        extra = {}
        if USE_INFLOWS:
            for edge, t, w in self._inflows.expected(now_s):
                for lane, part in self._choice.split(self._choice.lanes_of[edge]):
                    extra.setdefault(lane, []).append((t, w * part, STOP_COST_S))
        if PHANTOM_S:
            for lane, flow in self._turning.lane_flows_per_s.items():
                if flow > 0.02 and not (USE_INFLOWS and self._edge[lane] in self._fed):
                    t = seen.approaches.reach_m[self._edge[lane]] / self._speeds[lane] + PHANTOM_STEP_S / 2
                    while t < PHANTOM_S:
                        extra.setdefault(lane, []).append((t, flow * PHANTOM_STEP_S, STOP_COST_S))
                        t += PHANTOM_STEP_S
        for lane, jobs in extra.items():
            raw.setdefault(lane, []).extend(sorted(jobs))
        queues, ready, lanes, present = [], [], [], []
        services = [[] for _ in self._signal.stages]
        competing = False
        for lane, jobs in raw.items():
            if lane in bound:
                rates, any_s, now_held_s = self._discharge.assess(lane, bound[lane][0], seen)
            else:
                rates, any_s, now_held_s = self._discharge.rates(lane), 0.0, 0.0
            if not any(rates):
                continue
            q = len(queues)
            out, free = [], 0.0
            for t, w, p in jobs:
                t = max(t, free)
                out.append((t, w, w, p))
                free = t + h * w
            queues.append(out); ready.append(any_s); lanes.append(lane)
            for stage, rate in enumerate(rates):
                if rate:
                    services[stage].append((q, *rate))
            rate = rates[seen.stage]
            if rate:
                present.append((q, rate[0] + now_held_s, rate[1]))
                if now_held_s:
                    ready[q] = max(any_s, now_held_s)
            competing = competing or not rate or rate[1] < len(jobs) or now_held_s
        for index, count in seen.approaches.pedestrians.items():
            if self._signal.stages[seen.stage].state[index] not in GREEN:
                for stage, s in enumerate(self._signal.stages):
                    if s.state[index] in GREEN:
                        services[stage].append((len(queues), 0.0, UNLIMITED))
                queues.append([(0.0, count, 0.0, 0.0)]); ready.append(0.0)
                competing = True
        flow = sum(self._turning.flows_per_s)
        slots = best_schedule(Problem(queues, ready, services, present, seen.stage, seen.latest_end_s - now_s,
            self._changes_s, self._signal.min_greens_s, h, LOST_TIME_S * flow))
        self._board[self._signal.id] = Outflow(now_s, slots, lanes, self._turning)
        self.last = (lanes, queues, ready, slots)
        if len(slots) > 1 and slots[0].end_s <= 0:
            return Switch(slots[1].stage)
        return Hold(max(1.0, min(COMMIT_S, slots[0].end_s // 2)))
