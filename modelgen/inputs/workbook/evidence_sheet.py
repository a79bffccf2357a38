"""Reads the sources and the change log of a workbook of ours, by their headings and labels."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from modelgen.formats import landmarks
from modelgen.formats.evidence import Evidence, LogEntry, Provenance
from modelgen.parsing.labels import label_key
from modelgen.tables import Input, Model
from modelgen.workbook.layout import BANNER_ROWS
from modelgen.xlsx import Book, Cell, Value, format_value

_SOURCE_HEADINGS = landmarks.SOURCE_OF, landmarks.SOURCE_SHEET, *landmarks.SOURCE_HEADINGS
_DAY_ZERO = {False: date(1899, 12, 30), True: date(1904, 1, 1)}
_LIKELY_DAYS = range(30_000, 80_000)  # a smaller number is more likely a year


def read_evidence(book: Book, model: Model) -> tuple[Evidence, set[Cell]]:
    """What the sheet says, and the cells that this accounts for."""
    sheet = _Sheet(book)
    sources: dict[str, Provenance] = {}
    inputs: dict[tuple[str, str], Input] = {
        (label_key(each.title), label_key(each.sheet)): each for each in model.inputs
    }
    taken: set[Cell] = set()
    log: list[LogEntry] = []
    for headings, cells, texts in sheet.records():
        if headings is landmarks.LOG_HEADINGS:
            log += [LogEntry(*texts)] * any(texts)
        else:
            table = inputs.get((label_key(texts[0]), label_key(texts[1])))
            if table is None or table.key in sources:
                continue
            if any(texts[2:]):
                sources[table.key] = Provenance(*texts[2:])
        taken.update(cells)
    return Evidence(sources, tuple(log)), taken


def evidence_rows(book: Book) -> frozenset[tuple[str, ...]]:
    """The texts of each row in which someone has written. It needs no model."""
    records = _Sheet(book).records()
    return frozenset(
        tuple(texts)
        for headings, _, texts in records
        if any(texts if headings is landmarks.LOG_HEADINGS else texts[2:])
    )


def with_evidence_as_text(book: Book) -> Book:
    """A link to a source document is a formula, which need not be recomputed."""
    sheet = landmarks.EVIDENCE_SHEET
    typed = {cell for cell in book.formulas.on(sheet) if cell.row > BANNER_ROWS}
    if not typed:
        return book
    texts = {cell: book.stored.get(cell, f"={book.formulas[cell]}") for cell in typed}
    return replace(
        book,
        constants=book.constants | texts,
        formulas=book.formulas.without(typed),
        stored=book.stored.without(typed),
        arrays={cell: each for cell, each in book.arrays.items() if cell not in typed},
    )


class _Sheet:
    def __init__(self, book: Book) -> None:
        self._book, self._name = book, book.find_sheet(landmarks.EVIDENCE_SHEET) or ""
        self._rows: dict[int, dict[int, Value]] = defaultdict(dict)
        for cell in (*book.constants, *book.formulas.on(self._name)):
            if cell.sheet == self._name:
                value = book.value(cell)
                self._rows[cell.row][cell.column] = (
                    f"={book.formulas[cell]}" if value is None else value
                )

    def records(self) -> Iterator[tuple[Sequence[str], list[Cell], list[str]]]:
        """Each row beneath a row of headings: those headings, its cells and its texts."""
        headings: Sequence[str] = ()
        columns: list[int] = []
        for row, held in sorted(self._rows.items()):
            places = {value: column for column, value in reversed(held.items())}
            # One heading may have been typed over without the whole list being lost.
            for each in (_SOURCE_HEADINGS, landmarks.LOG_HEADINGS):
                if sum(heading not in places for heading in each) <= 1:
                    headings, columns = each, [places.get(heading, 0) for heading in each]
                    break
            else:
                if headings:
                    pairs = zip(headings, columns, strict=True)
                    texts = [self._text(held.get(column), heading) for heading, column in pairs]
                    yield headings, [Cell(self._name, row, each) for each in columns], texts

    def _text(self, value: Value | None, heading: str) -> str:
        """A date that was pasted in is a number of days."""
        if type(value) is float and heading in landmarks.DATES and int(value) in _LIKELY_DAYS:
            return str(_DAY_ZERO[self._book.dates_from_1904] + timedelta(int(value)))
        return "" if value is None else format_value(value).replace("\r\n", "\n").strip()
