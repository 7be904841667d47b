"""The second open question: an approximation scheme whose exponent does not depend on ε."""

from fractions import Fraction

from hedgegraph import SplitMatrix
from hedgegraph.extensions import eptas
from hedgegraph.extensions.efficient_ptas import kept_types
from hedgegraph.split_cuts import row_types, split_multiplicity
from hedgegraph_verify.claims import tables
from hedgegraph_verify.claims.domains import SMALL_SPLIT_SYSTEMS, STAR_SYSTEMS, WEIGHTED_SYSTEMS
from hedgegraph_verify.claims.model import Comparison, claim, each, equal
from hedgegraph_verify.claims.section5 import PTAS_ROUTE, best, optimal_ts, within
from hedgegraph_verify.claims.tables import per_instance

DOMAINS = SMALL_SPLIT_SYSTEMS, STAR_SYSTEMS, WEIGHTED_SYSTEMS
every_level = each("k", lambda _: (1, 2, 3))


@per_instance
def output(matrix: SplitMatrix, k: int) -> tuple[Fraction, int]:
    return tables.scores(matrix, eptas(matrix, Fraction(1, k)))


def drops_types(matrix: SplitMatrix, k: int) -> bool:
    return len(kept_types(matrix, k)) < len(row_types(matrix))


def excess_density(matrix: SplitMatrix, k: int) -> Fraction:
    """ρ − m/(k + 1)."""
    return matrix.m - best(matrix).fractional - Fraction(matrix.m, k + 1)


def is_optimal(matrix: SplitMatrix, k: int) -> Comparison:
    return equal(output(matrix, k)[0], best(matrix).fractional)


@claim(
    "extension-eptas",
    "the efficient scheme is within 1 + 1/k for both scores",
    *DOMAINS,
    for_each=every_level,
    route=PTAS_ROUTE,
    branches={
        **{f"types dropped at k = {j}": lambda a, k, j=j: k == j and drops_types(a, k) for j in (1, 2, 3)},
        **{f"inexact at k = {j}": lambda a, k, j=j: k == j and not is_optimal(a, k) for j in (1, 2, 3)},
    },
)
def guarantee(matrix: SplitMatrix, k: int) -> bool:
    return within(output(matrix, k), best(matrix), 1 + Fraction(1, k))


dense_case = claim(
    "extension-eptas/dense-case",
    "it is optimal when ρ > m/(k + 1)",
    *DOMAINS,
    for_each=every_level,
    route=PTAS_ROUTE,
    given=lambda a, k: excess_density(a, k) > 0,
    branches={
        "types dropped, and an optimum that is no cut": lambda a, k: (
            drops_types(a, k) and best(a).fractional < a.m - split_multiplicity(a)
        )
    },
)(is_optimal)


@claim(
    "extension-eptas/kept-types",
    "it keeps 1 to (k + 1)2^k types, however large m is",
    *DOMAINS,
    for_each=every_level,
)
def few_types(matrix: SplitMatrix, k: int) -> bool:
    return 1 <= len(kept_types(matrix, k)) <= (k + 1) * 2**k


at_the_threshold = claim(
    "at-the-threshold",
    "it is optimal when ρ = m/(k + 1)",
    SMALL_SPLIT_SYSTEMS,
    for_each=every_level,
    given=lambda a, k: excess_density(a, k) == 0,
    near="extension-eptas",
)(is_optimal)
few_blocks = claim(
    "few-blocks",
    "it is optimal whenever t ≤ k",
    STAR_SYSTEMS,
    for_each=every_level,
    given=lambda a, k: optimal_ts(a)[0] <= k,
    near="extension-eptas",
)(is_optimal)
