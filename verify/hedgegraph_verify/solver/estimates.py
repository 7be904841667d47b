"""How long a reference method needs at least, so that a hopeless run is refused before it starts.

Each estimate is a count of steps times a step's cost in nanoseconds. The costs are set at about half
of the least measured: a run that might finish is tried, and the time limit ends it otherwise.
"""

from fractions import Fraction
from itertools import accumulate
from math import comb

from hedgegraph import Hedgegraph, SplitMatrix, input_size, is_connected
from hedgegraph.approximation import accuracy_level
from hedgegraph.extensions.contraction import precision
from hedgegraph.extensions.efficient_ptas import kept_types
from hedgegraph.split_cuts import row_types

HOPELESS = 100  # this many free choices, or vertices to partition, outlast any time limit


def _bell(n: int) -> int:
    row = [1]
    for _ in range(min(n, HOPELESS)):
        row = list(accumulate(row, initial=row[-1]))
    return row[0]


def _combinations(items: int, most: int) -> int:
    return sum(comb(items, size) for size in range(1, min(items, most, HOPELESS) + 1))


def _entries(matrix: SplitMatrix) -> int:
    return matrix.m * len(matrix.columns)


def definition(graph: Hedgegraph) -> int:
    return _bell(len(graph.vertices)) * (input_size(graph) + 5 * len(graph.hedges)) * 300


def density(matrix: SplitMatrix) -> int:
    return (1 << min(matrix.m, HOPELESS)) * (2000 + 6 * _entries(matrix))


def linear(matrix: SplitMatrix, references_tried: int) -> int:
    return references_tried * _entries(matrix) * 150


def ptas(matrix: SplitMatrix, epsilon: Fraction) -> int:
    most = 2 ** min(accuracy_level(epsilon), HOPELESS) - 1
    return _combinations(len(row_types(matrix)), most) * _entries(matrix) * 60


def eptas(matrix: SplitMatrix, epsilon: Fraction) -> int:
    k = min(accuracy_level(epsilon), matrix.m, HOPELESS)
    return _combinations(len(kept_types(matrix, k)), k) * _entries(matrix) * 30


def greedy(graph: Hedgegraph, eta: Fraction) -> int:
    if not is_connected(graph):
        return 0
    n, m = len(graph.vertices), len(graph.hedges)
    runs = 1 + m * (m.bit_length() - 1) * 2 // (3 * eta**2)
    picks = (n - 1) // max(sum(map(len, hedge)) - len(hedge) for hedge in graph.hedges)
    return runs * picks * m * n * 600


def contraction(graph: Hedgegraph, epsilon: Fraction) -> int:
    if not is_connected(graph):
        return 0
    n, m = len(graph.vertices), len(graph.hedges)
    segments = precision(epsilon) ** 3 * (n.bit_length() - 1) * 2 // 3
    table = 1 + min(_bell(n), 1 << min(len(set(graph.hedges)), HOPELESS)) // 4
    return segments * (m * (m + 1) // 2) * m**2 * table * 200
