"""Sections 2.2 and 2.3: the matrix density formula."""

from fractions import Fraction
from math import ceil, floor

import numpy as np

import hedgegraph as hg
from hedgegraph import Partition, SplitMatrix
from hedgegraph.matrices import complement
from hedgegraph_verify.claims import tables
from hedgegraph_verify.claims.domains import SMALL_SPLIT_SYSTEMS, SPLIT_SYSTEMS
from hedgegraph_verify.claims.model import Comparison, claim, each, equal
from hedgegraph_verify.claims.tables import (
    TABLE_ROUTE,
    WHOLE_ROUTE,
    Rows,
    as_hedgegraph,
    fwpc,
    optimum,
    rho,
    wpc,
)

some_row_sets = each("rows", tables.row_sets)
every_optimal_row_set = each("rows", tables.optimal_row_sets)


@claim("lemma-2.1", "D(P) = m(p − 1) − u(P)", SPLIT_SYSTEMS, route=TABLE_ROUTE)
def partition_weight(matrix: SplitMatrix) -> bool:
    by_rows = matrix.m * tables.extra_blocks(len(matrix.columns)) - tables.constant_counts(matrix)
    return np.array_equal(tables.weights(matrix), by_rows)


@claim(
    "lemma-2.1/one-row", "a row contributes p − 2 if it is constant on the blocks, else p − 1", SPLIT_SYSTEMS
)
def one_row(matrix: SplitMatrix) -> bool:
    n = len(matrix.columns)
    p = tables.extra_blocks(n) + 1
    return all(
        np.array_equal(tables.hedge_weights(n, hedge), np.where(tables.row_constancy(row), p - 2, p - 1))
        for row, hedge in zip(matrix.rows, as_hedgegraph(matrix).hedges, strict=True)
    )


@claim("lemma-2.1/complement", "complementing a row keeps its hedge", SPLIT_SYSTEMS)
def complement_keeps_hedge(matrix: SplitMatrix) -> bool:
    flipped = hg.to_hedgegraph(SplitMatrix(map(complement, matrix.rows)))
    return list(map(set, flipped.hedges)) == list(map(set, as_hedgegraph(matrix).hedges))


@claim(
    "lemma-2.1/representation", "G_A is a split system of size N + m + mN, and gives A back", SPLIT_SYSTEMS
)
def representation(matrix: SplitMatrix) -> bool:
    graph, m, n = as_hedgegraph(matrix), matrix.m, len(matrix.columns)
    return (
        hg.is_split_system(graph) and hg.input_size(graph) == n + m + m * n and hg.to_matrix(graph) == matrix
    )


@claim(
    "crossing-rows",
    "D(P) = m − u(P), the number of hedges that cross P",
    SPLIT_SYSTEMS,
    near="lemma-2.1",
    for_each=each("partition", lambda matrix: tables.partitions_of(len(matrix.columns))),
)
def crossing_rows(matrix: SplitMatrix, partition: Partition) -> Comparison:
    return equal(
        hg.partition_weight(as_hedgegraph(matrix), partition),
        matrix.m - hg.constant_row_count(matrix, partition),
    )


@claim(
    "lemma-2.2",
    "max u(P)/(p − 1) = ρ",
    SPLIT_SYSTEMS,
    route="u(P) is a sum of per-row tables that the reference filled",
)
def partition_density(matrix: SplitMatrix) -> Comparison:
    denominator, factors = tables.common_denominator(len(matrix.columns))
    return equal(Fraction(int((tables.constant_counts(matrix) * factors).max()), denominator), rho(matrix))


@claim("lemma-2.2/refinement", "P refines P_R, where R is the rows that are constant on P", SPLIT_SYSTEMS)
def refinement(matrix: SplitMatrix) -> bool:
    masks = sum((tables.row_constancy(row) << i for i, row in enumerate(matrix.rows)), np.array(0))
    distinct, which = np.unique(masks, return_inverse=True)
    row_sets = ([i for i in range(matrix.m) if mask >> i & 1] for mask in distinct.tolist())
    coarser = np.array([tables.joined_pairs(hg.projection_partition(matrix, rows)) for rows in row_sets])
    return not (tables.pair_table(len(matrix.columns)) & ~coarser[which]).any()


@claim("lemma-2.2/selected-rows", "u(P_R) ≥ |R|", SPLIT_SYSTEMS, for_each=some_row_sets, route=WHOLE_ROUTE)
def selected_rows(matrix: SplitMatrix, rows: Rows) -> bool:
    return hg.constant_row_count(matrix, hg.projection_partition(matrix, rows)) >= len(rows)


@claim(
    "lemma-2.2/block-count",
    "P_R has c(R) ≥ 2 blocks, and c(∅) = 1",
    SPLIT_SYSTEMS,
    for_each=some_row_sets,
    route=WHOLE_ROUTE,
)
def block_count(matrix: SplitMatrix, rows: Rows) -> bool:
    blocks = len(hg.projection_partition(matrix, rows))
    return blocks == hg.projection_count(matrix, rows) >= 2 and hg.projection_count(matrix, []) == 1


@claim("no-free-rows", "u(P_R) = |R|", SPLIT_SYSTEMS, for_each=some_row_sets, near="lemma-2.2")
def no_free_rows(matrix: SplitMatrix, rows: Rows) -> Comparison:
    return equal(hg.constant_row_count(matrix, hg.projection_partition(matrix, rows)), len(rows))


@claim(
    "theorem-2.3",
    "FWPC = m − ρ and WPC = m − ⌈ρ⌉",
    SPLIT_SYSTEMS,
    route=TABLE_ROUTE,
    branches={"ρ whole": lambda a: rho(a).denominator == 1, "ρ not whole": lambda a: rho(a).denominator > 1},
)
def density_formula(matrix: SplitMatrix) -> bool:
    answer = tables.by_density(matrix)
    return (fwpc(matrix), wpc(matrix)) == (
        answer.fractional,
        answer.integer,
    ) and answer.integer == matrix.m - ceil(rho(matrix))


@claim(
    "theorem-2.3/optimal-partition",
    "P_R of an optimal R is optimal for both scores",
    SPLIT_SYSTEMS,
    for_each=every_optimal_row_set,
)
def optimal_partition(matrix: SplitMatrix, rows: Rows) -> bool:
    best = optimum(matrix)
    return tables.scores(matrix, hg.projection_partition(matrix, rows)) == (best.fractional, best.integer)


@claim(
    "theorem-2.3/without-tables",
    "the reference's own searches give the same values and λ as the tables",
    SMALL_SPLIT_SYSTEMS,
)
def without_tables(matrix: SplitMatrix) -> bool:
    graph, values = as_hedgegraph(matrix), (fwpc(matrix), wpc(matrix))
    return hg.connectivity(graph) == tables.lam(matrix) and all(
        (answer.fractional, answer.integer) == values == tables.scores(matrix, answer.partition)
        for answer in (hg.wpc_by_definition(graph), hg.wpc_by_density(matrix))
    )


@claim("floor-for-ceiling", "WPC = m − ⌊ρ⌋", SPLIT_SYSTEMS, near="theorem-2.3")
def floor_for_ceiling(matrix: SplitMatrix) -> Comparison:
    return equal(wpc(matrix), matrix.m - floor(hg.max_row_density(matrix)))


@claim("one-split-or-all", "ρ is μ or the density of all rows", SPLIT_SYSTEMS, near="theorem-2.3")
def one_split_or_all(matrix: SplitMatrix) -> Comparison:
    return equal(
        rho(matrix), max(Fraction(hg.split_multiplicity(matrix)), hg.row_density(matrix, range(matrix.m)))
    )
