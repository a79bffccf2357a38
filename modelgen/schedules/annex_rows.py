"""Reads the rows of Annex 1, 2, 4 or 6. A fault in a row is kept with that row."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property

from modelgen.errors import Fault, InputError
from modelgen.parsing.cells import CellError, as_number
from modelgen.schedules.annexes import (
    AMENDED_EHV,
    BAND_COLUMN,
    EHV,
    SITE_COLUMNS,
    TARIFF_COLUMNS,
    AnnexRow,
    plain,
)
from modelgen.schedules.codes import codes_in
from modelgen.schedules.headed_table import HeadedTable
from modelgen.schedules.sheet import PublishedSheet
from modelgen.xlsx import Book, Cell

_LARGEST_CHARGE = 1e9
_DUST = 1e-7


@dataclass(frozen=True)
class Annex:
    sheet: PublishedSheet
    number: int

    @cached_property
    def table(self) -> HeadedTable:
        if self.number in (EHV, AMENDED_EHV):
            return HeadedTable(self.sheet, (*SITE_COLUMNS, BAND_COLUMN), for_sites=True)
        return HeadedTable(self.sheet, TARIFF_COLUMNS)

    @cached_property
    def places(self) -> dict[str, int]:
        """The column of each charge."""
        return self.table.require(SITE_COLUMNS if self.table.for_sites else TARIFF_COLUMNS)

    @cached_property
    def date_column(self) -> int | None:
        return next((cell.column for cell in self.sheet.find("^effective", self.table.top)), None)

    @cached_property
    def entries(self) -> tuple[AnnexRow, ...]:
        table, places = self.table, self.places
        # In Annex 6 the line loss factors follow, under headings of their own.
        rows = list(table.body(to_next_headings=self.number == AMENDED_EHV))
        charged = {row for row in rows if self.sheet.rows[row].keys() & places.values()}
        last = max((row for row in charged if table.name(row)), default=0)
        entries = []
        for row in rows:
            name, identifiers = table.name(row), table.identifiers(row)
            if row in charged:
                name = name or next(iter(codes_in(identifiers) if table.for_sites else ()), "")
                # Sums may stand under the table, but not within it.
                is_entry = bool(name) or row < last
            else:
                # Some publishers leave every zero empty, even in a tariff that is all zeros.
                listed = row < last or bool(identifiers) or name.startswith("LDNO ")
                is_entry = bool(name) and listed and not plain(name).startswith("note")
            if is_entry:
                entries.append(self._entry(row, name, identifiers))
        return tuple(entries)

    def _entry(self, row: int, name: str, identifiers: dict[str, str]) -> AnnexRow:
        sheet, name_cell = self.sheet, Cell(self.sheet.name, row, self.table.name_column)
        charges: dict[str, float | None] = dict.fromkeys(self.places)
        faults: list[Fault] = []
        for key, column in self.places.items():
            try:
                charges[key] = self._charge(row, column)
            except InputError as error:
                faults += error.faults
        if not name:
            faults.append(sheet.fault("this row has charges but no name", name_cell))

        priced = [at for key, at in self.places.items() if charges[key]]
        struck = [at for at in (*priced, name_cell.column) if sheet.is_struck(row, at)]
        superseded = set(priced or [name_cell.column]).issubset(struck)
        if struck:
            problem = "is struck through, so it is superseded"
            if not superseded:
                problem = "is partly struck through. Strike through all of its charges, or none"
            faults.append(sheet.fault(f"'{name}' {problem}", Cell(sheet.name, row, struck[0])))

        band = sheet.rows[row].get(self.table.places.get(BAND_COLUMN.key, 0))
        return AnnexRow(
            name,
            self.number,
            charges,
            identifiers,
            self._effective(row),
            band=int(band) if isinstance(band, float) and band in range(5) else None,
            row=row,
            struck=superseded,
            sees_annex_6=self.number == EHV and any(sheet.find(r"\bannex ?6\b", row)),
            faults=tuple(faults),
            warnings=tuple(self._oddities(row, charges)),
        )

    def _oddities(self, row: int, charges: dict[str, float | None]) -> Iterator[str]:
        """Where the sheet shows something other than what is billed."""
        sheet = self.sheet
        if row in sheet.book.hidden_rows.get(sheet.name, ()):
            yield f"row {row} of '{sheet.name}' is hidden. Check that it still applies."
        for column in self.table.code_places.values():
            if column in sheet.rows[row] and sheet.is_struck(row, column):
                yield f"{Cell(sheet.name, row, column)} has a code that is struck through."
        for key, column in self.places.items():
            charge, decimals = charges[key], sheet.decimals(row, column)
            if not charge or decimals is None or decimals > 9:
                continue
            shown = Decimal(f"{charge:.15g}").quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)
            if isinstance(sheet.rows[row][column], float) and abs(float(shown) - charge) > _DUST:
                yield (
                    f"{Cell(sheet.name, row, column)} holds {charge:.12g} and shows {shown}. "
                    "The bill uses what it holds."
                )

    def _charge(self, row: int, column: int) -> float | None:
        value = self.sheet.value(row, column)
        first = self.sheet.merged_from(row, column)
        if (
            first
            and isinstance(shown := self.sheet.value(first.row, first.column), float)
            and shown
        ):
            raise self.sheet.refusal(
                f"this is merged with {first.address}, which alone holds the charge. Unmerge "
                "the cells, and give each its own charge",
                Cell(self.sheet.name, row, column),
            )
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
        if self.number != AMENDED_EHV or self.date_column is None:
            return None
        value = self.sheet.value(row, self.date_column)
        if isinstance(value, float) and 30_000 < value < 80_000:
            return day_zero(self.sheet.book) + timedelta(int(value))
        return read_date(plain(str(value)), "%d %m %Y", "%d %B %Y", "%d %b %Y", "%Y %m %d")


def day_zero(book: Book) -> date:
    return date(1904, 1, 1) if book.dates_from_1904 else date(1899, 12, 30)


def read_date(text: str, *forms: str) -> date | None:
    for form in forms:
        try:
            return datetime.strptime(text, form).date()
        except ValueError:
            continue
    return None
