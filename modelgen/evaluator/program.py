"""Compiles the text round a formula's references into steps, once for all who share it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from modelgen.evaluator.functions import FUNCTIONS, places
from modelgen.evaluator.functions.signature import TAKES_RANGE, Callee, Function, Parameter, bind
from modelgen.evaluator.library import Token, parse
from modelgen.evaluator.operands import (
    Grid,
    NoValueError,
    Operand,
    Scalar,
    Unjudged,
    as_branch,
    as_grid,
    as_items,
    as_number,
    as_place,
    as_single,
    as_text,
    as_truth,
    as_whole,
    refusal,
)
from modelgen.evaluator.skeletons import Constant as Constant
from modelgen.evaluator.skeletons import skeleton_of
from modelgen.xlsx.cells import Area, ErrorValue


class Read(NamedTuple):
    """Fetches the formula's nth reference, in the form that this parameter wants."""

    reference: int
    parameter: Parameter
    #: Whether a range here means its cell in the formula's own row or column.
    intersects: bool = False

    @property
    def wants_range(self) -> bool:
        return self.parameter in TAKES_RANGE

    @property
    def wants_values(self) -> bool:
        return self.parameter is not as_place


class Call(NamedTuple):
    name: str
    arguments: int
    callee: Callee


#: In postfix order, so that no length of formula needs recursion.
Program = tuple[Constant | Read | Call, ...]

#: The call that takes a computed reference, and then the step that reads its cells.
FETCH = "FETCH"


@dataclass(frozen=True)
class Unplaced(Unjudged):
    """Holds the place of the step that reads a computed reference, until that is known."""

    read: Read | None = None


class Compiled(NamedTuple):
    program: Program
    #: The references that are given for a single value.
    intersecting: tuple[int, ...] = ()
    #: Pairs of references, of which the second is read at the size of the first.
    like_sized: tuple[tuple[int, int], ...] = ()
    computes_places: bool = False


class Arrays(Enum):
    """What a range means when it is given for a single value."""

    INTERSECTED = auto()
    UNKNOWN = auto()  # so it is refused
    #: In the last two it means "each of these".
    WITHIN_SUMPRODUCT = auto()
    EVERYWHERE = auto()


_OMITTED: dict[Parameter, Scalar] = {
    **dict.fromkeys((as_number, as_whole, as_truth, as_text)),
    **dict.fromkeys((as_branch, as_items), 0.0),
    places.as_size: places.SAME_SIZE,
}
_UNPLACED = "computes a reference that rests on too long a chain of others"


def refused(why: Unjudged | ErrorValue) -> Program:
    return (Constant(why),)


@lru_cache(maxsize=1 << 12)
def compile_formula(texts: tuple[str, ...], arrays: Arrays) -> Compiled:
    """Compile a formula into the steps that calculate it.

    `texts` is from `split_formula`. What cannot be compiled gives a program that says why.
    """
    try:
        skeleton, operands = skeleton_of(texts)
        program = _steps(parse(skeleton), operands, arrays)
    except NoValueError as stop:
        return Compiled(refused(stop.result))
    reads = (step for step in program if isinstance(step, Read))
    return Compiled(
        program,
        tuple(step.reference for step in reads if step.intersects),
        tuple(_like_sized(program)),
        any(isinstance(step[0], Unplaced) for step in program),
    )


def start_of(program: Program, last: int) -> int:
    """The first of the steps that work out the result of this one."""
    needed = 1
    while needed := needed - 1 + getattr(program[last], "arguments", 0):
        last -= 1
    return last


def _like_sized(program: Program) -> Iterator[tuple[int, int]]:
    for number, step in enumerate(program):
        if isinstance(step, Call) and step.name in ("SUMIF", "AVERAGEIF") and step.arguments == 3:
            tested, summed = program[start_of(program, number)], program[number - 1]
            is_whole = start_of(program, number - 2) == start_of(program, number) + 1
            if is_whole and isinstance(tested, Read) and isinstance(summed, Read):
                yield tested.reference, summed.reference


class _Wanted(NamedTuple):
    """What a function asks of one of its arguments."""

    parameter: Parameter
    arrays: Arrays
    intersects: bool


