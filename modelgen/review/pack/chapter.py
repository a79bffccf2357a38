"""What the pack says about one workbook."""

import hashlib
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from modelgen.formats.evidence import Provenance
from modelgen.inputs.case import Case
from modelgen.inputs.user_lists import user_lists
from modelgen.interpretations import Interpretation, bearing_on
from modelgen.kinds.linked.recording import handed_over_keys
from modelgen.methodology.model_versions import charging_year
from modelgen.review.audit.auditor import Auditor
from modelgen.review.audit.findings import AuditFinding, FindingKind
from modelgen.review.pack.grids import (
    PrintedGrid,
    PrintedRow,
    YearTable,
    grid_of,
    is_figures,
    side_by_side,
)
from modelgen.review.pack.tariff_workings import TariffWorkings, priced_rows, tariff_workings
from modelgen.tables import Input, Table, Values
from modelgen.tables.numbering import table_numbers

# By title, which serves for the workbooks of earlier releases too.
_RECONCILIATION = (
    "From allowed revenue to charges",
    "Revenue against the target",
    "Revenue by customer group and by charge",
    "Revenue summary",
)


class File(NamedTuple):
    name: str
    size: int
    sha256: str


class Exhibit(NamedTuple):
    title: str
    basis: str  # its unit, sheet and paragraph
    grid: PrintedGrid
    about: str = ""


class Source(NamedTuple):
    table: Input
    said: Provenance
    is_handed_over: bool
    changes: str  # since last year: a count, or why there is none


def file_facts(path: Path) -> File:
    content = path.read_bytes()
    return File(path.name, len(content), hashlib.sha256(content).hexdigest())


class Chapter:
    """What the pack says about one workbook.

    Its tables are those of the rebuild, which the audit has compared with the workbook's.
    """

    def __init__(self, auditor: Auditor, last: Case | None, tariffs: Sequence[str]) -> None:
        self._auditor, self._tariffs, self.last = auditor, tariffs, last
        self.audit, self.rebuild, self.evidence = auditor.audit, auditor.rebuild, auditor.evidence
        self.model = self.rebuild.model
        self.file = file_facts(Path(self.audit.file))
        self.numbers = table_numbers(self.model)
        self._sheets = {table: sheet.name for sheet in self.model.sheets for table in sheet.tables}
        self._inputs_then = {each.key: each for each in last.model.inputs} if last else {}
        self._values_then = Values(last.given if last else {})

    @property
    def last_year(self) -> str:
        assert self.last
        return charging_year(self.last.year)

    @property
    def departures(self) -> list[AuditFinding]:
        return self.audit.by_kind().get(FindingKind.DEPARTURE, [])

    @cached_property
    def warnings(self) -> list[str]:
        return list(map(str, self.model.warnings.findings(self.rebuild.values)))

    @property
    def interpretations(self) -> list[Interpretation]:
        return bearing_on(self.model, self.rebuild.values)

    @property
    def sign_off(self) -> str:
        log = self.evidence.own_log
        if not log:
            return "The change log has no entry for this year."
        if unsigned := sum(not each.signed_off_by for each in log):
            return f"Not signed off: {unsigned:,} of this year's {len(log):,} logged changes."
        when = f", {log[-1].signed_off_on}" if log[-1].signed_off_on else ""
        return f"Every logged change is signed off, the last by {log[-1].signed_off_by}{when}."

    @cached_property
    def sources(self) -> list[Source]:
        """The source of each input that has a value, or something said of it."""
        is_current = not self.rebuild.issued.release
        linked = handed_over_keys(self.model) if is_current else frozenset()
        said = self.evidence.sources
        return [
            Source(each, said.get(each.key, Provenance()), each.key in linked, self._changes(each))
            for each in self.model.inputs
            if each.key in said
            or not self.rebuild.values.blanks(each).all()
            or self._changes(each) not in ("0", "new")
        ]

    @property
    def unsourced(self) -> int:
        return sum(not (each.said.source or each.is_handed_over) for each in self.sources)

    @property
    def inputs_gone(self) -> list[str]:
        keys = {each.key for each in self.model.inputs}
        return [each.title for key, each in self._inputs_then.items() if key not in keys]

    def inputs(self) -> Iterator[Exhibit]:
        """Each sheet's single figures stand together, and so do the tables of a list."""
        listed = {table: each for each in user_lists(self.model) for table in each.tables}
        for sheet in self.model.sheets:
            tables = [x for x in sheet.tables if isinstance(x, Input) and not x.in_bulk]
            if singles := [x for x in tables if x.rows is None and x.columns is None]:
                rows = [self._line(each) for each in singles]
                yield Exhibit(sheet.name, "single figures", PrintedGrid(["Value"], rows))
            for table in tables:
                if table in listed and table.holds_names and table.rows:
                    columns = [x for x in listed[table].tables[1:] if not x.in_bulk] or [table]
                    grid = side_by_side(columns, [self._inputs[each] for each in columns])
                    yield Exhibit(f"{table.rows.name} list", sheet.name, grid)
                elif table not in listed and table not in singles:
                    yield self._exhibit(table, self._inputs[table])

    def reconciliation(self) -> Iterator[Exhibit]:
        for title in _RECONCILIATION:
            for table in (each for each in self.model.tables if each.title == title):
                grid = grid_of(YearTable(table, self.rebuild.values))
                yield self._exhibit(table, grid)._replace(about=table.about)

    def results(self) -> Iterator[Exhibit]:
        result = self.model.results[0]
        then = self.last.model.results[0].tables if self.last else ()
        for table in filter(is_figures, result.tables):
            old = next((each for each in then if each.title == table.title), None)
            yield self._exhibit(table, self._grid(table, old))

    def workings(self) -> Iterator[TariffWorkings]:
        rows = priced_rows(self._auditor)
        return (tariff_workings(self._auditor, name, rows[name]) for name in self._tariffs)

    @cached_property
    def _inputs(self) -> dict[Input, PrintedGrid]:
        printed = (each for each in self.model.inputs if not each.in_bulk)
        return {each: self._grid(each, self._inputs_then.get(each.key)) for each in printed}

    def _changes(self, table: Input) -> str:
        if table.key not in self._inputs_then:
            return "new"
        return "not compared" if table.in_bulk else f"{self._inputs[table].changes:,}"

    def _grid(self, table: Table, old: Table | None) -> PrintedGrid:
        then = None if old is None else YearTable(old, self._values_then)
        return grid_of(YearTable(table, self.rebuild.values), then)

    def _line(self, table: Input) -> PrintedRow:
        unit = f" ({table.unit})" if table.unit not in ("", "%", "year") else ""
        label = f"{self.numbers[table]} {table.title}{unit}"
        return self._inputs[table].rows[0]._replace(label=label)

    def _exhibit(self, table: Table, grid: PrintedGrid) -> Exhibit:
        basis = filter(None, [table.unit, self._sheets[table], str(table.citation)])
        return Exhibit(f"{self.numbers[table]} {table.title}", " · ".join(basis), grid)
