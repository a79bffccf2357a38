import math
import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH
from modelgen.cli.output import AGREES, DIFFERS, print_table, say

_CHANGES = ("structure", "input", "formula", "result", "stale")
_SIZE = click.FloatRange(0, 1e30)


@click.command("diff")
@click.argument("old", metavar="A", type=PATH)
@click.argument("new", metavar="B", type=PATH)
@click.option("--relative", type=_SIZE, default=1e-9, show_default=True, help="Result tolerance.")
@click.option("--absolute", type=_SIZE, default=1e-6, show_default=True, help="Result tolerance.")
@click.option("--only", type=click.Choice(_CHANGES), multiple=True, help="Count only this kind.")
@click.option("--table", "titles", metavar="TITLE", multiple=True, help="Compare only this table.")
@click.option("--json", "json_file", metavar="FILE", type=PATH, help="Write the outcome as JSON.")
@click.option("--junit", "junit_file", metavar="FILE", type=PATH, help="Write it as JUnit XML.")
def command(
    old: Path,
    new: Path,
    relative: float,
    absolute: float,
    only: tuple[str, ...],
    titles: tuple[str, ...],
    json_file: Path | None,
    junit_file: Path | None,
) -> None:
    """Compare workbooks or golden files, table by table and label by label.

    One of the two may instead be a CSV of results, or a published Schedule of charges.
    """
    from modelgen.files import refuse_overwriting, refuse_workbook_name, replace_files
    from modelgen.review.diff import reports
    from modelgen.review.diff.comparison import compare_files, narrowed
    from modelgen.review.diff.differences import Tolerance

    if math.isnan(relative + absolute):
        raise click.UsageError("a tolerance must be a number")
    if json_file and junit_file and json_file.resolve() == junit_file.resolve():
        raise click.UsageError("give --json and --junit different files")
    writers = (json_file, reports.as_json), (junit_file, reports.as_junit)
    outputs = {path: write for path, write in writers if path}
    for path in outputs:
        refuse_overwriting(path, old, new)
        refuse_workbook_name(path)
    comparison = narrowed(compare_files(old, new, Tolerance(relative, absolute)), titles, only)
    if outputs:
        replace_files({path: write(comparison).encode() for path, write in outputs.items()})
    if found := comparison.differences:
        rows = (
            (each.change.value, each.sheet, each.table, each.row, each.column, each.old, each.new)
            for each in reports.without_repeats(found)
        )
        print_table(("change", "sheet", "table", "row", "column", "old", "new"), rows)
    for note in comparison.notes:
        say(note)
    tally = ", ".join(f"{kind} {n:,}" for kind, n in reports.counts(comparison).items() if n)
    say(f"Differences: {tally}." if found else "No differences.")
    sys.exit(DIFFERS if found else AGREES)
