"""The illustrative workbooks, built once, and copies of them to edit in memory."""

from copy import copy
from dataclasses import fields, replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from modelgen.kinds.loading import load_case
from modelgen.review.audit.auditor import Auditor
from modelgen.runs.building import build_workbook
from modelgen.workbook import locate
from modelgen.xlsx import Cell, read_book

_FOLDER = TemporaryDirectory(prefix="modelgen-audit-")

case_of = cache(load_case)
places_of = cache(lambda kind: locate(case_of(kind).model))


@cache
def path_of(kind):
    path = Path(_FOLDER.name, f"{kind}.xlsx")
    build_workbook(case_of(kind), path)
    return path


_read = cache(lambda kind: read_book(path_of(kind)))


def book_for(kind, stored=True):
    """Without stored values, an edit leaves none stale."""
    book = _read(kind)
    fresh = replace(book, **{each.name: copy(getattr(book, each.name)) for each in fields(book)})
    return fresh if stored else replace(fresh, stored={})


def cell_of(kind, name, row=0, column=0):
    """A table's cell, by the table's title or an input's key."""
    places = places_of(kind)
    table = next(each for each in places if name in (each.title, getattr(each, "key", "")))
    sheet, top, left = places[table]
    return Cell(sheet, top + row, left + column)


def type_in(book, cell, value):
    """Text that starts with "=" is a formula, and None clears the cell."""
    for contents in (book.formulas, book.constants, book.stored):
        contents.pop(cell, None)
    if isinstance(value, str) and value.startswith("="):
        book.formulas[cell] = value[1:]
    elif value is not None:
        book.constants[cell] = value
    return book


def audited(book):
    return Auditor(book).audit


def found(audit):
    return [(each.kind.name, each.place) for each in audit.findings]


def audit_book(path):
    return Auditor.of(path).audit
