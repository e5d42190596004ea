"""`signalctl inspect`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from signalctl.cli import common

if TYPE_CHECKING:
    from signalctl.signals.model import Signal
    from signalctl.signals.network import Network


def inspect(
    context: typer.Context,
    scenario: common.Scenario,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    config: common.Config = None,
) -> None:
    """Show the signals, stages and detectors, and what is left alone and why."""
    import tempfile

    from signalctl.scenario import load_scenario
    from signalctl.sumo.probe import survey

    loaded, settings = load_scenario(scenario), common.read_settings(config)
    with tempfile.TemporaryDirectory(prefix="signalctl-") as scratch:
        prepared = loaded.prepare(Path(scratch), seed=1)
        network = survey(prepared.config, settings, common.sumo_args(context)).network
    found = {
        "scenario": loaded.name,
        "step_s": network.step_s,
        "signals": [_describe(signal, network) for signal in network.signals.values()],
        "left_alone": [{"id": name, "reason": why} for name, why in network.left_alone.items()],
    }
    print(json.dumps(found, indent=2) if as_json else _as_text(found))


def _describe(signal: "Signal", network: "Network") -> dict[str, Any]:
    plan = signal.own_plan
    return {
        "id": signal.id,
        "name": signal.name,
        "program": signal.program_id,
        "is_actuated": signal.is_actuated,
        "cycle_s": plan.cycle_s,
        "offset_s": plan.offset_s,
        "max_wait_s": signal.max_wait_s,
        "stages": [
            {
                "state": stage.state,
                "green_s": green_s,
                "min_green_s": stage.min_green_s,
                "clearance": [
                    {"state": phase.state, "duration_s": phase.duration_s}
                    for phase in stage.clearance
                ],
            }
            for stage, green_s in zip(signal.stages, plan.greens_s, strict=True)
        ],
        "detectors": list(signal.exit_lanes),
        "neighbours": list(network.neighbours(signal.id)),
    }


def _as_text(found: dict[str, Any]) -> str:
    lines = []
    for signal in found["signals"]:
        kind = "actuated" if signal["is_actuated"] else "fixed-time"
        lines.append(f"{signal['id']}  {signal['name']}".rstrip())
        lines.append(
            f"  {kind} program {signal['program']}, cycle {signal['cycle_s']:g} s, "
            f"offset {signal['offset_s']:g} s"
        )
        for number, stage in enumerate(signal["stages"]):
            clearance = " + ".join(f"{phase['duration_s']:g}" for phase in stage["clearance"])
            lines.append(
                f"  stage {number}  {stage['state']}  green {stage['green_s']:g} s "
                f"(at least {stage['min_green_s']:g}), clearance {clearance or 0} s"
            )
        lines.append(f"  loops on {', '.join(signal['detectors'])}")
        lines.append(f"  neighbours: {', '.join(signal['neighbours']) or 'none'}")
    lines += [f"{alone['id']} is left alone: {alone['reason']}" for alone in found["left_alone"]]
    loops = sum(len(signal["detectors"]) for signal in found["signals"])
    lines.append(
        f"{found['scenario']}: {len(found['signals'])} signals to control, {loops} loops, "
        f"{len(found['left_alone'])} left alone"
    )
    return "\n".join(lines)
