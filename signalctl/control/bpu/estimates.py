"""Smoothed flows, discharge rates and utilizations of one signal."""

import math

import numpy as np

from signalctl.control.bpu.cycle_reader import PARTS, CycleReading
from signalctl.control.bpu.load import Load
from signalctl.control.bpu.saturation import BELIEVED, Saturation
from signalctl.control.bpu.streams import Mask, Streams
from signalctl.memory.interface import Array

SMOOTHING_S = 450.0
MARGIN_SIGMAS = 1.3  # plan for a little more than was counted
RANDOMNESS = 0.5  # Poisson arrivals
METERED = 0.5  # of the margin and the randomness, behind another signal
HEADWAY_S, TURNING_HEADWAY_S = 1.9, 3.3  # assumed until a queue shows otherwise
START_LOSS_S = 1.3  # start-up, less the part of the yellow that is used
FOE_S = 2.2  # for how long one vehicle stops those that yield to it
BLOCKING_POWER = 5  # a shared lane moves only while a few cars in a row have green
PACE_VEHICLES = 35.0  # the weight of the pace so far, against a saturated green
PACE_RANGE = (0.6, 1.4)
POOLING = 0.6  # how far drivers even out parallel lanes
PACE_FORGETTING = 0.02
ANCHOR_S = 11.0  # per vehicle and unit of divergence from the own plan's split
FIRST_VEHICLES = 100.0  # until it has seen this many, the pull is over twice as strong
TIGHT_WEIGHT = 4.0  # two such queues can lock each other for good
SHORT_LANE_M, SHORT_LANE_WEIGHT = 30.0, 0.5  # its queue blocks others too


