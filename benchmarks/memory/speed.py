"""CPU time of store and recall, at the sizes that a signal uses: one store to four recalls."""

import time

import numpy as np

from signalctl.memory import MEMORY_NAMES, make_memory

ROUNDS, WARM_UP, RECALLS = 600, 200, 4


def measure(name: str, dimension: int) -> tuple[float, float]:
    """Microseconds for a store, with the refit that it causes, and for a recall."""
    rng = np.random.default_rng(1)
    patterns = rng.random((4, dimension))
    memory = make_memory(name, capacity=12, resolution=0.05)
    seconds = []
    for step in range(ROUNDS):
        key = rng.normal(patterns[step // 10 % 4], 0.05)
        value = rng.random(100)
        start = time.thread_time()
        memory.store(key, value)
        memory.recall(key)
        stored = time.thread_time()
        for _ in range(RECALLS):
            memory.recall(key)
        recall_s = (time.thread_time() - stored) / RECALLS
        seconds.append((stored - start - recall_s, recall_s))
    store_us, recall_us = 1e6 * np.mean(seconds[WARM_UP:], axis=0)
    return store_us, recall_us


if __name__ == "__main__":
    print("| Memory | Store, 8 | Recall, 8 | Store, 40 | Recall, 40 |\n|---|---|---|---|---|")
    for name in MEMORY_NAMES:
        cells = " | ".join(f"{us:.0f}" for size in (8, 40) for us in measure(name, size))
        print(f"| `{name}` | {cells} |")
