"""Our side of the protocol: one reply for every line, whatever the line holds."""

import json
from typing import Any

from hedgegraph import InvalidInputError
from hedgegraph_verify.formats.json_instance import from_document
from hedgegraph_verify.solver import solve


def answer(line: bytes, time_limit: float) -> dict[str, Any]:
    """Values are sent only when they are proved optimal. Otherwise the reply is a skip.

    >>> answer(b'{"id": 7, "instance": {"matrix": [[0, 1, 0], [0, 0, 1], [0, 1, 1]]}}', 10)["fractional"]
    '3/2'
    >>> answer(b'{"id": 8}', 10)
    {'id': 8, 'error': 'the request has no "instance"'}
    """
    try:
        request = json.loads(line)
    except (ValueError, RecursionError) as error:
        return {"id": None, "error": f"the line is not JSON: {error}"}
    if not isinstance(request, dict) or type(request.get("id")) not in (int, str):
        return {"id": None, "error": 'a request is an object whose "id" is an integer or a string'}
    try:
        return {"id": request["id"], **_solved(request, time_limit)}
    except InvalidInputError as error:
        return {"id": request["id"], "error": str(error)}
    except Exception as error:  # such as running out of memory; the next line may still be answered
        return {"id": request["id"], "error": f"the solver failed: {error!r}"}


def _solved(request: dict[str, Any], time_limit: float) -> dict[str, Any]:
    if "instance" not in request:
        raise InvalidInputError('the request has no "instance"')
    solution = solve(from_document(request["instance"]), time_limit=time_limit)
    if not solution.exact:
        bounds = f"{solution.lower_bound} and {solution.fractional}"
        return {
            "skip": True,
            "reason": f"not settled within {time_limit:g} s: the optimum is between {bounds}",
        }
    return {
        "fractional": str(solution.fractional),
        "integer": solution.integer,
        "partition": solution.partition,
    }
