"""What every memory offers, and the vectors that it accepts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Vector = Sequence[float] | Array

# Covariance shrinkage takes fourth powers, which must not overflow.
MAX_MAGNITUDE = 1e30


@dataclass(frozen=True, eq=False)
class Recall:
    """The answer to a key. `distance` is Mahalanobis, under the model that held the key."""

    entry_id: int
    value: Array
    distance: float
    points: int


@dataclass(frozen=True, eq=False)
class Entry:
    """A snapshot of one entry. `key_covariance` is the regularised one that recall uses."""

    id: int
    points: int
    key_mean: Array
    key_covariance: Array
    value_mean: Array
    quality: float


class Memory(Protocol):
    """A bounded set of entries. The first point stored fixes the lengths of keys and values."""

    def store(self, key: Vector, value: Vector, quality: float = 1.0) -> int:
        """Add a point and return the id of the entry that now stands for it.

        Quality is positive, and higher is better.
        """

    def recall(self, key: Vector) -> Recall | None:
        """The densest of the entries whose gate holds the key, or None."""

    def entries(self) -> Sequence[Entry]:
        """Every entry, by rising id. A merge keeps the id of the entry with more points."""

    def dump(self) -> dict[str, Any]:
        """The whole state as plain, versioned JSON data."""

    def load(self, state: dict[str, Any]) -> None:
        """Replace the state with a dump. A malformed one is a ValueError and changes nothing."""

    def __len__(self) -> int:
        """The number of entries."""


def as_array(
    data: object, what: str, shape: tuple[int | None, ...], limit: float = MAX_MAGNITUDE
) -> Array:
    """A finite copy of `data`, or a ValueError. None in `shape` allows any length but zero."""
    try:
        array = np.array(data, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{what} must consist of numbers") from error
    if array.shape != shape and (
        array.ndim != len(shape)
        or array.size == 0
        or any(wanted not in (None, got) for wanted, got in zip(shape, array.shape, strict=True))
    ):
        expected = " x ".join("1 or more" if n is None else str(n) for n in shape) or "one"
        raise ValueError(f"{what} has shape {array.shape}; expected {expected} number(s)")
    if not np.abs(array).max() <= limit:  # NaN fails this too
        raise ValueError(f"{what} must be finite and at most {limit:g} in magnitude")
    return array


def as_positive(data: object, what: str) -> float:
    """A positive number that is safe to divide by, or a ValueError."""
    number = float(as_array(data, what, ()))
    if number < 1 / MAX_MAGNITUDE:
        raise ValueError(f"{what} must be positive (at least {1 / MAX_MAGNITUDE:g}), not {number}")
    return number
