"""Build each networks/NAME.net.xml from networks/NAME.toml: python -m tools.build_networks"""

import math
import re
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from signalctl.settings import Section
from signalctl.sumo.tools import run_tool
from signalctl.textfiles import read_toml
from tools import ROOT

Point = tuple[float, float]
MPH = 0.44704
NETCONVERT_OPTIONS = {
    "no-turnarounds": "true",
    "offset.disable-normalization": "true",
    "tls.yellow.time": "3",
    "tls.allred.time": "2",
    "tls.left-green.time": "0",  # left turns yield: no phase is known to protect them
}


class Street(Section):
    """A chain of junctions, with its lanes along the chain and against it."""

    id: str
    name: str
    through: str
    lanes: tuple[int, int]
    mph: float = 25
    minor: bool = False


class Source(Section):
    credit: str
    signals: dict[str, Point]
    other_junctions: dict[str, Point]
    streets: tuple[Street, ...]

    @property
    def points(self) -> dict[str, Point]:
        return self.signals | self.other_junctions


def edges_of(source: Source) -> Iterator[dict[str, str]]:
    """Edges named by street, compass direction and block: Penn.WB.2. Both sides share a number."""
    blocks: dict[str, int] = {}
    for street in source.streets:
        chain = street.through.split()
        (x0, y0), (x1, y1) = source.points[chain[0]], source.points[chain[-1]]
        quarter = round(math.atan2(y1 - y0, x1 - x0) / (math.pi / 2))
        for ends in pairwise(chain):
            blocks[street.id] = blocks.get(street.id, 0) + 1
            for side, lanes in enumerate(street.lanes):
                heading = "ENWS"[(quarter + 2 * side) % 4]
                if lanes:
                    yield {
                        "id": f"{street.id}.{heading}B.{blocks[street.id]}",
                        "from": ends[side],
                        "to": ends[1 - side],
                        "name": street.name,
                        "numLanes": str(lanes),
                        "speed": f"{street.mph * MPH:.2f}",
                        "priority": "1" if street.minor else "2",
                        "spreadType": "right" if all(street.lanes) else "center",
                    }


def build(source_path: Path) -> str:
    """The text of the SUMO network."""
    source = read_toml(source_path, Source)
    nodes, edges = ET.Element("nodes"), ET.Element("edges")
    for name, (x, y) in source.points.items():
        kind = "traffic_light" if name in source.signals else "priority"
        ET.SubElement(nodes, "node", id=name, x=str(x), y=str(y), type=kind)
    for edge in edges_of(source):
        ET.SubElement(edges, "edge", edge)
    options = [f"--{option}={value}" for option, value in NETCONVERT_OPTIONS.items()]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        ET.ElementTree(nodes).write(folder / "nod.xml")
        ET.ElementTree(edges).write(folder / "edg.xml")
        files = ["-n", "nod.xml", "-e", "edg.xml", "-o", "net.xml"]
        print(source_path.name, run_tool("netconvert", *files, *options, cwd=folder).strip())
        text = (folder / "net.xml").read_text(encoding="utf-8")
    # netconvert's header holds the time of day, which would change the file at every build.
    header = f"<!-- Built from {source_path.name} by tools/build_networks.py. {source.credit} -->"
    return re.sub(r"<!--.*?-->", header, text, count=1, flags=re.DOTALL)


if __name__ == "__main__":
    for path in sorted((ROOT / "networks").glob("*.toml")):
        path.with_suffix(".net.xml").write_text(build(path), encoding="utf-8")
