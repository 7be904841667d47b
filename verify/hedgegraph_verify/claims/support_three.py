"""The first open question: WPC is NP-complete when s(A) = 3."""

from collections.abc import Callable
from functools import cached_property

import hedgegraph as hg
from hedgegraph import Graph, SplitMatrix
from hedgegraph.extensions import VertexCoverReduction
from hedgegraph.extensions.support_three import Name, cover_number, support
from hedgegraph.sets import Vertices, subsets
from hedgegraph_verify.claims.domains import COVER_GRAPHS, GRAPHS
from hedgegraph_verify.claims.model import Comparison, claim, each, equal
from hedgegraph_verify.claims.tables import Rows, per_instance
from hedgegraph_verify.solver import Solution, solve
from hedgegraph_verify.solver.gain import max_gain

SOLVER_ROUTE = "optima come from this project's exact solver, and the reference re-scores its witnesses"

reduce = per_instance(VertexCoverReduction)
s = per_instance(hg.support_number)
every_k = each("k", lambda graph: range(len(graph.vertices)))


def is_cover(graph: Graph, chosen: Vertices) -> bool:
    return all(u in chosen or v in chosen for u, v in graph.edges)


@per_instance
def tau(graph: Graph) -> int:
    return next(len(chosen) for chosen in subsets(graph.vertices) if is_cover(graph, chosen))


@per_instance
def solution(graph: Graph, k: int) -> Solution:
    found = solve(reduce(graph, k).matrix, time_limit=3600)
    if not found.exact:
        raise TimeoutError("the solver did not finish")
    return found


@per_instance
def most_profitable(graph: Graph, k: int) -> Rows:
    return max_gain(reduce(graph, k).matrix, reduce(graph, k).L)[1]


YES_AND_NO: dict[str, Callable[[Graph, int], bool]] = {
    "yes": lambda graph, k: tau(graph) <= k,
    "no": lambda graph, k: tau(graph) > k,
}


@claim(
    "extension-support-three",
    "if L ≥ 2, then s(A) = 3, and τ ≤ k exactly when WPC ≤ m − L − 1",
    COVER_GRAPHS,
    for_each=every_k,
    route=SOLVER_ROUTE,
    branches=YES_AND_NO,
)
def reduction_decides(graph: Graph, k: int) -> bool:
    reduction, best = reduce(graph, k), solution(graph, k)
    certified = hg.accepts_certificate(
        hg.to_hedgegraph(reduction.matrix), best.partition, reduction.threshold
    )
    return (
        s(reduction.matrix) == 3 and (tau(graph) <= k) == (best.integer <= reduction.threshold) == certified
    )


@claim(
    "extension-support-three/gain",
    "max gain = max(0, k + 1 − τ)",
    COVER_GRAPHS,
    for_each=every_k,
    route=SOLVER_ROUTE,
    branches=YES_AND_NO,
)
def gain_identity(graph: Graph, k: int) -> Comparison:
    padded, padded_k = reduce(graph, k).padded
    return equal(reduce(graph, k).gain(most_profitable(graph, k)), max(0, padded_k + 1 - tau(padded)))


@claim("extension-support-three/support-number", "s(A) = 3", COVER_GRAPHS, for_each=every_k)
def support_number(graph: Graph, k: int) -> Comparison:
    return equal(s(reduce(graph, k).matrix), 3)


@claim(
    "extension-support-three/padding",
    "padding makes L ≥ 2 and keeps the answer",
    GRAPHS,
    for_each=each("k", lambda graph: range(len(graph.vertices) + 1)),
    branches={
        "padding": lambda g, k: reduce(g, k).padded[0] != g,
        "no padding": lambda g, k: reduce(g, k).padded[0] == g,
    },
)
def padding(graph: Graph, k: int) -> bool:
    padded, padded_k = reduce(graph, k).padded
    return (
        reduce(graph, k).L >= 2
        and (tau(padded) <= padded_k) == (tau(graph) <= k)
        and cover_number(graph) == tau(graph)
    )


@claim(
    "extension-support-three/size",
    "the matrix has M rows and N = 2 + n + 3|E| columns",
    COVER_GRAPHS,
    for_each=every_k,
)
def matrix_size(graph: Graph, k: int) -> Comparison:
    reduction = reduce(graph, k)
    return equal((reduction.matrix.m, len(reduction.matrix.columns)), (reduction.M, reduction.N))


@claim(
    "extension-support-three/reading-back",
    "a positive gain, or a partition that meets the threshold, names a cover of size ≤ k",
    COVER_GRAPHS,
    for_each=every_k,
    given=YES_AND_NO["yes"],
    route=SOLVER_ROUTE,
)
def reading_back(graph: Graph, k: int) -> bool:
    reduction = reduce(graph, k)
    covers = (
        reduction.cover_from_rows(most_profitable(graph, k)),
        reduction.cover_from_partition(solution(graph, k).partition),
    )
    return all(is_cover(graph, cover) and len(cover) <= k for cover in covers)


class FreeVertices(VertexCoverReduction):
    @cached_property
    def row_names(self) -> tuple[Name, ...]:
        extra = (("l", i) for i in self.padded[0].vertices)
        return *VertexCoverReduction(self.graph, self.k).row_names, *extra


class NoSharedColumn(VertexCoverReduction):
    @cached_property
    def matrix(self) -> SplitMatrix:
        columns = [column for column in self.column_names if column != ("z",)]
        return SplitMatrix([column in support(row) for column in columns] for row in self.row_names)


def decides(variant: VertexCoverReduction) -> Comparison:
    profitable = variant.gain(max_gain(variant.matrix, variant.L)[1]) > 0
    return equal(tau(variant.graph) <= variant.k, profitable)


@claim(
    "free-vertices",
    "τ ≤ k exactly when ρ > L, with L copies of each l_i",
    COVER_GRAPHS,
    for_each=every_k,
    near="extension-support-three",
)
def free_vertices(graph: Graph, k: int) -> Comparison:
    return decides(FreeVertices(graph, k))


@claim(
    "no-shared-column",
    "τ ≤ k exactly when ρ > L, without the column z",
    COVER_GRAPHS,
    for_each=every_k,
    near="extension-support-three",
)
def no_shared_column(graph: Graph, k: int) -> Comparison:
    return decides(NoSharedColumn(graph, k))
