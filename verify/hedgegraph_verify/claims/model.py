"""A claim: an id, a statement, the domains it ranges over, and a predicate. Every engine runs it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

from hedgegraph_verify.claims.domains import Domain

Case: TypeAlias = Mapping[str, Any]  # values for the predicate's further arguments
Predicate: TypeAlias = Callable[..., object]


@dataclass(frozen=True)
class Claim:
    """`predicate(instance, **case)` is true for each instance, and each case that meets `given`.

    An id with a slash is a step in the proof of the result before the slash. A claim with `near`
    is a false neighbour of that result: the audit must find a counterexample to it.
    """

    id: str
    statement: str
    domains: tuple[Domain, ...]
    predicate: Predicate
    for_each: Callable[[Any], Iterable[Case]] | None = None
    given: Predicate | None = None
    branches: Mapping[str, Predicate] = field(default_factory=dict)  # each must be met at least once
    measure: Callable[..., tuple[str, Fraction]] | None = None  # the largest value per label is kept
    route: str = ""  # how a value is computed, where that is not the reference's definition
    near: str = ""

    @property
    def result(self) -> str:
        """The id of the result that this claim is, is a step of, or is a neighbour of."""
        return self.near or self.id.partition("/")[0]


def claim(id: str, statement: str, *domains: Domain, **options: Any) -> Callable[[Predicate], Claim]:
    """Turn a predicate into a claim. The options are the fields of `Claim`."""
    return lambda predicate: Claim(id, statement, domains, predicate, **options)


@dataclass(frozen=True)
class Comparison:
    """A truth value that can say, in a counterexample, which two values it compared."""

    holds: bool
    left: object
    negation: str
    right: object

    def __bool__(self) -> bool:
        return self.holds

    def __str__(self) -> str:
        return f"{self.left} {self.negation} {self.right}"


def equal(left: object, right: object) -> Comparison:
    return Comparison(left == right, left, "≠", right)


def at_most(left: Fraction | int, right: Fraction | int) -> Comparison:
    return Comparison(left <= right, left, ">", right)


def each(name: str, values: Callable[[Any], Iterable[object]]) -> Callable[[Any], Iterable[Case]]:
    """The cases in which one argument takes each of the values that the instance offers."""
    return lambda instance: ({name: value} for value in values(instance))
