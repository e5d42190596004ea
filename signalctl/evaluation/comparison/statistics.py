"""Means with confidence intervals, and tests of the differences between controllers."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

CONFIDENCE = 0.95
BySeed = Mapping[int, float]


@dataclass(frozen=True)
class Estimate:
    """A mean over seeds, with Student's 95% interval where there are two or more."""

    mean: float
    low: float | None
    high: float | None
    seeds: int


@dataclass(frozen=True)
class Difference(Estimate):
    """A controller less its baseline, seed by seed, with the two-sided paired t-test."""

    percent: float | None  # of the baseline's mean on those seeds
    p: float | None


def estimate(values: Sequence[float]) -> Estimate:
    from scipy.special import stdtrit

    mean, count = fmean(values), len(values)
    if count < 2:
        return Estimate(mean, None, None, count)
    reach = float(stdtrit(count - 1, (1 + CONFIDENCE) / 2)) * stdev(values) / math.sqrt(count)
    return Estimate(mean, mean - reach, mean + reach, count)


def difference(values: BySeed, baseline: BySeed) -> Difference | None:
    """Over the seeds that both have; None if there is none."""
    from scipy.special import stdtr

    seeds = sorted(values.keys() & baseline.keys())
    if not seeds:
        return None
    changes = [round(values[seed] - baseline[seed], 9) for seed in seeds]
    change, base = estimate(changes), fmean(baseline[seed] for seed in seeds)
    p = None
    if len(seeds) > 1 and (spread := stdev(changes)):
        p = float(2 * stdtr(len(seeds) - 1, -abs(change.mean) * math.sqrt(len(seeds)) / spread))
    elif len(seeds) > 1 and not change.mean:
        p = 1.0
    percent = 100 * change.mean / base if base else None
    return Difference(change.mean, change.low, change.high, len(seeds), percent, p)


def holm(p_values: Mapping[str, float]) -> dict[str, float]:
    """Holm's (1979) correction for making several tests."""
    adjusted, highest = {}, 0.0
    for rank, name in enumerate(sorted(p_values, key=p_values.__getitem__)):
        adjusted[name] = highest = max(highest, min(1.0, (len(p_values) - rank) * p_values[name]))
    return adjusted


def kruskal_wallis_p(groups: Sequence[Sequence[float]]) -> float | None:
    """Whether any group differs from the others, by ranks and with no pairing."""
    if len(groups) < 2 or min(map(len, groups)) < 2:
        return None
    if len({value for group in groups for value in group}) == 1:
        return 1.0
    from scipy.stats import kruskal

    return float(kruskal(*groups).pvalue)
