"""The kernel refuses unsound moves, and the translation keeps different things apart."""

import pytest

from hedgegraph_verify.proofs import solvers
from hedgegraph_verify.proofs.counting.premises import S, T, X, Y, a, b, n, sum_monotone
from hedgegraph_verify.proofs.guards.checks import counter_model
from hedgegraph_verify.proofs.logic import kernel
from hedgegraph_verify.proofs.logic.lemmas import cite
from hedgegraph_verify.proofs.logic.notation import (
    FALSE,
    count,
    eq,
    exists,
    forall,
    function,
    if_else,
    implies,
    listing,
    ne,
    nonempty,
    quantify,
    total,
)
from hedgegraph_verify.proofs.logic.terms import INT, Function, abstract, placeholder, variable


def answers(goal, *facts, nonlinear=False):
    query = kernel.by_solver("test", facts, goal, nonlinear=nonlinear).query()
    return {solvers.ask(solver, query, 100_000)["answer"] for solver in solvers.installed()}


def test_python_cannot_branch_on_a_term():
    with pytest.raises(TypeError):
        bool(eq(a, b))


def test_division_does_not_truncate():
    assert answers(implies(eq(n, 1), n / 2 > 0)) == {"unsat"}


@pytest.mark.parametrize(
    "falsehood",
    [
        eq(count(S), count(T)),
        eq(count(listing(a, b)), count(listing(a, a))),
        forall(X, lambda x, y: eq(count(listing(x, a)), count(listing(y, a)))),
        forall(INT, lambda i, j: eq(total(X, lambda _: i), total(X, lambda _: j))),
        eq(total(X, lambda _: 1), total(Y, lambda _: 1)),
        eq(total(X, lambda x: if_else(S(x), n, 0)), total(X, lambda x: if_else(S(x), 0, n))),
        implies(
            forall(X, lambda x: exists(X, lambda y: eq(x, y))),
            exists(X, lambda y: forall(X, lambda x: eq(x, y))),
        ),
    ],
)
@pytest.mark.parametrize("nonlinear", [False, True])
def test_a_falsehood_is_not_unsat(falsehood, nonlinear):
    assert "unsat" not in answers(falsehood, nonlinear=nonlinear)


def test_a_choice_depends_on_its_variables_and_sorts():
    _, chosen = kernel.choice(exists(X, lambda x: eq(x, a)))
    assert "unsat" not in answers(eq(a, b), chosen, cite(chosen, a=b))
    _, member = kernel.choice(nonempty(S))
    assert "unsat" not in answers(
        implies(nonempty(S) & nonempty(T), exists(X, lambda x: S(x) & T(x))), member, cite(member, S=T)
    )


def test_substitution_captures_no_variable():
    at_a = function(X, lambda x: function(X, lambda y: ne(x, y)))
    assert forall(X, lambda y: exists(X, lambda x: at_a(y, x))) is forall(
        X, lambda y: exists(X, lambda x: ne(y, x))
    )


def test_a_leaked_placeholder_stays_a_parameter_of_a_choice():
    leaked = placeholder(0, X)
    chosen, _ = kernel.choice(quantify("exists", abstract(S, S(leaked))))
    assert chosen.free == {leaked}
    with pytest.raises(ValueError, match="cannot name"):
        variable("#0", X)


def test_a_label_cannot_add_an_assertion():
    query = kernel.by_solver("x\n(assert false)", [], FALSE, nonlinear=False).query()
    assert solvers.ask("z3", query, 1000)["answer"] == "sat"


def test_a_hypothesis_cannot_be_dropped_or_specialised():
    with pytest.raises(ValueError, match="lacks"):
        kernel.discharge(
            "false", [], kernel.by_solver("step", [kernel.assume(FALSE)], FALSE, nonlinear=False)
        )
    with pytest.raises(ValueError, match="without hypotheses"):
        cite(kernel.assume(S(a)), a=b)


def test_a_finite_sort_cannot_become_the_integers():
    with pytest.raises(TypeError):
        sum_monotone(f=variable("h", Function(INT, INT)))


def test_a_false_premise_has_a_small_counter_model():
    assert counter_model(count(S) <= 2, 3)
    assert not counter_model(count(S) <= 3, 3)


def test_limits_and_the_hard_stop_give_unknown():
    pigeons = "".join(f"(declare-const x{i} Int)(assert (<= 1 x{i} 19))" for i in range(20))
    script = (
        f"(set-logic QF_LIA){pigeons}(assert (distinct {' '.join(f'x{i}' for i in range(20))}))(check-sat)"
    )
    assert solvers.ask("z3", script, 1000)["answer"] == "unknown"
    assert "hard stop" in solvers.ask("z3", script, 0, seconds=0.2)["reason"]
    assert solvers.ask("z3", "(assert (not true)", 1000)["answer"] == "unknown"
    assert solvers.ask("z3", "(assert false)", 1000)["answer"] == "unsat"
