"""A snapshot's result table against a CSV file or a published Schedule of charges."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product
from pathlib import Path

from modelgen import schedules
from modelgen.errors import InputError, ModelgenError
from modelgen.methodology.ldno_boundaries import is_set_by_edcm
from modelgen.parsing.cells import CellError, as_number
from modelgen.parsing.labels import label_key
from modelgen.parsing.lists import Records, read_records
from modelgen.parsing.matching import match_labels
from modelgen.review.diff.differences import (
    ChangeKind,
    Comparison,
    Difference,
    Tolerance,
    only_in_one,
    unmatched,
)
from modelgen.review.diff.held_results import Figures, HeldResult, results_in, row_name
from modelgen.review.diff.snapshot import Snapshot
from modelgen.wording.messages import SURELY_MEANT, nearest
from modelgen.xlsx import Book, Value


def compare_with_csv(snapshot: Snapshot, path: Path, tolerance: Tolerance) -> Comparison:
    results = list(results_in(snapshot))
    keys = {key for each in results for key in (*each.name_keys, *each.figures.columns)}
    records = read_records(path, keys)
    headings = set(map(label_key, records.headings))

    def fit(ours: HeldResult) -> int:
        return len(headings.intersection(map(label_key, ours.figures.columns)))

    ours = max(results, key=fit)
    named = [at for key in ours.name_keys if (at := records.position(key)) is not None]
    if not (fit(ours) and named):
        due = ",".join((*ours.name_keys, *ours.figures.columns))
        raise ModelgenError(f"{path}: is not a workbook, a golden file or a CSV headed {due}")
    places = {key: at for key in ours.figures.columns if (at := records.position(key)) is not None}
    _refuse_near_misses(path, records.headings, keys, set(ours.figures.columns) - set(places))
    unread = _unread_figures(records, keys)
    if unread and (missing := [key for key in ours.figures.columns if key not in places]):
        raise ModelgenError(
            f"{path}: it has no column for {', '.join(missing)}, but has figures under "
            f"{', '.join(unread)}. Head those as the results are headed, or take them out."
        )
    first_row = zip(ours.figures.columns, next(iter(ours.figures.rows), ()), strict=False)
    text_keys = {key for key, cell in first_row if isinstance(cell, str)}
    name_headings = [records.headings[at] for at in named]
    names, rows, faults = [], [], []
    for row in records.rows:
        names.append(row_name([row.cells[at] for at in named], name_headings))
        cells: list[Value | None] = []
        for key, at in places.items():
            cell = row.cells[at]
            try:
                as_is = cell is None or key in text_keys
                cells.append(cell if as_is else as_number(cell, "", records.decimal))
            except CellError as error:
                faults.append(records.place(row, at).fault(str(error)))
        rows.append(cells)
    if faults:
        raise InputError(faults)
    found = _compare(snapshot.kind, ours, Figures(list(places), names, rows), tolerance)
    notes = [f"These columns of the file were not compared: {', '.join(unread)}."] if unread else []
    return replace(found, notes=(*found.notes, *notes))


def _unread_figures(records: Records, keys: set[str]) -> list[str]:
    """The headings that are no result's, of the columns that hold numbers and nothing else."""
    known, found = set(map(label_key, keys)), []
    for at, heading in enumerate(records.headings):
        cells = [row.cells[at] for row in records.rows if row.cells[at] is not None]
        with suppress(CellError):
            if label_key(heading) not in known and [
                as_number(c, "", records.decimal) for c in cells
            ]:
                found.append(heading)
    return found


def _refuse_near_misses(
    path: Path, headings: Sequence[str], keys: set[str], missing: set[str]
) -> None:
    """A column that is misnamed would be passed over, and its differences with it."""
    known = set(map(label_key, keys))
    for heading, key in product(headings, sorted(missing)):
        theirs, ours = label_key(heading), label_key(key)
        if theirs not in known and (ours in theirs or nearest(theirs, [ours], 1, SURELY_MEANT)):
            advice = "Head it so, or take it out."
            raise ModelgenError(f"{path}: is the column '{heading}' meant for '{key}'? {advice}")


def compare_with_schedule(snapshot: Snapshot, book: Book, tolerance: Tolerance) -> Comparison:
    found = []
    for ours in results_in(snapshot):
        for keys, read in (
            (schedules.TARIFF_KEYS, schedules.tariff_rows),
            (schedules.SITE_KEYS, schedules.site_rows),
        ):
            if tuple(ours.figures.columns) == keys[1:] and snapshot.kind != "arp":
                rows = read(book)
                names = [str(row[0]) for row in rows]
                theirs = Figures(keys[1:], names, [row[1:] for row in rows])
                found.append(_compare(snapshot.kind, ours, theirs, tolerance))
    if not found:
        raise ModelgenError(f"{snapshot.file}: only a CDCM or an EDCM sets a schedule's charges")
    return Comparison(
        tuple(table for each in found for table in each.tables),
        tuple(difference for each in found for difference in each.differences),
        (*(note for each in found for note in each.notes), *schedules.remarks(book)),
    )


def _compare(kind: str, ours: HeldResult, theirs: Figures, tolerance: Tolerance) -> Comparison:
    """Compare a result with another list of it. Ours are the old values."""
    name, mine = (ours.sheet, ours.result), ours.figures
    pairs = match_labels(mine.names, theirs.names)
    extra = list(unmatched(theirs.names, (index for _, index in pairs)))
    elsewhere = [row for row in extra if _is_another_models(kind, ours, row)]
    missing = unmatched(mine.names, (index for index, _ in pairs))
    found = [only_in_one(*name, row, "", is_old=True) for row in missing]
    found += (only_in_one(*name, row, "", is_old=False) for row in extra if row not in elsewhere)
    for my_row, their_row in pairs:
        for key, new in zip(theirs.columns, theirs.rows[their_row], strict=True):
            old = mine.rows[my_row][mine.columns.index(key)]
            if not tolerance.allows_as_published(old, new):
                found.append(
                    Difference(ChangeKind.RESULT, *name, mine.names[my_row], key, old, new)
                )
    notes = [f"{ours.result}: {len(pairs):,} rows compared."]
    if elsewhere:
        notes.append(f"{len(elsewhere):,} rows were not compared, since another model sets them.")
    if left_out := [key for key in mine.columns if key not in theirs.columns]:
        notes.append(f"The file has no column for: {', '.join(left_out)}.")
    if not pairs:
        raise ModelgenError(f"the two files have no row of {ours.result} in common")
    return Comparison((name,), tuple(found), tuple(notes))


def _is_another_models(kind: str, ours: HeldResult, row: str) -> bool:
    """A published list mixes the CDCM's tariffs with the EDCM's LDNO tariffs."""
    set_by_edcm = is_set_by_edcm(row)
    return set_by_edcm if kind == "cdcm" else "boundary" in ours.name_keys and not set_by_edcm
