"""How a spreadsheet function is declared, and how it is called on operands."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import repeat
from math import isfinite
from typing import Any

from modelgen.evaluator.functions.shortcuts import Callee as Callee
from modelgen.evaluator.functions.shortcuts import with_shortcut
from modelgen.evaluator.operands import (
    BAD_NUMBER,
    Grid,
    NoValueError,
    Operand,
    Unjudged,
    as_branch,
    as_grid,
    as_items,
    as_place,
    refusal,
)
from modelgen.xlsx.cells import LAST_ROW, Area, ErrorValue

Parameter = Callable[[Operand], Any]

TAKES_RANGE: tuple[Parameter, ...] = (as_grid, as_items, as_place)
_NUMBERS = float, int


@dataclass(frozen=True, eq=False)
class Function:
    """A body, and for each parameter the conversion that its argument goes through first."""

    body: Callable[..., Any]
    parameters: tuple[Parameter, ...]
    #: How many of the last parameters may be left out.
    optional: int = 0
    #: How many of the last parameters may be given again and again.
    repeated: int = 0
    #: Whether an array given for a single value yields an array of results.
    spreads: bool = True
    #: Whether a range given for a single value is taken cell by cell. N and EDATE do otherwise.
    takes_apart: bool = True
    is_operator: bool = False

    @property
    def chooses(self) -> bool:
        return as_branch in self.parameters

    def parameters_for(self, count: int) -> tuple[Parameter, ...] | None:
        """The parameters that so many arguments fill, or None if that is the wrong number."""
        extra = count - len(self.parameters)
        if extra <= 0:
            return self.parameters[:count] if -extra <= self.optional else None
        if not self.repeated or extra % self.repeated:
            return None
        return self.parameters + self.parameters[-self.repeated :] * (extra // self.repeated)


def without_truth_values(function: Function) -> Function:
    """The function, made to refuse TRUE and FALSE.

    For functions in which Excel, unlike other programs, may not take TRUE for 1.
    """

    def guarded(parameter: Parameter) -> Parameter:
        def convert(operand: Operand) -> object:
            if isinstance(operand, bool):
                raise refusal("gives TRUE or FALSE for a date or a number, where programs differ")
            return parameter(operand)

        return parameter if parameter in TAKES_RANGE else convert

    return replace(function, parameters=tuple(map(guarded, function.parameters)))


@cache
def bind(
    name: str, function: Function, parameters: tuple[Parameter, ...], spread: tuple[int, ...]
) -> Callee:
    """The function as a plain callable on operands. It returns errors and does not raise them.

    An array in one of the positions of `spread` gives an array of results.
    """
    call = with_shortcut(name, function.body, _converting(name, function, parameters))
    return _spreading(function, spread, call) if spread else call


def _converting(name: str, function: Function, parameters: tuple[Parameter, ...]) -> Callee:
    body = function.body

    def call(*operands: Operand) -> Operand:
        try:
            result: Operand = body(*map(operator.call, parameters, operands))
        except NoValueError as stop:
            errors = {each for each in operands if isinstance(each, ErrorValue)}
            if len(errors) > 1 and name[0].isalpha() and not function.chooses:
                return Unjudged(f"gives {name} two errors, and programs differ on which prevails")
            return stop.result
        except OverflowError:
            return BAD_NUMBER
        except (ArithmeticError, LookupError, TypeError, ValueError):
            return Unjudged(f"gives {name} arguments that the evaluator cannot handle")
        if type(result) is bool or not isinstance(result, _NUMBERS):
            return result
        return float(result) if isfinite(result) else BAD_NUMBER

    return call


def _spreading(function: Function, singles: tuple[int, ...], single: Callee) -> Callee:
    chooses = function.chooses

    def call(*operands: Operand) -> Operand:
        grids = {index: grid for index in singles if isinstance(grid := operands[index], Grid)}
        if not grids or (chooses and 0 not in grids):
            return single(*operands)
        height = max(grid.height for grid in grids.values())
        width = max(grid.width for grid in grids.values())
        if height * width > LAST_ROW:
            return Unjudged(f"calculates an array of more than {LAST_ROW:,} values")
        arguments = [
            grids[index].spread(height, width) if index in grids else repeat(operand)
            for index, operand in enumerate(operands)
        ]
        results: list[Any] = [0.0 if each is None else each for each in map(single, *arguments)]
        if not {Grid, Area}.isdisjoint(map(type, results)):
            return Unjudged("calculates an array of arrays")
        return Grid(height, width, dict(enumerate(results)))

    return call
