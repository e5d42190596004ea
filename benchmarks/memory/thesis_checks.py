"""Run one of the thesis's experiments and print its tables.

python -m benchmarks.memory.thesis_checks factory|peaks [--runs N] [--first-seed N] [--csv FILE]
"""

import argparse
import csv
import itertools
import sys
from collections import defaultdict
from contextlib import nullcontext
from pathlib import Path
from unittest.mock import patch

import numpy as np
from scipy import stats

from benchmarks.memory import factory, peaks
from signalctl.memory import cluster

LOADS = (1.0, 1.25, 1.5)
# Setting, then statistic, then method, to one figure for each seed.
Results = dict[str, dict[str, dict[str, list[float]]]]


def run_factory(seeds: range) -> Results:
    results = {}
    for load in LOADS:
        table = results[f"load {load:.2f}"] = defaultdict(lambda: defaultdict(list))
        for seed in seeds:
            print(f"load {load:.2f}, seed {seed}", file=sys.stderr)
            demand = factory.make_demand(seed, load)
            for method in factory.METHODS:
                for statistic, figure in factory.simulate(demand, method, seed).items():
                    table[statistic][method].append(figure)
    return results


def run_peaks(seeds: range) -> Results:
    landscapes, errors = peaks.make_landscapes(seeds), {}
    for name, method in (peaks.METHODS | peaks.PROBES).items():
        print(name, file=sys.stderr)
        no_caps = patch.multiple(cluster, MAX_WEIGHT=np.inf, MAX_SAMPLE=sys.maxsize)
        with no_caps if method.uncapped else nullcontext():
            errors[name] = peaks.offline_errors(method, landscapes, seeds[0]).tolist()
    return {"Moving Peaks": {"offline error": errors}}


def interval(figures: list[float]) -> str:
    """The mean and half the width of its 95% confidence interval."""
    mean, half = np.mean(figures), stats.sem(figures) * stats.t.ppf(0.975, len(figures) - 1)
    digits = 2 if abs(mean) < 100 else 0
    return f"{mean:.{digits}f} ± {half:.{digits}f}"


def comparison(one: list[float], other: list[float]) -> str:
    """The change, the thesis's unpaired test, and a paired one, since both had the same seeds."""
    if one == other:
        return "the same"
    change = 100 * (np.mean(one) / np.mean(other) - 1)
    unpaired, paired = stats.kruskal(one, other).pvalue, stats.wilcoxon(one, other).pvalue
    return f"{change:+.1f}% ({unpaired:.2g}, {paired:.2g})"


def print_table(header: list[str], rows: list[list[str]]) -> None:
    for row in (header, ["---"] * len(header), *rows):
        print(f"| {' | '.join(row)} |")
    print()


def report(results: Results) -> None:
    for setting, table in results.items():
        columns = list(table.values())
        methods = list(columns[0])
        means = [[method, *(interval(column[method]) for column in columns)] for method in methods]
        print_table([setting, *table], means)
        pairs = [
            [f"{one} against {other}", *(comparison(each[one], each[other]) for each in columns)]
            for other, one in itertools.combinations(methods, 2)
        ]
        print_table(["Change (p by Kruskal-Wallis, by Wilcoxon)", *table], pairs)


def write_csv(results: Results, seeds: range, path: Path) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["setting", "statistic", "method", *(f"seed {seed}" for seed in seeds)])
        for setting, table in results.items():
            for statistic, column in table.items():
                for method, figures in column.items():
                    writer.writerow([setting, statistic, method, *(f"{x:.6g}" for x in figures)])


def main() -> None:
    experiments = {"factory": run_factory, "peaks": run_peaks}
    parser = argparse.ArgumentParser(description="Run one of the thesis's experiments.")
    parser.add_argument("experiment", choices=experiments)
    parser.add_argument("--runs", type=int, default=20)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--csv", type=Path, help="also write every run's figures here")
    arguments = parser.parse_args()
    if arguments.runs < 2:
        parser.error("a significance test needs at least 2 runs")
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.runs)
    results = experiments[arguments.experiment](seeds)
    report(results)
    if arguments.csv:
        write_csv(results, seeds, arguments.csv)


if __name__ == "__main__":
    main()
