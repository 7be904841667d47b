"""Values that many claims share, computed once by the reference.

D(P), d(S) and u(P) are sums over the rows. So the reference fills one table per row, and numpy adds them.
All entries are small integers, far from overflow.
"""

from fractions import Fraction
from functools import cache, lru_cache
from itertools import combinations
from math import lcm
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

import hedgegraph as hg
from hedgegraph import Graph, Hedgegraph, Optimum, Partition, SplitMatrix
from hedgegraph.cuts import cut_sides
from hedgegraph.density import density_formula
from hedgegraph.hedgegraphs import Hedge
from hedgegraph.matrices import Row
from hedgegraph.sets import subsets
from hedgegraph.wpc import proper_partitions
from hedgegraph_verify.claims.domains import Instance

Table: TypeAlias = NDArray[np.int64]
Rows: TypeAlias = tuple[int, ...]

TABLE_ROUTE = "for matrices and graphs, D(P) and d(S) are sums of per-hedge tables that the reference filled"

TABLE_VERTICES = 7
per_instance = lru_cache(maxsize=16)  # all claims visit one instance before any visits the next


@cache
def partitions_of(n: int) -> list[Partition]:
    """The partitions of 0, …, n − 1 with two blocks or more. They index every table."""
    return list(proper_partitions(range(n)))


@cache
def partition_numbers(n: int) -> dict[Partition, int]:
    return {partition: i for i, partition in enumerate(partitions_of(n))}


@cache
def extra_blocks(n: int) -> Table:
    """p − 1."""
    return np.array([len(partition) - 1 for partition in partitions_of(n)])


@cache
def joined_pairs(partition: Partition) -> int:
    """The pairs that share a block, as bits. P refines Q exactly when its pairs are among Q's."""
    return sum(1 << v * (v - 1) // 2 + u for block in partition for u, v in combinations(map(hash, block), 2))


@cache
def pair_table(n: int) -> Table:
    return np.array([joined_pairs(partition) for partition in partitions_of(n)])


@cache
def hedge_weights(n: int, hedge: Hedge) -> Table:
    """p − κ_e(P), by contraction."""
    alone = Hedgegraph(range(n), [hedge])
    return np.array([hg.partition_weight(alone, partition) for partition in partitions_of(n)])


@cache
def hedge_crossings(n: int, hedge: Hedge) -> Table:
    """1 for each cut that the hedge crosses."""
    alone = Hedgegraph(range(n), [hedge])
    return np.array([hg.cut_size(alone, side) for side in cut_sides(alone)])


@cache
def row_constancy(row: Row) -> Table:
    """1 where the row is constant within every block."""
    alone = SplitMatrix([row])
    return np.array([hg.constant_row_count(alone, partition) for partition in partitions_of(len(row))])


@per_instance
def as_hedgegraph(instance: Instance) -> Hedgegraph:
    if isinstance(instance, Graph):
        return Hedgegraph.from_hyperedges(instance.vertices, instance.edges)
    return hg.to_hedgegraph(instance) if isinstance(instance, SplitMatrix) else instance


@per_instance
def weights(instance: Instance) -> Table:
    """D(P), by contraction."""
    graph = as_hedgegraph(instance)
    n = len(graph.vertices)
    return sum((hedge_weights(n, hedge) for hedge in graph.hedges), 0 * extra_blocks(n))


@per_instance
def constant_counts(matrix: SplitMatrix) -> Table:
    """u(P)."""
    return sum(map(row_constancy, matrix.rows), 0 * extra_blocks(len(matrix.columns)))


@cache
def common_denominator(n: int) -> tuple[int, Table]:
    """A multiple of every p − 1, and the factor that brings each ratio over it."""
    denominator = lcm(*range(1, n))
    return denominator, denominator // extra_blocks(n)


@per_instance
def optimum(instance: Instance) -> Optimum:
    """Both WPC values as the minimum over all partitions, with no use of any lemma."""
    graph = as_hedgegraph(instance)
    if isinstance(instance, Hedgegraph):
        return hg.wpc_by_definition(graph)
    n = len(graph.vertices)
    best = partitions_of(n)[(weights(instance) * common_denominator(n)[1]).argmin()]
    return Optimum(*scores(instance, best), best)


def scores(instance: Instance, partition: Partition) -> tuple[Fraction, int]:
    """F(P) and I(P), by contraction."""
    graph = as_hedgegraph(instance)
    if len(graph.vertices) > TABLE_VERTICES:
        return hg.fractional_score(graph, partition), hg.integer_score(graph, partition)
    weight = int(weights(instance)[partition_numbers(len(graph.vertices))[partition]])
    return Fraction(weight, len(partition) - 1), weight // (len(partition) - 1)


def fwpc(instance: Instance) -> Fraction:
    return optimum(instance).fractional


def wpc(instance: Instance) -> int:
    return optimum(instance).integer


@per_instance
def lam(instance: Instance) -> int:
    """λ, over all cuts."""
    graph = as_hedgegraph(instance)
    if isinstance(instance, Hedgegraph) or not graph.hedges:
        return hg.connectivity(graph)
    return int(np.sum([hedge_crossings(len(graph.vertices), hedge) for hedge in graph.hedges], axis=0).min())


@per_instance
def rho(matrix: SplitMatrix) -> Fraction:
    """ρ, over all row sets. They come in order of size, so the last with each c is the densest."""
    largest = {c: rows for rows, c in type_counts(matrix).items()}
    return max(hg.row_density(matrix, rows) for rows in largest.values())


@per_instance
def by_density(matrix: SplitMatrix) -> Optimum:
    return density_formula(matrix, rho(matrix), optimal_row_sets(matrix)[0])


@per_instance
def type_counts(matrix: SplitMatrix) -> dict[Rows, int]:
    """c(R) for every non-empty R."""
    return {rows: hg.projection_count(matrix, rows) for rows in subsets(range(matrix.m), 1)}


@per_instance
def optimal_row_sets(matrix: SplitMatrix) -> list[Rows]:
    top, bottom = rho(matrix).as_integer_ratio()
    return [rows for rows, c in type_counts(matrix).items() if len(rows) * bottom == top * (c - 1)]


WHOLE_ROUTE = "R is every row set up to m = 4, then all rows: each smaller R is itself a system of the sweep"


def row_sets(matrix: SplitMatrix) -> list[Rows]:
    """The row sets to try for a statement about the rows of R alone. See WHOLE_ROUTE."""
    return list(subsets(range(matrix.m), 1 if matrix.m <= 4 else matrix.m))
