"""Finds where differences start, and drops those that are only rounding noise."""

from functools import cache

from modelgen.evaluator.ordering import StripIndex
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip
from modelgen.evaluator.tolerance import Allowances, agree
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Cell, Value


def sift(
    book: Book, ordered: list[Strip], recomputed: Store, differing: dict[Cell, Value]
) -> tuple[dict[Cell, Strip], set[Cell]]:
    """Sort the differing cells into those that read no other such cell, and all of them."""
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
