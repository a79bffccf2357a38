import json
import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, book_argument
from modelgen.cli.output import say


@click.command("audit")
@book_argument
@click.option(
    "-o",
    "--output",
    metavar="REPORT.html",
    type=PATH,
    help="Write a report too, in which any figure can be traced.",
)
@click.option("--json", "as_json", is_flag=True, help="Print every finding as JSON.")
def command(book: Path, output: Path | None, as_json: bool) -> None:
    """Tell whether a workbook is still the model that we issue.

    It is compared with a rebuild from its own inputs and version. A change of inputs alone is no
    finding.
    """
    from modelgen.review.audit.auditor import audit_book

    audit = audit_book(book, report=output)
    if as_json:
        click.echo(json.dumps(audit.as_json(), ensure_ascii=False, indent=1))
    else:
        click.echo("\n".join(audit.lines()))
    if output:
        say(f"Wrote {output}.")
    sys.exit(audit.exit_status)
