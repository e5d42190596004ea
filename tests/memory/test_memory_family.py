import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signalctl.memory import MEMORY_NAMES, make_memory

every_kind = pytest.mark.parametrize("name", MEMORY_NAMES)
merging_kinds = pytest.mark.parametrize("name", [n for n in MEMORY_NAMES if n != "standard"])
numbers = st.floats(0, 1) | st.sampled_from([0.0, 1.0]) | st.floats(-1e30, 1e30)
points = st.tuples(
    st.lists(numbers, min_size=3, max_size=3),
    st.lists(numbers, min_size=2, max_size=2),
    st.floats(1e-30, 1e30),
)


def filled(name, stored, capacity=3):
    memory = make_memory(name, capacity=capacity, resolution=0.05)
    for point in stored:
        memory.store(*point)
    return memory


def visits(dimension, count, patterns=3):
    """Noisy keys from patterns that take turns, each with the pattern's number as its value."""
    rng = np.random.default_rng(1)
    centres = np.linspace(0, 1, patterns)[:, None] * np.ones(dimension)
    turns = np.arange(count) // 8 % patterns
    return [(rng.normal(centres[turn], 0.05), [turn]) for turn in turns]


@every_kind
@pytest.mark.parametrize("dimension", [3, 40])
def test_returning_patterns_are_recalled_and_a_new_one_is_not(name, dimension):
    stream = visits(dimension, 240)
    memory = filled(name, stream[:120], capacity=12)
    recalls = [(memory.recall(key), value) for key, value in stream[120:]]
    assert np.mean([recall is not None for recall, _ in recalls]) > 0.9
    assert all(recall.value == pytest.approx(value) for recall, value in recalls if recall)
    assert memory.recall(np.arange(dimension) % 2) is None


@every_kind
@pytest.mark.parametrize("count", [1, 2, 40])
def test_all_zero_keys(name, count):
    memory = filled(name, [([0, 0, 0], [7])] * count)
    recall = memory.recall([0, 0, 0])
    assert (recall.value, recall.distance) == (pytest.approx([7]), 0)
    assert memory.recall([0.05, 0, 0])
    assert memory.recall([0.5, 0, 0]) is None


@every_kind
def test_empty_memory(name):
    memory = filled(name, [])
    memory.load(memory.dump())
    assert (len(memory), memory.entries(), memory.recall([0.5])) == (0, [], None)


@pytest.mark.parametrize(("qualities", "kept"), [((2, 1), 10), ((1, 2), 20), ((1, 1), 20)])
def test_standard_keeps_the_better_of_the_closest_pair(qualities, kept):
    memory = filled("standard", [([0], [10], qualities[0]), ([1], [30], 0.1)], capacity=2)
    holder = memory.store([0.1], [20], qualities[1])
    assert sorted(entry.value_mean[0] for entry in memory.entries()) == [kept, 30]
    assert memory.recall([0.05]).entry_id == holder


def test_standard_replaces_by_rescored_quality():
    memory = filled("standard", [([0], [10], 9)], capacity=1)
    memory.rescore([1])
    memory.store([0], [20], 2)
    assert memory.recall([0]).value == [20]


@merging_kinds
def test_merge_keeps_the_id_of_the_larger_entry(name):
    memory = filled(name, [([0], [0])], capacity=2)
    (larger,) = {memory.store([0.3], [0]) for _ in range(4)}
    far = memory.store([50], [0])
    assert [(entry.id, entry.points) for entry in memory.entries()] == [(larger, 5), (far, 1)]


@merging_kinds
def test_quality_weights_the_value(name):
    memory = filled(name, [([0], [0], 1), ([0], [8], 3)], capacity=1)
    assert memory.recall([0]).value == pytest.approx([6])


@merging_kinds
def test_a_single_point_does_not_shadow_a_supported_entry(name):
    stream = visits(40, 30, patterns=1)
    memory = filled(name, stream, capacity=4)
    singles = [entry for entry in memory.entries() if entry.points == 1]
    assert singles
    assert all(memory.recall(entry.key_mean).points > 20 for entry in singles)


@merging_kinds
def test_old_points_fade_and_the_size_stays_bounded(name):
    memory = filled(name, [([0.5], [0])] * 1000, capacity=1)
    size = len(json.dumps(memory.dump()))
    for _ in range(150):
        memory.store([0.5], [1])
    assert memory.recall([0.5]).value > 0.9
    assert len(json.dumps(memory.dump())) < size + 100


def test_mixture_tells_apart_patterns_that_share_an_entry():
    stream = visits(4, 64, patterns=2)
    mixture, gaussian = (filled(name, stream, capacity=1) for name in ("mixture", "gaussian"))
    assert [mixture.recall([at] * 4).value[0] for at in (0, 1)] == [0, 1]
    assert mixture.recall([0.5] * 4) is None
    assert gaussian.recall([0] * 4).value == pytest.approx([0.5], abs=0.1)


@every_kind
def test_callers_arrays_are_not_shared(name):
    key, value = np.zeros(2), np.ones(2)
    memory = filled(name, [(key, value)])
    before = memory.dump()
    (entry,) = memory.entries()
    for array in (memory.recall(key).value, entry.key_mean, entry.value_mean, key, value):
        array += 1
    assert memory.dump() == before


