"""`bpu-live`: the plan of `bpu`, with each green ended or extended by the exit loops."""

import numpy as np

from signalctl.control.bpu.controller import BpuController
from signalctl.control.bpu.tune import T
from signalctl.control.interface import Decision, Hold, Observation, Site, Switch


class LiveController(BpuController):
    trust = T("ltrust", 0.6)

    def __init__(self, site: Site, memory: str = "gaussian") -> None:
        super().__init__(site, memory)
        streams = self.streams
        self._watched = []
        for stage in range(len(site.signal.stages)):
            watched = {}
            for lane, origin in streams.by_lane[stage].items():
                ending = sum(share for k, share in origin.shares if not streams.carried[stage, k])
                if ending >= 0.3:
                    watched[lane] = origin.lag_s
            self._watched.append(watched)

    def _time_green(self, observation: Observation, start_s: float) -> Decision:
        signal, plan, stage, now_s = (
            self.site.signal,
            self.plan,
            observation.stage,
            observation.time_s,
        )
        if plan.reason == "fallback":
            return super()._time_green(observation, start_s)
        planned_s = plan.greens_s[stage]
        least_s = T("least", 0.3) * planned_s
        most_s = T("most", 1.4) * planned_s + T("mosta", 6)
        if self.assignment.group:
            due_s = plan.offset_s + signal.stage_starts_s(plan.greens_s)[stage] + planned_s
            half_s = plan.cycle_s / 2
            late_s = (start_s + planned_s - due_s + half_s) % plan.cycle_s - half_s
            planned_s -= float(np.clip(late_s, -0.4 * plan.cycle_s, 0.4 * planned_s))
            is_main = stage == int(np.argmax(plan.greens_s))
            least_s = planned_s - T("cearly", 3) if is_main else least_s
            most_s = planned_s + T("cext", 6)
        wait_s = max(start_s + least_s, observation.earliest_end_s) - now_s
        if wait_s > 0:
            return Hold(wait_s)
        green_s = observation.green_s
        if green_s >= most_s:
            return Switch()
        gap_s = T("gap1", 3.5) if green_s < planned_s else T("gap2", 2.5)
        until_s = start_s
        for lane, lag_s in self._watched[stage].items():
            last_s = observation.loops[lane].last_on_s
            until_s = max(
                until_s,
                last_s + gap_s if last_s > start_s + lag_s else 0,
                min(start_s + planned_s, start_s + lag_s + T("lstart", 3.5)),
            )
        if until_s > now_s:
            return Hold(min(until_s, start_s + most_s) - now_s)
        if green_s < planned_s + T("advx", 0) and self._arriving(observation):
            return Hold()
        return Switch()

    def _arriving(self, observation: Observation) -> bool:
        load, now_s = self.estimates.load, observation.time_s
        count = 0.0
        for lane, mask, _, travel_s in self._feeds:
            if (
                load.rate_vps[observation.stage] - load.carried_vps[observation.stage]
            ) @ mask > 0.15:
                for passage in reversed(observation.loops[lane].passages):
                    due_s = passage.on_s + travel_s * 1.1 - now_s
                    if due_s < -2:
                        break
                    count += due_s < T("advw", 5)
        return count >= T("advn", 2)
