"""A page with its values: runs of cells down a column, each run in one style."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from modelgen.tables import Array, Fixed, Input, Kind, Table, Values
from modelgen.tables.axes import length
from modelgen.workbook import styles
from modelgen.workbook.formula_text import Formula
from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.workbook.number_formats import decimals_at, figures_like, number_format, shown_length
from modelgen.workbook.page import Page
from modelgen.workbook.pages import caption_formula, table_formulas
from modelgen.workbook.plan import WorkbookLayout
from modelgen.workbook.styles import Style
from modelgen.workbook.text_size import widest


class ErrorText(str):
    """The error that a formula of text comes to, as distinct from text that spells one."""


@dataclass(slots=True)
class Strip:
    top: int
    column: int
    style: Style
    # As constants, NaN and empty text are blanks. Beside a formula, NaN is an error.
    values: Sequence[float] | Sequence[str]
    formula: Formula | None = None
    span: int = 1
    longest: str = ""  # the text to make room for


def page_strips(page: Page, plan: WorkbookLayout, values: Values) -> Iterator[Strip]:
    for top, left, text, style, span, _, _ in page.labels:
        yield Strip(top, left, style, (text,), None, span, text)
    for caption in page.captions:
        texts = caption.expression.compute(values)[:, 0].tolist()
        formula = caption_formula(page, caption, plan.places)
        style = caption.style
        if caption.like:
            table, row, column = caption.like
            looks = _Looks(table, style, values[table], indented=False)
            style = looks.of(row, column, values[table][row].tolist())[0]
            longest = "0" * shown_length(style.num_format, np.array(texts))
            if caption.nil and not any(texts):
                code = style.num_format
                style = style.but(num_format=f'{code};-{code};"–"', align="right")
        else:
            longest = widest([caption.longest, *texts])
        yield Strip(caption.row, caption.column, style, texts, formula, caption.span, longest)
    for guard in page.guards:
        held: list[Any] = [guard.value] * guard.height
        yield Strip(guard.row, guard.column, guard.style, held, guard.formula)
    for rows in page.row_numbers:
        yield Strip(rows.start, NUMBERS, styles.ROW_NUMBER, range(1, len(rows) + 1))
    for top, names in page.row_labels.items():
        yield Strip(top, LABELS, styles.CALCULATED, names, longest=widest(names))
    for table in page.tables:
        yield from _table_strips(table, plan, values)


def _table_strips(table: Table, plan: WorkbookLayout, values: Values) -> Iterator[Strip]:
    _, top, left = plan.places[table]
    found = values[table]
    if isinstance(table, Input):
        found = np.where(values.blanks(table), "" if table.kind is Kind.TEXT else np.nan, found)
    height, width = table.shape
    parts: list[tuple[range, int, Formula | None]] = [*table_formulas(table, plan.places)]
    parts = parts or [(range(height), column, None) for column in range(width)]
    looks = _Looks(table, _base_style(table, plan), found, indented=left > LABELS)
    totals = [each.is_total for each in table.rows] if table.rows else [False]
    kinds = list(zip(looks.row_units, totals, strict=True))
    applies, columns = table.applies.T.tolist(), found.T.tolist()
    for rows, column, formula in parts:
        for start, stop in _runs(applies[column], rows, kinds):
            shown = columns[column][start:stop]
            style, longest = looks.of(start, column, shown)
            style = style.but(bold=True) if totals[start] else style
            moved = formula and formula.moved(start - rows.start)
            if formula and table.kind is Kind.TEXT:
                shown = _with_errors(shown, plan, values)
            yield Strip(top + start, left + column, style, shown, moved, 1, longest)
    for column, filled in enumerate(applies, left):
        if not all(filled):
            for start, stop in _runs([not each for each in filled], range(height), kinds):
                yield Strip(top + start, column, styles.NOT_APPLICABLE, [""] * (stop - start))


def _with_errors(texts: list[str], plan: WorkbookLayout, values: Values) -> list[str]:
    """In numpy, an error in text is its spelling, so it is an error unless the user typed it."""
    for code in ("#VALUE!", "#REF!"):
        if any(code in text for text in texts):
            inputs = (values[each].flat for each in plan.model.inputs if each.kind is Kind.TEXT)
            if not any(code in text for cells in inputs for text in cells):
                texts = [ErrorText(code) if code in text else text for text in texts]
    return texts


def _runs(chosen: list[bool], rows: range, kinds: list[Any]) -> list[tuple[int, int]]:
    """Where each unbroken run of chosen rows that are of one kind starts and stops."""
    start = rows.start
    wanted, own_kinds = chosen[start : rows.stop], kinds[start : rows.stop]
    if all(wanted) and own_kinds.count(own_kinds[0]) == len(rows):
        return [(start, rows.stop)]
    runs = []
    for (shown, _), run in groupby(zip(wanted, own_kinds, strict=True)):
        stop = start + len(list(run))
        if shown:
            runs.append((start, stop))
        start = stop
    return runs


def _base_style(table: Table, plan: WorkbookLayout) -> Style:
    if isinstance(table, Input):
        return styles.HANDED_OVER if table.key in plan.handed_over else styles.INPUT
    if any(table in result.tables for result in plan.model.results):
        return styles.RESULT
    return styles.CONSTANT if isinstance(table, Fixed) else styles.CALCULATED


class _Looks:
    """The styles of one table. Its cells that are in one unit get one number format."""

    def __init__(self, table: Table, style: Style, found: Array, *, indented: bool) -> None:
        self._table, self._style, self._found, self._indented = table, style, found, indented
        self.row_units, self._column_units = (
            [each.unit for each in axis] if axis and not table.unit else [""] * length(axis)
            for axis in (table.rows, table.columns)
        )
        self._known: dict[tuple[str, str, int | None], tuple[Style, str]] = {}

    def of(self, row: int, column: int, cells: list[Any]) -> tuple[Style, str]:
        """The style of a run, and a text as long as its longest."""
        table = self._table
        if table.kind is Kind.TEXT:
            # In a cell formatted as text, 0010 stays 0010 and =A is no formula.
            code = "@" if isinstance(table, Input) else ""
            style = self._style.but(num_format=code, align="left", indent=int(self._indented))
            return style, widest(cells)
        key = self.row_units[row], self._column_units[column], decimals_at(table, row, column)
        if key not in self._known:
            numbers = figures_like(table, self._found, row, column)
            code = number_format(table, table.unit_at(row, column), key[2], numbers)
            self._known[key] = self._style.but(num_format=code), "0" * shown_length(code, numbers)
        return self._known[key]
