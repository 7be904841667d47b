"""Typed terms over finite, non-empty sorts. A set is a function to booleans.

Equal terms are one object, bound variables are de Bruijn indices, and applying a lambda reduces
it at once. So two ways of writing one sum give one term, which the solver sees as one symbol.
"""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NoReturn, TypeAlias


@dataclass(frozen=True)
class Sort:
    name: str

    def __post_init__(self) -> None:
        if not (self.name.isascii() and self.name.isidentifier()):
            raise ValueError(f"{self.name!r} cannot name a sort")


@dataclass(frozen=True)
class Function:
    argument: "Type"
    result: "Type"


Type: TypeAlias = Sort | Function
BOOL, INT, RATIONAL = Sort("Bool"), Sort("Int"), Sort("Real")


def is_finite(type_: Type) -> bool:
    if isinstance(type_, Function):
        return is_finite(type_.argument) and is_finite(type_.result)
    return type_ not in (INT, RATIONAL)


class Term:
    """Use `node` to make one. `==` is identity: the equality of the logic is `notation.eq`."""

    __slots__ = ("args", "data", "free", "loose", "op", "type")

    def __init__(self, op: str, type_: Type, args: tuple["Term", ...], data: Any) -> None:
        self.op, self.type, self.args, self.data = op, type_, args, data
        self.free: frozenset[Term] = frozenset([self] if op == "var" else ()).union(*(a.free for a in args))
        loose = 1 << data if op == "bound" else 0
        for arg in args:
            loose |= arg.loose
        self.loose: int = loose >> 1 if op == "lambda" else loose  # a bit for each index bound outside

    @property
    def domain(self) -> Type:
        if not isinstance(self.type, Function):
            raise TypeError(f"a term of type {self.type} is not a function")
        return self.type.argument

    def __bool__(self) -> NoReturn:
        raise TypeError("a term has no truth value in Python")

    def __call__(self, *arguments: "Term") -> "Term":
        result = self
        for argument in arguments:
            result = _apply(result, argument)
        return result

    def __invert__(self) -> "Term":
        return connective("not", self)

    def __and__(self, other: "Term") -> "Term":
        return connective("and", self, other)

    def __or__(self, other: "Term") -> "Term":
        return connective("or", self, other)

    def __add__(self, other: "Number") -> "Term":
        return arithmetic("+", self, other)

    def __radd__(self, other: int) -> "Term":
        return arithmetic("+", other, self)

    def __sub__(self, other: "Number") -> "Term":
        return arithmetic("-", self, other)

    def __rsub__(self, other: int) -> "Term":
        return arithmetic("-", other, self)

    def __mul__(self, other: "Number") -> "Term":
        return arithmetic("*", self, other)

    def __rmul__(self, other: int) -> "Term":
        return arithmetic("*", other, self)

    def __truediv__(self, other: "Number") -> "Term":
        """Always the division of rationals: that of the solvers' integers would truncate."""
        return arithmetic("/", rational(self), other)

    def __rtruediv__(self, other: int) -> "Term":
        return arithmetic("/", other, rational(self))

    def __le__(self, other: "Number") -> "Term":
        return node("<=", BOOL, alike(self, other))

    def __lt__(self, other: "Number") -> "Term":
        return node("<", BOOL, alike(self, other))

    def __ge__(self, other: "Number") -> "Term":
        return node("<=", BOOL, alike(other, self))

    def __gt__(self, other: "Number") -> "Term":
        return node("<", BOOL, alike(other, self))


Number: TypeAlias = Term | int
_terms: dict[Hashable, Term] = {}


def node(op: str, type_: Type, args: tuple[Term, ...] = (), data: Hashable = None) -> Term:
    key = op, type_, args, data
    if key not in _terms:
        _terms[key] = Term(op, type_, args, data)
    return _terms[key]


def variable(name: str, type_: Type) -> Term:
    if not (name.isascii() and name.isidentifier()):
        raise ValueError(f"{name!r} cannot name a variable")
    return node("var", type_, data=name)


def placeholder(number: int, type_: Type) -> Term:
    """A variable that no caller can name, which stands for a bound one while a body is built."""
    return node("var", type_, data=f"#{number}")


