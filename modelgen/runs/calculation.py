"""Calculating a case, and reading off its result tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.tables import Finding, Result, Table, Values
from modelgen.wording.tabulation import Tabulation

ListedValue = str | float | None  # None where a component does not apply; NaN for an error


class Listing(NamedTuple):
    """A result table as plain rows."""

    keys: tuple[str, ...]
    decimals: tuple[int | None, ...]  # for each column, where the methodology rounds it
    rows: tuple[tuple[ListedValue, ...], ...]

    @property
    def tabulation(self) -> Tabulation:
        return Tabulation(self.keys, self.rows, self.decimals)


@dataclass(frozen=True, eq=False)
class Run:
    case: Case

    @cached_property
    def values(self) -> Values:
        return Values(self.case.given)

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return self.case.model.findings(self.values)

    @property
    def failures(self) -> tuple[str, ...]:
        return tuple(str(finding) for finding in self.findings if not finding.warning)

    @property
    def warnings(self) -> tuple[str, ...]:
        own = (str(finding) for finding in self.findings if finding.warning)
        return *self.case.warnings, *own

    def result(self, name: Result | str | None = None) -> Result:
        """A result by its name in any letter case, or the model's first."""
        if isinstance(name, Result):
            return name
        model = self.case.model
        for result in model.results:
            if name is None or name.lower() == result.name.lower():
                return result
        names = ", ".join(result.name for result in model.results)
        raise ModelgenError(f"the {model.kind} has no result '{name}': choose one of {names}")

    def listing(self, name: Result | str | None = None) -> Listing:
        result = self.result(name)
        columns = [column for table in result.tables for column in self._columns(table)]
        decimals = [each for table in result.tables for each in _decimals(table)]
        keys = list(result.keys)
        labels = self.row_labels(result.tables[0])
        if result.label_key:
            columns, decimals, keys = (
                [[*labels], *columns],
                [None, *decimals],
                [result.label_key, *keys],
            )
        rows = zip(labels, zip(*columns, strict=True), strict=True)
        # The spare rows of a list have no name.
        return Listing(tuple(keys), tuple(decimals), tuple(row for label, row in rows if label))

    def row_labels(self, table: Table) -> list[str]:
        if table.rows is None:
            return [table.title]
        if table.rows.named_by:
            return self.values.row_names(table.rows)
        return [member.name for member in table.rows]

    def _columns(self, table: Table) -> Iterator[list[ListedValue]]:
        for values, applies in zip(self.values[table].T, ~self.values.blanks(table).T, strict=True):
            cells = zip(values.tolist(), applies.tolist(), strict=True)
            yield [value if shown else None for value, shown in cells]


def _decimals(table: Table) -> list[int | None]:
    if table.columns is None:
        return [None]
    return [member.decimals if table.rounded else None for member in table.columns]
