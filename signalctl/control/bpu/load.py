"""How heavily each stream is loaded under a given set of greens, and the delay that follows."""

from dataclasses import dataclass

import numpy as np

from signalctl.memory.interface import Array

HORIZON_S = 450.0  # over which an overflow queue is taken to build
STOP_S = 5.0  # what a stop costs in braking and starting, counted twice


@dataclass(frozen=True)
class Load:
    """One signal's traffic. Methods take one row of greens, or many rows at once."""

    flow_vps: Array  # by stream
    rate_vps: Array  # stage by stream: discharge while the stage is green
    carried_vps: Array  # stage by stream: discharge during the clearance after it
    extra_vehicles: Array  # by stream: served each cycle in clearances, less start-up losses
    peak_vps: Array  # by stream: its best rate
    closes: Array  # stage by stream: 1 where its green ends with this stage
    randomness: Array  # by stream: 0.5 for Poisson arrivals, as in Webster's second term
    weights: Array  # by stream
    anchor: Array  # by stage: the pull of the own plan's split
    fixed_s: Array  # by stage: green that the split leaves out, as a short cycle must keep it
    lost_s: float

    def served(self, greens_s: Array) -> Array:
        """The vehicles that each stream can discharge in one cycle."""
        vehicles: Array = np.maximum(greens_s @ self.rate_vps + self.extra_vehicles, 0.3)
        return vehicles

    def cost(self, greens_s: Array) -> Array:
        """Seconds of delay per second, over all streams."""
        cycle_s = greens_s.sum(-1, keepdims=True) + self.lost_s
        capacity_vps = self.served(greens_s) / cycle_s
        queues = uniform_queue(self.flow_vps, capacity_vps, self.peak_vps, cycle_s)
        queues += overflow_queue(self.flow_vps, capacity_vps, self.randomness)
        total: Array = queues @ self.weights + self.departure(greens_s)
        return total

    def overflow(self, greens_s: Array) -> Array:
        """The part of the cost that comes from queues outlasting their green, by stream."""
        capacity_vps = self.served(greens_s) / (greens_s.sum() + self.lost_s)
        return overflow_queue(self.flow_vps, capacity_vps, self.randomness) * self.weights

    def departure(self, greens_s: Array) -> Array:
        """The price of leaving the own plan's split: their Kullback-Leibler divergence, scaled."""
        free_s = greens_s - self.fixed_s
        split = free_s / free_s.sum(-1, keepdims=True)
        price: Array = np.log(self.anchor / self.anchor.sum() / split) @ self.anchor
        return price


def uniform_queue(flow_vps: Array, capacity_vps: Array, peak_vps: Array, cycle_s: Array) -> Array:
    """The mean queue that red causes to even arrivals: Webster's first term, with stops."""
    red = np.maximum(1 - capacity_vps / peak_vps, 1e-9)
    stopped = red / np.maximum(1 - flow_vps / peak_vps, red)
    queue: Array = flow_vps / 2 * (stopped * cycle_s + STOP_S) * red
    return queue


def overflow_queue(flow_vps: Array, capacity_vps: Array, randomness: Array) -> Array:
    """Vehicles left over from cycle to cycle, after Akcelik's time-dependent formula."""
    x = flow_vps / capacity_vps
    excess = x - 1
    root = np.sqrt(excess * excess + 8 / HORIZON_S * randomness * x * x / capacity_vps)
    queue: Array = HORIZON_S / 4 * flow_vps * (excess + root)
    return queue
