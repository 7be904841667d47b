"""Section 3: the reduction from Independent Set, and λ on split systems."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from math import comb

import numpy as np

import hedgegraph as hg
from hedgegraph import Graph, IndependentSetReduction, Optimum, SplitMatrix
from hedgegraph.density import density_formula
from hedgegraph.graphs import induced_edges, is_independent, nonedges
from hedgegraph.sets import Vertices, subsets
from hedgegraph.split_cuts import row_types
from hedgegraph_verify.claims import tables, variants
from hedgegraph_verify.claims.domains import GRAPHS, LARGE_GRAPHS, SMALL_GRAPHS, SPLIT_SYSTEMS
from hedgegraph_verify.claims.model import Case, Comparison, at_most, claim, each, equal
from hedgegraph_verify.claims.selections import SEARCH_ROUTE, all_densest, counts_of_all_subsets, searched_rho
from hedgegraph_verify.claims.tables import Rows, Table, as_hedgegraph, lam, per_instance

reduce = per_instance(IndependentSetReduction)
alpha = per_instance(hg.independence_number)
every_vertex_set = each("S", lambda graph: subsets(graph.vertices))
every_k = each("k", lambda graph: range(1, len(graph.vertices) + 1))


def base_types(graph: Graph, S: Vertices, *more: Vertices) -> int:
    """c of X_S together with the rows of the given names."""
    reduction = reduce(graph)
    return hg.projection_count(
        reduction.matrix, [*reduction.base_rows(S), *map(reduction.row_names.index, more)]
    )


@claim(
    "lemma-3.1",
    "c(X_S) = |S| + |E(H[S])| + 1",
    GRAPHS,
    for_each=every_vertex_set,
    branches={
        "S empty": lambda graph, S: not S,
        "S has an edge": lambda graph, S: not is_independent(graph, S),
    },
)
def base_projections(graph: Graph, S: Vertices) -> Comparison:
    return equal(base_types(graph, S), len(S) + len(induced_edges(graph, S)) + 1)


@claim("no-edge-term", "c(X_S) = |S| + 1", GRAPHS, for_each=every_vertex_set, near="lemma-3.1")
def no_edge_term(graph: Graph, S: Vertices) -> Comparison:
    return equal(base_types(graph, S), len(S) + 1)


def sets_and_nonedges(graph: Graph) -> Iterator[Case]:
    return ({"S": chosen, "uv": pair} for chosen in subsets(graph.vertices) for pair in nonedges(graph))


@claim(
    "lemma-3.2",
    "a reward row keeps c(X_S) if both its ends are in S, and raises it if not",
    GRAPHS,
    for_each=sets_and_nonedges,
    branches={
        "both ends": lambda graph, S, uv: set(uv) <= set(S),
        "an end outside": lambda graph, S, uv: not set(uv) <= set(S),
    },
)
def reward_projections(graph: Graph, S: Vertices, uv: Vertices) -> bool:
    before, after = base_types(graph, S), base_types(graph, S, uv)
    return after == before if set(uv) <= set(S) else after > before


@claim(
    "one-end-suffices",
    "a reward row keeps c(X_S) if one of its ends is in S",
    GRAPHS,
    for_each=sets_and_nonedges,
    near="lemma-3.2",
    given=lambda graph, S, uv: bool(set(uv) & set(S)),
)
def one_end_suffices(graph: Graph, S: Vertices, uv: Vertices) -> Comparison:
    return equal(base_types(graph, S, uv), base_types(graph, S))


@claim("theorem-3.3", "ρ(A_H) = W + α − 1", LARGE_GRAPHS, route=SEARCH_ROUTE)
def independent_density(graph: Graph) -> Comparison:
    return variants.density_identity(reduce(graph))


@claim(
    "theorem-3.3/all-copies-or-none",
    "an optimal R has all copies of a row type or none",
    SPLIT_SYSTEMS,
    for_each=each("rows", tables.optimal_row_sets),
    given=lambda matrix, rows: len(row_types(matrix)) < matrix.m,
)
def all_copies_or_none(matrix: SplitMatrix, rows: Rows) -> bool:
    return all(set(copies) <= set(rows) or set(copies).isdisjoint(rows) for copies in row_types(matrix))


@dataclass(frozen=True)
class Selections:
    """Every selection of row types of A_H, indexed by [reward types, base types] as bit masks."""

    s: Table
    rows: Table
    nonzero_types: Table
    case: Table  # which of the proof's three cases applies; 0 for the empty selection


@per_instance
def selections(graph: Graph) -> Selections:
    reduction, pairs, n = reduce(graph), nonedges(graph), len(graph.vertices)
    names = [*((v,) for v in graph.vertices), *pairs]
    counts = counts_of_all_subsets([reduction.matrix.rows[reduction.row_names.index(name)] for name in names])
    sets = [[v for i, v in enumerate(graph.vertices) if mask >> i & 1] for mask in range(2**n)]
    independent = np.array([is_independent(graph, chosen) for chosen in sets])
    internal = np.array(
        [sum(1 << i for i, uv in enumerate(pairs) if set(uv) <= set(chosen)) for chosen in sets]
    )
    rewards = np.arange(2 ** len(pairs))[:, None]
    s = np.broadcast_to(np.array(list(map(len, sets))), (len(rewards), len(sets)))
    case = np.where(s == 0, 2 * (rewards > 0), np.where(independent & (rewards & ~internal == 0), 3, 1))
    rows = reduction.W * s + 2 * np.bitwise_count(rewards).astype(np.int64)
    return Selections(s, rows, counts.reshape(s.shape) - 1, case)


def in_case(graph: Graph, case: int) -> tuple[Table, Table, Table]:
    table = selections(graph)
    chosen = table.case == case
    return table.s[chosen], table.rows[chosen], table.nonzero_types[chosen]


ALL_TYPES_ROUTE = "c is tabulated with numpy for every selection of row types"


@claim(
    "theorem-3.3/first-case",
    "(3.5): an edge in S, or a reward row leaving S, gives density at most W − 1/(s + 1)",
    SMALL_GRAPHS,
    route=ALL_TYPES_ROUTE,
)
def first_case(graph: Graph) -> bool:
    s, rows, types = in_case(graph, 1)
    return len(s) > 0 and bool(np.all(rows * (s + 1) <= (reduce(graph).W * (s + 1) - 1) * types))


@claim(
    "theorem-3.3/second-case",
    "reward rows alone have density at most B < W",
    SMALL_GRAPHS,
    given=lambda graph: reduce(graph).B > 0,
    route=ALL_TYPES_ROUTE,
)
def second_case(graph: Graph) -> bool:
    _, rows, types = in_case(graph, 2)
    return bool(np.all(rows <= reduce(graph).B * types)) and reduce(graph).B < reduce(graph).W


@claim(
    "theorem-3.3/third-case",
    "(3.6): an independent S with its own reward rows reaches density W + s − 1",
    SMALL_GRAPHS,
    route=ALL_TYPES_ROUTE,
)
def third_case(graph: Graph) -> bool:
    s, rows, types = in_case(graph, 3)
    sizes = range(1, alpha(graph) + 1)
    return np.array_equal(types, s) and all(
        rows[s == size].max() == size * (reduce(graph).W + size - 1) for size in sizes
    )


@claim(
    "theorem-3.3/reading-back",
    "every optimal R, and its P_R, names a maximum independent set",
    GRAPHS,
    route=SEARCH_ROUTE,
    for_each=each("rows", lambda graph: all_densest(reduce(graph).matrix)),
)
def reading_back(graph: Graph, rows: Rows) -> bool:
    reduction = reduce(graph)
    chosen = reduction.independent_set_from_rows(rows)
    from_partition = reduction.independent_set_from_partition(hg.projection_partition(reduction.matrix, rows))
    return is_independent(graph, chosen) and len(chosen) == alpha(graph) and from_partition == chosen


@claim("one-reward-copy", "ρ = W + α − 1 with one copy of each reward row", GRAPHS, near="theorem-3.3")
def one_reward_copy(graph: Graph) -> Comparison:
    return variants.density_identity(variants.OneRewardCopy(graph))


@claim("no-edge-markers", "ρ = W + α − 1 without edge markers", GRAPHS, near="theorem-3.3")
def no_edge_markers(graph: Graph) -> Comparison:
    return variants.density_identity(variants.NoEdgeMarkers(graph))


@claim("one-base-copy", "ρ = W + α − 1 with W = 1", GRAPHS, near="theorem-3.3")
def one_base_copy(graph: Graph) -> Comparison:
    return variants.density_identity(variants.with_base_copies(graph, 1))


HARD_ROUTE = f"{SEARCH_ROUTE}; WPC follows by Theorem 2.3"


@per_instance
def hard_optimum(graph: Graph) -> Optimum:
    matrix = reduce(graph).matrix
    return density_formula(matrix, searched_rho(matrix), all_densest(matrix)[0])


@claim(
    "theorem-1.1",
    "α ≥ k exactly when WPC(G_{A_H}) ≤ K = M − W − k + 1",
    GRAPHS,
    for_each=every_k,
    route=HARD_ROUTE,
    branches={"yes": lambda graph, k: alpha(graph) >= k, "no": lambda graph, k: alpha(graph) < k},
)
def reduction_decides(graph: Graph, k: int) -> Comparison:
    return equal(alpha(graph) >= k, hard_optimum(graph).integer <= reduce(graph).threshold(k))


@claim("theorem-1.1/values", "(3.7): WPC = FWPC = M − W − α + 1", GRAPHS, route=HARD_ROUTE)
def hard_values(graph: Graph) -> bool:
    reduction, best = reduce(graph), hard_optimum(graph)
    score = hg.fractional_score(as_hedgegraph(reduction.matrix), best.partition)
    return best.integer == best.fractional == score == reduction.M - reduction.W - alpha(graph) + 1


def is_tiny(graph: Graph) -> bool:
    return len(graph.vertices) + len(graph.edges) <= 5


@claim(
    "theorem-1.1/by-definition",
    "(3.7) and (3.9) over all partitions and all cuts, with twin columns merged",
    GRAPHS,
    given=is_tiny,
)
def by_definition(graph: Graph) -> bool:
    reduction = reduce(graph)
    merged, cut = hg.compress(reduction.matrix), reduction.M - reduction.W
    return tables.fwpc(merged) == cut - alpha(graph) + 1 and lam(merged) == cut


@claim(
    "theorem-1.1/size",
    "(3.1), (3.3): A_H is M × N, with N = 2(1 + n + |E|) and W = 2b + 1 ≤ n(n − 1) + 1",
    GRAPHS,
)
def reduction_size(graph: Graph) -> bool:
    reduction, n, b = reduce(graph), len(graph.vertices), len(nonedges(graph))
    return (
        reduction.matrix.m == reduction.M == n * (2 * b + 1) + 2 * b
        and len(reduction.matrix.columns) == reduction.N == 2 * (1 + n + len(graph.edges))
        and reduction.W == 2 * b + 1 <= 2 * comb(n, 2) + 1
    )


@claim("theorem-1.1/threshold", "K ≥ 0", GRAPHS, for_each=every_k)
def threshold_sign(graph: Graph, k: int) -> Comparison:
    return at_most(0, reduce(graph).threshold(k))


@claim("theorem-1.1/connected", "G_{A_H} is connected", GRAPHS)
def connected(graph: Graph) -> bool:
    return hg.is_connected(as_hedgegraph(reduce(graph).matrix))


@claim(
    "theorem-1.1/two-vertices-a-side", "every hedge is a split with two vertices or more on each side", GRAPHS
)
def two_vertices_a_side(graph: Graph) -> bool:
    hard = as_hedgegraph(reduce(graph).matrix)
    return hg.is_split_system(hard) and min(map(len, hg.underlying_hypergraph(hard))) >= 2


@claim(
    "threshold-one-lower", "α ≥ k exactly when WPC ≤ M − W − k", GRAPHS, for_each=every_k, near="theorem-1.1"
)
def threshold_one_lower(graph: Graph, k: int) -> Comparison:
    return equal(alpha(graph) >= k, hard_optimum(graph).integer <= reduce(graph).threshold(k) - 1)


@claim(
    "proposition-3.4",
    "λ = m − μ, attained by a most frequent split",
    SPLIT_SYSTEMS,
    branches={"μ > 1": lambda matrix: hg.split_multiplicity(matrix) > 1},
)
def split_cut(matrix: SplitMatrix) -> bool:
    side, _ = hg.split_minimum_cut(matrix)
    return lam(matrix) == hg.split_connectivity(matrix) == hg.cut_size(as_hedgegraph(matrix), side)


@claim("proposition-3.4/hard-multiplicity", "μ(A_H) = W", GRAPHS)
def hard_multiplicity(graph: Graph) -> Comparison:
    return equal(hg.split_multiplicity(reduce(graph).matrix), reduce(graph).W)


@claim(
    "proposition-3.4/separation",
    "(3.9): on G_{A_H}, λ = M − W = WPC + α − 1",
    GRAPHS,
    route=f"{HARD_ROUTE}, and λ by Proposition 3.4",
)
def separation(graph: Graph) -> bool:
    reduction = reduce(graph)
    cut = hg.cut_size(as_hedgegraph(reduction.matrix), hg.split_minimum_cut(reduction.matrix)[0])
    return cut == reduction.M - reduction.W == hard_optimum(graph).integer + alpha(graph) - 1


@claim(
    "complements-differ",
    "λ = m − the most copies of one row, complements apart",
    SPLIT_SYSTEMS,
    near="proposition-3.4",
)
def complements_differ(matrix: SplitMatrix) -> Comparison:
    return equal(lam(matrix), matrix.m - max(Counter(matrix.rows).values()))