@every_kind
@pytest.mark.parametrize(
    "point",
    [
        ([np.nan, 0], [0]),
        ([0, 0], [np.inf]),
        ([1e200, 0], [0]),
        ([0], [0]),
        ([0, 0], []),
        ([[0, 0]], [0]),
        (["a", 0], [0]),
        ([0, 0], [0], 0),
        ([0, 0], [0], np.nan),
    ],
)
def test_bad_points_are_refused_and_change_nothing(name, point):
    memory = filled(name, [([0, 0], [1])])
    before = memory.dump()
    with pytest.raises(ValueError, match=r"key|value|quality"):
        memory.store(*point)
    assert memory.dump() == before


@pytest.mark.parametrize("key", [[np.nan, 0], [0], None])
def test_bad_keys_are_refused_by_recall(key):
    with pytest.raises(ValueError, match="key"):
        filled("gaussian", [([0, 0], [1])]).recall(key)


@pytest.mark.parametrize(
    ("name", "capacity", "resolution", "cause"),
    [("gauss", 1, 1, "choose from"), ("gaussian", 0, 1, "capacity"), ("gaussian", 1, 0, "resol")],
)
def test_bad_settings_are_refused(name, capacity, resolution, cause):
    with pytest.raises(ValueError, match=cause):
        make_memory(name, capacity=capacity, resolution=resolution)


@every_kind
@pytest.mark.filterwarnings("error")
@settings(max_examples=40)
@given(stream=st.lists(points, min_size=1, max_size=24), capacity=st.integers(1, 4))
def test_any_stream_keeps_the_invariants(name, stream, capacity):
    memory = filled(name, [], capacity)
    for count, point in enumerate(stream, 1):
        holder = memory.store(*point)
        ids = [entry.id for entry in memory.entries()]
        assert holder in ids
        assert ids == sorted(set(ids))
        assert len(memory) == min(count, capacity)
    values = np.array([value for _, value, _ in stream])
    slack = 1e-9 * abs(values).max() + 1e-200
    for entry in memory.entries():
        assert entry.key_covariance.diagonal().min() >= 0.05**2
        recall = memory.recall(entry.key_mean)
        assert recall or name == "mixture"  # whose mean may lie between its components
        for value in (entry.value_mean, recall.value if recall else entry.value_mean):
            assert (values.min(axis=0) - slack <= value).all()
            assert (value <= values.max(axis=0) + slack).all()
    total = sum(entry.points for entry in memory.entries())
    assert total == (len(memory) if name == "standard" else len(stream))
    copy = filled(name, [], capacity)
    copy.load(json.loads(json.dumps(memory.dump(), allow_nan=False)))
    assert copy.dump() == memory.dump()


@every_kind
def test_a_loaded_memory_carries_on_as_the_original_does(name):
    stream = visits(5, 120)
    original, loaded = filled(name, stream[:70], capacity=2), filled(name, [([1], [1])], 2)
    loaded.recall([1])
    loaded.load(json.loads(json.dumps(original.dump())))
    for key, value in stream[70:]:
        assert repr(loaded.recall(key)) == repr(original.recall(key))
        assert loaded.store(key, value) == original.store(key, value)
    assert loaded.dump() == original.dump()


@merging_kinds
def test_loading_into_a_smaller_memory_merges(name):
    small = filled(name, [], capacity=3)
    small.load(filled(name, visits(3, 48), capacity=12).dump())
    assert [entry.points for entry in small.entries()] == [16, 16, 16]


def test_version_1_state_still_loads():
    entry = {"id": 4, "points": 9, "weight": 9.0, "quality": 1.0, "value_mean": [30.0]}
    entry |= {"key_mean": [0.5], "key_spread": [[0.008]]}
    memory = filled("gaussian", [])
    memory.load({"version": 1, "kind": "gaussian", "next_id": 5, "stored": 9, "entries": [entry]})
    recall = memory.recall([0.7])
    assert (recall.entry_id, recall.value, recall.distance) == (4, [30], pytest.approx(2))


def fields_of(data):
    """Each dictionary within a dump, with each of its keys."""
    for name, item in list(data.items()):
        yield data, name
        for child in item if isinstance(item, list) else [item]:
            if isinstance(child, dict):
                yield from fields_of(child)


@every_kind
@pytest.mark.parametrize("damage", [None, "x", -1, np.nan, {}, [[], [1]], [0.5] * 99, "missing"])
def test_damage_to_any_field_is_refused_and_changes_nothing(name, damage):
    memory = filled(name, visits(3, 40), capacity=2)
    before, state = memory.dump(), memory.dump()
    for owner, field in fields_of(state):
        sound = owner.pop(field)
        if damage != "missing":
            owner[field] = damage
        if (field, damage) != ("centres", "missing"):
            with pytest.raises(ValueError, match="cannot load"):
                memory.load(state)
        owner[field] = sound
    with pytest.raises(ValueError, match="cannot load"):
        memory.load(damage)
    assert memory.dump() == before


def test_the_default_memory_needs_only_numpy():
    script = """
import sys
from signalctl.memory import make_memory
memory = make_memory("gaussian", capacity=1, resolution=0.05)
for x in range(40):
    memory.store([x, 0], [x])
assert memory.recall([20, 0]) and not {"scipy", "sklearn"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
