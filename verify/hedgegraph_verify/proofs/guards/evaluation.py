"""The value of a term in a finite model, by brute force. It shares no code with the solvers.

An element is its position in its sort, and a function is the tuple of its values.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from math import floor
from typing import Any, TypeAlias

from hedgegraph import partitions
from hedgegraph_verify.proofs.logic.notation import is_equivalence
from hedgegraph_verify.proofs.logic.terms import BOOL, INT, RATIONAL, Function, Term, Type, placeholder

Value: TypeAlias = Any
Bound: TypeAlias = tuple[Value, ...]  # the bound variables, innermost first
Code: TypeAlias = Callable[[Bound], Value]

NUMBERS = (0, 1, 2, -1)  # in this order, a tuple of values can be indexed by them

BINDERS: dict[str, Callable[..., Value]] = {"lambda": tuple, "forall": all, "exists": any, "total": sum}
OPERATORS: dict[str, Callable[..., Value]] = {
    "not": operator.not_, "=": operator.eq, "<=": operator.le, "<": operator.lt,
    "+": operator.add, "-": operator.sub, "*": operator.mul,
    "/": lambda a, b: Fraction(a) / b if b else Fraction(0),  # the solvers allow x/0 to be anything
    "to_real": Fraction, "to_int": floor, "apply": operator.getitem,
    "two_to": lambda n: 2 ** max(n, 0),
    "classes": lambda same: len(set(same)),
    "joined": lambda links: _paths(links),
}  # fmt: skip


@cache
def equivalences(size: int) -> list[Value]:
    return [as_equivalence(size, blocks) for blocks in partitions(range(size))]


def as_equivalence(size: int, blocks: Sequence[Sequence[object]]) -> Value:
    return tuple(next(as_set(size, block) for block in blocks if u in block) for u in range(size))


def as_set(size: int, members: Sequence[object]) -> Value:
    return tuple(element in members for element in range(size))


def _paths(links: Value) -> Value:
    elements = range(len(links))
    reached = [{u} | {v for v in elements if links[u][v] or links[v][u]} for u in elements]
    for middle, u in product(elements, elements):
        if middle in reached[u]:
            reached[u] |= reached[middle]
    return tuple(tuple(v in reached[u] for v in elements) for u in elements)


class Model:
    """Sorts of the given sizes. A quantifier over numbers ranges over NUMBERS only."""

    def __init__(self, sizes: Mapping[str, int]) -> None:
        self._sizes = sizes
        self._values: Mapping[str, Value] = {}
        self._compile = cache(self._code)

    def value(self, term: Term, values: Mapping[str, Value]) -> Value:
        self._values = values
        return self._compile(term)(())

    def members(self, type_: Type) -> Sequence[Value]:
        if isinstance(type_, Function):
            return list(product(self.members(type_.result), repeat=len(self.members(type_.argument))))
        if type_ in (INT, RATIONAL):
            return NUMBERS
        return (False, True) if type_ == BOOL else range(self._sizes[type_.name])

    def _code(self, t: Term) -> Code:
        if t.op == "literal":
            return lambda _: t.data
        if t.op == "var":
            return lambda _: self._values[t.data]
        if t.op == "bound":
            return operator.itemgetter(t.data)
        if t.op in ("lambda", "forall", "exists", "total"):
            return self._remembered(t, self._binder(t))
        parts = [self._compile(arg) for arg in t.args]
        if t.op in ("and", "or"):
            combine = all if t.op == "and" else any
            return lambda bound: combine(part(bound) for part in parts)
        if t.op == "=>":
            return lambda bound: not parts[0](bound) or parts[1](bound)
        if t.op == "ite":
            return lambda bound: parts[1 if parts[0](bound) else 2](bound)
        function, first, second = OPERATORS[t.op], parts[0], parts[-1]
        if len(parts) == 2:
            return lambda bound: function(first(bound), second(bound))
        return (
            self._remembered(t, lambda bound: function(first(bound)))
            if t.op == "joined"
            else lambda bound: function(first(bound))
        )

    def _binder(self, t: Term) -> Code:
        function = t if t.op == "lambda" else t.args[0]
        body = self._compile(function.args[0])
        combine = BINDERS[t.op]
        if _is_about_equivalences(t):
            assert isinstance(function.domain, Function)
            members: Sequence[Value] = equivalences(len(self.members(function.domain.argument)))
        else:
            members = self.members(function.domain)
        return lambda bound: combine(body((member, *bound)) for member in members)

    def _remembered(self, t: Term, code: Code) -> Code:
        indices = [index for index in range(t.loose.bit_length()) if t.loose >> index & 1]
        names = [var.data for var in t.free]
        known: dict[Value, Value] = {}

        def lookup(bound: Bound) -> Value:
            key = (*[bound[index] for index in indices], *[self._values[name] for name in names])
            if key not in known:
                known[key] = code(bound)
            return known[key]

        return lookup


@cache
def _is_about_equivalences(t: Term) -> bool:
    """Whether this is ∀P (P is an equivalence ∧ … → …) or ∃P (P is one ∧ …), so others can be skipped."""
    if t.op not in ("forall", "exists") or t.loose:
        return False
    domain = t.args[0].domain
    if not (isinstance(domain, Function) and domain.result == Function(domain.argument, BOOL)):
        return False
    relation = placeholder(0, domain)
    guard = t.args[0](relation)
    if guard.op != ("=>" if t.op == "forall" else "and"):
        return False
    guard = guard.args[0]
    while guard.op == "and" and guard is not is_equivalence(relation):
        guard = guard.args[0]
    return guard is is_equivalence(relation)
