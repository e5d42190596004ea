"""The street map: signals, edges, and the roads that join neighbouring signals."""

import heapq
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from signalctl.signals.model import Signal

MAX_ROAD_M = 600.0  # platoons have dispersed by then, so signals further apart are no neighbours
GAP_M = 20.0  # signals this close are the two halves of one junction
JUNCTION_M = 10.0  # allowance for each unsignalled junction on a road


@dataclass(frozen=True, slots=True)
class Edge:
    id: str
    name: str
    length_m: float
    speed_mps: float
    lanes: tuple[str, ...]
    shape_m: tuple[tuple[float, float], ...]
    successors: tuple[str, ...]  # turning round is left out


@dataclass(frozen=True, slots=True)
class Road:
    """The shortest way from one signal's exit edge to a stop line of the next."""

    from_signal: str
    to_signal: str
    edges: tuple[str, ...]
    length_m: float
    travel_s: float
    is_sealed: bool  # no traffic joins or leaves on the way


@dataclass(frozen=True)
class Network:
    signals: Mapping[str, Signal]  # those that can be controlled
    left_alone: Mapping[str, str]  # the others, each with the reason
    edges: Mapping[str, Edge]
    roads: tuple[Road, ...]
    positions_m: Mapping[str, tuple[float, float]]  # of all signals, controlled or not
    step_s: float = 1.0

    @cached_property
    def roads_at(self) -> Mapping[str, tuple[Road, ...]]:
        """The roads into and out of each signal."""
        found: dict[str, list[Road]] = {signal_id: [] for signal_id in self.signals}
        for road in self.roads:
            found[road.from_signal].append(road)
            found[road.to_signal].append(road)
        return {signal_id: tuple(roads) for signal_id, roads in found.items()}

    def neighbours(self, signal_id: str) -> tuple[str, ...]:
        ends = {end for r in self.roads_at[signal_id] for end in (r.from_signal, r.to_signal)}
        return tuple(sorted(ends - {signal_id}))


def find_roads(
    signals: Mapping[str, Signal], edges: Mapping[str, Edge], stop_lines: Mapping[str, str]
) -> tuple[Road, ...]:
    """Follow each exit to the next signals. `stop_lines` maps an edge to the signal it ends at."""
    ways_in = dict.fromkeys(edges, 0)
    for edge in edges.values():
        for successor in edge.successors:
            ways_in[successor] += 1
    roads = []
    for signal in signals.values():
        exits = dict.fromkeys(link.to_edge for link in signal.links if link.carries_cars)
        for path in (p for edge in exits if edge in edges for p in _paths(edge, edges, stop_lines)):
            target = stop_lines[path[-1]]
            if target == signal.id or target not in signals:
                continue
            gaps_m = JUNCTION_M * (len(path) - 1)
            length_m = gaps_m + sum(edges[e].length_m for e in path)
            travel_s = gaps_m / edges[path[0]].speed_mps
            travel_s += sum(edges[e].length_m / edges[e].speed_mps for e in path)
            sealed = all(len(edges[e].successors) == 1 for e in path[:-1])
            sealed = sealed and all(ways_in[e] == 1 for e in path[1:])
            roads.append(Road(signal.id, target, path, length_m, travel_s, sealed))
    return tuple(roads)


def _paths(
    start: str, edges: Mapping[str, Edge], stop_lines: Mapping[str, str]
) -> list[tuple[str, ...]]:
    queue: list[tuple[float, tuple[str, ...]]] = [(edges[start].length_m, (start,))]
    seen, paths = set(), []
    while queue:
        length_m, path = heapq.heappop(queue)
        if path[-1] in seen or length_m > MAX_ROAD_M:
            continue
        seen.add(path[-1])
        if path[-1] in stop_lines:
            paths.append(path)
            continue
        for successor in edges[path[-1]].successors:
            further_m = length_m + JUNCTION_M + edges[successor].length_m
            heapq.heappush(queue, (further_m, (*path, successor)))
    return paths
