"""The issued model, worked out afresh from a workbook's own inputs.

This release's is worked out in numpy, and an earlier one's from its recorded formulas.
"""

import math
from collections.abc import Iterator
from contextlib import suppress

from modelgen.evaluator.operands import BAD_NUMBER, Scalar, Unjudged
from modelgen.evaluator.workings import Workings
from modelgen.inputs.checking import empty_table
from modelgen.methodology.model_versions import charging_year
from modelgen.parsing.cells import CellError, as_number, cell_value
from modelgen.parsing.draft import Entry, Place, Raw
from modelgen.review.audit.edits import CellComparison
from modelgen.review.audit.findings import AuditFinding, Effect, FindingKind
from modelgen.review.audit.recorded import EvaluatedValues
from modelgen.review.audit.sorts import Sorts
from modelgen.review.figures import alike, contrasted, issued_format, shown
from modelgen.review.legend import Naming
from modelgen.tables import Input, Kind, Table, Text, Values
from modelgen.tables.checks import how_far
from modelgen.tables.inputs import DUST
from modelgen.tables.numbering import table_numbers
from modelgen.xlsx import Cell, ErrorValue, Value, format_value


class Rebuild:
    def __init__(self, comparison: CellComparison, workings: Workings, sorts: Sorts) -> None:
        self.issued, self.places = comparison.issued, comparison.places
        self.model, self.workings = self.issued.model, workings
        self.given = {table.key: empty_table(table) for table in self.model.inputs}
        self.bad_inputs: list[AuditFinding] = []
        #: Input cells that hold a formula.
        self.calculated_inputs: list[Cell] = []
        self._numbers = table_numbers(self.model)
        for origin, (table, row, column) in self.issued.inputs.items():
            cell = sorts.moves.get(origin) or self.places.cell(origin)
            if cell and cell not in workings.book.constants and cell in workings.book.formulas:
                self.calculated_inputs.append(cell)
            value = workings[cell] if cell else None
            if cell and isinstance(value, Unjudged):
                value = workings.book.stored.get(cell)
            if cell and not isinstance(value, Unjudged | None):
                unit = table.unit_at(row, column)
                self.given[table.key][row, column] = self._usable(table, unit, cell, value)
        self.values = Values(self.given)
        if self.issued.release:
            is_changed = (
                comparison.edits() or sorts.moves or self.bad_inputs or workings.book.arrays
            )
            self.values = EvaluatedValues(self.issued, self.given, None if is_changed else workings)

    @property
    def whose(self) -> list[str]:
        """The company, the charging year and the data version, where they are given."""
        identity = self.model.identity
        company, year, label = (
            self.given[each.key][0, 0]
            for each in (identity.company, identity.year, identity.data_version)
        )
        span = charging_year(int(year)) if math.isfinite(year) else ""
        return [each for each in (company, span, label) if each]

    def value(self, origin: Cell) -> Value:
        """The rebuilt value of a table's cell, by its address as issued."""
        table, row, column = self.issued.slots[origin]
        value = self.values[table][row, column]
        if table.kind is Kind.TEXT:
            return str(value)
        return float(value) if math.isfinite(value) else BAD_NUMBER

    def naming(self, origin: Cell) -> Naming:
        """The table, row and column of a cell. A list's rows go by the user's names."""
        table, row, column = self.issued.slots[origin]
        down = table.rows.members[row] if table.rows else None
        across = table.columns.members[column] if table.columns else None
        label = down.name if down else ""
        if table.named_by:
            label = self.given[table.named_by][row, 0] or f"row {row + 1}"
        unit = table.unit_at(row, column)
        heading = across.name if across else ""
        return Naming(self._numbers[table], table.title, label, heading, unit, str(table.citation))

    def figures(self, origin: Cell, *values: Scalar) -> list[str]:
        """Values as a cell is issued to display them, unless that would hide how they differ."""
        return contrasted(values, self._format(origin), self.naming(origin).unit)

    def _format(self, origin: Cell) -> str:
        table, row, column = self.issued.slots[origin]
        return issued_format(table, self.values[table], row, column)

    def results(self) -> list[Cell]:
        """The cells of the results, by their addresses as issued."""
        tables = (table for result in self.model.results for table in result.tables)
        return [cell for table in tables for cell in self._cells(table)]

    def effects(self) -> Iterator[Effect]:
        for origin in self.results():
            cell, due = self.places.cell(origin), self.value(origin)
            now = self.workings[cell] if cell else None
            stored = self.workings.book.stored.get(cell) if cell else None
            if cell is None or isinstance(now, Unjudged):
                gap = "cannot be recomputed" if cell else "is gone"
                yield Effect(
                    cell, self.naming(origin), due, None, stored, gap, self._format(origin)
                )
            elif not _agrees(due, now) or (stored is not None and not _agrees(due, stored)):
                yield Effect(cell, self.naming(origin), due, now, stored, "", self._format(origin))

    def failed_checks(self) -> Iterator[AuditFinding]:
        """Those that fail in the workbook, and those that should."""
        checklist = self.model.failures
        for check, origin in zip(checklist.checks, self._cells(checklist.amounts), strict=True):
            cell, due = self.places.cell(origin), self.value(origin)
            now = self.workings[cell] if cell else None
            fails_now = now not in (0, None)
            if (fails_now or due != 0) and not isinstance(now, Unjudged):
                amount = now if fails_now else due
                size = " (it cannot be calculated)"
                if isinstance(amount, int | float):
                    size = how_far(amount, check.unit)
                hidden = "" if fails_now else " The workbook does not show this; the rebuild does."
                problem = f"{check.title}{size}. {check.advice}{hidden}"
                yield AuditFinding(FindingKind.FAILED_CHECK, problem, cell)

    def departures(self) -> Iterator[AuditFinding]:
        """The inputs that have another value than the schedule gives them."""
        for table in self.model.inputs:
            value, origin = self.given[table.key][0, 0], self.issued.cell(table, 0, 0)
            if table.prescribed is not None and abs(value - table.prescribed) > DUST:
                figure, _ = self.figures(origin, float(value), float(table.prescribed))
                problem = f"it is {figure}. {table.prescription}"
                yield AuditFinding(FindingKind.DEPARTURE, problem, self.places.cell(origin))

    def _cells(self, table: Table) -> Iterator[Cell]:
        return (cell for cell, _, _ in self.issued.applying(table))

    def _usable(self, table: Input, unit: str, cell: Cell, value: Value) -> float | str:
        """The value to rebuild with, having reported any fault in it."""
        allowed = table.allowed
        if isinstance(value, ErrorValue):
            self._refuse(cell, f"it is the error {value}. The rebuild takes it as blank.")
            return "" if isinstance(allowed, Text) else math.nan
        if isinstance(allowed, Text):
            choice = self._checked(table, unit, cell, value) if value != "" else None
            return choice if choice and allowed.choices else format_value(value)
        if type(value) is float:
            self._checked(table, unit, cell, value)
            return value
        number = math.nan
        with suppress(CellError):
            number = as_number(value, unit)
        taken = "blank" if math.isnan(number) else shown(number)
        held = f"the text {shown(value)}" if isinstance(value, str) else shown(value)
        self._refuse(cell, f"a number cell holds {held}. The rebuild takes it as {taken}.")
        return number

    def _checked(self, table: Input, unit: str, cell: Cell, value: Raw) -> float | str | None:
        try:
            return cell_value(Entry(table.key, (), value, Place()), table.allowed, unit)
        except CellError as error:
            self._refuse(cell, str(error))
            return None

    def _refuse(self, cell: Cell, problem: str) -> None:
        self.bad_inputs.append(AuditFinding(FindingKind.BAD_INPUT, problem, cell))


def _agrees(due: Value, held: Scalar) -> bool:
    # numpy has one error for all of a spreadsheet's.
    if isinstance(due, ErrorValue):
        return isinstance(held, ErrorValue)
    return alike(due, held) or (due == "" and held is None)
