"""Exit loops count what got out, not what wanted to. Estimate the demand that they miss."""

import numpy as np

from signalctl.control.bpu.cycle_reader import CycleReading
from signalctl.control.bpu.load import Load
from signalctl.control.bpu.tune import T
from signalctl.memory.interface import Array

# A two-state filter per stream: is a queue left over as its green ends?
BEGINS, PERSISTS = 0.08, 0.78  # chances per reading, from clear and from saturated
LATE_IF_SATURATED = 0.85  # chance of a passage as the green closes
LATE_WINDOW_S = 4.0  # otherwise that takes a chance arrival within this
UNBROKEN_ODDS, BROKEN_ODDS = 4.0, T("brk", 0.15)
FULL = T("full", 0.45)  # of its capacity, the least that a saturated stream has served
BELIEVED = T("thr", 0.55)

# Demand is raised with the number of vehicles that have left in a saturated spell.
CONVINCING_VEHICLES = T("sure", 10.0)
RAISE_PER_VEHICLE = T("hid", 0.012)
MAX_RAISE = 0.6
SPILLBACK_VEHICLES = T("spill", 3.0)  # what a queue over the neighbour's loop counts for
SPELL_KEPT, HIDDEN_KEPT = 0.3, T("hiddecay", 0.6)  # per reading, once the stream clears


class Saturation:
    def __init__(self, streams: int) -> None:
        self.belief: Array = np.zeros(streams)
        self.hidden_vps: Array = np.zeros(streams)
        self._spell: Array = np.zeros(streams)

    def update(
        self, reading: CycleReading, load: Load, served: Array, usual_vps: Array, spilled: Array
    ) -> None:
        """Arrays are by stream; `spilled` marks queues that reached the neighbour's loop."""
        unbroken = (reading.unbroken * load.closes).any(0)
        late = (reading.late * load.closes).any(0)
        by_chance = np.clip(1 - np.exp(-usual_vps * LATE_WINDOW_S), 0.02, 0.6)
        prior = BEGINS + (PERSISTS - BEGINS) * self.belief
        odds = np.where(
            late, LATE_IF_SATURATED / by_chance, (1 - LATE_IF_SATURATED) / (1 - by_chance)
        )
        odds *= prior / (1 - prior) * np.where(unbroken, UNBROKEN_ODDS, BROKEN_ODDS)
        odds *= served > FULL * reading.cycles * load.served(reading.greens_s / reading.cycles)
        self.belief = odds / (1 + odds)

        is_short = (self.belief > BELIEVED) | (spilled > 0)
        longer = self._spell + served / reading.cycles + SPILLBACK_VEHICLES * spilled
        self._spell = np.where(is_short, longer, self._spell * SPELL_KEPT)
        raised = 1 + np.minimum(RAISE_PER_VEHICLE * self._spell, MAX_RAISE)
        wanted_vps = np.maximum(served / reading.duration_s, usual_vps) * raised
        sure = np.minimum(1, self._spell / CONVINCING_VEHICLES) * is_short
        self.hidden_vps = np.maximum(sure * (wanted_vps - usual_vps), self.hidden_vps * HIDDEN_KEPT)
