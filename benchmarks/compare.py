"""The solver beside the reference and CP-SAT on split systems: `python benchmarks/compare.py`.

Every answer that a baseline gives is compared with the solver's.
"""

from fractions import Fraction
from functools import partial

from families import independent_set, planted, sparse, vertex_cover
from measure import describe, measure, print_header, print_row

from hedgegraph import InvalidInputError, SplitMatrix, to_hedgegraph
from hedgegraph_verify.solver import solve
from hedgegraph_verify.solver.methods import run_reference

SECONDS = 20
INSTANCES = [
    partial(sparse, 18, 10, 1),
    partial(sparse, 30, 15, 1),
    partial(sparse, 40, 20, 1),
    partial(sparse, 60, 30, 1),
    partial(planted, 40, 20, 1),
    partial(planted, 60, 30, 1),
    partial(planted, 100, 40, 1),
    partial(vertex_cover, 4, 5, 1),
    partial(vertex_cover, 5, 7, 1),
    partial(independent_set, 6, 7, 1),
    partial(independent_set, 10, 15, 1),
    partial(independent_set, 14, 40, 1),
]


def by_reference(matrix: SplitMatrix) -> Fraction | None:
    """The `density` method, which on these instances has fewer cases to try than `definition`."""
    try:
        solution = run_reference(to_hedgegraph(matrix), "density", Fraction(1), SECONDS)
    except InvalidInputError:
        return None
    return solution.fractional if solution.exact else None


def main() -> None:
    import cpsat  # here, so that only the processes that use it load OR-Tools

    print_header("instance", "FWPC", "solver", "reference", "CP-SAT", "CP-SAT / solver")
    for build in INSTANCES:
        ours = measure(build, solve)
        reference = measure(build, by_reference)
        baseline = measure(build, partial(cpsat.fractional_wpc, seconds=SECONDS))
        value = ours.result.fractional
        if not ours.result.exact or {reference.result, baseline.result} - {None, value}:
            raise SystemExit(f"{describe(build)}: {ours.result}, {reference.result}, {baseline.result}")
        times = ["–" if other.result is None else other for other in (reference, baseline)]
        ratio = f"{'> ' * (baseline.result is None)}{baseline.seconds / ours.seconds:,.0f}"
        print_row(describe(build), value, ours, *times, ratio)


if __name__ == "__main__":
    main()
