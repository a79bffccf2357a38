"""Reads any DNO's Schedule of charges. Sheets, rows and columns are found by their labels."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cached_property

from modelgen.errors import InputError, ModelgenError
from modelgen.methodology.model_versions import charging_year
from modelgen.schedules.annex_rows import Annex, read_date
from modelgen.schedules.annexes import (
    ALL_THE_WAY,
    EHV,
    LDNO,
    UNSOUND,
    AnnexRow,
    plain,
)
from modelgen.schedules.published_bands import read_band_table
from modelgen.schedules.sheet import PublishedSheet, annex_sheets
from modelgen.time_bands import SCHEMES, SUPER_RED, BandTable, Scheme, TimeBands, year_of
from modelgen.xlsx import Book, Cell

Row = tuple[str | float | None, ...]

YEAR, EFFECTIVE, STATUS = "^(charging )?year$", "^effective from$", "^status$"  # on the Overview

_EFFECTIVE = re.compile(r"effective from (\d\d?)(?:st|nd|rd|th)? ([a-z]{3})[a-z]* (20\d\d)\b")


def is_schedule(book: Book) -> bool:
    return bool(annex_sheets(book, ALL_THE_WAY))


def tariff_rows(book: Book) -> list[Row]:
    """Annex 1, then Annex 4, in the columns of `TARIFF_KEYS`. An empty cell is None."""
    return _rows(book, ALL_THE_WAY, LDNO)


def site_rows(book: Book) -> list[Row]:
    """Annex 2, in the columns of `SITE_KEYS`."""
    return _rows(book, EHV)


def remarks(book: Book) -> list[str]:
    """Remarks on the rows of those annexes that are struck through or have no charges."""
    schedule, said = PublishedSchedule(book), list[str]()
    for annex in (ALL_THE_WAY, EHV, LDNO):
        # A comparison that needs an unreadable annex has been refused already.
        with suppress(ModelgenError):
            said += schedule.remarks(annex)
    return said


def _rows(book: Book, *annexes: int) -> list[Row]:
    schedule = PublishedSchedule(book)
    entries = (entry for annex in annexes for entry in schedule.entries(annex))
    return [(entry.name, *entry.charges.values()) for entry in entries]


class PublishedSchedule:
    """A DNO's Schedule of charges.

    Each part is read when it is asked for, so a flaw in one annex does not bar the others.
    """

    def __init__(self, book: Book) -> None:
        if not is_schedule(book):
            raise ModelgenError(
                f"{book.file}: is not a Schedule of charges: no sheet's name starts 'Annex 1'. "
                "Give the DNO's published workbook, or write one with `modelgen schedule`."
            )
        self.book = book
        self._annexes: dict[int, Annex | None] = {}

    def entries(self, number: int) -> tuple[AnnexRow, ...]:
        """The rows that are not struck through. A row that cannot be read is refused."""
        entries = tuple(entry for entry in self.all_rows(number) if not entry.struck)
        if faults := [fault for entry in entries for fault in entry.faults]:
            raise InputError(faults)
        return entries

    def all_rows(self, number: int) -> tuple[AnnexRow, ...]:
        """An annex's rows, with those that are struck through or have faults."""
        annex = self.annex(number)
        return annex.entries if annex else ()

    def remarks(self, number: int) -> Iterator[str]:
        """What a comparison should say of the rows that are struck through or empty."""
        rows = self.all_rows(number)
        empty = [x for x in rows if not x.struck and set(x.charges.values()) == {None}]
        for kind, entries in (
            ("struck through, and left out", [x for x in rows if x.struck]),
            ("with no charges", empty),
        ):
            if entries:
                names = "; ".join(entry.name for entry in entries)
                yield f"{self.book.file}: Annex {number} has rows {kind}: {names}."

    def band_table(self, scheme: Scheme, number: int = ALL_THE_WAY) -> BandTable | None:
        """An annex's own time bands, or failing that those of Annex 1. Super-red is in Annex 2."""
        for each in [EHV] if scheme is SUPER_RED else [number, ALL_THE_WAY]:
            annex = self.annex(each)
            if annex and (table := read_band_table(annex.sheet, scheme, annex.table.top)):
                return table
        return None

    def time_bands(self) -> TimeBands:
        return {scheme: table for scheme in SCHEMES if (table := self.band_table(scheme))}

    def in_force(self, number: int) -> tuple[date, date]:
        """The first and last days that an annex's charges apply to. A re-issue may start late."""
        annex = self.annex(number)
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

    def year(self, number: int) -> int:
        """The calendar year in which an annex's charging year starts."""
        return year_of(self.in_force(number)[0])

    def fails_checks(self, number: int) -> bool:
        """Whether an annex is one of ours that says so."""
        annex = self.annex(number)
        return bool(annex and any(annex.sheet.find(plain(UNSOUND))))

    @property
    def status(self) -> str:
        """Such as Draft or Final, if the Overview says."""
        return next(self._on_overview(STATUS), "")

    def _overview_year(self) -> int | None:
        for text in self._on_overview(YEAR):
            if year := re.fullmatch(r"(20\d\d) ?[-/–] ?(20)?\d\d", text):
                return int(year[1])
        return None

    def _on_overview(self, heading: str) -> Iterator[str]:
        if sheet := self._overview:
            yield from (sheet.text(cell.row, cell.column) for cell in self.overview_cells(heading))

    def overview_cells(self, heading: str) -> list[Cell]:
        """The cells under a heading of the Overview."""
        found = self._overview.find(heading) if self._overview else ()
        return [cell._replace(row=cell.row + 1) for cell in found]

    @cached_property
    def _overview(self) -> PublishedSheet | None:
        name = self.book.find_sheet("Overview")
        return PublishedSheet.of(self.book, name) if name else None

    def required(self, number: int) -> Annex:
        if (annex := self.annex(number)) is None:
            raise ModelgenError(f"{self.book.file}: no sheet's name starts 'Annex {number}'.")
        return annex

    def annex(self, number: int) -> Annex | None:
        if number not in self._annexes:
            names = annex_sheets(self.book, number)
            if len(names) > 1:
                raise ModelgenError(
                    f"{self.book.file}: has Annex {number} more than once ({', '.join(names)}). "
                    "Hide or delete the sheets that are not for your area."
                )
            self._annexes[number] = (
                Annex(PublishedSheet.of(self.book, names[0]), number) if names else None
            )
        return self._annexes[number]


def _effective_from(sheet: PublishedSheet) -> date | None:
    for cell in sheet.find(_EFFECTIVE.pattern):
        if words := _EFFECTIVE.search(plain(sheet.text(cell.row, cell.column))):
            return read_date(" ".join(words.groups()), "%d %b %Y")
    return None
