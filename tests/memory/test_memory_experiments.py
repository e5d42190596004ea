"""The experiments' fast arithmetic against the plain rules that it stands for."""

import random

import numpy as np
import pytest

from benchmarks.memory import factory, peaks


def test_landscape_matches_deap():
    benchmarks = peaks.make_benchmarks(range(2))
    points = np.random.default_rng(1).uniform(0, 100, (2, 20, peaks.DIMENSIONS))
    expected = [[each(x)[0] for x in run] for each, run in zip(benchmarks, points, strict=True)]
    np.testing.assert_allclose(peaks.Landscape(benchmarks).fitness(points), expected)


@pytest.mark.parametrize("method", peaks.METHODS.values(), ids=peaks.METHODS)
def test_every_method_climbs_a_still_landscape(method):
    still = peaks.make_landscapes(range(2), peaks.CHANGE_EVERY)
    early, longer = (peaks.offline_errors(method, still * n, seed=1) for n in (1, 3))
    assert (longer > 0).all()
    assert (longer < early).all()


def test_thresholds_match_a_step_by_step_update():
    machine = factory.Machine(None)
    machine.thresholds = [990.0, 20.0, 500.0, 60.0]
    expected = np.array(machine.thresholds)
    assert machine.accept(1, 15) == (0, 15, False)
    assert machine.accept(2, 12) == (15, 57, True)
    for step in range(200):
        if step < 57:
            expected += np.where(np.arange(4) == (1 if step < 15 else 2), -2, 1)
        else:
            expected -= 1.001 ** (step - 56)
        expected = expected.clip(1, 1000)
        if step in (9, 70, 199):
            machine.advance(step + 1)
            assert machine.thresholds == pytest.approx(expected)
    assert machine.completed == 2


def test_the_less_loaded_machine_wins_by_the_squared_forces():
    light, heavy, rng = factory.Machine(None), factory.Machine(None), random.Random(1)
    light.free_at, heavy.free_at = 9, 19
    wins = [factory.tournament([heavy, light], rng) is light for _ in range(2000)]
    assert np.mean(wins) == pytest.approx(0.8, abs=0.03)


def test_an_overloaded_factory_stays_within_its_capacity():
    demand = factory.make_demand(seed=1, load=2.0, periods=2)
    assert len(demand.jobs) == pytest.approx(2400, rel=0.05)
    assert 30 < factory.simulate(demand, "DEM-GW", seed=1)["throughput"] < 100 / 1.5
