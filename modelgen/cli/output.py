"""Tables to standard output, messages to standard error, and the exit status."""

import json
import sys
from typing import NoReturn

import click

from modelgen.api.outcomes import Outcome, Tabulated, Verdict, as_warning
from modelgen.cli.progress_line import status_line


def print_table(outcome: Tabulated) -> None:
    """Print an outcome's table: aligned on a terminal, and otherwise as CSV."""
    table = outcome._tabulation
    if sys.stdout.isatty():
        print_text("\n".join(table.aligned_lines()))
    else:
        status_line.stop()
        sys.stdout.writelines(table.csv_lines())


def print_text(text: str) -> None:
    status_line.stop()
    click.echo(text)


def print_json(document: object) -> None:
    print_text(json.dumps(document, ensure_ascii=False, indent=1))


def say(message: str) -> None:
    status_line.stop()
    click.echo(message, err=True)


def finish(outcome: Outcome | Verdict) -> NoReturn:
    """Say what was done and what is wrong, then exit with the status that it calls for."""
    messages = list(outcome.notes)
    if isinstance(outcome, Outcome):
        messages += (*map(as_warning, outcome.warnings), *outcome.failed_checks)
    for message in messages:
        say(message)
    sys.exit(outcome.exit_status)
