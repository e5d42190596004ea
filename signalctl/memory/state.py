"""A memory's stored form: plain JSON data with a version."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from signalctl.memory.cluster import MAX_SAMPLE, MAX_WEIGHT, Cluster, Sample
from signalctl.memory.interface import MAX_MAGNITUDE, as_array

FORMAT_VERSION = 1
_MAX_MEAN = 2 * MAX_MAGNITUDE  # with room for rounding


@dataclass
class State:
    """All that a memory has learned."""

    clusters: list[Cluster]
    next_id: int = 1
    stored: int = 0


def encode(state: State, kind: str) -> dict[str, Any]:
    return {
        "version": FORMAT_VERSION,
        "kind": kind,
        "next_id": state.next_id,
        "stored": state.stored,
        "entries": [_plain(cluster) for cluster in state.clusters],
    }


def decode(data: dict[str, Any], kind: str, *, with_samples: bool) -> State:
    """The state in a dump from a memory of this kind, or a ValueError that says what is wrong."""
    try:
        if data["version"] != FORMAT_VERSION:
            raise ValueError(f"its version is {data['version']!r}, not {FORMAT_VERSION}")
        if data["kind"] != kind:
            raise ValueError(f"it is from a {data['kind']!r} memory, not a {kind!r} one")
        if not isinstance(data["entries"], list):
            raise ValueError("entries must be a list")
        clusters = [_cluster(entry, with_samples) for entry in data["entries"]]
        state = State(clusters, _count(data, "next_id", 1), _count(data, "stored", 0))
        ids = [cluster.id for cluster in clusters] + [state.next_id]
        if ids != sorted(set(ids)):
            raise ValueError("ids must rise and stay below next_id")
        if len({(len(each.key_mean), len(each.value_mean)) for each in clusters}) > 1:
            raise ValueError("its entries differ in length")
    except KeyError as error:
        raise ValueError(f"cannot load the memory: {error} is missing") from error
    except (TypeError, ValueError) as error:
        raise ValueError(f"cannot load the memory: {error}") from error
    return state


def _plain(record: Cluster | Sample) -> dict[str, Any]:
    plain: dict[str, Any] = {}
    for field in fields(record):
        item = getattr(record, field.name)
        if isinstance(item, Sample):
            plain[field.name] = _plain(item)
        elif item is not None:
            plain[field.name] = np.asarray(item).tolist()
    return plain


def _count(data: dict[str, Any], name: str, least: int) -> int:
    count = data[name]
    if type(count) is not int or not least <= count < 2**53:
        raise ValueError(f"{name} must be a whole number from {least} up")
    return count


def _cluster(data: dict[str, Any], with_sample: bool) -> Cluster:
    key = as_array(data["key_mean"], "key_mean", (None,), _MAX_MEAN)
    value = as_array(data["value_mean"], "value_mean", (None,), _MAX_MEAN)
    spread = as_array(data["key_spread"], "key_spread", (len(key), len(key)), _MAX_MEAN**2)
    weight = float(as_array(data["weight"], "weight", ()))
    quality = float(as_array(data["quality"], "quality", (), _MAX_MEAN))
    if not 1 <= weight <= MAX_WEIGHT or quality <= 0:
        raise ValueError(f"weight must be from 1 to {MAX_WEIGHT:g}, and quality positive")
    if (spread.diagonal() < 0).any() or not np.allclose(spread, spread.T):
        raise ValueError("key_spread is not a covariance")
    sample = _sample(data["sample"], len(key), len(value)) if with_sample else None
    centres = (
        as_array(data["centres"], "centres", (None, len(key)), _MAX_MEAN)
        if "centres" in data
        else None
    )
    entry_id, points = _count(data, "id", 1), _count(data, "points", 1)
    return Cluster(entry_id, points, weight, quality, key, spread, value, sample, centres)


def _sample(data: dict[str, Any], key_size: int, value_size: int) -> Sample:
    qualities = as_array(data["qualities"], "qualities", (None,))
    size = len(qualities)
    if size > MAX_SAMPLE or qualities.min() <= 0:
        raise ValueError(f"a sample has at most {MAX_SAMPLE} points, of positive quality")
    return Sample(
        as_array(data["keys"], "keys", (size, key_size)),
        as_array(data["values"], "values", (size, value_size)),
        qualities,
        as_array(data["serials"], "serials", (size,)),
    )
