"""Decide which signals share a cycle, which cycle, and at what offsets."""

import math
from collections import defaultdict

import numpy as np

from signalctl.control.bpu.grouping import choose_candidates, connected
from signalctl.control.bpu.offers import OWN, PRESENT, REFUSED, Assignment, Member, Offers
from signalctl.control.bpu.offsets import Couplings, Indices, choose_offsets, moving_cost
from signalctl.control.bpu.tune import T
from signalctl.control.bpu.waves import HARMONICS, Series, frequencies, travel_series
from signalctl.control.interface import Site
from signalctl.memory.interface import Array
from signalctl.signals.network import Road
from signalctl.signals.plan import Plan

REPLAN_S = T("replan", 150.0)
HURRIED_S = T("hurry", 45.0)
MUSTER_S = 150.0  # how long the first pass waits for every signal's first reading
ABSENT_S = 900.0  # a signal not heard from is overridden, or its controller has failed
CYCLES_S = np.array([30, 35, 40, 45, 50, 55, 60, 66, 72, 80, 90, 100, 110, 120, 135, 150, 180.0])
INERTIA = T("inertia", 0.08)  # the price of moving an offset by half a cycle, as in offers.py
OWN_WAVE_CREDIT = T("wave", 1.5)  # an engineer's green wave is worth more than the model sees
LINKED = 0.02  # seconds of delay per second that a road must save to hold two signals together
SLOWER, STARTING_S = T("slow", 1.1), T("tadd", 1.0)  # real travel against that at the limit


class Coordinator:
    """One for each run. A pass gives every member an `Assignment`."""

    def __init__(self) -> None:
        self.members: dict[str, Member] = {}
        self._due_s = -math.inf
        self._planned_s = -math.inf
        self._muster_ends_s: float | None = None

    def hurry(self) -> None:
        self._due_s = min(self._due_s, self._planned_s + HURRIED_S)

    def replan_if_due(self, site: Site, now_s: float, platoon_weight: float) -> None:
        if now_s < self._due_s:
            return
        heard = {
            signal_id: member
            for signal_id, member in self.members.items()
            if member.reviewed_s is not None and now_s - member.reviewed_s < ABSENT_S
        }
        # Leaving the own plan before the neighbours have reported would ignore its green waves.
        self._muster_ends_s = self._muster_ends_s or now_s + MUSTER_S
        if len(heard) < len(self.members) and now_s < self._muster_ends_s:
            self._due_s = now_s + 5
            return
        self._planned_s, self._due_s = now_s, now_s + REPLAN_S
        _replan(heard, site, now_s, platoon_weight)


def _replan(members: dict[str, Member], site: Site, now_s: float, platoon_weight: float) -> None:
    settings, number = site.settings.bpu, {signal_id: i for i, signal_id in enumerate(members)}
    roads = [
        road
        for road in (site.network.roads if settings.coordinate else ())
        if road.from_signal in members
        and road.to_signal in members
        and road.edges[0] in members[road.from_signal].streams.exits
    ]
    wanted = np.any([member.may_run(CYCLES_S) for member in members.values()], axis=0)
    grid_s = CYCLES_S[wanted & settings.adapt_cycle]
    offers = [Offers(member, grid_s, now_s) for member in members.values()]
    tails = np.array([number[road.from_signal] for road in roads], dtype=np.intp)
    heads = np.array([number[road.to_signal] for road in roads], dtype=np.intp)
    cycles_s = np.stack([offer.cycles_s for offer in offers], 1)
    angles = np.stack([offer.angles for offer in offers], 1)
    costs = np.stack([offer.costs for offer in offers], 1)

    series = _road_series(roads, offers, tails, heads, cycles_s) * platoon_weight
    allowed = costs < REFUSED
    shared = (cycles_s[:, tails] == cycles_s[:, heads]) & allowed[:, tails] & allowed[:, heads]
    series *= shared[..., None]
    if roads:
        inertia = INERTIA * np.array([offer.delay for offer in offers])
        moved = choose_offsets(Couplings(tails, heads, series[2:]), angles[2:], inertia)
        costs[2:] += moving_cost(moved, angles[2:], inertia)
        angles[2:] = moved
    road_costs = Couplings(tails, heads, series).costs(angles)
    is_own = np.array([member.assignment.is_own for member in members.values()])
    road_costs[OWN, is_own[tails] & is_own[heads] & (road_costs[OWN] < 0)] *= OWN_WAVE_CREDIT
    start = np.where(is_own, OWN, PRESENT)
    start = np.where(allowed[start, np.arange(len(start))], start, costs.argmin(0))
    chosen = choose_candidates(costs, road_costs, tails, heads, start)

    groups = _groups(list(members), chosen, road_costs, tails, heads)
    for i, (member, offer) in enumerate(zip(members.values(), offers, strict=True)):
        row, plan = chosen[i], None
        if row != OWN and groups[i]:
            cycle_s = float(cycles_s[row, i])
            offset_s = round(now_s + angles[row, i] / (2 * np.pi) * cycle_s) % cycle_s
            plan = Plan(tuple(offer.greens_s[row].tolist()), cycle_s, round(offset_s, 3))
        member.assign(Assignment(bool(row == OWN), plan, groups[i]), now_s)


def _road_series(
    roads: list[Road], offers: list[Offers], tails: Indices, heads: Indices, cycles_s: Array
) -> Series:
    """Each road's delay as a series in the offset between its ends, less its mean."""
    series = np.zeros((len(cycles_s), len(roads), len(HARMONICS)), dtype=complex)
    for k, road in enumerate(roads):
        tail, head = offers[tails[k]], offers[heads[k]]
        exit_edge = tail.streams.exits.index(road.edges[0])
        flow_vps = head.counted_vps * head.streams.on_edge(road.edges[-1])
        # Side streets add traffic that is in no platoon, and take some of the platoon away.
        shares = flow_vps / max(flow_vps.sum(), tail.sent_vps[exit_edge], 1e-9)
        series[:, k] = 2 * tail.departures[:, exit_edge] * (shares @ head.waits).conj()
    travel_s = SLOWER * np.array([road.travel_s for road in roads]) + STARTING_S
    return series * travel_series(travel_s, frequencies(cycles_s[:, tails]))


def _groups(
    ids: list[str], chosen: Indices, road_costs: Array, tails: Indices, heads: Indices
) -> list[tuple[str, ...]]:
    """For each signal, those that it is coordinated with and itself; empty if it runs free."""
    saving = -road_costs[chosen[tails], np.arange(len(tails))]
    linked = (chosen[tails] == chosen[heads]) & (saving > LINKED)
    labels = connected(len(ids), tails[linked], heads[linked]).tolist()
    found = defaultdict(list)
    for signal_id, label in zip(ids, labels, strict=True):
        found[label].append(signal_id)
    groups = {label: tuple(group) if len(group) > 1 else () for label, group in found.items()}
    return [groups[label] for label in labels]
