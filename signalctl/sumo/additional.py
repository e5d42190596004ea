"""Write the additional file that signalctl gives SUMO: loops, state records and programs."""

from pathlib import Path
from xml.etree import ElementTree

from signalctl.signals.model import Signal
from signalctl.signals.network import GAP_M
from signalctl.sumo.probe import Survey

LOOP_PREFIX = "signalctl_"
LOOP_POSITION_M = 5.0
# Between close signals cars always stand in the same places, and a point could lie between two.
GAP_LOOP_M = 2.6
LOOP_PERIOD_S = 60  # SUMO keeps each loop's history for two periods, and reading it costs time
ONLINE = "online"  # the one program id that a WAUT does not override
MAX_ACTUATED_GREEN_S = 60.0
EDGES_FILE = "edges.xml"
_EDGE_DATA = {
    "id": "signalctl",
    "period": "300",
    "excludeEmpty": "true",
    "writeAttributes": "timeLoss entered departed teleported",
}


def loop_id(lane: str) -> str:
    return LOOP_PREFIX + lane


def write_additional(
    path: Path,
    survey: Survey,
    states: Path | None,
    with_loops: bool = True,
    program_type: str | None = None,
) -> None:
    """`program_type` restates each fixed-time signal as one of SUMO's adaptive kinds."""
    root = ElementTree.Element("additional")
    for signal in survey.network.signals.values():
        if program_type and not signal.is_actuated:
            root.append(_adaptive_program(signal, program_type))
    network = survey.network
    gaps = [network.edges[road.edges[0]] for road in network.roads if road.length_m <= GAP_M]
    in_gap = {lane for edge in gaps for lane in edge.lanes}
    for lane, length_m in survey.exit_lengths_m.items() if with_loops else ():
        end_m = min(LOOP_POSITION_M, length_m / 2)
        zone_m = min(GAP_LOOP_M, end_m) if lane in in_gap else 0.0
        place = {"pos": f"{end_m - zone_m:.3f}", "length": f"{zone_m:.3f}"}
        attributes = {"id": loop_id(lane), "lane": lane, "file": "NUL", **place}
        ElementTree.SubElement(root, "inductionLoop", attributes, period=str(LOOP_PERIOD_S))
    if states is not None:
        ElementTree.SubElement(root, "timedEvent", type="SaveTLSSwitchStates", dest=str(states))
        ElementTree.SubElement(root, "edgeData", _EDGE_DATA, file=str(states.with_name(EDGES_FILE)))
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


def _adaptive_program(signal: Signal, program_type: str) -> ElementTree.Element:
    logic = ElementTree.Element("tlLogic", id=signal.id, type=program_type, programID=ONLINE)
    for stage, green_s in zip(signal.stages, signal.own_plan.greens_s, strict=True):
        bounds = {"minDur": f"{stage.min_green_s:g}"}
        bounds["maxDur"] = f"{max(MAX_ACTUATED_GREEN_S, green_s):g}"
        ElementTree.SubElement(logic, "phase", bounds, duration=f"{green_s:g}", state=stage.state)
        for phase in stage.clearance:
            duration = f"{phase.duration_s:g}"
            ElementTree.SubElement(logic, "phase", duration=duration, state=phase.state)
    return logic
