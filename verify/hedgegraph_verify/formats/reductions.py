"""What `reduce` reads and writes: a simple graph, a construction's description, and its answer."""

from collections.abc import Callable
from typing import Any, TypeAlias

from hedgegraph import Graph, Hedgegraph, IndependentSetReduction, InvalidInputError, Partition, Vertex
from hedgegraph.extensions import VertexCoverReduction
from hedgegraph.extensions.support_three import Padding
from hedgegraph.sets import Vertices
from hedgegraph_verify.formats.colours import LOOPS
from hedgegraph_verify.formats.names import quoted

Reduction: TypeAlias = IndependentSetReduction | VertexCoverReduction


def simple_graph(instance: Hedgegraph, notify: Callable[[str], object]) -> Graph:
    """The graph whose edges are the hedges. Refuses a hedge that is more than one edge."""
    edges: list[Vertices] = []
    for i, hedge in enumerate(instance.hedges):
        if len(hedge) > 1 or any(len(hyperedge) > 2 for hyperedge in hedge):
            raise InvalidInputError(f"a graph is needed, but hedges[{i}] is no edge: {quoted(hedge)}")
        edges.extend(hedge)
    pairs = [edge for edge in edges if len(edge) == 2]
    graph = Graph(instance.vertices, pairs)
    if len(pairs) < len(edges):
        notify(LOOPS)
    if len(graph.edges) < len(pairs):
        notify("a reduction needs a simple graph, so parallel edges count once")
    return graph


def parameters(reduction: Reduction, k: int | None) -> dict[str, Any]:
    """The construction's numbers, under the paper's letters. They need no matrix."""
    graph = reduction.graph
    if isinstance(reduction, VertexCoverReduction):
        problem, own = "vertex-cover", {"L": reduction.L, "padded": reduction.padded[0] is not graph}
        threshold: int | None = reduction.threshold
    else:
        problem, own = "independent-set", {"b": reduction.b, "B": reduction.B, "W": reduction.W}
        threshold = None if k is None else reduction.threshold(k)
    sizes = {"n": len(graph.vertices), "edges": len(graph.edges), "k": k}
    return {"problem": problem, **sizes, **own, "M": reduction.M, "N": reduction.N, "threshold": threshold}


def names(reduction: Reduction) -> dict[str, list[Any]]:
    """Each row's and column's name: the letter of its symbol, then its subscripts.

    >>> names(IndependentSetReduction(Graph("u v".split(), [["u", "v"]])))["columns"][:4]
    [['z'], ['a', 'u'], ['a', 'v'], ['a', 'u', 'v']]
    """
    if isinstance(reduction, VertexCoverReduction):
        return {"rows": _to_json(reduction.row_names), "columns": _to_json(reduction.column_names)}
    return {
        "rows": [["x" if len(name) == 1 else "y", *name] for name in reduction.row_names],
        "columns": [["a" if name else "z", *name] for name in reduction.column_names],
    }


def _to_json(name: object) -> Any:
    if isinstance(name, Padding):
        return {"padding": name.number}  # an object, so that it is no vertex's id
    return list(map(_to_json, name)) if isinstance(name, tuple) else name


def answer(reduction: Reduction, partition: Partition) -> Vertices:
    """An independent set or a cover, whatever the partition. Only its size depends on the score."""
    if isinstance(reduction, VertexCoverReduction):
        return reduction.cover_from_partition(partition)
    # A partition that is not optimal may name adjacent vertices, or none.
    named = reduction.independent_set_from_partition(partition) or reduction.graph.vertices[:1]
    kept: set[Vertex] = set(named)
    for u, v in reduction.graph.edges:
        if u in kept:
            kept.discard(v)
    return tuple(v for v in named if v in kept)
