"""Move green between stages, and into or out of the cycle, while that lowers delay."""

from functools import cache

import numpy as np

from signalctl.control.bpu.load import Load
from signalctl.memory.interface import Array

MAX_MOVES = 30
MANY_STAGES = 8  # beyond this, pairs are limited so that the moves do not grow as the square


@cache
def _moves(stages: int, keep_cycle: bool) -> Array:
    """No change, then seconds moved between stages, and added or cut in one stage or two."""
    one = np.eye(stages)
    pairs = [(a, b) for a in range(stages) for b in range(a) if a - b < MANY_STAGES]
    unit = [one[a] - one[b] for a, b in pairs]
    if not keep_cycle:
        unit += [*one, *(one[a] + one[b] for a, b in pairs)]
    return np.vstack([np.zeros(stages), *(size * np.array(unit) for size in (1, -1, 3, -3))])


def balance(
    load: Load,
    greens_s: Array,
    bounds_s: tuple[Array, Array],
    cycles_s: tuple[float, float],
    worthwhile: float,
) -> Array:
    """The greens of least delay within the bounds, by steepest descent from `greens_s`.

    They stay as they are unless delay falls by the share `worthwhile`.
    """
    moves = _moves(len(greens_s), cycles_s[0] == cycles_s[1])
    best_s, to_beat = greens_s, None
    for _ in range(MAX_MOVES):
        tried_s = best_s + moves
        cycle_s = tried_s.sum(1) + load.lost_s
        allowed = ((tried_s >= bounds_s[0]) & (tried_s <= bounds_s[1])).all(1)
        allowed &= (cycle_s >= cycles_s[0] - 1e-6) & (cycle_s <= cycles_s[1] + 1e-6)
        allowed[0] = True
        tried_s = tried_s[allowed]
        costs = load.cost(tried_s)
        to_beat = (1 - worthwhile) * costs[0] if to_beat is None else to_beat
        best = int(costs.argmin())
        best_s = tried_s[best]
        if costs[best] > (1 - worthwhile / 10) * costs[0]:
            break
    return best_s if costs[best] < to_beat else greens_s


def fit_to_cycle(greens_s: Array, lowest_s: Array, total_s: float) -> Array:
    """Greens that add up to `total_s`, sharing what is above the minimums as `greens_s` does."""
    spare_s = np.maximum(greens_s - lowest_s, 0.0) + 1e-6
    room_s = max(0.0, total_s - float(lowest_s.sum()))
    fitted_s: Array = lowest_s + np.floor(spare_s * room_s / spare_s.sum() + 1e-3)
    fitted_s[spare_s.argmax()] += max(0.0, total_s - fitted_s.sum())
    return fitted_s


def balance_at_cycles(load: Load, greens_s: Array, lowest_s: Array, cycles_s: Array) -> Array:
    """Nearly balanced greens for each of several cycles, all found together."""
    spare_s = np.maximum(greens_s - lowest_s, 0.0) + 1e-3
    room_s = np.maximum(cycles_s - load.lost_s - lowest_s.sum(), 0.0)
    rows_s: Array = lowest_s + np.floor(np.outer(room_s, spare_s / spare_s.sum()))
    rows_s[:, spare_s.argmax()] += room_s - (rows_s - lowest_s).sum(1)
    moves, rows = _moves(len(greens_s), True), np.arange(len(cycles_s))
    for _ in range(2):
        tried_s = rows_s[:, None] + moves
        cost = load.cost(np.maximum(tried_s, lowest_s)) + 1e9 * (tried_s < lowest_s).any(-1)
        rows_s = tried_s[rows, cost.argmin(1)]
    return rows_s
