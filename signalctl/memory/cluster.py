"""The points of one entry, held as running moments of a fixed size."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from signalctl.memory.interface import Array

# However many points an entry holds, a new one moves it by at least 1 / (MAX_WEIGHT + 1).
MAX_WEIGHT = 50.0
MAX_SAMPLE = 32


@dataclass(frozen=True, eq=False)
class Sample:
    """An entry's latest points, a row each, for the memories that need more than moments."""

    keys: Array
    values: Array
    qualities: Array
    serials: Array  # the order of storing

    def joined(self, other: "Sample") -> "Sample":
        serials = np.concatenate([self.serials, other.serials])
        latest = serials.argsort()[-MAX_SAMPLE:]
        return Sample(
            np.concatenate([self.keys, other.keys])[latest],
            np.concatenate([self.values, other.values])[latest],
            np.concatenate([self.qualities, other.qualities])[latest],
            serials[latest],
        )

    def mean_value(self, weights: Array) -> Array:
        """The values averaged by these weights and by quality."""
        weights = weights * self.qualities
        mean: Array = weights @ self.values / weights.sum()
        return mean


@dataclass(frozen=True, eq=False)
class Cluster:
    """Never changed, so whatever is derived from one can be cached by its identity."""

    id: int
    points: int
    weight: float  # `points`, up to MAX_WEIGHT
    quality: float
    key_mean: Array
    key_spread: Array  # the plain covariance of the keys
    value_mean: Array
    sample: Sample | None = None
    centres: Array | None = None  # of a mixture's components, when there are several

    @classmethod
    def of_point(cls, id: int, key: Array, value: Array, quality: float) -> Self:
        return cls(id, 1, 1.0, quality, key, np.zeros((len(key), len(key))), value)

    def absorbing(self, other: "Cluster") -> "Cluster":
        """The moments of both sets of points together, under this cluster's id."""
        weight = self.weight + other.weight
        share = other.weight / weight
        rest = self.weight / weight
        quality = rest * self.quality + share * other.quality
        value_share = share * other.quality / quality
        gap = other.key_mean - self.key_mean
        return Cluster(
            self.id,
            self.points + other.points,
            min(weight, MAX_WEIGHT),
            quality,
            self.key_mean + share * gap,
            rest * self.key_spread + share * other.key_spread + rest * share * np.outer(gap, gap),
            self.value_mean + value_share * (other.value_mean - self.value_mean),
            self.sample.joined(other.sample) if self.sample and other.sample else None,
            self.centres,
        )
