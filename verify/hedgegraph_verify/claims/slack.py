"""True neighbours: where the paper proves less than holds. These claims are this project's."""

from fractions import Fraction

import hedgegraph as hg
from hedgegraph import Graph, Hedgegraph, SplitMatrix
from hedgegraph.approximation import best_projection, type_combinations
from hedgegraph.split_cuts import row_types
from hedgegraph_verify.claims import tables, variants
from hedgegraph_verify.claims.domains import (
    GRAPHS,
    HEDGEGRAPHS,
    SMALL_SPLIT_SYSTEMS,
    SPLIT_SYSTEMS,
    STAR_SYSTEMS,
    Instance,
    size,
)
from hedgegraph_verify.claims.model import Comparison, at_most, claim, each, equal
from hedgegraph_verify.claims.section2_definitions import connected_or_not
from hedgegraph_verify.claims.section3 import reduce
from hedgegraph_verify.claims.section4 import delta, every_reference, mu
from hedgegraph_verify.claims.section5 import (
    PTAS_DOMAINS,
    PTAS_ROUTE,
    best,
    every_level,
    is_optimal,
    optimal_ts,
    output,
    within,
)
from hedgegraph_verify.claims.selections import SEARCH_ROUTE
from hedgegraph_verify.claims.tables import TABLE_ROUTE, Rows, fwpc, lam, rho, wpc


@claim(
    "slack-ptas",
    "the printed scheme has the ratio 1 + 1/(2^k − 1)",
    *PTAS_DOMAINS,
    for_each=every_level,
    route=PTAS_ROUTE,
)
def sharper_ratio(matrix: SplitMatrix, k: int) -> bool:
    return within(output(matrix, k), best(matrix), 1 + Fraction(1, 2**k - 1))


@claim(
    "slack-ptas/generators",
    "at most t rows generate an optimal partition with t + 1 blocks",
    *PTAS_DOMAINS,
    for_each=each("rows", tables.optimal_row_sets),
)
def generators(matrix: SplitMatrix, rows: Rows) -> bool:
    counts = tables.type_counts(matrix)
    return any(c == counts[rows] and len(few) < c and set(few) <= set(rows) for few, c in counts.items())


exact_case = claim(
    "slack-ptas/exact-case",
    "the printed scheme is optimal when t ≤ 2^k − 1",
    *PTAS_DOMAINS,
    for_each=every_level,
    route=PTAS_ROUTE,
    given=lambda a, k: optimal_ts(a)[0] < 2**k,
    branches={"t > k": lambda a, k: optimal_ts(a)[0] > k},
)(is_optimal)


def is_identity(matrix: SplitMatrix, k: int) -> bool:
    n = 2**k + 1
    return size(matrix) == (n, n) and len(set(matrix.rows)) == n and all(sum(row) == 1 for row in matrix.rows)


@claim(
    "slack-ptas/tight",
    "the identity of order 2^k + 1 attains that ratio for the integer score",
    STAR_SYSTEMS,
    for_each=every_level,
    given=is_identity,
    route=PTAS_ROUTE,
    branches={f"k = {j}": lambda a, k, j=j: k == j for j in (1, 2, 3)},
)
def tight(matrix: SplitMatrix, k: int) -> Comparison:
    return equal(output(matrix, k)[1], (1 + Fraction(1, 2**k - 1)) * best(matrix).integer)


@claim(
    "slack-ptas/k-types",
    "combinations of k types already give 1 + 1/k",
    SMALL_SPLIT_SYSTEMS,
    STAR_SYSTEMS,
    for_each=every_level,
    route=PTAS_ROUTE,
)
def k_types(matrix: SplitMatrix, k: int) -> bool:
    partition = best_projection(matrix, type_combinations(row_types(matrix), k))
    return within(tables.scores(matrix, partition), best(matrix), 1 + Fraction(1, k))


@claim(
    "sharper-still",
    "the printed scheme has the ratio 1 + 1/2^k",
    SPLIT_SYSTEMS,
    for_each=every_level,
    near="slack-ptas",
)
def sharper_still(matrix: SplitMatrix, k: int) -> Comparison:
    return at_most(output(matrix, k)[1], (1 + Fraction(1, 2**k)) * best(matrix).integer)


