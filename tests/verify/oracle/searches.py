"""Good heuristics, written as a solver's author would. Each returns the best labelling that it met."""

from fractions import Fraction
from functools import cache
from itertools import combinations, product
from math import exp, lcm
from random import Random


def tidy(labels):
    number = {}
    return tuple(number.setdefault(label, len(number)) for label in labels)


def blocks_of(labels):
    return tuple(tuple(v for v, label in enumerate(labels) if label == b) for b in sorted(set(labels)))


def weight(hedges, labels):
    """D(P), for pairs of a hedge and its copies. It shares no code with the reference."""
    total = 0
    for hedge, copies in hedges:
        parts = []
        for hyperedge in hedge:
            met = 0
            for v in hyperedge:
                met |= 1 << labels[v]
            apart = [part for part in parts if not part & met]
            for part in parts:
                met |= part if part not in apart else 0
            parts = [*apart, met]
        total += copies * sum(part.bit_count() - 1 for part in parts)
    return total


def score(instance, labels):
    return Fraction(weight(instance.copies.items(), labels), len(set(labels)) - 1)


def scorer(instance):
    """Scores times a common denominator, which is quicker than Fractions. One block scores infinity."""
    hedges, scale = list(instance.copies.items()), lcm(*range(1, instance.n))
    return cache(
        lambda labels: weight(hedges, labels) * scale // max(labels) if any(labels) else float("inf")
    )


def moves(labels):
    for v, block in product(range(len(labels)), range(max(labels) + 2)):
        yield tidy((*labels[:v], block, *labels[v + 1 :]))


def merges(labels):
    for a, b in combinations(range(max(labels) + 1), 2):
        yield tidy(a if label == b else label for label in labels)


def obvious(instance):
    """The singletons, and the cut around each vertex and each hyperedge."""
    vertices = range(instance.n)
    sides = [(v,) for v in vertices] + [h for hedge in instance.copies for h in hedge]
    return [tuple(vertices), *(tidy(v in side for v in vertices) for side in sides)]


def descend(cost, labels):
    while cost(step := min([*moves(labels), *merges(labels)], key=cost)) < cost(labels):
        labels = step
    return labels


def local_search(instance, restarts=0):
    cost, rng, n = scorer(instance), Random(0), instance.n
    starts = obvious(instance)
    for _ in range(restarts):
        blocks = rng.randint(2, n)
        starts.append(tidy(rng.randrange(blocks) for _ in range(n)))
    return min((descend(cost, start) for start in dict.fromkeys(starts)), key=cost)


def merging_beam(instance, width):
    cost, beam = scorer(instance), [tuple(range(instance.n))]
    met = obvious(instance)
    for _ in range(instance.n - 2):
        beam = sorted({merged for labels in beam for merged in merges(labels)}, key=cost)[:width]
        met.append(beam[0])
    return descend(cost, min(met, key=cost))


def annealing(instance, steps):
    cost, rng, n = scorer(instance), Random(0), instance.n
    best = labels = min(obvious(instance), key=cost)
    unit = lcm(*range(1, n))
    for step in range(steps):
        v = rng.randrange(n)
        other = tidy((*labels[:v], rng.randrange(max(labels) + 2), *labels[v + 1 :]))
        if rng.random() < exp(min(0, (cost(labels) - cost(other)) / unit / (1 - step / steps))):
            labels = other
            best = min(best, labels, key=cost)
    return descend(cost, best)


def refined(labels, hedge):
    side = set(hedge[1])
    return tidy((label, v in side) for v, label in enumerate(labels))


def row_beam(instance, width, depth=None):
    """Split systems: add one row type at a time, keeping the best few partitions at each depth."""
    cost, beam = scorer(instance), [(0,) * instance.n]
    met = [tuple(range(instance.n))]
    for _ in range(depth or instance.n):
        finer = {refined(labels, hedge) for labels in beam for hedge in instance.copies} - set(beam)
        beam = sorted(finer, key=cost)[:width]
        met += beam[:1]
    return min(met, key=cost)


def pruned_rows(instance):
    """Split systems: all row sets, but a branch is dropped once it scores worse than its grandparent."""
    cost = scorer(instance)
    refine = cache(refined)

    @cache
    def best_below(labels, parent, grandparent):
        if cost(labels) > grandparent:
            return labels
        finer = {refine(labels, hedge) for hedge in instance.copies} - {labels}
        return min([labels, *(best_below(f, cost(labels), parent) for f in finer)], key=cost)

    return min(best_below((0,) * instance.n, float("inf"), float("inf")), tuple(range(instance.n)), key=cost)


def peeling(instance):
    """Split systems: drop the row type whose loss leaves the best partition, again and again."""
    cost, rows = scorer(instance), [set(hedge[1]) for hedge in instance.copies]

    def labels_of(kept):
        return tidy(tuple(v in row for row in kept) for v in range(instance.n))

    met = obvious(instance)
    while len(rows) > 1:
        rows = min((rows[:i] + rows[i + 1 :] for i in range(len(rows))), key=lambda r: cost(labels_of(r)))
        met.append(labels_of(rows))
    return descend(cost, min(met, key=cost))
