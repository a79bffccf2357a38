"""Input tables. Files, input sheets, validation and the docs all come from one declaration."""

import math
from dataclasses import dataclass

from modelgen.tables.axes import AnyAxis
from modelgen.tables.citations import Citation
from modelgen.tables.definitions import CellRule, Table, where_applies
from modelgen.tables.expressions import Kind

# How far floating-point dust may stray outside a range: real files have volumes of -3e-17.
DUST = 1e-9


@dataclass(frozen=True)
class Range:
    """The numbers that can be right."""

    minimum: float = -math.inf
    maximum: float = math.inf
    above_minimum: bool = False  # the minimum itself is not allowed
    whole: bool = False

    def __contains__(self, value: float) -> bool:
        low = value > self.minimum if self.above_minimum else value >= self.minimum - DUST
        inside = math.isfinite(value) and low and value <= self.maximum + DUST
        return inside and not (self.whole and value != round(value))

    def __str__(self) -> str:
        if self.minimum == self.maximum:
            return f"{self.minimum:.12g}"
        limits = []
        if math.isfinite(self.minimum):
            limits.append(f"{'above' if self.above_minimum else 'at least'} {self.minimum:.12g}")
        if math.isfinite(self.maximum):
            limits.append(f"at most {self.maximum:.12g}")
        noun = "a whole number" if self.whole else "a number"
        return f"{noun}, {' and '.join(limits)}" if limits else noun


@dataclass(frozen=True)
class Text:
    """Any text, or one of `choices`."""

    choices: tuple[str, ...] = ()
    prose: bool = False  # no formula looks it up, so it may be long

    def __str__(self) -> str:
        return f"one of {', '.join(self.choices)}" if self.choices else "text"


ANY_NUMBER = Range()
NOT_NEGATIVE = Range(0)
POSITIVE = Range(0, above_minimum=True)
FRACTION = Range(0, 1)


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class Input(Table):
    key: str  # its name in input files: part of the file format
    sheet: str
    allowed: Range | Text
    default: float | str | None  # fills the table if a file leaves it out; None if it must be given
    optional: bool  # a cell may be blank (NaN in values), which `is_given` tells from zero
    # A warning if the largest value is outside it. Money and volumes have `sizes`, for each cell.
    usual: Range | None
    prescribed: float | None = None  # the value that the schedule fixes: any other is a departure
    # Readings by the thousand, which formulas take only as ranges. A workbook guards their labels
    # but not each cell, and prints only the first few.
    in_bulk: bool = False
    # Rolling forward leaves it blank, so a workbook must not take it for zeros if it is all blank.
    entered_afresh: bool = False

    @property
    def holds_names(self) -> bool:
        return self.named_by == self.key

    @property
    def prescription(self) -> str:
        """Such as "Schedule 16, ¶39 sets it at 60%."; empty if no value is prescribed."""
        if self.prescribed is None:
            return ""
        if self.unit == "%":
            return f"{self.citation} sets it at {self.prescribed * 100:g}%."
        unit = "" if self.unit == "factor" else f" {self.unit}"
        return f"{self.citation} sets it at {self.prescribed:g}{unit}."


def input_table(
    key: str,
    title: str,
    unit: str,
    citation: Citation,
    about: str,
    allowed: Range | Text,
    *,
    sheet: str = "General inputs",
    rows: AnyAxis | None = None,
    columns: AnyAxis | None = None,
    applies: CellRule | None = None,
    default: float | str | None = None,
    optional: bool = False,
    usual: Range | None = None,
    prescribed: float | None = None,
    entered_afresh: bool = False,
) -> Input:
    """Declare an input. Formulas must not depend on its cells that do not apply."""
    return Input(
        key=key,
        title=title,
        unit=unit,
        citation=citation,
        about=about,
        allowed=allowed,
        kind=Kind.TEXT if isinstance(allowed, Text) else Kind.NUMBER,
        sheet=sheet,
        rows=rows,
        columns=columns,
        applies=where_applies(rows, columns, applies),
        default=prescribed if default is None else default,
        optional=optional,
        usual=usual,
        prescribed=prescribed,
        entered_afresh=entered_afresh,
    )
