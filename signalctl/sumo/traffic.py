"""Live readings for the service's metrics and map. No controller sees any of this."""

from collections.abc import Iterable
from typing import NamedTuple

from signalctl.sumo.backend import Backend

_VEHICLE_DOMAIN = 0xA4
_VARIABLES = (0x50, 0x40, 0xB7, 0xB5)  # TraCI's road, speed, allowed speed and stop state
_EVERYWHERE_M = 1e8


class VehicleCounts(NamedTuple):
    inserted: int = 0
    running: int = 0
    waiting: int = 0  # due, but with no room to enter yet
    teleports: int = 0


class TrafficReader:
    def __init__(self, backend: Backend) -> None:
        self._api = backend.api
        self._anchor = backend.api.junction.getIDList()[0] if backend.is_socket else None

    def counts(self) -> VehicleCounts:
        names = ("vehicles.inserted", "vehicles.running", "vehicles.waiting", "teleports.total")
        read = self._api.simulation.getParameter
        return VehicleCounts(*(int(read("", f"stats.{name}")) for name in names))

    def vehicles(self) -> Iterable[tuple[str, float, float, int]]:
        """Each vehicle's edge, speed, wanted speed, and whether it is at a planned stop."""
        if self._anchor is None:
            vehicle = self._api.vehicle
            ids = vehicle.getIDList()
            readers = (
                *(vehicle.getRoadID, vehicle.getSpeed),
                *(vehicle.getAllowedSpeed, vehicle.getStopState),
            )
            return zip(*(map(read, ids) for read in readers), strict=True)
        # A subscription answers at once, so two round trips fetch every vehicle.
        junction = self._api.junction
        junction.subscribeContext(self._anchor, _VEHICLE_DOMAIN, _EVERYWHERE_M, _VARIABLES)
        rows = list((junction.getContextSubscriptionResults(self._anchor) or {}).values())
        junction.unsubscribeContext(self._anchor, _VEHICLE_DOMAIN, _EVERYWHERE_M)
        return [tuple(row[variable] for variable in _VARIABLES) for row in rows]

    def next_switch_s(self, signal_id: str) -> float:
        """When SUMO's own program next considers a change."""
        return float(self._api.trafficlight.getNextSwitch(signal_id))
