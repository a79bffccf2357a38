"""Reads any DNO's Schedule of charges. Sheets, rows and columns are found by their labels."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property

from modelgen.errors import ModelgenError
from modelgen.methodology.model_versions import charging_year
from modelgen.parsing.cells import CellError, as_number
from modelgen.parsing.labels import label_key
from modelgen.schedules.annexes import (
    ALARM,
    ALL_THE_WAY,
    AMENDED_EHV,
    EHV,
    LDNO,
    SITE_COLUMNS,
    TARIFF_COLUMNS,
    Column,
    Entry,
    plain,
)
from modelgen.schedules.published_bands import read_band_table
from modelgen.schedules.sheet import Sheet, annex_sheets
from modelgen.time_bands import SCHEMES, SUPER_RED, BandTable, Scheme, TimeBands, year_of
from modelgen.xlsx import Book, Cell

Row = tuple[str | float | None, ...]

_NAME_HEADING = "^(tariff|tariff name|name|site name)$"
_CODE_HEADING = r"identifier|llfc|mpan|\bpcs\b"
_EFFECTIVE = re.compile(r"effective from (\d\d?)(?:st|nd|rd|th)? ([a-z]{3})[a-z]* (20\d\d)\b")
_LARGEST_CHARGE = 1e9


def is_schedule(book: Book) -> bool:
    return bool(annex_sheets(book, ALL_THE_WAY))


def tariff_rows(book: Book) -> list[Row]:
    """Annex 1, then Annex 4, in the columns of `TARIFF_KEYS`. An empty cell is None."""
    return _rows(book, ALL_THE_WAY, LDNO)


def site_rows(book: Book) -> list[Row]:
    """Annex 2, in the columns of `SITE_KEYS`."""
    return _rows(book, EHV)


def _rows(book: Book, *annexes: int) -> list[Row]:
    schedule = PublishedSchedule(book)
    entries = (entry for annex in annexes for entry in schedule.entries(annex))
    return [(entry.name, *entry.charges.values()) for entry in entries]


class PublishedSchedule:
    """Each part is read when it is asked for, so a flaw in one annex does not bar the others."""

    def __init__(self, book: Book) -> None:
        if not is_schedule(book):
            raise ModelgenError(
                f"{book.file}: is not a Schedule of charges: no sheet's name starts 'Annex 1'. "
                "Give the DNO's published workbook, or write one with `modelgen schedule`."
            )
        self.book = book
        self._annexes: dict[int, _Annex | None] = {}

    def entries(self, number: int) -> tuple[Entry, ...]:
        annex = self._annex(number)
        return annex.entries if annex else ()

    def band_table(self, scheme: Scheme, number: int = ALL_THE_WAY) -> BandTable | None:
        """An annex's own time bands, or failing that those of Annex 1. Super-red is in Annex 2."""
        for each in [EHV] if scheme is SUPER_RED else [number, ALL_THE_WAY]:
            annex = self._annex(each)
            if annex and (table := read_band_table(annex.sheet, scheme, annex.name_heading.row)):
                return table
        return None

    def time_bands(self) -> TimeBands:
        return {scheme: table for scheme in SCHEMES if (table := self.band_table(scheme))}

    def in_force(self, number: int) -> tuple[date, date]:
        """The first and last days that an annex's charges apply to. A re-issue may start late."""
        annex = self._annex(number)
        stated, start = self._overview_year(), _effective_from(annex.sheet) if annex else None
        if start is None and stated is not None:
            start = date(stated, 4, 1)
        if start is None:
            raise ModelgenError(
                f"{self.book.file}: does not say which charging year it is for. "
                "Put it, like 2022/23, under a cell 'Year' on a sheet 'Overview'."
            )
        if stated not in (None, year_of(start)):
            raise ModelgenError(
                f"{self.book.file}: Annex {number} is effective from {start}, but the Overview "
                f"gives another year than {charging_year(year_of(start))}. Correct one of them."
            )
        return start, date(year_of(start) + 1, 3, 31)

    def fails_checks(self, number: int) -> bool:
        """Whether an annex is one of ours that says so."""
        annex = self._annex(number)
        return bool(annex and any(annex.sheet.find(plain(ALARM))))

    @property
    def status(self) -> str:
        """Such as Draft or Final, if the Overview says."""
        return next(self._on_overview("^status$"), "")

    def _overview_year(self) -> int | None:
        for text in self._on_overview("^(charging )?year$"):
            if year := re.fullmatch(r"(20\d\d) ?[-/–] ?(20)?\d\d", text):
                return int(year[1])
        return None

    def _on_overview(self, heading: str) -> Iterator[str]:
        if name := self.book.find_sheet("Overview"):
            sheet = Sheet.of(self.book, name)
            yield from (sheet.text(cell.row + 1, cell.column) for cell in sheet.find(heading))

    def _annex(self, number: int) -> "_Annex | None":
        if number not in self._annexes:
            names = annex_sheets(self.book, number)
            if len(names) > 1:
                raise ModelgenError(
                    f"{self.book.file}: has Annex {number} more than once ({', '.join(names)}). "
                    "Hide or delete the sheets that are not for your area."
                )
            self._annexes[number] = _Annex(Sheet.of(self.book, names[0]), number) if names else None
        return self._annexes[number]


