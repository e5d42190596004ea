"""One signal's candidate plans, each with its delay and what it does to platoons."""

from dataclasses import dataclass, field

import numpy as np

from signalctl.control.bpu.balance import balance_at_cycles
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.streams import Streams
from signalctl.control.bpu.tune import T
from signalctl.control.bpu.waves import departure_series, frequencies, wait_series
from signalctl.memory.interface import Array
from signalctl.signals.plan import Plan

OWN, PRESENT = 0, 1  # the first two candidates, whose offsets are given
REFUSED = 1e6
# Prices, as shares of the signal's delay, so that plans change only for a real gain.
OWN_PLAN_CREDIT = T("own", 0.07)
DOUBT_CREDIT = T("doubt", 0.5)  # more for the own plan, over the root of the vehicles seen
NEW_CYCLE_PRICE = T("change", 0.03)
DOUBT_S = T("doubts", 280.0)
NEW_TIMING_PRICE = T("fidget", 0.01)


@dataclass(frozen=True)
class Assignment:
    """The coordinator's word: keep the own plan, run free, or run `shared` with a group."""

    is_own: bool = False
    shared: Plan | None = None
    group: tuple[str, ...] = ()


@dataclass
class Member:
    """What the coordinator knows of one signal. Its controller keeps this up to date."""

    streams: Streams
    estimates: Estimates
    plan: Plan
    cycles_s: tuple[float, float]  # shortest and longest
    reach_s: float  # how far the cycle may move at once
    keeps_limits: bool  # the own plan does
    assignment: Assignment = field(default_factory=lambda: Assignment(is_own=True))
    reviewed_s: float | None = None
    doubted_s: float | None = None
    is_held: bool = False  # to the own plan, for want of readings
    has_recalled: bool = False  # since the last pass, so the cycle may jump

    def assign(self, assignment: Assignment, now_s: float) -> None:
        """Leaving an engineer's green wave and coming back is dear, so a doubt has to last."""
        held = self.assignment
        if held.is_own and held.group and not assignment.is_own and self.keeps_limits:
            self.doubted_s = self.doubted_s or now_s
            if now_s - self.doubted_s < DOUBT_S and not self.has_recalled:
                return
        self.assignment, self.doubted_s, self.has_recalled = assignment, None, False

    def may_run(self, cycles_s: Array) -> Array:
        is_near = (abs(cycles_s - self.plan.cycle_s) <= self.reach_s) | self.has_recalled
        allowed: Array = is_near & (self.cycles_s[0] <= cycles_s) & (cycles_s <= self.cycles_s[1])
        return allowed


class Offers:
    """Rows are the own plan, the present plan, the present cycle anew, then `grid_s`."""

    def __init__(self, member: Member, grid_s: Array, now_s: float) -> None:
        self.streams, estimates = member.streams, member.estimates
        signal, load = self.streams.signal, estimates.load
        own, present = signal.timetable.plan_at(now_s), member.plan
        if member.assignment.is_own:
            present = own
        elif (due := member.assignment.shared) and due.cycle_s != present.cycle_s:
            present = due
        self.cycles_s = np.array([own.cycle_s, present.cycle_s, present.cycle_s, *grid_s])
        tried_s = balance_at_cycles(
            load, np.array(member.plan.greens_s), self.streams.min_greens_s, self.cycles_s[2:]
        )
        self.greens_s = np.vstack([own.greens_s, present.greens_s, tried_s])
        until_s = np.full(len(self.cycles_s), (present.offset_s - now_s) % present.cycle_s)
        until_s[OWN] = (own.offset_s - now_s) % own.cycle_s
        self.angles = 2 * np.pi * until_s / self.cycles_s  # of the next cycle's start, from now
        self.costs = load.cost(self.greens_s)
        self.delay = float(self.costs.min())
        self._add_prices(member, present, grid_s)

        spans_s = self.greens_s + [stage.clearance_s for stage in signal.stages]
        starts_s = spans_s.cumsum(1) - spans_s
        omega = frequencies(self.cycles_s)
        departures_vps = estimates.departures / estimates.seen_s
        self.sent_vps = departures_vps.sum((0, 1))
        self.counted_vps = estimates.counted_vps
        self.departures = departure_series(departures_vps, self.greens_s, starts_s, omega)
        self.waits = wait_series(load, self.greens_s, starts_s, omega)

    def _add_prices(self, member: Member, present: Plan, grid_s: Array) -> None:
        costs = self.costs
        if member.assignment.is_own:
            doubt = DOUBT_CREDIT / np.sqrt(1 + member.estimates.counts.sum())
            # Where the own plan is seen to clear its queues, the model's fear of overflow is wrong.
            clears = member.estimates.saturation.hidden_vps < 0.005
            costs[OWN] -= (
                T("clr", 0.7) * member.estimates.load.overflow(self.greens_s[OWN]) @ clears
            )
            costs[OWN] *= 1 - OWN_PLAN_CREDIT - doubt
        costs += self.delay * NEW_CYCLE_PRICE * (self.cycles_s != present.cycle_s)
        costs[2:] += self.delay * NEW_TIMING_PRICE
        costs[3:] += REFUSED * (1 - member.may_run(grid_s))
        if member.is_held:
            costs[OWN + 1 :] += REFUSED
        elif not member.keeps_limits:
            costs[OWN] += 2 * REFUSED
            costs[1:3] += REFUSED * (1 - member.may_run(self.cycles_s[1:3]))
