"""The rules of inference. Only this module makes a Fact.

A fact says: for all values of its free variables, and all finite non-empty sorts, its context
implies its formula. That is so if the premises among its ancestors are true and each solver step
among them is `unsat`. Nothing is checked here: the proof engine runs the steps and walks the tree.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from hedgegraph_verify.proofs.logic import terms
from hedgegraph_verify.proofs.logic.notation import all_of, expanded, implies
from hedgegraph_verify.proofs.logic.smtlib import refutation_query
from hedgegraph_verify.proofs.logic.terms import Sort, Term, Type, node


@dataclass(frozen=True, eq=False)
class Fact:
    formula: Term
    rule: Literal["premise", "solver", "lemma", "logic"]
    parents: tuple["Fact", ...] = ()
    context: frozenset[Term] = frozenset()
    label: str = ""
    nonlinear: bool = False

    def query(self) -> str:
        """The SMT-LIB script that must be `unsat` for a solver step to stand."""
        known = [parent.formula for parent in self.parents]
        return refutation_query(self.label, known, self.formula, nonlinear=self.nonlinear)


def premise(name: str, formula: Term) -> Fact:
    return Fact(formula, "premise", label=name)


def assume(formula: Term) -> Fact:
    return Fact(formula, "logic", context=frozenset([formula]))


def by_solver(label: str, facts: Sequence[Fact], goal: Term, *, nonlinear: bool) -> Fact:
    context = frozenset[Term]().union(*(fact.context for fact in facts))
    return Fact(goal, "solver", tuple(facts), context, label, nonlinear)


def discharge(name: str, hypotheses: Sequence[Term], fact: Fact) -> Fact:
    """A lemma: the hypotheses become the condition of an implication."""
    if not fact.context <= set(hypotheses):
        raise ValueError(f"{name}: the proof rests on a hypothesis that the statement lacks")
    return Fact(implies(all_of(*hypotheses), fact.formula), "lemma", (fact,), label=name)


def specialise(fact: Fact, sorts: Mapping[Sort, Type], values: Mapping[Term, Term]) -> Fact:
    """Put types for sorts, and then terms for free variables."""
    if fact.context:
        raise ValueError("only a fact without hypotheses can be specialised")
    return Fact(terms.substitute(terms.retype(fact.formula, sorts), values), "logic", (fact,))


def instance(quantified: Term, value: Term) -> Fact:
    """∀x φ(x) → φ(value), or φ(value) → ∃x φ(x)."""
    case = _predicate(quantified)(value)
    return Fact(
        implies(quantified, case) if quantified.op == "forall" else implies(case, quantified), "logic"
    )


def choice(quantified: Term) -> tuple[Term, Fact]:
    """Hilbert's choice: a c with φ(c) → ∀x φ(x), or with ∃x φ(x) → φ(c).

    c is a function of the formula's free variables, so the fact survives their substitution.
    """
    predicate = _predicate(quantified)
    parameters = sorted(quantified.free, key=lambda var: str(var.data))
    if len({var.data for var in parameters}) < len(parameters):
        raise ValueError("two free variables share a name, so a change of sorts could merge them")
    chosen = expanded(node("choice", predicate.domain, tuple(map(expanded, parameters)), quantified))
    case = predicate(chosen)
    return chosen, Fact(
        implies(case, quantified) if quantified.op == "forall" else implies(quantified, case), "logic"
    )


def _predicate(quantified: Term) -> Term:
    if quantified.op not in ("forall", "exists"):
        raise TypeError(f"expected a quantifier, found {quantified.op}")
    return quantified.args[0]
