"""Smoothed flows and discharge rates of one signal, from its cycle readings."""

import math

import numpy as np

from signalctl.control.bpu.cycle_reader import PARTS, CycleReading
from signalctl.control.bpu.load import Load
from signalctl.control.bpu.streams import Streams
from signalctl.control.bpu.tune import T
from signalctl.memory.interface import Array

HEADWAY_S = T("h", 2.0)
TURNING_HEADWAY_S = T("ht", 2.3)
START_LOSS_S = T("loss", 1.0)  # start-up, less the part of the yellow that is used
SMOOTHING_S = T("tau", 400.0)


class Estimates:
    def __init__(self, streams: Streams, lengths_m: Array) -> None:
        self._weights = 1 + T("stor", 0.3) * np.minimum(1, 30 / lengths_m)
        self._shares = np.array(streams.signal.own_plan.greens_s) / sum(
            streams.signal.own_plan.greens_s
        )
        self._streams = streams
        stages, lanes = len(streams.signal.stages), len(streams.lanes)
        self.counts: Array = np.zeros((stages, len(streams.links)))  # fading sums
        self.departures: Array = np.zeros((stages, PARTS, len(streams.exits)))
        self.seen_s = 0.0
        self.belief: Array = np.zeros(lanes)
        self.streak: Array = np.zeros(lanes)
        self.greens_s: Array = np.zeros(stages)
        self.pace: Array = np.ones(lanes)  # learned discharge rate over the assumed one
        self.hidden: Array = np.zeros(lanes)  # demand that has not got out, over that which has
        self.utilizations: Array = np.zeros(stages)
        self._headways_s = np.array(
            [HEADWAY_S if link.direction == "s" else TURNING_HEADWAY_S for link in streams.links]
        )
        self._clearances_s = np.array([stage.clearance_s for stage in streams.signal.stages])
        # Which green links each yielding one gives way to, by stage.
        first = streams.odds[None, :] >= streams.odds[:, None]
        self._priority = (
            streams.foes
            * (streams.served[:, None, :] & (~streams.yielding[:, None, :] | first))
            * streams.yielding[:, :, None]
        )
        self.load = self._load()

    def update(self, reading: CycleReading, spilled: Array) -> None:
        """`spilled` marks the streams whose queue reached back to the neighbour's loop."""
        streams, load = self._streams, self.load
        served = reading.counts.sum(0) @ streams.membership
        blocked = (reading.blocked @ streams.membership) > 0
        # A stream is saturated if it still flows as its green ends for good.
        ends = (load.rate_vps > 0) & (load.carried_vps < 0.5 * load.rate_vps)
        unbroken = (reading.saturated * ends).any(0)
        late = (reading.late * ends).any(0)
        chance = np.minimum(1 - np.exp(-(load.flow_vps - self.hidden) * T("latew", 4.0)), 0.6)
        prior = T("enter", 0.08) + self.belief * T("stay", 0.7)
        odds = prior / (1 - prior) * np.where(late, 0.85 / chance, 0.15 / (1 - chance))
        odds *= np.where(unbroken, T("unb", 4.0), T("brk", 0.6)) * (served > 0.9)
        self.belief = odds / (1 + odds)
        saturated = self.belief > T("thr", 0.5)
        expected = load.capacity_vps(reading.greens_s) * (reading.greens_s.sum() + load.lost_s)
        telling = (saturated & ~blocked) | (served > expected)
        weight = np.where(telling, (served + 2) / (served + T("pacen", 25.0)), 0.0)
        self.pace *= 1 + weight * (served / expected - 1)
        self.pace += T("paceback", 0.02) * (1 - self.pace)
        self.pace = self.pace.clip(T("pacemin", 0.4), 1.4)
        short = saturated | (spilled > 0)
        self.streak = np.where(
            short,
            self.streak + served + T("spill", 3.0) * spilled,
            self.streak * T("streakdecay", 0.3),
        )
        sure = np.minimum(1, self.streak / T("sure", 10.0))
        boost = np.minimum(T("hid", 0.012) * self.streak, T("hidmax", 0.6))
        smooth = self.counts.sum(0) @ streams.membership / max(self.seen_s, 1.0)
        if not self.seen_s:
            smooth = served / reading.duration_s
        surge = sure * (np.maximum(served / reading.duration_s, smooth) * (1 + boost) - smooth)
        self.hidden = np.maximum(surge * short, self.hidden * T("hiddecay", 0.5))
        kept = math.exp(-reading.duration_s / SMOOTHING_S)
        queued = np.minimum(reading.queue_s, reading.greens_s[:, None])
        later = np.maximum(reading.counts @ streams.membership - queued * load.peak_vps - 1, 0)
        needed_s = (queued + later / load.peak_vps) * (load.carried_vps < 0.5 * load.rate_vps)
        used = np.minimum(needed_s.max(1) / np.maximum(reading.greens_s, 1.0), 1.0)
        self.utilizations += (
            (used - self.utilizations)
            * reading.duration_s
            / (kept * self.seen_s + reading.duration_s)
        )
        self.counts = kept * self.counts + reading.counts
        self.departures = kept * self.departures + reading.departures
        self.greens_s = kept * self.greens_s + reading.greens_s
        self.seen_s = kept * self.seen_s + reading.duration_s
        self.load = self._load()

    def dump(self) -> Array:
        per_s = 1 / max(self.seen_s, 1.0)
        parts = (self.counts * per_s, self.departures * per_s, self.greens_s * per_s, self.pace)
        return np.concatenate([part.ravel() for part in parts])

    def restore(self, packed: Array, worth_s: float) -> None:
        ends = np.cumsum([self.counts.size, self.departures.size, self.greens_s.size])
        counts, departures, greens_s, pace = np.split(packed, ends)
        self.counts = counts.reshape(self.counts.shape) * worth_s
        self.departures = departures.reshape(self.departures.shape) * worth_s
        self.greens_s, self.pace, self.seen_s = greens_s * worth_s, pace.copy(), worth_s
        self.load = self._load()

    def departures_in(self, packed: Array) -> Array:
        return packed[self.counts.size :][: self.departures.size].reshape(self.departures.shape)

    def forget(self, worth_s: float) -> None:
        self.restore(self.dump(), min(worth_s, self.seen_s))

    def _load(self) -> Load:
        streams, seen_s = self._streams, max(self.seen_s, 1.0)
        by_link = self.counts.sum(0) + 0.5 * streams.odds
        by_lane = by_link @ streams.membership
        mix = by_link / by_lane[streams.lane_of]
        flow_vps = (by_lane + T("z", 0.5) * np.sqrt(by_lane)) / seen_s + self.hidden
        # A yielding link moves only in the gaps that its foes leave.
        busy = (self.counts * T("foe", 3.0) / np.maximum(self.greens_s, 1.0)[:, None]).clip(0, 0.85)
        gaps = np.exp((self._priority @ np.log1p(-busy)[:, :, None])[:, :, 0]).clip(
            T("gapmin", 0.15)
        )
        moving = streams.served * mix
        share = moving @ streams.membership
        service_s = (moving * self._headways_s / gaps) @ streams.membership
        # On a shared lane, the first car whose own light is red stops all behind it.
        rate_vps = self.pace * share ** (1 + T("blockpow", 4)) / np.maximum(service_s, 1e-9)
        carried = ((streams.carried * mix) @ streams.membership) / np.maximum(share, 1e-9)
        carried_vps = np.minimum(rate_vps, np.roll(rate_vps, -1, 0)) * carried**3
        extra = self._clearances_s @ carried_vps - START_LOSS_S * (rate_vps - carried_vps).sum(0)
        peak_vps = np.maximum(rate_vps.max(0), 0.02)
        return Load(
            flow_vps,
            rate_vps,
            carried_vps,
            extra,
            rate_vps / peak_vps,
            extra / peak_vps,
            peak_vps,
            streams.signal.lost_s,
            self._weights,
            self._shares * (1e-6 + T("reg", 3.0) * flow_vps.sum()),
        )
