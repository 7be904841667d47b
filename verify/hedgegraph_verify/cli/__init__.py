"""The `hedgegraph` command. Each subcommand is the function `command` in the module of its name.

Those modules import heavy libraries inside the function, so that `--help` starts quickly.
"""

import os
import sys
from importlib import import_module
from typing import Any

import click

from hedgegraph import InvalidInputError
from hedgegraph_verify.cli.exits import BadInput, Exit

COMMANDS = ("audit", "solve", "score", "reduce", "convert", "check", "serve", "vectors")
CLOSED_PIPE = 141  # what a shell reports for SIGPIPE


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InvalidInputError as error:
            raise BadInput(str(error)) from None
        except KeyboardInterrupt:
            # click would exit with 1, which here means that something was refuted.
            click.echo("Interrupted.", err=True)
            ctx.exit(Exit.UNDECIDED)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python's last flush fails too
            ctx.exit(CLOSED_PIPE)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="hedgegraph")
def main() -> None:
    """Weak partition connectivity (WPC) in hedgegraphs: audit the paper, solve, test solvers.

    Exit status: 0 success, 1 refuted, wrong or rejected, 2 bad input or usage, 3 undecided.
    """
