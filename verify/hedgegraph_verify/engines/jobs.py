"""What an engine is asked, and what it hands back."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal, TypeAlias

from hedgegraph_verify.claims.bounds import STANDARD, Bounds
from hedgegraph_verify.claims.catalogue import ClaimFile
from hedgegraph_verify.claims.model import Claim

Json: TypeAlias = Any
Task: TypeAlias = "partial[Json]"  # a top-level function with plain arguments: it can be named and sent
Outcome: TypeAlias = Literal["holds", "fails", "unknown"]


@dataclass(frozen=True)
class Settings:
    """All that decides a result. The number of workers is not among it."""

    bounds: Bounds = STANDARD
    seed: int = 0
    file: ClaimFile | None = None


@dataclass(frozen=True)
class Evidence:
    claim: str
    kind: Literal["sampled", "exhaustive", "symbolic", "proof"]
    outcome: Outcome
    scope: str
    instances: int  # for a solver, the queries
    details: dict[str, Json] = field(default_factory=dict)


@dataclass(frozen=True)
class Job:
    """Tasks that may run anywhere in any order, and how their results, in order, become evidence."""

    tasks: Sequence[Task]
    conclude: Callable[[list[Json]], Iterable[Evidence]]


Engine: TypeAlias = Callable[[Sequence[Claim], Settings], Iterable[Job]]
