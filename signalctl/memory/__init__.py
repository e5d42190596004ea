"""Memories of (key, value) points over plain vectors. docs/memory.md gives the formulas."""

from signalctl.memory.base import EntryMemory
from signalctl.memory.family import EuclideanMemory, GaussianMemory, StandardMemory, WeightedMemory
from signalctl.memory.interface import Entry, Memory, Recall
from signalctl.memory.mixture import MixtureMemory

__all__ = ["MEMORY_NAMES", "Entry", "Memory", "Recall", "make_memory"]

_KINDS: dict[str, type[EntryMemory]] = {
    kind.name: kind
    for kind in (StandardMemory, EuclideanMemory, GaussianMemory, WeightedMemory, MixtureMemory)
}
MEMORY_NAMES: tuple[str, ...] = tuple(_KINDS)


def make_memory(name: str, *, capacity: int, resolution: float, seed: int = 0) -> Memory:
    """An empty memory of at most `capacity` entries.

    `resolution` is the standard deviation of the measurement noise in each key coordinate.
    Only `mixture` draws on the seed.
    """
    if name not in _KINDS:
        raise ValueError(f"unknown memory {name!r}; choose from {', '.join(MEMORY_NAMES)}")
    return _KINDS[name](capacity, resolution, seed)
