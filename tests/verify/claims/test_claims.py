"""One test for each claim id: `pytest -k theorem-3.3`."""

from functools import cache

import pytest

from hedgegraph_verify.claims.bounds import DEPTHS
from hedgegraph_verify.claims.catalogue import catalogue
from hedgegraph_verify.engines.audit import run_audit
from hedgegraph_verify.engines.jobs import Settings

CLAIMS = [claim for claim in catalogue().claims.values() if not claim.near]


@cache
def verdicts(result, depth):
    audit = run_audit(catalogue().select([result]), Settings(DEPTHS[depth]))
    return {verdict.claim.id: verdict for verdict in audit.verdicts}


@pytest.mark.parametrize("claim", CLAIMS, ids=lambda claim: claim.id)
def test_claim(claim, audit_depth):
    verdict = verdicts(claim.result, audit_depth)[claim.id]
    assert verdict.status in ("checked", "proved"), verdict.failure or verdict.error or verdict.doubts
    assert {"sampled", "exhaustive"} <= {evidence.kind for evidence in verdict.evidence}
    assert verdict.neighbours or claim.id != claim.result, "every result needs a false neighbour"
