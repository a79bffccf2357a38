"""A workbook of ours as the input: its input sheets are read, and nothing else counts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain, product
from math import isclose
from pathlib import Path

from modelgen import evaluator
from modelgen.errors import InputError
from modelgen.inputs.checking import check, empty_table
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import make_room, model_for, other_kind
from modelgen.inputs.workbook.earlier import recorded_inputs
from modelgen.inputs.workbook.evidence_sheet import read_evidence
from modelgen.inputs.workbook.leftovers import leftovers
from modelgen.inputs.workbook.outline import FoundTable, Line, Outline, read_outline
from modelgen.inputs.workbook.shown_results import departures
from modelgen.methodology.blank_form import BLANK_FORM, must_be_entered
from modelgen.methodology.catalogue import IMPACT, KINDS
from modelgen.parsing.draft import Draft, Place, Raw, is_blank
from modelgen.parsing.labels import label_key, positions_on
from modelgen.parsing.text import refusal
from modelgen.tables import Calculation, Fixed, Input, Model, Range, Table, Values
from modelgen.tables.numbering import table_numbers
from modelgen.xlsx import Book, Cell, ErrorValue, read_book

Lines = list[tuple[Line, tuple[str, ...]]]  # each with its label, if the table has that axis


def read_workbook(wanted: ModelKind, path: Path) -> Draft:
    reader, kind = _read(wanted, read_book(path), path)
    if reader.stamp.variant:
        reader.warn(f"it is the variant '{reader.stamp.variant}', but only its inputs are read.")
    elif not reader.is_older:
        reader.warn_of_changes()
    reader.warn_of_other_results(kind)
    reader.read_evidence()
    reader.draft.options.pop(BLANK_FORM, None)  # what is built from a finished form is no form
    return reader.draft


def inputs_of(kind: ModelKind, book: Book) -> Draft:
    """Read a workbook's inputs, with no look at the rest of it."""
    return _read(kind, book, Path(book.file))[0].draft


def _read(wanted: ModelKind, book: Book, path: Path) -> tuple["_Reader", ModelKind]:
    outline = read_outline(book)
    stamp = outline.stamp
    if stamp is None:
        advice = "`modelgen build` writes one, whose input sheets can then be edited."
        raise refusal(path, f"is not a workbook that modelgen generated. {advice}")
    if stamp.kind not in (*KINDS, IMPACT):
        raise refusal(path, f"holds a model '{stamp.kind}'. Install a modelgen that has it.")
    kind = wanted.reader_of(stamp.kind)
    if kind is None:
        raise other_kind(path, stamp.kind, wanted)
    draft = Draft(stamp.kind, str(path), version=stamp.version, options=dict(stamp.options))
    draft.blank_is_zero = True
    reader = _Reader(book, outline, model_for(kind, draft, None), draft)
    reader.read_inputs()
    if stamp.format == 1:
        draft.entries = [
            replace(x, value=0.0) if x.key in kind.blank_was_zero and is_blank(x.value) else x
            for x in draft.entries
        ]
    make_room(kind, draft, reader.full)
    return reader, kind


