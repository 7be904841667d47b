"""The connectivity λ: polynomial for hypergraphs, and two searches of bounded effort otherwise."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from math import ceil

from hedgegraph_verify.solver.bits import Scale
from hedgegraph_verify.solver.bounds import Bounds, Labels
from hedgegraph_verify.solver.clock import Clock
from hedgegraph_verify.solver.hedges.merges import grow_blocks, worth_contracting
from hedgegraph_verify.solver.hedges.network import Forest, Network

# λ is a by-product, so an exact WPC waits only a few seconds for it. The unit is about a microsecond.
EFFORT = 3_000_000


class MinimumCut:
    """Looks for ever smaller cuts, offers each to `bounds`, and records λ there once it is proved."""

    def __init__(self, network: Network, bounds: Bounds, clock: Clock) -> None:
        self._network, self._bounds, self._clock = network, bounds, clock
        self._effort = 0
        self._size = min(network.degrees)

    def try_contraction(self, rounds: int) -> None:
        """Merge vertices that no smaller cut separates. In n rounds a hypergraph becomes one vertex."""
        if self._bounds.connectivity is not None:
            return
        if len(set(self._bounds.best[1])) == 2:
            self._size = min(self._size, int(self._bounds.upper))
        for _ in range(rounds):
            network = self._network
            if network.n > 1 and min(network.degrees) < self._size:
                self._offer(network, network.lightest_vertex_cut())
            if network.n == 1 or self._meets_bound:
                self._conclude()
                return
            self._clock.check()
            if network.is_hypergraph:
                labels = self._inseparable(network)
            elif not worth_contracting(labels := grow_blocks(network, self._size, self._clock)):
                return
            self._network = network.contract(labels)

    def settle(self) -> None:
        """Set `bounds.connectivity`, if the effort allows."""
        self.try_contraction(rounds=self._network.n)
        if self._bounds.connectivity is None and (
            self._by_sides(self._network) or self._by_deletion(self._network)
        ):
            self._conclude()

    def _conclude(self) -> None:
        self._bounds.connectivity = self._size
        self._bounds.prove(Fraction(self._size, 2), "connectivity")  # equation (2.3)

    @property
    def _meets_bound(self) -> bool:
        return self._size == ceil(self._bounds.lower)  # FWPC ≤ λ

    def _offer(self, network: Network, labels: Labels) -> None:
        side = [label == labels[0] for label in labels]
        if not all(side) and (size := int(network.score(side))) < self._size:
            self._size = size
            self._bounds.offer(network.lift(side))

    def _inseparable(self, network: Network) -> list[int]:
        """In an adjacency order of a hypergraph, a cut between neighbours is at least the later one's
        attachment (Klimmek and Wagner). The last vertex's is its degree, so something is always merged."""
        forest = Forest()
        for (u, _), (v, attached) in pairwise(network.adjacency_order().items()):
            if attached >= self._size:
                forest.join(u, v)
        # Moving v to the side of an edge that has half its degree never enlarges a cut. Only v's own cut
        # is lost, and that was tried. Disjoint edges can all be used at once, which shortens long paths.
        paired: set[int] = set()
        for (h,), weight in zip(network.hedges, network.weights, strict=True):
            if len(h) == 2 and paired.isdisjoint(h) and 2 * weight >= min(network.degrees[v] for v in h):
                paired.update(h)
                forest.join(*h)
        return forest.labels(network.n)

    def _by_sides(self, network: Network) -> bool:
        """Put each vertex on a side, and turn back when too many hedges cross. Best on few vertices."""
        if network.n * len(network.hedges) > 100 * EFFORT:
            return False
        order, ties = network.ordered_ties()
        weigh = Scale(network.weights).weigh
        stack = [(1, 0, 0)]  # the number of vertices placed, those on the far side, the crossing hedges
        self._effort = EFFORT
        while stack and self._effort > 0 and not self._meets_bound:
            self._clock.check()
            placed, far, crossing = stack.pop()
            self._effort -= 2
            if weigh(crossing) >= self._size:
                continue
            if placed == network.n:
                side = {v: far >> i & 1 for i, v in enumerate(order)}
                self._offer(network, [side[v] for v in range(network.n)])
                continue
            to_side = [0, 0]
            for place, hedges in ties[placed].items():
                to_side[far >> place & 1] |= hedges
            self._effort -= len(ties[placed]) * (1 + len(network.hedges) // 1000) // 4
            stack.append((placed + 1, far, crossing | to_side[1]))
            stack.append((placed + 1, far | 1 << placed, crossing | to_side[0]))
        return not stack or self._meets_bound

    def _by_deletion(self, network: Network) -> bool:
        """Delete hedges until the rest fall apart. Best on few hedges, or for a small λ."""
        stack = [self._deletions(network, frozenset(), [])]
        self._effort = EFFORT
        while stack and self._effort > 0 and not self._meets_bound:
            self._clock.check()
            if (branch := next(stack[-1], None)) is None:
                stack.pop()
            else:
                stack.append(self._deletions(network, *branch))
        return not stack or self._meets_bound

    def _deletions(
        self, network: Network, deleted: frozenset[int], kept: list[int]
    ) -> Iterator[tuple[frozenset[int], list[int]]]:
        """A cut has a hedge of every connected spanning set. Branch on the first that it has."""
        self._effort -= network.size
        forest = Forest()
        forest.join_all(h for e in kept for h in network.hedges[e])
        others = sorted(set(range(len(network.hedges))) - deleted, key=lambda e: -network.weights[e])
        spanning = [e for e in others if forest.join_all(network.hedges[e])]
        self._offer(network, forest.labels(network.n))
        spent = sum(network.weights[e] for e in deleted)
        for i, e in enumerate(spanning):
            if spent + network.weights[e] < self._size:
                yield deleted | {e}, kept + spanning[:i]
