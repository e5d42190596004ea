"""When a signal stores to its memory, and when it recalls."""

import math
import random
from collections import deque
from typing import Any

import numpy as np

from signalctl.control.bpu.balance import fit_to_cycle
from signalctl.control.bpu.cycle_reader import CycleReading
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.streams import Streams
from signalctl.control.bpu.tune import T
from signalctl.control.interface import Insight, Site
from signalctl.memory import make_memory
from signalctl.memory.interface import Array
from signalctl.signals.plan import Plan

STATE_VERSION = 1
KEY_VEHICLES = T("keyn", 40)
KEY_NOISE = T("res", 0.06)


class Recollection:
    def __init__(self, site: Site, streams: Streams, kind: str) -> None:
        self._signal, self._streams = site.signal, streams
        capacity = site.settings.bpu.memory_entries
        self.memory = (
            None
            if kind == "none"
            else make_memory(kind, capacity=capacity, resolution=KEY_NOISE, seed=site.seed)
        )
        self._random = random.Random(f"{site.seed} {site.signal.id}")
        exits = np.eye(len(streams.exits))[[streams.exits.index(k.to_edge) for k in streams.links]]
        self._used = (streams.served @ exits) > 0
        self._recent: deque[tuple[Array, float]] = deque(maxlen=8)
        self.key: Array = np.zeros(0)
        self._changed_s = self._store_s = self._recalled_s = -math.inf
        self._early: list[Array] = []

    def _key(self, counts: Array, seen_s: float) -> Array:
        total = counts.sum()
        return np.append(
            np.sqrt(counts / max(total, 1e-9)), math.sqrt(total / seen_s) * T("loadw", 1.0)
        )

    def observe(
        self, reading: CycleReading, estimates: Estimates, plan: Plan, now_s: float
    ) -> Plan | None:
        self._recent.append((reading.departures.sum(1)[self._used], reading.duration_s))
        counts, seen_s = np.zeros(self._used.sum()), 0.0
        for passed, duration_s in reversed(self._recent):
            counts, seen_s = counts + passed, seen_s + duration_s
            if counts.sum() >= KEY_VEHICLES:
                break
        self.key = self._key(counts, seen_s)
        if self._store_s == -math.inf:
            self._changed_s, self._store_s = now_s - 200, now_s + 200
        before = estimates.departures.sum(1)[self._used] - T("excl", 0.8) * counts
        expected = (
            np.maximum(before, 0) * seen_s / max(estimates.seen_s - T("excl", 0.8) * seen_s, 1.0)
        )
        if estimates.seen_s < 1.5 * seen_s:
            expected = estimates.departures.sum(1)[self._used] * seen_s / estimates.seen_s
        surprise = 4 * ((np.sqrt(counts + 0.4) - np.sqrt(expected + 0.4)) ** 2).sum()
        freedom = max(1, (expected > 0.5).sum())
        z = (surprise - freedom) / math.sqrt(2 * freedom)
        self.is_new = False
        if now_s - self._recalled_s < T("wait", 100):
            return None
        is_settling = now_s - self._changed_s < T("earlys", 150)
        if self.memory is not None and (
            z > T("rchg", 1.5) or (is_settling and self._recalled_s < self._changed_s)
        ):
            found = self.memory.recall(self.key)
            if found is not None:
                packed = found.value[len(plan.greens_s) :]
                theirs = estimates.departures_in(packed).sum(1)[self._used]
                apart = (
                    4
                    * (
                        (np.sqrt(theirs * 120 + 0.4) - np.sqrt(expected / seen_s * 120 + 0.4)) ** 2
                    ).sum()
                )
                if apart > T("apart", 8):
                    if not is_settling:
                        self._early = [self.key]
                    self._recalled_s = self._changed_s = now_s
                    self._store_s = now_s + T("settle", 400)
                    estimates.restore(packed, T("worth", 300))
                    self._recent.clear()
                    return self._plan(found.value, found.entry_id)
        if z > T("chg", 3) and now_s - self._changed_s > T("wait", 100):
            if now_s - self._changed_s > T("settle", 400):
                self._early = [self.key]
            self._changed_s, self._store_s = now_s, now_s + T("settle", 400)
            estimates.forget(T("forget", 120))
            self.is_new = True
        elif (
            self.memory is not None
            and now_s >= self._store_s
            and counts.sum() >= KEY_VEHICLES / 2
            and z < 1.5
        ):
            self._store_s = now_s + self._random.uniform(100, 200)
            value = np.concatenate([plan.greens_s, estimates.dump()])
            self.memory.store(self.key, value)
            for key in self._early if T("early", 1) else ():
                self.memory.store(key, value)
            self._early = []
        return None

    def _plan(self, value: Array, entry_id: int) -> Plan:
        signal = self._signal
        greens_s = value[: len(signal.stages)]
        greens_s = fit_to_cycle(greens_s, np.array(signal.min_greens_s), round(greens_s.sum()))
        cycle_s = float(greens_s.sum()) + signal.lost_s
        return Plan(tuple(greens_s.tolist()), cycle_s, 0.0, "recalled", "", entry_id)

    def insight(self) -> Insight:
        labels = [f"stage {s} to {self._streams.exits[e]}" for s, e in np.argwhere(self._used)]
        entries = self.memory.entries() if self.memory is not None else ()
        return Insight(
            efficiency=tuple(self.key.tolist()),
            efficiency_labels=(*labels, "load"),
            memory=self.memory,
            entry_plans={entry.id: self._plan(entry.value_mean, entry.id) for entry in entries},
        )

    def dump(self) -> dict[str, Any]:
        return {
            "version": STATE_VERSION,
            "memory": self.memory.dump() if self.memory is not None else None,
        }

    def load(self, state: dict[str, Any]) -> None:
        if self.memory is not None:
            self.memory.load(state["memory"])
