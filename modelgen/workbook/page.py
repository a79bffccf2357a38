"""What a sheet holds, before any value is known."""

from dataclasses import dataclass, field
from typing import NamedTuple

from modelgen.tables import Chart, Expression, Table
from modelgen.workbook.formula_text import Formula, Place
from modelgen.workbook.layout import Grid
from modelgen.workbook.styles import Style


class Label(NamedTuple):
    """Text of our own."""

    row: int
    column: int
    text: str
    style: Style
    # The columns that it may spread over. Over one, the column is widened to fit it.
    span: int = 1
    link: Place | None = None
    tip: str = ""


class Caption(NamedTuple):
    """A formula outside any table. One by rows is filled down."""

    row: int
    column: int
    expression: Expression
    style: Style
    span: int = 1
    longest: str = ""  # what to leave room for, if the text may grow
    like: tuple[Table, int, int] | None = None  # for a number: the cell whose format it takes
    nil: bool = False  # a zero is shown as a dash


class Frame(NamedTuple):
    """The cells that a chart covers."""

    row: int
    column: int
    height: int
    width: int


class Guard(NamedTuple):
    """A formula about the workbook's own cells, filled down. As built, its value is known."""

    row: int
    column: int
    formula: Formula
    value: float | str
    style: Style
    height: int = 1


class Highlight(NamedTuple):
    """A style for the cells of a column while they contain some words.

    It reads no other sheet, which Excel allows only in an extension of the format.
    """

    row: int
    column: int
    words: str
    style: Style
    height: int = 1
    width: int = 1


@dataclass
class Page:
    name: str
    tab_colour: str
    frozen: tuple[int, int] = (0, 0)  # rows and columns
    printed_headings: range = range(0)  # the rows to repeat on each printed page
    printed: tuple[int, int] | None = None  # the last row and column to print, if not all
    on_one_page: bool = False  # however small that makes it
    least_widths: dict[int, float] = field(default_factory=dict)
    least_heights: dict[int, float] = field(default_factory=dict)
    labels: list[Label] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)
    guards: list[Guard] = field(default_factory=list)
    highlights: list[Highlight] = field(default_factory=list)
    row_numbers: list[range] = field(default_factory=list)  # rows numbered from 1 in column A
    row_labels: dict[int, list[str]] = field(default_factory=dict)  # column B, by first row
    lists: list[Grid] = field(default_factory=list)  # whose unnamed rows are to look empty
    tables: list[Table] = field(default_factory=list)
    charts: dict[Chart, Frame] = field(default_factory=dict)
    sections: list[range] = field(default_factory=list)  # rows best printed on one page
