"""Recalculates a workbook from its constants and formulas. Stored values are never read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, repeat

from modelgen.evaluator.changes import checked_changes
from modelgen.evaluator.operands import Grid, NoValueError, Operand, Scalar, Unjudged, as_single
from modelgen.evaluator.ordering import in_order
from modelgen.evaluator.placing import intersected, reference_to
from modelgen.evaluator.program import Call, Constant, Read, Unplaced, start_of
from modelgen.evaluator.store import Store, row_numbers
from modelgen.evaluator.strips import Strip, find_strips
from modelgen.progress import start_stage
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Area, Cell, Value
from modelgen.xlsx.references import Reference

#: One operand for the whole strip, or a lazy one for each cell, so that no array piles up.
Batch = Operand | Iterator[Operand]

_MOST_ROUNDS = 25
_WIDEST_ROW = 100  # A wider range is likely to be mostly blank.
_SEES_ERRORS = ("IS", "IFERROR", "IFNA")


@dataclass(frozen=True)
class Recalculation:
    """Each formula's new value, or else why it has none, in the workbook's order."""

    values: dict[Cell, Value]
    #: Why each of the other cells has no value that can be vouched for.
    unjudged: dict[Cell, str]


def recalculate(book: Book, changes: Mapping[Cell, Value | None] | None = None) -> Recalculation:
    """Work out every formula. Each change is as if typed into its cell; None blanks it."""
    _, store = evaluate(book, checked_changes(book, changes or {}))
    return _collect(book, store)


def evaluate(
    book: Book, typed: Mapping[Cell, Value | None] | None = None
) -> tuple[list[Strip], Store]:
    """The strips in their order of calculation, and every cell's value."""
    strips = find_strips(book, typed or ())
    # What OFFSET reads is known only once its arguments are. Until then it is unjudged, so each
    # round's values are right as far as they go, and can place the next round's references.
    for _ in range(_MOST_ROUNDS):
        ordered, store = in_order(strips), Store(book.constants, typed or {})
        _calculate(ordered, store)
        placed = [_placed(each, store) if each.computes_places else each for each in strips]
        if placed == strips:
            break
        strips = placed
    return ordered, store


def _placed(single: Strip, store: Store) -> Strip:
    """The strip with a plain reference for each computed one that the values now settle."""
    program, references = list(single.program), list(single.references)
    for number, step in enumerate(single.program):
        if isinstance(step, Constant) and isinstance(step.value, Unplaced) and step.value.read:
            steps = single.program[start_of(single.program, number - 1) : number]
            place = run(replace(single, program=steps), store)
            if isinstance(place, Area):
                program[number] = step.value.read._replace(reference=len(references))
                references.append(reference_to(place))
    if len(references) == len(single.references):
        return single
    steps, plain = intersected(tuple(program), references, single.area.first)
    return replace(single, program=steps, references=plain)


def _collect(book: Book, store: Store) -> Recalculation:
    result = Recalculation({}, {})
    for cell in book.formulas:
        value = store[cell]
        if isinstance(value, Unjudged):
            result.unjudged[cell] = value.explain(cell)
        else:
            result.values[cell] = "" if value is None else value
    return result


def _calculate(ordered: list[Strip], store: Store) -> None:
    """Put the value of every strip's cells into the store."""
    advance = start_stage("Recalculating", sum(strip.length for strip in ordered))
    for strip in ordered:
        advance(strip.length)
        if strip.is_array:
            result = run(strip, store)
            assert not isinstance(result, Iterator)
            for cell in chain.from_iterable(strip.area.rows()):
                store[cell] = _settled(element(result, strip, cell), cell)
            continue
        sheet, top, column, bottom, _ = strip.area
        values = store.column(sheet, column)
        for row, result in zip(row_numbers(top, bottom), _each(run(strip, store)), strict=False):
            if type(result) is float or type(result) is str:
                values[row] = result
            else:
                values[row] = _settled(result, Cell(sheet, row, column))


def element(result: Operand, strip: Strip, cell: Cell) -> Operand:
    """The share of an array formula's result that falls to one of its cells."""
    if not isinstance(result, Grid):
        return result
    row, column = cell.row - strip.area.top, cell.column - strip.area.left
    # Excel pads the arguments with #N/A, and not the result, so these functions would see it.
    if (1 < result.height <= row or 1 < result.width <= column) and any(
        isinstance(step, Call) and step.name.startswith(_SEES_ERRORS) for step in strip.program
    ):
        return Unjudged("lies beyond the array that its formula tests, where programs differ")
    return result.spread_at(row, column)


def _settled(result: Operand, cell: Cell) -> Scalar:
    try:
        value = as_single(result)
    except NoValueError as stop:
        why = stop.result
        return Unjudged(why.reason, why.origin or cell) if isinstance(why, Unjudged) else why
    return 0.0 if value is None else value


def run(strip: Strip, store: Store) -> Batch:
    """Evaluate a strip. Any part that is the same in every cell is worked out only once."""
    stack: list[Batch] = []
    length = strip.length
    for step in strip.program:
        if type(step) is Read:
            reference = strip.references[step.reference]
            if length == 1 or (reference.first.row_fixed and reference.last.row_fixed):
                stack.append(read(step, reference, store))
            else:
                stack.append(_read_down(step, reference, store, length))
        elif type(step) is Call:
            first = len(stack) - step.arguments
            arguments = stack[first:]
            if length > 1 and map in map(type, arguments):
                stack[first:] = [map(step.callee, *map(_each, arguments))]
            else:
                stack[first:] = [step.callee(*arguments)]
        else:
            stack.append(step[0])
    return stack[0]


def _each(batch: Batch) -> Iterator[Operand]:
    return batch if isinstance(batch, Iterator) else repeat(batch)


def read(step: Read, reference: Reference, store: Store) -> Operand:
    sheet, first, last = reference
    if not step.wants_values:
        return reference.area(sheet)
    if first == last:
        value = store.column(sheet, first.column).get(first.row)
        return _alone(value) if step.wants_range else value
    is_shared = first.row_fixed and last.row_fixed
    return (store.shared_grid if is_shared else store.grid)(reference.area(sheet))


def _alone(value: Scalar) -> Grid:
    return Grid(1, 1, {} if value is None else {0: value})


def _read_down(step: Read, reference: Reference, store: Store, length: int) -> Iterator[Operand]:
    sheet, first, last = reference
    if first == last and step.wants_values:
        values = map(store.column(sheet, first.column).get, range(first.row, first.row + length))
        return map(_alone, values) if step.wants_range else values
    is_one_row = first.row == last.row and not (first.row_fixed or last.row_fixed)
    if is_one_row and step.wants_values and abs(last.column - first.column) < _WIDEST_ROW:
        return store.rows(reference.area(sheet)._replace(bottom=first.row + length - 1))
    return map(lambda offset: read(step, reference.moved(offset, 0), store), range(length))  # noqa: C417
