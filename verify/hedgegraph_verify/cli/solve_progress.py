"""Progress for `hedgegraph solve`, on standard error. A short run shows nothing."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from time import monotonic

import click

TERMINAL_SECONDS = 1  # between updates of the one status line
LOG_SECONDS = 10  # between lines, when standard error is a file or a pipe


@contextmanager
def progress_display(method: str) -> Iterator[Callable[[Fraction, Fraction], None]]:
    """Yields a function that takes the current bounds. A thread prints, as the reference never calls back."""
    on_terminal = sys.stderr.isatty()
    began, done = monotonic(), threading.Event()
    state = f"running the method {method}"

    def show_bounds(lower: Fraction, upper: Fraction) -> None:
        nonlocal state
        state = f"the optimum is {upper}" if lower == upper else f"the optimum is between {lower} and {upper}"

    def report() -> None:
        width = 0
        while not done.wait(TERMINAL_SECONDS if on_terminal else LOG_SECONDS):
            line = f"{monotonic() - began:.0f} s: {state}"
            width = max(width, len(line))
            click.echo(f"\r{line:{width}}" if on_terminal else line, err=True, nl=not on_terminal)
        if on_terminal and width:
            click.echo(f"\r{'':{width + 2}}\r", err=True, nl=False)  # two more for an echoed ^C

    reporter = threading.Thread(target=report, daemon=True)
    reporter.start()
    try:
        yield show_bounds
    finally:
        done.set()
        reporter.join()
