"""Lower bounds for any hedgegraph."""

from collections import Counter
from fractions import Fraction

from hedgegraph import Hedgegraph
from hedgegraph.sets import components
from hedgegraph_verify.certificates.fields import Field, require


def check_packing(graph: Hedgegraph, document: Field, claim: Fraction) -> None:
    """T connected spanning sets give FWPC ≥ T/l, if they use each hedge at most l times per copy.

    Each set connects the blocks of any partition P, so T(|P| − 1) ≤ l · D(P).
    """
    # Hedges that differ only in one-vertex hyperedges add the same to every D(P), so they are copies.
    shapes = [frozenset(h for h in hedge if len(h) > 1) for hedge in graph.hedges]
    copies = Counter(shapes)
    uses = dict.fromkeys(shapes, 0)
    total = 0
    for entry in document["sets"].items():
        count, chosen = entry["count"].positive(), entry["hedges"].positions(len(shapes))
        parts = components(graph.vertices, (h for e in chosen for h in shapes[e]))
        require(len(parts) == 1, f"{entry.place} does not connect the vertices")
        total += count
        for e in chosen:
            uses[shapes[e]] += count
    bound = min((Fraction(total * copies[shape], used) for shape, used in uses.items() if used), default=0)
    require(claim <= bound, f"the sets prove the bound {bound}, not {claim}")


def check_flows(graph: Hedgegraph, document: Field, claim: Fraction) -> None:
    """Replay flows for the claim a/b. Each of the m hedges in a group supplies b to the group's vertices.

    After its step, a vertex v holds y_v + a, and it never again falls below y_v. At the step of the last
    vertex of a block B, then, b · deg(B) ≥ y(B) + a. Summed over the blocks of P, this says
    b(D(P) + m) ≥ y(V) + a|P|. So y(V) ≥ bm − a gives b · D(P) ≥ a(|P| − 1).
    """
    a, b = claim.as_integer_ratio()
    n = len(graph.vertices)
    groups = _groups(graph, document["groups"])
    free = [b * size for _, size in groups]
    shares: Counter[tuple[int, int]] = Counter()
    load = [0] * n
    y: dict[int, int] = {}
    for step in document["steps"].items(n):
        moved = []
        for move in step["moves"].items():
            first, second, third = move.items(3)
            g, u, amount = first.position(len(groups)), second.position(n), third.integer()
            require(u in groups[g][0], f"{move.place}: vertex {u} is not in group {g}")
            free[g] -= amount
            shares[g, u] += amount
            load[u] += amount
            moved.append((g, u))
        for g, u in moved:
            require(free[g] >= 0, f"{step.place}: group {g} gives more than its supply")
            require(shares[g, u] >= 0, f"{step.place}: vertex {u} has a negative share of group {g}")
            require(u not in y or load[u] >= y[u], f"{step.place}: vertex {u} loses what it must keep")
        v = step["vertex"].position(n)
        require(v not in y, f"{step.place}: vertex {v} has had its step")
        y[v] = load[v] - a
    m = sum(size for _, size in groups)
    require(sum(y.values()) >= b * m - a, f"the flows are too small for the bound {claim}")


def _groups(graph: Hedgegraph, entries: Field) -> list[tuple[set[int], int]]:
    """Shrinking a hedge to part of one hyperedge can only lower D, so a bound for the groups carries over."""
    groups = []
    taken: set[int] = set()
    for entry in entries.items():
        vertices = set(entry["vertices"].positions(len(graph.vertices)))
        require(vertices, f"{entry.place} has no vertices")
        hedges = entry["hedges"].positions(len(graph.hedges))
        for e in hedges:
            require(e not in taken, f"{entry.place}: hedge {e} is listed twice")
            inside = any(vertices.issubset(h) for h in graph.hedges[e])
            require(inside, f"{entry.place}: no hyperedge of hedge {e} holds these vertices")
            taken.add(e)
        groups.append((vertices, len(hedges)))
    return groups
