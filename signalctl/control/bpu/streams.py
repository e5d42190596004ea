"""A signal's streams (approach lanes), and which of them can have caused a passage."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from signalctl.memory.interface import Array
from signalctl.signals.model import GREEN, Link, Signal
from signalctl.signals.network import GAP_M, Network

Mask = NDArray[np.bool_]

SERVED = GREEN + "soO"  # turning on red, or a dark light, also lets traffic through
TIGHT_M = 30.0  # a queue on a road this short blocks the junction behind it
LOOP_M = 5.0
SAME_OFFSET_S = 1.5
# Where links join on one exit in one stage, a passage is shared out by these odds.
_ODDS = {"s": 1.0, "r": 0.3, "R": 0.6, "l": 0.2, "L": 0.5}
_RARE_ODDS = 0.02


@dataclass(frozen=True, slots=True)
class Origin:
    """The links that lead to one exit lane in one stage."""

    shares: tuple[tuple[int, float], ...]  # link number and its share of each passage
    lanes: tuple[int, ...]  # the streams likely enough to count as flowing
    lag_s: float  # from the stop line to the loop, at speed


class Streams:
    """Links are numbered as in `links`, streams as in `lanes`; arrays are stage by link."""

    def __init__(self, signal: Signal, network: Network) -> None:
        self.signal = signal
        self.min_greens_s: Array = np.array(signal.min_greens_s)
        phases = signal.phases(signal.own_plan)
        self.links = links = [
            link
            for link in signal.links
            if link.from_edge in network.edges
            and not link.is_crossing
            and any(p.state[link.index] in SERVED for p in phases)
        ]
        self.lanes = list(dict.fromkeys(link.from_lane for link in links))
        self.lane_of = [self.lanes.index(link.from_lane) for link in links]
        self.membership: Array = np.eye(len(self.lanes))[self.lane_of]  # link by stream
        lights = [[stage.state[link.index] for link in links] for stage in signal.stages]
        self.served = np.array([[light in SERVED for light in row] for row in lights], dtype=bool)
        self.yielding = self.served & (np.array(lights) != "G")
        self.carried = self.served & np.array(
            [
                [all(p.state[link.index] in SERVED for p in stage.clearance) for link in links]
                for stage in signal.stages
            ],
            dtype=bool,
        )
        self.carried &= np.roll(self.served, -1, axis=0)
        self.odds: Array = np.array([_odds(link) for link in links])
        best_odds = (self.membership * self.odds[:, None]).max(0)
        self.is_principal = self.odds >= best_odds[self.lane_of]  # of the links on its lane
        foes = np.array([[b.index in a.foes for b in links] for a in links], dtype=float)
        goes_first = ~self.yielding[:, None, :] | (self.odds[None, :] >= self.odds[:, None])
        # Stage by link by the link that it gives way to.
        self.yields_to = foes * goes_first * self.served[:, None, :] * self.yielding[:, :, None]
        edges = list({link.from_lane: link.from_edge for link in links}.values())
        moves = [(link.from_edge, link.to_edge) for link in links]
        parallel = np.array([[a == b for b in moves] for a in moves], dtype=float)
        # Stream by stream: 1 where drivers can choose between the two lanes.
        self.alternatives = np.minimum(self.membership.T @ parallel @ self.membership, 1.0)
        self.is_captive = (parallel @ self.membership > 0).sum(1) == 1  # by link: one lane has it
        self._on_edge = {e: np.array([e == own for own in edges], dtype=float) for e in edges}
        fed = {road.edges[-1] for road in network.roads_at[signal.id] if road.is_sealed}
        self.is_metered = np.array([edge in fed for edge in edges], dtype=bool)
        tight = {r.edges[-1] for r in network.roads_at[signal.id] if r.length_m <= TIGHT_M}
        self.is_tight = np.array([edge in tight for edge in edges], dtype=bool)
        into_gap = {r.edges[0] for r in network.roads_at[signal.id] if r.length_m <= GAP_M}
        self.feeds_gap = np.array([link.to_edge in into_gap for link in links], dtype=bool)
        # How far to trust the own plan's green wave over the model, from 0 to 1.
        self.wave_trust = float(self.is_metered.mean()) * _has_own_offset(signal, network)
        self.lengths_m: Array = np.array([network.edges[edge].length_m for edge in edges])
        self.by_lane = [self._origins(stage, "to_lane") for stage in range(len(lights))]
        self.by_edge = [self._origins(stage, "to_edge") for stage in range(len(lights))]
        self.exits = list(dict.fromkeys(link.to_edge for link in links))
        self.exit_edge = {link.to_lane: link.to_edge for link in links}

    def on_edge(self, edge: str) -> Array:
        """1 for the streams on an approach edge, 0 for the others."""
        return self._on_edge[edge] if edge in self._on_edge else np.zeros(len(self.lanes))

    def _origins(self, stage: int, field: str) -> dict[str, Origin]:
        joining: dict[str, list[int]] = {}
        for number, link in enumerate(self.links):
            if self.served[stage, number]:
                joining.setdefault(getattr(link, field), []).append(number)
        origins = {}
        for exit_id, numbers in joining.items():
            odds = self.odds[numbers] * np.where(self.yielding[stage, numbers], 0.7, 1.0)
            shares = tuple(zip(numbers, (odds / odds.sum()).tolist(), strict=True))
            lanes = {self.lane_of[number] for number, share in shares if share >= 0.25}
            likeliest = self.links[numbers[int(odds.argmax())]]
            lag_s = (likeliest.length_m + LOOP_M) / min(likeliest.speed_mps, 11.0)
            origins[exit_id] = Origin(shares, tuple(sorted(lanes)), lag_s)
        return origins


def _has_own_offset(signal: Signal, network: Network) -> bool:
    """Whether somebody has coordinated it. Generated and imported plans all start together."""
    offsets_s = [network.signals[k].own_plan.offset_s for k in network.neighbours(signal.id)]
    return any(abs(offset_s - signal.own_plan.offset_s) > SAME_OFFSET_S for offset_s in offsets_s)


def _odds(link: Link) -> float:
    return _ODDS.get(link.direction, _RARE_ODDS) * (1.0 if link.carries_cars else 0.1)
