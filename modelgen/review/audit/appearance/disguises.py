"""Finds formatting that hides a cell of the model, or shows it as what it is not.

It is judged by its effect, and not against the issued formats, so honest restyling is no finding.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from math import isclose

from modelgen.evaluator.operands import Unjudged
from modelgen.evaluator.workings import Workings
from modelgen.review.audit.appearance.formatting import Appearance, Rule, SheetAppearance
from modelgen.review.audit.appearance.number_codes import misleads
from modelgen.review.audit.appearance.styles import BLACK, WHITE, Colour, Look
from modelgen.review.audit.edits import FullComparison, line_runs
from modelgen.review.audit.findings import Finding, Kind
from modelgen.review.figures import shown
from modelgen.workbook.formula_text import is_empty
from modelgen.workbook.layout import BANNER_ROWS, LABELS
from modelgen.xlsx import Area, Cell, Value
from modelgen.xlsx.cells import quote_sheet

_LEAST_WIDTH = 2.0  # digits
_LEAST_POINTS = 5.0  # of text, and of a row's height
_LEAST_CONTRAST = 1.5  # the WCAG ratio, which is 1 for like colours and 21 for black on white


class Disguises:
    def __init__(self, comparison: FullComparison, workings: Workings) -> None:
        self._comparison, self._workings = comparison, workings

    def findings(self, appearance: Appearance) -> Iterator[Finding]:
        if appearance.has_macros:
            yield Finding(Kind.SETTING, "The workbook holds macros, which could change any cell.")
        filled: dict[str, dict[Cell, Value]] = {name: {} for name in appearance.sheets}
        for cell in sorted(self._comparison.origins):
            value = self._workings[cell]
            if not isinstance(value, Unjudged | None) and value != "":
                filled[cell.sheet][cell] = value
        charts = Counter(sheet for _, sheet in self._comparison.issued.charts)
        for issued_name, moves in self._comparison.alignment.sheets.items():
            sheet, cells = appearance.sheets[moves.name], filled[moves.name]
            yield from self._cells(sheet, cells)
            yield from self._rules(sheet, cells, moves.columns[LABELS] or LABELS)
            yield from _merges(sheet, cells)
            yield from _slivers(moves.name, sheet, cells)
            if sheet.objects or len(sheet.charts) > charts[issued_name]:
                problem = "a picture, shape or chart has been added, which may cover cells."
                yield Finding(Kind.DISGUISED, problem, part=quote_sheet(moves.name))

    def _cells(self, sheet: SheetAppearance, cells: Mapping[Cell, Value]) -> Iterator[Finding]:
        for cell, value in cells.items():
            if fault := self._fault(sheet.looks.get(cell[1:], Look()), cell, value):
                yield Finding(Kind.DISGUISED, f"it holds {shown(value)}, but {fault}.", cell)

    def _rules(
        self, sheet: SheetAppearance, cells: Mapping[Cell, Value], labels: int
    ) -> Iterator[Finding]:
        """A rule counts whether or not it applies just now, since its test is not worked out."""
        # An honest highlight over a whole sheet would clash with the title's white on navy.
        cells = {cell: value for cell, value in cells.items() if cell.row >= BANNER_ROWS}
        for rule in sheet.rules:
            for cell in _within(rule.areas, cells):
                own = sheet.looks.get(cell[1:], Look())
                fault = self._fault(rule.look.over(own), cell, cells[cell])
                if fault and not (
                    self._fault(own, cell, cells[cell]) or self._tidies_a_list(rule, cell, labels)
                ):
                    where = " ".join(area.address for area in rule.areas)
                    problem = f"under a conditional format on {where}, {fault}."
                    yield Finding(Kind.DISGUISED, problem, cell)
                    break

    def _tidies_a_list(self, rule: Rule, cell: Cell, labels: int) -> bool:
        """Whether it is our own rule, which blanks the rows of a list that have no name."""
        label = cell._replace(column=labels)
        top = min(area.top for area in rule.areas)
        return rule.test == is_empty(top, labels) and label in self._workings.book.formulas

    def _fault(self, look: Look, cell: Cell, value: Value) -> str:
        if fault := misleads(look.code or "", value, self._decimals(cell, value)):
            return f"its number format {look.code} {fault}"
        return _illegibility(look)

    def _decimals(self, cell: Cell, value: Value) -> int:
        """Those that a rounded figure needs, if it is to be shown whole."""
        slot = self._comparison.issued.slots.get(self._comparison.origins[cell])
        if slot is None or not (slot[0].rounded and slot[0].columns) or type(value) is not float:
            return 0
        most = slot[0].columns.members[slot[2]].decimals or 0
        return next((n for n in range(most) if isclose(round(value, n), value)), most)


def _within(areas: list[Area], cells: Mapping[Cell, Value]) -> Iterator[Cell]:
    for area in areas:
        if area.height * area.width > len(cells):
            yield from filter(area.holds, cells)
        else:
            yield from (cell for row in area.rows() for cell in row if cell in cells)


def _merges(sheet: SheetAppearance, cells: Mapping[Cell, Value]) -> Iterator[Finding]:
    for area in sheet.merged:
        for cell in _within([area], cells):
            if cell != area.first:
                problem = f"it holds {shown(cells[cell])}, but is merged into {area.address}."
                yield Finding(Kind.DISGUISED, problem, cell)


def _slivers(name: str, sheet: SheetAppearance, cells: Mapping[Cell, Value]) -> Iterator[Finding]:
    """A size of zero is already reported as hidden."""
    rows = {row for _, row, _ in cells if 0 < sheet.heights.get(row, 0) < _LEAST_POINTS}
    columns = {each for _, _, each in cells if 0 < sheet.widths.get(each, 0) < _LEAST_WIDTH}
    for part in line_runs(name, rows, columns):
        yield Finding(Kind.HIDDEN, "too thin to read.", part=part)


@cache
def _illegibility(look: Look) -> str:
    if look.size is not None and look.size < _LEAST_POINTS:
        return "its text is too small to read"
    darker, lighter = sorted(map(_luminance, (look.ink or BLACK, look.paper or WHITE)))
    is_faint = (lighter + 0.05) / (darker + 0.05) < _LEAST_CONTRAST
    return "its text is the colour of its background, or nearly" if is_faint else ""


def _luminance(colour: Colour) -> float:
    weights = zip((0.2126, 0.7152, 0.0722), colour, strict=True)
    return float(sum(weight * max(part, 0.0) ** 2.2 for weight, part in weights))
