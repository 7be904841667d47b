"""Section 5: the approximation scheme, and why no fully polynomial one is expected.

If an optimal partition has few blocks, few row types generate it, and enumeration finds it.
If it has many, WPC is so close to m that any single split is good enough.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from math import ceil, floor

from hedgegraph.density import ColumnPartition, RowSet, projection_partition, split_score
from hedgegraph.hedgegraphs import Hedgegraph
from hedgegraph.inputs import accuracy
from hedgegraph.matrices import SplitMatrix
from hedgegraph.sets import subsets
from hedgegraph.split_cuts import row_types


def accuracy_level(epsilon: Fraction | int | str) -> int:
    """k = ⌈1/ε⌉. Every ε ≥ 1 gives k = 1."""
    return ceil(1 / accuracy(epsilon))


def type_combinations(types: Sequence[RowSet], most: int) -> Iterator[RowSet]:
    """Every row set made of all copies of between 1 and `most` of the types."""
    return ([i for copies in chosen for i in copies] for chosen in subsets(types, 1, most))


def best_projection(matrix: SplitMatrix, candidates: Iterable[RowSet]) -> ColumnPartition:
    """The P_R of least fractional score. Rows outside R count towards u_A(P_R) too."""
    partitions = dict.fromkeys(projection_partition(matrix, rows) for rows in candidates)
    return min(partitions, key=lambda partition: split_score(matrix, partition))


def ptas_candidates(matrix: SplitMatrix, epsilon: Fraction | int | str) -> Iterator[RowSet]:
    """The combinations of at most 2^k − 1 row types."""
    k = min(accuracy_level(epsilon), matrix.m)  # a larger k adds no combination, only digits to 2^k
    return type_combinations(row_types(matrix), 2**k - 1)


def ptas(matrix: SplitMatrix, epsilon: Fraction | int | str) -> ColumnPartition:
    """Theorem 5.2: a partition with both scores within 1 + ε of optimal. Refuses ε ≤ 0 and floats.

    >>> ptas(SplitMatrix.parse("010 001 011"), 1)
    ((0, 2), (1,))
    >>> ptas(SplitMatrix.parse("010 001 011"), "1/2")
    ((0,), (1,), (2,))
    """
    return best_projection(matrix, ptas_candidates(matrix, epsilon))


def exact_by_rounding(graph: Hedgegraph, scheme: Callable[[Hedgegraph, Fraction], Fraction | int]) -> int:
    """Corollary 5.3: an integer optimum w, from a scheme that returns w ≤ z ≤ (1 + ε)w."""
    m = len(graph.hedges)
    return floor(scheme(graph, Fraction(1, 2 * m))) if m else 0
