"""Which signals `bpu` takes for coordinated, and which for two halves of one junction."""

import pytest
from made_signals import make_scenario

from signalctl.control.bpu.neighbours import has_own_offset, has_twin
from signalctl.runtime.options import RunOptions
from signalctl.runtime.session import Session


def judged(test, folder, net_options=(), additional=None):
    scenario = make_scenario(folder, net_options, additional=additional)
    with Session(RunOptions(scenario=scenario, out=folder)) as session:
        return [test(signal, session.network) for signal in session.network.signals.values()]


@pytest.mark.parametrize(("offset_s", "expected"), [(0, False), (12, True)])
def test_only_differing_offsets_count_as_coordination(tmp_path, offset_s, expected):
    shifted = f'<tlLogic id="B0" programID="0" offset="{offset_s}"/>'
    assert judged(has_own_offset, tmp_path, additional=shifted) == [expected] * 2


@pytest.mark.parametrize(
    ("net_options", "expected"),
    [
        (["--grid.x-length", "30"], True),
        (["--grid.x-length", "60"], False),
        (["--grid.x-length", "30", "--tls.layout", "incoming"], False),  # no turn yields
    ],
)
def test_twins_are_close_and_have_yielding_turns(tmp_path, net_options, expected):
    assert judged(has_twin, tmp_path, net_options) == [expected] * 2
