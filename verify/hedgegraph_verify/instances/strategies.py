"""Hypothesis strategies. Each builds valid values, and shrinks towards few vertices and hedges."""

from collections.abc import Sequence
from itertools import combinations

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from hedgegraph import Graph, Hedgegraph, Partition, SplitMatrix, Vertex
from hedgegraph.sets import group_by


def _vertex_counts(least: int, most: int) -> st.SearchStrategy[int]:
    if not 2 <= least <= most:
        raise InvalidArgument(f"need 2 <= min_vertices <= max_vertices, got {least} and {most}")
    return st.integers(least, most)


@st.composite
def _with_copies(
    draw: st.DrawFn, items: st.SearchStrategy[list[int]], least: int, most: int
) -> list[list[int]]:
    """A list of a uniformly drawn length, in which an item may repeat an earlier one."""
    if most < least:
        raise InvalidArgument(f"max_hedges must be at least {least}, got {most}")
    drawn: list[list[int]] = []
    for _ in range(draw(st.integers(least, most))):
        repeat = bool(drawn) and draw(st.integers(0, 3)) == 3
        drawn.append(draw(st.sampled_from(drawn) if repeat else items))
    return drawn


@st.composite
def _rows(draw: st.DrawFn, n: int) -> list[int]:
    ones = draw(st.sets(st.integers(1, n - 1), min_size=1))
    flipped = draw(st.booleans())
    return [(v in ones) ^ flipped for v in range(n)]


@st.composite
def split_matrices(
    draw: st.DrawFn, *, min_vertices: int = 2, max_vertices: int = 7, max_hedges: int = 8
) -> SplitMatrix:
    """Full-support split systems, often with repeated rows."""
    n = draw(_vertex_counts(min_vertices, max_vertices))
    return SplitMatrix(draw(_with_copies(_rows(n), 1, max_hedges)))


@st.composite
def linear_systems(
    draw: st.DrawFn, *, min_vertices: int = 2, max_vertices: int = 7, max_hedges: int = 8
) -> SplitMatrix:
    """Split systems with linear supports for some reference column, which is hidden by relabelling."""
    n = draw(_vertex_counts(min_vertices, max_vertices))
    supports: list[set[int]] = []
    for wanted in draw(_with_copies(st.lists(st.integers(1, n - 1), min_size=1, max_size=4), 1, max_hedges)):
        support: set[int] = set()
        for vertex in wanted:
            if all(len((support | {vertex}) & other) <= 1 for other in supports):
                support.add(vertex)
        supports.append(set(wanted) if set(wanted) in supports else support)
    order = draw(st.permutations(range(n)))
    flips = [draw(st.booleans()) for _ in supports]
    return SplitMatrix([(v in s) ^ flip for v in order] for s, flip in zip(supports, flips, strict=True))


@st.composite
def hedgegraphs(
    draw: st.DrawFn, *, min_vertices: int = 2, max_vertices: int = 6, max_hedges: int = 6
) -> Hedgegraph:
    """Hedgegraphs with up to three hyperedges in a hedge, with copies and isolated vertices."""
    n = draw(_vertex_counts(min_vertices, max_vertices))
    labellings = draw(_with_copies(st.lists(st.integers(0, 3), min_size=n, max_size=n), 0, max_hedges))
    return Hedgegraph(
        range(n), [[h for h in group_by(range(n), labels) if labels[h[0]] != 0] for labels in labellings]
    )


@st.composite
def hypergraphs(
    draw: st.DrawFn, *, min_vertices: int = 2, max_vertices: int = 6, max_hedges: int = 6
) -> Hedgegraph:
    """Hedgegraphs in which every hedge is one hyperedge."""
    n = draw(_vertex_counts(min_vertices, max_vertices))
    hyperedges = st.lists(st.integers(0, n - 1), min_size=1, unique=True)
    return Hedgegraph.from_hyperedges(range(n), draw(_with_copies(hyperedges, 0, max_hedges)))


@st.composite
def multigraphs(
    draw: st.DrawFn, *, min_vertices: int = 2, max_vertices: int = 6, max_hedges: int = 10
) -> Hedgegraph:
    """Hedgegraphs in which every hedge is one edge. Edges may be parallel."""
    n = draw(_vertex_counts(min_vertices, max_vertices))
    edges = st.lists(st.integers(0, n - 1), min_size=2, max_size=2, unique=True)
    return Hedgegraph.from_hyperedges(range(n), draw(_with_copies(edges, 0, max_hedges)))


@st.composite
def graphs(draw: st.DrawFn, *, min_vertices: int = 2, max_vertices: int = 6) -> Graph:
    """Simple graphs, the input of the reduction from Independent Set."""
    n = draw(_vertex_counts(min_vertices, max_vertices))
    return Graph(range(n), [pair for pair in combinations(range(n), 2) if draw(st.booleans())])


@st.composite
def partitions(draw: st.DrawFn, vertices: Sequence[Vertex]) -> Partition:
    """Partitions of the given vertices into two blocks or more."""
    if len(vertices) < 2:
        raise InvalidArgument(f"a partition into two blocks needs two vertices, got {len(vertices)}")
    labels = [0] + [draw(st.integers(0, i)) for i in range(1, len(vertices))]
    if not any(labels):
        labels[-1] = 1
    return group_by(vertices, labels)