def term(value: Number) -> Term:
    if isinstance(value, Term):
        return value
    if not isinstance(value, int):
        raise TypeError(f"{value!r} is not a term")
    return node("literal", BOOL if isinstance(value, bool) else INT, data=value)


def rational(value: Number) -> Term:
    number = term(value)
    return node("to_real", RATIONAL, (number,)) if number.type == INT else number


def alike(left: Number, right: Number) -> tuple[Term, Term]:
    """Both as terms of one sort: an integer beside a rational becomes one."""
    a, b = term(left), term(right)
    if RATIONAL in (a.type, b.type):
        a, b = rational(a), rational(b)
    if a.type != b.type or isinstance(a.type, Function):
        raise TypeError(f"cannot combine {a.type} with {b.type}")
    return a, b


def arithmetic(op: str, left: Number, right: Number) -> Term:
    args = alike(left, right)
    if is_finite(args[0].type):
        raise TypeError(f"{op} needs numbers, not {args[0].type}")
    return node(op, args[0].type, args)


def connective(op: str, *args: Term) -> Term:
    if any(arg.type != BOOL for arg in args):
        raise TypeError(f"{op} needs formulas")
    return node(op, BOOL, args)


def _rewrite(root: Term, visit: Callable[[Term, int], Term | None]) -> Term:
    """Replace each subterm for which `visit`, told the number of binders above, gives a term."""

    @cache
    def walk(t: Term, depth: int) -> Term:
        if (replaced := visit(t, depth)) is not None:
            return replaced
        args = tuple([walk(arg, depth + (t.op == "lambda")) for arg in t.args])
        return _apply(*args) if t.op == "apply" else node(t.op, t.type, args, t.data)

    return walk(root, 0)


def _shifted(t: Term, outer: Callable[[Term, int, int], Term]) -> Term:
    """Replace each variable bound outside the term by `outer(variable, its index there, depth)`."""

    def visit(sub: Term, depth: int) -> Term | None:
        if not sub.loose >> depth:
            return sub
        return outer(sub, sub.data - depth, depth) if sub.op == "bound" else None

    return _rewrite(t, visit) if t.loose else t


@cache
def _apply(function: Term, argument: Term) -> Term:
    if not isinstance(function.type, Function) or function.type.argument != argument.type:
        raise TypeError(f"cannot apply {function.type} to {argument.type}")
    if function.op != "lambda":
        return node("apply", function.type.result, (function, argument))

    def replace(bound: Term, index: int, depth: int) -> Term:
        if index > 0:
            return node("bound", bound.type, data=index + depth - 1)
        return _shifted(argument, lambda b, i, d: node("bound", b.type, data=i + d + depth))

    return _shifted(function.args[0], replace)


@cache
def abstract(var: Term, body: Term) -> Term:
    """The function that takes `var` to `body`."""

    def visit(t: Term, depth: int) -> Term | None:
        return node("bound", var.type, data=depth) if t is var else None if var in t.free else t

    if var.op != "var" or body.loose:
        raise TypeError("only a free variable of a complete term can be bound")
    return node("lambda", Function(var.type, body.type), (_rewrite(body, visit),))


def substitute(root: Term, values: Mapping[Term, Term]) -> Term:
    """Replace free variables, all at once."""
    if any(var.op != "var" or var.type != value.type or value.loose for var, value in values.items()):
        raise TypeError("a variable needs a complete term of its own type")
    return _rewrite(root, lambda t, _: t if t.free.isdisjoint(values) else values.get(t))


def retype(root: Term, sorts: Mapping[Sort, Type]) -> Term:
    """Replace uninterpreted sorts by other finite types, all at once."""
    if not all(is_finite(old) and old != BOOL and is_finite(new) for old, new in sorts.items()):
        raise TypeError("only an uninterpreted sort can be replaced, and only by a finite type")

    def changed(t: Type) -> Type:
        return (
            Function(changed(t.argument), changed(t.result)) if isinstance(t, Function) else sorts.get(t, t)
        )

    @cache
    def walk(t: Term) -> Term:
        data = walk(t.data) if isinstance(t.data, Term) else t.data  # a choice names its formula
        return node(t.op, changed(t.type), tuple(map(walk, t.args)), data)

    return walk(root) if sorts else root