@dataclass(frozen=True)
class _Annex:
    sheet: Sheet
    number: int

    @property
    def for_sites(self) -> bool:
        return self.number in (EHV, AMENDED_EHV)

    @cached_property
    def name_heading(self) -> Cell:
        heading = next(self.sheet.find(_NAME_HEADING), None)
        if heading is None:
            raise self.sheet.refusal("there is no heading 'Tariff name' or 'Name'")
        return heading

    @cached_property
    def places(self) -> dict[str, int]:
        """The column of each charge."""
        columns = SITE_COLUMNS if self.for_sites else TARIFF_COLUMNS
        return {column.key: self._place(column) for column in columns}

    @cached_property
    def code_places(self) -> list[int]:
        found = self.sheet.find(_CODE_HEADING, self.name_heading.row)
        return [cell.column for cell in found if cell.column not in self.places.values()]

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        sheet, name_column = self.sheet, self.name_heading.column
        entries = []
        nameless = None  # sums may stand under the table, but not within it
        for row in self._body():
            name = " ".join(sheet.text(row, name_column).split())
            codes = tuple(code for at in self.code_places for code in _codes(sheet.text(row, at)))
            if any(sheet.text(row, at) for at in self.places.values()):
                name = name or (codes[0] if self.for_sites and codes else "")
                if not name:
                    nameless = Cell(sheet.name, row, name_column)
                    continue
                if nameless:
                    raise sheet.refusal("this row has charges but no name", nameless)
            # Some publishers leave every zero empty, even in a tariff that is all zeros.
            elif self.for_sites or not (name and codes) or plain(name).startswith("note"):
                continue
            charges = {key: self._charge(row, at) for key, at in self.places.items()}
            entries.append(Entry(name, self.number, charges, codes, self._effective(row)))
        return tuple(entries)

    def _body(self) -> Iterator[int]:
        """The rows under the headings, without the headings' repeats."""
        _, top, name_column = self.name_heading
        first_charge = min(self.places.values())
        for row, cells in self.sheet.rows.items():
            if row <= top:
                continue
            named = re.search(_NAME_HEADING, plain(str(cells.get(name_column))))
            if not (named and isinstance(cells.get(first_charge), str)):
                yield row
            elif self.number == AMENDED_EHV:
                return  # the line loss factors follow

    def _place(self, column: Column) -> int:
        row = self.name_heading.row
        found = list(self.sheet.find(column.pattern, row))
        if len(found) != 1:
            heading = " ".join(column.heading.split())
            raise self.sheet.refusal(f"row {row} has {len(found)} headings like '{heading}', not 1")
        if "£" in self.sheet.text(row, found[0].column):
            raise self.sheet.refusal("this column is in pounds: give charges in pence", found[0])
        return found[0].column

    def _charge(self, row: int, column: int) -> float | None:
        value = self.sheet.value(row, column)
        if value is None or (plain(str(value)) in ("", "n a") and isinstance(value, str)):
            return None
        try:
            charge = as_number(value if isinstance(value, float) else str(value), "pence")
            if abs(charge) > _LARGEST_CHARGE:
                raise CellError(f"{charge:g} is too large to be a charge in pence")
        except CellError as error:
            raise self.sheet.refusal(str(error), Cell(self.sheet.name, row, column)) from error
        return charge

    def _effective(self, row: int) -> date | None:
        if self.number != AMENDED_EHV:
            return None
        heading = next(self.sheet.find("^effective", self.name_heading.row), None)
        value = self.sheet.value(row, heading.column) if heading else None
        if isinstance(value, float) and 30_000 < value < 80_000:
            epoch = date(1904, 1, 1) if self.sheet.book.dates_from_1904 else date(1899, 12, 30)
            return epoch + timedelta(int(value))
        return _date(plain(str(value)), "%d %m %Y", "%d %B %Y", "%d %b %Y", "%Y %m %d")


def _codes(text: str) -> list[str]:
    return [code for part in re.split(r"[,;\n]|(?<=\d{4}) +", text) if (code := label_key(part))]


def _effective_from(sheet: Sheet) -> date | None:
    for cell in sheet.find(_EFFECTIVE.pattern):
        if words := _EFFECTIVE.search(plain(sheet.text(cell.row, cell.column))):
            return _date(" ".join(words.groups()), "%d %b %Y")
    return None


def _date(text: str, *forms: str) -> date | None:
    for form in forms:
        try:
            return datetime.strptime(text, form).date()
        except ValueError:
            continue
    return None
