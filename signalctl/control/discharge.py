"""How fast each lane empties in each stage, and which lanes are held up in spite of a green."""

import math
from dataclasses import dataclass

from signalctl.control.interface import Observation
from signalctl.control.lane_choice import QUEUE_GAP_M, STANDING_MPS, Bound
from signalctl.control.turning import TurningShares
from signalctl.signals.model import GREEN, Signal

UNLIMITED = 1000
YIELDING_S = 4.0  # a yielding link's capacity falls as exp(-this x the flow that it yields to)
MIN_CAPACITY = 0.2
BLOCKED_S = 4.0  # a vehicle that covers an exit loop this long is queuing
STALL_S = 3.0
MAX_STALL_S = 20.0
STALL_GROWTH = 1.0

Rate = tuple[float, int]  # headway_s, and the most vehicles that one green is expected to serve


@dataclass(slots=True)
class Stall:
    """The first vehicle of a lane stands at a green light."""

    since_s: float
    suspects: set[int]  # the links that it may be waiting for


class Discharge:
    def __init__(self, signal: Signal, turning: TurningShares) -> None:
        self._turning = turning
        self._states = [stage.state for stage in signal.stages]
        self._stalls: dict[str, Stall] = {}
        self._rates: dict[str, list[Rate | None]] = {}

    def forget(self) -> None:
        """To be called when the turning shares have changed."""
        self._rates.clear()

    def rates(self, lane: str) -> list[Rate | None]:
        """By stage; None where the lane does not move."""
        if lane not in self._rates:
            self._rates[lane] = [self._rate(lane, state) for state in self._states]
            if not any(self._rates[lane]):  # its links are spread thinly over the stages
                self._rates[lane] = [self._rate(lane, state, 1) for state in self._states]
        return self._rates[lane]

    def _rate(self, lane: str, state: str, least: int = 0) -> Rate | None:
        turning, moving, time_s = self._turning, 0.0, 0.0
        for place in turning.by_lane[lane]:
            if state[turning.links[place].index] in GREEN + "soO":
                moving += turning.shares[place]
                time_s += turning.shares[place] * turning.headway_s / self._capacity(place, state)
        # A shared lane flows until a vehicle comes whose link is red: a geometric run.
        most = UNLIMITED if moving > 0.97 else max(least, round(moving / (1 - moving)))
        return (time_s / moving, most) if most and moving else None

    def _capacity(self, place: int, state: str) -> float:
        turning = self._turning
        link = turning.links[place]
        if state[link.index] == "G":
            return 1.0
        opposing_per_s = sum(
            flow
            for other, flow in zip(turning.links, turning.flows_per_s, strict=True)
            if other.index in link.foes and state[other.index] == "G"
        )
        return max(MIN_CAPACITY, math.exp(-YIELDING_S * opposing_per_s))

    def assess(
        self, lane: str, first: Bound, seen: Observation
    ) -> tuple[list[Rate | None], float, float]:
        """A lane's rates as things stand, and how long it is held up: in any stage, and in this."""
        rates, turning = self.rates(lane), self._turning
        distance_m, speed_mps, _ = first
        places = turning.by_lane[lane]
        blocked_s = 0.0
        for place in places:
            loop = seen.loops[turning.links[place].to_lane]
            if turning.shares[place] > 0.3 and loop.fault is None:
                blocked_s = max(blocked_s, loop.covered_s(seen.time_s))
        blocked_s = min(blocked_s, MAX_STALL_S) if blocked_s > BLOCKED_S else 0.0
        if speed_mps >= STANDING_MPS:
            self._stalls.pop(lane, None)
            return rates, blocked_s, 0.0
        state = self._states[seen.stage]
        lights = {place: state[turning.links[place].index] for place in places}
        stall = self._stalls.get(lane)
        held_s = 0.0
        if any(light in GREEN for light in lights.values()):
            stall = stall or self._stalls.setdefault(lane, Stall(seen.time_s, set(places)))
            held_s = min(MAX_STALL_S, STALL_S + STALL_GROWTH * (seen.time_s - stall.since_s))
            unserved = {place for place in places if lights[place] != "G"}
            if blocked_s or not unserved or distance_m > QUEUE_GAP_M:
                return rates, max(blocked_s, held_s), 0.0
            stall.suspects = (stall.suspects & unserved) or unserved
        if stall is not None:
            rates = [self._for_suspects(stall, *pair) for pair in zip(rates, self._states)]
        return rates, blocked_s, held_s

    def _for_suspects(self, stall: Stall, rate: Rate | None, state: str) -> Rate | None:
        turning = self._turning
        total = sum(turning.shares[place] for place in stall.suspects)
        green = sum(
            turning.shares[p] for p in stall.suspects if state[turning.links[p].index] in GREEN
        )
        return (rate or (turning.headway_s, 1)) if green >= total / 2 else None

    def clear(self, occupied: dict[str, list[Bound]]) -> None:
        for lane in [lane for lane in self._stalls if lane not in occupied]:
            del self._stalls[lane]
