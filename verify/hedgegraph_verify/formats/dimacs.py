"""DIMACS graphs, `.col` and `.clq`: a line `p edge vertices edges`, then a line `e u v` for each edge."""

from hedgegraph import Hedgegraph
from hedgegraph_verify.formats.colours import EDGE_WEIGHTS, LOOPS, VERTEX_WEIGHTS
from hedgegraph_verify.formats.names import quoted
from hedgegraph_verify.formats.source import Source
from hedgegraph_verify.formats.tables import NUMBER, Row

PROBLEMS = ("edge", "edges", "col", "clq")


def parse(source: Source) -> Hedgegraph:
    (start, header), *body = source.picked(_graphs(source), "graphs")
    if len(header) != 4 or header[1].lower() not in PROBLEMS:
        raise source.error(f"expected 'p edge VERTICES EDGES', found {quoted(' '.join(header))}", start)
    n = source.natural(header[2], "the number of vertices", start)
    promised = source.natural(header[3], "the number of edges", start)
    source.check_vertex_count(n, start)
    source.check_size(start, hedges=promised)

    listed = []
    for line, words in body:
        kind = words[0].lower()
        if kind == "e" and (len(words) == 3 or (len(words) == 4 and NUMBER.fullmatch(words[3]))):
            u, v = source.numbered_vertex(words[1], n, line), source.numbered_vertex(words[2], n, line)
            listed.append((u, v) if u < v else (v, u))
            if u == v:
                source.notice(LOOPS, line)
            if len(words) == 4:
                source.notice(EDGE_WEIGHTS, line)
        elif kind == "n" and len(words) == 3:
            source.numbered_vertex(words[1], n, line)
            source.notice(VERTEX_WEIGHTS, line)
        elif kind in ("d", "v", "x"):
            source.notice("the generator's d, v and x lines are ignored", line)
        else:
            raise source.error(f"expected an edge 'e U V', found {quoted(' '.join(words))}", line)

    pairs = dict.fromkeys(listed)
    if promised not in (len(listed), len(pairs)):
        # Some published files count each edge twice and list it once. So would a file cut off halfway.
        if promised != 2 * len(pairs):
            raise source.error(f"the header promises {promised} edges, but {len(listed)} are listed", start)
        source.notice(f"{len(pairs)} edges are listed: the header counts each twice, or half are lost", start)
    source.check_size(hedges=len(pairs), incidences=2 * len(pairs))
    return Hedgegraph(range(1, n + 1), [[(u, v)] for u, v in pairs if u != v])


def _graphs(source: Source) -> list[list[Row]]:
    """Each `p` line, with the lines below it."""
    graphs: list[list[Row]] = []
    for line, text in source.lines():
        words = text.partition("#")[0].partition("%")[0].split()
        if not words or words[0][0] in "cC":
            continue
        if words[0] in ("p", "P"):
            graphs.append([])
        if graphs:
            graphs[-1].append(Row(line, words))
        elif words[0] in ("e", "E") or words[0].isdigit():
            raise source.error("an edge comes before the line 'p edge VERTICES EDGES'", line)
        else:
            source.notice("skipped as a title", line)
    if not graphs:
        raise source.error("the line 'p edge VERTICES EDGES' is missing")
    return graphs
