"""This project's JSON, and HIF."""

import json

import jsonschema
import pytest

from hedgegraph import Hedgegraph, InvalidInputError, SplitMatrix, to_hedgegraph
from hedgegraph_verify.formats import instance_schema, to_text
from hedgegraph_verify.formats.json_instance import from_document

SCHEMA = jsonschema.Draft202012Validator(instance_schema())


@pytest.mark.parametrize(
    ("document", "expected"),
    [
        ({"hedges": [[["b"], ["a", "a"]], []]}, Hedgegraph(["b", "a"], [[["b"], ["a"]], []])),
        ({"hyperedges": [[2, "2"], [], [90]]}, Hedgegraph([2, "2", 90], [[[2, "2"]], [], [[90]]])),
        ({"version": 1, "vertices": [0, 1], "hedges": []}, Hedgegraph([0, 1], [])),
        ({"vertices": [0, 1], "matrix": []}, Hedgegraph([0, 1], [])),
        ({"vertices": ["a", "b"], "matrix": [[True, 0]]}, Hedgegraph(["a", "b"], [[["b"], ["a"]]])),
        ({"hedges": [[[0], [1]]], "matrix": [[1, 0]]}, to_hedgegraph(SplitMatrix.parse("01"))),
    ],
)
def test_each_form(files, document, expected):
    assert files.read("no-extension", json.dumps(document)) == expected
    SCHEMA.validate(document)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"hedges": [[],\n[[0, 1], [1]]]}', ", line 2: hedges[1][0] and hedges[1][1] overlap at vertex 1"),
        ('{"vertices": [0, 1],\n"hyperedges": [[0],\n["1"]]}', ", line 3: hyperedges[1]: unknown vertex '1'"),
        ('// note\n{"matrix": [[0, 1],\n[0]]}', ", line 3: matrix[1] is a ragged row"),
        ('{"vertices": [0], "hedges": []}', ", line 1: vertices: at least two"),
        ('{"vertexes": [0, 1, 2], "hyperedges": [[0, 1]]}', ", line 1: vertexes: unknown field"),
        ('{"nodes": [0, 1, 2], "hyperedges": [[0, 1]]}', ", line 1: nodes: unknown field"),
        ('{"hedges": [[[0, 1]]], "matrix": [[0, 1]]}', ", line 1: matrix and hedges describe different"),
        ('{"matrix": [[0, 1]],\n"matrix": []}', ", line 2: the key 'matrix' appears twice"),
        ('{"matrix": [[0, 1]\n[1, 0]]}', ", line 2: not valid JSON"),
        ('{"hedges":\n' + "[" * 5000, ", line 2: JSON nested deeper"),
        ('{"hyperedges": [[' + "9" * 5000 + "]]}", ": a number has too many digits"),
    ],
    ids=lambda value: value[:40],
)
def test_a_broken_document_is_refused_at_its_line(files, text, message):
    assert files.refusal("i.json", text).startswith(message)


@pytest.mark.parametrize(
    "document",
    [
        [[0, 1]],
        {},
        {"hyperedges": [[0, True]]},
        {"hyperedges": [[0, 1.5]]},
        {"hyperedges": [[0, None]]},
        {"hyperedges": {"e": [0, 1]}},
        {"hedges": [[0, 1]]},
        {"hedges": [[[0, 1], []]]},
        {"hedges": [["ab"]]},
        {"matrix": [[0, 2]]},
        {"matrix": [[1, 1]]},
        {"matrix": ["01"]},
        {"vertices": [0, 0], "hedges": []},
        {"version": 2, "matrix": [[0, 1]]},
    ],
    ids=str,
)
def test_the_reader_and_the_schema_refuse_alike(document):
    assert not SCHEMA.is_valid(document)
    with pytest.raises(InvalidInputError):
        from_document(document)


def test_an_unknown_field_gets_a_notice(files):
    files.read("i.json", '{"matrix": [[0, 1]], "weights": [3]}')
    assert files.noticed("weights")


@pytest.mark.parametrize("format", ["json", "hif"])
@pytest.mark.parametrize("vertex", [(0, 1), True, 0.5])
def test_an_id_that_would_not_come_back_is_not_written(format, vertex):
    with pytest.raises(InvalidInputError, match="cannot be written"):
        to_text(Hedgegraph([vertex, "b"], []), format)


def hif(members, attributes=None, **fields):
    incidences = [{"edge": edge, "node": node} for edge, nodes in members.items() for node in nodes]
    edges = [{"edge": edge, "attrs": attrs} for edge, attrs in (attributes or {}).items()]
    return json.dumps({"incidences": incidences, "edges": edges, **fields}, indent=1)


def test_each_hif_edge_is_a_hedge(files):
    text = hif({2: [2, "2", 2.0], "2": ["2", 7]}, {"empty": {}}, nodes=[{"node": "alone"}, {"node": "alone"}])
    assert files.read("h.json", text) == Hedgegraph(["alone", 2, "2", 7], [[], [[2, "2"]], [["2", 7]]])
    assert files.noticed()


def test_an_attribute_groups_hif_edges(files):
    text = hif({0: "ab", 1: "bc", 2: "de", "red": "cd"}, {edge: {"line": "red"} for edge in range(3)})
    graph = files.read("h.hif", text, hedge_attribute="line")
    assert graph.hedges == ((("a", "b", "c"), ("d", "e")), (("c", "d"),))
    assert files.noticed("joined", "a hedge of its own")
    assert len(files.read("h.hif", text).hedges) == 4
    assert files.noticed("--hedge-attribute")
    assert "no edge has the attribute 'lines'" in files.refusal("h.hif", text, hedge_attribute="lines")


def test_hif_weights_and_directions_get_one_notice_each(files):
    incidences = [{"edge": 0, "node": node, "direction": "head", "weight": 0.5} for node in "ab"]
    text = hif({}, {0: {"weight": 3}}, incidences=incidences, nodes=[{"node": "a", "weight": 2}])
    assert files.read("h.json", text).hedges == ((("a", "b"),),)
    assert files.noticed("directions", "vertex weights", "edge weights", "incidence weights")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"extra": 1}, "extra: HIF has no such field"),
        ({"network-type": "mixed"}, "network-type must be"),
        ({"metadata": []}, "metadata must be an object"),
        ({"metadata": {"hedgegraph-version": 2}}, "only hedgegraph-version 1"),
        ({"nodes": {}}, "nodes must be a list"),
        ({"nodes": [{"node": 1.5}]}, 'nodes[0]: "node" must be a string or an integer'),
        ({"nodes": [{"node": True}]}, "not true"),
        ({"nodes": [{"node": 1, "direction": "head"}]}, "no field 'direction'"),
        ({"edges": [{}]}, 'edges[0]: "edge" is missing'),
        ({"edges": [{"edge": 0, "weight": "1"}]}, '"weight" must be a number'),
        ({"edges": [{"edge": 0, "attrs": {"hedge": [1, 2]}}]}, "must name one hedge"),
        (
            {"edges": [{"edge": 0, "attrs": {"hedge": i}} for i in (1, 2)]},
            "edges[1]: edge 0 is listed with two",
        ),
        ({"incidences": [{"edge": 0, "node": 0, "direction": "up"}]}, '"direction" must be'),
    ],
)
def test_hif_outside_the_standard_is_refused(files, fields, cause):
    message = files.refusal("h.json", hif({0: "ab"}, **fields))
    assert message.startswith(", line ")
    assert cause in message
