"""Write your own claims, for `hedgegraph audit --claims FILE.py`."""

from collections.abc import Callable
from typing import Any, TypeVar

from hedgegraph import InvalidInputError
from hedgegraph_verify.claims.catalogue import declared
from hedgegraph_verify.claims.domains import GRAPHS, HEDGEGRAPHS, SPLIT_SYSTEMS, Domain
from hedgegraph_verify.claims.model import Claim

__all__ = ["GRAPHS", "HEDGEGRAPHS", "SPLIT_SYSTEMS", "conjecture"]

Function = TypeVar("Function", bound=Callable[[Any], object])


def conjecture(
    over: Domain, *, given: Callable[[Any], object] | None = None
) -> Callable[[Function], Function]:
    """Claim that the function returns True for every instance in `over` that meets `given`.

    The claim's id is the function's name with hyphens for underscores, and its statement is the
    docstring. The function gets a `Graph`, a `Hedgegraph` or a `SplitMatrix`, and stays callable.
    """
    if not isinstance(over, Domain):
        raise InvalidInputError("write @conjecture(GRAPHS), or the same with HEDGEGRAPHS or SPLIT_SYSTEMS")

    def declare(function: Function) -> Function:
        name = function.__name__.replace("_", "-")
        declared.append(
            Claim(name, " ".join((function.__doc__ or name).split()), (over,), function, given=given)
        )
        return function

    return declare
