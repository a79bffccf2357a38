"""What each IF, MAX, look-up or SUMIF of a formula chose."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache, partial
from itertools import repeat
from typing import NamedTuple

from modelgen.evaluator.functions import FUNCTIONS
from modelgen.evaluator.functions.criteria import positions_meeting
from modelgen.evaluator.operands import (
    NOT_AVAILABLE,
    Grid,
    NoValueError,
    Operand,
    as_grid,
    as_single,
    as_sound,
    as_truth,
    as_whole,
)
from modelgen.evaluator.program import Call, Program, Read
from modelgen.evaluator.recalculation import run
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip
from modelgen.xlsx.cells import ErrorValue


class Way(StrEnum):
    BRANCH = "branch"  # takes one argument; of the rest, only the tests made matter
    EXTREME = "extreme"  # takes one argument, but all matter
    PICK = "pick"  # takes cells of a range; its other cells do not matter
    FIND = "find"  # takes a cell of a range, but all matter


#: The argument taken, then any later tests that were made; or the positions in the range.
#: None if it cannot be told.
Outcome = tuple[int, ...] | None

_MANY_TESTS = ("IFS", "SWITCH")


class Choice(NamedTuple):
    function: str
    way: Way
    step: int
    #: The steps of the program that work out each argument.
    arguments: tuple[range, ...]
    #: For PICK and FIND, the step that reads the range.
    range_step: int | None = None


@lru_cache(maxsize=1 << 12)
def choices_of(program: Program) -> tuple[Choice, ...]:
    """Inner ones first."""
    starts: list[int] = []
    choices = []
    for number, step in enumerate(program):
        if not isinstance(step, Call):
            starts.append(number)
            continue
        first = len(starts) - step.arguments
        edges = [*starts[first:], number]
        arguments = tuple(map(range, edges, edges[1:]))
        starts[first:] = edges[:1]
        if choice := _choice(program, step.name, number, arguments):
            choices.append(choice)
    return tuple(choices)


def _choice(program: Program, name: str, step: int, arguments: tuple[range, ...]) -> Choice | None:
    def over_range(way: Way, argument: int) -> Choice | None:
        steps = arguments[argument]
        is_reference = len(steps) == 1 and isinstance(program[steps.start], Read)
        return Choice(name, way, step, arguments, steps.start) if is_reference else None

    if name in ("IF", "CHOOSE", "IFERROR", "IFNA", *_MANY_TESTS):
        return Choice(name, Way.BRANCH, step, arguments)
    if name in ("MAX", "MIN"):
        many = len(arguments) > 1
        return Choice(name, Way.EXTREME, step, arguments) if many else over_range(Way.FIND, 0)
    if name == "VLOOKUP":
        return over_range(Way.FIND, 1)
    if name == "INDEX":
        return over_range(Way.PICK, 0)
    if name == "SUMIF" and len(arguments) == 3:
        return over_range(Way.PICK, 2)
    return None


def outcomes(strip: Strip, store: Store) -> list[tuple[Outcome, ...]]:
    """For each cell of a calculated strip, the outcome of each of its choices."""
    columns = [outcomes_down(choice, strip, store) for choice in choices_of(strip.program)]
    return list(zip(*columns, strict=True)) if columns else [()] * strip.length


def outcomes_down(choice: Choice, strip: Strip, store: Store) -> list[Outcome]:
    """For each cell of a calculated strip, the outcome of one choice."""
    if strip.is_array:
        return [None]
    has_one_test = choice.way is Way.BRANCH and choice.function not in _MANY_TESTS
    needed = choice.arguments[:1] if has_one_test else choice.arguments
    parts = (replace(strip, program=strip.program[each.start : each.stop]) for each in needed)
    batches = (run(part, store) for part in parts)
    operands = (
        each if isinstance(each, Iterator) else repeat(each, strip.length) for each in batches
    )
    if choice.function == "IF":  # Most choices are these, on a plain TRUE or FALSE.
        tests = next(operands)
        return [(1,) if x is True else (2,) if x is False else _outcome(choice, x) for x in tests]
    return list(map(partial(_outcome, choice), *operands))


def _outcome(choice: Choice, *operands: Operand) -> Outcome:
    try:
        if choice.function == "CHOOSE":
            number = as_whole(operands[0])
            return (number,) if 0 < number < len(choice.arguments) else None
        return _DECIDERS[choice.function](*operands)
    except NoValueError:
        return None


def _first_true(*pairs: Operand) -> Outcome:
    tests = range(0, len(pairs), 2)
    return next(((at + 1, *range(2, at + 1, 2)) for at in tests if as_truth(pairs[at])), None)


def _switch(*operands: Operand) -> Outcome:
    """The function itself chooses, among the numbers of its arguments in place of their values."""
    last = len(operands) - 1
    marked = (at if at and (at % 2 == 0 or at == last) else x for at, x in enumerate(operands))
    taken = FUNCTIONS["SWITCH"].body(as_sound(next(marked)), *marked)
    return (taken, *range(1, taken, 2)) if isinstance(taken, int) else None


def _extreme(pick: Callable[..., float], *operands: Operand) -> Outcome:
    if len(operands) == 1:
        numbers = as_grid(operands[0]).remember(_numbers)
    elif set(map(type, operands)) == {float}:
        return (operands.index(pick(operands)),)
    else:
        each = (as_grid(operand).remember(_numbers) for operand in operands)
        numbers = {at: pick(found.values()) for at, found in enumerate(each) if found}
    return (int(pick(numbers, key=numbers.get)),) if numbers else None


def _numbers(grid: Grid) -> dict[int, float]:
    for value in grid.filled.values():
        if isinstance(value, ErrorValue):
            raise NoValueError(value)
    return {at: value for at, value in grid.filled.items() if type(value) is float}


def _index(cells: Operand, *places: Operand) -> Outcome:
    grid = as_grid(cells)
    row, column = [*map(as_whole, places), 1][:2]
    if len(places) == 1 and grid.height == 1:
        row, column = 1, row
    if len(places) == 1 and min(grid.shape) > 1:
        return None
    inside = 1 <= row <= grid.height and 1 <= column <= grid.width
    return ((row - 1) * grid.width + column - 1,) if inside else None


def _vlookup(key: Operand, cells: Operand, column: Operand, nearest: Operand = True) -> Outcome:
    grid, across = as_grid(cells), as_whole(column)
    keys = grid.remember(Grid.column, 0)
    row = FUNCTIONS["MATCH"].body(as_sound(key), keys, int(as_truth(nearest)))
    return ((row - 1) * grid.width + across - 1,) if 1 <= across <= grid.width else None


def _sum_if(keys: Operand, key: Operand, cells: Operand) -> Outcome:
    if as_grid(keys).shape != as_grid(cells).shape:
        return None
    positions = positions_meeting(as_grid(keys), key)
    return None if positions is None else _in_order(positions)


@lru_cache(maxsize=16)
def _in_order(positions: frozenset[int]) -> tuple[int, ...]:
    """Every row of a long list may pick the same many cells."""
    return tuple(sorted(positions))


_DECIDERS: dict[str, Callable[..., Outcome]] = {
    "IF": lambda test: (1 if as_truth(test) else 2,),
    "IFS": _first_true,
    "SWITCH": _switch,
    "IFERROR": lambda value: (int(isinstance(as_single(value), ErrorValue)),),
    "IFNA": lambda value: (int(as_single(value) == NOT_AVAILABLE),),
    "MAX": partial(_extreme, max),
    "MIN": partial(_extreme, min),
    "INDEX": _index,
    "SUMIF": _sum_if,
    "VLOOKUP": _vlookup,
}


def idle_steps(choices: tuple[Choice, ...], taken: tuple[Outcome, ...]) -> set[int]:
    """The steps in branches that were not taken."""
    return {
        step
        for choice, outcome in zip(choices, taken, strict=True)
        if choice.way is Way.BRANCH and outcome is not None
        for number, steps in enumerate(choice.arguments)
        if number and number not in outcome
        for step in steps
    }
