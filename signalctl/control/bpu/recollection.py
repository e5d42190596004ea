"""When a signal stores to its memory, and when it recalls."""

import math
import random
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from signalctl.control.bpu.balance import fit_to_cycle
from signalctl.control.bpu.cycle_reader import CycleReading
from signalctl.control.bpu.efficiency import efficiency_vector, mismatch, surprise_sigmas
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.streams import Streams
from signalctl.control.interface import Insight, Site
from signalctl.memory import Memory, make_memory
from signalctl.memory.interface import Array
from signalctl.signals.plan import Plan

STATE_VERSION = 1
KEY_VEHICLES = 40  # a key covers the last whole readings that hold this many
KEY_NOISE = 0.06
CHANGED_SIGMAS = 3.0
RECALL_SIGMAS = 1.5  # less is needed where a known pattern explains the counts
STEADY_SIGMAS = 1.5
APART = 16.0  # how far an entry must be from the estimates to be worth recalling
REST_S = 100.0  # after a change or a recall, before the next
LOOKING_S = 150.0  # after a change, the memory is asked for this long
SETTLING_S = 500.0
STORE_INTERVAL_S = (100.0, 200.0)
RECALLED_WORTH_S = 500.0


@dataclass(frozen=True)
class Finding:
    has_changed: bool = False
    recalled: Plan | None = None
    unexplained_sigmas: float = 0.0  # the size of a change that no entry fits


