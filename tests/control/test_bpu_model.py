"""The formulas behind `bpu`, against worked examples and brute force."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from made_signals import make_signal

from signalctl.control.bpu.balance import balance, balance_at_cycles, fit_to_cycle
from signalctl.control.bpu.cycle_reader import opening_queue
from signalctl.control.bpu.efficiency import efficiency_vector, surprise_sigmas
from signalctl.control.bpu.grouping import choose_candidates
from signalctl.control.bpu.load import STOP_S, Load, overflow_queue, uniform_queue
from signalctl.control.bpu.offsets import Couplings, choose_offsets
from signalctl.control.bpu.waves import (
    DISPERSION,
    departure_series,
    frequencies,
    travel_series,
    wait_series,
)
from signalctl.control.follower import green_for_offset_s
from signalctl.signals.plan import Plan

LOWEST_S = np.array([5.0, 5.0])
flows = st.tuples(st.floats(0.001, 0.45), st.floats(0.001, 0.45))


def two_streams(flow_vps):
    """Each has a stage of its own and discharges half a vehicle a second; 10 s are lost."""
    nothing, ones = np.zeros((2, 2)), np.ones(2)
    rates = 0.5 * np.eye(2)
    discharge = (rates, nothing, 0 * ones, ones / 2, np.eye(2))
    return Load(np.array(flow_vps), *discharge, ones / 2, ones, ones / 1e6, 0 * ones, 10)


def test_uniform_delay_is_websters_first_term():
    # Half of a 60 s cycle at 1,800 veh/h, with 600 arriving: 60 x 0.5^2 / (2 (1 - 1/3)) = 11.25 s.
    queue = uniform_queue(*map(np.array, (1 / 6, 0.25, 0.5, 60.0)))
    assert queue * 6 == pytest.approx(11.25 + STOP_S / 4)


def test_overflow_is_slight_below_capacity_and_grows_beyond_it():
    light, near, over = overflow_queue(np.array([0.05, 0.22, 0.3]), np.full(3, 0.25), 0.5)
    assert light < 0.02 < 1 < near < over / 2


def test_the_opening_queue_ends_at_the_first_gap():
    assert opening_queue([3.0, 5.0, 7.2, 14.0, 15.0]) == (7.2, 3)
    assert opening_queue([9.0, 10.0]) == (0.0, 0)


def test_balancing_evens_out_the_load_of_two_busy_streams():
    load, start_s = two_streams([0.24, 0.12]), np.array([40.0, 40.0])
    greens_s = balance(load, start_s, (LOWEST_S, start_s + 60), (90, 90), 0)
    first, second = load.flow_vps * 90 / load.served(greens_s)
    assert greens_s.sum() == 80
    assert first == pytest.approx(second, abs=0.12)


def test_the_cycle_grows_with_the_traffic():
    start_s = np.array([25.0, 25.0])
    light, heavy = (
        balance(two_streams([q, q]), start_s, (LOWEST_S, start_s + 60), (30, 120), 0).sum() + 10
        for q in (0.03, 0.2)
    )
    assert light == 30 < 55 < heavy


@given(flows, st.integers(1, 20), st.integers(5, 55), st.integers(5, 55))
def test_balancing_keeps_its_bounds_and_never_raises_delay(flow_vps, step_s, first_s, second_s):
    load, start_s = two_streams(flow_vps), np.array([first_s, second_s], dtype=float)
    bounds_s = (np.maximum(LOWEST_S, start_s - step_s), start_s + step_s)
    greens_s = balance(load, start_s, bounds_s, (20, 120), 0.01)
    assert (bounds_s[0] <= greens_s).all() and (greens_s <= bounds_s[1]).all()
    assert greens_s.sum() + 10 <= 120
    assert load.cost(greens_s) <= load.cost(start_s)


@given(flows, st.lists(st.floats(0, 200), min_size=2, max_size=2), st.integers(10, 150))
def test_greens_fit_any_cycle(flow_vps, greens_s, total_s):
    greens_s, cycles_s = np.array(greens_s), np.array([total_s + 10.0])
    [balanced_s] = balance_at_cycles(two_streams(flow_vps), greens_s, LOWEST_S, cycles_s)
    for fitted_s in (fit_to_cycle(greens_s, LOWEST_S, total_s), balanced_s):
        assert fitted_s.sum() == pytest.approx(total_s)
        assert (fitted_s >= LOWEST_S).all()


@pytest.mark.parametrize("travel_s", [8.0, 20.0, 41.0])
def test_the_best_offset_of_a_one_way_street_is_its_travel_time(travel_s):
    greens_s, starts_s, cycles_s = (
        np.array([[25.0, 25.0]]),
        np.array([[0.0, 30.0]]),
        np.array([60.0]),
    )
    omega, sent_vps = frequencies(cycles_s), np.zeros((2, 4, 1))
    sent_vps[0] = 0.02
    platoon = departure_series(sent_vps, greens_s, starts_s, omega)[:, 0]
    waits = wait_series(two_streams([0.08, 0.08]), greens_s, starts_s, omega)[:, 0]
    series = platoon * waits.conj() * travel_series(np.array([travel_s]), omega)
    road = Couplings(np.array([0]), np.array([1]), series[:, None])
    [(tail, head)] = choose_offsets(road, np.zeros((1, 2)), np.full(2, 1e-6))
    mean_s = travel_s * (1 + DISPERSION)
    assert (head - tail) % (2 * np.pi) / (2 * np.pi) * 60 == pytest.approx(mean_s, abs=4)


def test_a_group_forms_where_no_single_signal_would_gain_by_moving():
    tails, heads = np.array([0, 1, 2]), np.array([1, 2, 3])
    own_costs = np.array([[1.0, 1, 1, 1], [1.5, 1.5, 1.5, 4]])
    road_costs = np.array([[0.0, 0, 0], [-1, -1, -1]])
    chosen = choose_candidates(own_costs, road_costs, tails, heads, np.zeros(4, dtype=np.intp))
    assert chosen.tolist() == [1, 1, 1, 0]


@given(st.integers(0, 59), st.integers(5, 45))
def test_an_offset_is_reached_smoothly(offset_s, first_s):
    signal, plan = make_signal(), Plan((first_s, 50 - first_s), 60, offset_s)
    time_s, starts_s = 0.0, []
    for _, stage in itertools.product(range(8), range(2)):
        starts_s += [time_s] * (stage == 0)
        green_s = green_for_offset_s(signal, plan, stage, time_s)
        assert green_s >= 5
        time_s += green_s + 5
    assert starts_s[-1] % 60 == offset_s
    assert all(0.86 * 60 <= cycle_s <= 1.24 * 60 for cycle_s in np.diff(starts_s))


def test_the_efficiency_vector_is_shares_and_load():
    vector = efficiency_vector(np.array([30.0, 10.0, 0.0]), 100)
    assert vector**2 == pytest.approx([0.75, 0.25, 0, 0.4])
    assert efficiency_vector(np.zeros(3), 100).tolist() == [0, 0, 0, 0]


def test_counting_noise_is_seldom_a_surprise_but_a_new_pattern_is():
    expected, chance = np.array([20.0, 10, 5, 3, 2]), np.random.default_rng(1)
    noise = [surprise_sigmas(chance.poisson(expected), expected) for _ in range(1000)]
    assert np.mean(np.array(noise) > 3) < 0.03
    assert surprise_sigmas(expected[::-1], expected) > 10
