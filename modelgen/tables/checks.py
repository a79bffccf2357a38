"""A model's checks on itself, as tables."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from modelgen.tables.axes import AnyAxis, Member, down
from modelgen.tables.citations import Citation
from modelgen.tables.definitions import Table, stack, table
from modelgen.tables.expressions import Expression
from modelgen.tables.functions.cells import absolute, equal, when
from modelgen.tables.functions.ranges import (
    count_not_zero,
)
from modelgen.tables.inputs import Input
from modelgen.tables.usual_sizes import Sizes
from modelgen.tables.values import Values
from modelgen.wording.messages import first_few

_SPANS = ("days", "hours")  # an amount in these is what was entered, less what was due


@dataclass(frozen=True, eq=False)
class Suspects:
    """The cells that a finding names: those of an unusual size, or else those that are flagged."""

    table: Table
    usual: Sizes | None = None
    numbered: AnyAxis | None = None  # the columns whose numbers the table holds, in place of flags

    def named(self, values: Values) -> Iterator[str]:
        figures, rows, columns = values[self.table], self.table.rows, self.table.columns
        flagged = {(int(row), int(column)): "" for row, column in np.argwhere(figures)}
        remarks = self.usual.remarks(self.table, figures) if self.usual else flagged
        names = [each.name for each in rows or ()]
        if rows and rows.named_by:
            names = [name or f"row {n}" for n, name in enumerate(values.row_names(rows), 1)]
        for (row, column), remark in remarks.items():
            labels = [names[row]] if rows else []
            labels += [columns.members[column].name] if columns else []
            if self.numbered and np.isfinite(number := figures[row, column]):
                labels.append(self.numbered.members[int(number) - 1].name)
            yield f"{', '.join(map(repr, labels)) or 'it'} {remark}".strip()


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
    problem: str = ""  # for a warning: the opposite of the title, which is what the user is told
    suspects: Suspects | None = None

    @property
    def complaint(self) -> str:
        """What the user is told if it does not hold."""
        return self.problem or (f"Not so: {self.title}" if self.warning else self.title)

    def flagged_rows(self, values: Values) -> dict[int, str]:
        """The rows at fault, with their names, if the check adds up a flag for each of a list."""
        read = list(self.amount.tables_read())
        if len(read) != 1:
            return {}
        (flags,) = read
        if not (flags.rows and flags.named_by) or flags.unit != "flag":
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
    problem: str = ""  # what is wrong, where the title says what should be so
    cells: tuple[str, ...] = ()  # those at fault, in words

    def __str__(self) -> str:
        off = how_far(self.amount, self.unit, warning=self.warning)
        if self.rows:
            off = f" (see {first_few(self.rows)})"
        if self.cells:
            off = f" ({first_few(self.cells, separator='; ')})"
        if not math.isfinite(self.amount):
            off = " (it cannot be calculated)"
        opening = "Warning" if self.warning else "Failed check"
        return f"{opening}: {self.problem or self.title}{off}. {self.advice}"


def how_far(amount: float, unit: str, *, warning: bool = False) -> str:
    """A check's amount in brackets, to follow a warning's problem or a failed check's title."""
    if not unit:
        return ""
    if unit.startswith("£"):
        size = f"{'-' * (amount < 0)}£{abs(amount):,.2f}{unit[1:]}"
    elif unit in _SPANS:
        return f" ({_of(abs(amount), unit)} too {'few' if amount < 0 else 'many'})"
    elif unit.isalpha() and unit.endswith("s"):
        return f" ({'' if warning else 'not so for '}{_of(amount, unit)})"
    else:
        size = f"{amount:,.6g} {unit}"
    return f" ({size})" if warning else f" (off by {size})"


def _of(count: float, plural: str) -> str:
    return f"{count:,.8g} {plural[:-1] if count == 1 else plural}"


@dataclass(frozen=True)
class Checklist:
    """The checks of one severity: their amounts, their states in words, and how many are off."""

    checks: tuple[Check, ...]
    amounts: Table
    states: Table
    count: Table
    inputs: tuple[Input, ...] = ()  # those that advice may name

    def findings(self, values: Values) -> Iterator[Finding]:
        for check, amount in zip(self.checks, values[self.amounts][:, 0], strict=True):
            if amount != 0:
                flagged = check.flagged_rows(values).items()
                rows = tuple(f"'{name}'" if name else f"row {row + 1}" for row, name in flagged)
                said = check.title, float(amount), check.unit, self.advice_with_keys(check)
                cells = tuple(check.suspects.named(values)) if check.suspects else ()
                yield Finding(*said, check.warning, rows, check.complaint, cells)

    def advice_with_keys(self, check: Check) -> str:
        """A workbook knows an input by its title, and a file of YAML by its key."""
        advice = check.advice
        for each in self.inputs:
            advice = advice.replace(f"'{each.title}'", f"'{each.title}' ({each.key})")
        return advice


def beyond(difference: Expression, tolerance: Expression | float) -> Expression:
    """A difference, or zero if it is within the tolerance."""
    return when(absolute(difference) > tolerance, difference, 0)


def checklist(
    checks: Iterable[Check], citation: Citation, inputs: tuple[Input, ...], *, warning: bool
) -> Checklist:
    chosen = tuple(check for check in checks if check.warning == warning)
    noun, state = ("Warning", "Warning") if warning else ("Check", "FAILED")
    rows = down(noun, map(_row, chosen))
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
    return Checklist(chosen, amounts, states, tally, inputs)


def _row(check: Check) -> Member:
    note = f"{check.problem}. {check.advice}" if check.problem else check.advice
    return Member(check.title, unit=check.unit, note=note)
