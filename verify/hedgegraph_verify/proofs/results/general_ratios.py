"""The arithmetic that ends the analyses of `greedy` and `contraction`.

The arguments about the runs themselves need logarithms and loop invariants, which this logic
lacks. They enter as assumed steps, so neither result is reported as proved.
"""

from hedgegraph_verify.proofs.counting.arithmetic import compare, scaling
from hedgegraph_verify.proofs.logic.lemmas import Proof, lemma
from hedgegraph_verify.proofs.logic.notation import eq, if_else
from hedgegraph_verify.proofs.logic.terms import RATIONAL, variable

(found, optimum, eta, harmonic, hedges, runs, most_used, log_m, log_step) = (
    variable(name, RATIONAL)
    for name in ("found", "optimum", "eta", "harmonic", "hedges", "runs", "most_used", "log_m", "log_step")
)


@lemma(
    "extension-greedy",
    "F̂ ≤ (1 + η)(H + η) FWPC",
    given=[
        eta > 0,
        harmonic >= 1,
        runs >= 1,
        most_used >= 1,
        found > 0,
        found <= hedges,
        log_m >= 0,
        hedges * log_m <= runs * eta * eta,
    ],
    assumed={
        "the cost bound l ln(1 + η) ≤ ln m + ηTH/F̂": most_used * log_step
        <= log_m + eta * runs * harmonic / found,
        "the packing bound FWPC ≥ T/l": runs / most_used <= optimum,
        "ln(1 + η) ≥ η/(1 + η)": eta / (1 + eta) <= log_step,
    },
    shows=found <= (1 + eta) * (harmonic + eta) * optimum,
)
def greedy_ratio(p: Proof) -> None:
    spent, ratio = most_used * log_step * found, (1 + eta) * (harmonic + eta)
    p.algebra("F̂ ln m ≤ Tη²", found * log_m <= runs * eta * eta, scaling(x=found, y=hedges, factor=log_m))
    p.algebra(
        "multiply the cost bound by F̂",
        spent <= eta * runs * (harmonic + eta),
        compare(eta * runs * harmonic / found, most_used * log_step - log_m),
    )
    p.algebra(
        "bound the logarithm",
        eta * most_used * found <= spent * (1 + eta),
        compare(eta / (1 + eta), log_step),
        scaling(x=eta, y=log_step * (1 + eta), factor=most_used * found),
    )
    p.algebra(
        "cancel η",
        most_used * found <= runs * ratio,
        scaling(x=spent, y=eta * runs * (harmonic + eta), factor=1 + eta),
        scaling(x=most_used * found, y=runs * ratio, factor=eta),
    )
    p.algebra(
        "use the packing",
        p.goal,
        compare(runs / most_used, optimum),
        scaling(x=runs, y=optimum * most_used, factor=ratio),
        scaling(x=found, y=ratio * optimum, factor=most_used),
    )


(chance, share, merged, segments, log_n, log_survival, relative, epsilon) = (
    variable(name, RATIONAL)
    for name in ("chance", "share", "merged", "segments", "log_n", "log_survival", "relative", "epsilon")
)  # a, y, z, L, ln n, −ln(1 − a), φ/λ and ε
cut = variable("cut", RATIONAL)  # λ
spared = 1 - chance


@lemma(
    "extension-contraction",
    "F̂ ≤ (2 + ε) FWPC",
    given=[
        chance > 0,
        5 * chance <= 1,
        6 * chance <= epsilon * (1 - 2 * chance),
        share >= chance,
        segments > 0,
        log_n <= chance * chance * chance * segments,
        cut > 0,
        cut <= 2 * optimum,
        eq(relative * cut, if_else(found <= 2 * cut, found, 2 * cut)),
    ],
    assumed={
        "the two bounds on Φ, in logarithms": chance * merged * segments
        <= log_n + segments * share * log_survival,
        "−ln(1 − a) ≤ a/(1 − a)": log_survival * spared <= chance,
        "z ≥ (φ/λ) y (1 − a)": relative * share * spared <= merged,
    },
    shows=found <= (2 + epsilon) * optimum,
)
def contraction_ratio(p: Proof) -> None:
    cube, limit = chance * chance * chance, 1 + chance * spared
    p.algebra(
        "cancel L",
        chance * merged <= cube + share * log_survival,
        scaling(x=chance * merged, y=cube + share * log_survival, factor=segments),
    )
    p.algebra(
        "bound the logarithm, and cancel a",
        merged * spared <= chance * chance * spared + share,
        scaling(x=chance * merged, y=cube + share * log_survival, factor=spared),
        scaling(x=log_survival * spared, y=chance, factor=share),
        scaling(x=merged * spared, y=chance * chance * spared + share, factor=chance),
    )
    p.algebra(
        "z ≤ y(1/(1 − a) + a)",
        merged * spared <= share * limit,
        scaling(x=chance, y=share, factor=chance * spared),
        scaling(x=0, y=chance, factor=spared),
    )
    p.algebra(
        "cancel y",
        relative * spared * spared <= limit,
        scaling(x=relative * share * spared, y=merged, factor=spared),
        scaling(x=relative * spared * spared, y=limit, factor=share),
    )
    p.algebra(
        "φ/λ < 2",
        relative < 2,
        scaling(x=2, y=relative, factor=spared * spared),
        scaling(x=0, y=chance, factor=chance),
    )
    p.algebra("so φ = F̂", eq(relative * cut, found), scaling(x=2, y=relative, factor=cut))
    p.algebra(
        "q ≥ 6/ε + 2 makes the bound 1 + ε/2",
        (epsilon > 0) & (2 * limit <= (2 + epsilon) * spared * spared),
        scaling(x=epsilon, y=0, factor=1 - 2 * chance),
        scaling(x=0, y=chance, factor=chance),
        scaling(x=0, y=epsilon, factor=chance * chance),
    )
    p.algebra(
        "cancel (1 − a)²",
        2 * relative <= 2 + epsilon,
        scaling(x=2 * relative, y=2 + epsilon, factor=spared * spared),
    )
    p.algebra(
        "and (2.3) gives λ ≤ 2 FWPC",
        p.goal,
        scaling(x=2 * relative, y=2 + epsilon, factor=cut),
        scaling(x=cut, y=2 * optimum, factor=2 + epsilon),
    )
