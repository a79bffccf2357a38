"""Finds formatting that hides a cell of the model, or shows it as what it is not.

It is judged by its effect, and not against the issued formats, so honest restyling is no finding.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from itertools import islice
from math import isclose

from modelgen.evaluator.operands import Unjudged
from modelgen.evaluator.workings import Workings
from modelgen.review.audit.appearance.formatting import Appearance, Rule, SheetAppearance
from modelgen.review.audit.appearance.number_codes import misleads
from modelgen.review.audit.appearance.styles import BLACK, WHITE, Colour, Look
from modelgen.review.audit.edits import FullComparison, line_runs
from modelgen.review.audit.findings import AuditFinding, FindingKind
from modelgen.review.figures import shown
from modelgen.workbook.formula_text import is_empty
from modelgen.workbook.layout import BANNER_ROWS, LABELS
from modelgen.xlsx import Area, Cell, Value
from modelgen.xlsx.cell_map import Run, spans
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, quote_sheet

_LEAST_WIDTH = 2.0  # digits
_LEAST_POINTS = 5.0  # of text, and of a row's height
_LEAST_CONTRAST = 1.5  # the WCAG ratio, which is 1 for like colours and 21 for black on white
# A format treats all values of one kind and sign alike.
_EVERY_KIND: tuple[Value, ...] = 1.0, -1.0, 0.0, "text"


class Disguises:
    def __init__(
        self, comparison: FullComparison, workings: Workings, appearance: Appearance
    ) -> None:
        self._comparison, self._workings, self._appearance = comparison, workings, appearance
        self._book = workings.book

    def findings(self) -> Iterator[AuditFinding]:
        if self._appearance.has_macros:
            yield AuditFinding(
                FindingKind.SETTING, "The workbook holds macros, which could change any cell."
            )
        charts = Counter(sheet for _, sheet in self._comparison.issued.charts)
        for issued_name, moves in self._comparison.alignment.sheets.items():
            sheet = self._appearance.sheets[moves.name]
            yield from self._cells(moves.name)
            for rule in sheet.rules:
                yield from islice(self._under(rule, moves.columns[LABELS] or LABELS), 1)
            yield from self._merges(sheet)
            yield from self._slivers(moves.name, sheet)
            if sheet.objects or len(sheet.charts) > charts[issued_name]:
                problem = "a picture, shape or chart has been added, which may cover cells."
                yield AuditFinding(FindingKind.DISGUISED, problem, part=quote_sheet(moves.name))

    def _cells(self, sheet: str) -> Iterator[AuditFinding]:
        for cell, value in self._suspects(Area(sheet, 1, 1, LAST_ROW, LAST_COLUMN), Look()):
            if fault := self._fault(self._look(cell), cell, value):
                yield AuditFinding(
                    FindingKind.DISGUISED, f"it holds {shown(value)}, but {fault}.", cell
                )

    def _under(self, rule: Rule, labels: int) -> Iterator[AuditFinding]:
        """A rule counts whether or not it applies just now, since its test is not worked out."""
        for area in rule.areas:
            # An honest highlight over a whole sheet would clash with the title's white on navy.
            below = area._replace(top=max(area.top, BANNER_ROWS))
            for part in self._untidied(rule, below, labels):
                for cell, value in self._suspects(part, rule.look):
                    own = self._look(cell)
                    fault = self._fault(rule.look.over(own), cell, value)
                    if fault and not self._fault(own, cell, value):
                        where = " ".join(each.address for each in rule.areas)
                        problem = f"under a conditional format on {where}, {fault}."
                        yield AuditFinding(FindingKind.DISGUISED, problem, cell)

    def _untidied(self, rule: Rule, area: Area, labels: int) -> list[Area]:
        """Leaves out the rows of a list if it is our own rule, which blanks those with no name."""
        rows = range(area.top, area.bottom + 1)
        if rule.test != is_empty(min(each.top for each in rule.areas), labels):
            return [area] if rows else []
        named = self._book.formulas.within(area._replace(left=labels, right=labels))
        others = spans(set(rows).difference(*(run.rows for run in named)))
        return [area._replace(top=each[0], bottom=each[-1]) for each in others]

    def _merges(self, sheet: SheetAppearance) -> Iterator[AuditFinding]:
        for area in sheet.merged:
            for cell, value in self._filled(self._comparison.origins.within(area)):
                if cell != area.first:
                    problem = f"it holds {shown(value)}, but is merged into {area.address}."
                    yield AuditFinding(FindingKind.DISGUISED, problem, cell)

    def _slivers(self, name: str, sheet: SheetAppearance) -> Iterator[AuditFinding]:
        """A size of zero is already reported as hidden."""

        def is_filled(top: int, left: int, bottom: int, right: int) -> bool:
            area = Area(name, top, left, bottom, right)
            return bool(self._filled(self._comparison.origins.within(area)))

        rows = (row for row, height in sheet.heights.items() if 0 < height < _LEAST_POINTS)
        columns = (column for column, width in sheet.widths.items() if 0 < width < _LEAST_WIDTH)
        for part in line_runs(
            name,
            (row for row in rows if is_filled(row, 1, row, LAST_COLUMN)),
            (column for column in columns if is_filled(1, column, LAST_ROW, column)),
        ):
            yield AuditFinding(FindingKind.HIDDEN, "too thin to read.", part=part)

    def _suspects(self, area: Area, over: Look) -> list[tuple[Cell, Value]]:
        """The model's filled cells, less each run whose looks could disguise no value of it."""
        runs: list[Run[Cell]] = []
        for run in self._book.styles.within(area):
            looks = (over.over(self._appearance.looks[style]) for style in set(run.values))
            decimals = self._rounded.get((run.sheet, run.column), 0)
            if any(_could_disguise(look, decimals) for look in looks):
                runs += self._comparison.origins.within(run.area)
        return self._filled(runs)

    def _filled(self, runs: Iterable[Run[Cell]]) -> list[tuple[Cell, Value]]:
        cells = sorted(cell for run in runs for cell in run.cells())
        return [
            (cell, value)
            for cell in cells
            if not isinstance(value := self._workings[cell], Unjudged | None) and value != ""
        ]

    def _look(self, cell: Cell) -> Look:
        return self._appearance.looks[self._book.styles[cell]]

    @cached_property
    def _rounded(self) -> dict[tuple[str, int], int]:
        """By sheet and column, the most decimals that any rounded figure may need."""
        most: dict[tuple[str, int], int] = {}
        for table, (sheet, _, left) in self._comparison.issued.corners.items():
            moves = self._comparison.alignment.sheets.get(sheet)
            if moves and table.rounded and table.columns:
                for column, member in enumerate(table.columns, left):
                    place = moves.name, moves.columns[column] or 0
                    most[place] = max(most.get(place, 0), member.decimals or 0)
        return most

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


@cache
def _could_disguise(look: Look, decimals: int) -> bool:
    faults = (misleads(look.code or "", value, decimals) for value in _EVERY_KIND)
    return any(faults) or bool(_illegibility(look))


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
