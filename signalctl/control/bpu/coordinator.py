"""Decide which signals share a cycle, which cycle, and at what offsets."""

import math
from dataclasses import dataclass
from typing import Literal, Protocol

import numpy as np

from signalctl.control.bpu.balance import balance_at_cycles
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.grouping import choose_candidates, connected
from signalctl.control.bpu.offsets import Couplings, choose_offsets, moving_cost
from signalctl.control.bpu.streams import Streams
from signalctl.control.bpu.tune import T
from signalctl.control.bpu.waves import (
    HARMONICS,
    Series,
    departure_series,
    frequencies,
    travel_series,
    wait_series,
)
from signalctl.control.interface import Site
from signalctl.memory.interface import Array
from signalctl.signals.network import Road
from signalctl.signals.plan import Plan

REPLAN_S = T("replan", 150.0)
CYCLES_S = (30, 35, 40, 45, 50, 55, 60, 66, 72, 80, 90, 100, 110, 120, 135, 150, 180)
OWN, PRESENT = 0, 1  # the first two candidates, whose offsets are given
REFUSED = 1e6


@dataclass(frozen=True)
class Assignment:
    kind: Literal["own", "free", "coordinated"]
    greens_s: tuple[float, ...] = ()
    cycle_s: float = 0.0
    offset_s: float = 0.0
    group: tuple[str, ...] = ()


class Member(Protocol):
    site: Site
    streams: Streams
    estimates: Estimates
    plan: Plan
    assignment: Assignment
    lowest_s: Array
    cycles_s: tuple[float, float]
    reach_s: float
    trust: float


class Coordinator:
    def __init__(self) -> None:
        self.members: dict[str, Member] = {}
        self.due_s = -math.inf
        self._planned_s = -math.inf

    def hurry(self) -> None:
        self.due_s = min(self.due_s, self._planned_s + T("hurry", 45.0))

    def replan_if_due(self, now_s: float) -> None:
        if now_s < self.due_s:
            return
        everyone = list(self.members.values())
        self._planned_s, self.due_s = now_s, now_s + REPLAN_S
        members = [m for m in everyone if m.estimates.seen_s]
        if (
            len(members) < len(everyone)
            and self._planned_s < self.__dict__.setdefault("_first_s", now_s) + 120
        ):
            self.due_s = now_s
            return
        number = {m.site.signal.id: i for i, m in enumerate(members)}
        site = members[0].site
        roads = [
            road
            for road in site.network.roads
            if site.settings.bpu.coordinate
            and road.from_signal in number
            and road.to_signal in number
            and road.edges[0] in members[number[road.from_signal]].streams.exits
        ]
        grid_s = np.array(
            [c for c in CYCLES_S if any(_may_run(m, c) for m in members)]
            if site.settings.bpu.adapt_cycle
            else [],
            dtype=float,
        )
        offers = [_Offers(member, grid_s, now_s) for member in members]
        tails = np.array([number[road.from_signal] for road in roads], dtype=np.intp)
        heads = np.array([number[road.to_signal] for road in roads], dtype=np.intp)
        cycles_s = np.stack([offer.cycles_s for offer in offers], 1)
        angles = np.stack([offer.angles for offer in offers], 1)
        costs = np.stack([offer.costs for offer in offers], 1)
        series = np.zeros((len(cycles_s), len(roads), len(HARMONICS)), dtype=complex)
        for k, road in enumerate(roads):
            series[:, k] = _coupling(offers[tails[k]], offers[heads[k]], road)
        travel_s = np.array([road.travel_s * T("slow", 1.1) + T("tadd", 2.0) for road in roads])
        series *= travel_series(travel_s, frequencies(cycles_s[:, tails]))
        usable = (
            (cycles_s[:, tails] == cycles_s[:, heads])
            & (costs[:, tails] < REFUSED)
            & (costs[:, heads] < REFUSED)
        )
        series *= members[0].trust * usable[..., None]
        if roads:
            inertia = T("inertia", 0.08) * np.array([offer.scale for offer in offers])
            moved = choose_offsets(Couplings(tails, heads, series[2:]), angles[2:], inertia)
            costs[2:] += moving_cost(moved, angles[2:], inertia)
            angles[2:] = moved
        road_costs = Couplings(tails, heads, series).costs(angles)
        start = np.array([OWN if m.assignment.kind == "own" else PRESENT for m in members])
        chosen = choose_candidates(costs, road_costs, tails, heads, start)
        kept = np.arange(len(roads))
        linked = (chosen[tails] == chosen[heads]) & (
            road_costs[chosen[tails], kept] < -T("link", 0.02)
        )
        sets = connected(len(members), tails[linked], heads[linked])
        groups: dict[int, list[str]] = {}
        for signal_id, i in number.items():
            groups.setdefault(int(sets[i]), []).append(signal_id)
        named = {label: tuple(ids) for label, ids in groups.items()}
        for i, (member, offer) in enumerate(zip(members, offers, strict=True)):
            row, group = chosen[i], named[int(sets[i])]
            cycle_s = float(cycles_s[row, i])
            if row == OWN:
                member.assignment = Assignment("own", group=group if len(group) > 1 else ())
            elif len(group) == 1:
                member.assignment = Assignment("free")
            else:
                offset_s = round(now_s + angles[row, i] / (2 * np.pi) * cycle_s) % cycle_s
                greens_s = tuple(offer.greens_s[row].tolist())
                member.assignment = Assignment("coordinated", greens_s, cycle_s, offset_s, group)


