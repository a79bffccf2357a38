import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import print_table, say

_STATES = ("verified", "failed", "refused")


@click.command("batch")
@model_argument
@click.argument("sources", metavar="INPUT...", type=PATH, nargs=-1, required=True)
@click.option("-o", "--output", metavar="FOLDER", type=PATH, required=True, help="For workbooks.")
@version_option
def command(kind: str, sources: tuple[Path, ...], output: Path, model_version: str | None) -> None:
    """Build and verify a workbook for each input, on all cores.

    The exit status is the worst of theirs.
    """
    from modelgen.runs.batch import build_and_verify

    outcomes = []
    for outcome in build_and_verify(kind, sources, output, model_version):
        outcomes.append(outcome)
        for message in outcome.messages:
            say(f"{outcome.source}: {message}")
    rows = ((str(e.source), str(e.workbook or ""), _STATES[e.exit_status]) for e in outcomes)
    print_table(("input", "workbook", "state"), rows)
    sys.exit(max(each.exit_status for each in outcomes))
