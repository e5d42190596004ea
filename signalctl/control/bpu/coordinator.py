"""When the signals' plans are chosen together."""

import math

from signalctl.control.bpu.offers import Member
from signalctl.control.bpu.replanning import replan
from signalctl.control.interface import Site

REPLAN_S = 150.0
HURRIED_S = 45.0
MUSTER_S = 150.0  # how long the first pass waits for every signal's first reading
ABSENT_S = 900.0  # a signal not heard from is overridden, or its controller has failed


class Coordinator:
    """One for each run. A pass gives every member an `Assignment`."""

    def __init__(self) -> None:
        self.members: dict[str, Member] = {}
        self._due_s = -math.inf
        self._planned_s = -math.inf
        self._muster_ends_s: float | None = None

    def hurry(self) -> None:
        self._due_s = min(self._due_s, self._planned_s + HURRIED_S)

    def replan_if_due(self, site: Site, now_s: float, platoon_weight: float) -> None:
        if now_s < self._due_s:
            return
        heard = {
            signal_id: member
            for signal_id, member in self.members.items()
            if member.reviewed_s is not None and now_s - member.reviewed_s < ABSENT_S
        }
        # Leaving the own plan before the neighbours have reported would ignore its green waves.
        self._muster_ends_s = self._muster_ends_s or now_s + MUSTER_S
        if len(heard) < len(self.members) and now_s < self._muster_ends_s:
            self._due_s = now_s + 5
            return
        self._planned_s, self._due_s = now_s, now_s + REPLAN_S
        replan(heard, site, now_s, platoon_weight)