def _may_run(member: Member, cycle_s: float) -> bool:
    lowest_s = max(member.cycles_s[0], member.lowest_s.sum() + member.site.signal.lost_s)
    near = abs(cycle_s - member.plan.cycle_s) <= member.reach_s
    return bool(near and lowest_s <= cycle_s <= member.cycles_s[1])


class _Offers:
    """One signal's candidates: own plan, present plan, the present cycle anew, and the grid."""

    def __init__(self, member: Member, grid_s: Array, now_s: float) -> None:
        signal, estimates, streams = member.site.signal, member.estimates, member.streams
        load, own = estimates.load, signal.timetable.plan_at(now_s)
        present, held = member.plan, member.assignment
        if held.kind == "coordinated" and (held.cycle_s, held.offset_s) != (
            present.cycle_s,
            present.offset_s,
        ):
            present = Plan(held.greens_s, held.cycle_s, held.offset_s)
        self.streams = streams
        self.cycles_s = np.array([own.cycle_s, present.cycle_s, present.cycle_s, *grid_s])
        tried_s = balance_at_cycles(
            load, np.array(member.plan.greens_s), member.lowest_s, self.cycles_s[2:]
        )
        self.greens_s = greens_s = np.vstack([own.greens_s, present.greens_s, tried_s])
        until_s = np.full(len(self.cycles_s), (present.offset_s - now_s) % present.cycle_s)
        until_s[OWN] = (own.offset_s - now_s) % own.cycle_s
        self.angles = 2 * np.pi * until_s / self.cycles_s
        self.costs = load.cost(greens_s)
        self.scale = float(self.costs[1:].min())
        self.costs[OWN] *= 1 - T("own", 0.05) * (held.kind == "own")
        self.costs += self.scale * T("change", 0.04) * (self.cycles_s != present.cycle_s)
        self.costs[2:] += self.scale * T("fidget", 0.01)
        self.costs[3:] += REFUSED * ~np.array([_may_run(member, c) for c in grid_s], dtype=bool)
        clearances_s = np.array([stage.clearance_s for stage in signal.stages])
        spans_s = greens_s + clearances_s
        starts_s = spans_s.cumsum(1) - spans_s
        omega = frequencies(self.cycles_s)
        departures_vps = estimates.departures / estimates.seen_s
        self.sent_vps = departures_vps.sum((0, 1))
        self.departures = departure_series(departures_vps, greens_s, starts_s, omega)
        # A stream opens with the stage that adds most to its discharge.
        opening = (load.rate_vps - np.roll(load.carried_vps, 1, 0)).argmax(0)
        self.waits = wait_series(load, greens_s, starts_s[:, opening] + 1.0, self.cycles_s, omega)
        self.flow_vps = estimates.counts.sum(0) @ streams.membership / estimates.seen_s


def _coupling(tail: _Offers, head: _Offers, road: Road) -> Series:
    exit_edge = tail.streams.exits.index(road.edges[0])
    flow_vps = head.flow_vps * [
        lane.rpartition("_")[0] == road.edges[-1] for lane in head.streams.lanes
    ]
    # Side streets add traffic that is in no platoon, and take some of the platoon away.
    shares = flow_vps / max(flow_vps.sum(), tail.sent_vps[exit_edge], 1e-9)
    weight = 1 + T("short", 0.0) * min(1.0, flow_vps.max() * 30 * 7.5 / road.length_m)
    series: Series = 2 * weight * tail.departures[:, exit_edge] * (shares @ head.waits).conj()
    return series
