"""Finds changes to the data validation of the inputs, and to our own charts."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from math import isclose

from modelgen.review.audit.appearance.formatting import Appearance, DrawnChart, Validation
from modelgen.review.audit.edits import FullComparison
from modelgen.review.audit.findings import AuditFinding, FindingKind
from modelgen.tables import Chart, Input
from modelgen.workbook.drawing import series_cells
from modelgen.workbook.formula_text import Place
from modelgen.workbook.validation import validations
from modelgen.xlsx import Cell, normal_form
from modelgen.xlsx.cells import quote_sheet

_TYPES = {"integer": "whole", "decimal": "decimal", "list": "list"}
_OPERATORS = {">": "greaterThan", ">=": "greaterThanOrEqual", "between": "between"}
_ANYWHERE = Cell("", 1, 1)


def changed_validation(
    comparison: FullComparison, appearance: Appearance
) -> Iterator[AuditFinding]:
    """One finding for each input, at its first cell that no longer has the issued rule."""
    issued = comparison.issued
    for table in issued.model.inputs:
        due = _issued_rule(table)
        moves = comparison.alignment.sheets.get(issued.corners[table].sheet)
        if due is None or moves is None:
            continue
        rules = appearance.sheets[moves.name].validations
        areas = [area for rule in rules if _is_like(due, rule) for area in rule.areas]
        origins = (cell for cell, _, _ in issued.applying(table))
        for cell in filter(None, map(comparison.alignment.cell, origins)):
            if areas and areas[0].holds(cell):
                continue
            areas.sort(key=lambda area: not area.holds(cell))
            if not (areas and areas[0].holds(cell)):
                problem = f"the rule that it must be {table.allowed} has been removed or changed."
                yield AuditFinding(FindingKind.VALIDATION, problem, cell)
                break


def changed_charts(comparison: FullComparison, appearance: Appearance) -> Iterator[AuditFinding]:
    issued = comparison.issued
    for chart, sheet in issued.charts:
        moves = comparison.alignment.sheets.get(sheet)
        if moves is None:
            continue
        drawn = [each for each in appearance.sheets[moves.name].charts if each.title == chart.title]
        problems = [_chart_fault(comparison, chart, each) for each in drawn]
        if all(problems):
            problem = problems[0] if problems else "has been deleted or retitled"
            part = quote_sheet(moves.name)
            yield AuditFinding(
                FindingKind.CHART, f"the chart '{chart.title}' {problem}.", part=part
            )


def _chart_fault(comparison: FullComparison, chart: Chart, drawn: DrawnChart) -> str:
    places = {table: Place(*corner) for table, corner in comparison.issued.corners.items()}
    due = (
        tuple(comparison.alignment.formula(area, "") for area in series)
        for series in series_cells(chart, places)
    )
    issued, found = (
        Counter(tuple(normal_form(area, _ANYWHERE) for area in series) for series in each)
        for each in (due, drawn.series)
    )
    if issued != found:
        return "no longer shows the cells that it was issued with"
    return "has an axis that is cut short or reversed" if drawn.is_rescaled else ""


def _issued_rule(table: Input) -> Validation | None:
    for rule in validations(table, Place("", 1, 1)):
        if rule["validate"] == "list":
            return Validation([], "list", "between", (f'"{",".join(rule["source"])}"',), True)
        if rule["validate"] in _TYPES:
            limits = (str(rule[each]) for each in ("value", "minimum", "maximum") if each in rule)
            sort = _TYPES[rule["validate"]]
            return Validation([], sort, _OPERATORS[rule["criteria"]], tuple(limits), True)
    return None


def _is_like(due: Validation, held: Validation) -> bool:
    if not held.refuses or held.type != due.type:
        return False
    if due.type == "list":
        return held.limits[:1] == due.limits
    # A program may respell the limits, and add a second one that the operator does not use.
    with suppress(ValueError):
        pairs = zip(due.limits, held.limits[: len(due.limits)], strict=True)
        return held.operator == due.operator and all(isclose(float(a), float(b)) for a, b in pairs)
    return False
