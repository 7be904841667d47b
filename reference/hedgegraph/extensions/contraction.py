"""Any hedgegraph, within 2 + ε: random contraction with the randomness removed.

If every partition met had a high score, contraction would merge all blocks quickly. But a minimum
cut survives with a weight too large for that. So some partition met has a score near λ or below.

The time is polynomial with the exponent O(1/ε³), so this is practical for a few vertices only.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import ceil
from typing import TypeAlias

from hedgegraph.extensions.joins import join, singletons
from hedgegraph.extensions.logarithms import ceil_times_log
from hedgegraph.hedgegraphs import Hedgegraph, underlying_hypergraph
from hedgegraph.inputs import accuracy
from hedgegraph.sets import Partition, components
from hedgegraph.wpc import fractional_score

# Weights are numerators. After j segments, every table has the denominator q^j.
Table: TypeAlias = Counter[Partition]
Join: TypeAlias = Callable[[Partition, int], Partition]


@dataclass(frozen=True)
class ContractionRun:
    """The partitions with two blocks or more that a run met, and Φ, its final mean of |P| − 1."""

    visited: tuple[Partition, ...]
    potential: Fraction


def precision(epsilon: Fraction | int | str) -> int:
    """q = max(5, ⌈6/ε⌉ + 2)."""
    return max(5, ceil(6 / accuracy(epsilon)) + 2)


def segment_count(n: int, q: int) -> int:
    """L = ⌈q³ ln n⌉."""
    return ceil_times_log(q**3, n)


def best_shift(nu: list[Table], joined: Join) -> list[Table]:
    """Contract the hedge g + σ in each table g, for the σ that leaves the fewest blocks on average."""
    m = len(nu)

    def blocks_left(shift: int) -> int:
        return sum(w * len(joined(p, (g + shift) % m)) for g in range(m) for p, w in nu[g].items())

    sigma = min(range(m), key=blocks_left)
    images: list[Table] = [Counter() for _ in nu]
    for g in range(m):
        for partition, weight in nu[g].items():
            images[g][joined(partition, (g + sigma) % m)] += weight
    return images


def contraction_run(graph: Hedgegraph, q: int, segments: int, steps: int) -> ContractionRun:
    """L segments of s steps. Each segment takes effect with weight a = 1/q."""
    m = len(graph.hedges)
    joined: Join = cache(lambda partition, e: join(graph, partition, graph.hedges[e]))
    mu: list[Table] = [Counter({singletons(graph): 1}) for _ in range(m)]
    visited = {singletons(graph): None}
    for _ in range(segments):
        nu = mu
        for _ in range(steps):
            nu = best_shift(nu, joined)
            visited |= {p: None for table in nu for p in table if len(p) >= 2}
        mu = [Counter({p: (q - 1) * w for p, w in mu[g].items()}) + nu[g] for g in range(m)]
    total = sum(w * (len(p) - 1) for table in mu for p, w in table.items())
    return ContractionRun(tuple(visited), Fraction(total, m * q**segments))


def contraction_partition(graph: Hedgegraph, epsilon: Fraction | int | str) -> Partition:
    """A partition with a fractional score at most (2 + ε) FWPC. Refuses ε ≤ 0 and floats.

    No ratio is claimed for the integer score. A disconnected hedgegraph gets its components.

    >>> contraction_partition(Hedgegraph.from_hyperedges(range(3), [[0, 1], [1, 2], [0, 2]]), 2)
    ((0,), (1,), (2,))
    """
    q = precision(epsilon)
    parts = components(graph.vertices, underlying_hypergraph(graph))
    if len(parts) > 1:
        return parts
    segments = segment_count(len(graph.vertices), q)
    runs = (contraction_run(graph, q, segments, s) for s in range(1, len(graph.hedges) + 1))
    return min((p for run in runs for p in run.visited), key=lambda p: fractional_score(graph, p))
