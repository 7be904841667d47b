"""One measurement in a fresh process, and Markdown tables of the results. Needs Unix."""

import multiprocessing
import resource
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Measurement:
    result: Any
    seconds: float  # of CPU, without building the instance
    megabytes: int  # the process's peak, with the instance

    def __str__(self) -> str:
        return f"{self.seconds:.2g} s" if self.seconds < 10 else f"{self.seconds:.0f} s"


def measure(build: Callable[[], Any], run: Callable[[Any], Any]) -> Measurement:
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_measure, build, run).result()


def _measure(build: Callable[[], Any], run: Callable[[Any], Any]) -> Measurement:
    instance = build()
    began = time.process_time()
    result = run(instance)
    seconds = time.process_time() - began
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return Measurement(result, seconds, peak >> (20 if sys.platform == "darwin" else 10))


def describe(build: Any) -> str:
    """The call that a `functools.partial` of a family stands for."""
    return f"`{build.func.__name__}({', '.join(map(str, build.args))})`"


def print_row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def print_header(*titles: str) -> None:
    print()
    print_row(*titles)
    print_row(*["---"] * len(titles))
