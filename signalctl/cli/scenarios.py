"""`signalctl scenarios`: list the built-in scenarios."""


def scenarios() -> None:
    """List the built-in scenarios."""
    from rich.console import Console
    from rich.table import Column, Table

    from signalctl.scenario import builtin_scenarios

    table = Table(Column("Name", no_wrap=True, style="bold"), "What it is", box=None)
    for scenario in builtin_scenarios():
        table.add_row(scenario.name, scenario.description)
    Console().print(table)
