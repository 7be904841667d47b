"""The exit statuses that every command shares."""

from enum import IntEnum

import click


class Exit(IntEnum):
    SUCCESS = 0
    WRONG = 1
    BAD_INPUT = 2
    UNDECIDED = 3


class BadInput(click.ClickException):
    """Prints its message without a traceback. Any InvalidInputError in a command becomes one."""

    exit_code = Exit.BAD_INPUT
