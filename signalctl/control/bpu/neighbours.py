"""What the layout and the own plans say about how a signal goes with those around it."""

from signalctl.signals.model import Signal
from signalctl.signals.network import Network, Road

TWIN_M = 20.0  # signals this close are the two halves of one junction
SAME_OFFSET_S = 1.5


def has_own_offset(signal: Signal, network: Network) -> bool:
    """Whether somebody has coordinated it. Generated and imported plans all start together."""
    near = {end for r in network.roads_at[signal.id] for end in (r.from_signal, r.to_signal)}
    offsets_s = [network.signals[signal_id].own_plan.offset_s for signal_id in near]
    return any(abs(offset_s - signal.own_plan.offset_s) > SAME_OFFSET_S for offset_s in offsets_s)


def has_twin(signal: Signal, network: Network) -> bool:
    """Whether the own plans run it in step with a signal a few metres away, and must.

    Out of step, turners who yield fill the gap from both ends and block each other for good.
    """
    gaps = {
        (road.from_signal, road.to_signal)
        for road in network.roads_at[signal.id]
        if road.length_m <= TWIN_M and _ends_in_yielding_turn(road, network)
    }
    return any(
        network.signals[head].own_plan.cycle_s == signal.own_plan.cycle_s
        for tail, head in gaps
        if tail == signal.id and (head, tail) in gaps
    )


def _ends_in_yielding_turn(road: Road, network: Network) -> bool:
    head = network.signals[road.to_signal]
    links = [link for link in head.links if link.from_edge == road.edges[-1]]
    return any(stage.state[link.index] == "g" for stage in head.stages for link in links)
