"""A right solver in Python that speaks the protocol of `hedgegraph check`. It is slow, so it skips."""

import json
import sys

from hedgegraph import Hedgegraph, wpc_by_definition

for line in sys.stdin:
    request = json.loads(line)
    graph = Hedgegraph(request["instance"]["vertices"], request["instance"]["hedges"])
    if len(graph.vertices) > 6:
        reply = {"skip": True}
    else:
        best = wpc_by_definition(graph)
        reply = {"fractional": str(best.fractional), "integer": best.integer, "partition": best.partition}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
