"""One signal's candidate plans, each with its delay and what it does to platoons."""

import math
from dataclasses import dataclass, field

import numpy as np

from signalctl.control.bpu.balance import balance_at_cycles
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.streams import Mask, Streams
from signalctl.control.bpu.waves import departure_series, frequencies, wait_series
from signalctl.memory.interface import Array
from signalctl.signals.plan import Plan

OWN, PRESENT = 0, 1  # the first two candidates, whose offsets are given
REFUSED = 1e6
# Prices, as shares of the signal's delay, so that plans change only for a real gain.
OWN_PLAN_CREDIT = 0.03
TIMED_CREDIT = 0.08  # more among close, coordinated signals, where the model is least sure
DOUBT_CREDIT = 0.5  # more for the own plan, over the root of the vehicles seen
NEW_CYCLE_PRICE = 0.03
CLEARING_CREDIT = 0.7  # of the modelled overflow, where none is seen
NEW_TIMING_PRICE = 0.01
GAIN_TO_LEAVE_S = 110.0  # a share of delay, summed over time
CREDIBLE_GAIN, CREDIBLE_S = 0.2, 150.0  # the most that one pass adds to that sum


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
    is_held: bool = False  # to the own plan, for want of readings
    has_recalled: bool = False  # since the last pass, so the cycle may jump
    _gain_s: float = 0.0
    _assigned_s: float = -math.inf

    def assign(self, assignment: Assignment, gain: float, now_s: float) -> None:
        """Leaving an engineer's green wave and coming back is dear, so the gain has to add up."""
        held, since_s, self._assigned_s = self.assignment, now_s - self._assigned_s, now_s
        if held.is_own and held.group and not assignment.is_own and self.keeps_limits:
            self._gain_s += min(gain, CREDIBLE_GAIN) * min(since_s, CREDIBLE_S)
            if self._gain_s < GAIN_TO_LEAVE_S * self.streams.wave_trust and not self.has_recalled:
                return
        self.assignment, self._gain_s, self.has_recalled = assignment, 0.0, False

    def may_run(self, cycles_s: Array) -> Mask:
        is_near = (abs(cycles_s - self.plan.cycle_s) <= self.reach_s) | self.has_recalled
        allowed: Mask = is_near & (self.cycles_s[0] <= cycles_s) & (cycles_s <= self.cycles_s[1])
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

        spans_s = self.greens_s + signal.clearances_s
        starts_s = spans_s.cumsum(1) - spans_s
        omega = frequencies(self.cycles_s)
        departures_vps = estimates.departures / estimates.seen_s
        self.sent_vps = departures_vps.sum((0, 1))
        self.counted_vps = estimates.counted_vps
        self.departures = departure_series(departures_vps, self.greens_s, starts_s, omega)
        self.waits = wait_series(load, self.greens_s, starts_s, omega)

    def _add_prices(self, member: Member, present: Plan, grid_s: Array) -> None:
        costs, trust = self.costs, member.streams.wave_trust
        if member.assignment.is_own:
            doubt = DOUBT_CREDIT / np.sqrt(1 + member.estimates.counts.sum())
            # Where the own plan is seen to clear its queues, the model's fear of overflow is wrong.
            clears = member.estimates.saturation.hidden_vps < 0.005
            credit = CLEARING_CREDIT * clears
            costs[OWN] -= member.estimates.load.overflow(self.greens_s[OWN]) @ credit
            costs[OWN] *= 1 - OWN_PLAN_CREDIT - TIMED_CREDIT * trust - doubt
        costs += self.delay * NEW_CYCLE_PRICE * (self.cycles_s != present.cycle_s)
        costs[2:] += self.delay * NEW_TIMING_PRICE
        costs[3:] += REFUSED * ~member.may_run(grid_s)
        if member.is_held:
            costs[OWN + 1 :] += REFUSED
        elif not member.keeps_limits:
            costs[OWN] += 2 * REFUSED
            costs[1:3] += REFUSED * ~member.may_run(self.cycles_s[1:3])
