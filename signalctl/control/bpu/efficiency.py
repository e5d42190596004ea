"""The relative efficiency vector, which is the memory's key, and tests for changed traffic."""

import math

import numpy as np

from signalctl.memory.interface import Array

_STEADYING = 0.4  # Anscombe: the root of a count plus this has a variance of 1/4


def efficiency_vector(counts: Array, seen_s: float) -> Array:
    """For each stage and exit its share of all discharge, then the load in vehicles a second.

    These describe the traffic and not the plan. Square roots even out the counting noise.
    """
    total = float(counts.sum())
    vector: Array = np.sqrt(np.append(counts / max(total, 1e-9), total / seen_s))
    return vector


def mismatch(counts: Array, expected: Array) -> float:
    """A chi-square distance between two sets of counts (Freeman and Tukey's)."""
    return 4 * float(((np.sqrt(counts + _STEADYING) - np.sqrt(expected + _STEADYING)) ** 2).sum())


def surprise_sigmas(counts: Array, expected: Array) -> float:
    """By how many standard deviations the counts are further off than chance would put them."""
    freedom = max(1, int((expected > 0.5).sum()))
    return (mismatch(counts, expected) - freedom) / math.sqrt(2 * freedom)