def _steps(
    tokens: tuple[Token, ...], operands: dict[str, Constant | int], arrays: Arrays
) -> Program:
    steps: list[Constant | Read | Call] = []
    # Backwards, each function comes before its arguments and can say what it wants of them.
    wanted = [_Wanted(as_single, arrays, arrays is Arrays.INTERSECTED)]
    for (name, count), given in zip(reversed(tokens), _given(tokens, operands)[::-1], strict=True):
        parameter, arrays, intersects = own = wanted.pop()
        if count is None:
            if not name and parameter not in _OMITTED:
                raise refusal("leaves out an argument that the evaluator needs")
            operand = operands[name] if name else Constant(_OMITTED[parameter])
            steps.append(
                Read(operand, parameter, intersects) if isinstance(operand, int) else operand
            )
            continue
        function = places.INDEX if (name, parameter) == ("INDEX", as_place) else FUNCTIONS.get(name)
        if function is None:
            raise refusal("joins several ranges into one")
        parameters = function.parameters_for(count)
        if parameters is None:
            raise refusal(f"gives {name} {count} arguments, which the evaluator does not support")
        if name in places.FUNCTIONS and parameter is not as_place:
            unplaced = Unplaced(_UNPLACED, read=Read(0, parameter, intersects))
            steps += [Call(FETCH, 2, _fetched), Constant(unplaced)]
        arrays = _within(name, function, arrays)
        spread = _spread(function, parameters, given, arrays)
        steps.append(Call(name, count, bind(name, function, parameters, spread)))
        if spread and arrays is Arrays.INTERSECTED:  # beside an array constant
            arrays = Arrays.UNKNOWN
        wanted += [_asked(name, function, each, own._replace(arrays=arrays)) for each in parameters]
    return tuple(reversed(steps))


def _fetched(place: Operand, cells: Operand) -> Operand:
    return cells if isinstance(place, Area) else place


class _Given(Enum):
    """What an argument is, as far as the formula's text tells."""

    ARRAY_CONSTANT = auto()  # or what is worked out from each of its items
    OPERATION = auto()
    OTHER = auto()


def _given(tokens: tuple[Token, ...], operands: dict[str, Constant | int]) -> list[list[_Given]]:
    """The arguments of each token."""
    stack: list[_Given] = []
    found = []
    for name, count in tokens:
        first = len(stack) - (count or 0)
        found.append(given := stack[first:])
        operand, function = operands.get(name), FUNCTIONS.get(name)
        parameters = function.parameters_for(len(given)) if function else None
        if (isinstance(operand, Constant) and isinstance(operand.value, Grid)) or (
            function and parameters and _spread(function, parameters, given, Arrays.INTERSECTED)
        ):
            stack[first:] = [_Given.ARRAY_CONSTANT]
        else:
            is_operation = function and (function.is_operator or name in ("U+", "U-", "^", "&"))
            stack[first:] = [_Given.OPERATION if is_operation else _Given.OTHER]
    return found


def _within(name: str, function: Function, arrays: Arrays) -> Arrays:
    if arrays is Arrays.EVERYWHERE:
        return arrays
    if name == "TRANSPOSE":
        raise refusal("uses TRANSPOSE outside an array formula")
    if function.chooses and arrays is Arrays.WITHIN_SUMPRODUCT:
        return Arrays.UNKNOWN  # Excel's IF needs an array formula even there.
    return Arrays.WITHIN_SUMPRODUCT if name == "SUMPRODUCT" else arrays


def _spread(
    function: Function, parameters: tuple[Parameter, ...], given: list[_Given], arrays: Arrays
) -> tuple[int, ...]:
    """The arguments for which an array gives an array of results."""
    singles = [at for at, each in enumerate(parameters) if each not in TAKES_RANGE]
    if not function.spreads:
        return ()
    if arrays in (Arrays.INTERSECTED, Arrays.UNKNOWN):
        listed = (at for at in singles if given[at] is _Given.ARRAY_CONSTANT)
        return () if function.chooses else tuple(listed)
    return tuple(at for at in singles if function.takes_apart or given[at] is not _Given.OTHER)


def _asked(name: str, function: Function, parameter: Parameter, own: _Wanted) -> _Wanted:
    if own.arrays is not Arrays.INTERSECTED:
        return _Wanted(parameter, own.arrays, False)
    if parameter is as_grid:  # Some, such as LOOKUP, work out arrays in any formula.
        return _Wanted(parameter, Arrays.UNKNOWN, False)
    if parameter is as_branch or name == "U+":  # These hand a range on as it is.
        return _Wanted(parameter, own.arrays, own.intersects)
    return _Wanted(parameter, own.arrays, function.takes_apart and parameter not in TAKES_RANGE)
