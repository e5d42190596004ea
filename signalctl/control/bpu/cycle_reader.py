"""Give each passage to the green that let it through, one cycle at a time."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from signalctl.control.bpu.streams import Origin, Streams
from signalctl.control.bpu.tune import T
from signalctl.control.interface import Green
from signalctl.control.loops import Loop
from signalctl.memory.interface import Array

START_UP_S = T("startup", 4.5)  # by then the first car of a queue has reached the loop
GAP_S = T("gap", 3.5)  # a longer gap means that the queue has gone
PARTS = 4  # of a green, in the record of when vehicles leave
USED_YELLOW_S = 2.0
LATE_S = 8.0  # cars that waited inside the junction leave within this of the clearance's end
BLOCKED_S = T("blocked", 4.0)  # a car that covers a loop this long is standing on it


@dataclass(frozen=True)
class CycleReading:
    duration_s: float
    greens_s: Array  # by stage
    counts: Array  # stage by link
    queue_s: Array  # stage by stream: how long the opening queue took to discharge
    saturated: Array  # stage by stream: it flowed, with no gap, to the end of the green
    late: Array
    departures: Array  # stage by part of its green by exit edge
    blocked: Array  # by link: a car stood on its exit loop during its green


class CycleReader:
    def __init__(self, streams: Streams) -> None:
        self._streams = streams
        self._read = dict.fromkeys(streams.exit_edge, 0)

    def skip(self, loops: Mapping[str, Loop]) -> None:
        self._read = {lane: loops[lane].count for lane in self._read}

    def read(self, greens: Sequence[Green], loops: Mapping[str, Loop]) -> CycleReading:
        """`greens` is a whole cycle and then the green now showing, whose passages wait."""
        streams, stages = self._streams, len(self._streams.signal.stages)
        counts = [[0.0] * len(streams.links) for _ in range(stages)]
        blocked = np.zeros(len(streams.links))
        departures = np.zeros((stages, PARTS, len(streams.exits)))
        times_s: dict[tuple[int, int], list[float]] = {}
        starts_s, now_s = [green.start_s for green in greens], greens[-1].end_s
        for lane, read in self._read.items():
            loop = loops[lane]
            if loop.count == read:
                continue
            waiting, exit_edge = 0, streams.exits.index(streams.exit_edge[lane])
            for passage in loop.since(read):
                place, origin = self._origin(lane, passage.on_s, greens, starts_s)
                if place == len(greens) - 1:
                    waiting += 1
                if origin is None or waiting or loop.fault in ("chattering", "stuck_on"):
                    continue
                stage, start_s, end_s = greens[place]
                row = counts[stage]
                is_blocked = (passage.off_s or now_s) - passage.on_s > BLOCKED_S
                for link, share in origin.shares:
                    row[link] += share
                    if is_blocked:
                        blocked[link] = 1.0
                after_s = passage.on_s - origin.lag_s - start_s
                part = int(PARTS * after_s / (end_s - start_s + USED_YELLOW_S))
                departures[stage, part if 0 <= part < PARTS else -1, exit_edge] += 1
                for stream in origin.lanes:
                    times_s.setdefault((place, stream), []).append(after_s)
            self._read[lane] = loop.count - waiting
        greens_s = np.zeros(stages)
        for green in greens[:-1]:
            greens_s[green.stage] += green.end_s - green.start_s
        queue_s, saturated, late = np.zeros((3, stages, len(streams.lanes)))
        for (place, stream), passed_s in times_s.items():
            stage, start_s, end_s = greens[place]
            queue_s[stage, stream] = until_s = _discharge_s(sorted(passed_s))
            saturated[stage, stream] = until_s >= end_s - start_s - T("endslack", 1.0)
            late[stage, stream] = max(passed_s) >= end_s - start_s - T("late", 0.5)
        duration_s = starts_s[-1] - starts_s[0]
        return CycleReading(
            duration_s, greens_s, np.array(counts), queue_s, saturated, late, departures, blocked
        )

    def _origin(
        self, lane: str, on_s: float, greens: Sequence[Green], starts_s: list[float]
    ) -> tuple[int, Origin | None]:
        streams = self._streams
        latest = bisect_right(starts_s, on_s) - 1
        for place in range(latest, -1, -1):
            origin = streams.by_lane[greens[place].stage].get(lane)
            if origin is None or on_s - origin.lag_s < starts_s[place]:
                continue
            if place < latest and on_s > starts_s[place + 1] + LATE_S:
                # Long after its own links' green, so it changed lane on the way out.
                sideways = streams.by_edge[greens[latest].stage].get(streams.exit_edge[lane])
                if sideways is not None:
                    return latest, sideways
            return place, origin
        # It left before these greens, from the last stage that serves this exit.
        for place in range(len(greens) - 2, -1, -1):
            if origin := streams.by_lane[greens[place].stage].get(lane):
                return place, Origin(origin.shares, (), origin.lag_s)
        return 0, None


def _discharge_s(passed_s: list[float]) -> float:
    """When the unbroken run of passages that opens a green ends."""
    until_s, deadline_s = 0.0, START_UP_S
    for time_s in passed_s:
        if time_s > deadline_s:
            break
        until_s, deadline_s = time_s, max(deadline_s, time_s + GAP_S)
    return until_s
