"""The diagram of which result's proof cites which."""

import networkx

from hedgegraph_verify.engines.jobs import Json
from hedgegraph_verify.report import wording
from hedgegraph_verify.report.html.markup import MARKS, Markup, svg, tag

WIDTH, HEIGHT, COLUMN, ROW = 158, 42, 200, 56


def dependency_diagram(document: Json) -> Markup:
    results = {r["id"]: r for origin in wording.ORIGINS for r in wording.results(document, origin)}
    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_nodes_from(results)
    for name, result in results.items():
        used = (lemma["name"] for evidence in result["evidence"] for lemma in evidence.get("lemmas", ()))
        graph.add_edges_from((other, name) for other in used if other in results and other != name)
    graph = networkx.transitive_reduction(graph)
    place = _layout(graph, list(results))
    width = max(x for x, _ in place.values()) + WIDTH + 4
    height = max(y for _, y in place.values()) + HEIGHT + 4
    arrows = (_arrow(place[a], place[b]) for a, b in sorted(graph.edges))
    boxes = (_box(result, *place[name]) for name, result in results.items())
    return tag(
        "div",
        svg(width, height, "How the results depend on each other", arrows, boxes),
        class_="scroll diagram",
    )


def _layout(graph: "networkx.DiGraph[str]", order: list[str]) -> dict[str, tuple[int, int]]:
    """Columns by depth. Unconnected results fill rows underneath."""
    alone = [name for name in order if not graph.degree[name]]
    layers = [
        sorted(layer, key=order.index)
        for layer in networkx.topological_generations(graph.subgraph(set(order) - set(alone)))
    ]
    row: dict[str, int] = {}
    place = {}
    for depth, layer in enumerate(layers):
        wanted = {name: min((row[p] for p in graph.predecessors(name)), default=0) for name in layer}
        free = 0
        for name in sorted(layer, key=wanted.__getitem__):
            row[name] = free = max(free, wanted[name])
            place[name] = 2 + depth * COLUMN, 2 + free * ROW
            free += 1
    below, columns = max(row.values(), default=-1) + 1, max(len(layers), 4)
    for i, name in enumerate(alone):
        place[name] = 2 + i % columns * COLUMN, 2 + (below + i // columns) * ROW + 20 * bool(row)
    return place


def _arrow(start: tuple[int, int], end: tuple[int, int]) -> Markup:
    (x1, y1), (x2, y2) = (start[0] + WIDTH, start[1] + HEIGHT // 2), (end[0], end[1] + HEIGHT // 2)
    gap = COLUMN - WIDTH
    if x2 - x1 <= gap:
        path = f"M{x1} {y1} C{x1 + gap // 2} {y1} {x2 - gap // 2} {y2} {x2 - 6} {y2}"
    else:  # travel in the lane between two rows, so as to pass behind no box
        lane = y2 + (ROW // 2 if y1 >= y2 else -ROW // 2)
        path = (
            f"M{x1} {y1} C{x1 + gap // 2} {y1} {x1 + gap // 2} {lane} {x1 + gap} {lane} H{x2 - gap} "
            f"C{x2 - gap // 2} {lane} {x2 - gap // 2} {y2} {x2 - 6} {y2}"
        )
    return tag(
        "g", tag("path", d=path, class_="edge"), tag("path", d=f"M{x2} {y2} l-8 -4 v8 z", class_="head")
    )


def _box(result: Json, x: int, y: int) -> Markup:
    name, status = result["id"], result["status"]
    own = "" if result["origin"] in ("paper", "user") else " · ours"
    return tag(
        "a",
        tag("title", f"{name}: {result['statement']}"),
        tag("rect", x=x, y=y, width=WIDTH, height=HEIGHT, rx=14 if own else 2, class_=status),
        tag("text", name if len(name) <= 23 else f"{name[:22]}…", x=x + WIDTH // 2, y=y + 18, class_="name"),
        tag("text", f"{MARKS[status]} {status}{own}", x=x + WIDTH // 2, y=y + 34),
        href=f"#{name}",
    )
