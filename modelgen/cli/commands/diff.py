import sys
from typing import Any

import click

import modelgen
from modelgen.api.choices import CHANGES
from modelgen.cli.arguments import PATH
from modelgen.cli.output import finish, print_table

_SIZE = click.FloatRange(0, 1e30)


@click.command("diff")
@click.argument("old", metavar="A", type=PATH)
@click.argument("new", metavar="B", type=PATH)
@click.option("--relative", type=_SIZE, default=1e-9, show_default=True, help="Result tolerance.")
@click.option("--absolute", type=_SIZE, default=1e-6, show_default=True, help="Result tolerance.")
@click.option("--only", type=click.Choice(CHANGES), multiple=True, help="Count only this kind.")
@click.option("--table", metavar="TITLE", multiple=True, help="Compare only this table.")
@click.option("--sizes", is_flag=True, help="Add columns for the size of each change.")
@click.option("--json", metavar="FILE", type=PATH, help="Write the outcome as JSON.")
@click.option("--junit", metavar="FILE", type=PATH, help="Write it as JUnit XML.")
def command(**options: Any) -> None:
    """Compare workbooks or golden files, table by table and label by label.

    One of the two may instead be a CSV of results, or a published Schedule of charges.
    """
    options["sizes"] |= sys.stdout.isatty()
    verdict = modelgen.diff(**options)
    if not verdict.ok:
        print_table(verdict)
    finish(verdict)
