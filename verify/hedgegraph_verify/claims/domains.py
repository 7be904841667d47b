"""What claims range over. A domain can be enumerated within bounds, and sampled beyond them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, combinations_with_replacement, product
from math import comb
from typing import TypeAlias

from hypothesis import strategies as st

from hedgegraph import Graph, Hedgegraph, SplitMatrix
from hedgegraph_verify.claims.bounds import Bounds
from hedgegraph_verify.instances import exhaustive, strategies

Instance: TypeAlias = Hedgegraph | SplitMatrix | Graph


@dataclass(frozen=True)
class Space:
    """A finite set of instances. A sweep counts only if it met as many as `counts` all say."""

    instances: Callable[[int, int], Iterable[Instance]]  # those in shard i of j
    counts: Callable[[], list[int]]


@dataclass(frozen=True)
class Domain:
    name: str
    enumerated: Callable[[Bounds], tuple[str, list[Space]]]  # the scope in words; small spaces first
    sampled: st.SearchStrategy[Instance] | None = None
    sample_scope: str = ""
    shard_size: int = 500


def size(instance: Instance) -> tuple[int, int]:
    """Vertices, then hedges: the order in which counterexamples are called smallest."""
    if isinstance(instance, SplitMatrix):
        return len(instance.columns), instance.m
    return len(instance.vertices), len(instance.edges if isinstance(instance, Graph) else instance.hedges)


def split_space(n: int, m: int) -> Space:
    published = [exhaustive.PUBLISHED_SPLIT_SYSTEMS.get((n, m))]
    return Space(
        partial(exhaustive.split_systems, n, m),
        lambda: [exhaustive.split_orbits(n).count(m, repeats=True) - 1, *filter(None, published)],
    )


def _graph_space(n: int) -> Space:
    published = [exhaustive.PUBLISHED_GRAPHS.get(n)]
    return Space(
        partial(exhaustive.graphs, n),
        lambda: [exhaustive.graph_orbits(n).count(comb(n, 2), repeats=False), *filter(None, published)],
    )


def _hedgegraph_space(n: int, m: int) -> Space:
    return Space(
        partial(exhaustive.hedgegraphs, n, m), lambda: [exhaustive.hedge_orbits(n).count(m, repeats=True)]
    )


def listed_space(instances: Sequence[Instance]) -> Space:
    return Space(lambda shard, shards: instances[shard::shards], lambda: [len(instances)])


def _split_systems(n: int, m: int) -> tuple[str, list[Space]]:
    return f"split systems, N <= {n}, m <= {m}", [split_space(i, m) for i in range(2, n + 1)]


def _graphs(n: int) -> tuple[str, list[Space]]:
    return f"graphs, n <= {n}", [_graph_space(i) for i in range(2, n + 1)]


def _hedgegraphs(n: int, m: int) -> tuple[str, list[Space]]:
    return f"hedgegraphs, n <= {n}, m <= {m}", [_hedgegraph_space(i, m) for i in range(2, n + 1)]


def _stars(n: int) -> Iterator[SplitMatrix]:
    for first, width in product((0, 1), range(n // 2 + 1)):
        units = [[v == u for v in range(n)] for u in range(first, n)]
        yield SplitMatrix(units + [[1 <= v <= width for v in range(n)]] * (width > 0))


def _star_systems(bounds: Bounds) -> tuple[str, list[Space]]:
    scope = f"unit rows on all columns or all but one, and at most one more row, N <= {bounds.star_columns}"
    return scope, [listed_space(list(_stars(n))) for n in range(3, bounds.star_columns + 1)]


def _weighted_systems(_: Bounds) -> tuple[str, list[Space]]:
    sides = [*combinations(range(4), 1), (0, 1), (0, 2), (0, 3)]
    copies = (0, 1, 12)
    matrices = [
        SplitMatrix(
            [v in side for v in range(4)]
            for side, c in zip(sides, (*units, *pairs), strict=True)
            for _ in range(c)
        )
        for units in combinations_with_replacement(copies, 4)
        for pairs in combinations_with_replacement(copies, 3)
        if any(units + pairs)
    ]
    return "splits of 4 columns in 0, 1 or 12 copies, ascending within each shape", [listed_space(matrices)]


def _cover_graphs(bounds: Bounds) -> tuple[str, list[Space]]:
    most = bounds.cover_edges
    spaces = [
        listed_space([g for g in exhaustive.graphs(n) if len(g.edges) <= most])
        for n in range(2, min(bounds.graph_vertices, 6) + 1)
    ]
    return f"graphs, n <= {len(spaces) + 1}, |E| <= {most}", spaces


SPLIT_SYSTEMS = Domain(
    "split systems",
    lambda bounds: _split_systems(bounds.columns, bounds.rows),
    strategies.split_matrices(max_vertices=7, max_hedges=9) | strategies.linear_systems(max_hedges=9),
    "split systems, N <= 7, m <= 9",
)
# For steps that are slow on each instance, such as a minimum cut at every threshold.
SMALL_SPLIT_SYSTEMS = Domain(
    "small split systems",
    lambda bounds: _split_systems(min(5, bounds.columns), max(min(4, bounds.rows), bounds.rows - 2)),
    strategies.split_matrices(max_vertices=6, max_hedges=7),
    "split systems, N <= 6, m <= 7",
    shard_size=100,
)
# Small random matrices hardly ever make an approximation inexact. These do.
STAR_SYSTEMS = Domain(
    "stars",
    _star_systems,
    st.integers(3, 8)
    .flatmap(lambda n: st.sampled_from(list(_stars(n))))
    .flatmap(lambda a: st.permutations(a.rows))
    .map(SplitMatrix),
    "unit rows and at most one more row, in any order, N <= 8",
    shard_size=4,
)
WEIGHTED_SYSTEMS = Domain("weighted split systems", _weighted_systems)
HEDGEGRAPHS = Domain(
    "hedgegraphs",
    lambda bounds: _hedgegraphs(bounds.hedgegraph_vertices, bounds.hedges),
    strategies.hedgegraphs(max_vertices=6, max_hedges=6),
    "hedgegraphs, n <= 6, m <= 6",
    shard_size=200,
)
GRAPHS = Domain(
    "graphs",
    lambda bounds: _graphs(bounds.graph_vertices),
    strategies.graphs(max_vertices=7),
    "graphs, n <= 7",
    20,
)
# For steps that try every selection of row types: 2^21 of them at n = 6.
SMALL_GRAPHS = Domain(
    "small graphs",
    lambda bounds: _graphs(min(bounds.graph_vertices, 6)),
    strategies.graphs(max_vertices=6),
    "graphs, n <= 6",
    40,
)
LARGE_GRAPHS = Domain(
    "large graphs",
    lambda bounds: _graphs(bounds.density_vertices),
    strategies.graphs(max_vertices=8),
    "graphs, n <= 8",
)
# For the reduction from Vertex Cover, whose matrices take an exact search each.
COVER_GRAPHS = Domain("cover graphs", _cover_graphs, strategies.graphs(max_vertices=3), "graphs, n <= 3", 4)
# For algorithms that run thousands of rounds on each instance.
TINY_HEDGEGRAPHS = Domain(
    "tiny hedgegraphs",
    lambda bounds: _hedgegraphs(
        max(2, bounds.hedgegraph_vertices - 1), min(bounds.hedges, bounds.hedgegraph_vertices - 1)
    ),
    strategies.hedgegraphs(max_vertices=4, max_hedges=3),
    "hedgegraphs, n <= 4, m <= 3",
    shard_size=50,
)
