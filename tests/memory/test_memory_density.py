import numpy as np
import pytest
from scipy import stats
from sklearn.covariance import oas

from signalctl.memory import make_memory
from signalctl.memory.density import Gaussian, GaussianStack, gate_squared


def one_entry(keys, name="gaussian", values=None):
    memory = make_memory(name, capacity=1, resolution=0.05)
    for key, value in zip(keys, keys if values is None else values, strict=True):
        memory.store(key, value)
    return memory


def correlated(count, dimension):
    rng = np.random.default_rng(1)
    return rng.normal(size=(count, dimension)) @ rng.normal(size=(dimension, dimension))


@pytest.mark.parametrize("dimension", [1, 2, 3, 8, 40, 200])
def test_gate_is_the_chi_square_quantile(dimension):
    assert gate_squared(dimension) == pytest.approx(stats.chi2.ppf(0.99, dimension), rel=0.01)


@pytest.mark.parametrize(("count", "dimension"), [(1, 3), (2, 1), (5, 40), (40, 3)])
def test_densities_match_scipy(count, dimension):
    keys = correlated(count + 6, dimension)
    points, probes = keys[:count], keys[count:]
    spread = np.atleast_2d(np.cov(points, rowvar=False, bias=True)) if count > 1 else np.eye(3)
    models = [Gaussian.fit(points.mean(axis=0), spread, count, 0.05), Gaussian.around(keys[0], 2)]
    expected = [stats.multivariate_normal(m.mean, m.covariance()).logpdf(probes) for m in models]
    np.testing.assert_allclose(GaussianStack(models).log_densities(probes), expected)


@pytest.mark.parametrize(("count", "dimension"), [(3, 8), (30, 4), (10, 40)])
def test_running_covariance_matches_scikit_learn_on_all_the_points(count, dimension):
    keys = correlated(count, dimension)
    (entry,) = one_entry(keys).entries()
    np.testing.assert_allclose(entry.key_mean, keys.mean(axis=0))
    np.testing.assert_allclose(entry.key_covariance, oas(keys)[0] * (count + 1) / (count - 1))


def test_recall_distance_is_mahalanobis():
    keys = correlated(30, 4)
    memory = one_entry(keys)
    (entry,) = memory.entries()
    gap = keys[0] - entry.key_mean
    expected = np.sqrt(gap @ np.linalg.solve(entry.key_covariance, gap))
    assert memory.recall(keys[0]).distance == pytest.approx(expected)


@pytest.mark.parametrize("dimension", [3, 40])
@pytest.mark.parametrize(("count", "noise"), [(1, 0.05), (3, 0.05), (60, 0.05), (20, 0.15)])
def test_gate_holds_nearly_all_of_a_returning_pattern(dimension, count, noise):
    rng = np.random.default_rng(1)
    held = []
    for _ in range(20):
        keys = rng.normal(0.5, noise, (count + 20, dimension))
        memory = one_entry(keys[:count])
        held += [memory.recall(key) is not None for key in keys[count:]]
    assert np.mean(held) > 0.95


def test_gate_follows_the_shape_of_the_points():
    along = np.linspace(-1, 1, 41)
    keys = np.column_stack([along, along, np.zeros(41)])
    assert one_entry(keys).recall([0.9, 0.9, 0])
    assert not one_entry(keys).recall([0.9, -0.9, 0])
    assert not one_entry(keys, "euclidean").recall([0.9, 0.9, 0])


def test_weighted_value_is_the_density_weighted_mean():
    keys, values = correlated(20, 3), np.arange(20.0)[:, None]
    memory = one_entry(keys, "weighted", values)
    (entry,) = memory.entries()
    weights = stats.multivariate_normal(entry.key_mean, entry.key_covariance).pdf(keys)
    assert memory.recall(entry.key_mean).value == pytest.approx(weights @ values / weights.sum())


def test_weighted_merges_the_pair_of_highest_mutual_density():
    memory, members = make_memory("weighted", capacity=4, resolution=0.3), {}
    for key in correlated(30, 3):
        models = {e.id: (e.key_mean, e.key_covariance) for e in memory.entries()}
        models[0], members[0] = (key, 2 * 0.3**2), [key]
        density = {
            (a, b): stats.multivariate_normal(*models[a]).pdf(members[b]).mean()
            for a in models
            for b in models
            if a != b
        }
        if len(models) > 4:
            a, b = max(density, key=lambda pair: density[pair] + density[pair[::-1]])
            members[a] = members[a] + members.pop(b)
        memory.store(key, [0])
        groups, members = list(members.values()), {}
        for entry in memory.entries():
            (members[entry.id],) = [g for g in groups if np.allclose(np.mean(g, 0), entry.key_mean)]
    assert sum(map(len, members.values())) == 30
