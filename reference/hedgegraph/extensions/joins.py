"""The step that both algorithms for general hedgegraphs take: merging blocks along a hedge."""

from hedgegraph.hedgegraphs import Hedge, Hedgegraph
from hedgegraph.sets import Partition, components


def singletons(graph: Hedgegraph) -> Partition:
    """The partition with every vertex alone."""
    return tuple((vertex,) for vertex in graph.vertices)


def join(graph: Hedgegraph, partition: Partition, hedge: Hedge) -> Partition:
    """P ∨ e: P after merging the blocks that the hedge connects."""
    return components(graph.vertices, [*partition, *hedge])
