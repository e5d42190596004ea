"""The memories of Barlow's thesis (2011), chapters 4 and 5 and section 6.5."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from signalctl.memory.base import EntryMemory, Mode
from signalctl.memory.cluster import Cluster, Sample
from signalctl.memory.density import Gaussian, GaussianStack
from signalctl.memory.interface import Array, as_positive


class StandardMemory(EntryMemory):
    """One point an entry. Of the two closest, the lower quality goes; in a tie, the older."""

    name = "standard"

    def rescore(self, qualities: Sequence[float]) -> None:
        """Replace the qualities, in the order of `entries`, where they can be measured anew."""
        clusters = [
            replace(cluster, quality=as_positive(quality, "quality"))
            for cluster, quality in zip(self._state.clusters, qualities, strict=True)
        ]
        self._replace_state(replace(self._state, clusters=clusters))

    def _reduce(self, older: Cluster, newer: Cluster) -> Cluster:
        return older if older.quality > newer.quality else newer


class EuclideanMemory(EntryMemory):
    """DEM-C: the two closest centres merge, and the nearest centre is recalled."""

    name = "euclidean"


class GaussianMemory(EntryMemory):
    """DEM-G: merges as DEM-C does, and recalls by each entry's Gaussian."""

    name = "gaussian"

    def _gaussian(self, cluster: Cluster) -> Gaussian:
        return Gaussian.fit(cluster.key_mean, cluster.key_spread, cluster.weight, self._resolution)


class WeightedMemory(GaussianMemory):
    """DEM-GW: the Gaussians also choose the merge, and typical points count more in the value."""

    name = "weighted"
    keeps_samples = True

    def _modes(self, cluster: Cluster) -> list[Mode]:
        gaussian, sample = self._cached_gaussian(cluster), sample_of(cluster)
        log_densities = GaussianStack([gaussian]).log_densities(sample.keys)[0]
        weights = np.exp(log_densities - log_densities.max())
        return [Mode(cluster, gaussian, sample.mean_value(weights))]

    def _likeness(self, clusters: list[Cluster]) -> Array:
        """The mean density of each one's points under the other's model, summed, as a logarithm."""
        keys = [sample_of(cluster).keys for cluster in clusters]
        sizes = np.array([len(each) for each in keys])
        starts = sizes.cumsum() - sizes
        stack = GaussianStack([self._cached_gaussian(cluster) for cluster in clusters])
        log_densities = stack.log_densities(np.concatenate(keys))
        # Far apart, every density underflows to zero; their ratios to the highest do not.
        highest = np.maximum.reduceat(log_densities, starts, axis=1)
        ratios = np.exp(log_densities - highest.repeat(sizes, axis=1))
        log_means = highest + np.log(np.add.reduceat(ratios, starts, axis=1) / sizes)
        likeness: Array = np.logaddexp(log_means, log_means.T)
        return likeness


def sample_of(cluster: Cluster) -> Sample:
    """The sample of a cluster in a memory that keeps them."""
    assert cluster.sample is not None
    return cluster.sample
