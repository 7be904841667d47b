from fractions import Fraction

from hedgegraph_verify.solver.bounds import Bounds
from hedgegraph_verify.solver.clock import Clock
from hedgegraph_verify.solver.hedges.network import Network
from hedgegraph_verify.solver.hedges.search import PartitionSearch


def first_bounds(network: Network) -> Bounds:
    """The components, the lightest vertex and the singletons. A connected hedgegraph has FWPC ≥ 1."""
    bounds = Bounds(network.score, network.lightest_vertex_cut(), "general")
    bounds.offer(network.components(range(len(network.hedges))))
    if bounds.upper:
        bounds.offer(range(network.n))
        bounds.prove(Fraction(1), "packing")
    return bounds


def close(network: Network, bounds: Bounds, clock: Clock) -> None:
    if not bounds.closed:
        search = PartitionSearch(network, bounds, clock)
        while not search.run(1000):
            pass
        bounds.prove(bounds.upper, "search")
