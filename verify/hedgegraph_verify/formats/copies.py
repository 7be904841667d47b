"""Hedgegraphs with many parallel copies, at the cost of their distinct hedges."""

from collections.abc import Iterable

from hedgegraph import Hedgegraph


def with_copies(distinct: Hedgegraph, positions: Iterable[int]) -> Hedgegraph:
    """The hedgegraph whose hedges are those at the given positions. They are valid already, and are shared.

    >>> with_copies(Hedgegraph("a b".split(), [[["a", "b"]], []]), [0, 1, 0]).hedges
    ((('a', 'b'),), (), (('a', 'b'),))
    """
    graph = object.__new__(Hedgegraph)
    object.__setattr__(graph, "vertices", distinct.vertices)
    object.__setattr__(graph, "hedges", tuple(map(distinct.hedges.__getitem__, positions)))
    return graph
