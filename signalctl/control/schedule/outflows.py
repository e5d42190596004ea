"""Planned outflows, which let a signal see beyond the stop lines of its neighbours."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from signalctl.control.interface import Site
from signalctl.control.schedule.search import Slot
from signalctl.control.turning import TurningShares
from signalctl.signals.network import Network, Road

HORIZON_S = 35.0
BIN_S = 4.0
JUNCTION_S = 3.0  # to cross the upstream junction and gather speed
TRUST = 1.0
MIN_VEHICLES = 0.15


class Outflow:
    """One signal's latest schedule. It is summed by exit only if a neighbour asks."""

    def __init__(
        self, time_s: float, slots: Sequence[Slot], lanes: Sequence[str], turning: TurningShares
    ) -> None:
        self._plan = (time_s, slots, lanes, turning)
        self._by_exit: dict[str, dict[int, float]] | None = None

    def into(self, exit_edge: str) -> dict[int, float]:
        """Vehicles by the bin of simulation time in which they are to cross the stop line."""
        if self._by_exit is None:
            self._by_exit = {}
            time_s, slots, lanes, turning = self._plan
            for slot in slots:
                for after_s, queue, _, vehicles, _ in slot.departures:
                    if queue >= len(lanes) or after_s > HORIZON_S:
                        continue
                    when = int((time_s + after_s) // BIN_S)
                    for place in turning.by_lane[lanes[queue]]:
                        bins = self._by_exit.setdefault(turning.links[place].to_edge, {})
                        bins[when] = bins.get(when, 0.0) + vehicles * turning.shares[place]
        return self._by_exit.get(exit_edge, {})


class Outflows(dict[str, Outflow]):
    """The run's notice board, by signal id."""


class Inflows:
    def __init__(self, site: Site) -> None:
        self._board = site.shared(Outflows)
        self._roads = [
            (road, TRUST * _through_share(road, site.network))
            for road in site.network.roads_at[site.signal.id]
            if road.to_signal == site.signal.id and road.travel_s < HORIZON_S
        ]
        self._roads = [(road, share) for road, share in self._roads if share > 0.2]

    def expected(self, now_s: float) -> Iterator[tuple[str, float, float]]:
        """Approach, seconds to its stop line and vehicles, for those yet to leave a neighbour."""
        for road, share in self._roads:
            if (outflow := self._board.get(road.from_signal)) is None:
                continue
            for when, vehicles in outflow.into(road.edges[0]).items():
                leave_s = (when + 0.5) * BIN_S - now_s
                arrival_s = leave_s + JUNCTION_S + road.travel_s
                if leave_s > 0 and arrival_s < HORIZON_S and vehicles * share > MIN_VEHICLES:
                    yield road.edges[-1], arrival_s, vehicles * share


def _through_share(road: Road, network: Network) -> float:
    from math import atan2, cos
    share = 1.0
    def heading(a, b): return atan2(b[1]-a[1], b[0]-a[0])
    for edge, following in pairwise(road.edges):
        out = heading(*network.edges[edge].shape_m[-2:])
        w = {s: 1.0 if cos(heading(*network.edges[s].shape_m[:2]) - out) > 0.7 else 0.15 for s in network.edges[edge].successors}
        share *= w[following] / sum(w.values())
    return share
