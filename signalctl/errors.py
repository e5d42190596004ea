"""The errors that users see: each message names the file and the cause."""

from collections.abc import Iterable
from difflib import get_close_matches


class SignalctlError(Exception):
    """Base of every error that signalctl raises on purpose."""

    exit_code = 1


class InputError(SignalctlError):
    """A file, name or option cannot be used."""

    exit_code = 2


class RunError(SignalctlError):
    """A run that started could not finish."""


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A clause that offers the known name nearest to a mistyped one, or nothing."""
    nearest = get_close_matches(typed, list(known), n=1)
    return f"; did you mean '{nearest[0]}'?" if nearest else ""
