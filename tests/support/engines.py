"""Recomputing our workbooks with the evaluator and with LibreOffice."""

import os

import numpy as np

from modelgen.evaluator import recalculate, recalculate_in_libreoffice
from modelgen.runs.building import build_workbook
from modelgen.tables import Kind, Values
from modelgen.workbook import locate
from modelgen.xlsx import Cell, ErrorValue, read_book


class SheetValues:
    """Like `Values`, but read from cells: `values[table]` is an array, with NaN for an error."""

    def __init__(self, model, cells):
        self.places = locate(model)
        self.cells = cells

    def row_names(self, rows):
        return [""] * len(rows)  # a finding then gives the rows' numbers

    def __getitem__(self, table):
        text = table.kind is Kind.TEXT
        found = np.full(table.shape, "" if text else 0.0, dtype=object if text else float)
        for index, cell in cells_of(self.places, table).items():
            value = self.cells.get(cell, "" if text else 0.0)
            found[index] = np.nan if isinstance(value, ErrorValue) else value
        return found

    @property
    def errors(self):
        return [cell for cell, value in self.cells.items() if isinstance(value, ErrorValue)]


def cells_of(places, table):
    """The cell of each (row, column) of a table that applies."""
    sheet, top, left = places[table]
    return {(r, c): Cell(sheet, top + r, left + c) for r, c in np.argwhere(table.applies).tolist()}


def sampled(cases, every):
    """A workbook takes seconds to build and recompute, so only `make test-all` takes every case."""
    return list(cases)[:: 1 if os.environ.get("MODELGEN_ALL_CASES") else every]


def build_all(cases, folder):
    paths = [folder / f"{number}.xlsx" for number in range(len(cases))]
    for case, path in zip(cases, paths, strict=True):
        build_workbook(case, path)
    return paths


def by_evaluator(model, path, changes=None):
    book = read_book(path)
    found = recalculate(book, changes)
    assert not found.unjudged
    return SheetValues(model, book.constants | found.values)


def by_libreoffice(models, paths):
    books = recalculate_in_libreoffice(paths)
    pairs = zip(models, books, strict=True)
    return [SheetValues(model, book.constants | book.stored) for model, book in pairs]


def three_ways(cases, folder, engines=("numpy", "evaluator", "libreoffice")):
    """For each case, each engine's values. LibreOffice runs once for them all."""
    paths = build_all(cases, folder) if set(engines) != {"numpy"} else []
    models = [case.model for case in cases]
    ways = {
        "numpy": lambda: [Values(case.given) for case in cases],
        "evaluator": lambda: list(map(by_evaluator, models, paths)),
        "libreoffice": lambda: by_libreoffice(models, paths),
    }
    found = [ways[engine]() for engine in engines]
    return [dict(zip(engines, values, strict=True)) for values in zip(*found, strict=True)]
