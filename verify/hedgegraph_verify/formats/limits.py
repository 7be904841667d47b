"""How large an input may be. Sizes that a file only promises are checked before anything is allocated."""

from hedgegraph import InvalidInputError

FILE_BYTES = 256 * 2**20
LINES = 25_000_000
NESTING = 100
VERTICES = 10_000_000
HEDGES = 10_000_000
INCIDENCES = 50_000_000


def excess(*, vertices: int = 0, hedges: int = 0, incidences: int = 0) -> str | None:
    """The first limit that these sizes pass, in words. Copies count, and a matrix entry is an incidence.

    >>> excess(vertices=4 * 10**9)
    '4,000,000,000 vertices, above the limit of 10,000,000'
    """
    if vertices > VERTICES:
        return f"{vertices:,} vertices, above the limit of {VERTICES:,}"
    if hedges > HEDGES:
        return f"{hedges:,} hedges with their copies, above the limit of {HEDGES:,}"
    if incidences > INCIDENCES:
        return f"{incidences:,} incidences, above the limit of {INCIDENCES:,}"
    return None


def require(subject: str, **sizes: int) -> None:
    """Refuses sizes past a limit, in a sentence that begins with `subject`."""
    if cause := excess(**sizes):
        raise InvalidInputError(f"{subject} {cause}")
