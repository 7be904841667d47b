"""Evaluating premises, definitions and statements on small models."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import product

from hedgegraph import Graph, SplitMatrix
from hedgegraph_verify.claims.domains import Instance
from hedgegraph_verify.claims.variants import OneRewardCopy
from hedgegraph_verify.proofs.guards import meanings, models
from hedgegraph_verify.proofs.guards.evaluation import Model
from hedgegraph_verify.proofs.guards.models import Interpretation
from hedgegraph_verify.proofs.logic.lemmas import Lemma
from hedgegraph_verify.proofs.logic.notation import all_of
from hedgegraph_verify.proofs.logic.terms import Term


def counter_model(formula: Term, most: int) -> str | None:
    """Values that make a formula about the sorts X and Y false, on up to `most` elements each."""
    variables = sorted(formula.free, key=lambda var: str(var.data))
    uses_y = any("'Y'" in repr(var.type) for var in variables)
    for x, y in product(range(1, most + 1), range(1, 3) if uses_y else [1]):
        model = Model({"X": x, "Y": y})
        for chosen in product(*(model.members(var.type) for var in variables)):
            values = {var.data: value for var, value in zip(variables, chosen, strict=True)}
            if not model.value(formula, values):
                return f"|X| = {x}, |Y| = {y}, {values}"
    return None


def meaning_problems(level: int) -> Iterator[str]:
    """Where a definition differs from the reference."""
    for family, interpretations in meanings.families(level):
        for meaning in family:
            met = False
            for interpretation in interpretations:
                for model, values in interpretation.assignments(meaning.term, meaning.when):
                    if model.value(meaning.when, values):
                        met = True
                        if model.value(meaning.term, values) != meaning.expected(
                            interpretation.instance, values
                        ):
                            yield f"{meaning.name} differs from the reference on {interpretation.instance}"
                            break
            if not met:
                yield f"no model tests the definition of {meaning.name}"


def variable_names(lemma: Lemma) -> set[str]:
    return {var.data for var in all_of(*lemma.hypotheses, lemma.shows).free}


def is_too_large_to_evaluate(lemma: Lemma) -> bool:
    """The smallest matrix of the Vertex Cover reduction has 2^21 row sets and 14 columns."""
    return {"A", "tau"} <= variable_names(lemma)


def interpretations(lemma: Lemma, level: int) -> list[Interpretation]:
    """The small models of a statement, by the vocabulary that it uses."""
    names = variable_names(lemma)
    if "star" in names:
        return models.small_paddings()
    if "hub" in names:
        return models.small_cover_reductions()
    if {"base_copies", "alpha"} <= names:
        return models.with_fewer_copies()
    if "edge" in names:
        if "fwpc" in names:  # a quantifier over partitions
            return models.small_reductions(8, 8 if level == 2 else 6)
        return models.small_reductions(*((8, 100) if "alpha" in names or level == 0 else (100, 100)))
    if "A" in names:
        return models.small_matrices(level)
    if "links" in names:
        return models.small_hedgegraphs(level)
    if "eta" in names:
        return models.numbers(
            eta=1,
            harmonic=1,
            runs=1,
            most_used=1,
            found=1,
            hedges=1,
            log_m=0,
            log_step=Fraction(2, 3),
            optimum=1,
        )
    fifth = Fraction(1, 5)
    return models.numbers(
        chance=fifth,
        epsilon=2,
        share=1,
        segments=87,
        log_n=Fraction(2, 3),
        cut=1,
        optimum=1,
        relative=1,
        found=1,
        merged=1,
        log_survival=Fraction(2, 9),
    )


def evaluate(lemma: Lemma, interpretation: Interpretation) -> tuple[bool, bool]:
    """Whether the hypotheses can be met on this instance, and whether the conclusion then holds."""
    hypothesis, met = all_of(*lemma.hypotheses), False
    parts = [hypothesis] if is_too_large_to_evaluate(lemma) else [hypothesis, lemma.shows]
    for model, values in interpretation.assignments(*parts):
        if model.value(hypothesis, values):
            met = True
            if not model.value(parts[-1], values):
                return True, False
    return met, True


def as_counterexample(neighbour: str, lemma: Lemma, instance: Instance) -> Interpretation:
    names = variable_names(lemma)
    if "links" in names:
        return models.of_hedgegraph(instance)
    if isinstance(instance, SplitMatrix):
        return models.of_matrix(instance)
    assert isinstance(instance, Graph)
    return (
        models.of_reduction(instance, OneRewardCopy)
        if neighbour == "one-reward-copy"
        else models.of_reduction(instance)
    )
