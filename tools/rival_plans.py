"""Measure the tuned plans against two rivals, in SUMO alone: python -m tools.rival_plans NAME...

The rivals are netconvert's default plans, and those that SUMO's tlsCycleAdaptation.py (Webster's
formula) and tlsCoordinator.py fit to the very vehicles of the run.
"""

import argparse
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path
from statistics import mean

from signalctl.scenario import Scenario, load_scenario
from signalctl.sumo.tools import run_tool

OUTPUTS = (
    "--tripinfo-output trips.xml --tripinfo-output.write-undeparted true"
    " --statistic-output statistics.xml --no-step-log true --no-warnings true"
)


def simulate(config: Path, seed: int, *options: str) -> tuple[float, float]:
    """The mean delay of all vehicles due, and the share of them that teleported."""
    folder = config.parent
    run_tool("sumo", "-c", config, f"--seed={seed}", *OUTPUTS.split(), *options, cwd=folder)
    delays_s = [
        float(trip.attrib["timeLoss"]) + float(trip.attrib["departDelay"])
        for trip in ET.parse(folder / "trips.xml").iter("tripinfo")
    ]
    teleports = next(ET.parse(folder / "statistics.xml").iter("teleports")).attrib["total"]
    return mean(delays_s), int(teleports) / len(delays_s)


def contest(scenario: Scenario, seed: int, folder: Path) -> list[tuple[float, float]]:
    """The results of the tuned plans, of Webster's and of netconvert's."""
    assert scenario.file is not None
    config = scenario.prepare(folder, seed).config
    (folder / "none.xml").write_text("<additional/>")
    record = "--vehroute-output driven.xml --vehroute-output.write-unfinished true"
    record += " --vehroute-output.sorted true"
    default = simulate(config, seed, "-a", "none.xml", *record.split())
    inputs = ["-n", str(scenario.file.network), "-r", "driven.xml"]
    splits = "-o splits.xml --unified-cycle --min-cycle 50 -g 5"
    run_tool("tlsCycleAdaptation.py", *inputs, *splits.split(), cwd=folder)
    run_tool("tlsCoordinator.py", *inputs, "-a", "splits.xml", "-o", "offsets.xml", cwd=folder)
    return [simulate(config, seed), simulate(config, seed, "-a", "splits.xml,offsets.xml"), default]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="+")
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_args()
    print("| Scenario | Tuned | Webster | netconvert | Teleports, tuned |\n|---|--:|--:|--:|--:|")
    for scenario in map(load_scenario, arguments.scenarios):
        with tempfile.TemporaryDirectory() as scratch:
            runs = [contest(scenario, seed + 1, Path(scratch)) for seed in range(arguments.seeds)]
        delays_s = [[delay_s for delay_s, _ in plan] for plan in zip(*runs, strict=True)]
        cells = [f"{mean(own):.1f} ({min(own):.1f}-{max(own):.1f})" for own in delays_s]
        teleports = max(run[0][1] for run in runs)
        print(f"| `{scenario.name}` | {' | '.join(cells)} | {teleports:.3%} |", flush=True)


if __name__ == "__main__":
    main()