class Estimates:
    """`counts`, `departures` and `greens_s` are fading sums over the last `seen_s` seconds."""

    def __init__(self, streams: Streams) -> None:
        self._streams = streams
        signal, lanes = streams.signal, len(streams.lanes)
        stages = len(signal.stages)
        self.seen_s = 0.0
        self._vehicles = 0.0
        self.counts: Array = np.zeros((stages, len(streams.links)))
        self.departures: Array = np.zeros((stages, PARTS, len(streams.exits)))
        self.greens_s: Array = np.zeros(stages)
        self.pace: Array = np.ones(lanes)  # learned discharge rate over the assumed one
        self.utilizations: Array = np.zeros(stages)
        self.counted_vps: Array = np.zeros(lanes)
        self.saturation = Saturation(lanes)
        is_straight = np.array([link.direction == "s" for link in streams.links])
        self._headways_s = np.where(is_straight, HEADWAY_S, TURNING_HEADWAY_S)
        self._clearances_s = np.array(signal.clearances_s)
        self._unevenness = np.where(streams.is_metered, METERED, 1.0)
        self._following = np.roll(np.arange(stages), -1)
        self._weights = 1 + SHORT_LANE_WEIGHT * np.minimum(1, SHORT_LANE_M / streams.lengths_m)
        self._weights += TIGHT_WEIGHT * streams.is_tight
        self._own_greens_s = signal.own_plan.greens_s
        self.load = self._load()

    def update(
        self, reading: CycleReading, spilled: Array, own_greens_s: tuple[float, ...]
    ) -> None:
        served = reading.counts.sum(0) @ self._streams.membership
        usual_vps = self.counted_vps if self.seen_s else served / reading.duration_s
        held = reading.blocked * reading.counts.sum(0)
        membership, feeds_gap = self._streams.membership, self._streams.feeds_gap
        is_blocked = (held * ~feeds_gap) @ membership > 0.3 * served
        # Held at a gap, it needs its green to last until the signal beyond lets it through.
        spilled = np.maximum(spilled, (held * feeds_gap) @ membership > 0.3 * served)
        self.saturation.update(reading, self.load, served, usual_vps, spilled, is_blocked)
        self._learn_pace(reading, served, ~is_blocked)
        self._add(reading, kept=math.exp(-reading.duration_s / SMOOTHING_S))
        change = self._utilizations(reading) - self.utilizations
        self.utilizations += change * reading.duration_s / self.seen_s
        self._vehicles += served.sum()
        self._own_greens_s = own_greens_s
        self.load = self._load()

    def start_again(self, reading: CycleReading, worth_s: float) -> None:
        """The latest reading shows new traffic: it counts in full, and the past for `worth_s`."""
        self._add(reading, kept=min(1.0, worth_s / self.seen_s))
        self.load = self._load()

    def _add(self, reading: CycleReading, kept: float) -> None:
        self.seen_s = kept * self.seen_s + reading.duration_s
        self.counts = kept * self.counts + reading.counts
        self.departures = kept * self.departures + reading.departures
        self.greens_s = kept * self.greens_s + reading.greens_s

    def _utilizations(self, reading: CycleReading) -> Array:
        """The green that each stage's busiest stream needed, over the green that it had."""
        needed_s = (reading.queue_s + reading.followers / self.load.peak_vps) * self.load.closes
        used: Array = np.minimum(needed_s.max(1) / np.maximum(reading.greens_s, 1.0), 1.0)
        return used

    def _learn_pace(self, reading: CycleReading, served: Array, is_free: Mask) -> None:
        """Only a saturated stream, or one that outdid the model, shows its capacity."""
        expected = self.load.served(reading.greens_s / reading.cycles) * reading.cycles
        is_telling = ((self.saturation.belief > BELIEVED) & is_free) | (served > expected)
        weight = is_telling * (served + 2) / (served + PACE_VEHICLES) / reading.cycles
        pace = self.pace * (1 + weight * (served / expected - 1))
        self.pace = (pace + PACE_FORGETTING * (1 - pace)).clip(*PACE_RANGE)

    def packed(self) -> Array:
        """Everything learned, as rates in one vector, which a memory can average."""
        per_s = 1 / max(self.seen_s, 1.0)
        parts = (self.departures * per_s, self.counts * per_s, self.greens_s * per_s, self.pace)
        return np.concatenate([part.ravel() for part in parts])

    def departures_in(self, packed: Array) -> Array:
        return packed[: self.departures.size].reshape(self.departures.shape)

    def restore(self, packed: Array, worth_s: float) -> None:
        """Take up packed estimates as if they had been watched for `worth_s`."""
        ends = np.cumsum([self.departures.size, self.counts.size, self.greens_s.size])
        departures, counts, greens_s, pace = np.split(packed, ends)
        self.departures = departures.reshape(self.departures.shape) * worth_s
        self.counts = counts.reshape(self.counts.shape) * worth_s
        self.greens_s, self.pace, self.seen_s = greens_s * worth_s, pace.copy(), worth_s
        self.load = self._load()

    def _load(self) -> Load:
        streams, seen_s = self._streams, max(self.seen_s, 1.0)
        counted = self.counts.sum(0)
        self.counted_vps = counted @ streams.membership / seen_s
        by_link = counted + 0.5 * streams.odds  # a link that counted nothing may still be used
        by_lane = by_link @ streams.membership
        flow_vps = (by_lane + MARGIN_SIGMAS * self._unevenness * np.sqrt(by_lane)) / seen_s
        mix = by_link / (streams.membership @ by_lane)
        rate_vps, carried_vps = self._rates_vps(mix)
        losses = START_LOSS_S * (rate_vps - carried_vps).sum(0)
        own_greens_s = np.array(self._own_greens_s)
        extra = self._clearances_s @ carried_vps - losses
        # Drivers who can choose take the shorter queue, which evens out the lanes' loads.
        room = np.maximum(own_greens_s @ rate_vps + extra, 0.3)
        pooled_vps = room * (streams.alternatives @ flow_vps) / (streams.alternatives @ room)
        captive_vps = flow_vps * ((mix * streams.is_captive) @ streams.membership)
        flow_vps += POOLING * (np.maximum(pooled_vps, captive_vps) - flow_vps)
        flow_vps = flow_vps + self.saturation.hidden_vps
        anchor_s = ANCHOR_S * (1 + FIRST_VEHICLES / (self._vehicles + 10))
        # A stage that the own plan holds near its minimum is not meant to shrink with the cycle.
        lowest_s = streams.min_greens_s
        fixed_s = np.where(own_greens_s < 2 * lowest_s, 0.8 * lowest_s, 0.0)
        free_s = own_greens_s - fixed_s
        return Load(
            flow_vps=flow_vps,
            rate_vps=rate_vps,
            carried_vps=carried_vps,
            extra_vehicles=extra,
            peak_vps=np.maximum(rate_vps.max(0), 0.02),
            closes=(carried_vps < 0.5 * rate_vps).astype(float),
            randomness=RANDOMNESS * self._unevenness,
            weights=self._weights,
            anchor=free_s * (anchor_s * flow_vps.sum() / free_s.sum()),
            fixed_s=fixed_s,
            lost_s=streams.signal.lost_s,
        )

    def _rates_vps(self, mix: Array) -> tuple[Array, Array]:
        """Discharge in each stage and its clearance; `mix` is each link's share of its lane."""
        streams = self._streams
        # A yielding link moves only in the gaps that its foes leave.
        busy = np.minimum(self.counts * (FOE_S / np.maximum(self.greens_s, 1.0))[:, None], 0.85)
        gaps = np.exp(streams.yields_to @ np.log1p(-busy)[:, :, None])[:, :, 0]
        moving = streams.served * mix
        share = np.maximum(moving @ streams.membership, 1e-9)
        service_s = (moving * self._headways_s / np.maximum(gaps, 0.15)) @ streams.membership
        # On a shared lane, the first car whose own light is red stops all behind it.
        rate_vps = self.pace * share**BLOCKING_POWER / np.maximum(service_s, 1e-9)
        rate_vps *= share > 1e-6
        carried = (streams.carried * mix) @ streams.membership / share
        return rate_vps, np.minimum(rate_vps, rate_vps[self._following]) * carried**3
