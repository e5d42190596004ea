"""Delay under each controller: on public scenarios, in Pittsburgh, with dead loops, exported."""

from statistics import geometric_mean

from benchmarks.exported_plans import measure_exported_plans
from benchmarks.tables import RESCO, Bench, change, mean, spread, table
from signalctl import Comparison

CONTROLLERS = ("fixed", "actuated", "bpu", "bpu-live", "max-pressure", "schedule")
SEEDS = 3
LOCK_SEEDS = 10
DAY_SEEDS = 2
EVENT_SEEDS = 10
DEAD = {"faults": {"dead": 0.2}}


def public(bench: Bench) -> str:
    found = {name: bench.compare(name, CONTROLLERS, seeds=SEEDS) for name in bench.public()}
    rows = [[name, *(spread(c.values(k)) for k in CONTROLLERS)] for name, c in found.items()]
    ratios = [
        geometric_mean(mean(found[n].values(k)) / mean(found[n].values("fixed")) for n in RESCO)
        for k in CONTROLLERS
    ]
    rows.insert(len(RESCO), ["**RESCO, ratio to `fixed`**", *(f"**{r:.3f}**" for r in ratios)])
    return table(["Scenario", *(f"`{k}`" for k in CONTROLLERS)], rows)


def locks(bench: Bench) -> str:
    """The scenario whose junctions can lock, on enough seeds to see how often they do."""
    found = bench.compare("ingolstadt21", CONTROLLERS, seeds=LOCK_SEEDS)
    rows = []
    for name in CONTROLLERS:
        delays = found.values(name)
        by_seed = ", ".join(f"{delay_s:.0f}" for delay_s in sorted(delays.values()))
        rows.append([f"`{name}`", spread(delays), change(delays, found.values("fixed")), by_seed])
    return table(["Controller", "Delay (s)", "Against `fixed`", "Every run, sorted"], rows)


def day(bench: Bench) -> str:
    controllers = ("fixed", "actuated", "bpu:none", "bpu", "bpu-live", "schedule")
    return _downtown(bench.compare("downtown-day", controllers, seeds=DAY_SEEDS, days=2), day=2)


def event(bench: Bench) -> str:
    return _downtown(bench.compare("downtown-event", ("fixed", "bpu"), seeds=EVENT_SEEDS))


def _downtown(found: Comparison, day: int | None = None) -> str:
    rows = []
    for name in found.controllers:
        delays = found.values(name, day=day)
        others = ("delay_p95_s", "stops", "teleports")
        means = (f"{mean(found.values(name, metric, day=day)):.1f}" for metric in others)
        against = change(delays, found.values("fixed", day=day))
        rows.append([f"`{name}`", spread(delays), against, *means])
    header = ["Controller", "Delay (s)", "Against `fixed`", "95th percentile (s)", "Stops"]
    return table([*header, "Teleports"], rows)


def dead_loops(bench: Bench) -> str:
    rows, ratios = [], []
    for name in (*RESCO, "grid6"):
        rivals = CONTROLLERS if name in RESCO else ("fixed",)
        fixed = bench.compare(name, rivals, seeds=SEEDS).values("fixed")
        failing = bench.compare(name, ["bpu"], "-dead", seeds=SEEDS, config=DEAD).values("bpu")
        ratios.append(mean(failing) / mean(fixed))
        rows.append([name, spread(failing), f"{ratios[-1]:.2f}"])
    rows.insert(-1, ["**RESCO, geometric mean**", "", f"**{geometric_mean(ratios[:-1]):.2f}**"])
    return table(["Scenario", "`bpu`, a fifth of loops dead (s)", "Ratio to `fixed`"], rows)


def exported(bench: Bench) -> str:
    rows = []
    for name in (*RESCO, "grid6"):
        scenario, out = bench.public().get(name, name), bench.out / f"{name}-exported"
        found = measure_exported_plans(scenario, range(1, SEEDS + 1), out, bench.sumo_args(name))
        rows.append([name, spread(found.exported_s), change(found.exported_s, found.own_s)])
    return table(["Scenario", "Exported plans (s)", "Against its own"], rows)
