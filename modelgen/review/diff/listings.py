"""A snapshot's result table against a CSV file or a published Schedule of charges."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

from modelgen import schedules
from modelgen.errors import InputError, ModelgenError
from modelgen.kinds.loading import find_model_version
from modelgen.messages import SURELY_MEANT, nearest
from modelgen.methodology.catalogue import KINDS, define
from modelgen.methodology.ldno_boundaries import BOUNDARIES
from modelgen.parsing.cells import CellError, as_number
from modelgen.parsing.labels import label_key
from modelgen.parsing.lists import Records, read_records
from modelgen.parsing.matching import match_labels
from modelgen.review.diff.differences import (
    Change,
    Comparison,
    Difference,
    Tolerance,
    only_in_one,
    unmatched,
)
from modelgen.review.diff.snapshot import Snapshot
from modelgen.tables import DefinitionError, Kind, Model, Result
from modelgen.xlsx import Book, Value, format_value

_EDCM_LDNO = tuple(f"ldno {boundary.name.lower()}:" for boundary in BOUNDARIES)


@dataclass(frozen=True)
class Figures:
    """Named rows of a result, each with a value for each column."""

    columns: Sequence[str]
    names: Sequence[str]
    rows: Sequence[Sequence[Value | None]]


@dataclass(frozen=True)
class Ours:
    sheet: str
    result: str
    name_keys: tuple[str, ...]  # the leading columns of text, which together name a row
    figures: Figures


def compare_with_csv(snapshot: Snapshot, path: Path, tolerance: Tolerance) -> Comparison:
    results = list(_results(snapshot))
    keys = {key for each in results for key in (*each.name_keys, *each.figures.columns)}
    records = read_records(path, keys)
    headings = set(map(label_key, records.headings))

    def fit(ours: Ours) -> int:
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
        names.append(_name([row.cells[at] for at in named], name_headings))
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
    for ours in _results(snapshot):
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


def _compare(kind: str, ours: Ours, theirs: Figures, tolerance: Tolerance) -> Comparison:
    """Ours are the old values."""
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
            # Schedules differ on whether a charge of zero, or one that does not apply, is shown.
            if not tolerance.allows(old or 0.0, new or 0.0):
                found.append(Difference(Change.RESULT, *name, mine.names[my_row], key, old, new))
    notes = [f"{ours.result}: {len(pairs):,} rows compared."]
    if elsewhere:
        notes.append(f"{len(elsewhere):,} rows were not compared, since another model sets them.")
    if left_out := [key for key in mine.columns if key not in theirs.columns]:
        notes.append(f"The file has no column for: {', '.join(left_out)}.")
    if not pairs:
        raise ModelgenError(f"the two files have no row of {ours.result} in common")
    return Comparison((name,), tuple(found), tuple(notes))


def _is_another_models(kind: str, ours: Ours, row: str) -> bool:
    """A published list mixes the CDCM's tariffs with the EDCM's LDNO tariffs."""
    set_by_edcm = row.lower().startswith(_EDCM_LDNO)
    return set_by_edcm if kind == "cdcm" else "boundary" in ours.name_keys and not set_by_edcm


def _name(parts: Sequence[Value | None], keys: Sequence[str]) -> str:
    # The apostrophe is the one that keeps a name from being run as a formula in our own CSV.
    texts = [format_value(part).removeprefix("'") for part in parts]
    if list(map(label_key, keys)) == ["boundary", "tariff"]:
        return f"LDNO {texts[0]}: {texts[1]}"
    return ", ".join(texts) if all(texts) else ""


def _results(snapshot: Snapshot) -> Iterator[Ours]:
    model = _model(snapshot)
    return (_ours(snapshot, model, result) for result in model.results)


def _model(snapshot: Snapshot) -> Model:
    model_version = find_model_version(snapshot.version) if snapshot.kind in KINDS else None
    if model_version is None:
        raise ModelgenError(f"{snapshot.file}: is not one of our models, so it has no results")
    try:
        return define(snapshot.kind, model_version, snapshot.options)
    except (DefinitionError, LookupError, TypeError, ValueError) as error:
        raise ModelgenError(f"{snapshot.file}: its options are damaged. Restore it.") from error


def _ours(snapshot: Snapshot, model: Model, result: Result) -> Ours:
    sheet = next(each.name for each in model.sheets if result.tables[0] in each.tables)
    # An earlier release may have had the result on a sheet of another name.
    tables = sorted(snapshot.tables, key=lambda each: each.sheet == sheet)
    found = {each.title: each for each in tables}
    columns: list[list[Value | None]] = []
    for table in result.tables:
        held = found.get(table.title)
        if held is None or (len(held.rows), len(held.columns)) != table.shape:
            raise ModelgenError(f"{snapshot.file}: the table '{table.title}' is not as generated")
        if result.label_key and not columns:
            columns.append(list(held.rows))
        down, across = map(range, table.shape)
        columns += ([held.values.get((row, column)) for row in down] for column in across)
    keys = (result.label_key, *result.keys) if result.label_key else result.keys
    kinds = [table.kind for table in result.tables for _ in range(table.shape[1])]
    leading = kinds.index(Kind.NUMBER) + bool(result.label_key)
    name_keys, rows = keys[:leading], list(zip(*columns, strict=True))
    names = [_name(row[:leading], name_keys) for row in rows]
    figures = Figures(keys[leading:], names, [row[leading:] for row in rows])
    return Ours(sheet, result.name, name_keys, figures)
