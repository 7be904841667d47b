"""Maximum flows from hyperedges to their vertices, the engine of both polynomial methods."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence

from hedgegraph_verify.solver.clock import Clock


class Allocation:
    """Each hyperedge has a supply to share among its vertices. A vertex's load is what it gets."""

    def __init__(self, n: int, hyperedges: Sequence[Iterable[int]], supplies: Iterable[int]) -> None:
        self.free = list(supplies)
        self.shares: list[dict[int, int]] = [{} for _ in hyperedges]  # positive amounts only
        self.incident: list[list[int]] = [[] for _ in range(n)]
        self.journal: Counter[tuple[int, int]] | None = None  # net moves, if the caller wants them
        for e, hyperedge in enumerate(hyperedges):
            for v in hyperedge:
                self.incident[v].append(e)

    def move(self, e: int, v: int, amount: int) -> None:
        """Give v more of e's free supply, or hand some back if the amount is negative."""
        self.free[e] -= amount
        if self.journal is not None:
            self.journal[e, v] += amount
        if share := self.shares[e].get(v, 0) + amount:
            self.shares[e][v] = share
        else:
            del self.shares[e][v]

    def gather(self, v: int, wanted: int, clock: Clock, barred: Collection[int] = ()) -> list[int]:
        """Raise v's load by up to `wanted` along augmenting paths, and keep all other loads.

        Returns [] on success. Otherwise returns a set that holds v and, with the barred vertices,
        has the whole supply of every hyperedge that it meets: a minimum cut.
        """
        while True:
            clock.check()
            left, reached = self._sweep(v, wanted, barred)
            if not left:
                return []
            if left == wanted:
                return reached
            wanted = left

    def _sweep(self, v: int, wanted: int, barred: Collection[int]) -> tuple[int, list[int]]:
        """One breadth-first tree, with an augmentation wherever it meets free supply."""
        free, shares = self.free, self.shares
        gives: dict[int, tuple[int, int]] = {v: (-1, v)}  # u can give its share of e to x
        reached = [v]
        blocked = 0
        for x in reached:
            for e in self.incident[x]:
                if free[e]:
                    amount = self._augment(e, x, wanted, gives)
                    wanted -= amount
                    blocked += not amount
                    # Once many branches of the tree are used up, a fresh tree is cheaper.
                    if not wanted or blocked > 8:
                        return wanted, reached
                for u in shares[e]:
                    if u not in gives and u not in barred:
                        gives[u] = e, x
                        reached.append(u)
        return wanted, reached

    def _augment(self, source: int, x: int, wanted: int, gives: dict[int, tuple[int, int]]) -> int:
        amount = min(wanted, self.free[source])
        path = []
        giver = x
        while (step := gives[giver])[0] >= 0:
            e, taker = step
            amount = min(amount, self.shares[e].get(giver, 0))
            if not amount:
                return 0
            path.append((e, giver, taker))
            giver = taker
        self.move(source, x, amount)
        for e, giver, taker in path:
            self.move(e, giver, -amount)
            self.move(e, taker, amount)
        return amount
