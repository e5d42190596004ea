"""Platoons and reds as Fourier series over the cycle.

The delay that a platoon meets is the product of its arrival profile and the wait that each
moment of arrival brings. As series, that product is a short sum for any offset.
"""

import numpy as np
from numpy.typing import NDArray

from signalctl.control.bpu.cycle_reader import PARTS, USED_YELLOW_S
from signalctl.control.bpu.load import STOP_S, Load
from signalctl.memory.interface import Array

Series = NDArray[np.complex128]
HARMONICS = np.arange(1, 5)
DISPERSION = 0.08  # spread of a platoon, as a share of its travel time
_START_UP_S = 1.0
_PART_CENTRES = (np.arange(PARTS) + 0.5) / PARTS


def frequencies(cycles_s: Array) -> Array:
    """Radians per second, by harmonic in a new last axis."""
    return 2 * np.pi * HARMONICS / cycles_s[..., None]


def departure_series(
    departures_vps: Array, greens_s: Array, starts_s: Array, omega: Array
) -> Series:
    """Flow into each exit: candidate by exit by harmonic."""
    spans_s = (greens_s + USED_YELLOW_S)[..., None]
    centres_s = starts_s[..., None] + spans_s * _PART_CENTRES
    angle = omega[:, None, None, :]
    width = np.sinc(angle * spans_s[..., None] / (2 * np.pi * PARTS))
    parts = (width * np.exp(-1j * angle * centres_s[..., None])).reshape(
        len(omega), -1, len(HARMONICS)
    )
    return np.asarray(departures_vps.reshape(-1, departures_vps.shape[-1]).T @ parts)


def wait_series(load: Load, greens_s: Array, starts_s: Array, omega: Array) -> Series:
    """Delay by moment of arrival: candidate by stream by harmonic.

    It is the whole red for the first car that is stopped, and falls to nothing as the queue clears.
    """
    cycles_s = greens_s.sum(1, keepdims=True) + load.lost_s
    red_s = np.maximum(cycles_s - load.served(greens_s) / load.peak_vps, 0.0)
    # A stream opens with the stage that adds most to its discharge.
    opening = (load.rate_vps - np.roll(load.carried_vps, 1, 0)).argmax(0)
    closed_s = (starts_s[:, opening] + _START_UP_S - red_s)[..., None]
    slope = np.maximum(1 - load.flow_vps / load.peak_vps, red_s / cycles_s + 1e-9)[..., None]
    red_s, turn = red_s[..., None], 1j * omega[:, None, :]
    cleared = 1 - np.exp(-turn * red_s / slope)
    shape = (red_s + (STOP_S / 2 - slope / turn) * cleared) / (turn * cycles_s[..., None])
    series: Series = shape * np.exp(-turn * closed_s)
    return series


def travel_series(travel_s: Array, omega: Array) -> Series:
    """What a road does to a platoon: delays it, and smooths it as in Robertson's model."""
    spread_s = DISPERSION * travel_s[..., None]
    series: Series = np.exp(-1j * omega * travel_s[..., None]) / (1 + 1j * omega * spread_s)
    return series
