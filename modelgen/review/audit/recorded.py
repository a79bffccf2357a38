"""The workbook that an earlier release issued, from its record and none of today's tables."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from modelgen.evaluator.workings import Workings
from modelgen.inputs.workbook.stamp import Stamp
from modelgen.releases.records import RecordedTable, RecordedWorkbook, lay_out, read_record
from modelgen.review.audit.issued import Issued
from modelgen.tables import (
    Array,
    Chart,
    Check,
    Citation,
    Identity,
    Input,
    Kind,
    Member,
    Model,
    Range,
    Result,
    Role,
    Sheet,
    Table,
    Text,
    Values,
    across,
    down,
    input_table,
    user_list,
)
from modelgen.tables.checks import Checklist
from modelgen.xlsx import Cell

_IDENTITY = "company", "charging_year", "data_version"


def issue_as_recorded(stamp: Stamp) -> Issued:
    """The workbook that an earlier release issued for this stamp.

    Its model has tables and labels but no expressions: `EvaluatedValues` gives its values.
    Raises UnrecordedError if the record lacks the structure.
    """
    found = lay_out(read_record(stamp.generator, stamp.kind), stamp.version, stamp.options)
    tables = {_table(each, found): each for each in found.tables}
    corners = {table: each.corner for table, each in tables.items()}
    model = _model(stamp, found, tables)
    issued = Issued(model, found.book, {}, corners, list(_charts(tables)), stamp.generator)
    for table in tables:
        if isinstance(table, Input):
            cells = (each for each in issued.applying(table) if each[0] in found.inputs)
            issued.inputs.update((cell, (table, row, column)) for cell, row, column in cells)
    return issued


class EvaluatedValues(Values):
    """What the issued formulas give from some inputs, by the evaluator."""

    def __init__(self, issued: Issued, given: Mapping[str, Array], same: Workings | None) -> None:
        """`same` saves the work, if it is of a workbook with those very formulas and inputs."""
        super().__init__(given)
        typed = {
            cell: value if isinstance(value, str) else float(value)
            for cell, (table, row, column) in issued.inputs.items()
            if (value := given[table.key][row, column]) == value and value != ""
        }
        self._issued = issued
        self._workings = same or Workings(
            replace(issued.book, constants=issued.book.constants | typed)
        )

    def __getitem__(self, table: Table) -> Array:
        if table not in self._found:
            is_text = table.kind is Kind.TEXT
            values = np.full(table.shape, "" if is_text else 0.0, object if is_text else float)
            for row, column in np.argwhere(table.applies).tolist():
                value = self._workings[self._issued.cell(table, row, column)]
                if value is not None:
                    values[row, column] = value if is_text or type(value) is float else math.nan
            self._found[table] = values
        return self._found[table]


class _RecordedSheet(Sheet):
    def __post_init__(self) -> None:
        """An earlier release may have given a sheet a name that is now refused."""


def _table(recorded: RecordedTable, found: RecordedWorkbook) -> Table:
    facts, rows, columns = recorded.facts, None, None
    if facts["rows"]:
        name, named_by = facts["rows"]
        members = [Member(label, unit=unit, note=note) for label, unit, note in recorded.members]
        rows = down(name, members) if members else user_list(name, recorded.height, named_by)
    if facts["columns"]:
        headings = (Member(label, unit=unit, decimals=n) for label, unit, n in facts["columns"])
        columns = across("Column", headings)
    sheet, top, left = recorded.corner
    filled = found.book.formulas, found.book.constants, found.inputs
    applies = np.zeros((recorded.height, len(facts["columns"] or [""])), dtype=bool)
    for row, column in np.ndindex(applies.shape):
        cell = Cell(sheet, top + row, left + column)
        applies[row, column] = any(cell in each for each in filled)
    title, unit, citation = facts["title"], facts["unit"], Citation(*facts["citation"])
    own: dict[str, Any] = {"rows": rows, "columns": columns, "applies": applies}
    if "key" not in facts:
        own |= {"kind": Kind[facts["kind"]], "rounded": facts["rounded"]}
        return Table(title=title, unit=unit, citation=citation, about="", **own)
    limits = facts["allowed"]
    allowed = Text(tuple(limits["choices"])) if "choices" in limits else Range(**limits)
    declared = input_table(facts["key"], title, unit, citation, "", allowed, sheet=sheet)
    return replace(declared, optional=facts["optional"], **own)


def _model(stamp: Stamp, found: RecordedWorkbook, tables: Mapping[Table, RecordedTable]) -> Model:
    inputs = {each.key: each for each in tables if isinstance(each, Input)}
    identity = Identity(*(inputs[key] for key in _IDENTITY))
    on_sheet = defaultdict(list)
    for table in sorted(tables, key=lambda each: int(tables[each].number.partition(".")[2])):
        on_sheet[tables[table].corner.sheet].append(table)
    sheets = tuple(
        _RecordedSheet(name, Role(role), about, tuple(on_sheet[name]))
        for name, (role, about) in found.sheets.items()
    )
    model = Model(
        kind=stamp.kind,
        title=tables[identity.year].facts["model"],
        version=stamp.version,
        citation=identity.year.citation,
        identity=identity,
        outline=sheets,
        results=tuple(_results(tables)),
        checks=(),
        options=stamp.options,
    )
    # A model works these out from its expressions, and keeps them.
    vars(model).update(sheets=sheets, inputs=tuple(inputs.values()))
    vars(model).update({name: _checklist(name, tables) for name in ("failures", "warnings")})
    return model


def _results(tables: Mapping[Table, RecordedTable]) -> Iterator[Result]:
    parts = defaultdict(list)
    for table, recorded in tables.items():
        if "result" in recorded.facts:
            name, label_key, keys = recorded.facts["result"]
            parts[name, label_key].append((table, keys))
    for (name, label_key), own in parts.items():
        headings = tuple(key for _, keys in own for key in keys)
        yield Result(name, tuple(table for table, _ in own), headings, label_key)


def _charts(tables: Mapping[Table, RecordedTable]) -> Iterator[tuple[Chart, str]]:
    numbered = {recorded.facts["number"]: table for table, recorded in tables.items()}
    for table, recorded in tables.items():
        for title, indices, shape, categories, *elsewhere in recorded.facts.get("charts", ()):
            chart = Chart(title, table, (), shape, numbered.get(categories))
            axis = table.columns if chart.has_bars else table.rows
            series = tuple(axis.members[each] for each in indices) if axis else ()
            yield (
                replace(chart, series=series),
                elsewhere[0] if elsewhere else recorded.corner.sheet,
            )


def _checklist(name: str, tables: Mapping[Table, RecordedTable]) -> Checklist:
    parts = {recorded.facts.get("checklist"): table for table, recorded in tables.items()}
    amounts, states, count = (parts[f"{name} {each}"] for each in ("amounts", "states", "count"))
    checks = (
        Check(row.name, row.unit, amounts[row], row.note, warning=name == "warnings")
        for row in amounts.rows or ()
    )
    return Checklist(tuple(checks), amounts, states, count)
