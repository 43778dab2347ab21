"""A measured figure, and timing that holds steady on a shared machine."""

import math
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str = "×"
    detail: str = ""
    at_least: float = -math.inf
    at_most: float = math.inf

    @property
    def met(self) -> bool:
        return self.at_least <= self.value <= self.at_most

    def __str__(self) -> str:
        bounds = (("≥", self.at_least), ("≤", self.at_most))
        target = ", ".join(f"{sign} {bound:g}{self.unit}" for sign, bound in bounds if math.isfinite(bound))
        verdict = f"target {target}: {'met' if self.met else 'MISSED'}" if target else ""
        value = f"{self.value:.0f}" if self.value >= 1000 else f"{self.value:.3g}"
        return f"{self.name:<58}{value + self.unit:>9}  {verdict:<24}{self.detail}".rstrip()


def children_time() -> float:
    """The CPU time of the processes that this one has started and waited for. Windows has only the clock."""
    if sys.platform == "win32":
        return time.perf_counter()
    import resource

    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def cpu_seconds(
    *jobs: Callable[[], object], rounds: int = 7, clock: Callable[[], float] = time.process_time
) -> list[float]:
    """The least CPU time that each job takes. They take turns, so that a busy spell falls on all alike."""
    best = [math.inf] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            start = clock()
            job()
            best[index] = min(best[index], clock() - start)
    return best
