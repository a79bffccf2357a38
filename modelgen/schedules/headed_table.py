"""A table on a sheet of a schedule: where its heading row, its columns and its rows are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from modelgen.schedules.annexes import EXPORT, IMPORT, AnnexColumn, plain
from modelgen.schedules.codes import CLOSED_LLFCS, OPEN_LLFCS, PROFILE_CLASSES
from modelgen.schedules.sheet import PublishedSheet
from modelgen.xlsx import Cell

_NAME = "^(tariff|tariff name|name|site name|node zone id)$"
_REWORDED_NAME = r"^(tariff |site )?name\b"


@dataclass(frozen=True)
class HeadedTable:
    sheet: PublishedSheet
    columns: Sequence[AnnexColumn]  # those of figures that it may have
    for_sites: bool = False

    @property
    def top(self) -> int:
        return self._name_heading.row

    @property
    def name_column(self) -> int:
        return self._name_heading.column

    @cached_property
    def places(self) -> dict[str, int]:
        """The sheet's column for each of `columns` that it has."""
        found = {each.key: list(self.sheet.find(each.pattern, self.top)) for each in self.columns}
        taken = {cell for cells in found.values() for cell in cells}
        headings = [each.heading for each in self.columns]
        places = {}
        for column in self.columns:
            near = self.sheet.find_misspelt(column.heading, headings, self.top)
            cells = found[column.key] or [cell for cell in near if cell not in taken]
            if len(cells) > 1:
                raise self._not_once(column, len(cells))
            if cells:
                places[column.key] = cells[0].column
        return places

    def require(self, columns: Sequence[AnnexColumn]) -> dict[str, int]:
        """The places of columns that must be there, in pence if our heading is."""
        for column in columns:
            if column.key not in self.places:
                raise self._not_once(column, 0)
            heading = Cell(self.sheet.name, self.top, self.places[column.key])
            if "£" in self.sheet.text(self.top, heading.column) and "£" not in column.heading:
                raise self.sheet.refusal("this column is in pounds: give charges in pence", heading)
        return {column.key: self.places[column.key] for column in columns}

    @cached_property
    def code_places(self) -> dict[str, int]:
        """The columns that hold codes, by the keys of `TARIFF_CODES` or `SITE_CODES`."""
        places: dict[str, int] = {}
        side = IMPORT
        for cell in self.sheet.find(r"identifier|llfc|tariff id|mpan|\bpcs\b", self.top):
            if cell.column == self.name_column or cell.column in self.places.values():
                continue
            words = plain(self.sheet.text(self.top, cell.column))
            if self.for_sites:
                # A bare "LLFC" belongs to the side that the heading before it names.
                side = EXPORT if EXPORT in words else IMPORT if IMPORT in words else side
                code = "mpans" if "mpan" in words else "identifier" if "unique" in words else "llfc"
                key = f"{side}_{code}"
            elif "closed" in words:
                key = CLOSED_LLFCS
            else:
                key = PROFILE_CLASSES if "pcs" in words.split() else OPEN_LLFCS
            places[key if key not in places else f"{key}_{cell.column}"] = cell.column
        return places

    @cached_property
    def leaves_nil_blank(self) -> bool:
        """Whether its publisher more often shows no charge as a blank than as a zero."""
        rows = (self.sheet.rows[row] for row in self.body() if self.has_figures(row))
        held = [row.get(column) for row in rows for column in self.places.values()]
        return held.count(None) + held.count("") > held.count(0)

    def name(self, row: int) -> str:
        return " ".join(self.sheet.text(row, self.name_column).split())

    def identifiers(self, row: int) -> dict[str, str]:
        return {key: x for key, at in self.code_places.items() if (x := self.sheet.text(row, at))}

    def has_figures(self, row: int) -> bool:
        return any(at in self.sheet.rows.get(row, ()) for at in self.places.values())

    def body(self, to_next_headings: bool = False) -> Iterator[int]:
        """The filled rows under the headings, without the headings' repeats."""
        first_figure = min(self.places.values())
        heading = plain(self.name(self.top))
        for row, cells in self.sheet.rows.items():
            if row <= self.top:
                continue
            name = plain(str(cells.get(self.name_column)))
            named = name == heading or re.search(_NAME, name)
            if not (named and isinstance(cells.get(first_figure), str)):
                yield row
            elif to_next_headings:
                return

    @cached_property
    def _name_heading(self) -> Cell:
        sheet = self.sheet
        reworded = (x for x in sheet.find(_REWORDED_NAME) if any(sheet.find("fixed", x.row)))
        heading = next(sheet.find(_NAME), None) or next(reworded, None)
        if heading is None:
            raise sheet.refusal("there is no heading 'Tariff name' or 'Name'")
        return heading

    def _not_once(self, column: AnnexColumn, count: int) -> Exception:
        heading = " ".join(column.heading.split())
        return self.sheet.refusal(f"row {self.top} has {count} headings like '{heading}', not 1")
