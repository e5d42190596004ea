"""Arguments that several commands share. Heavy imports wait until a command runs."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

if TYPE_CHECKING:
    from signalctl.runtime.options import RunOptions
    from signalctl.settings import Settings

_SUMO_ARGS = "signalctl.sumo_args"
_AS_GIVEN = ("scenario", "controller", "seed", "days", "backend", "gui", "connect", "event_log")

Scenario = Annotated[
    str, typer.Argument(help="A built-in name, a scenario TOML file, or any .sumocfg.")
]
Controller = Annotated[
    str,
    typer.Option(
        metavar="NAME",
        help="fixed, actuated, delay-based, bpu, bpu-live, max-pressure, schedule, or your own "
        "module.Class. A memory follows a colon, as in bpu:none.",
    ),
]
Seed = Annotated[int, typer.Option(metavar="N", help="Seeds SUMO, the demand and the controller.")]
End = Annotated[float | None, typer.Option(metavar="SECONDS", help="Stop at this simulation time.")]
Days = Annotated[int, typer.Option(metavar="N", help="Replay this many days, with fresh noise.")]
Out = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Folder for the results; by default under out/.")
]
Store = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Keep memories and plan history in this file.")
]
Config = Annotated[Path | None, typer.Option(metavar="FILE", help="Settings, as TOML.")]
Backend = Annotated[str, typer.Option(metavar="libsumo|traci", help="How to talk to SUMO.")]
Gui = Annotated[bool, typer.Option("--gui", help="Show the run in sumo-gui.")]
Connect = Annotated[
    str | None, typer.Option(metavar="HOST:PORT", help="Join a SUMO that you started.")
]
EventLog = Annotated[
    bool, typer.Option("--event-log", help="Also write a high-resolution event log for atspm.")
]


class SumoArgsCommand(TyperCommand):
    """A command that hands whatever follows `--` to SUMO."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        cut = args.index("--") if "--" in args else len(args)
        ctx.meta[_SUMO_ARGS] = tuple(args[cut + 1 :])
        return super().parse_args(ctx, args[:cut])

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return [*super().collect_usage_pieces(ctx), "[-- SUMO_ARGS]"]


def sumo_args(context: typer.Context) -> tuple[str, ...]:
    return tuple(context.meta.get(_SUMO_ARGS, ()))


def read_settings(config: Path | None) -> "Settings":
    from signalctl.settings import Settings
    from signalctl.textfiles import read_toml

    return Settings() if config is None else read_toml(config, Settings)


def run_options(context: typer.Context, *labels: str) -> "RunOptions":
    """The options that `run` and `serve` share, from the command's parameters."""
    from signalctl.runtime.options import RunOptions

    given = context.params
    paths = {key: Path(given[key]) for key in ("out", "store", "config") if given[key] is not None}
    scenario, controller, seed = given["scenario"], given["controller"], given["seed"]
    return RunOptions(
        out=paths.get("out") or default_out(scenario, controller, seed, *labels),
        end_s=given["end"],
        store=paths.get("store"),
        settings=read_settings(paths.get("config")),
        sumo_args=sumo_args(context),
        **{key: given[key] for key in _AS_GIVEN},
    )


def default_out(scenario: str, *labels: object) -> Path:
    from signalctl.runtime import options

    return options.default_out(scenario, *labels)