@claim("slack-cut-bound", "FWPC ≥ λn/(2(n − 1))", HEDGEGRAPHS, SPLIT_SYSTEMS, GRAPHS, route=TABLE_ROUTE)
def cut_bound(g: Instance) -> Comparison:
    n, _ = size(g)
    return at_most(Fraction(lam(g) * n, 2 * (n - 1)), fwpc(g))


@claim(
    "half-more", "FWPC ≥ (λ + 1)/2 when connected", GRAPHS, given=lambda g: lam(g) > 0, near="slack-cut-bound"
)
def half_more(g: Instance) -> Comparison:
    return at_most(Fraction(lam(g) + 1, 2), fwpc(g))


@claim(
    "slack-connected",
    "WPC ≥ 1 exactly when the hedgegraph is connected",
    HEDGEGRAPHS,
    branches=connected_or_not,
)
def connected(graph: Hedgegraph) -> Comparison:
    return equal(wpc(graph) >= 1, hg.is_connected(graph))


@claim("two-connected", "WPC ≥ 2 exactly when λ ≥ 2", GRAPHS, near="slack-connected")
def two_connected(g: Instance) -> Comparison:
    return equal(wpc(g) >= 2, lam(g) >= 2)


@claim("slack-split-range", "FWPC ≤ m − 1 on split systems", SPLIT_SYSTEMS, route=TABLE_ROUTE)
def split_range(matrix: SplitMatrix) -> Comparison:
    return at_most(fwpc(matrix), matrix.m - 1)


@claim(
    "two-below-m",
    "FWPC ≤ m − 2 on split systems with m ≥ 2",
    SPLIT_SYSTEMS,
    given=lambda a: a.m >= 2,
    near="slack-split-range",
)
def two_below_m(matrix: SplitMatrix) -> Comparison:
    return at_most(fwpc(matrix), matrix.m - 2)


@claim(
    "slack-reduction",
    "Theorem 3.3 holds for every W ≥ b ≥ 1, such as b, B − 1 and B",
    GRAPHS,
    route=SEARCH_ROUTE,
    for_each=each("W", lambda graph: sorted({reduce(graph).b, reduce(graph).B - 1, reduce(graph).B})),
    given=lambda graph, W: W > 0,
)
def fewer_copies(graph: Graph, W: int) -> Comparison:
    return variants.density_identity(variants.with_base_copies(graph, W))


@claim("slack-reduction/or-for-xor", "Theorem 3.3 holds with OR for XOR", GRAPHS, route=SEARCH_ROUTE)
def or_for_xor(graph: Graph) -> Comparison:
    return variants.density_identity(variants.OrRewards(graph))


@claim(
    "slack-reduction/single-columns",
    "Theorem 3.3 holds without duplicated columns",
    GRAPHS,
    route=SEARCH_ROUTE,
)
def single_columns(graph: Graph) -> Comparison:
    return variants.density_identity(variants.SingleColumns(graph))


@claim(
    "single-columns-keep-sides",
    "without duplicated columns, each side of a split still has two vertices",
    GRAPHS,
    near="slack-reduction",
)
def single_columns_keep_sides(graph: Graph) -> Comparison:
    return at_most(2, min(map(sum, variants.SingleColumns(graph).matrix.rows)))


@claim(
    "slack-lower-bounds",
    "ρ ≥ max(δ, μ) for every matrix and every reference column",
    SPLIT_SYSTEMS,
    for_each=every_reference,
)
def lower_bounds(matrix: SplitMatrix, reference: int) -> Comparison:
    return at_most(max(delta(matrix, reference), mu(matrix, reference)), rho(matrix))


@claim("sum-of-bounds", "ρ ≥ δ + μ − 1", SPLIT_SYSTEMS, for_each=every_reference, near="slack-lower-bounds")
def sum_of_bounds(matrix: SplitMatrix, reference: int) -> Comparison:
    return at_most(delta(matrix, reference) + mu(matrix, reference) - 1, rho(matrix))
