"""Vertices, subsets and partitions: the vocabulary of every later module.

A set of vertices is a tuple in the order of the vertex list, so results print alike on every run.
"""

from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from typing import TypeAlias, TypeVar

from hedgegraph.inputs import InvalidInputError, listed, sized

Vertex: TypeAlias = Hashable
Vertices: TypeAlias = tuple[Vertex, ...]
Partition: TypeAlias = tuple[Vertices, ...]
Blocks: TypeAlias = Collection[Collection[Vertex]]  # a partition as a caller writes it

T = TypeVar("T")


def vertex_list(items: Iterable[Vertex], place: str) -> Vertices:
    """The items as a tuple, refusing any that cannot name a vertex."""
    vertices = listed(items, place)
    try:
        hash(vertices)
    except TypeError as error:
        raise InvalidInputError(f"{place} holds something that is no vertex id: {error}") from None
    return vertices


def vertex_set(items: Iterable[Vertex]) -> Vertices:
    """V: at least two vertices, none listed twice."""
    vertices = vertex_list(items, "vertices")
    seen = set()
    for position, vertex in enumerate(vertices):
        if vertex in seen:
            raise InvalidInputError(f"vertices[{position}]: vertex {vertex!r} is listed twice")
        seen.add(vertex)
    if len(vertices) < 2:
        raise InvalidInputError(f"vertices: at least two vertices are needed, found {len(seen)}")
    return vertices


def subsets(items: Sequence[T], smallest: int = 0, largest: int | None = None) -> Iterator[tuple[T, ...]]:
    """Every subset with a size in the given range, small ones first.

    >>> list(subsets("ab", 1))
    [('a',), ('b',), ('a', 'b')]
    """
    last = len(items) if largest is None else min(largest, len(items))
    for size in range(smallest, last + 1):
        yield from combinations(items, size)


def partitions(vertices: Sequence[Vertex]) -> Iterator[Partition]:
    """Every partition: the last vertex joins a block of the others, or stands alone.

    >>> list(partitions("ab"))
    [(('a', 'b'),), (('a',), ('b',))]
    """
    if not vertices:
        yield ()
        return
    *others, last = vertices
    for blocks in partitions(others):
        for i, block in enumerate(blocks):
            yield (*blocks[:i], (*block, last), *blocks[i + 1 :])
        yield (*blocks, (last,))


def group_by(vertices: Iterable[T], labels: Iterable[Hashable]) -> tuple[tuple[T, ...], ...]:
    """The partition that puts vertices with equal labels in one block.

    >>> group_by("abc", [7, 5, 7])
    (('a', 'c'), ('b',))
    """
    blocks: dict[Hashable, list[T]] = {}
    for vertex, label in zip(vertices, labels, strict=True):
        blocks.setdefault(label, []).append(vertex)
    return tuple(map(tuple, blocks.values()))


def block_numbers(vertices: Iterable[Vertex], partition: Blocks) -> dict[Vertex, int]:
    """Each vertex's block. Refuses blocks that are empty, overlap or fail to cover the vertices."""
    known = dict.fromkeys(vertices)
    block_of: dict[Vertex, int] = {}
    for number, block in enumerate(listed(sized(partition, "partition"), "partition")):
        place = f"partition[{number}]"
        members = vertex_list(block, place)
        if not members:
            raise InvalidInputError(f"{place} is an empty block")
        for vertex in members:
            if vertex not in known:
                raise InvalidInputError(f"{place}: unknown vertex {vertex!r}")
            if vertex in block_of:
                first = block_of[vertex]
                raise InvalidInputError(f"{place}: vertex {vertex!r} is already in partition[{first}]")
            block_of[vertex] = number
    for vertex in known:
        if vertex not in block_of:
            raise InvalidInputError(f"partition: vertex {vertex!r} is in no block")
    return block_of


def refines(finer: Blocks, coarser: Blocks) -> bool:
    """Whether every block of the first partition lies within a block of the second."""
    return all(any(set(small) <= set(large) for large in coarser) for small in finer)


def components(vertices: Sequence[Vertex], hyperedges: Iterable[Iterable[Vertex]]) -> Partition:
    """The connected components of a hypergraph. An isolated vertex is a component.

    >>> components("abcd", ["ac", "cd"])
    (('a', 'c', 'd'), ('b',))
    """
    parent = {vertex: vertex for vertex in vertices}

    def root(vertex: Vertex) -> Vertex:
        while parent[vertex] != vertex:
            parent[vertex] = parent[parent[vertex]]
            vertex = parent[vertex]
        return vertex

    for hyperedge in hyperedges:
        roots = [root(vertex) for vertex in hyperedge]
        for other in roots:
            parent[other] = roots[0]
    return group_by(vertices, map(root, vertices))
