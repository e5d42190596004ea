"""Max-pressure control (Varaiya, 2013): each period, the stage that relieves the most pressure."""

from signalctl.control.approaches import Approaches
from signalctl.control.discharge import Discharge
from signalctl.control.interface import Decision, Hold, Observation, Site, Switch
from signalctl.control.lane_choice import LaneChoice
from signalctl.control.turning import TurningShares
from signalctl.control.road_share import through_share
from signalctl.signals.model import GREEN

PERIOD_S = 5.0
FIRST_S = 10.0
NEAR_M = 200.0
DOWN = 1.0


class _LaneChoices(dict[str, LaneChoice]):
    """Each signal's view of its own lanes, by which its neighbours read the queues there."""


class MaxPressureController:
    senses_approaches = True

    def __init__(self, site: Site) -> None:
        self._signal = signal = site.signal
        self._turning = TurningShares(signal)
        self._choice = LaneChoice(self._turning)
        self._discharge = Discharge(signal, self._turning)
        self._choices = site.shared(_LaneChoices)
        self._choices[signal.id] = self._choice
        self._roads = [(r,through_share(r, site.network)) for r in site.network.roads_at[signal.id] if r.from_signal == signal.id]

    def decide(self, seen: Observation) -> Decision:
        if self._turning.observe(seen):
            self._choice.forget()
            self._discharge.forget()
        first = max(seen.earliest_end_s, seen.time_s - seen.green_s + FIRST_S)
        if seen.time_s < first:
            return Hold(first - seen.time_s)
        down = {}
        for road, share in self._roads:
            c = self._choices[road.to_signal]
            b = c.assign(seen.approaches.neighbour(road.to_signal))
            x = sum(part * sum(w for d,_,w in b.get(l, ()) if d < NEAR_M) for l, part in c.split(c._turning.lanes_of[road.edges[-1]]))
            down[road.edges[0]] = down.get(road.edges[0], 0) + share * x * DOWN
        n = len(self._signal.stages)
        p = [0.0] * n
        t = self._turning
        bound = self._choice.assign(seen.approaches)
        o = self._discharge.assess(bound, seen)
        for lane, vs in bound.items():
            x = sum(w for d,_,w in vs if d < NEAR_M)
            w = max(0.01 * x, x - sum(t.shares[k] * down.get(t.links[k].to_edge, 0) for k in t.by_lane[lane]))
            rates, any_s, held_s = o[lane]
            for s, rate in enumerate(rates):
                if rate:
                    p[s] += w * min(1 / rate[0], rate[1] / FIRST_S) / (1 + (any_s + (held_s if s == seen.stage else 0)) / rate[0])
        best = max(((seen.stage + k) % n for k in range(n)), key=p.__getitem__)
        return Hold(PERIOD_S) if best == seen.stage else Switch(best)
