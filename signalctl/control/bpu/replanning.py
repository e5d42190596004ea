"""One pass over the network: which signals share a cycle, which cycle, and at what offsets."""

from collections import defaultdict

import numpy as np

from signalctl.control.bpu.grouping import choose_candidates, connected
from signalctl.control.bpu.offers import OWN, PRESENT, REFUSED, Assignment, Member, Offers
from signalctl.control.bpu.offsets import Couplings, Indices, choose_offsets, moving_cost
from signalctl.control.bpu.streams import TIGHT_M
from signalctl.control.bpu.waves import HARMONICS, Series, frequencies, travel_series
from signalctl.control.interface import Site
from signalctl.memory.interface import Array
from signalctl.signals.network import Road
from signalctl.signals.plan import Plan

TIGHT_WEIGHT = 3.0  # what a road too short to hold a queue adds to the worth of its offset
CYCLES_S = np.array([30, 35, 40, 45, 50, 55, 60, 66, 72, 80, 90, 100, 110, 120, 135, 150, 180.0])
INERTIA = 0.08  # the price of moving an offset by half a cycle, as in offers.py
OWN_WAVE_CREDIT = 0.8  # in a dense grid, an engineer's green wave does more than the model sees
LINKED = 0.02  # seconds of delay per second that a road must save to hold two signals together
SLOWER, STARTING_S = 1.1, 1.0  # real travel against that at the limit


def replan(members: dict[str, Member], site: Site, now_s: float, platoon_weight: float) -> None:
    """Give every member an assignment. Arrays are by candidate, then by signal or road."""
    settings, ids = site.settings.bpu, list(members)
    roads = [
        road
        for road in (site.network.roads if settings.coordinate else ())
        if road.from_signal in members
        and road.to_signal in members
        and road.edges[0] in members[road.from_signal].streams.exits
    ]
    number = {signal_id: i for i, signal_id in enumerate(ids)}
    tails = np.array([number[road.from_signal] for road in roads], dtype=np.intp)
    heads = np.array([number[road.to_signal] for road in roads], dtype=np.intp)
    wanted = np.any([member.may_run(CYCLES_S) for member in members.values()], axis=0)
    offers = [Offers(m, CYCLES_S[wanted & settings.adapt_cycle], now_s) for m in members.values()]
    cycles_s = np.stack([offer.cycles_s for offer in offers], 1)
    angles = np.stack([offer.angles for offer in offers], 1)
    costs = np.stack([offer.costs for offer in offers], 1)
    delays = np.array([offer.delay for offer in offers])

    series = _road_series(roads, offers, tails, heads, cycles_s) * platoon_weight
    allowed = costs < REFUSED
    shared = (cycles_s[:, tails] == cycles_s[:, heads]) & allowed[:, tails] & allowed[:, heads]
    series *= shared[..., None]
    if roads:
        moved = choose_offsets(Couplings(tails, heads, series[2:]), angles[2:], INERTIA * delays)
        costs[2:] += moving_cost(moved, angles[2:], INERTIA * delays)
        angles[2:] = moved
    road_costs = Couplings(tails, heads, series).costs(angles)
    is_own = np.array([member.assignment.is_own for member in members.values()])
    trust = np.array([member.streams.wave_trust for member in members.values()])
    is_wave = is_own[tails] & is_own[heads] & (road_costs[OWN] < 0)
    road_costs[OWN] *= 1 + OWN_WAVE_CREDIT * is_wave * trust[heads] ** 2
    start, signals = np.where(is_own, OWN, PRESENT), np.arange(len(ids))
    start = np.where(allowed[start, signals], start, costs.argmin(0))
    chosen = choose_candidates(costs, road_costs, tails, heads, start)

    on_roads = road_costs[chosen[tails], np.arange(len(roads))] * (chosen[tails] == chosen[heads])
    is_linked = on_roads < -LINKED
    labels = connected(len(ids), tails[is_linked], heads[is_linked])
    gains = costs[OWN] - costs[chosen, signals]
    gains += np.bincount(np.r_[tails, heads], np.tile(road_costs[OWN] - on_roads, 2) / 2, len(ids))
    gains = np.bincount(labels, gains)[labels] / np.bincount(labels, delays)[labels]
    for i, group in enumerate(_groups(ids, labels.tolist())):
        row, plan = chosen[i], None
        if row != OWN and group:
            cycle_s = float(cycles_s[row, i])
            offset_s = round(now_s + angles[row, i] / (2 * np.pi) * cycle_s) % cycle_s
            plan = Plan(tuple(offers[i].greens_s[row].tolist()), cycle_s, round(offset_s, 3))
        members[ids[i]].assign(Assignment(bool(row == OWN), plan, group), float(gains[i]), now_s)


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
        weight = 1 + TIGHT_WEIGHT * (TIGHT_M / max(road.length_m, TIGHT_M)) ** 2
        series[:, k] = 2 * weight * tail.departures[:, exit_edge] * (shares @ head.waits).conj()
    travel_s = SLOWER * np.array([road.travel_s for road in roads]) + STARTING_S
    return series * travel_series(travel_s, frequencies(cycles_s[:, tails]))


def _groups(ids: list[str], labels: list[int]) -> list[tuple[str, ...]]:
    """For each signal, all those with its label; empty if it is alone."""
    found = defaultdict(list)
    for signal_id, label in zip(ids, labels, strict=True):
        found[label].append(signal_id)
    groups = {label: tuple(group) if len(group) > 1 else () for label, group in found.items()}
    return [groups[label] for label in labels]
