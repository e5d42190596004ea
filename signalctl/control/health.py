"""Diagnose failed loops from their own records."""

from collections.abc import Mapping

from signalctl.control.interface import Timing
from signalctl.control.loops import Loop
from signalctl.signals.network import Network

STUCK_S = 300.0


class HealthMonitor:
    def __init__(
        self,
        network: Network,
        loops: Mapping[str, Loop],
        timings: Mapping[str, Timing],
        begin_s: float,
    ) -> None:
        self._loops = loops

    def check(self, now_s: float) -> None:
        for loop in self._loops.values():
            loop.fault = "stuck_on" if loop.covered_s(now_s) > STUCK_S else None
