"""Finds what someone has added to a workbook of ours that a rebuild from it would not have."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from modelgen.formats import landmarks
from modelgen.inputs.workbook.stamp import Stamp
from modelgen.releases.records import UnrecordedError, is_recorded, lay_out, read_record
from modelgen.tables import Model
from modelgen.wording.messages import first_few
from modelgen.workbook.pages import all_pages, caption_height, page_texts, wording_digest
from modelgen.workbook.plan import WorkbookLayout
from modelgen.xlsx import Book, Cell
from modelgen.xlsx.comments import commented_cells

_ADVICE = f"Notes that are to last go on the sheet '{landmarks.EVIDENCE_SHEET}'."
_LOST = "so they are not in anything built from it"
_UNSTYLED = {None, "", "0"}


@dataclass
class _Furniture:
    """What a sheet was issued with, apart from its tables. Inserted rows may have moved it."""

    texts: set[str] = field(default_factory=set)
    formulas: set[Cell] = field(default_factory=set)
    labels: set[Cell] = field(default_factory=set)


def leftovers(
    book: Book, stamp: Stamp, model: Model, inputs: Container[Cell], known: Container[Cell]
) -> Iterator[str]:
    """One warning for each kind. `known` has the cells that are read or are calculations."""
    if calculated := [cell for cell in book.formulas if cell in inputs]:
        yield f"only the values are read of the inputs that hold formulas: {first_few(calculated)}."
    if commented := commented_cells(Path(book.file)):
        yield f"comments are not read, {_LOST}: {first_few(commented)}. {_ADVICE}"
    issued, same_wording = _furniture(book, stamp, model)
    if not issued:
        return
    # A sheet that has only been renamed still holds tables that are known.
    in_use = {cell.sheet for cell in (*book.constants, *book.formulas) if cell in known}
    if added := [f"'{x}'" for x in book.sheets if x not in issued and x not in in_use]:
        yield f"added sheets are not read, {_LOST}: {first_few(added)}."
    found = set(_strays(book, issued, known))
    if not same_wording:
        found = _not_in_our_styles(book, found, issued, known)
    if stray := sorted(found, key=lambda x: (book.sheets.index(x.sheet), x)):
        yield f"entries outside the inputs are not read, {_LOST}: {first_few(stray)}. {_ADVICE}"


def _strays(book: Book, issued: dict[str, _Furniture], known: Container[Cell]) -> Iterator[Cell]:
    first_columns: dict[str, int] = {}  # where the row numbers are
    for sheet, _, column in book.constants:
        first_columns[sheet] = min(column, first_columns.get(sheet, column))
    for cell, value in book.constants.items():
        if cell.sheet not in issued or cell in known:
            continue
        if isinstance(value, str):
            if value.strip() and value.replace("\r\n", "\n") not in issued[cell.sheet].texts:
                yield cell
        elif cell.column > first_columns[cell.sheet]:
            yield cell
    loose = defaultdict(list)
    for cell in book.formulas:
        if cell.sheet in issued and cell not in known:
            loose[cell.sheet].append(cell)
    for sheet, cells in loose.items():
        yield from _added_formulas(cells, {x for x in issued[sheet].formulas if x not in known})


def _not_in_our_styles(
    book: Book, cells: set[Cell], issued: dict[str, _Furniture], known: Container[Cell]
) -> set[Cell]:
    """Where we no longer know our own words, they are told by the styles of our labels."""
    labels = [x for x in book.constants if x.sheet in issued and x not in known and x not in cells]
    labels += (cell for cell in cells if cell in issued[cell.sheet].labels)
    ours = {book.styles.get(cell) for cell in labels} - _UNSTYLED
    return {cell for cell in cells if book.styles.get(cell) not in ours}


def _added_formulas(cells: Sequence[Cell], due: set[Cell]) -> list[Cell]:
    """If rows have moved, those in columns that had none are the likeliest."""
    columns = {cell.column for cell in due}
    odd = sorted((x for x in cells if x not in due), key=lambda cell: cell.column in columns)
    return odd[: max(0, len(cells) - len(due))]


def _furniture(book: Book, stamp: Stamp, model: Model) -> tuple[dict[str, _Furniture], bool]:
    """By sheet, or empty if there is no telling; and whether the workbook was worded just so."""
    if stamp.variant:
        return {}, False
    if stamp.is_of_another_release:
        return _recorded(stamp), True
    found, pages = {}, all_pages(WorkbookLayout(model))
    for page in pages:
        runs = [(each.row, each.column, caption_height(each)) for each in page.captions]
        runs += [(each.row, each.column, each.height) for each in page.guards]
        cells = {Cell(page.name, top + n, at) for top, at, height in runs for n in range(height)}
        labels = {Cell(page.name, each.row, each.column) for each in page.labels}
        found[page.name] = _Furniture(page_texts(page), cells, labels)
    written_with = book.properties.get(landmarks.PROPERTY + landmarks.WORDING)
    return found, written_with == wording_digest(pages)


def _recorded(stamp: Stamp) -> dict[str, _Furniture]:
    found: dict[str, _Furniture] = defaultdict(_Furniture)
    if is_recorded(stamp.generator, stamp.kind):
        with suppress(UnrecordedError):
            record = read_record(stamp.generator, stamp.kind)
            book = lay_out(record, stamp.version, stamp.options).book
            for cell, value in book.constants.items():
                found[cell.sheet].texts.add(str(value))
            for cell in book.formulas:
                found[cell.sheet].formulas.add(cell)
    return dict(found)
