"""Recomputes a workbook and compares each formula's result with its stored value."""

import os
from functools import cache

from modelgen.errors import ModelgenError
from modelgen.evaluator.causes import Detective
from modelgen.evaluator.libreoffice_values import libreoffice_values
from modelgen.evaluator.operands import BAD_REFERENCE, Unjudged
from modelgen.evaluator.ordering import StripIndex, in_order
from modelgen.evaluator.recalculation import Recalculation, collect, evaluate
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip, find_strips
from modelgen.evaluator.tolerance import Allowances, agree
from modelgen.evaluator.verification import CHECKS_NAME, Mismatch, Verification
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Cell, ErrorValue, Value
from modelgen.xlsx.reader import read_book

ENGINES = ("formulas", "libreoffice")


def verify_book(path: str | os.PathLike[str], engine: str = "formulas") -> Verification:
    """Raises ModelgenError if the file cannot be read, or holds nothing to compare."""
    if engine not in ENGINES:
        raise ModelgenError(f"there is no engine '{engine}': choose {' or '.join(ENGINES)}")
    book = read_book(path)
    if not book.formulas:
        raise ModelgenError(f"{book.file}: has no formulas to verify")
    if not book.stored:
        raise ModelgenError(
            f"{book.file}: stores no value beside its formulas, so there is nothing to compare. "
            "Open and save it in a spreadsheet program, or use recalc to see the values"
        )
    if engine == "libreoffice":
        ordered = in_order(find_strips(book, book.formulas))
        recomputed = Store(book.constants, libreoffice_values(book))
    else:
        ordered, recomputed = evaluate(book)
    return compare_stored(book, engine, ordered, recomputed)


def recalculate_and_verify(book: Book) -> tuple[Recalculation, Verification]:
    """Both, for the cost of one. The workbook need not store any value."""
    ordered, recomputed = evaluate(book)
    return collect(book, recomputed), compare_stored(book, ENGINES[0], ordered, recomputed)


def compare_stored(
    book: Book, engine: str, ordered: list[Strip], recomputed: Store
) -> Verification:
    unjudged: dict[Cell, Unjudged] = {}
    differing: dict[Cell, Value] = {}
    errors = []
    for cell in book.formulas:
        value, stored = recomputed[cell], book.stored.get(cell)
        assert value is not None
        if isinstance(value, Unjudged):
            unjudged[cell] = value
        elif stored is None:
            unjudged[cell] = Unjudged("has no stored value to compare with", cell)
        elif not agree(value, stored):
            differing[cell] = value
        elif isinstance(value, ErrorValue):
            errors.append(cell)

    roots, mismatched = _sift(book, ordered, recomputed, differing) if differing else ({}, set())
    mismatches = [
        Mismatch(cell, book.formulas[cell], book.stored[cell], value, cell in roots)
        for cell, value in differing.items()
        if cell in mismatched
    ]
    origins_first = sorted(unjudged, key=lambda cell: unjudged[cell].origin != cell)
    return Verification(
        file=book.file,
        engine=engine,
        formulas=len(book.formulas),
        mismatches=tuple(sorted(mismatches, key=lambda mismatch: not mismatch.is_root)),
        causes=tuple(Detective(book, ordered, mismatched).causes(roots)) if roots else (),
        unjudged={cell: unjudged[cell].explain(cell) for cell in origins_first},
        errors=tuple(errors),
        failed_checks=_failed_checks(book, recomputed),
    )


def _sift(
    book: Book, ordered: list[Strip], recomputed: Store, differing: dict[Cell, Value]
) -> tuple[dict[Cell, Strip], set[Cell]]:
    """Drop differences that are rounding noise. Give the roots, and all that remain."""
    index = StripIndex(ordered)
    by_strip: dict[Strip, list[Cell]] = {}
    for cell in differing:
        for strip in index.within(cell.area):
            by_strip.setdefault(strip, []).append(cell)
    allowances = Allowances(recomputed, Store(book.constants, book.stored))
    marks = Store()
    is_marked = cache(lambda area: bool(marks.grid(area).filled))
    roots: dict[Cell, Strip] = {}
    mismatched: set[Cell] = set()
    for strip in ordered:
        for cell in by_strip.get(strip, ()):
            single = strip.at_row(cell.row)
            if not any(map(is_marked, single.precedents())):
                if agree(differing[cell], book.stored[cell], allowances.of(single)):
                    continue
                roots[cell] = single
            marks[cell] = True
            mismatched.add(cell)
    return roots, mismatched


def _failed_checks(book: Book, recomputed: Store) -> Value | None:
    if CHECKS_NAME.lower() not in map(str.lower, book.names):
        return None
    area = book.named_area(CHECKS_NAME)
    value = recomputed[area.first] if area else None
    if isinstance(value, Unjudged):
        return None
    # A name that has lost its cell must not pass for a count of zero.
    return BAD_REFERENCE if value is None else value
