"""`hedgegraph convert`: any readable instance as JSON or HIF."""

from typing import Any

import click

from hedgegraph_verify import formats
from hedgegraph_verify.cli.inputs import input_options, load, refuse_overwriting


@click.command("convert")
@click.argument("file")
@click.option(
    "-o", "--output", default="-", metavar="OUT", help="The file to write. [default: standard output]"
)
@click.option(
    "--to", type=click.Choice(["json", "hif"]), help="[default: hif for .hif and .hif.json, else json]"
)
@input_options
def command(file: str, output: str, to: str | None, **reading: Any) -> None:
    """Write the instance in FILE as JSON or HIF. It also shows how a file is read."""
    refuse_overwriting(output, file)
    graph = load(file, **reading)
    if output == "-":
        click.echo(formats.to_text(graph, to or "json"), nl=False)
    else:
        formats.write(graph, output, format=to)
