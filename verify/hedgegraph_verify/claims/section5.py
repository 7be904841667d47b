"""Section 5: the approximation scheme, and the rounding argument against an FPTAS."""

from collections.abc import Iterator
from fractions import Fraction
from math import comb

import hedgegraph as hg
from hedgegraph import Graph, Hedgegraph, Optimum, SplitMatrix
from hedgegraph.approximation import ptas_candidates
from hedgegraph_verify.claims import tables
from hedgegraph_verify.claims.domains import (
    GRAPHS,
    HEDGEGRAPHS,
    SMALL_SPLIT_SYSTEMS,
    SPLIT_SYSTEMS,
    STAR_SYSTEMS,
    Instance,
    size,
)
from hedgegraph_verify.claims.model import Case, Comparison, at_most, claim, each, equal
from hedgegraph_verify.claims.section3 import HARD_ROUTE, hard_optimum, reduce
from hedgegraph_verify.claims.section4 import normalised
from hedgegraph_verify.claims.tables import (
    TABLE_ROUTE,
    WHOLE_ROUTE,
    Rows,
    as_hedgegraph,
    fwpc,
    per_instance,
    wpc,
)


def references_and_row_sets(matrix: SplitMatrix) -> Iterator[Case]:
    return ({"reference": j, "rows": rows} for j in matrix.columns for rows in tables.row_sets(matrix))


def row_type_bound(matrix: SplitMatrix, rows: Rows) -> Comparison:
    return at_most(len({matrix.rows[i] for i in rows}), 2 ** (hg.projection_count(matrix, rows) - 1) - 1)


@claim(
    "lemma-5.1",
    "after normalising, t + 1 column types allow at most 2^t − 1 row types",
    SPLIT_SYSTEMS,
    for_each=references_and_row_sets,
    route=WHOLE_ROUTE,
)
def bounded_row_types(matrix: SplitMatrix, reference: int, rows: Rows) -> Comparison:
    return row_type_bound(normalised(matrix, reference), rows)


no_normalisation = claim(
    "no-normalisation",
    "at most 2^t − 1 row types without normalising",
    SPLIT_SYSTEMS,
    for_each=each("rows", tables.row_sets),
    near="lemma-5.1",
)(row_type_bound)

PTAS_DOMAINS = SPLIT_SYSTEMS, STAR_SYSTEMS
PTAS_ROUTE = (
    "the optimum is over all partitions up to N = 7, and m − ρ beyond; the output is scored by contraction"
)


def best(matrix: SplitMatrix) -> Optimum:
    return (
        tables.optimum(matrix) if len(matrix.columns) <= tables.TABLE_VERTICES else tables.by_density(matrix)
    )


def levels(matrix: SplitMatrix) -> range:
    """k = 3 where it can matter: with 7 row types or fewer, it tries every row set."""
    return range(1, 4 if matrix.m > 7 and len(matrix.columns) > 6 else 3)


every_level = each("k", levels)


@per_instance
def output(matrix: SplitMatrix, k: int) -> tuple[Fraction, int]:
    """Both scores of the printed scheme's partition."""
    return tables.scores(matrix, hg.ptas(matrix, Fraction(1, k)))


def within(scores: tuple[Fraction, int], optimum: Optimum, ratio: Fraction) -> bool:
    return scores[0] <= ratio * optimum.fractional and scores[1] <= ratio * optimum.integer


def is_inexact(matrix: SplitMatrix, k: int) -> bool:
    return output(matrix, k)[0] > best(matrix).fractional


def worst_ratio(matrix: SplitMatrix, k: int) -> tuple[str, Fraction]:
    (fractional, integer), least = output(matrix, k), best(matrix)
    pairs = (fractional, least.fractional), (Fraction(integer), Fraction(least.integer))
    return f"worst ratio at k = {k}", max(score / bound if bound else Fraction(1) for score, bound in pairs)


@per_instance
def optimal_ts(matrix: SplitMatrix) -> list[int]:
    """t = c(R*) − 1 for the optimal row sets R*, ascending."""
    return sorted({tables.type_counts(matrix)[rows] - 1 for rows in tables.optimal_row_sets(matrix)})


@claim(
    "theorem-5.2",
    "both scores of the output are within 1 + ε, for ε = 1/k",
    *PTAS_DOMAINS,
    for_each=every_level,
    route=PTAS_ROUTE,
    measure=worst_ratio,
    branches={f"inexact at k = {j}": lambda a, k, j=j: k == j and is_inexact(a, k) for j in (1, 2, 3)},
)
def ptas_guarantee(matrix: SplitMatrix, k: int) -> bool:
    return within(output(matrix, k), best(matrix), 1 + Fraction(1, k))


@claim("theorem-5.2/candidate-bound", "the output has F ≤ m − 1", *PTAS_DOMAINS, for_each=every_level)
def candidate_bound(matrix: SplitMatrix, k: int) -> Comparison:
    return at_most(output(matrix, k)[0], matrix.m - 1)


