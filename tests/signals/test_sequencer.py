import random

from hypothesis import given, settings
from hypothesis import strategies as st
from made_signals import make_signal
from safety_rules import broken_rules

from signalctl.signals.safety import Sequencer

LINKS = 6
CROSSING = LINKS - 1


@st.composite
def programs(draw):
    """Stages that may overlap, with yellows, all-reds, red-ambers and one crossing."""
    vehicles = st.sets(st.integers(0, CROSSING - 1), min_size=1, max_size=3).map(frozenset)
    stages = draw(st.lists(vehicles, min_size=2, max_size=5, unique=True))
    walks = draw(st.integers(0, len(stages) - 1))
    program = []

    def add(duration_s, **lights):
        state = [next((k for k, v in lights.items() if i in v), "r") for i in range(LINKS)]
        if duration_s:
            program.append(("".join(state), duration_s))

    for number, greens in enumerate(stages):
        following = stages[(number + 1) % len(stages)]
        kept = greens & following
        add(draw(st.integers(5, 30)), G=greens | ({CROSSING} if number == walks else set()))
        add(draw(st.integers(0, 6)) * (number == walks), G=greens)
        add(draw(st.integers(3, 5)) * bool(greens - kept), G=kept, y=greens)
        add(draw(st.integers(0, 3)), G=kept)
        add(draw(st.integers(0, 1)) * bool(following - kept), G=kept, u=following)
    return program


def own_record(program):
    record, time_s = [], 0
    for state, duration_s in program * 4:
        if not record or record[-1][1] != state:
            record.append((time_s, state))
        time_s += duration_s
    return record


def record_wishes(signal, wishes, step_s=1.0, duration_s=700):
    sequencer, record = Sequencer(signal, step_s), []
    sequencer.take_over(0.0, 0, 0, 0.0)
    for step in range(int(duration_s / step_s)):
        now_s = step * step_s
        sequencer.advance(now_s)
        wants_change, wish = wishes()
        if wants_change or sequencer.is_overdue(now_s):
            sequencer.end_green(now_s, wish)
        if not record or record[-1][1] != sequencer.state:
            record.append((now_s, sequencer.state))
    return [*record, (duration_s, sequencer.state)]


@settings(max_examples=250)
@given(
    programs(),
    st.integers(0, 1000),
    st.sampled_from([0.0, 0.03, 1.0]),
    st.sampled_from([30, 90, 180]),
    st.sampled_from([1.0, 0.5]),
)
def test_no_wishes_can_break_a_rule(program, seed, eagerness, max_wait_s, step_s):
    signal = make_signal(program, {CROSSING: 15.0}, step_s, max_wait_s=max_wait_s)
    if len(signal.stages) < 2:
        return
    chance = random.Random(seed)
    favourites = chance.sample([None, -1, 99, *range(len(signal.stages))], 3)
    shown = record_wishes(
        signal, lambda: (chance.random() < eagerness, chance.choice(favourites)), step_s
    )
    assert broken_rules(own_record(program), shown, signal.max_wait_s) == []


def test_a_green_that_is_never_given_up_ends_at_the_wait_limit():
    record = record_wishes(make_signal(max_wait_s=60), lambda: (False, None))
    assert record[:4] == [(0, "Gr"), (55, "yr"), (58, "rr"), (60, "rG")]


def test_the_rules_catch_unsafe_records():
    own = own_record([("Gr", 30), ("yr", 3), ("rr", 2), ("rG", 20), ("ry", 3), ("rr", 2)])
    hasty = own_record([("Gr", 4), ("yr", 2), ("rG", 200), ("GG", 1), ("ry", 3)])
    found = " ".join(broken_rules(own, hasty))
    assert all(word in found for word in ("together", "green of", "yellow", "clearance", "waits"))
