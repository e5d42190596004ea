"""Exit loops count what got out, not what wanted to. Estimate the demand that they miss."""

import numpy as np

from signalctl.control.bpu.cycle_reader import CycleReading
from signalctl.control.bpu.load import Load
from signalctl.control.bpu.streams import Mask
from signalctl.memory.interface import Array

# A two-state filter per stream: is a queue left over as its green ends?
BEGINS, PERSISTS = 0.05, 0.8  # chances per reading, from clear and from saturated
UNBROKEN_ODDS = 8.0  # it flowed with no gap to the end of its green
LATE_ODDS = 0.5  # there were gaps, but a vehicle left as the green closed
EARLY_ODDS = 0.15  # it had run dry by then
COUNT_ODDS = 2.5  # at most, for a count nearer to capacity than to the usual flow
FULL = 0.8  # the share of its modelled capacity that a saturated stream serves
BELIEVED = 0.55

# A saturated stream is taken to want its capacity and more, the more the longer it lasts.
RAISE_PER_READING, MAX_RAISE = 0.15, 0.6
CONVINCING_READINGS = 1.5
HIDDEN_KEPT = 0.5  # per reading, once the stream clears


class Saturation:
    def __init__(self, streams: int) -> None:
        self.belief: Array = np.zeros(streams)
        self.hidden_vps: Array = np.zeros(streams)
        self._spell: Array = np.zeros(streams)

    def update(
        self,
        reading: CycleReading,
        load: Load,
        served: Array,
        usual_vps: Array,
        spilled: Array,
        is_blocked: Mask,
    ) -> None:
        """Arrays are by stream; `spilled` marks queues that reached the neighbour's loop."""
        full = FULL * reading.cycles * load.served(reading.greens_s / reading.cycles)
        usual = np.clip(usual_vps * reading.duration_s, 0.3, None)
        log_ratio = np.where(usual < full, served * np.log(full / usual) + usual - full, 0.0)
        by_count = np.exp(log_ratio.clip(-np.log(COUNT_ODDS), np.log(COUNT_ODDS)))
        by_timing = np.where((reading.late * load.closes).any(0), LATE_ODDS, EARLY_ODDS)
        by_timing[(reading.unbroken * load.closes).any(0)] = UNBROKEN_ODDS
        prior = BEGINS + (PERSISTS - BEGINS) * self.belief
        odds = prior / (1 - prior) * by_count * by_timing
        self.belief = odds / (1 + odds)

        is_short = (self.belief > BELIEVED) | (spilled > 0)
        is_short &= ~is_blocked  # more green is of no use to it
        self._spell = np.where(is_short, self._spell + 1, self._spell // 2)
        raised = 1 + np.minimum(RAISE_PER_READING * self._spell, MAX_RAISE)
        wanted_vps = np.maximum(served, full) / reading.duration_s * raised
        hidden_vps = (
            (wanted_vps - usual_vps) * is_short * np.minimum(1, self._spell / CONVINCING_READINGS)
        )
        self.hidden_vps = np.maximum(hidden_vps, self.hidden_vps * HIDDEN_KEPT)
