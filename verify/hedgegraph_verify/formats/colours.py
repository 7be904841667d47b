"""From coloured edges to hedges: the hyperedges of a colour are the components of its edges."""

from collections.abc import Hashable, Sequence
from typing import Any

from hedgegraph import Hedgegraph, InvalidInputError, Vertex
from hedgegraph.hedgegraphs import Hedge
from hedgegraph.sets import components
from hedgegraph_verify.formats.names import quoted

LOOPS = "self-loops are ignored"
DIRECTIONS = "directions are ignored"
EDGE_WEIGHTS = "edge weights are ignored"
VERTEX_WEIGHTS = "vertex weights are ignored"


def hedge_of(edges: Sequence[Sequence[Vertex]]) -> Hedge:
    """The hedge that joins what these edges join.

    >>> hedge_of(["ab", "xy", "bc"])
    (('a', 'b', 'c'), ('x', 'y'))
    """
    return components(list(dict.fromkeys(vertex for edge in edges for vertex in edge)), edges)


def from_network(network: Any, colour: str | None) -> tuple[Hedgegraph, list[str]]:
    """The hedgegraph of a networkx graph, and what was ignored."""
    ignored = [DIRECTIONS] if network.is_directed() else []
    if any(weight != 1 for _, weight in network.nodes(data="weight", default=1)):
        ignored.append(VERTEX_WEIGHTS)
    groups: dict[object, list[tuple[Vertex, Vertex]]] = {}
    for number, (u, v, data) in enumerate(network.edges(data=True)):
        if colour != "weight" and data.get("weight", 1) != 1:
            ignored.append(EDGE_WEIGHTS)
        if u == v:
            ignored.append(LOOPS)
            continue
        key = number if colour is None else _colour(data.get(colour), (u, v), colour)
        groups.setdefault(key, []).append((u, v))
    return Hedgegraph(network.nodes, map(hedge_of, groups.values())), list(dict.fromkeys(ignored))


def _colour(value: object, edge: tuple[Vertex, Vertex], attribute: str) -> object:
    if isinstance(value, frozenset) or not isinstance(value, Hashable):
        raise InvalidInputError(
            f"edge {quoted(edge)}: {attribute!r} must be one colour, not {quoted(value)}; "
            "for several, give a multigraph with one edge for each"
        )
    if value is None or value != value:  # pandas marks a missing value with NaN
        raise InvalidInputError(f"edge {quoted(edge)} has no attribute {attribute!r}")
    return value
