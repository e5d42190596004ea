"""Give each signal one of the candidate plans. Neighbours gain only if they take the same one."""

import numpy as np

from signalctl.control.bpu.offsets import Indices
from signalctl.memory.interface import Array


def connected(count: int, tails: Indices, heads: Indices) -> Indices:
    """For each signal, the lowest-numbered signal that the given roads join it to."""
    labels = np.arange(count)
    while True:
        lower = labels.copy()
        np.minimum.at(lower, tails, labels[heads])
        np.minimum.at(lower, heads, labels[tails])
        if (lower == labels).all():
            return labels
        labels = lower[lower]


def choose_candidates(
    own_costs: Array, road_costs: Array, tails: Indices, heads: Indices, start: Indices
) -> Indices:
    """Costs are by candidate, then signal or road. A road's counts where both ends agree.

    Each candidate is offered to all. Signals that would lose by it withdraw, and every
    connected set that remains takes it if the set gains as a whole.
    """
    count = own_costs.shape[1]
    chosen, signals, roads = start.copy(), np.arange(count), np.arange(len(tails))

    def at_ends(for_tail: Array, for_head: Array) -> Array:
        return np.asarray(np.bincount(tails, for_tail, count) + np.bincount(heads, for_head, count))

    offers = np.argsort(np.minimum(own_costs, 1e3).sum(1) + road_costs.sum(1), kind="stable")
    for offer in offers.tolist():
        now = road_costs[chosen[tails], roads] * (chosen[tails] == chosen[heads])
        extra = own_costs[offer] - own_costs[chosen, signals]
        holds = chosen == offer
        joins = ~holds & (extra < 1e3)
        while joins.any():
            agreed = joins | holds
            for_tail = np.where(agreed[heads], road_costs[offer], -now)
            for_head = np.where(agreed[tails], road_costs[offer], -now)
            loses = joins & (extra + at_ends(for_tail, for_head) >= 0)
            if not loses.any():
                break
            joins &= ~loses
        if not joins.any():
            continue
        after = np.where(joins, offer, chosen)
        change = road_costs[after[tails], roads] * (after[tails] == after[heads]) - now
        inside = joins[tails] & joins[heads]
        sets = connected(count, tails[inside], heads[inside])
        total = np.bincount(sets, extra * joins, count)
        total += np.bincount(sets[np.where(joins[tails], tails, heads)], change, count)
        chosen[joins & (total[sets] < 0)] = offer
    return chosen
