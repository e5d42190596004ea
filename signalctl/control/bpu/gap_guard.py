"""Keep the few metres between two close signals from filling in both directions at once."""

from collections.abc import Iterable

from signalctl.control.interface import Decision, Hold, Observation, Switch
from signalctl.signals.model import GREEN, Signal
from signalctl.signals.network import GAP_M, Network

FULL_S = 2.0  # a loop in the gap is covered this long only by a standing car
FILLING_S = 1.5  # on the way out, act before the next car follows


class GapGuard:
    """Turners who yield at each end wait for the other's queue, and no light can free them."""

    def __init__(self, signal: Signal, network: Network) -> None:
        roads = [road for road in network.roads_at[signal.id] if road.length_m <= GAP_M]
        # By stage: for each gap that it feeds while the way back yields, the loops out and back.
        self._watched: list[list[tuple[set[str], set[str]]]] = [[] for _ in signal.stages]
        for out in (road for road in roads if road.from_signal == signal.id):
            for back in (road for road in roads if road.from_signal == out.to_signal):
                lanes_back = set(network.edges[back.edges[0]].lanes)
                lanes_back &= set(network.signals[back.from_signal].exit_lanes)
                for stage, watched in zip(signal.stages, self._watched, strict=True):
                    green = [k for k in signal.links if stage.state[k.index] in GREEN]
                    fed = {k.to_lane for k in green if k.to_edge == out.edges[0]}
                    lights = {stage.state[k.index] for k in green if k.from_edge == back.edges[-1]}
                    if fed and "g" in lights:
                        watched.append((fed, lanes_back))

    def amend(self, planned: Decision, observation: Observation) -> Decision:
        """End a green early where it is about to fill the second direction."""
        watched = self._watched[observation.stage]
        if not watched or isinstance(planned, Switch):
            return planned
        for out, back in watched:
            is_filling = _covered_s(out, observation) >= FILLING_S
            if is_filling and _covered_s(back, observation) >= FULL_S:
                return Switch()
        return Hold(min(planned.seconds, 1.0))


def _covered_s(lanes: Iterable[str], observation: Observation) -> float:
    loops = [observation.loops[lane] for lane in lanes]
    return max((k.covered_s(observation.time_s) for k in loops if k.fault is None), default=0.0)
