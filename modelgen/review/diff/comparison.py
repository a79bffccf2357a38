"""Comparing two files of any kinds that can be compared."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from modelgen import schedules
from modelgen.errors import ModelgenError
from modelgen.parsing.labels import spellings
from modelgen.parsing.text import is_workbook
from modelgen.review.diff.differences import (
    ChangeKind,
    Comparison,
    Tolerance,
    compare_snapshots,
    stale_values,
)
from modelgen.review.diff.golden_file import is_golden, read_golden
from modelgen.review.diff.listings import compare_with_csv, compare_with_schedule
from modelgen.review.diff.schedules import compare_schedules
from modelgen.review.diff.snapshot import Snapshot, take_snapshot
from modelgen.xlsx import Book, read_book


def compare_files(old: Path, new: Path, tolerance: Tolerance) -> Comparison:
    before, after = _open(old), _open(new)
    if isinstance(before, Book) and isinstance(after, Book):
        return compare_schedules(before, after, tolerance)
    if isinstance(before, Snapshot) and isinstance(after, Snapshot):
        return compare_snapshots(before, after, tolerance)
    if isinstance(before, Snapshot) and not isinstance(after, Snapshot):
        found = _against_figures(before, after, tolerance)
        return replace(found, differences=(*found.differences, *stale_values(before, None)))
    if isinstance(after, Snapshot) and not isinstance(before, Snapshot):
        found = _against_figures(after, before, tolerance)
        swapped = (replace(each, old=each.new, new=each.old) for each in found.differences)
        return replace(found, differences=(*swapped, *stale_values(None, after)))
    raise ModelgenError(f"neither {old} nor {new} is a model's workbook or a golden file")


def narrowed(comparison: Comparison, titles: Sequence[str], kinds: Sequence[str]) -> Comparison:
    """The differences in order of kind, kept to any tables and kinds that are given.

    A stale value is always kept: whoever opens the file sees it, whatever its formula gives.
    """
    if kinds and not set(kinds).intersection(comparison.kinds):
        raise ModelgenError("a list of results has no inputs or formulas, so nothing is compared")
    wanted = {*(kinds or ChangeKind), ChangeKind.STALE}
    kept = (each for each in comparison.differences if each.change in wanted)
    ordered = sorted(kept, key=lambda each: tuple(ChangeKind).index(each.change))
    comparison = replace(comparison, differences=tuple(ordered))
    if not titles:
        return comparison
    known = spellings(title for _, title in comparison.tables)
    for title in titles:
        if known.find(title) is None:
            raise ModelgenError(f"there is no table '{title}'. {known.suggestion(title)}".strip())
    chosen = set(map(known.find, titles))
    return replace(
        comparison,
        tables=tuple(each for each in comparison.tables if each[1] in chosen),
        differences=tuple(
            each
            for each in comparison.differences
            if each.table in chosen or each.change is ChangeKind.STALE
        ),
    )


def _open(path: Path) -> Snapshot | Book | Path:
    """A snapshot, a Schedule of charges, or the path of what should be a CSV file."""
    if is_workbook(path):
        book = read_book(path)
        return book if schedules.is_schedule(book) else take_snapshot(book)
    return read_golden(path) if is_golden(path) else path


def _against_figures(snapshot: Snapshot, other: Book | Path, tolerance: Tolerance) -> Comparison:
    if isinstance(other, Book):
        found = compare_with_schedule(snapshot, other, tolerance)
    else:
        found = compare_with_csv(snapshot, other, tolerance)
    return replace(found, kinds=(ChangeKind.STRUCTURE, ChangeKind.RESULT, ChangeKind.STALE))
