"""Sets of small numbers as Python integers, which have no fixed width and so cannot overflow."""

from collections.abc import Iterator, Sequence

_DIGITS = bytes.maketrans(b"\0\1", b"01")
_FLAGS = bytes.maketrans(b"01", b"\0\1")


def members(mask: int) -> Iterator[int]:
    """The positions of the ones, in rising order.

    >>> list(members(0b1010))
    [1, 3]
    """
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def to_mask(flags: bytes) -> int:
    """The set of positions whose byte is 1. Every other byte is 0."""
    return int(flags[::-1].translate(_DIGITS), 2)


def to_flags(mask: int, width: int) -> bytes:
    """The inverse of `to_mask`."""
    return f"{mask:0{width}b}".encode()[::-1].translate(_FLAGS)


class Scale:
    """Weighs a set with one population count for each binary digit of the weights."""

    def __init__(self, weights: Sequence[int]) -> None:
        digits = range(max(weights, default=0).bit_length())
        planes = ((digit, to_mask(bytes(w >> digit & 1 for w in weights))) for digit in digits)
        self._planes = [(digit, plane) for digit, plane in planes if plane]

    def weigh(self, mask: int) -> int:
        total = 0
        for digit, plane in self._planes:
            total += (mask & plane).bit_count() << digit
        return total
