"""Make a libsumo run independent of what the process did before.

SUMO orders some of the network's objects by address. Loaded into a heap with holes, the same
seed gives other trips (on cologne1, 2 to 4% more or less delay). glibc gives each living thread
a heap of its own, so a new thread loads the network as a new process would.
"""

import contextlib
import ctypes
import threading
from collections.abc import Callable

_M_ARENA_MAX = -8
_MAX_HEAPS = 4096


def call_on_fresh_heap(load: Callable[[], object]) -> None:
    with contextlib.suppress(OSError, AttributeError, TypeError):  # not glibc
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, _MAX_HEAPS)
    loaded = threading.Event()
    failures: list[Exception] = []

    def load_and_stay() -> None:
        try:
            load()
        except Exception as error:
            failures.append(error)
        loaded.set()
        threading.Event().wait()  # were it to end, the next thread would inherit its used heap

    threading.Thread(target=load_and_stay, name="signalctl-heap", daemon=True).start()
    try:
        loaded.wait()
    finally:
        loaded.wait()  # an interrupt must not close SUMO while it is loading
    if failures:
        raise failures[0]
