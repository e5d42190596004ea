"""Turn a comparison's request into jobs, refusing whatever can be refused before any runs."""

import hashlib
import re
import sys
import sysconfig
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import cloudpickle

from signalctl.control.interface import ControllerFactory
from signalctl.control.registry import CONTROLLER_NAMES, choose_controller
from signalctl.errors import InputError
from signalctl.evaluation.comparison.inputs import digest
from signalctl.evaluation.comparison.job import Job
from signalctl.runtime.options import RunOptions

MAX_RUNS = 10_000
Spec = str | ControllerFactory
Controllers = Sequence[Spec] | Mapping[str, Spec]


def labelled(controllers: Controllers) -> dict[str, Spec]:
    if isinstance(controllers, str):
        controllers = controllers.split(",")
    if isinstance(controllers, Mapping):
        pairs = list(controllers.items())
    else:
        pairs = [(choose_controller(spec).name, spec) for spec in controllers]
    if not pairs:
        raise InputError("name at least one controller to compare")
    folders = [_folder_name(label) for label, _ in pairs]
    for (label, _), folder in zip(pairs, folders, strict=True):
        if folders.count(folder) > 1:
            raise InputError(f"the controller '{label}' is named twice")
    return dict(pairs)


def _folder_name(label: str) -> str:
    return re.sub(r"[^\w.-]+", "-", label).lower()


def plan_jobs(
    shared: RunOptions,
    controllers: Mapping[str, Spec],
    seeds: Sequence[int],
    files: Sequence[Path],
    is_remote: bool,
) -> list[Job]:
    """Seed by seed, so that an interrupted comparison holds whole pairs."""
    if not 1 <= len(seeds) * len(controllers) <= MAX_RUNS:
        raise InputError(f"a comparison takes at least 1 seed and at most {MAX_RUNS:,} runs")
    settings = (
        shared.settings.model_dump_json(),
        shared.settings.model_dump_json(exclude_unset=True),
    )
    common = (files[0].name, digest(files), settings, shared.end_s, shared.days, shared.sumo_args)
    pickled = {label: _pickled(label, spec, is_remote) for label, spec in controllers.items()}
    jobs = []
    for seed in seeds:
        for label, spec in controllers.items():
            own = pickled[label]
            name = label if own else str(spec)
            identity = (common, seed, name, own and _without_class_ids(own))
            out = shared.out / "runs" / f"{_folder_name(label)}-{seed}"
            options = replace(shared, controller=name, seed=seed, out=out)
            jobs.append(
                Job(label, options, own, hashlib.sha256(repr(identity).encode()).hexdigest())
            )
    return jobs


def _pickled(label: str, spec: Spec, is_remote: bool) -> bytes | None:
    """A user's own controller. A cluster's workers get its module too, unless it is installed."""
    factory = choose_controller(spec).factory
    if isinstance(spec, str) and spec.partition(":")[0] in CONTROLLER_NAMES:
        return None
    name = getattr(getattr(factory, "func", factory), "__module__", "")
    module = sys.modules.get(name)
    source = getattr(module, "__file__", None)
    is_installed = name.partition(".")[0] == "signalctl" or (
        source is None or source.startswith(sysconfig.get_path("purelib"))
    )
    by_value = is_remote and not is_installed
    if by_value:
        cloudpickle.register_pickle_by_value(module)
    try:
        return bytes(cloudpickle.dumps(factory))
    except Exception as error:  # pickling runs the user's code
        raise InputError(f"cannot send controller '{label}' to another process: {error}") from error
    finally:
        if by_value:
            cloudpickle.unregister_pickle_by_value(module)


def _without_class_ids(pickled: bytes) -> bytes:
    """cloudpickle tags a script's classes with ids that differ each time the script is run."""
    for class_id in list(getattr(cloudpickle.cloudpickle, "_DYNAMIC_CLASS_TRACKER_BY_ID", ())):
        pickled = pickled.replace(class_id.encode(), b"")
    return pickled
