"""What the memory, and each other part of `bpu`, is worth on grid6."""

import tempfile
from collections import defaultdict
from itertools import pairwise
from pathlib import Path
from statistics import fmean

import numpy as np

from benchmarks.tables import Bench, change, mean, spread, table
from signalctl import Comparison
from signalctl.runtime.plan_log import PLANS_FILE, PlanChange, read_plans
from signalctl.scenario import Period, load_scenario

STEPS_S = (10, 20, 40)
TUNING = {"first_seed": 101, "seeds": 2}
SEEDS, ABLATION_SEEDS = 10, 4
MOVED, RECOVERED = 0.2, 0.25  # a split that moves this far is recovered within this share of it
STAGES = {
    "Splits only": {"adapt_cycle": False, "coordinate": False},
    "With cycle": {"coordinate": False},
}
KINDS = ("none", "standard", "euclidean", "gaussian", "weighted", "mixture")


def against_none(bench: Bench) -> str:
    """Each controller gets its own best step, chosen on other seeds than those reported."""
    names, tried, found = ("bpu:none", "bpu"), defaultdict(dict), {}
    for step_s in STEPS_S:
        config = {"bpu": {"step_s": step_s}}
        tuned = bench.compare("grid6", names, f"-tuning-{step_s}", config=config, **TUNING)
        for name in names:
            tried[name][step_s] = mean(tuned.values(name))
    rows = []
    for name in names:
        step_s = min(STEPS_S, key=tried[name].get)
        config, label = {"bpu": {"step_s": step_s}}, "-best-" + name.replace(":", "-")
        found[name] = bench.compare("grid6", [name], label, config=config, seeds=SEEDS)
        delays = found[name].values(name)
        tuning = ", ".join(f"{tried[name][step]:.1f}" for step in STEPS_S)
        against = change(delays, found[names[0]].values(names[0]))
        rows.append([f"`{name}`", tuning, step_s, spread(delays), against, *_recovery(found[name])])
    header = ["Controller", f"Tuning seeds, steps of {', '.join(map(str, STEPS_S))} s", "Step (s)"]
    header += ["Delay (s)", "Against none", "Cycles to recover, first visit", "Later visits"]
    return table(header, rows)


def ablation(bench: Bench) -> str:
    names = ["fixed", *(f"bpu:{kind}" for kind in KINDS)]
    found = bench.compare("grid6", names, "-memories", seeds=ABLATION_SEEDS)
    delays = {"The fixed plan": found.values("fixed")}
    for number, (label, config) in enumerate(STAGES.items()):
        options = {"config": {"bpu": config}, "seeds": ABLATION_SEEDS}
        part = bench.compare("grid6", ["bpu:none"], f"-part-{number}", **options)
        delays[label] = part.values("bpu:none")
    delays["With offsets (`bpu:none`)"] = none = found.values("bpu:none")
    delays |= {f"With `{kind}` memory": found.values(f"bpu:{kind}") for kind in KINDS[1:]}
    rows = ([label, spread(values), change(values, none)] for label, values in delays.items())
    return table(["Controller", "Delay (s)", "Against `bpu:none`"], rows)


def _recovery(found: Comparison) -> tuple[str, str]:
    """Mean cycles until a signal's split is near the one that it ends the visit with."""
    cycles = {True: [], False: []}
    for run in found.runs:
        with tempfile.TemporaryDirectory() as scratch:
            periods = load_scenario("grid6").prepare(Path(scratch), run.seed).periods
        histories = defaultdict(list)
        for changed in read_plans(run.folder / PLANS_FILE):
            histories[changed.signal_id].append(changed)
        seen = set()
        for before, period in pairwise(periods):
            seen.add(before.name)
            counts = (_cycles_to_recover(history, before, period) for history in histories.values())
            cycles[period.name not in seen] += [count for count in counts if count is not None]
    return f"{fmean(cycles[True]):.1f}", f"{fmean(cycles[False]):.1f}"


def _cycles_to_recover(history: list[PlanChange], before: Period, period: Period) -> float | None:
    changes_s = [changed.time_s for changed in history]
    splits = np.array([c.plan.greens_s[0] / sum(c.plan.greens_s) for c in history])
    cycles_s = np.array([c.plan.cycle_s for c in history])

    def in_force(begin_s: float, end_s: float) -> np.ndarray:
        return np.searchsorted(changes_s, np.arange(begin_s, end_s), side="right") - 1

    old, new = (
        np.median(splits[in_force((p.begin_s + p.end_s) / 2, p.end_s)]) for p in (before, period)
    )
    if abs(new - old) < MOVED:
        return None
    during = in_force(period.begin_s, period.end_s)
    reached = np.argmax(abs(splits[during] - new) <= RECOVERED * abs(new - old))
    return float((1 / cycles_s[during[:reached]]).sum())
