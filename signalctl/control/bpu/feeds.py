"""The neighbours' exit loops, which are this signal's advance detectors."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from signalctl.control.bpu.cycle_reader import STANDING_S
from signalctl.control.bpu.streams import Streams
from signalctl.control.loops import Loop
from signalctl.memory.interface import Array
from signalctl.signals.network import Network


@dataclass(slots=True)
class Feed:
    lane: str
    streams: Array  # 1 for the streams at the end of its road
    travel_s: float
    read: int = 0


def find_feeds(network: Network, streams: Streams) -> list[Feed]:
    return [
        Feed(lane, streams.on_edge(road.edges[-1]), road.travel_s)
        for road in network.roads_at[streams.signal.id]
        if road.to_signal == streams.signal.id
        for lane in network.edges[road.edges[0]].lanes
        if lane in network.signals[road.from_signal].exit_lanes
    ]


def spilled_streams(
    feeds: list[Feed], loops: Mapping[str, Loop], now_s: float, count: int
) -> Array:
    """1 for the streams whose queue has stood on a neighbour's loop since the last call."""
    spilled = np.zeros(count)
    for feed in feeds:
        loop = loops[feed.lane]
        passages, feed.read = loop.since(feed.read), loop.count
        if loop.fault is None and any((p.off_s or now_s) - p.on_s > STANDING_S for p in passages):
            spilled = np.maximum(spilled, feed.streams)
    return spilled
