"""The efficient PTAS beside the printed one, at equal guarantees: `python benchmarks/eptas.py`.

With k = ⌈1/ε⌉, the printed scheme's true ratio is 1 + 1/(2^k − 1) and the efficient scheme's is
1 + 1/k. So the printed scheme at k is set against the efficient one at 2^k − 1.
"""

from fractions import Fraction
from functools import partial

from families import frequent_types
from measure import measure, print_header, print_row

from hedgegraph import ptas
from hedgegraph.density import split_score
from hedgegraph.extensions import eptas
from hedgegraph_verify.solver import estimates

COLUMNS = 24
ROWS = (30, 100, 300, 1000, 10_000, 100_000)
NANOSECONDS = 10 * 10**9  # the printed scheme is left out where it needs more than this


def main() -> None:
    print_header("ratio", "rows", "printed", "efficient", "efficient, per row", "same score")
    for k in (1, 2):
        printed_epsilon, epsilon = Fraction(1, k), Fraction(1, 2**k - 1)
        for m in ROWS:
            build = partial(frequent_types, m, COLUMNS, 1)
            matrix = build()
            efficient = measure(build, partial(eptas, epsilon=epsilon))
            printed, same = "–", "–"
            if estimates.ptas(matrix, printed_epsilon) <= NANOSECONDS:
                run = measure(build, partial(ptas, epsilon=printed_epsilon))
                agree = split_score(matrix, run.result) == split_score(matrix, efficient.result)
                printed, same = str(run), "yes" if agree else "no"
            print_row(
                1 + epsilon, f"{m:,}", printed, efficient, f"{efficient.seconds / m * 1e6:.0f} µs", same
            )


if __name__ == "__main__":
    main()
