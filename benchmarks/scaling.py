"""The solver's time and memory as each class grows: `python benchmarks/scaling.py`.

The baseline for linear supports is the reference's Algorithm 1, which is polynomial too.
"""

from functools import partial

from families import general, hypergraph, independent_set, linear, planted, sparse, vertex_cover
from measure import describe, measure, print_header, print_row

from hedgegraph import wpc_by_linear_supports
from hedgegraph_verify.solver import solve

POLYNOMIAL = [
    partial(hypergraph, 150, 1),
    partial(hypergraph, 1500, 1),
    partial(hypergraph, 15000, 1),
    partial(linear, 200, 51, 1),
    partial(linear, 2000, 501, 1),
    partial(linear, 20000, 501, 1),
    partial(linear, 2000, 5001, 1),
]
EXPONENTIAL = [
    partial(sparse, 100, 40, 1),
    partial(sparse, 400, 150, 1),
    partial(planted, 200, 60, 1),
    partial(planted, 1000, 300, 1),
    partial(independent_set, 23, 71, 1),
    partial(independent_set, 30, 110, 1),
    partial(vertex_cover, 10, 16, 1),
    partial(general, 20, 1),
    partial(general, 30, 1),
    partial(general, 60, 1),
    partial(general, 500, 1),
]


def report(instances: list[partial], seconds: int) -> None:
    print_header("instance", "FWPC", "blocks", "proof", "λ", "time", "memory")
    for build in instances:
        run = measure(build, partial(solve, time_limit=seconds))
        solution = run.result
        value = solution.fractional if solution.exact else f"{solution.lower_bound} to {solution.fractional}"
        facts = value, len(solution.partition), solution.proof, solution.connectivity or "–"
        print_row(describe(build), *facts, run, f"{run.megabytes} MB")


def main() -> None:
    report(POLYNOMIAL, 240)
    report(EXPONENTIAL, 20)
    print_header("instance", "solver", "Algorithm 1")
    build = partial(linear, 200, 51, 1)
    ours, reference = measure(build, solve), measure(build, wpc_by_linear_supports)
    if ours.result.fractional != reference.result.fractional:
        raise SystemExit(f"{describe(build)}: {ours.result.fractional}, {reference.result.fractional}")
    print_row(describe(build), ours, reference)


if __name__ == "__main__":
    main()
