"""A signal as controllers see it: links, and stages separated by clearances."""

import hashlib
from dataclasses import dataclass
from functools import cached_property, lru_cache

from signalctl.settings import Limits
from signalctl.signals.plan import Plan, Timetable

GREEN = "Gg"
YELLOW = "yY"


@lru_cache(maxsize=2**16)
def green_links(state: str) -> frozenset[int]:
    return frozenset(index for index, light in enumerate(state) if light in GREEN)


@dataclass(frozen=True, slots=True)
class Link:
    """One way across the junction. Several links may share an `index` into the state."""

    index: int
    from_lane: str
    from_edge: str
    to_lane: str
    to_edge: str
    direction: str = "s"  # SUMO's letter: s straight, l and L left, r and R right, t turn round
    length_m: float = 15.0
    speed_mps: float = 13.9
    is_crossing: bool = False
    carries_cars: bool = True
    foes: tuple[int, ...] = ()  # indices of links from other edges that cross or join this one


@dataclass(frozen=True, slots=True)
class Phase:
    state: str
    duration_s: float
    min_duration_s: float | None = None  # the program's `minDur`, where it has one


@dataclass(frozen=True, slots=True)
class Stage:
    """A phase that serves traffic and may be stretched, with the clearance that follows it."""

    state: str
    min_green_s: float
    clearance: tuple[Phase, ...]
    phase_index: int  # its place in the scenario's own program

    @property
    def clearance_s(self) -> float:
        return sum(phase.duration_s for phase in self.clearance)


@dataclass(frozen=True)
class Signal:
    id: str
    links: tuple[Link, ...]
    stages: tuple[Stage, ...]
    timetable: Timetable
    limits: Limits
    name: str = ""
    position_m: tuple[float, float] = (0.0, 0.0)
    program_id: str = "0"
    is_actuated: bool = False

    @property
    def own_plan(self) -> Plan:
        """The scenario's own plan as the run begins."""
        return self.timetable.first

    @cached_property
    def clearances_s(self) -> tuple[float, ...]:
        return tuple(stage.clearance_s for stage in self.stages)

    @cached_property
    def lost_s(self) -> float:
        """The part of every cycle that clearances take."""
        return sum(self.clearances_s)

    @cached_property
    def min_greens_s(self) -> tuple[float, ...]:
        return tuple(stage.min_green_s for stage in self.stages)

    @cached_property
    def shortest_cycle_s(self) -> float:
        return self.lost_s + sum(self.min_greens_s)

    @cached_property
    def max_wait_s(self) -> float:
        """The longest that a link stays red: the limit, unless no cycle is that short."""
        return max(self.limits.max_wait_s, self.shortest_cycle_s)

    @cached_property
    def exit_lanes(self) -> tuple[str, ...]:
        """The lanes that carry this signal's loops."""
        return tuple(dict.fromkeys(link.to_lane for link in self.links if not link.is_crossing))

    @cached_property
    def fingerprint(self) -> str:
        """Changes when stages or links change, so that what was learned no longer applies."""
        links = [(link.index, link.from_lane, link.to_lane) for link in self.links]
        states = [[stage.state, *(p.state for p in stage.clearance)] for stage in self.stages]
        return hashlib.sha256(repr((links, states)).encode()).hexdigest()[:16]

    def phases(self, plan: Plan) -> tuple[Phase, ...]:
        """One whole cycle of `plan`, from the start of the first stage."""
        return tuple(
            phase
            for stage, green_s in zip(self.stages, plan.greens_s, strict=True)
            for phase in (Phase(stage.state, green_s), *stage.clearance)
        )

    def stage_starts_s(self, greens_s: tuple[float, ...]) -> tuple[float, ...]:
        """When each stage's green begins, counted from the start of the cycle."""
        starts_s = [0.0]
        for clearance_s, green_s in zip(self.clearances_s[:-1], greens_s, strict=False):
            starts_s.append(starts_s[-1] + green_s + clearance_s)
        return tuple(starts_s)
