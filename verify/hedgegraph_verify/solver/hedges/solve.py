"""The order in which a hedgegraph is attacked: connectedness, flows, cuts, packing, and the search."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import islice

from hedgegraph_verify.solver.bounds import Bounds
from hedgegraph_verify.solver.clock import Clock
from hedgegraph_verify.solver.hedges import hypergraphs
from hedgegraph_verify.solver.hedges.cuts import MinimumCut
from hedgegraph_verify.solver.hedges.merges import offer_simple_partitions, shrink
from hedgegraph_verify.solver.hedges.network import Hedge, Hyperedge, Network
from hedgegraph_verify.solver.hedges.packing import evidence, pack
from hedgegraph_verify.solver.hedges.search import PartitionSearch

STEPS_PER_TURN = 2000
SLOW_FLOWS = 3000  # with more vertices the flows may meet the time limit, so cheaper bounds go first


def first_bounds(network: Network) -> Bounds:
    """The components, the lightest vertex and the singletons. A connected hedgegraph has FWPC ≥ 1."""
    bounds = Bounds(
        network.score, network.lightest_vertex_cut(), "hypergraph" if network.is_hypergraph else "general"
    )
    everything = tuple(range(len(network.hedges)))
    bounds.offer(network.components(everything))
    if bounds.upper:
        offer_simple_partitions(network, bounds)
        bounds.prove(Fraction(1), "packing", lambda: evidence(network, [everything], 1))
    if bounds.upper == 0 or min(network.degrees) == 1:
        bounds.connectivity = int(bounds.upper)
    return bounds


def close(network: Network, bounds: Bounds, clock: Clock) -> None:
    """Tighten the bounds until they meet, or until no method can do more."""
    cut, large = MinimumCut(network, bounds, clock), network.n > SLOW_FLOWS
    if network.is_hypergraph:
        if large:
            cut.settle()
        if not bounds.closed:
            hypergraphs.minimise(network, bounds, clock)
            bounds.prove(bounds.upper, "flows", lambda: hypergraphs.evidence(network, bounds.upper, clock))
        cut.settle()
        return
    packing = pack(network, bounds, clock)
    _advance(packing, 100 if large else min(20, 2 * int(bounds.upper)))
    if not bounds.closed:
        _bound_by_hypergraphs(network, bounds, clock)
    cut.settle()
    if not bounds.closed:
        _pack_and_search(network, packing, bounds, clock)
        cut.compare_with_bounds()


def _advance(packing: Iterator[None], sets: int) -> bool:
    """Whether the packing had more to do."""
    return bool(list(islice(packing, sets)))


def _bound_by_hypergraphs(network: Network, bounds: Bounds, clock: Clock) -> None:
    """Keeping one hyperedge of each hedge can only lower a score. Keeping all suggests a partition."""
    largest, below = _solve_hypergraph(network, lambda hedge: [max(hedge, key=len)], clock)
    bounds.offer(below.best[1])
    bounds.prove(below.upper, "flows", lambda: hypergraphs.evidence(largest, below.upper, clock))
    if not bounds.closed:
        bounds.offer(_solve_hypergraph(network, lambda hedge: hedge, clock)[1].best[1])


def _solve_hypergraph(
    network: Network, kept: Callable[[Hedge], Iterable[Hyperedge]], clock: Clock
) -> tuple[Network, Bounds]:
    pairs = zip(network.hedges, network.positions, strict=True)
    hypergraph = Network(network.home, (((h,), positions) for hedge, positions in pairs for h in kept(hedge)))
    bounds = first_bounds(hypergraph)
    if not bounds.closed:
        hypergraphs.minimise(hypergraph, bounds, clock)
    return hypergraph, bounds


def _pack_and_search(network: Network, packing: Iterator[None], bounds: Bounds, clock: Clock) -> None:
    """The two take turns that are counted in steps, not seconds, so an exact answer is reproducible."""
    search = PartitionSearch(shrink(network, bounds, clock), bounds, clock)
    steps = max(STEPS_PER_TURN, network.size // 5)
    while not bounds.closed:
        if search.run(steps):
            bounds.prove(bounds.upper, "search")
        elif not _advance(packing, 1 + 5 * steps // network.size) and search.out_of_memory:
            return
