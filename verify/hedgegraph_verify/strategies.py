"""Hypothesis strategies for your own property tests. They shrink towards few vertices and hedges.

>>> from hypothesis import given
>>> from hedgegraph import connectivity, wpc_by_definition
>>> @given(hedgegraphs(max_vertices=4))
... def test_a_cut_is_a_partition(graph):
...     assert wpc_by_definition(graph).fractional <= connectivity(graph)
>>> test_a_cut_is_a_partition()
"""

from hedgegraph_verify.instances.strategies import (
    graphs,
    hedgegraphs,
    hypergraphs,
    linear_systems,
    multigraphs,
    partitions,
    split_matrices,
)

__all__ = [
    "graphs",
    "hedgegraphs",
    "hypergraphs",
    "linear_systems",
    "multigraphs",
    "partitions",
    "split_matrices",
]
