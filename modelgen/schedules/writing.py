"""Writes a Schedule of charges, in the rows and columns that DNOs publish."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from modelgen.methodology.model_versions import charging_year
from modelgen.schedules import styles
from modelgen.schedules.annexes import (
    ALARM,
    ALL_THE_WAY,
    EHV,
    LDNO,
    SITE_COLUMNS,
    TARIFF_COLUMNS,
    Entry,
)
from modelgen.schedules.page import Page
from modelgen.schedules.styles import Style
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, Scheme, TimeBands

Cells = list[tuple[str | float | None, Style]]

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same inputs give the same bytes
_OVERVIEW = "Overview"
_BANDS_TOP = 4
_BAND_TITLES = {
    METERED: "Time Bands for LV and HV Designated Properties",
    UNMETERED: "Time Bands for Unmetered Properties",
    SUPER_RED: "Time Periods for Designated EHV Properties",
}


@dataclass(frozen=True)
class Adders:
    tariff: str
    last_resort: float | None
    bad_debt: float | None


@dataclass(frozen=True)
class NodalPrice:
    node: str
    local: float
    remote: float


@dataclass(frozen=True)
class Contents:
    company: str
    year: int
    entries: Sequence[Entry]
    time_bands: TimeBands = field(default_factory=dict)
    adders: Sequence[Adders] = ()
    nodal_prices: Sequence[NodalPrice] = ()
    status: str = "Draft"
    notes: Sequence[str] = ()
    fails_checks: bool = False

    @property
    def alarm(self) -> str:
        return ALARM if self.fails_checks else ""

    @property
    def shown_status(self) -> str:
        return "Draft" if self.fails_checks else self.status

    def annex(self, number: int) -> list[Entry]:
        return [entry for entry in self.entries if entry.annex == number]


def schedule_bytes(contents: Contents) -> bytes:
    file = BytesIO()
    book = Workbook(
        file,
        {
            "in_memory": True,
            "nan_inf_to_errors": True,
            "default_format_properties": dict(styles.FONT),
        },
    )
    overview = Page(book, _OVERVIEW, (36, 48, 14, 18, 14))
    writer = _Writer(book, contents)
    writer.all_the_way()
    writer.sites()
    writer.ldno()
    writer.adders()
    writer.nodal_prices()
    writer.overview(overview)
    book.set_properties({"title": "Schedule of charges and other tables", "created": _CREATED})
    book.close()
    return file.getvalue()


@dataclass
class _Writer:
    book: Any
    contents: Contents
    index: dict[str, str] = field(default_factory=dict)

    def all_the_way(self) -> None:
        widths = (48, 18, 10, *[17] * 8)
        page = self._page("Annex 1 LV, HV and UMS charges", "LV and HV charges", widths)
        below = max(
            self._bands(page, METERED, (1, 2, 3, 5, 6)),
            self._bands(page, UNMETERED, (7, 9, 10, 11, 12)),
        )
        rows = [[*_tariff(each), (None, styles.CODE)] for each in self.contents.annex(ALL_THE_WAY)]
        _table(page, max(13, below), [*_tariff_headings("Open LLFCs"), "Closed LLFCs"], rows)

    def ldno(self) -> None:
        page = self._page("Annex 4 LDNO charges", "LDNO tariffs", (62, *[17] * 9))
        below = max(
            self._bands(page, METERED, (1, 2, 3, 4, 5)),
            self._bands(page, UNMETERED, (6, 8, 9, 10, 11)),
        )
        rows = [_tariff(entry) for entry in self.contents.annex(LDNO)]
        _table(page, max(13, below), _tariff_headings("Unique billing identifier"), rows)

    def sites(self) -> None:
        page = self._page("Annex 2 EHV charges", "EDCM charges", (*[15] * 6, 40, *[15] * 8))
        below = self._bands(page, SUPER_RED, (1, 4, 7))
        codes = [
            heading
            for side in ("Import", "Export")
            for heading in (f"{side}\nUnique Identifier", "LLFC", f"{side}\nMPANs/MSIDs")
        ]
        rows = [
            [
                *[(None, styles.CODE)] * len(codes),
                (site.name, styles.NAME),
                *(_figure(site.charges[each.key], each.decimals) for each in SITE_COLUMNS),
            ]
            for site in self.contents.annex(EHV)
        ]
        headings = [*codes, "Name", *(column.heading for column in SITE_COLUMNS)]
        _table(page, max(10, below), headings, rows)

    def adders(self) -> None:
        subject = "Supplier of Last Resort and Eligible Bad Debt Pass-Through Costs"
        page = self._page("Annex 7 Pass-Through Costs", subject, (62, 26, 10, 24, 24, 24))
        costs = ("Supplier of Last Resort", "Excess Supplier of Last Resort", "Eligible Bad Debt")
        headings = [
            *("Tariff name", "Open LLFCs / LDNO unique billing identifier", "PCs"),
            *(f"{cost}\nFixed charge adder\np/MPAN/day" for cost in costs),
        ]
        rows = [
            [*_named(row.tariff), *(_figure(x, 2) for x in (row.last_resort, None, row.bad_debt))]
            for row in self.contents.adders
        ]
        _table(page, 4, headings, rows)

    def nodal_prices(self) -> None:
        page = self._page("Nodal prices", "Nodal/Zonal charges", (40, 34, 20, 20))
        charges = (f"{part} charge 1\n£/kVA" for part in ("Local", "Remote"))
        rows = [
            [(x.node, styles.NAME), (None, styles.CODE), _figure(x.local, 3), _figure(x.remote, 3)]
            for x in self.contents.nodal_prices
        ]
        _table(page, 3, ["Node/Zone ID", "Geographical name", *charges], rows)

    def overview(self, page: Page) -> None:
        contents = self.contents
        page.banner(1, contents.alarm, styles.ALARM)
        page.put(2, 1, "Schedule of charges and other tables", styles.TITLE, span=5)
        identity = {
            "Company and Licence name": contents.company,
            "Year": charging_year(contents.year),
            "Effective From": f"1 April {contents.year}",
            "Status": contents.shown_status,
        }
        for column, (heading, text) in enumerate(identity.items(), start=2):
            page.put(3, column, heading, styles.HEADING)
            page.put(4, column, text, styles.BOX)
        page.put(6, 1, "List of data tables in this workbook", styles.TITLE, span=5)
        for row, (sheet, subject) in enumerate(self.index.items(), start=7):
            page.link(row, sheet, sheet, styles.LINK)
            page.put(row, 2, subject, styles.NOTE, span=4)
        top = 8 + len(self.index)
        page.put(top, 1, "Notes to users of this spreadsheet", styles.TITLE, span=5)
        for row, note in enumerate(contents.notes, start=top + 1):
            page.put(row, 1, note, styles.NOTE, span=5)

    def _page(self, name: str, subject: str, widths: Sequence[int]) -> Page:
        contents, page = self.contents, Page(self.book, name, widths)
        self.index[name] = subject
        page.link(1, "Back to Overview", _OVERVIEW, styles.LINK)
        page.banner(2, contents.alarm, styles.ALARM)
        title = f"Effective from 1 April {contents.year} - {contents.shown_status} {subject}"
        page.put(2, 1, f"{contents.company} - {title}", styles.TITLE, span=len(widths))
        return page

    def _bands(self, page: Page, scheme: Scheme, edges: Sequence[int]) -> int:
        """`edges` are where its columns start, and where the last ends. Gives the next free row."""
        left, right = edges[0], edges[-1]
        page.put(_BANDS_TOP, left, _BAND_TITLES[scheme], styles.TITLE, span=right - left)
        row = _BANDS_TOP + 1
        for cells in self._band_rows(scheme):
            for (value, style), start, end in zip(cells, edges, edges[1:], strict=False):
                page.put(row, start, value, style, span=end - start)
            row += 1
        note = "All the above times are in UK Clock time"
        if scheme not in self.contents.time_bands:
            note = "No time bands were given: fill them in above"
        page.put(row, left, "Notes", styles.DAYS, span=edges[1] - left)
        page.put(row, edges[1], note, styles.BOX, span=right - edges[1])
        return row + 1

    def _band_rows(self, scheme: Scheme) -> Iterator[Cells]:
        names = {band: band.replace("_", " ").title() for band in scheme.bands}
        yield [
            ("Time periods", styles.HEADING),
            *((f"{name} Time Band", styles.BANDS[band]) for band, name in names.items()),
        ]
        table = self.contents.time_bands.get(scheme)
        if table is None:
            blank: Cells = [(None, styles.BOX)] * (len(names) + 1)
            yield from [blank] * 3
        for row in table.rows if table else ():
            times = (re.sub(r"\s*;\s*", "\n", row.times.get(band, "")) for band in names)
            yield [
                (row.days, styles.DAYS),
                *((t, styles.BOX if t else styles.ABSENT) for t in times),
            ]


def _table(page: Page, top: int, headings: Sequence[str], rows: Sequence[Cells]) -> None:
    page.put_row(top, ((heading, styles.HEADING) for heading in headings))
    page.repeat_in_print(top)
    for row, cells in enumerate(rows, start=top + 1):
        page.put_row(row, cells)


def _tariff_headings(code: str) -> list[str]:
    return ["Tariff name", code, "PCs", *(column.heading for column in TARIFF_COLUMNS)]


def _tariff(entry: Entry) -> Cells:
    bands = (UNMETERED if entry.is_unmetered else METERED).bands
    cells = [_figure(entry.charges[column.key], column.decimals) for column in TARIFF_COLUMNS]
    unit_rates = [
        (value, style if value is None else styles.unit_rate(band))
        for (value, style), band in zip(cells, bands, strict=False)
    ]
    return [*_named(entry.name), *unit_rates, *cells[len(bands) :]]


def _named(name: str) -> Cells:
    """A name, then room for the codes that the DNO gives it."""
    return [(name, styles.NAME), (None, styles.CODE), (None, styles.CODE)]


def _figure(value: float | None, decimals: int) -> tuple[float | None, Style]:
    return value, styles.ABSENT if value is None else styles.charge(decimals)