class _Reader:
    def __init__(self, book: Book, outline: Outline, model: Model, draft: Draft) -> None:
        self.book, self.model, self.draft = book, model, draft
        self.homes = {table: sheet.name for sheet in model.sheets for table in sheet.tables}
        self.numbers = table_numbers(model)
        # Another release may have had other tables, numbered otherwise and on other sheets.
        assert outline.stamp
        self.stamp, self.is_older = outline.stamp, outline.stamp.is_of_another_release
        self.recorded = recorded_inputs(self.stamp)
        self.namesakes: dict[str, list[Table]] = {}
        for table in model.tables:
            self.namesakes.setdefault(label_key(table.title), []).append(table)
        self.by_title: dict[str, list[FoundTable]] = {}
        for found in outline.tables:
            self.by_title.setdefault(label_key(found.title), []).append(found)
        self.names: dict[str, dict[float | None, str]] = {}
        self.input_cells: set[Cell] = set()
        self.input_numbers: set[str] = set()
        self.full: set[int] = set()  # the lengths of the lists that have no spare row at the end

    def warn(self, problem: str) -> None:
        if (warning := f"{self.draft.file}: {problem}") not in self.draft.warnings:
            self.draft.warnings.append(warning)

    def read_inputs(self) -> None:
        for table in sorted(self.model.inputs, key=lambda each: not each.holds_names):
            matches = self._find(table)
            if len(matches) == 1:
                self._read(table, matches[0])
                self._warn_of_copies(matches[0])
            elif matches or not self._may_lack(table) or table.key in (self.recorded or ()):
                state = "is there more than once" if matches else "cannot be found"
                sheets = dict.fromkeys(each.sheet for each in matches) or [table.sheet]
                advice = "Remove the copy" if matches else "Put its headings back"
                problem = f"this table {state} on {' and '.join(map(repr, sheets))}. {advice}."
                self._refuse_part(Place(self.draft.file, table=table.title), problem)

    def read_evidence(self) -> None:
        """And say what else people have added, which a rebuild would lose."""
        evidence, known = read_evidence(self.book, self.model)
        self.draft.add_evidence(evidence)
        for found in chain.from_iterable(self.by_title.values()):
            if found.number not in self.input_numbers and found.sheet in self.homes.values():
                known.update(cell for _, _, cell in found.cells())
        known |= self.input_cells
        for problem in leftovers(self.book, self.stamp, self.model, self.input_cells, known):
            self.warn(problem)

    def _warn_of_copies(self, read: FoundTable) -> None:
        for other in self.by_title[label_key(read.title)]:
            if other.number == read.number and other.sheet != read.sheet:
                self.warn(f"'{other.sheet}' is a copy of '{read.sheet}', and is not read.")

    def _may_lack(self, table: Input) -> bool:
        """Whether the input, or a row or column of it, may be newer than the workbook."""
        return self.is_older and (table.default is not None or table.optional)

    def warn_of_changes(self) -> None:
        """Results from the inputs alone would differ from those that the workbook shows."""
        for table in self.model.tables:
            matches = [] if isinstance(table, Input) else self._find(table)
            if len(matches) == 1 and (cell := next(self._changes(table, matches[0]), None)):
                self.warn(
                    f"{cell}, in '{table.title}', has been changed but is not an input, so the "
                    "change is left out. `modelgen audit` lists all such changes."
                )
                return

    def warn_of_other_results(self, kind: ModelKind) -> None:
        """Whatever the cause: an edited formula, text for a number, or stale stored values."""
        try:
            case = check(model_for(kind, self.draft, None), self.draft)
        except InputError:
            return  # the caller's own check reports these faults
        if problem := next(self._other_results(case.model, Values(case.given)), None):
            since = " Another release wrote it, so this may be a correction." * self.is_older
            self.warn(
                f"its results are not those that its inputs give: {problem}.{since} Only the "
                "inputs are read. `modelgen audit` shows why."
            )

    def _other_results(self, model: Model, values: Values) -> Iterator[str]:
        recomputed = self.book.constants | self._recalculation.values
        # `model` may have longer lists than the workbook, and so other table objects.
        for own, result in zip(self.model.results, model.results, strict=True):
            for laid_out, table in zip(own.tables, result.tables, strict=True):
                matches = self._find(laid_out)
                if len(matches) != 1:
                    if not self.is_older:
                        yield f"the table '{table.title}' cannot be found"
                    continue
                for _, _, cell in matches[0].cells():
                    if cell in self._recalculation.unjudged:
                        yield f"{cell} cannot be recomputed"
                for shown in (recomputed, self.book.stored):
                    yield from departures(table, values, matches[0], shown)

    def _changes(self, table: Table, found: FoundTable) -> Iterator[Cell]:
        for (r, row), (c, column) in product(enumerate(found.rows), enumerate(found.columns)):
            cell = found.cell(row, column)
            if r >= table.shape[0] or c >= table.shape[1] or not table.applies[r, c]:
                continue
            if isinstance(table, Calculation) and cell not in self.book.formulas:
                yield cell
            if isinstance(table, Fixed):
                held, due = self.book.constants.get(cell, ""), table.values[r, c]
                both = isinstance(held, float) and isinstance(due, float)
                if not (isclose(float(str(held)), due, rel_tol=1e-13) if both else held == due):
                    yield cell

    def _find(self, table: Table) -> list[FoundTable]:
        """By its title, and by its sheet or its number where those are needed to tell it."""
        if self.recorded is not None and isinstance(table, Input):
            title, number = self.recorded.get(table.key, ("", ""))
            return [
                each for each in self.by_title.get(label_key(title), []) if each.number == number
            ]
        titled = self.by_title.get(label_key(table.title), [])
        if self.is_older:
            return self._among_namesakes(table, titled)
        numbered = [each for each in titled if each.number == self.numbers[table]]
        if len(numbered) > 1:  # a user may keep a copy of a sheet
            numbered = [each for each in numbered if each.sheet == self.homes[table]] or numbered
        return numbered or [each for each in titled if each.sheet == self.homes[table]]

    def _among_namesakes(self, table: Table, titled: list[FoundTable]) -> list[FoundTable]:
        """By its sheet if that still has the title, and then by its place in the order."""
        due, home = self.namesakes[label_key(table.title)], self.homes[table]
        if on_sheet := [each for each in titled if each.sheet == home]:
            due, titled = [each for each in due if self.homes[each] == home], on_sheet
        else:
            elsewhere = {self.homes[each] for each in due} & {each.sheet for each in titled}
            due = [each for each in due if self.homes[each] not in elsewhere]
            titled = [each for each in titled if each.sheet not in elsewhere]
        return [titled[due.index(table)]] if len(due) == len(titled) else titled

    def _read(self, table: Input, found: FoundTable) -> None:
        place = Place(self.draft.file, table=table.title)
        columns = self._labelled(table, found.columns, (), place, "column")
        if table.named_by:
            rows = self._listed(table, found, columns, place)
        else:
            rows = self._labelled(table, found.rows, found.added_rows, place, "row")
            taken = {row for row, _ in rows}
            for row in found.added_rows:
                if row not in taken and self._has_numbers(found, row, columns):
                    self._pass_over(found, row)
        self.input_numbers.add(found.number)
        is_whole = table.in_bulk and (len(rows), len(columns)) == table.shape
        for index, ((row, down), (column, across)) in enumerate(product(rows, columns)):
            cell = found.cell(row, column)
            self.input_cells.add(cell)
            if is_whole and self._took_in_bulk(table, divmod(index, len(columns)), cell):
                continue
            label = row.label or "".join(down)
            at = Place(f"{self.draft.file}, {cell}", None, table.title, label, column.label)
            self.draft.add(table.key, down + across, self._value(cell, at), at)
        on_form = BLANK_FORM in self.model.options and must_be_entered(table)
        entries = self.draft.entries_of(table.key) if table.entered_afresh or on_form else ()
        has_values = table.key in self.draft.in_bulk or not all(is_blank(x.value) for x in entries)
        if has_values or not entries:
            return
        if on_form and not table.named_by:  # not yet a fault, since linking may supply it
            self.draft.unentered.add(table.key)
        else:
            self.draft.refuse(place, f"it is blank, on '{found.sheet}'. Enter its figures, or 0.")

    def _took_in_bulk(self, table: Input, at: tuple[int, int], cell: Cell) -> bool:
        """A sound number needs no entry of its own, which would be slow by the hundred thousand."""
        value, allowed = self.book.constants.get(cell), table.allowed
        is_sound = type(value) is float and isinstance(allowed, Range) and value in allowed
        if not (is_sound and table.applies[at]):
            return False
        if table.key not in self.draft.in_bulk:
            self.draft.in_bulk[table.key] = empty_table(table)
        self.draft.in_bulk[table.key][at] = value
        return True

    def _labelled(
        self,
        table: Input,
        own: tuple[Line, ...],
        added: tuple[Line, ...],
        place: Place,
        part: str,
    ) -> Lines:
        """The one line for each member. Lines with other labels are the user's notes."""
        axis = table.rows if part == "row" else table.columns
        names = [member.name for member in axis] if axis else [""]
        matches: list[list[Line]] = [[] for _ in names]
        for line in own + added if axis else own:
            index = positions_on(axis).find(line.label) if axis else (None if line.label else 0)
            if index is not None:
                matches[index].append(line)
        lines: Lines = []
        # With every line of its own accounted for, no label can have been lost.
        may_lack = self._may_lack(table) and 0 < len(own) == sum(map(len, matches))
        for name, each in zip(names, matches, strict=True):
            if len(each) == 1:
                lines.append((each[0], (name,) if axis else ()))
            elif each or not may_lack:
                state = "is there more than once" if each else "cannot be found"
                problem = f"{'this' if name else 'its'} {part} {state}. Put the labels back."
                self._refuse_part(replace(place, **{part: name}), problem)  # type: ignore[arg-type]
        return lines

    def _listed(self, table: Input, found: FoundTable, columns: Lines, place: Place) -> Lines:
        """The rows of a user's list, by their numbers."""
        assert table.rows is not None
        numbers = [row.number or 0 for row in found.rows]
        if table.holds_names:
            self.names[table.key] = {row.number: row.label for row in found.rows}
            if any(row.label and (row.number or 0) >= len(table.rows) for row in found.rows):
                self.full.add(len(table.rows))
        place = replace(place, table=f"{table.rows.name} list on {found.sheet}")
        for row in found.added_rows:
            if not self._has_numbers(found, row, columns):
                continue
            if not row.label or label_key(row.label).startswith("total"):
                self._pass_over(found, row)
            else:
                problem = "this row has no number. Move it to a spare row, or give it a new number."
                self.draft.refuse(replace(place, line=row.position, row=row.label), problem)
        if len(set(numbers)) < len(numbers) or any(each % 1 or each < 1 for each in numbers):
            self._refuse_part(place, "the row numbers are not all different. Put them back.")
            return []
        names = self.names.get(table.rows.named_by, {})
        for number in sorted(names.keys() - set(numbers), key=lambda each: each or 0):
            if names[number]:
                problem = "this row cannot be found. Every sheet of the list needs it."
                self._refuse_part(replace(place, row=names[number]), problem)
        for row in found.rows:
            # The formulas pair two sheets' rows by position, so sorting one alone mixes them up.
            if row.number in names and row.label and row.label != names[row.number]:
                problem = f"row {row.number:.0f} is '{names[row.number]}' where it is named."
                self._refuse_part(replace(place, row=row.label), f"{problem} Make the two agree.")
                return []
        return [(row, (f"{row.number:.0f}",)) for row in found.rows]

    def _has_numbers(self, found: FoundTable, row: Line, columns: Lines) -> bool:
        cells = (found.cell(row, column) for column, _ in columns)
        return any(
            cell in self.book.formulas or isinstance(self.book.constants.get(cell), float)
            for cell in cells
        )

    def _pass_over(self, found: FoundTable, row: Line) -> None:
        self.warn(f"row {row.position} of '{found.sheet}' was added, and its numbers are not read.")

    def _refuse_part(self, place: Place, problem: str) -> None:
        self.draft.incomplete = True
        self.draft.refuse(place, problem)

    def _value(self, cell: Cell, place: Place) -> Raw:
        value = self.book.constants.get(cell)
        if cell in self.book.formulas:
            if why := self._recalculation.unjudged.get(cell):
                self.draft.refuse(place, f"its formula cannot be used ({why}). Type its value.")
                return None
            value = self._recalculation.values[cell]
        if isinstance(value, ErrorValue):
            self.draft.refuse(place, f"it is the error {value}. Mend it, or type its value.")
            return None
        return value

    @cached_property
    def _recalculation(self) -> "evaluator.Recalculation":
        return evaluator.recalculate(self.book)
