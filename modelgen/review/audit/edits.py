"""Finds every way in which a workbook's contents differ from those issued, inputs apart."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from itertools import chain, groupby
from math import isclose

from modelgen.formats import landmarks
from modelgen.review.audit.alignment import Alignment
from modelgen.review.audit.findings import AuditFinding, FindingKind
from modelgen.review.audit.issued import Issued
from modelgen.review.audit.relocation import Relocation
from modelgen.xlsx import Area, Book, Cell, Value, format_value, normal_form, split_formula
from modelgen.xlsx.cell_map import CellMap, Run
from modelgen.xlsx.cells import column_letters, quote_sheet
from modelgen.xlsx.references import TEXT

# LibreOffice saves 15 significant digits.
_RESPELT = 1e-14
# Spreadsheet programs keep print ranges, filters and their own marks as names.
_PROGRAMS_OWN = ("_xlnm.", "_xlfn.")
_TEXT = re.compile(TEXT)
_ANYWHERE = Cell("", 1, 1)


class CellComparison:
    """Compares the cells that `places` can find, which suits a workbook of any layout."""

    def __init__(self, issued: Issued, book: Book, places: Alignment | Relocation) -> None:
        self.issued, self.book, self.places = issued, book, places

    def edits(self) -> list[AuditFinding]:
        return [*self._cells(), *_hidden(self.book), *_settings(self.book)]

    def notes(self) -> list[str]:
        """Remarks on differences that do no harm."""
        return []

    @cached_property
    def entered_as_arrays(self) -> dict[Cell, Cell]:
        """The formulas that are as issued but are now arrays of one cell, with their origins."""
        return {
            cell: origin
            for cell, area in self.book.arrays.items()
            if area == cell.area and (origin := self.origins.get(cell))
            if (due := self.issued.book.formulas.get(origin))
            if normal_form(self.book.formulas[cell], cell)
            == normal_form(self.places.formula(due, origin.sheet), cell)
        }

    @cached_property
    def origins(self) -> CellMap[Cell]:
        """For each cell that is issued or is in a table, its address as issued."""
        due, slots = self.issued.book, self.issued.slots
        if not self._is_still:
            cells = {*due.formulas, *due.constants, *slots}
            return CellMap({now: cell for cell in cells if (now := self.places.cell(cell))})
        origins: CellMap[Cell] = CellMap()
        runs = chain(CellMap(due.constants).runs(), due.formulas.runs(), slots.runs())
        for sheet, column, rows, _ in runs:
            origins.put(Run(sheet, column, rows, rows).mapped(partial(Cell, sheet, column=column)))
        return origins

    @property
    def _is_still(self) -> bool:
        """Whether every cell is where it was issued, so that whole runs can be compared."""
        return isinstance(self.places, Alignment) and self.places.is_still

    def _cells(self) -> Iterator[AuditFinding]:
        due, book, places = self.issued.book, self.book, self.places
        is_plain = self._is_still and not book.arrays
        for origin in due.formulas.unlike(book.formulas) if is_plain else due.formulas:
            if cell := places.cell(origin):
                moved = places.formula(due.formulas[origin], origin.sheet)
                if book.formulas.get(cell) != moved or cell in book.arrays:
                    yield from self._formula(cell, moved)
        for origin, value in due.constants.items():
            cell = places.cell(origin)
            if cell and not _same(value, book.constants.get(cell)):
                is_fixed = origin in self.issued.slots
                kind = FindingKind.CHANGED_FIXED_INPUT if is_fixed else FindingKind.CHANGED_LABEL
                problem = f"this {'constant' if is_fixed else 'label'} is not as issued."
                yield AuditFinding(kind, problem, cell, "", _spelt(value), self._content(cell))

    def _formula(self, cell: Cell, due: str) -> Iterator[AuditFinding]:
        held = self.book.formulas.get(cell)
        if cell in self.entered_as_arrays:
            return
        if held is None and cell in self.book.constants:
            kind, problem = FindingKind.TYPED_OVER, "a constant has been typed over the formula."
        elif held is None:
            kind, problem = FindingKind.CLEARED_FORMULA, "the formula has been deleted."
        elif cell in self.book.arrays or normal_form(held, cell) != normal_form(due, cell):
            kind, problem = FindingKind.CHANGED_FORMULA, "the formula has been changed."
        else:
            return
        yield AuditFinding(kind, problem, cell, "", f"={due}", self._content(cell))

    def _content(self, cell: Cell) -> str:
        if cell in self.book.arrays:
            return f"{{={self.book.formulas[cell]}}}"
        if cell in self.book.formulas:
            return f"={self.book.formulas[cell]}"
        return _spelt(self.book.constants.get(cell))


class FullComparison(CellComparison):
    """Compares a workbook that should have the issued layout, so all else in it counts too."""

    def __init__(self, issued: Issued, book: Book) -> None:
        self.alignment = Alignment(issued.book, book)
        super().__init__(issued, book, self.alignment)

    def edits(self) -> list[AuditFinding]:
        return [*super().edits(), *self._added_cells(), *self._sheets(), *self._names()]

    def notes(self) -> list[str]:
        names = ", ".join(self._idle_names)
        return [f"Names have been added, which no formula uses: {names}."] if names else []

    def _added_cells(self) -> Iterator[AuditFinding]:
        sheets = {each.name for each in self.alignment.sheets.values()}
        # What people write here is theirs, and no issued formula reads it.
        if evidence := self.alignment.sheets.get(landmarks.EVIDENCE_SHEET):
            sheets.remove(evidence.name)
        for cell in self._unexpected():
            if cell.sheet not in sheets:
                continue
            if cell in self._read_alone or any(
                a.holds(cell) for a in self._ranges.get(cell.sheet, ())
            ):
                kind, problem = (
                    FindingKind.FILLED_BLANK,
                    "this cell should be blank, and formulas read it.",
                )
            elif self.book.constants.get(cell) == "":
                continue
            else:
                kind, problem = FindingKind.ADDED_CELL, "this cell is blank as issued."
                if isinstance(self.book.constants.get(cell), str) and evidence:
                    problem += f" A note is no finding on the sheet '{evidence.name}'."
            yield AuditFinding(kind, problem, cell, found=self._content(cell))

    def _unexpected(self) -> Iterator[Cell]:
        """The filled cells that are issued neither filled nor as inputs."""
        due, inputs, book = self.issued.book, self.issued.inputs, self.book
        if self._is_still:
            cells = chain(book.constants, book.formulas.unlike(due.formulas))
            return (
                x for x in cells if not (x in due.constants or x in inputs or x in due.formulas)
            )
        expected = set(map(self.alignment.cell, chain(due.formulas, due.constants, inputs)))
        return (cell for cell in chain(book.constants, book.formulas) if cell not in expected)

    @cached_property
    def _areas_read(self) -> set[Area]:
        return {
            reference.area(moves.name)
            for run in self.issued.book.formulas.runs()
            if (moves := self.alignment.sheets.get(run.sheet))
            for formula in run.values
            for reference in split_formula(self.alignment.formula(formula, run.sheet))[1]
        }

    @cached_property
    def _read_alone(self) -> set[Cell]:
        return {area.first for area in self._areas_read}

    @cached_property
    def _ranges(self) -> dict[str, list[Area]]:
        ranges = sorted(area for area in self._areas_read if area.height * area.width > 1)
        return {sheet: list(areas) for sheet, areas in groupby(ranges, lambda area: area.sheet)}

    def _sheets(self) -> Iterator[AuditFinding]:
        kept = self.alignment.sheets
        for name in self.issued.book.sheets:
            if name not in kept:
                yield AuditFinding(
                    FindingKind.SHEET, "this sheet has been deleted.", part=quote_sheet(name)
                )
            elif kept[name].name != name:
                problem = f"this sheet has been renamed from '{name}'."
                yield AuditFinding(FindingKind.SHEET, problem, part=quote_sheet(kept[name].name))
        names = [each.name for each in kept.values()]
        for name in self.book.sheets:
            if name not in names:
                yield AuditFinding(
                    FindingKind.SHEET, "this sheet has been added.", part=quote_sheet(name)
                )
        if names != [name for name in self.book.sheets if name in names]:
            yield AuditFinding(FindingKind.SHEET, "The sheets are not in the order issued.")
        for moves in kept.values():
            for part in line_runs(moves.name, moves.rows.added, moves.columns.added):
                yield AuditFinding(FindingKind.ROW_OR_COLUMN, "inserted.", part=part)
            for part in line_runs(moves.name, moves.rows.deleted, moves.columns.deleted):
                yield AuditFinding(
                    FindingKind.ROW_OR_COLUMN, "deleted (numbered as issued).", part=part
                )

    def _names(self) -> Iterator[AuditFinding]:
        due = {
            name: self.alignment.formula(formula, "")
            for name, formula in self.issued.book.names.items()
        }
        held = {
            name: text for name, text in self._all_names.items() if name not in self._idle_names
        }
        for name in due | held:
            before, after = due.get(name, ""), held.get(name, "")
            if name not in due or normal_form(before, _ANYWHERE) != normal_form(after, _ANYWHERE):
                change = "added" if name not in due else "changed" if name in held else "deleted"
                yield AuditFinding(
                    FindingKind.NAME, f"this name has been {change}.", None, name, before, after
                )

    @cached_property
    def _all_names(self) -> dict[str, str]:
        scopes = {f"{quote_sheet(sheet)}!": names for sheet, names in self.book.sheet_names.items()}
        return {
            scope + name: formula
            for scope, names in {"": self.book.names, **scopes}.items()
            for name, formula in names.items()
            if not name.lower().startswith(_PROGRAMS_OWN)
        }

    @cached_property
    def _idle_names(self) -> list[str]:
        """Excel adds some for custom views and links. One that masks a name of ours is not idle."""
        ours = {name.lower() for name in self.issued.book.names}
        words = {name: name.rpartition("!")[2].lower() for name in self._all_names}
        added = {name: word for name, word in words.items() if word not in ours}
        runs = self.book.formulas.runs() if added else ()
        texts = "\n".join(run.values[0] for run in runs).lower()
        texts = _TEXT.sub("", texts)
        return [
            name
            for name, word in added.items()
            if not re.search(rf"(?<![\w.]){re.escape(word)}(?![\w.(!'])", texts)
        ]


def _hidden(book: Book) -> Iterator[AuditFinding]:
    for sheet in book.sheets:
        if sheet in book.hidden_sheets:
            yield AuditFinding(FindingKind.HIDDEN, "this sheet is hidden.", part=quote_sheet(sheet))
        for part in line_runs(
            sheet, book.hidden_rows.get(sheet, ()), book.hidden_columns.get(sheet, ())
        ):
            yield AuditFinding(FindingKind.HIDDEN, "hidden.", part=part)


def _settings(book: Book) -> Iterator[AuditFinding]:
    if book.manual_calculation:
        yield AuditFinding(
            FindingKind.SETTING, "Calculation is manual, so results do not follow the inputs."
        )
    if book.precision_as_displayed:
        yield AuditFinding(
            FindingKind.SETTING,
            '"Precision as displayed" is on, which rounds every step. '
            "The results here were recomputed with it off.",
        )


def line_runs(sheet: str, rows: Iterable[int], columns: Iterable[int]) -> Iterator[str]:
    """Like `Sheet, rows 5 to 7` and `Sheet, column C`."""
    for noun, lines, spell in (("row", rows, str), ("column", columns, column_letters)):
        for _, run in groupby(enumerate(sorted(lines)), lambda pair: pair[1] - pair[0]):
            first, *rest = (spell(line) for _, line in run)
            span = f"{noun}s {first} to {rest[-1]}" if rest else f"{noun} {first}"
            yield f"{quote_sheet(sheet)}, {span}"


def _same(due: Value, held: Value | None) -> bool:
    if type(due) is float and type(held) is float:
        return isclose(due, held, rel_tol=_RESPELT)
    if isinstance(due, str) and isinstance(held, str):
        return due == held.replace("\r\n", "\n")
    return False


def _spelt(value: Value | None) -> str:
    return f'"{value}"' if isinstance(value, str) else format_value(value)
