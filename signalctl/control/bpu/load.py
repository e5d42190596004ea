"""How heavily each stream is loaded under a given set of greens, and the delay that follows."""

from dataclasses import dataclass

import numpy as np

from signalctl.control.bpu.tune import T
from signalctl.memory.interface import Array

OVERFLOW_HORIZON_S = T("horizon", 600.0)
OVERFLOW_WEIGHT = T("k", 0.5)  # 0.5 is Webster's random term


@dataclass(frozen=True)
class Load:
    """One signal's traffic. Methods take one row of greens, or many rows at once."""

    flow_vps: Array  # by stream
    rate_vps: Array  # stage by stream: discharge while the stage is green
    carried_vps: Array  # stage by stream: discharge during the clearance after it
    extra_vehicles: Array  # by stream: served each cycle apart from the greens, less start-up
    open_share: Array  # stage by stream: `rate_vps` over the stream's best
    open_extra_s: Array
    peak_vps: Array  # by stream: its best rate
    lost_s: float
    weights: Array
    anchor: Array

    def capacity_vps(self, greens_s: Array) -> Array:
        cycle_s = greens_s.sum(-1, keepdims=True) + self.lost_s
        served: Array = np.maximum(greens_s @ self.rate_vps + self.extra_vehicles, 0.3) / cycle_s
        return served

    def overflow(self, greens_s: Array) -> Array:
        """Vehicles left over from cycle to cycle, by stream (Akcelik's time-dependent form)."""
        capacity = self.capacity_vps(greens_s) * OVERFLOW_HORIZON_S
        x = self.flow_vps * OVERFLOW_HORIZON_S / capacity
        root = np.sqrt((x - 1) ** 2 + 8 * OVERFLOW_WEIGHT * x ** T("xpow", 2) / capacity)
        queued: Array = x * capacity / 4 * (x - 1 + root)
        return queued

    def uniform(self, greens_s: Array) -> Array:
        """The mean queue that red causes to evenly arriving traffic (Webster's first term)."""
        cycle_s = greens_s.sum(-1, keepdims=True) + self.lost_s
        red_s = np.maximum(cycle_s - greens_s @ self.open_share - self.open_extra_s, 0.0)
        spare = np.maximum(1 - self.flow_vps / self.peak_vps, red_s / cycle_s + 1e-9)
        queued: Array = self.flow_vps * red_s * (red_s / spare + T("stop", 8.0)) / (2 * cycle_s)
        return queued

    def cost(self, greens_s: Array) -> Array:
        """Seconds of delay per second, over all streams."""
        total: Array = (self.uniform(greens_s) + self.overflow(greens_s)) @ self.weights
        total -= (
            np.log(greens_s / greens_s.sum(-1, keepdims=True) / (self.anchor / self.anchor.sum()))
            @ self.anchor
        )
        return total
