"""Scenarios: a network, its demand and its fixed plans, made ready for SUMO."""

from signalctl.scenario.catalogue import builtin_scenarios, load_scenario
from signalctl.scenario.demand import Period
from signalctl.scenario.scenario import Prepared, Scenario

__all__ = ["Period", "Prepared", "Scenario", "builtin_scenarios", "load_scenario"]
