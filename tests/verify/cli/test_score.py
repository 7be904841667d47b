import json

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from hedgegraph import accepts_certificate, fractional_score, partition_weight
from hedgegraph_verify.cli import main
from hedgegraph_verify.formats import write
from hedgegraph_verify.instances import strategies

SINGLETONS = "[[0], [1], [2]]"


@pytest.fixture
def score(tmp_path):
    (tmp_path / "m.txt").write_text("010\n001\n011\n")
    return lambda partition, *flags: CliRunner().invoke(
        main, ["score", str(tmp_path / "m.txt"), "-", *flags], input=partition
    )


def test_a_list_of_blocks(score):
    result = score(SINGLETONS, "--json")
    assert json.loads(result.stdout) == {"fractional": "3/2", "integer": 1, "weight": 3, "blocks": 3}
    assert "fractional score  3/2" in score(SINGLETONS).stdout


def test_a_stated_score_is_not_trusted(score):
    result = score('{"fractional": "1", "partition": [[0], [1, 2]]}', "--json")
    assert json.loads(result.stdout)["fractional"] == "2"
    assert "states the score '1'" in result.stderr
    assert score('{"fractional": "2", "partition": [[0], [1, 2]]}').stderr == ""


@pytest.mark.parametrize(("bound", "status", "word"), [("1", 0, "accepted"), ("0", 1, "rejected")])
def test_at_most(score, bound, status, word):
    result = score(SINGLETONS, "--at-most", bound)
    assert (result.exit_code, word in result.stdout) == (status, True)


@pytest.mark.parametrize(
    ("partition", "message"),
    [
        ("[[0],\n[1, 2, 0]]", "line 2: partition[1]: vertex 0 is already in partition[0]"),
        ('{"partition": [[0],\n[], [1, 2]]}', "line 2: partition[1] is an empty block"),
        ("[[0], [1]]", "vertex 2 is in no block"),
        ("[[0, 1, 2]]", "at least two blocks"),
        ('[[0], ["1", 2]]', "the instance has 1"),
        ("[[0], [true, 2]]", "partition[1][0]: a vertex is a string or an integer, not true"),
        ("[0, 1, 1]", "partition[0] must be a list"),
        ('{"blocks": []}', "expected a list of blocks"),
        ("[[0], [1", "not valid JSON"),
    ],
)
def test_a_bad_partition(score, partition, message):
    result = score(partition)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(strategies.hedgegraphs(), st.integers(0, 3), st.data())
def test_agrees_with_the_reference(tmp_path_factory, graph, bound, data):
    partition = data.draw(strategies.partitions(graph.vertices))
    path = tmp_path_factory.getbasetemp() / "scored.json"
    write(graph, path)
    arguments = ["score", str(path), "-", "--json", "--at-most", str(bound)]
    result = CliRunner().invoke(main, arguments, input=json.dumps(partition))
    report = json.loads(result.stdout)
    assert report["weight"] == partition_weight(graph, partition)
    assert report["fractional"] == str(fractional_score(graph, partition))
    assert report["accepted"] == (result.exit_code == 0) == accepts_certificate(graph, partition, bound)
