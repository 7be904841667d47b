"""Instances of the reference as models of the logic.

A variable such as `rho` gets the value that the reference computes. A variable that is not listed
takes every value of its type.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import combinations
from math import floor
from typing import Any, TypeAlias

import hedgegraph as hg
from hedgegraph import Graph, Hedgegraph, IndependentSetReduction, SplitMatrix
from hedgegraph.closure import density_candidates
from hedgegraph.extensions import VertexCoverReduction
from hedgegraph.extensions.support_three import Padding, cover_number
from hedgegraph.sets import subsets
from hedgegraph_verify.claims import tables
from hedgegraph_verify.claims.domains import Instance, size
from hedgegraph_verify.claims.section3 import hard_optimum
from hedgegraph_verify.claims.variants import with_base_copies
from hedgegraph_verify.instances import exhaustive
from hedgegraph_verify.proofs.guards.evaluation import Model, Value, as_set, equivalences
from hedgegraph_verify.proofs.logic.terms import Term, is_finite

Values: TypeAlias = dict[str, Value]
Choices: TypeAlias = Callable[[Values], Iterable[Value]]  # a variable's values, given the earlier ones


@dataclass(frozen=True)
class Interpretation:
    instance: Instance
    sizes: Mapping[str, int]
    fixed: Values
    ranging: Mapping[str, Choices]

    def assignments(self, *terms: Term) -> Iterator[tuple[Model, Values]]:
        model, free = Model(self.sizes), {var.data: var.type for t in terms for var in t.free}
        unlisted = sorted(free.keys() - self.fixed.keys() - self.ranging.keys())
        if not all(is_finite(free[name]) for name in unlisted):
            raise ValueError(f"no values are given for a number among {unlisted}")
        names = [*(name for name in self.ranging if name in free), *unlisted]

        def extend(values: Values, rest: Sequence[str]) -> Iterator[tuple[Model, Values]]:
            if not rest:
                yield model, values
                return
            name = rest[0]
            for value in self.ranging[name](values) if name in self.ranging else model.members(free[name]):
                yield from extend({**values, name: value}, rest[1:])

        return extend(self.fixed, names)


def _entries(matrix: SplitMatrix) -> Value:
    return tuple(tuple(map(bool, row)) for row in matrix.rows)


def _answers(optimum: Fraction | int, m: int) -> list[Fraction]:
    """What a scheme might return: both ends of its allowance, and twice that."""
    return [optimum * (1 + Fraction(error, 2 * max(m, 1))) for error in range(3)]


def of_hedgegraph(instance: Instance) -> Interpretation:
    """One more hedge is absent, and would join everything if it counted."""
    graph = tables.as_hedgegraph(instance)
    n, m = size(graph)
    links = tuple(
        tuple(tuple(any(u in h and v in h for h in hedge) for v in range(n)) for u in range(n))
        for hedge in (*graph.hedges, (graph.vertices,))
    )
    fixed = {
        "present": as_set(m + 1, range(m)),
        "links": links,
        "lam": tables.lam(graph),
        "fwpc": tables.fwpc(graph),
    }
    ranging: dict[str, Choices] = {
        "P": lambda _: equivalences(n),
        "K": lambda _: range(-1, m + 1),
        "answer": lambda _: _answers(tables.wpc(graph), m),
    }
    return Interpretation(instance, {"Row": m + 1, "Col": n}, fixed, ranging)


def of_matrix(matrix: SplitMatrix) -> Interpretation:
    n, m = size(matrix)

    def view(values: Values) -> hg.SupportHypergraph:
        return hg.support_hypergraph(matrix, values["z"])

    def thresholds(values: Values) -> list[Fraction]:
        final = values["delta"] - Fraction(1, 2 * sum(values["kept"]) ** 2)
        return [final, *(a for a in density_candidates(view(values)) if a <= 2)]

    fixed = {
        "A": _entries(matrix),
        "rho": hg.max_row_density(matrix),
        "fwpc": tables.fwpc(matrix),
        "mu": hg.split_multiplicity(matrix),
    }
    ranging: dict[str, Choices] = {
        "P": lambda _: equivalences(n),
        "z": lambda _: matrix.columns,
        "kept": lambda values: [as_set(n, view(values).vertices)],
        "delta": lambda values: [hg.max_induced_density(view(values))],
        "beta": lambda values: [hg.edge_multiplicity(view(values))],
        "reward": lambda values: sorted({a.denominator for a in thresholds(values)}),
        "price": lambda values: [
            a.numerator for a in thresholds(values) if a.denominator == values["reward"]
        ],
        "k": lambda _: (1, 2),
        "copies": lambda _: range(m + 1),
        "epsilon": lambda _: (Fraction(3), Fraction(1), Fraction(2, 3)),
    }
    return Interpretation(matrix, {"Row": m, "Col": n}, fixed, ranging)


def _position(items: Sequence[Any], item: object) -> int:
    """Where the item is. A name that does not apply may point anywhere."""
    return items.index(item) if item in items else 0


def of_reduction(
    graph: Graph, variant: Callable[[Graph], IndependentSetReduction] = IndependentSetReduction
) -> Interpretation:
    reduction, n = variant(graph), len(graph.vertices)
    nodes, pairs = [(v,) for v in graph.vertices], list(combinations(graph.vertices, 2))
    rows, columns = reduction.row_names, reduction.column_names
    fixed = {
        "A": _entries(reduction.matrix),
        "first_end": tuple(u for u, _ in pairs),
        "second_end": tuple(v for _, v in pairs),
        "edge": tuple(pair in graph.edges for pair in pairs),
        "is_base": tuple(name in nodes for name in rows),
        "row_node": tuple(_position(nodes, name) for name in rows),
        "row_pair": tuple(_position(pairs, name) for name in rows),
        "kind": tuple(map(len, columns)),
        "col_node": tuple(_position(nodes, name) for name in columns),
        "col_pair": tuple(_position(pairs, name) for name in columns),
        "z": columns.index(()),
        "private": tuple(_position(columns, name) for name in nodes),
        "marker": tuple(_position(columns, name) for name in pairs),
        "base_copies": reduction.W,
        "alpha": hg.independence_number(graph),
        "fwpc": hard_optimum(graph).fractional,
    }
    names = list(dict.fromkeys(rows))
    ranging: dict[str, Choices] = {
        # One copy of each of any row types; and all copies of them.
        "R": lambda _: [
            as_set(
                len(rows),
                [i for i, name in enumerate(rows) if name in chosen and (every or rows.index(name) == i)],
            )
            for chosen in subsets(names)
            for every in (False, True)
        ],
        "i": lambda _: map(rows.index, names),
        "k": lambda _: range(1, n + 1),
        "answer": lambda _: _answers(floor(hard_optimum(graph).fractional), len(rows)),
    }
    return Interpretation(
        graph, {"Row": len(rows), "Col": len(columns), "Node": n, "Pair": len(pairs)}, fixed, ranging
    )


def of_cover_reduction(graph: Graph, k: int) -> Interpretation:
    reduction = VertexCoverReduction(graph, k)
    padded, padded_k = reduction.padded
    nodes, edges, rows, columns = padded.vertices, padded.edges, reduction.row_names, reduction.column_names

    def kind(name: Any, letters: Sequence[str]) -> int:
        return letters.index(name[0]) + (name[1].index(name[2]) if len(name) == 3 else 0)

    fixed = {
        "A": _entries(reduction.matrix),
        "k": padded_k,
        "tau": cover_number(padded),
        "k_before": k,
        "tau_before": cover_number(graph),
        "added": tuple(v not in graph.vertices for v in nodes),
        "star": tuple(e not in graph.edges for e in edges),
        "centre": _position(nodes, Padding(0)),
        "z": columns.index(("zero",)),
        "hub": columns.index(("z",)),
        "row_kind": tuple(kind(name, ("l", "a", "a", "b")) for name in rows),
        "col_kind": tuple(kind(name, ("zero", "z", "w", "u", "v")) for name in columns),
        "w_of": tuple(columns.index(("w", v)) for v in nodes),
        "u_of": tuple(columns.index(("u", e)) for e in edges),
    }
    for end in (0, 1):
        fixed[f"end_{end}"] = tuple(nodes.index(e[end]) for e in edges)
        fixed[f"v{end}_of"] = tuple(columns.index(("v", e, e[end])) for e in edges)
    for prefix, names in ("row", rows), ("col", columns):
        fixed[f"{prefix}_node"] = tuple(_position(nodes, name[-1]) for name in names)
        fixed[f"{prefix}_edge"] = tuple(_position(edges, name[1:] and name[1]) for name in names)
    ranging: dict[str, Choices] = {
        "R": lambda _: [
            as_set(len(rows), range(start, len(rows), step)) for step in (1, 2, 5) for start in range(6)
        ]
    }
    return Interpretation(
        graph, {"Row": len(rows), "Col": len(columns), "Node": len(nodes), "Edge": len(edges)}, fixed, ranging
    )


def small_hedgegraphs(level: int) -> list[Interpretation]:
    sizes = [[(2, 2), (3, 1)], [(2, 3), (3, 2)], [(2, 3), (3, 3), (4, 2)]][level]
    return [of_hedgegraph(graph) for n, m in sizes for graph in exhaustive.hedgegraphs(n, m)]


def small_matrices(level: int) -> list[Interpretation]:
    sizes = [[(2, 1), (3, 2)], [(2, 2), (3, 3), (4, 2)], [(2, 3), (3, 4), (4, 4)]][level]
    return [of_matrix(matrix) for n, m in sizes for matrix in exhaustive.split_systems(n, m)]


def small_reductions(most_rows: int, most_columns: int) -> list[Interpretation]:
    reductions = (IndependentSetReduction(graph) for n in (2, 3) for graph in exhaustive.graphs(n))
    return [of_reduction(r.graph) for r in reductions if most_rows >= r.M and most_columns >= r.N]


def with_fewer_copies() -> list[Interpretation]:
    graphs = Graph(range(2), []), Graph(range(3), [[0, 1], [1, 2]])
    return [of_reduction(graph, partial(with_base_copies, copies=w)) for graph in graphs for w in (1, 2)]


def small_cover_reductions() -> list[Interpretation]:
    return [
        of_cover_reduction(Graph(range(3), combinations(range(3), 2)), 0),
        of_cover_reduction(Graph(range(2), []), 0),
    ]


def small_paddings() -> list[Interpretation]:
    return [of_cover_reduction(graph, k) for graph in exhaustive.graphs(3) for k in (1, 4)]


def numbers(**values: Fraction | int) -> list[Interpretation]:
    """One model of some arithmetic. Its instance, a single edge, is only a stand-in."""
    return [Interpretation(Hedgegraph(range(2), [[[0, 1]]]), {}, dict(values), {})]
