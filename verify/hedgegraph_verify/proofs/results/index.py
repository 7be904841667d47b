"""Every proof, and what the paper's full statement needs besides it."""

from importlib import import_module

from hedgegraph_verify.proofs.logic.lemmas import LEMMAS, Lemma

MODULES = (
    "hedgegraphs",
    "density",
    "hardness",
    "algorithm",
    "approximation",
    "rounding",
    "slack",
    "fewer_copies",
    "padding",
    "efficient_ptas",
    "general_ratios",
)

CITED = {
    "theorem-1.1": "that Independent Set is NP-complete, and the running times",
    "theorem-4.1": "the running time",
    "algorithm-1": "max-flow min-cut, the running time, and the searches for δ and for a linear reference",
    "corollary-4.2": "the running time",
    "theorem-5.2": "the running time",
    "corollary-5.3": "that an exact polynomial algorithm would give P = NP, by Theorem 1.1",
    "extension-support-three": "that Vertex Cover is NP-complete, and the running time",
    "extension-eptas": "the running time",
}


def all_lemmas() -> dict[str, Lemma]:
    for name in MODULES:
        import_module(f"{__package__}.{name}")
    return LEMMAS
