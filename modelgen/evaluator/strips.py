"""Groups formulas into strips: cells down a column that hold one formula, filled down."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from modelgen.evaluator.functions import OF_DATES
from modelgen.evaluator.names import Names
from modelgen.evaluator.operands import NoValueError, Unjudged, refusal
from modelgen.evaluator.placing import intersected, needs_placing, resized, sheet_by_sheet
from modelgen.evaluator.program import (
    Arrays,
    Call,
    Compiled,
    Program,
    Read,
    compile_formula,
    refused,
)
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import LAST_ROW, Area, Cell
from modelgen.xlsx.references import Reference, split_formula


@dataclass(frozen=True, eq=False, slots=True)
class Strip:
    """The unit of ordering and of evaluation. An array formula is a strip of its own."""

    area: Area
    program: Program
    #: As they stand in the top cell, each with its sheet spelt as in the workbook.
    references: tuple[Reference, ...]
    is_array: bool = False
    #: Whether it has a computed reference, as from OFFSET. Such a strip is evaluated once.
    computes_places: bool = False

    @property
    def length(self) -> int:
        """How many times the formula is evaluated."""
        return 1 if self.is_array else self.area.height

    def part(self, top: int, bottom: int) -> "Strip":
        if self.length == 1:
            return self
        moved = tuple([each.moved(top - self.area.top, 0) for each in self.references])
        sheet, _, column, _, _ = self.area
        return Strip(Area(sheet, top, column, bottom, column), self.program, moved)

    def at_row(self, row: int) -> "Strip":
        return self.part(row, row)

    def halves(self) -> list["Strip"]:
        middle = (self.area.top + self.area.bottom) // 2
        return [self.part(self.area.top, middle), self.part(middle + 1, self.area.bottom)]

    def singles(self) -> list["Strip"]:
        return [self.at_row(self.area.top + offset) for offset in range(self.length)]

    def precedents(self) -> Iterator[Area]:
        """For each reference whose values are read, all that it covers down the strip."""
        down = self.length - 1
        for step in self.program:
            if isinstance(step, Read) and step.wants_values:
                reference = self.references[step.reference]
                area = reference.area("")
                if down and not (reference.first.row_fixed and reference.last.row_fixed):
                    sheet, top, left, bottom, right = reference.moved(down, 0).area("")
                    area = Area(sheet, min(area.top, top), left, max(area.bottom, bottom), right)
                yield area


def find_strips(book: Book, typed: Collection[Cell] = ()) -> list[Strip]:
    """Of every formula but those that are typed over."""
    compiler = _Compiler(book)
    strips = []
    for cell, array in book.arrays.items():
        if cell == array.first:
            strips += compiler.strips(array, book.formulas[cell], is_array=True)
    for run in book.formulas.without([*book.arrays, *typed]).runs():
        strips += compiler.strips(run.area, run.values[0])
    return strips


def _wraps(strip: Strip) -> bool:
    """Whether a relative name such as "the cell above" passes the edge of the sheet."""
    corners = (corner for each in strip.references for corner in (each.first, each.last))
    return any(not each.row_fixed and each.row + strip.length - 1 > LAST_ROW for each in corners)


class _Compiler:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._names = Names(book)
        self._sheets = {sheet.lower(): sheet for sheet in book.sheets}

    def strips(self, area: Area, formula: str, is_array: bool = False) -> list[Strip]:
        """One strip; or one for each cell, if what they read does not simply move down."""
        arrays = Arrays.EVERYWHERE if is_array else Arrays.INTERSECTED
        try:
            if self._book.precision_as_displayed:
                raise refusal('is in a workbook set to "precision as displayed"')
            compiled, references = self._compile(formula, area.sheet, arrays)
            # It may be refused only for its names; most have none.
            if has_names := _is_refused(compiled.program):
                own = area if is_array else None
                expanded, calculates = self._names.expansion(formula, area.first, own)
                arrays = Arrays.UNKNOWN if calculates and not is_array else arrays
                compiled, references = self._compile(expanded, area.sheet, arrays)
            if self._book.dates_from_1904 and (name := _date_function(compiled.program)):
                raise refusal(f"uses {name} in a workbook that counts dates from 1904")
        except NoValueError as stop:
            return [Strip(area, refused(stop.result), (), is_array)]
        strip = Strip(area, compiled.program, references, is_array)
        if needs_placing(compiled, references, strip.length):
            return [_placed(single, compiled) for single in strip.singles()]
        return strip.singles() if has_names and _wraps(strip) else [strip]

    def _compile(
        self, formula: str, own_sheet: str, arrays: Arrays
    ) -> tuple[Compiled, tuple[Reference, ...]]:
        texts, references = split_formula(formula)
        try:
            located = tuple([self._locate(each, own_sheet) for each in references])
        except NoValueError:  # Perhaps only for a range of sheets, which is rare.
            texts, references = sheet_by_sheet(texts, references, self._book.sheets)
            located = tuple([self._locate(each, own_sheet) for each in references])
        return compile_formula(tuple(texts), arrays), located

    def _locate(self, reference: Reference, own_sheet: str) -> Reference:
        name, first, last = reference
        sheet = self._sheets.get(name.lower()) if name else own_sheet
        if sheet is not None:
            return Reference(sheet, first, last)
        if reference.is_external:
            raise refusal("links to another workbook")
        raise refusal(f"refers to '{name}', which is not one sheet of this workbook")


def _placed(single: Strip, compiled: Compiled) -> Strip:
    references = resized(compiled, single.references)
    program, references = intersected(single.program, references, single.area.first)
    return replace(
        single, program=program, references=references, computes_places=compiled.computes_places
    )


def _is_refused(program: Program) -> bool:
    return isinstance(program[0][0], Unjudged)


def _date_function(program: Program) -> str | None:
    return next((s.name for s in program if isinstance(s, Call) and s.name in OF_DATES), None)
