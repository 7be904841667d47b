"""Section 4.1: MaxDensity, which finds δ(Q) with minimum cuts.

δ(Q) > u/v exactly when some X has a positive weight v|E(Q[X])| − u|X|. One minimum cut finds the
heaviest X, and a binary search over the possible densities finds δ(Q).
"""

from bisect import bisect_left
from fractions import Fraction
from typing import TypeAlias

from hedgegraph.supports import SupportHypergraph, induced_rows

Node: TypeAlias = tuple[str, int]
Network: TypeAlias = dict[tuple[Node, Node], int]  # the capacity of each arc

SOURCE: Node = ("source", 0)
SINK: Node = ("sink", 0)


def closure_weight(hypergraph: SupportHypergraph, chosen: tuple[int, ...], threshold: Fraction) -> int:
    """v|E(Q[X])| − u|X|, for the threshold u/v."""
    u, v = threshold.as_integer_ratio()
    return v * len(induced_rows(hypergraph, chosen)) - u * len(chosen)


def closure_network(hypergraph: SupportHypergraph, threshold: Fraction) -> Network:
    """Arcs from the source to each hyperedge, on to its vertices, and on to the sink."""
    u, v = threshold.as_integer_ratio()
    m = len(hypergraph.supports)
    return {
        **{(SOURCE, ("row", i)): v for i in range(m)},
        **{(("row", i), ("class", x)): m * v + 1 for i, s in enumerate(hypergraph.supports) for x in s},
        **{(("class", x), SINK): u for x in hypergraph.vertices},
    }


def minimum_cut(network: Network) -> tuple[int, set[Node]]:
    """The capacity and the source side of a minimum cut. Exact, as the capacities are integers."""
    import networkx  # here, because loading it takes longer than most runs

    digraph: networkx.DiGraph[Node] = networkx.DiGraph()
    digraph.add_edges_from((tail, head, {"capacity": c}) for (tail, head), c in network.items())
    capacity, (source_side, _) = networkx.minimum_cut(
        digraph, SOURCE, SINK, flow_func=networkx.algorithms.flow.edmonds_karp
    )
    return int(capacity), source_side


def heaviest_closure(hypergraph: SupportHypergraph, threshold: Fraction) -> tuple[int, ...]:
    """An X of the largest weight. It may be empty when that weight is 0."""
    _, source_side = minimum_cut(closure_network(hypergraph, threshold))
    return tuple(x for x in hypergraph.vertices if ("class", x) in source_side)


def density_exceeds(hypergraph: SupportHypergraph, threshold: Fraction) -> bool:
    """Whether δ(Q) > threshold, by one minimum cut."""
    return closure_weight(hypergraph, heaviest_closure(hypergraph, threshold), threshold) > 0


def density_candidates(hypergraph: SupportHypergraph) -> list[Fraction]:
    """Every j/r with 0 ≤ j ≤ m and 1 ≤ r ≤ q, in order. δ(Q) is one of them."""
    m, q = len(hypergraph.supports), len(hypergraph.vertices)
    return sorted({Fraction(j, r) for j in range(m + 1) for r in range(1, q + 1)})


def max_density(hypergraph: SupportHypergraph) -> tuple[Fraction, tuple[int, ...]]:
    """MaxDensity(Q): δ(Q) and a non-empty X that attains it.

    >>> max_density(SupportHypergraph([1, 2, 3], [{1}, {2}, {1, 2}]))
    (Fraction(3, 2), (1, 2))
    """
    candidates = density_candidates(hypergraph)
    first_not_exceeded = bisect_left(candidates, True, key=lambda a: not density_exceeds(hypergraph, a))
    delta = candidates[first_not_exceeded]
    q = len(hypergraph.vertices)
    return delta, heaviest_closure(hypergraph, delta - Fraction(1, 2 * q**2))
