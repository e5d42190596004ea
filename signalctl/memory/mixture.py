"""Entries modelled as Gaussian mixtures, so that patterns forced into one entry stay apart."""

import math
import warnings
from dataclasses import replace

import numpy as np

from signalctl.memory.base import WELL_SUPPORTED_POINTS, Mode
from signalctl.memory.cluster import Cluster
from signalctl.memory.density import Gaussian
from signalctl.memory.family import GaussianMemory, sample_of
from signalctl.memory.interface import Array

MAX_COMPONENTS = 3
REFIT_EVERY_POINTS = 16


class MixtureMemory(GaussianMemory):
    """Merges as DEM-G does. Each component has its own gate and its own value."""

    name = "mixture"
    keeps_samples = True

    def _reduce(self, older: Cluster, newer: Cluster) -> Cluster:
        merged = super()._reduce(older, newer)
        smaller, larger = sorted((older.points, newer.points))
        due = merged.points // REFIT_EVERY_POINTS > larger // REFIT_EVERY_POINTS
        if due or smaller >= WELL_SUPPORTED_POINTS:
            return replace(merged, centres=self._fit_centres(sample_of(merged).keys))
        return merged

    def _modes(self, cluster: Cluster) -> list[Mode]:
        if cluster.centres is None:
            return super()._modes(cluster)
        sample = sample_of(cluster)
        nearest = np.linalg.norm(sample.keys[:, None] - cluster.centres, axis=2).argmin(axis=1)
        modes = []
        for component in np.unique(nearest):
            members = nearest == component
            keys = sample.keys[members]
            mean = keys.mean(axis=0)
            spread = (keys - mean).T @ (keys - mean) / len(keys)
            gaussian = Gaussian.fit(mean, spread, len(keys), self._resolution)
            value = sample.mean_value(members.astype(np.float64))
            modes.append(Mode(cluster, gaussian, value, math.log(members.mean())))
        return modes

    def _fit_centres(self, keys: Array) -> Array | None:
        """Add components while the Bayesian information criterion falls. None means one."""
        origin = keys.mean(axis=0)
        scaled = (keys - origin) / self._resolution
        if scaled.var(axis=0).max() <= 1:  # nothing but noise, so spare the fit
            return None

        from sklearn.exceptions import ConvergenceWarning
        from sklearn.mixture import GaussianMixture

        best_criterion, best_centres = math.inf, None
        for components in range(1, min(MAX_COMPONENTS, len(keys) // WELL_SUPPORTED_POINTS) + 1):
            model = GaussianMixture(
                components,
                covariance_type="spherical",  # a few dozen points cannot support more
                reg_covar=max(1.0, 1e-9 * float(scaled.var())),  # above rounding error
                init_params="k-means++",
                random_state=self._seed % 2**32,
            )
            with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
                criterion = model.fit(scaled).bic(scaled)
            if criterion >= best_criterion:
                break
            best_criterion = criterion
            if components > 1:
                best_centres = origin + model.means_ * self._resolution
        return best_centres
