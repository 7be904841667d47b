"""A minimum cut around one vertex of a hypergraph, by a flow that reads only what is near it.

The flow runs from a vertex to the entrance of a hyperedge, on to its exit, and on to any of its vertices.
Only the arc from the entrance to the exit has a capacity: the hyperedge's weight.
"""

from collections import defaultdict
from collections.abc import Iterator

from hedgegraph_verify.solver.clock import Clock
from hedgegraph_verify.solver.hedges.network import Network


def small_side(network: Network, v: int, sinks: set[int], limit: int, clock: Clock) -> set[int]:
    """The side of v in a least cut between v and the exits of `sinks`, if that is below the limit.

    Otherwise the result is empty.
    """
    flow = _Flow(network, limit)
    while True:
        before = flow.missing
        parent = {v: v}
        queue = [v]
        for node in queue:
            for following in flow.neighbours(node):
                if following in parent:
                    continue
                parent[following] = node
                if following < 0 and ~following in sinks:
                    clock.check()
                    flow.augment(following, parent)
                    if not flow.missing:
                        return set()
                else:
                    queue.append(following)
        if flow.missing == before:
            return {node for node in queue if 0 <= node < network.n}


class _Flow:
    """Vertex v is the node v. Hyperedge e has the entrance n + e and the exit ~e, which is negative."""

    def __init__(self, network: Network, wanted: int) -> None:
        self._network = network
        self._arriving: dict[int, dict[int, int]] = defaultdict(dict)  # by head, then by tail
        self.missing = wanted

    def neighbours(self, node: int) -> Iterator[int]:
        """The heads of the residual arcs."""
        network, n = self._network, self._network.n
        if node < 0:
            yield from network.hedges[~node][0]
        elif node < n:
            yield from (n + e for e, _ in network.incident[node])
        elif self._room(node, ~(node - n)):
            yield ~(node - n)
        if node in self._arriving:
            yield from [tail for tail, amount in self._arriving[node].items() if amount]

    def _room(self, tail: int, head: int) -> int:
        n = self._network.n
        if tail >= n and head < 0:
            return self._network.weights[~head] - self._arriving[head].get(tail, 0)
        return self.missing if self._is_arc(tail, head) else self._arriving[tail][head]

    def _is_arc(self, tail: int, head: int) -> bool:
        """Arcs lead from a vertex to an entrance to an exit to a vertex. Any other step undoes flow."""
        n = self._network.n
        return 0 <= head < n if tail < 0 else head >= n if tail < n else head < 0

    def augment(self, end: int, parent: dict[int, int]) -> None:
        """Send what the path to `end` still carries, which after earlier paths may be nothing."""
        path, amount = [], self.missing
        while amount and parent[end] != end:
            path.append((parent[end], end))
            amount = min(amount, self._room(*path[-1]))
            end = parent[end]
        for tail, head in path:
            if self._is_arc(tail, head):
                self._arriving[head][tail] = self._arriving[head].get(tail, 0) + amount
            else:
                self._arriving[tail][head] -= amount
        self.missing -= amount
