import json
from itertools import combinations
from pathlib import Path

import pytest
from click.testing import CliRunner

from hedgegraph import Graph, IndependentSetReduction, projection_partition, support_number, to_matrix
from hedgegraph.density import split_score
from hedgegraph.graphs import is_independent
from hedgegraph.sets import subsets
from hedgegraph_verify.cli import main
from hedgegraph_verify.formats import read, reductions

CYCLE = [(1, 2), (2, 3), (3, 4), (4, 5), (5, 1)]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("c5.col").write_text("p edge 5 5\n" + "".join(f"e {u} {v}\n" for u, v in CYCLE))


def run(command, input=None):
    return CliRunner().invoke(main, command.split(), input=input)


def partition_from(report, wanted):
    """The partition of m.json's columns by the rows whose printed names are wanted."""
    rows = [i for i, name in enumerate(report["rows"]) if wanted(name)]
    return json.dumps(projection_partition(to_matrix(read("m.json")), rows))


def test_independent_set_there_and_back():
    report = json.loads(run("reduce c5.col -k 2 -o m.json --json").stdout)
    assert [report[key] for key in ("b", "B", "W", "M", "N", "threshold")] == [5, 10, 11, 65, 22, 53]
    assert list(json.loads(Path("m.json").read_text())) == ["matrix"]
    assert (len(report["rows"]), report["columns"][0], report["rows"][-1]) == (65, ["z"], ["y", 3, 5])

    partition = partition_from(report, lambda name: name in (["x", 2], ["x", 4]))
    assert json.loads(run("score m.json - --json", partition).stdout)["fractional"] == "53"
    found = run("reduce c5.col -k 2 --partition - --json", partition)
    assert (found.exit_code, json.loads(found.stdout)["independent_set"]) == (0, [2, 4])
    missed = run("reduce c5.col -k 3 --partition -", partition)
    assert missed.exit_code == 1
    assert "2 4 (size 2)" in missed.stdout


def test_vertex_cover_there_and_back():
    report = json.loads(run("reduce c5.col --problem vertex-cover -k 3 -o m.json --json").stdout)
    assert report["padded"]
    assert support_number(to_matrix(read("m.json"))) == 3
    cover = [1, 2, 4, {"padding": 0}]

    def pays(name):
        ends = [name[1]] if name[0] == "l" else name[1]
        return name[-1] == next((end for end in ends if end in cover), None)

    partition = partition_from(report, pays)
    assert run(f"score m.json - --at-most {report['threshold']}", partition).exit_code == 0
    found = run("reduce c5.col --problem vertex-cover -k 3 --partition - --json", partition)
    assert (found.exit_code, json.loads(found.stdout)["cover"]) == (0, [1, 2, 4])


def test_a_cover_that_is_too_large_is_rejected():
    report = json.loads(run("reduce c5.col --problem vertex-cover -k 2 --json").stdout)
    singletons = json.dumps([[column] for column in range(report["N"])])
    assert run("reduce c5.col --problem vertex-cover -k 2 --partition -", singletons).exit_code == 1


def test_any_partition_gives_an_independent_set_as_large_as_its_score_promises():
    for edges in subsets(list(combinations(range(3), 2))):
        reduction = IndependentSetReduction(Graph(range(3), edges))
        distinct = sorted(set(map(reduction.row_names.index, reduction.row_names)))
        for rows in subsets(distinct, 1):
            partition = projection_partition(reduction.matrix, rows)
            chosen = reductions.answer(reduction, partition)
            score = split_score(reduction.matrix, partition)
            assert is_independent(reduction.graph, chosen)
            assert all(len(chosen) >= k for k in (1, 2, 3) if score < reduction.threshold(k) + 1)


def test_without_k_the_threshold_is_a_formula():
    assert json.loads(run("reduce c5.col --json").stdout)["threshold"] is None
    assert "55 - k" in run("reduce c5.col").stdout


def test_pipes_and_parallel_edges():
    result = run("reduce - -o -", "a b\na b\n")
    assert json.loads(result.stdout) == {"matrix": [[0, 1, 0, 1] * 2, [0, 0, 1, 1] * 2]}
    assert "parallel edges count once" in result.stderr


def test_a_huge_reduction_gives_its_parameters_but_no_file():
    graph = "p edge 10000 0\n"
    refused = run("reduce - -o m.json", graph)
    assert (refused.exit_code, "above the limit" in refused.stderr) == (2, True)
    assert not Path("m.json").exists()
    report = json.loads(run("reduce - --json", graph).stdout)
    assert (report["W"], report["rows"]) == (99_990_001, None)


@pytest.mark.parametrize(
    ("arguments", "input", "message"),
    [
        ("c5.col -k 6 -o m.json", None, "between 1 and the number of vertices"),
        ("c5.col --problem vertex-cover -o m.json", None, "needs -k"),
        ("c5.col --problem vertex-cover -k -1", None, "at least 0"),
        ("c5.col -o ./c5.col", None, "overwrite the input"),
        ("c5.col -o - --json", None, "the matrix alone"),
        ("c5.col -o m.json --partition -", "[[0], [1]]", "in no block"),
        ("- --partition -", "", "only one file"),
        ("- -o m.json", "010\n", "standard input: a graph is needed"),
    ],
)
def test_bad_usage_writes_nothing(arguments, input, message):
    result = run(f"reduce {arguments}", input)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert [path.name for path in Path().iterdir()] == ["c5.col"]
