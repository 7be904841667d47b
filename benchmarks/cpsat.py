"""The baseline: ρ by a direct CP-SAT model, inside Dinkelbach's iteration. Needs OR-Tools."""

from collections import Counter
from fractions import Fraction
from itertools import combinations
from time import monotonic

from ortools.sat.python import cp_model

from hedgegraph import SplitMatrix, compress, normalise


def fractional_wpc(matrix: SplitMatrix, seconds: float) -> Fraction | None:
    """FWPC, or None if it is not proved in time.

    Like the solver, it merges copies and twin columns, and starts from the better of the minimum cut
    and the singletons.
    """
    deadline = monotonic() + seconds
    copies = Counter(compress(normalise(matrix, 0)).rows)
    rows = list(copies)
    n = len(rows[0])
    rho = max(Fraction(max(copies.values())), Fraction(matrix.m, n - 1))
    while True:
        model = cp_model.CpModel()
        chosen = [model.new_bool_var(f"row {i}") for i in range(len(rows))]
        equal = {pair: model.new_bool_var(f"equal {pair}") for pair in combinations(range(n), 2)}
        opens_block = {v: model.new_bool_var(f"new {v}") for v in range(1, n)}
        for (u, v), same in equal.items():
            apart = [x for x, row in zip(chosen, rows, strict=True) if row[u] != row[v]]
            model.add_bool_and([~x for x in apart]).only_enforce_if(same)
        for v, opens in opens_block.items():
            model.add_bool_or([opens, *(equal[u, v] for u in range(v))])
        size = sum(copies[row] * x for x, row in zip(chosen, rows, strict=True))
        blocks = sum(opens_block.values())
        gain = rho.denominator * size - rho.numerator * blocks
        model.add(gain >= 1)
        model.maximize(gain)
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = max(0, deadline - monotonic())
        solver.parameters.num_workers = 1  # eight workers took more CPU time on every instance tried
        status = solver.solve(model)
        if status == cp_model.INFEASIBLE:
            return matrix.m - rho
        if status != cp_model.OPTIMAL:
            return None
        rho = Fraction(solver.value(size), solver.value(blocks))
