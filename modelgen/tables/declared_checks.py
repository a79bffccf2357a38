"""The checks that follow from how each input is declared."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from modelgen.tables.axes import AnyAxis
from modelgen.tables.checks import Check, Suspects
from modelgen.tables.definitions import Table, table
from modelgen.tables.expressions import Array, Expression, Kind
from modelgen.tables.functions.cells import absolute, add_up, equal, flag, remainder
from modelgen.tables.functions.ranges import (
    count,
    count_not_numbers,
    highest,
    lowest,
    total,
)
from modelgen.tables.inputs import DUST, Input, Range
from modelgen.tables.tokens import GuardCount, Token
from modelgen.tables.usual_sizes import Sizes
from modelgen.tables.values import Values


def size_check(figures: Table, usual: Sizes) -> Check:
    """A warning of each cell that is of an unusual size."""
    unit = f"the unit ({figures.unit})" if figures.unit else "the unit of each column"
    filled = ", and that the table is filled in" if usual.never_nil else ""
    shaded = " A workbook shades such a cell orange." if isinstance(figures, Input) else ""
    return Check(
        f"Usual size: {figures.title}",
        "",
        usual.count_unusual(figures),
        f"Check {unit}{filled}.{shaded}",
        warning=True,
        problem=f"Unusual size: {figures.title}",
        suspects=Suspects(figures, usual),
    )


def input_checks(inputs: Iterable[Input]) -> Iterator[Check]:
    """Catch in cells what a file would be refused for, since pasting bypasses validation."""
    for each in inputs:
        if each.kind is Kind.TEXT or not isinstance(each.allowed, Range):
            continue
        faults = [count_not_numbers(each), *_outside(each, each.allowed)]
        if 0 not in each.allowed and not each.optional:
            faults.append(flag(count(each) < int(np.sum(each.applies))))
        yield Check(f"Valid input: {each.title}", "", add_up(faults), f"Enter {each.allowed}.")
        if each.entered_afresh:
            advice = "It is blank, as it is after rolling forward. Enter its figures, or else 0."
            yield Check(f"Filled in: {each.title}", "", flag(equal(count(each), 0)), advice)
        if each.prescribed is not None:
            differs = absolute(each - each.prescribed) > DUST
            yield Check(
                f"As the schedule sets it: {each.title}",
                "",
                flag((count(each) > 0) & differs if each.optional else differs),
                f"{each.prescription} Another value departs from the methodology.",
                problem=f"Not as the schedule sets it: {each.title}",
                warning=True,
            )
        if isinstance(each.usual, Sizes):
            yield size_check(each, each.usual)
        elif each.usual:
            largest = highest(each)
            odd = (largest < each.usual.minimum) | (largest > each.usual.maximum)
            yield Check(
                f"Usual size: {each.title}",
                "",
                flag(~equal(largest, 0) & odd),
                f"The largest value is usually {each.usual}. Check its unit ({each.unit}).",
                warning=True,
                problem=f"Unusual size: {each.title}",
            )


@dataclass(frozen=True, eq=False)
class _OutOfPlace(Expression):
    """How many input tables have been sorted, relabelled or cut. Only cells can be: not arrays."""

    rows: AnyAxis | None = None
    columns: AnyAxis | None = None
    kind: Kind = Kind.NUMBER

    def compute(self, values: Values) -> Array:
        return np.zeros((1, 1))

    def tokens(self) -> list[Token]:
        return [GuardCount()]


INPUTS_IN_PLACE = Check(
    "Inputs and their labels are in their places",
    "tables",
    _OutOfPlace(),
    "An input table has been sorted or relabelled, or has had cells cut, inserted or deleted. "
    "The last sheet shows where. Undo it, or build again with this workbook as the input.",
)


def _outside(source: Input, allowed: Range) -> Iterator[Expression]:
    dust = 0 if allowed.whole else DUST
    if math.isfinite(allowed.minimum):
        low = lowest(source)
        under = low <= allowed.minimum if allowed.above_minimum else low < allowed.minimum - dust
        # The lowest of no numbers is 0, which must not count against an optional input.
        yield flag((count(source) > 0) & under if source.optional and 0 not in allowed else under)
    if math.isfinite(allowed.maximum):
        yield flag(highest(source) > allowed.maximum + dust)
    if allowed.whole:
        yield flag(_fractions(source) > 0)


def _fractions(source: Input) -> Expression:
    """Zero only if every cell is a whole number. Some programs cannot take MOD of a range."""
    if not (source.rows or source.columns):
        return remainder(source, 1)
    title, about = f"Fractions in: {source.title}", "0 where the input is a whole number."
    return total(table(title, "", source.citation, about, remainder(source, 1)))
