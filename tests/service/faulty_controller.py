from signalctl.control.bpu.controller import BpuController


class FailsAtPenn7th(BpuController):
    def __init__(self, site):
        super().__init__(site)
        self.is_doomed = site.signal.id == "Penn_7th"

    def decide(self, observation):
        if self.is_doomed:
            raise ZeroDivisionError("<i>no luck</i>")
        return super().decide(observation)
