"""Contracting vertices that no better partition separates.

If L hedges or more connect two blocks, merging the blocks lowers D by at least L and |P| by one. So
a partition that scores below L still does afterwards. It had three blocks or more, since a cut
between those two blocks has at least L hedges.
"""

from math import ceil

from hedgegraph_verify.solver.bounds import Bounds
from hedgegraph_verify.solver.clock import Clock
from hedgegraph_verify.solver.hedges.network import Network

# A hyperedge is read once for each block that it meets. After this many vertices have been read, large
# hyperedges are skipped, which only misses merges.
MOST_READS = 2_000_000


def shrink(network: Network, bounds: Bounds, clock: Clock) -> Network:
    """A contraction that keeps some best partition, if any beats `bounds`.

    Unless one vertex is left, no vertex of the result has a degree below the upper bound.
    """
    while network.n > 1:
        offer_simple_partitions(network, bounds)
        labels = grow_blocks(network, ceil(bounds.upper), clock)
        if not worth_contracting(labels):
            break
        network = network.contract(labels)
    return network


def worth_contracting(labels: list[int]) -> bool:
    """Whether a fiftieth of the vertices would go. Passes that gain less would take quadratic time."""
    return 50 * len(set(labels)) <= 49 * len(labels)


def offer_simple_partitions(network: Network, bounds: Bounds) -> None:
    """The lightest vertex against the rest, and the singletons."""
    if min(network.degrees) < bounds.upper:
        bounds.offer(network.lift(network.lightest_vertex_cut()))
    if network.singleton_score < bounds.upper:
        bounds.offer(network.home)


def grow_blocks(network: Network, enough: int, clock: Clock) -> list[int]:
    """From each vertex not yet taken, absorb every vertex that enough hedges attach to its block."""
    labels = [-1] * network.n
    reads = 0
    for seed in sorted(range(network.n), key=network.degrees.__getitem__, reverse=True):
        if labels[seed] >= 0:
            continue
        labels[seed] = seed
        block = [seed]
        attached: dict[int, int] = {}
        met: set[tuple[int, int]] = set()
        for v in block:
            clock.check()
            for e, h in network.incident[v]:
                if (e, h[0]) in met or (reads > MOST_READS and len(h) > 20):
                    continue
                reads += len(h)
                met.add((e, h[0]))
                for u in h:
                    attached[u] = attached.get(u, 0) + network.weights[e]
                    if labels[u] < 0 and attached[u] >= enough:
                        labels[u] = seed
                        block.append(u)
    return labels