class Recollection:
    """A point is the efficiency vector, with the greens and estimates that went with it.

    With no memory it still watches for change.
    """

    def __init__(
        self, site: Site, streams: Streams, estimates: Estimates, kind: str | Callable[[], Memory]
    ) -> None:
        self._streams, self._estimates = streams, estimates
        self._memory: Memory | None = None
        if not isinstance(kind, str):
            self._memory = kind()
        elif kind != "none":
            capacity = site.settings.bpu.memory_entries
            self._memory = make_memory(
                kind, capacity=capacity, resolution=KEY_NOISE, seed=site.seed
            )
        self._random = random.Random(f"{site.seed} {site.signal.id}")
        exits = np.eye(len(streams.exits))[[streams.exits.index(k.to_edge) for k in streams.links]]
        self._used = (streams.served @ exits) > 0  # stage by exit edge
        self._recent: deque[tuple[Array, float]] = deque(maxlen=8)
        self._key: Array = np.zeros(self._used.sum() + 1)
        self._first_key: Array | None = None  # how the present pattern looked as it began
        self._changed_s = self._recalled_s = -math.inf
        self._store_s: float | None = None

    def observe(self, reading: CycleReading, plan: Plan, now_s: float) -> Finding:
        counts, seen_s = self._recent_counts(reading)
        self._key = efficiency_vector(counts, seen_s)
        if self._store_s is None:  # a run starts as a change does, so a stored memory is asked
            self._changed_s, self._store_s = now_s, now_s + SETTLING_S / 2
        if now_s - self._recalled_s < REST_S:
            return Finding()
        usual_vps = self._usual_vps(counts, seen_s)
        sigmas = surprise_sigmas(counts, usual_vps * seen_s)
        is_looking = self._recalled_s < self._changed_s > now_s - LOOKING_S
        may_recall = sigmas > RECALL_SIGMAS or is_looking
        if may_recall and (recalled := self._recall(counts, seen_s, usual_vps)):
            self._note_change(now_s)
            self._recalled_s = now_s
            self._recent.clear()
            return Finding(True, recalled)
        if sigmas > CHANGED_SIGMAS and now_s - self._changed_s > REST_S:
            self._note_change(now_s)
            return Finding(True, unexplained_sigmas=sigmas)
        if now_s >= self._store_s and sigmas < STEADY_SIGMAS and counts.sum() >= KEY_VEHICLES / 2:
            self._store(plan, now_s)
        return Finding()

    def _recent_counts(self, reading: CycleReading) -> tuple[Array, float]:
        self._recent.append((reading.departures.sum(1)[self._used], reading.duration_s))
        counts, seen_s = np.zeros(len(self._key) - 1), 0.0
        for passed, duration_s in reversed(self._recent):
            counts, seen_s = counts + passed, seen_s + duration_s
            if counts.sum() >= KEY_VEHICLES:
                break
        return counts, seen_s

    def _usual_vps(self, counts: Array, seen_s: float) -> Array:
        """The estimated flows, with most of the recent counts taken out of them again."""
        estimates = self._estimates
        recent = 0.8 if estimates.seen_s >= 1.5 * seen_s else 0.0
        before = np.maximum(estimates.departures.sum(1)[self._used] - recent * counts, 0)
        usual_vps: Array = before / (estimates.seen_s - recent * seen_s)
        return usual_vps

    def _note_change(self, now_s: float) -> None:
        if now_s - self._changed_s > SETTLING_S:
            self._first_key = self._key
        self._changed_s, self._store_s = now_s, now_s + SETTLING_S

    def _recall(self, counts: Array, seen_s: float, usual_vps: Array) -> Plan | None:
        found = self._memory.recall(self._key) if self._memory is not None else None
        if found is None:
            return None
        packed = found.value[len(self._used) :]
        theirs_vps = self._estimates.departures_in(packed).sum(1)[self._used]
        if mismatch(theirs_vps * 120, usual_vps * 120) < APART:
            return None
        # A key stored as one pattern ended can lead to the plan of the pattern that followed.
        if mismatch(counts, theirs_vps * seen_s) >= mismatch(counts, usual_vps * seen_s):
            return None
        self._estimates.restore(packed, RECALLED_WORTH_S)
        return self._plan(found.value, found.entry_id)

    def _store(self, plan: Plan, now_s: float) -> None:
        """A new pattern first meets the old plan, which hides part of it. So the key that was
        seen then is stored too, with the plan that it turned out to need."""
        self._store_s = now_s + self._random.uniform(*STORE_INTERVAL_S)
        if self._memory is None:
            return
        value = np.concatenate([plan.greens_s, self._estimates.packed()])
        self._memory.store(self._key, value)
        if self._first_key is not None:
            self._memory.store(self._first_key, value)
        self._first_key = None

    def _plan(self, value: Array, entry_id: int) -> Plan:
        greens_s = value[: len(self._used)]
        greens_s = fit_to_cycle(greens_s, self._streams.min_greens_s, round(greens_s.sum()))
        cycle_s = float(greens_s.sum()) + self._streams.signal.lost_s
        return Plan(tuple(greens_s.tolist()), cycle_s, 0.0, "recalled", "", entry_id)

    def insight(self) -> Insight:
        labels = [f"stage {s} to {self._streams.exits[e]}" for s, e in np.argwhere(self._used)]
        entries = self._memory.entries() if self._memory is not None else ()
        return Insight(
            efficiency=tuple(self._key.tolist()),
            efficiency_labels=(*labels, "load"),
            memory=self._memory,
            entry_plans={entry.id: self._plan(entry.value_mean, entry.id) for entry in entries},
        )

    def dump(self) -> dict[str, Any]:
        memory = self._memory.dump() if self._memory is not None else None
        return {"version": STATE_VERSION, "memory": memory}

    def load(self, state: dict[str, Any]) -> None:
        if not isinstance(state, dict) or state.get("version") != STATE_VERSION:
            raise ValueError(f"it is not a version {STATE_VERSION} state of bpu")
        if self._memory is None or state.get("memory") is None:
            return
        before = self._memory.dump()
        self._memory.load(state["memory"])
        lengths = (len(self._key), len(self._used) + len(self._estimates.packed()))
        if any((len(e.key_mean), len(e.value_mean)) != lengths for e in self._memory.entries()):
            self._memory.load(before)
            raise ValueError("its vectors do not fit this signal")
