"""The values that the unmodified `formulas` library gives, less those that its known faults spoil.

Our own evaluation only finds where a fault bites. It can withhold a judgement, but never gives one.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from modelgen.errors import ModelgenError
from modelgen.evaluator.differences import sift
from modelgen.evaluator.functions import criteria
from modelgen.evaluator.library import stock_results
from modelgen.evaluator.operands import Grid, Operand, Scalar, Unjudged
from modelgen.evaluator.ordering import StripIndex
from modelgen.evaluator.program import Call, start_of
from modelgen.evaluator.recalculation import run
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip
from modelgen.evaluator.tolerance import agree
from modelgen.xlsx.book import Book
from modelgen.xlsx.cell_map import CellMap
from modelgen.xlsx.cells import Cell, Value
from modelgen.xlsx.references import TEXT, split_formula

_RESIDUE = "keeps what binary arithmetic leaves when two numbers cancel"
_ROUNDINGS = ("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC", "INT", "CEILING", "FLOOR", "MROUND")
_COMPARISONS = ("=", "<>", "<", ">", "<=", ">=")
_OF_RANGES = ("SUM", "SUMPRODUCT", "MIN", "MAX", "COUNT", "AVERAGE", "ISNUMBER")
_NEAR = 1e-14
_PLACES_READ = 15


def stock_values(book: Book, ordered: list[Strip], ours: Store) -> dict[Cell, Scalar]:
    """A value or a reason for every formula cell."""
    _refuse_links(book)
    results = stock_results(book.file)
    values: dict[Cell, Scalar] = {}
    given: dict[Cell, Value] = {}
    parted: dict[Cell, Value] = {}
    for cell in book.formulas:
        own, theirs = ours[cell], results.get(cell._replace(sheet=cell.sheet.upper()))
        if isinstance(own, Unjudged):
            values[cell] = own
        elif theirs is None:
            values[cell] = Unjudged("was given no value by the unmodified library", cell)
        else:
            values[cell] = given[cell] = theirs
            if own is not None and not agree(own, theirs):
                parted[cell] = own
    roots, parted_cells = sift(replace(book, stored=CellMap(given)), ordered, ours, parted)
    stock, typed, withheld = Store(book.constants, given), Store(book.constants), Store()
    for cell, single in roots.items():
        if fault := next(_faults(book, single, ours, stock, typed), None):
            reason = f"meets a known fault of the unmodified library, which {fault}"
            values[cell] = withheld[cell] = Unjudged(reason, cell)
    index, rank = StripIndex(ordered), {strip: at for at, strip in enumerate(ordered)}
    followers = [(next(index.within(cell.area)), cell) for cell in parted_cells - roots.keys()]
    for strip, cell in sorted(followers, key=lambda pair: (rank[pair[0]], pair[1])):
        reasons = (withheld.grid(area).unjudged for area in strip.at_row(cell.row).precedents())
        if inherited := next(filter(None, reasons), None):
            values[cell] = withheld[cell] = inherited
    return values


def _refuse_links(book: Book) -> None:
    for formula in {*book.formulas.values(), *book.names.values()}:
        if "[" in formula and any(each.is_external for each in split_formula(formula)[1]):
            raise ModelgenError(
                f"{book.file}: links to another workbook, which the unmodified formulas library "
                "would open. Leave out --engine"
            )


def _faults(book: Book, single: Strip, ours: Store, stock: Store, typed: Store) -> Iterator[str]:
    """The known faults whose conditions this cell meets."""
    formula = book.formulas[single.area.first]
    if re.search(r"[-+]\s*[-+]", re.sub(TEXT, "", formula)):
        yield "merges two signs that stand together"
    if "''" in formula or any(
        name.lower() in formula.lower() for name in book.sheet_names.get(single.area.sheet, ())
    ):
        yield "loses names of one sheet, and sheets with an apostrophe"
    written = [each.area("")[1:] for each in split_formula(formula)[1]]
    read = [each.area("")[1:] for each in single.references]
    if single.computes_places or (len(written) == len(read) and written != read):
        yield "does not intersect, resize or compute a reference as Excel does"
    for number, step in enumerate(single.program):
        if isinstance(step, Call):
            yield from _faults_of_call(step.name, _arguments(single, number, ours))
    for area in single.precedents():
        theirs = stock.grid(area).filled
        if any(own == 0 != theirs.get(at, 0) for at, own in ours.grid(area).filled.items()):
            yield _RESIDUE
        numbers = (each for each in typed.grid(area).filled.values() if type(each) is float)
        if not all(agree(each, round(each, _PLACES_READ)) for each in numbers):
            yield f"reads a typed number to only {_PLACES_READ} decimal places"


def _arguments(single: Strip, call: int, store: Store) -> list[Operand]:
    arguments: list[Operand] = []
    first, stop = start_of(single.program, call), call
    while stop > first:
        start = start_of(single.program, stop - 1)
        result = run(replace(single, program=single.program[start:stop]), store)
        assert not isinstance(result, Iterator)
        arguments.insert(0, result)
        stop = start
    return arguments


def _faults_of_call(name: str, arguments: list[Operand]) -> Iterator[str]:
    numbers = [each for each in arguments if type(each) is float]
    values = [
        x
        for each in arguments
        for x in (each.filled.values() if isinstance(each, Grid) else [each])
    ]
    if name in _ROUNDINGS and numbers and _is_on_an_edge(name, *numbers[:2]):
        yield "rounds a decimal such as 1.005 by its binary neighbour"
    if name in ("+", "-", *_COMPARISONS) and len(numbers) == 2:
        one, other = map(abs, numbers)
        if 0 < abs(one - other) < _NEAR * one:
            yield _RESIDUE
    if name in _OF_RANGES and any(isinstance(each, str | bool) and each != "" for each in values):
        yield "miscounts text and truth values among numbers"
    texts = [each for each in arguments if isinstance(each, str)]
    if name in criteria.FUNCTIONS and any(re.search(r"[*?~]|^<>", each) for each in texts):
        yield "misreads wildcards and <> in a criterion"
    if name == "MATCH" and arguments[2:] != [0.0]:
        yield "takes the first of equal values in an approximate match"
    if name == "INDEX" and 0 in numbers:
        yield "takes one cell where INDEX is given 0"
    if name in ("^", "POWER") and numbers and numbers[0] <= 0:
        yield "mishandles powers of zero and of negative numbers"
    if name in ("&", "CONCATENATE") and not all(map(float.is_integer, numbers)):
        yield "turns a number into text with 17 digits"
    if name == "IF" and None in arguments[1:]:
        yield "turns a blank that IF takes into 0"
    if name == "TEXT":
        yield "misformats some numbers and dates"


def _is_on_an_edge(name: str, number: float, second: float = 0.0) -> bool:
    """Whether a number is, to 15 digits, a whole or a half of the step that it is rounded to."""
    step = (
        second if name in ("CEILING", "FLOOR", "MROUND") else 10.0 ** -max(-300, min(second, 300))
    )
    halves = 2 * number / step if step else 0.0
    return abs((halves + 0.5) % 1 - 0.5) <= _NEAR * abs(halves)