@claim(
    "theorem-5.2/exact-case",
    "the output is optimal when t ≤ k or m = 1",
    *PTAS_DOMAINS,
    for_each=every_level,
    route=PTAS_ROUTE,
    given=lambda a, k: optimal_ts(a)[0] <= k or a.m == 1,
    branches={"m = 1": lambda a, k: a.m == 1, "t > 1": lambda a, k: optimal_ts(a)[0] > 1},
)
def exact_case(matrix: SplitMatrix, k: int) -> Comparison:
    return equal(output(matrix, k), (best(matrix).fractional, best(matrix).integer))


every_large_t = each("t", lambda matrix: [t for t in optimal_ts(matrix) if t >= 2])


@claim(
    "theorem-5.2/fractional-bound",
    "FWPC ≥ m(t − 1)/t > 0 for t ≥ 2",
    *PTAS_DOMAINS,
    for_each=every_large_t,
    route=PTAS_ROUTE,
)
def fractional_bound(matrix: SplitMatrix, t: int) -> bool:
    return best(matrix).fractional >= Fraction(matrix.m * (t - 1), t) > 0


@claim(
    "theorem-5.2/integer-bound",
    "WPC ≥ (m − 1)(t − 1)/t > 0 for t ≥ 2",
    *PTAS_DOMAINS,
    for_each=every_large_t,
    route=PTAS_ROUTE,
)
def integer_bound(matrix: SplitMatrix, t: int) -> bool:
    return best(matrix).integer >= Fraction((matrix.m - 1) * (t - 1), t) > 0


@claim(
    "theorem-5.2/candidate-count",
    "the candidates are the sets of 1 to 2^k − 1 types: at most m^(2^k)",
    SMALL_SPLIT_SYSTEMS,
    STAR_SYSTEMS,
    for_each=lambda _: [
        {"epsilon": Fraction(e), "k": k} for e, k in (("3", 1), ("1", 1), ("2/3", 2), ("1/3", 3))
    ],
)
def candidate_count(matrix: SplitMatrix, epsilon: Fraction, k: int) -> bool:
    types = len(set(normalised(matrix, 0).rows))
    count = sum(1 for _ in ptas_candidates(matrix, epsilon))
    return count == sum(comb(types, j) for j in range(1, 2**k)) <= matrix.m ** (2**k)


def is_optimal(matrix: SplitMatrix, k: int) -> Comparison:
    return equal(output(matrix, k)[0], best(matrix).fractional)


exact_at_one, exact_at_two, exact_at_three = (
    claim(
        f"always-optimal-{k}",
        f"the output is always optimal at k = {k}",
        domain,
        for_each=lambda _, k=k: [{"k": k}],
        near="theorem-5.2",
    )(is_optimal)
    for k, domain in ((1, SPLIT_SYSTEMS), (2, SPLIT_SYSTEMS), (3, STAR_SYSTEMS))
)


@claim(
    "equation-5.1",
    "0 ≤ WPC ≤ FWPC ≤ m",
    HEDGEGRAPHS,
    SPLIT_SYSTEMS,
    route=TABLE_ROUTE,
    branches={"FWPC = m > 0": lambda g: fwpc(g) == size(g)[1] > 0, "WPC < FWPC": lambda g: wpc(g) < fwpc(g)},
)
def value_range(g: Instance) -> bool:
    return 0 <= wpc(g) <= fwpc(g) <= size(g)[1]


@claim(
    "below-m",
    "FWPC ≤ m − 1 for every hedgegraph with a hedge",
    HEDGEGRAPHS,
    given=lambda graph: bool(graph.hedges),
    near="equation-5.1",
)
def below_m(graph: Hedgegraph) -> Comparison:
    return at_most(fwpc(graph), len(graph.hedges) - 1)


# How much of its allowance a scheme uses. Rounding down is monotone, so the two ends settle the rest.
every_error = each("error", lambda _: (Fraction(0), Fraction(1)))


def rounded(graph: Hedgegraph, optimum: Fraction | int, error: Fraction) -> int:
    return hg.exact_by_rounding(graph, lambda _, epsilon: (1 + error * epsilon) * optimum)


@claim(
    "corollary-5.3",
    "rounding down a (1 + 1/(2m))-approximation of WPC gives WPC",
    HEDGEGRAPHS,
    SPLIT_SYSTEMS,
    for_each=every_error,
    route=TABLE_ROUTE,
    branches={
        "WPC = 0": lambda g, error: wpc(g) == 0,
        "WPC = m > 0": lambda g, error: wpc(g) == size(g)[1] > 0,
    },
)
def rounding(g: Instance, error: Fraction) -> Comparison:
    return equal(rounded(as_hedgegraph(g), wpc(g), error), wpc(g))


@claim(
    "corollary-5.3/fractional",
    "on G_{A_H}, by (3.7), the same rounding gives FWPC",
    GRAPHS,
    for_each=every_error,
    route=HARD_ROUTE,
)
def fractional_rounding(graph: Graph, error: Fraction) -> Comparison:
    value = hard_optimum(graph).fractional
    return equal(rounded(as_hedgegraph(reduce(graph).matrix), value, error), value)


@claim(
    "coarser-accuracy",
    "rounding down a (1 + 1/m)-approximation of WPC gives WPC",
    HEDGEGRAPHS,
    near="corollary-5.3",
)
def coarser_accuracy(graph: Hedgegraph) -> Comparison:
    return equal(rounded(graph, wpc(graph), Fraction(2)), wpc(graph))
