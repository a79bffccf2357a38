"""A model's checks on itself, as tables."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from modelgen.tables.axes import Member, down
from modelgen.tables.definitions import Citation, Table, fixed, stack, table
from modelgen.tables.expressions import Expression, Kind
from modelgen.tables.functions.cells import absolute, add_up, equal, flag, when
from modelgen.tables.functions.ranges import (
    cells_in,
    count,
    count_not_numbers,
    count_not_zero,
    highest,
    lowest,
    total,
    total_of_fractions,
)
from modelgen.tables.inputs import DUST, Input, Range
from modelgen.tables.values import Values

_ROWS_NAMED = 5


@dataclass(frozen=True, eq=False)
class Check:
    """Something that should hold. `amount` is one number: zero if it does, else how far off."""

    title: str
    unit: str
    amount: Expression
    advice: str  # what is wrong if it does not hold, and what to do
    warning: bool = False  # odd but usable; otherwise the results cannot be relied on
    on_cover: bool = False  # the Cover shows the advice when the check does not hold
    refuses: Input | None = None  # a file that fails the check is refused, naming this input

    def flagged_rows(self, values: Values) -> dict[int, str]:
        """If the check adds up a flag for each row of a list: those at fault, with their names."""
        flags, *others = self.amount.tables_read()
        if others or not (flags.rows and flags.named_by) or flags.unit != "flag":
            return {}
        names = values.row_names(flags.rows)
        return {row: names[row] for row in np.flatnonzero(values[flags].any(axis=-1)).tolist()}


@dataclass(frozen=True)
class Finding:
    """A check that does not hold."""

    title: str
    amount: float
    unit: str
    advice: str
    warning: bool
    rows: tuple[str, ...] = ()  # of a list, where the check flags some

    def __str__(self) -> str:
        size = f"{self.amount:,.2f}" if "£" in self.unit else f"{self.amount:.6g}"
        off = f" (off by {size} {self.unit})" if self.unit else ""
        if self.rows:
            rest = len(self.rows) - _ROWS_NAMED
            listed = ", ".join(self.rows[:_ROWS_NAMED])
            off = f" (see {listed}{f' and {rest} more' if rest > 0 else ''})"
        if not math.isfinite(self.amount):
            off = " (it cannot be calculated)"
        opening = "Warning: check not met" if self.warning else "Failed check"
        return f"{opening}: {self.title}{off}. {self.advice}"


@dataclass(frozen=True)
class Checklist:
    """The checks of one severity: their amounts, their states in words, and how many are off."""

    checks: tuple[Check, ...]
    amounts: Table
    states: Table
    count: Table

    def findings(self, values: Values) -> Iterator[Finding]:
        for check, amount in zip(self.checks, values[self.amounts][:, 0], strict=True):
            if amount != 0:
                flagged = check.flagged_rows(values).items()
                rows = tuple(f"'{name}'" if name else f"row {row + 1}" for row, name in flagged)
                yield Finding(
                    check.title, float(amount), check.unit, check.advice, check.warning, rows
                )


def beyond(difference: Expression, tolerance: Expression | float) -> Expression:
    """A difference, or zero if it is within the tolerance."""
    return when(absolute(difference) > tolerance, difference, 0)


def checklist(checks: Iterable[Check], citation: Citation, *, warning: bool) -> Checklist:
    chosen = tuple(check for check in checks if check.warning == warning)
    noun, state = ("Warning", "Warning") if warning else ("Check", "FAILED")
    rows = down(noun, (Member(each.title, unit=each.unit, note=each.advice) for each in chosen))
    amounts = stack(
        f"{noun} amount",
        "",
        citation,
        "Zero where all is well; otherwise the size of the fault, or 1.",
        zip(rows, (check.amount for check in chosen), strict=True),
        rows=rows,
    )
    states = table(f"{noun} state", "", citation, "In words.", when(equal(amounts, 0), "OK", state))
    tally = table(
        "Warnings" if warning else "Failed checks",
        "count",
        citation,
        "How many amounts are not zero. An error counts too.",
        count_not_zero(amounts),
    )
    return Checklist(chosen, amounts, states, tally)


def input_checks(inputs: Iterable[Input]) -> Iterator[Check]:
    """Catch in cells what a file would be refused for, since pasting bypasses validation."""
    for each in inputs:
        if each.kind is Kind.TEXT or not isinstance(each.allowed, Range):
            continue
        faults = [count_not_numbers(each), *_outside(each, each.allowed)]
        if 0 not in each.allowed and not each.optional:
            faults.append(flag(count(each) < int(np.sum(each.applies))))
        yield Check(f"Valid input: {each.title}", "", add_up(faults), f"Enter {each.allowed}.")
        if each.usual:
            largest = highest(each)
            odd = (largest < each.usual.minimum) | (largest > each.usual.maximum)
            yield Check(
                f"Usual size: {each.title}",
                "",
                flag(~equal(largest, 0) & odd),
                f"The largest value is usually {each.usual}. Check its unit ({each.unit}).",
                warning=True,
            )


def shape_checks(inputs: Iterable[Input], citation: Citation) -> Iterator[Check]:
    """An inserted row would shift what a look-up finds, and the result could still look right."""
    blocks = {Member(each.key): each for each in inputs if each.applies.size > 1}
    if not blocks:
        return
    # A list's length stands in one cell, so that the formulas are the same for any length.
    lists = {each.rows: None for each in blocks.values() if each.rows and each.rows.named_by}
    lengths = {
        rows: fixed(f"Rows in the list: {rows.name}", "count", citation, "As built.", len(rows))
        for rows in lists
    }

    def is_reshaped(each: Input) -> Expression:
        height, width = each.shape
        due = lengths[each.rows] * width if each.rows and each.rows in lengths else height * width
        return flag(~equal(cells_in(each), due))

    reshaped = stack(
        "Input tables with rows or columns inserted",
        "flag",
        citation,
        "1 where the table no longer has the cells that the formulas expect.",
        [(row, is_reshaped(each)) for row, each in blocks.items()],
        rows=down("Input", blocks),
    )
    yield Check(
        "Input tables keep their shape",
        "",
        total(reshaped),
        "Undo the insertion or deletion, or build again with this workbook as the input.",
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
        yield flag(total_of_fractions(source) > 0)
