"""Each faster route gives what the reference gives."""

from fractions import Fraction

import pytest
from hypothesis import given, settings

import hedgegraph as hg
from hedgegraph.sets import subsets
from hedgegraph_verify.claims import section4, selections, tables
from hedgegraph_verify.engines.table_sweep import Batch
from hedgegraph_verify.instances.exhaustive import split_orbits, split_system
from hedgegraph_verify.instances.strategies import split_matrices


@settings(max_examples=40, deadline=None, derandomize=True)
@given(split_matrices(max_vertices=6, max_hedges=8))
def test_tables_and_searches(matrix):
    graph = hg.to_hedgegraph(matrix)
    assert tables.optimum(matrix) == hg.wpc_by_definition(graph)
    assert tables.lam(matrix) == hg.connectivity(graph)
    rho = hg.max_row_density(matrix)
    assert tables.rho(matrix) == selections.searched_rho(matrix) == rho
    densest = [rows for rows in subsets(range(matrix.m), 1) if hg.row_density(matrix, rows) == rho]
    assert (
        sorted(selections.all_densest(matrix)) == sorted(tables.optimal_row_sets(matrix)) == sorted(densest)
    )
    counts = selections.counts_of_all_subsets(list(matrix.rows))
    assert all(
        counts[sum(1 << i for i in rows)] == hg.projection_count(matrix, rows)
        for rows in subsets(range(matrix.m))
    )
    assert section4.delta(matrix, 0) == hg.max_induced_density(hg.support_hypergraph(matrix, 0))


@pytest.mark.parametrize(("n", "m", "shards", "stride"), [(4, 4, 1, 1), (7, 8, 900, 101)])
def test_batches(n, m, shards, stride):
    systems = list(filter(None, split_orbits(n).multisets(m, 7 % shards, shards)))[::stride][:40]
    assert len(systems) >= 10
    batch = Batch(n, systems)
    for i, chosen in enumerate(systems):
        matrix = split_system(n, chosen)
        graph = hg.to_hedgegraph(matrix)
        best = hg.wpc_by_definition(graph)
        assert (Fraction(int(batch.fwpc[i]), batch.scale), batch.wpc[i]) == (best.fractional, best.integer)
        assert Fraction(int(batch.rho[i]), batch.scale) == hg.max_row_density(matrix)
        assert (batch.lam[i], batch.m[i]) == (hg.connectivity(graph), matrix.m)
        assert list(batch.u[i][::13]) == [
            hg.constant_row_count(matrix, p) for p in tables.partitions_of(n)[::13]
        ]
