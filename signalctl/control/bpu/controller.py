from signalctl.control.follower import PlanFollower
from signalctl.control.interface import Site


class BpuController(PlanFollower):
    def __init__(self, site: Site, memory: str = "gaussian") -> None:
        super().__init__(site)
