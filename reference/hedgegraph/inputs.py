"""What a caller may pass in, and the one error raised for anything else.

Positions in messages count from 0, as Python does. The paper counts from 1.
"""

from collections.abc import Collection, Iterable, Sized
from fractions import Fraction
from numbers import Integral
from typing import Any


class InvalidInputError(ValueError):
    """The input is outside the paper's definitions. The message names the place and the cause."""


def listed(items: Any, place: str) -> tuple[Any, ...]:
    """A list, set, numpy array or other collection as a tuple, in an order no hash seed changes."""
    if isinstance(items, (tuple, list)):
        return tuple(items)
    if hasattr(items, "tolist"):
        items = items.tolist()
    if isinstance(items, set | frozenset):
        return tuple(sorted(items, key=_seedless_order))
    if isinstance(items, str | bytes) or not isinstance(items, Iterable):
        raise InvalidInputError(f"{place} must be a list, not {items!r}")
    return tuple(items)


def _seedless_order(item: object) -> tuple[str, Any]:
    if isinstance(item, set | frozenset | tuple):
        return "()", [_seedless_order(part) for part in listed(item, "a vertex")]
    if isinstance(item, Integral):
        return "0", int(item)
    return type(item).__name__, repr(item)


def whole_number(value: object, name: str) -> int:
    """An integer, refusing floats and booleans."""
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise InvalidInputError(f"{name} must be an integer, not {value!r}")
    return int(value)


def positions(items: Collection[int], count: int, name: str) -> tuple[int, ...]:
    """Distinct positions in a list of `count` things. A mask of booleans is refused."""
    chosen = listed(sized(items, name), name)
    if not set(map(type, chosen)) <= {int}:
        chosen = tuple(whole_number(item, f"each of {name}") for item in chosen)
    if len(set(chosen)) < len(chosen) or (chosen and not 0 <= min(chosen) <= max(chosen) < count):
        raise InvalidInputError(f"{name} must be distinct positions from 0 to {count - 1}, not {items}")
    return chosen


def sized(items: Sized, place: str) -> Any:
    """Refuses a generator where the items are read more than once."""
    if not hasattr(items, "__len__"):
        raise InvalidInputError(f"{place} must be a list, not {items!r}")
    return items


def accuracy(epsilon: Fraction | int | str) -> Fraction:
    """A positive, exact ε. Floats are refused: with them, ceil(1 / (1 / 49)) is 50.

    >>> accuracy("0.1")
    Fraction(1, 10)
    """
    if isinstance(epsilon, bool) or not isinstance(epsilon, Fraction | int | str):
        raise InvalidInputError(f"epsilon must be a Fraction or text like '1/2', not {epsilon!r}")
    try:
        value = Fraction(epsilon)
    except (ValueError, ZeroDivisionError):
        raise InvalidInputError(f"epsilon must be a number like 1/2, not {epsilon!r}") from None
    if value <= 0:
        raise InvalidInputError(f"epsilon must be positive, not {value}")
    return value
