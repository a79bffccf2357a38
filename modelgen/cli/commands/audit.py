from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH
from modelgen.cli.output import finish, print_json, print_text


@click.command("audit")
@click.argument("book", metavar="BOOK.xlsx|FOLDER", type=PATH)
@click.option(
    "-o",
    "--output",
    metavar="REPORT.html",
    type=PATH,
    help="Write a report too, in which any figure can be traced.",
)
@click.option(
    "--pack", metavar="PACK.html", type=PATH, help="Write an evidence pack, to print and sign."
)
@click.option(
    "--last-year", metavar="INPUT", type=PATH, help="For the pack: inputs to compare with."
)
@click.option(
    "--tariff",
    metavar="NAME",
    multiple=True,
    help="For the pack: a tariff or site whose workings it gives. May be repeated.",
)
@click.option("--json", "as_json", is_flag=True, help="Print every finding as JSON.")
def command(book: Path, as_json: bool, **options: Any) -> None:
    """Tell whether a workbook is still the model that we issue.

    It is compared with a rebuild from its own inputs and version. A change of inputs alone is no
    finding. For a linked set's folder, each workbook is audited, and so are the hand-overs.
    """
    verdict = modelgen.audit(book, **options)
    if as_json:
        print_json(verdict.as_json())
    else:
        print_text(verdict.report)
    finish(verdict)
