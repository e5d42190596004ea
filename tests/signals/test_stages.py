import pytest
from made_signals import make_signal

from signalctl.signals.changes import StageChanges
from signalctl.signals.plan import Plan, Timetable
from signalctl.signals.safety import UnsafePlanError, check_plan


def clearances(signal):
    return [[(p.state, p.duration_s) for p in stage.clearance] for stage in signal.stages]


def test_yellow_all_red_and_red_amber_are_clearance():
    signal = make_signal(
        [("ur", 1), ("Gr", 30), ("yr", 3), ("rr", 6), ("ru", 1), ("rG", 20), ("ry", 3)]
    )
    assert [stage.state for stage in signal.stages] == ["Gr", "rG"]
    assert clearances(signal) == [[("yr", 3), ("rr", 6), ("ru", 1)], [("ry", 3), ("ur", 1)]]


def test_clearances_round_up_to_the_step():
    program = [("Gr", 30), ("yr", 3.5), ("rG", 20), ("ry", 3.2)]
    assert make_signal(program).lost_s == 8
    assert make_signal(program, step_s=0.5).lost_s == 7


def test_minimum_green_is_min_dur_but_at_least_five_seconds():
    program = [("Gr", 30, 12), ("yr", 3), ("rG", 20, 2), ("ry", 3)]
    assert make_signal(program).min_greens_s == (12, 5)
    assert make_signal(program, min_green_s=8).min_greens_s == (12, 8)


def test_a_crossing_keeps_its_clearance_and_time_to_walk():
    program = [("GrG", 37), ("Grr", 5), ("yrr", 3), ("rGr", 40), ("ryr", 3)]
    signal = make_signal(program, crossings_m={2: 24})
    assert clearances(signal)[0] == [("Grr", 5), ("yrr", 3)]
    assert signal.min_greens_s == (12, 5)  # 24 m at 1.2 m/s, less 8 s of clearance


def test_a_skipped_stage_is_replaced_by_a_full_clearance():
    signal = make_signal(
        [
            *[("Ggr", 30), ("ygr", 4), ("rGr", 6), ("ryr", 3), ("rrr", 2)],
            *[("rrG", 20), ("rry", 3), ("uur", 1)],
        ]
    )
    built = StageChanges(signal).between(0, 2)
    assert [(phase.state, phase.duration_s) for phase in built] == [("yyr", 4), ("rrr", 1)]


@pytest.mark.parametrize(
    ("plan", "rule"),
    [
        (Plan((30,), 40), "stages"),
        (Plan((30, 4), 44), "min_green"),
        (Plan((30, 20), 55), "clearance"),
        (Plan((171, 20), 201), "max_wait"),
        (Plan((float("nan"), 20), 60), "finite"),
    ],
)
def test_an_unsafe_plan_names_its_rule(plan, rule):
    check_plan(make_signal(), Plan((170, 5), 185))
    with pytest.raises(UnsafePlanError) as caught:
        check_plan(make_signal(), plan)
    assert caught.value.rule == rule


def test_a_timetable_repeats():
    night, day = Plan((10, 10), 30), Plan((30, 20), 60)
    timetable = Timetable(night, ((100, day), (700, night)), period_s=1000)
    plans = [timetable.plan_at(time_s) for time_s in (0, 100, 699, 700, 1050, 1100)]
    assert plans == [night, day, day, night, night, day]
