"""Section 2.1: λ, the bounds (2.3) and the certificate test (2.4)."""

from collections.abc import Iterator
from fractions import Fraction
from math import ceil, floor

import hedgegraph as hg
from hedgegraph import Hedgegraph, Partition, SplitMatrix
from hedgegraph.cuts import crosses, cut_sides
from hedgegraph.sets import Vertices
from hedgegraph_verify.claims.domains import GRAPHS, HEDGEGRAPHS, SPLIT_SYSTEMS, Instance
from hedgegraph_verify.claims.model import Case, Comparison, at_most, claim, each, equal
from hedgegraph_verify.claims.tables import (
    TABLE_ROUTE,
    as_hedgegraph,
    fwpc,
    lam,
    partitions_of,
    per_instance,
    wpc,
)

every_partition = each("partition", lambda graph: partitions_of(len(graph.vertices)))
connected_or_not = {"connected": hg.is_connected, "disconnected": lambda graph: not hg.is_connected(graph)}


@per_instance
def integer_scores(graph: Hedgegraph) -> dict[Partition, int]:
    return {p: hg.integer_score(graph, p) for p in partitions_of(len(graph.vertices))}


@claim(
    "cut-definition",
    "λ by cuts is the fewest hedges whose deletion disconnects",
    HEDGEGRAPHS,
    branches=connected_or_not,
)
def cut_definition(graph: Hedgegraph) -> Comparison:
    return equal(lam(graph), hg.connectivity_by_deletion(graph))


@claim(
    "cut-definition/no-hedges",
    "with no hedges, λ, both values and every score are 0",
    HEDGEGRAPHS,
    given=lambda graph: not graph.hedges,
)
def no_hedges(graph: Hedgegraph) -> bool:
    return {lam(graph), fwpc(graph), wpc(graph), *integer_scores(graph).values()} == {0}


@claim("cut-definition/floor-commutes", "the least integer score is ⌊FWPC⌋", HEDGEGRAPHS)
def floor_commutes(graph: Hedgegraph) -> bool:
    return min(integer_scores(graph).values()) == floor(fwpc(graph)) == wpc(graph)


@claim(
    "hyperedges-for-hedges", "λ is the fewest hyperedges that cross a cut", HEDGEGRAPHS, near="cut-definition"
)
def hyperedges_for_hedges(graph: Hedgegraph) -> Comparison:
    return equal(lam(graph), lam(Hedgegraph.from_hyperedges(graph.vertices, hg.underlying_hypergraph(graph))))


@claim(
    "equation-2.3",
    "λ/2 ≤ FWPC ≤ λ and ⌊λ/2⌋ ≤ WPC ≤ λ",
    HEDGEGRAPHS,
    SPLIT_SYSTEMS,
    GRAPHS,
    route=TABLE_ROUTE,
    branches={"FWPC < λ": lambda g: fwpc(g) < lam(g), "FWPC = λ > 0": lambda g: fwpc(g) == lam(g) > 0},
)
def connectivity_bounds(g: Instance) -> bool:
    return Fraction(lam(g), 2) <= fwpc(g) <= lam(g) and lam(g) // 2 <= wpc(g) <= lam(g)


@claim(
    "equation-2.3/block-cuts",
    "a hedge crosses t_e ≤ 2(p − κ_e) of the blocks' cuts",
    HEDGEGRAPHS,
    for_each=every_partition,
)
def block_cuts(graph: Hedgegraph, partition: Partition) -> bool:
    return all(
        sum(crosses(hedge, set(block)) for block in partition) <= 2 * (len(partition) - kappa)
        for hedge, kappa in zip(graph.hedges, hg.quotient_components(graph, partition), strict=True)
    )


@claim("equation-2.3/double-counting", "2D(P) ≥ Σ d(block) ≥ pλ", HEDGEGRAPHS, for_each=every_partition)
def double_counting(graph: Hedgegraph, partition: Partition) -> bool:
    total = sum(hg.cut_size(graph, block) for block in partition)
    return 2 * hg.partition_weight(graph, partition) >= total >= len(partition) * lam(graph)


@claim(
    "equation-2.3/cut-weight",
    "D of the two sides of a cut is d(S)",
    HEDGEGRAPHS,
    for_each=each("side", cut_sides),
)
def cut_weight(graph: Hedgegraph, side: Vertices) -> Comparison:
    other = [v for v in graph.vertices if v not in side]
    return equal(hg.partition_weight(graph, [side, other]), hg.cut_size(graph, side))


@claim("wpc-is-lambda", "WPC = λ", SPLIT_SYSTEMS, near="equation-2.3")
def wpc_is_lambda(g: Instance) -> Comparison:
    return equal(wpc(g), lam(g))


@claim("half-rounded-up", "⌈λ/2⌉ ≤ WPC", GRAPHS, near="equation-2.3")
def half_rounded_up(g: Instance) -> Comparison:
    return at_most(ceil(Fraction(lam(g), 2)), wpc(g))


def thresholds(graph: Hedgegraph) -> range:
    return range(-1, len(graph.hedges) + 1)


def certificates(instance: Instance) -> Iterator[Case]:
    graph = as_hedgegraph(instance)
    return ({"partition": p, "K": k} for p in partitions_of(len(graph.vertices)) for k in thresholds(graph))


@claim(
    "equation-2.4",
    "D < (K + 1)(p − 1) exactly when the integer score is at most K",
    HEDGEGRAPHS,
    for_each=certificates,
)
def certificate_test(instance: Instance, partition: Partition, K: int) -> Comparison:
    graph = as_hedgegraph(instance)
    return equal(hg.accepts_certificate(graph, partition, K), integer_scores(graph)[partition] <= K)


@claim(
    "equation-2.4/some-certificate",
    "some certificate is accepted exactly when WPC ≤ K",
    HEDGEGRAPHS,
    for_each=each("K", thresholds),
)
def some_certificate(graph: Hedgegraph, K: int) -> Comparison:
    return equal(any(hg.accepts_certificate(graph, p, K) for p in integer_scores(graph)), wpc(graph) <= K)


@claim(
    "unrounded-test",
    "D ≤ K(p − 1) whenever the integer score is at most K",
    SPLIT_SYSTEMS,
    for_each=certificates,
    near="equation-2.4",
    given=lambda matrix, partition, K: hg.integer_score(as_hedgegraph(matrix), partition) <= K,
)
def unrounded_test(matrix: SplitMatrix, partition: Partition, K: int) -> Comparison:
    return at_most(hg.partition_weight(as_hedgegraph(matrix), partition), K * (len(partition) - 1))
