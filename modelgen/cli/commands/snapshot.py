import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, book_argument
from modelgen.cli.output import DIFFERS, say


@click.command("snapshot")
@book_argument
@click.option("-o", "--output", metavar="FILE", type=PATH, required=True, help="The golden file.")
def command(book: Path, output: Path) -> None:
    """Write a golden file: every table's values, and each formula once."""
    from modelgen.files import refuse_overwriting, refuse_workbook_name, replace_file
    from modelgen.review.diff.golden_file import golden_text
    from modelgen.review.diff.snapshot import take_snapshot
    from modelgen.xlsx import read_book

    refuse_overwriting(output, book)
    refuse_workbook_name(output)
    snapshot = take_snapshot(read_book(book))
    replace_file(output, golden_text(snapshot).encode())
    say(f"Wrote {output}: {len(snapshot.tables):,} tables.")
    if snapshot.stale:
        say(f"It holds recomputed values. {book} stores others, first in {snapshot.stale[0]}")
        sys.exit(DIFFERS)
