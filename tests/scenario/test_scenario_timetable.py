"""Time-of-day switches, judged by the states that SUMO itself records."""

import tempfile
import xml.etree.ElementTree as ET
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st
from scenario_samples import GRID

from signalctl.scenario.network import read_network
from signalctl.scenario.timetable import SignalTimetable, TimedPlan, apportion, write_timetables
from signalctl.sumo.tools import run_tool

PROGRAMS = read_network(GRID).programs
REPEAT_S, SETTLING_S = 3600, 800
greens = st.integers(5, 55)
timings = st.tuples(greens, greens, st.integers(-50, 200))


def timetable(signal, starts_s, some_timings):
    plans = [
        TimedPlan(start_s, (first, 3, 2, second, 3, 2), offset_s)
        for start_s, (first, second, offset_s) in zip(starts_s, some_timings, strict=True)
    ]
    return SignalTimetable(signal, PROGRAMS[signal].states, tuple(plans))


def shown(timetables, begin_s, end_s):
    """For each signal, each whole phase that SUMO showed: its start, state and length."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_timetables(folder / "plans.xml", timetables, begin_s, end_s, REPEAT_S)
        (folder / "record.xml").write_text(
            '<additional><timedEvent type="SaveTLSSwitchStates" dest="states.xml"/></additional>'
        )
        options = f"-a plans.xml,record.xml -b {begin_s} -e {end_s}"
        run_tool("sumo", "-n", GRID, *options.split(), cwd=folder)
        changes = {}
        for row in ET.parse(folder / "states.xml").iter("tlsState"):
            changes.setdefault(row.get("id"), []).append((float(row.get("time")), row.get("state")))
    return {
        signal: [(start, state, end - start) for (start, state), (end, _) in pairwise(own[1:])]
        for signal, own in changes.items()
    }


def assert_whole_and_in_order(phases, states):
    first = next(index for index, (_, state, _) in enumerate(phases) if state == states[0])
    for index, (_, state, length_s) in enumerate(phases):
        place = (index - first) % 6
        assert state == states[place]
        assert length_s >= 5 if place % 3 == 0 else length_s == (3 if place % 3 == 1 else 2)


@settings(max_examples=20)
@given(st.lists(st.tuples(timings, timings, timings), min_size=6, max_size=6), st.integers(0, 5000))
def test_switches_are_safe_and_each_plan_comes_into_force(all_timings, begin_s):
    starts_s = (300, 1500, 2700)
    tables = [timetable(s, starts_s, own) for s, own in zip(PROGRAMS, all_timings, strict=True)]
    phases = shown(tables, begin_s, begin_s + 2 * REPEAT_S)
    for table in tables:
        assert_whole_and_in_order(phases[table.signal_id], table.states)
        settled = set()
        for start_s, state, length_s in phases[table.signal_id]:
            plan = min(table.plans, key=lambda plan: (start_s - plan.start_s) % REPEAT_S)
            if state == table.states[0] and (start_s - plan.start_s) % REPEAT_S > SETTLING_S:
                assert length_s == plan.durations_s[0]
                assert (start_s - plan.offset_s) % sum(plan.durations_s) == 0
                settled.add(plan)
        assert settled == set(table.plans)


@settings(max_examples=10)
@given(st.tuples(timings, timings, timings), st.integers(1, 60))
def test_plans_that_fall_due_during_a_transition_wait_for_it(three, gap_s):
    table = timetable("Penn_6th", (100, 100 + gap_s, 100 + 2 * gap_s), three)
    assert_whole_and_in_order(shown([table], 0, REPEAT_S)["Penn_6th"], table.states)


def test_a_transition_keeps_a_stages_own_minimum():
    table = timetable("Penn_6th", (0, 200), [(30, 30, 0), (30, 30, 60)])
    table = replace(table, min_durations_s=(30, 3, 2, 5, 3, 2))
    phases = shown([table], 0, 600)["Penn_6th"]
    first, second = (
        min(length_s for _, state, length_s in phases if state == stage)
        for stage in table.states[::3]
    )
    assert (first, second) == (30, 25)


def test_one_plan_needs_no_waut_and_clearances_round_up(tmp_path):
    plan = TimedPlan(0, (20, 3.5, 1.2, 20, 3, 2), name="0")
    table = SignalTimetable("Penn_6th", PROGRAMS["Penn_6th"].states, (plan,))
    write_timetables(tmp_path / "plans.xml", [table], 0, 3 * REPEAT_S, REPEAT_S)
    (program,) = ET.parse(tmp_path / "plans.xml").getroot()
    assert program.get("programID") != "0"
    assert [phase.get("duration") for phase in program] == ["20", "4", "2", "20", "3", "2"]


@given(st.integers(0, 500), st.lists(st.integers(0, 99), min_size=1).filter(any))
def test_apportioning_is_exact_and_fair(total, weights):
    parts = apportion(total, weights)
    assert sum(parts) == total
    assert all(abs(p - total * w / sum(weights)) < 1 for p, w in zip(parts, weights, strict=True))
