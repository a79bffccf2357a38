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
from modelgen.workbook.pages import all_pages, caption_height
from modelgen.workbook.plan import WorkbookLayout
from modelgen.xlsx import Book, Cell
from modelgen.xlsx.comments import commented_cells

_ADVICE = f"Notes that are to last go on the sheet '{landmarks.EVIDENCE_SHEET}'."
_LOST = "so they are not in anything built from it"


@dataclass
class _Furniture:
    """What a sheet was issued with, apart from its tables. Inserted rows may have moved it."""

    texts: set[str] = field(default_factory=set)
    formulas: set[Cell] = field(default_factory=set)


def leftovers(
    book: Book, stamp: Stamp, model: Model, inputs: Container[Cell], known: Container[Cell]
) -> Iterator[str]:
    """One warning for each kind. `known` has the cells that are read or are calculations."""
    if calculated := [cell for cell in book.formulas if cell in inputs]:
        yield f"only the values are read of the inputs that hold formulas: {first_few(calculated)}."
    if commented := commented_cells(Path(book.file)):
        yield f"comments are not read, {_LOST}: {first_few(commented)}. {_ADVICE}"
    issued = _furniture(stamp, model)
    if not issued:
        return
    # A sheet that has only been renamed still holds tables that are known.
    in_use = {cell.sheet for cell in (*book.constants, *book.formulas) if cell in known}
    if added := [f"'{x}'" for x in book.sheets if x not in issued and x not in in_use]:
        yield f"added sheets are not read, {_LOST}: {first_few(added)}."
    if stray := sorted(_strays(book, issued, known), key=lambda x: (book.sheets.index(x.sheet), x)):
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


def _added_formulas(cells: Sequence[Cell], due: set[Cell]) -> list[Cell]:
    """If rows have moved, those in columns that had none are the likeliest."""
    columns = {cell.column for cell in due}
    odd = sorted((x for x in cells if x not in due), key=lambda cell: cell.column in columns)
    return odd[: max(0, len(cells) - len(due))]


def _furniture(stamp: Stamp, model: Model) -> dict[str, _Furniture]:
    """By sheet. Empty if there is no telling."""
    if stamp.variant:
        return {}
    if stamp.is_of_another_release:
        return _recorded(stamp)
    found = {}
    for page in all_pages(WorkbookLayout(model)):
        texts = {label.text for label in page.labels}.union(*page.row_labels.values())
        runs = [(each.row, each.column, caption_height(each)) for each in page.captions]
        runs += [(each.row, each.column, each.height) for each in page.guards]
        cells = {Cell(page.name, top + n, at) for top, at, height in runs for n in range(height)}
        found[page.name] = _Furniture(texts, cells)
    return found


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
