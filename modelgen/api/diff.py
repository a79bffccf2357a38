"""Writes golden files, and compares workbooks with them and with each other."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from modelgen.api.arguments import AnyPath, as_list, one_of
from modelgen.api.choices import CHANGES
from modelgen.api.outcomes import Outcome, Verdict, wrote
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, refuse_workbook_name, replace_file, replace_files
from modelgen.review.diff import reports
from modelgen.review.diff.comparison import compare_files, narrowed
from modelgen.review.diff.differences import Comparison, Tolerance
from modelgen.review.diff.golden_file import golden_text
from modelgen.review.diff.snapshot import take_snapshot
from modelgen.wording.messages import and_more
from modelgen.wording.tabulation import Tabulation
from modelgen.xlsx import read_book

if TYPE_CHECKING:
    import pandas as pd

_HEADINGS = ("change", "sheet", "table", "row", "column", "old", "new")
_MOST_REPORTED = 30


@dataclass(frozen=True)
class DiffVerdict(Verdict):
    """The verdict of a comparison. Its report has the first differences, and its table has all."""

    _tabulation: Tabulation = field(repr=False)

    def table(self) -> "pd.DataFrame":
        return self._tabulation.frame()


def snapshot(path: AnyPath, output: AnyPath) -> Outcome:
    """Write a workbook's golden file. It is not `ok` if the workbook stores stale values."""
    book, golden = Path(path), Path(output)
    refuse_overwriting(golden, book)
    refuse_workbook_name(golden)
    taken = take_snapshot(read_book(book))
    replace_file(golden, golden_text(taken).encode())
    stale = (
        f"It holds recomputed values. {book} stores others, first in {each}"
        for each in taken.stale[:1]
    )
    return replace(wrote(golden, f"{len(taken.tables):,} tables"), failed_checks=tuple(stale))


def diff(
    old: AnyPath,
    new: AnyPath,
    *,
    relative: float = 1e-9,
    absolute: float = 1e-6,
    only: str | Sequence[str] = (),
    table: str | Sequence[str] = (),
    sizes: bool = False,
    json: AnyPath | None = None,
    junit: AnyPath | None = None,
) -> DiffVerdict:
    """Compare workbooks or golden files. `json` and `junit` are reports to write.

    `sizes` adds each change's `difference` and `percent` to the table.
    """
    if not (relative >= 0 and absolute >= 0):
        raise ModelgenError("a tolerance must be a number, and not negative")
    if json and junit and Path(json).resolve() == Path(junit).resolve():
        raise ModelgenError("give --json and --junit different files")
    kinds = [one_of(CHANGES, each, "kind of change") for each in as_list(only)]
    writers = (json, reports.as_json), (junit, reports.as_junit)
    outputs = {Path(path): write for path, write in writers if path}
    for path in outputs:
        refuse_overwriting(path, Path(old), Path(new))
        refuse_workbook_name(path)
    found = compare_files(Path(old), Path(new), Tolerance(relative, absolute))
    comparison = narrowed(found, as_list(table), kinds)
    if outputs:
        replace_files({path: write(comparison).encode() for path, write in outputs.items()})
    return replace(_verdict(comparison, sizes=sizes), written=tuple(outputs))


def assert_matches(
    workbook: AnyPath,
    golden: AnyPath,
    *,
    relative: float = 1e-9,
    absolute: float = 1e-6,
    only: str | Sequence[str] = (),
    table: str | Sequence[str] = (),
) -> None:
    """Fail a test, with a table of the differences, unless a workbook matches its golden file."""
    __tracebackhide__ = True  # pytest then points at the caller's line
    found = diff(golden, workbook, relative=relative, absolute=absolute, only=only, table=table)
    if not found.ok:
        raise AssertionError(f"{workbook} (new) does not match {golden} (old).\n{found.report}")


def _verdict(comparison: Comparison, *, sizes: bool) -> DiffVerdict:
    rows = [
        (
            each.change.value,
            each.sheet,
            each.table,
            each.row,
            each.column,
            each.old,
            each.new,
            *each.size,
        )
        for each in reports.without_repeats(comparison.differences)
    ]
    tally = ", ".join(f"{kind} {n:,}" for kind, n in reports.counts(comparison).items() if n)
    notes = (*comparison.notes, f"Differences: {tally}." if rows else "No differences.")
    headings, width = (*_HEADINGS, *reports.SIZES), None if sizes else len(_HEADINGS)
    first = rows[:_MOST_REPORTED]
    lines = list(Tabulation(headings, first).aligned_lines()) if rows else []
    if len(rows) > len(first):
        lines.append(and_more(len(rows) - len(first)))
    report = "\n".join([*lines, *notes])
    table = Tabulation(headings[:width], [row[:width] for row in rows])
    return DiffVerdict(not rows, report, table, notes=notes)
