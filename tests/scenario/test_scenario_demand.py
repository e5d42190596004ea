from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scenario_samples import HOUR, scenario_file, vehicles

from signalctl.scenario import Period, load_scenario
from signalctl.scenario.demand import Demand


def draw(name, folder, seed=1, days=1):
    return vehicles(load_scenario(name).prepare(folder, seed, days))


def test_the_seed_alone_decides_the_demand(tmp_path):
    path = scenario_file(tmp_path)
    first = draw(path, tmp_path / "a")
    assert first == draw(path, tmp_path / "b")
    assert first != draw(path, tmp_path / "c", seed=2)


def test_days_follow_each_other_with_fresh_noise(tmp_path):
    path = scenario_file(tmp_path)
    prepared = load_scenario(path).prepare(tmp_path / "two", seed=1, days=2)
    assert prepared.periods == (Period("am", 25200, 28800), Period("am", 28800, 32400))
    both, first = vehicles(prepared), draw(path, tmp_path / "one")
    assert both == sorted(both)
    assert both[: len(first)] == first
    second = [(time - 3600, edges) for time, edges in both[len(first) :]]
    assert second != first
    assert len(second) == pytest.approx(600, abs=80)


def test_a_period_and_an_event_share_the_normal_day(tmp_path):
    day = draw("downtown-day", tmp_path)
    assert draw("downtown-am", tmp_path) == [car for car in day if 25200 <= car[0] < 32400]
    event = draw("downtown-event", tmp_path)
    assert set(day) < set(event)
    assert all(21 * 3600 < time < 23.5 * 3600 for time, _ in set(event) - set(day))


def test_noise_keeps_the_mean_volume(tmp_path):
    noise = "noise = { day = 0.2, origin = 0.3 }\nblend_s = 1800"
    demand = Demand(load_scenario(scenario_file(tmp_path, noise + HOUR)).file)
    totals = [len(demand.draw(seed, 0).flows) for seed in range(600)]
    assert np.mean(totals) == pytest.approx(600, rel=0.04)
    assert np.std(totals) / 600 == pytest.approx(0.37, abs=0.05)


def test_blending_makes_a_ramp(tmp_path):
    body = HOUR.replace("east = 1 } }", 'east = 100 } }, { begin = "08:00", end = "09:00" }')
    day = Demand(load_scenario(scenario_file(tmp_path, "blend_s = 1800" + body)).file).draw(1, 0)
    quarters = np.bincount((day.departures_s - 25200) // 900, minlength=8) / 15_000
    assert quarters == pytest.approx([1, 1, 1, 0.75, 0.25, 0, 0, 0], abs=0.03)


@settings(max_examples=25)
@given(st.integers(-(2**31), 2**31), st.integers(0, 365))
def test_grid6_periods_tile_the_run_and_each_pattern_returns(seed, day):
    periods = Demand(load_scenario("grid6").file).draw(seed, day).periods
    assert (periods[0].begin_s, periods[-1].end_s) == (0, 5 * 3600)
    assert all(a.end_s == b.begin_s and a.name != b.name for a, b in pairwise(periods))
    assert all(840 <= period.end_s - period.begin_s <= 1560 for period in periods)
    assert sorted(period.name for period in periods) == sorted(
        ["boulevard", "turning", "ninth"] * 5
    )


def test_a_later_row_names_the_period(tmp_path):
    periods = load_scenario("downtown-event").prepare(tmp_path, seed=1).periods
    assert [(period.name, period.begin_s / 3600) for period in periods] == [
        ("offpeak", 0),
        ("am", 6),
        ("midday", 10),
        ("pm", 15),
        ("offpeak", 19),
        ("event", 21.5),
        ("offpeak", 23),
    ]
