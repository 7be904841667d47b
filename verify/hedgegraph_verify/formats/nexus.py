"""The SPLITS or ST_SPLITS block of a NEXUS file, as SplitsTree and phangorn write it.

A row of its MATRIX is `[label] [weight] [confidence] [(interval)] taxa,` and lists one side of a split.
FORMAT says which of the optional parts are there.
"""

from collections.abc import Sequence
from itertools import groupby, islice

from hedgegraph import Hedgegraph, Vertex
from hedgegraph_verify.formats import nexus_text
from hedgegraph_verify.formats.names import quoted
from hedgegraph_verify.formats.nexus_text import Block, Token
from hedgegraph_verify.formats.source import Source
from hedgegraph_verify.formats.splits import split_system
from hedgegraph_verify.formats.tables import NUMBER

_PARTS = ("labels", "weights", "confidences", "intervals", "showbothsides")
_SWITCH = {"yes": True, "true": True, "left": True, "no": False, "false": False}


def parse(source: Source) -> Hedgegraph:
    blocks = nexus_text.blocks(source)
    candidates = [i for i, block in enumerate(blocks) if block.name in ("splits", "st_splits")]
    if not candidates:
        raise source.error(f"no SPLITS or ST_SPLITS block; there are {quoted([b.name for b in blocks])}")
    position = source.picked(candidates, "SPLITS blocks")
    block = blocks[position]
    taxa = _taxa(source, block, [b for b in blocks[:position] or blocks if b.name == "taxa"])
    matrix = block.command(source, "matrix")
    if matrix is None:
        raise source.error("this block has no MATRIX", block.line)
    rows = _rows(source, matrix[1:])
    promised = _dimension(source, block, "nsplits")
    if promised not in (None, len(rows)):
        raise source.error(f"nsplits is {promised}, but MATRIX has {len(rows)} rows", matrix[0].line)
    source.check_size(matrix[0].line, hedges=len(rows), incidences=len(rows) * len(taxa))

    parts = _format(source, block, rows)
    numbers = {name: i for i, name in enumerate(taxa)}
    sides = [_side(source, _taxon_tokens(source, row, parts), numbers) for row in rows]
    return split_system(source, sides, taxa, [row[0].line for row in rows])


def _dimension(source: Source, block: Block, name: str) -> int | None:
    tokens = block.command(source, "dimensions") or []
    for key, equals, value in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if key.keyword == name and equals.keyword == "=":
            return source.natural(value.text, name, value.line)
    return None


def _taxa(source: Source, splits: Block, taxa_blocks: list[Block]) -> Sequence[Vertex]:
    """The labels in the nearest TAXA block, or else 1, …, ntax."""
    blocks = [*taxa_blocks[-1:], splits]
    counts = {count for block in blocks if (count := _dimension(source, block, "ntax")) is not None}
    labels = (blocks[0].command(source, "taxlabels") or [])[1:]
    labels = [token for token in labels if token.keyword != ","]
    if labels:
        counts.add(len(labels))
    if len(counts) != 1:
        cause = f"ntax and TAXLABELS disagree: {sorted(counts)} taxa" if counts else "DIMENSIONS lacks ntax"
        raise source.error(cause, splits.line)
    count = counts.pop()
    source.check_vertex_count(count, splits.line)
    seen = set()
    for token in labels:
        if token.text in seen:
            raise source.error(f"two taxa are named {quoted(token.text)}", token.line)
        seen.add(token.text)
    return [token.text for token in labels] or range(1, count + 1)


def _rows(source: Source, tokens: list[Token]) -> list[list[Token]]:
    """The rows between commas, without their intervals, which hold commas too."""
    kept, rest = [], iter(tokens)
    for token in rest:
        if token.keyword != "(":
            kept.append(token)
        elif [part.keyword for part in islice(rest, 4)][1::2] != [",", ")"]:
            raise source.error("expected an interval (LOW,HIGH)", token.line)
    return [list(row) for comma, row in groupby(kept, lambda token: token.keyword == ",") if not comma]


def _format(source: Source, block: Block, rows: list[list[Token]]) -> dict[str, bool]:
    """Which parts a row has. Each may be written `weights`, `weights=yes`, `no weights` or `noweights`."""
    command = block.command(source, "format") or []
    words = [token.text.lower() for token in command[1:]]
    parts = {}
    while words:
        word = words.pop(0)
        if word == "no" and words:
            word += words.pop(0)
        name, value = word.removeprefix("no"), "no" if word.startswith("no") else "yes"
        if words[:1] == ["="] and words[1:]:
            value, words = words[1], words[2:]
        if name not in _PARTS or value not in _SWITCH:
            raise source.error(f"FORMAT: unknown setting {quoted(f'{word}={value}')}", command[0].line)
        parts[name] = _SWITCH[value]
    if "weights" not in parts and rows:
        first = int(parts.get("labels", False))
        if all(len(row) > first + 1 and row[first].text.isdigit() for row in rows):
            raise source.error(
                "a row's first number may be a weight or a taxon: add FORMAT weights=yes or weights=no",
                rows[0][0].line,
            )
        parts["weights"] = all(len(row) > first + 1 and NUMBER.fullmatch(row[first].text) for row in rows)
    return parts


def _taxon_tokens(source: Source, row: list[Token], parts: dict[str, bool]) -> list[Token]:
    first = int(parts.get("labels", False))
    measures = [part for part in ("weights", "confidences") if parts.get(part)]
    if len(row) <= first + len(measures):
        raise source.error("this row lists no taxon after the parts that FORMAT announces", row[0].line)
    for part, token in zip(measures, row[first:], strict=False):
        if not NUMBER.fullmatch(token.text):
            raise source.error(f"FORMAT announces {part}, but {quoted(token.text)} is no number", token.line)
        if part == "weights":
            source.notice("split weights are ignored: each split counts once", token.line)
    return row[first + len(measures) :]


def _side(source: Source, tokens: list[Token], numbers: dict[Vertex, int]) -> bytes:
    """A 1 for each listed taxon. If the other side follows a bar, it must be exactly the rest."""
    n = len(numbers)
    bar = next((i for i, token in enumerate(tokens) if token.keyword == "|"), len(tokens))

    def column(token: Token) -> int:
        if token.text.isdigit() and not token.quoted:
            return source.numbered_vertex(token.text, n, token.line) - 1
        if token.text not in numbers:
            raise source.error(f"unknown taxon {quoted(token.text)}", token.line)
        return numbers[token.text]

    side = bytearray(n)
    for token in tokens[:bar]:
        side[column(token)] = 1
    if bar < len(tokens) and set(map(column, tokens[bar + 1 :])) != {j for j in range(n) if not side[j]}:
        raise source.error("the two sides of a split must hold each taxon once", tokens[0].line)
    return bytes(side)
