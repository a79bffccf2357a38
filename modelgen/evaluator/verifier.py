"""Recomputes a workbook and compares each formula's result with its stored value."""

import os

from modelgen.errors import ModelgenError
from modelgen.evaluator.causes import Detective
from modelgen.evaluator.differences import sift
from modelgen.evaluator.libreoffice_values import libreoffice_values
from modelgen.evaluator.operands import BAD_REFERENCE, Unjudged
from modelgen.evaluator.ordering import in_order
from modelgen.evaluator.recalculation import evaluate
from modelgen.evaluator.stock_values import stock_values
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip, find_strips
from modelgen.evaluator.tolerance import agree
from modelgen.evaluator.verification import Mismatch, Verification
from modelgen.formats.landmarks import FAILED_CHECKS
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Cell, ErrorValue, Value
from modelgen.xlsx.reader import read_book

ENGINES = ("formulas", "libreoffice", "stock")


def verify_book(path: str | os.PathLike[str], engine: str = "formulas") -> Verification:
    """Recompute a workbook and compare with its stored values.

    Raises ModelgenError if the file cannot be read, or holds nothing to compare.
    """
    if engine not in ENGINES:
        raise ModelgenError(f"there is no engine '{engine}': choose {', '.join(ENGINES)}")
    book = read_book(path)
    if not book.formulas:
        raise ModelgenError(f"{book.file}: has no formulas to verify")
    if not book.stored:
        raise ModelgenError(
            f"{book.file}: stores no value beside its formulas, so there is nothing to compare. "
            "Open and save it in a spreadsheet program, or use recalc to see the values"
        )
    if engine == "libreoffice":
        ordered = in_order(find_strips(book))
        recomputed = Store(book.constants, libreoffice_values(book))
    else:
        ordered, recomputed = evaluate(book)
    if engine == "stock":
        recomputed = Store(book.constants, stock_values(book, ordered, recomputed))
    return compare_stored(book, engine, ordered, recomputed)


def compare_stored(
    book: Book, engine: str, ordered: list[Strip], recomputed: Store
) -> Verification:
    unjudged: dict[Cell, Unjudged] = {}
    differing: dict[Cell, Value] = {}
    errors = []
    for cell in in_question(book, recomputed):
        value, stored = recomputed[cell], book.stored.get(cell)
        assert value is not None
        if isinstance(value, Unjudged):
            unjudged[cell] = value
        elif stored is None:
            unjudged[cell] = Unjudged("has no stored value to compare with", cell)
        elif isinstance(value, ErrorValue) and isinstance(stored, ErrorValue) and value != stored:
            reason = f"stores {stored} and gives {value}, and programs differ over errors"
            unjudged[cell] = Unjudged(reason, cell)
        elif not agree(value, stored):
            differing[cell] = value
        elif isinstance(value, ErrorValue):
            errors.append(cell)

    roots, mismatched = sift(book, ordered, recomputed, differing) if differing else ({}, set())
    mismatches = [
        Mismatch(cell, book.formulas[cell], book.stored[cell], value, cell in roots)
        for cell, value in differing.items()
        if cell in mismatched
    ]
    never_calculated = bool(roots) and len(book.stored) > 1 and set(book.stored.values()) == {0.0}
    causes = roots and not never_calculated and Detective(book, ordered, mismatched).causes(roots)
    origins_first = sorted(unjudged, key=lambda cell: unjudged[cell].origin != cell)
    return Verification(
        file=book.file,
        engine=engine,
        formulas=len(book.formulas),
        mismatches=tuple(sorted(mismatches, key=lambda mismatch: not mismatch.is_root)),
        causes=tuple(causes or ()),
        unjudged={cell: unjudged[cell].explain(cell) for cell in origins_first},
        errors=tuple(errors),
        failed_checks=_failed_checks(book, recomputed),
        never_calculated=never_calculated,
    )


def in_question(book: Book, recomputed: Store) -> list[Cell]:
    """In order, the formulas that give an error, or anything but the very value that is stored."""
    cells: list[Cell] = []
    for sheet, column, rows, _ in book.formulas.runs():
        values, stored = recomputed.down(sheet, column, rows), book.stored.down(sheet, column, rows)
        if values != stored or ErrorValue in map(type, values):
            cells += (
                Cell(sheet, row, column)
                for row, value, held in zip(rows, values, stored, strict=True)
                if value != held or type(value) is ErrorValue
            )
    return sorted(cells, key=book.position)


def _failed_checks(book: Book, recomputed: Store) -> Value | None:
    if FAILED_CHECKS.lower() not in map(str.lower, book.names):
        return None
    area = book.named_area(FAILED_CHECKS)
    value = recomputed[area.first] if area else None
    if isinstance(value, Unjudged):
        return None
    # A name that has lost its cell must not pass for a count of zero.
    return BAD_REFERENCE if value is None else value
