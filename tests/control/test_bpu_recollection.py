"""What `bpu` makes of a sudden change in traffic."""

import numpy as np
import pytest
from made_signals import make_scenario

from signalctl.control.bpu.cycle_reader import PARTS, CycleReading
from signalctl.control.bpu.efficiency import efficiency_vector
from signalctl.control.bpu.estimates import Estimates
from signalctl.control.bpu.recollection import Recollection
from signalctl.control.bpu.streams import Streams
from signalctl.memory import make_memory
from signalctl.runtime.options import RunOptions
from signalctl.runtime.session import Session

CYCLE_S = 90.0
OLD, NEW = (36, 4), (4, 36)  # vehicles going straight on in each stage of a cycle


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("row")
    return Session(RunOptions(scenario=make_scenario(folder), out=folder)).drivers["A0"].site


def cycle(streams, vehicles):
    counts = np.zeros(streams.served.shape)
    departures = np.zeros((2, PARTS, len(streams.exits)))
    for stage, count in enumerate(vehicles):
        link = int((streams.served[stage] * streams.odds).argmax())
        counts[stage, link] = count
        departures[stage, 0, streams.exits.index(streams.links[link].to_edge)] = count
    marks = np.zeros((4, 2, len(streams.lanes)))
    return CycleReading(1, CYCLE_S, np.full(2, 42.0), counts, departures, *marks, 0 * counts[0])


def watched(streams, *cycles):
    estimates = Estimates(streams)
    for vehicles in cycles:
        estimates.update(cycle(streams, vehicles), np.zeros(len(streams.lanes)), (42.0, 42.0))
    return estimates


@pytest.mark.parametrize(("stored", "is_recalled"), [(NEW, True), ((72, 0), False)])
def test_an_entry_is_recalled_only_if_its_flows_explain_the_counts(site, stored, is_recalled):
    streams = Streams(site.signal, site.network)
    memory = make_memory("gaussian", capacity=4, resolution=0.02)
    recollection = Recollection(site, streams, watched(streams, *[OLD] * 8, NEW), lambda: memory)
    reading = cycle(streams, NEW)
    key = efficiency_vector(reading.departures.sum(1)[recollection._used], CYCLE_S)
    memory.store(key, np.r_[10, 50, watched(streams, stored).packed()])
    finding = recollection.observe(reading, site.signal.own_plan, 1000.0)
    assert (finding.recalled is not None) == is_recalled


def test_after_a_change_the_latest_reading_outweighs_the_past(site):
    streams = Streams(site.signal, site.network)
    estimates = watched(streams, *[OLD] * 8, NEW)
    assert estimates.counts[0].sum() > 2 * estimates.counts[1].sum()
    estimates.start_again(cycle(streams, NEW), worth_s=60)
    assert estimates.seen_s == pytest.approx(60 + CYCLE_S)
    assert estimates.counts[1].sum() > 1.5 * estimates.counts[0].sum()
