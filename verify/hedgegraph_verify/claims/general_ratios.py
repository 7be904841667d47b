"""The third open question: deterministic guarantees, with a partition, for every hedgegraph."""

from collections.abc import Iterator
from fractions import Fraction

import hedgegraph as hg
from hedgegraph import Hedgegraph
from hedgegraph.extensions import Packing, contraction_partition, greedy_packing
from hedgegraph.extensions.contraction import ContractionRun, contraction_run, precision
from hedgegraph.extensions.greedy import greedy_ratio
from hedgegraph_verify.claims.domains import HEDGEGRAPHS, TINY_HEDGEGRAPHS
from hedgegraph_verify.claims.model import Case, Comparison, at_most, claim, each, equal
from hedgegraph_verify.claims.section2_definitions import connected_or_not
from hedgegraph_verify.claims.tables import fwpc, lam, per_instance

every_eta = each("eta", lambda _: (Fraction(1), Fraction(1, 2)))


@per_instance
def packing(graph: Hedgegraph, eta: Fraction) -> Packing:
    return greedy_packing(graph, eta)


def found(graph: Hedgegraph, eta: Fraction) -> Fraction:
    return hg.fractional_score(graph, packing(graph, eta).partition)


def allowance(graph: Hedgegraph, eta: Fraction) -> Fraction:
    return greedy_ratio(len(graph.vertices), eta)


@claim(
    "extension-greedy",
    "greedy has F ≤ (1 + η)(H_{n−1} + η) FWPC",
    HEDGEGRAPHS,
    for_each=every_eta,
    branches={
        "F > T/l": lambda graph, eta: found(graph, eta) > packing(graph, eta).lower_bound,
        "FWPC = 0": lambda graph, eta: fwpc(graph) == 0,
    },
)
def greedy_guarantee(graph: Hedgegraph, eta: Fraction) -> Comparison:
    return at_most(found(graph, eta), allowance(graph, eta) * fwpc(graph))


@claim(
    "extension-greedy/packing",
    "each run connects the vertices, and FWPC ≥ T/l",
    HEDGEGRAPHS,
    for_each=every_eta,
    given=lambda graph, eta: fwpc(graph) > 0,
)
def packing_bound(graph: Hedgegraph, eta: Fraction) -> bool:
    runs = packing(graph, eta).runs
    spanning = all(
        hg.is_connected(Hedgegraph(graph.vertices, [graph.hedges[e] for e in run])) for run in set(runs)
    )
    most_used = max(sum(e in run for run in runs) for e in range(len(graph.hedges)))
    return spanning and packing(graph, eta).lower_bound == Fraction(len(runs), most_used) <= fwpc(graph)


@claim(
    "extension-greedy/own-bound",
    "the ratio holds against the packing's own bound T/l",
    HEDGEGRAPHS,
    for_each=every_eta,
)
def own_bound(graph: Hedgegraph, eta: Fraction) -> Comparison:
    return at_most(found(graph, eta), allowance(graph, eta) * packing(graph, eta).lower_bound)


@claim(
    "greedy-exact", "greedy's partition is optimal", HEDGEGRAPHS, for_each=every_eta, near="extension-greedy"
)
def greedy_exact(graph: Hedgegraph, eta: Fraction) -> Comparison:
    return equal(found(graph, eta), fwpc(graph))


@claim("packing-exact", "T/l = FWPC", HEDGEGRAPHS, for_each=every_eta, near="extension-greedy")
def packing_exact(graph: Hedgegraph, eta: Fraction) -> Comparison:
    return equal(packing(graph, eta).lower_bound, fwpc(graph))


@claim(
    "extension-contraction",
    "contraction has F ≤ λ(q² + q − 1)/(q − 1)², so F ≤ (2 + ε) FWPC",
    TINY_HEDGEGRAPHS,
    for_each=each("epsilon", lambda _: [Fraction(2)]),
    branches={name: lambda graph, epsilon, test=test: test(graph) for name, test in connected_or_not.items()},
)
def contraction_guarantee(graph: Hedgegraph, epsilon: Fraction) -> bool:
    q, score = precision(epsilon), hg.fractional_score(graph, contraction_partition(graph, epsilon))
    return score <= lam(graph) * Fraction(q**2 + q - 1, (q - 1) ** 2) <= (2 + epsilon) * fwpc(graph)


def short_runs(graph: Hedgegraph) -> Iterator[Case]:
    """The full run visits most partitions of a small instance. Short ones are the real test."""
    steps = range(1, len(graph.hedges) + 1) if hg.is_connected(graph) else ()
    return ({"q": q, "L": segments, "s": s} for q, segments in ((5, 1), (6, 3)) for s in steps)


@per_instance
def run(graph: Hedgegraph, q: int, L: int, s: int) -> ContractionRun:
    return contraction_run(graph, q, L, s)


@claim(
    "extension-contraction/potential-small",
    "Φ ≤ (n − 1)(1 − az)^L, for z = 1 − (1 − F̂/m)^s",
    HEDGEGRAPHS,
    for_each=short_runs,
)
def potential_small(graph: Hedgegraph, q: int, L: int, s: int) -> Comparison:
    least = min(hg.fractional_score(graph, partition) for partition in run(graph, q, L, s).visited)
    z = 1 - (1 - least / len(graph.hedges)) ** s
    return at_most(run(graph, q, L, s).potential, (len(graph.vertices) - 1) * (1 - z / q) ** L)


@claim(
    "extension-contraction/potential-large",
    "Φ^m ≥ (1 − a)^(Lsλ), and so for every cut",
    HEDGEGRAPHS,
    for_each=short_runs,
)
def potential_large(graph: Hedgegraph, q: int, L: int, s: int) -> Comparison:
    return at_most(
        (1 - Fraction(1, q)) ** (L * s * lam(graph)), run(graph, q, L, s).potential ** len(graph.hedges)
    )


@claim(
    "one-step-per-segment",
    "Φ^m ≥ (1 − a)^(Lλ), whatever s is",
    HEDGEGRAPHS,
    for_each=short_runs,
    near="extension-contraction",
)
def one_step_per_segment(graph: Hedgegraph, q: int, L: int, s: int) -> Comparison:
    return at_most(
        (1 - Fraction(1, q)) ** (L * lam(graph)), run(graph, q, L, s).potential ** len(graph.hedges)
    )
