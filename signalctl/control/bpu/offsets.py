"""Choose offsets that least delay the platoons on all roads together."""

import heapq
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from signalctl.control.bpu.waves import HARMONICS, Series
from signalctl.memory.interface import Array

Indices = NDArray[np.intp]
_ANGLES = np.linspace(0, 2 * np.pi, 60, endpoint=False)
_BASIS = np.exp(1j * np.outer(HARMONICS, _ANGLES))
_SWEEPS = 3


@dataclass(frozen=True)
class Couplings:
    """Road k adds Re sum_h series[., k, h] exp(i h (head's angle - tail's angle)) to the delay."""

    tails: Indices
    heads: Indices
    series: Series  # candidate by road by harmonic

    def costs(self, angles: Array) -> Array:
        apart = angles[:, self.heads] - angles[:, self.tails]
        total: Array = (self.series * np.exp(1j * apart[..., None] * HARMONICS)).real.sum(-1)
        return total


def moving_cost(angles: Array, present: Array, inertia: Array) -> Array:
    cost: Array = inertia * (1 - np.cos(angles - present)) / 2
    return cost


def choose_offsets(couplings: Couplings, present: Array, inertia: Array) -> Array:
    """Angles by candidate and signal; `inertia` is the cost of moving one by half a cycle.

    Each signal in turn takes its best angle given the others'. That is tried from the present
    offsets and from scratch, as the first alone cannot turn a green wave round.
    """
    rows, count = present.shape
    ends = np.concatenate([couplings.heads, couplings.tails])
    others = np.concatenate([couplings.tails, couplings.heads])
    series = np.tile(np.concatenate([couplings.series, couplings.series.conj()], 1), (2, 1, 1))
    by_end = np.argsort(ends, kind="stable")
    roads = np.split(by_end, np.searchsorted(ends[by_end], np.arange(1, count)))
    order = _strongest_first(roads, others, np.abs(series[:, :, 0]).mean(0))
    around = [(signal, series[:, roads[signal]], others[roads[signal]]) for signal in order]
    angles = np.tile(present, (2, 1))
    pull = -inertia / 2 * np.exp(-1j * angles)
    turned = np.exp(-1j * angles[..., None] * HARMONICS)
    turned[rows:] = 0  # from scratch: a signal counts only once it is placed
    for sweep in range(_SWEEPS):
        for signal, own_series, neighbours in around:
            field = (own_series * turned[:, neighbours]).sum(1)
            field[:, 0] += (
                pull[:, signal] if sweep else pull[:, signal] * np.repeat([1, 1e-3], rows)
            )
            best = (field @ _BASIS).real.argmin(1)
            angles[:, signal] = _ANGLES[best]
            turned[:, signal] = _BASIS.T[best].conj()
        if sweep == 0:  # turn the new pattern as a whole to where it moves the signals least
            turn = np.angle((inertia * np.exp(1j * (present - angles[rows:]))).sum(1))
            angles[rows:] += turn[:, None]
            turned = np.exp(-1j * angles[..., None] * HARMONICS)
    totals = [
        couplings.costs(tried).sum(1) + moving_cost(tried, present, inertia).sum(1)
        for tried in (angles[:rows], angles[rows:])
    ]
    return np.where((totals[0] <= totals[1])[:, None], angles[:rows], angles[rows:])


def _strongest_first(roads: list[Indices], others: Indices, strength: Array) -> list[int]:
    """The signals that have roads, in the order that a maximum spanning tree reaches them."""
    order: dict[int, None] = {}
    for root in sorted(range(len(roads)), key=lambda signal: -strength[roads[signal]].sum()):
        frontier = [(0.0, root)] if len(roads[root]) else []
        while frontier:
            signal = heapq.heappop(frontier)[1]
            if signal not in order:
                order[signal] = None
                for road in roads[signal]:
                    heapq.heappush(frontier, (-float(strength[road]), int(others[road])))
    return list(order)
