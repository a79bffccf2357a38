"""Writes a Schedule of charges, in the rows and columns that DNOs publish."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from modelgen.methodology.model_versions import charging_year
from modelgen.schedules import rows, styles
from modelgen.schedules.annexes import (
    ADDER_COLUMNS,
    ALL_THE_WAY,
    EHV,
    EXCESS,
    EXPORT,
    IMPORT,
    LDNO,
    NODAL,
    NODAL_COLUMNS,
    PASS_THROUGH,
    TARIFF_COLUMNS,
)
from modelgen.schedules.codes import CLOSED_LLFCS
from modelgen.schedules.contents import Contents, has_side
from modelgen.schedules.page import SchedulePage
from modelgen.schedules.rows import Cells
from modelgen.time_bands import METERED, SUPER_RED, UNMETERED, Scheme

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same inputs give the same bytes
_OVERVIEW = "Overview"
_BANDS_TOP = 4
_BAND_TITLES = {
    METERED: "Time Bands for LV and HV Designated Properties",
    UNMETERED: "Time Bands for Unmetered Properties",
    SUPER_RED: "Time Periods for Designated EHV Properties",
}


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
    overview = SchedulePage(book, _OVERVIEW, (36, 48, 14, 18, 14))
    writer = _Writer(book, contents)
    writer.all_the_way()
    writer.sites()
    writer.one_side("2a", IMPORT)
    writer.one_side("2b", EXPORT)
    writer.preserved()
    writer.ldno()
    writer.loss_factors()
    writer.new_sites()
    writer.adders()
    writer.nodal_prices()
    writer.residual_bands()
    writer.tnuos_mapping()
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
        widths = (48, 24, 12, *[17] * 8)
        page = self._page("Annex 1 LV, HV and UMS charges", "LV and HV charges", widths)
        below = max(
            self._bands(page, METERED, (1, 2, 3, 5, 6)),
            self._bands(page, UNMETERED, (7, 9, 10, 11, 12)),
        )
        llfcs = f"{self.contents.template.llfc}s"
        headings = [*_tariff_headings(f"Open {llfcs}"), f"Closed {llfcs}"]
        tariffs = self.contents.annex(ALL_THE_WAY)
        lines = [[*rows.tariff(x), *rows.codes(x, [CLOSED_LLFCS])] for x in tariffs]
        _table(page, max(13, below), headings, lines)

    def sites(self) -> None:
        template = self.contents.template
        headings = rows.site_headings(template)
        name = f"Annex 2 {template.ehv} charges"
        page = self._page(name, "EDCM charges", _site_widths(headings))
        below = self._bands(page, SUPER_RED, (1, 4, 7))
        lines = [rows.site(site, template) for site in self.contents.annex(EHV)]
        _table(page, max(10, below), headings, lines)

    def one_side(self, number: str, side: str) -> None:
        template = replace(self.contents.template, band_column=False)
        headings = rows.site_headings(template, [side])
        name = f"Annex {number} {side.title()}"
        page = self._page(name, f"EDCM {side} charges", _site_widths(headings))
        sites = (site for site in self.contents.annex(EHV) if has_side(site, side))
        _table(page, 4, headings, [rows.site(site, template, [side]) for site in sites])

    def preserved(self) -> None:
        page = self._page("Annex 3 Preserved charges", "preserved charges", (48, *[17] * 9))
        _table(page, 4, _tariff_headings(f"Closed {self.contents.template.llfc}s"), [])

    def ldno(self) -> None:
        page = self._page("Annex 4 LDNO charges", "LDNO tariffs", (62, *[17] * 9))
        below = max(
            self._bands(page, METERED, (1, 2, 3, 4, 5)),
            self._bands(page, UNMETERED, (6, 8, 9, 10, 11)),
        )
        lines = [rows.tariff(entry) for entry in self.contents.annex(LDNO)]
        _table(page, max(13, below), _tariff_headings("Unique billing identifier"), lines)

    def loss_factors(self) -> None:
        page = self._page("Annex 5 LLFs", "line loss factors", (36, *[17] * 4, 30))
        periods = (f"Period {number}" for number in (1, 2, 3, 4))
        _table(
            page, 4, ["Metered voltage", *periods, f"Associated {self.contents.template.llfc}"], []
        )

    def new_sites(self) -> None:
        template = self.contents.template
        headings = ["Effective from date", *rows.site_headings(template)]
        subject = "new designated EHV charges"
        page = self._page("Annex 6 New or Amended EHV", subject, _site_widths(headings))
        _table(page, 5, headings, [])

    def adders(self) -> None:
        contents, template = self.contents, self.contents.template
        columns = [x for x in ADDER_COLUMNS if template.excess_column or x.key != EXCESS]
        subject = "Supplier of Last Resort and Eligible Bad Debt Pass-Through Costs"
        page = self._page("Annex 7 Pass-Through Costs", subject, (62, 26, 12, *[24] * len(columns)))
        codes = f"Open {template.llfc}s / LDNO unique billing identifier"
        tariffs = {x.name: x for x in (*contents.annex(ALL_THE_WAY), *contents.annex(LDNO))}
        lines = [
            [*rows.named(tariffs[entry.name]), *rows.figures(entry, columns)]
            for entry in contents.annex(PASS_THROUGH)
            if set(entry.charges.values()) != {None}
        ]
        _table(page, 4, ["Tariff name", codes, "PCs", *(x.heading for x in columns)], lines)

    def nodal_prices(self) -> None:
        page = self._page("Nodal prices", "Nodal/Zonal charges", (40, 34, 20, 20))
        lines = [
            [(node.name, styles.NAME), (None, styles.CODE), *rows.figures(node, NODAL_COLUMNS)]
            for node in self.contents.annex(NODAL)
        ]
        charges = (column.heading for column in NODAL_COLUMNS)
        _table(page, 3, ["Node/Zone ID", "Geographical name", *charges], lines)

    def residual_bands(self) -> None:
        if bands := self.contents.residual_bands:
            headings, lines = rows.residual_bands(bands)
            widths = (68, *[16] * (len(headings) - 1))
            page = self._page("Residual Charging Bands", "Residual Charging Bands", widths)
            _table(page, 4, headings, lines)
            note = "* A band includes its upper threshold, and not its lower one."
            page.put(5 + len(lines), 1, note, styles.NOTE, span=len(widths))

    def tnuos_mapping(self) -> None:
        if self.contents.template.tnuos_mapping:
            page = self._page("TNUoS Mapping", "TNUoS Mapping", (56, 36))
            lines = rows.tnuos_bands(self.contents.annex(ALL_THE_WAY), self.contents.residual_bands)
            _table(page, 4, ["DUoS Tariff name", "TNUoS Site Charging Band"], lines)

    def overview(self, page: SchedulePage) -> None:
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

    def _page(self, name: str, subject: str, widths: Sequence[int]) -> SchedulePage:
        contents, page = self.contents, SchedulePage(self.book, name, widths)
        self.index[name] = subject[0].upper() + subject[1:]
        page.link(1, "Back to Overview", _OVERVIEW, styles.LINK)
        page.banner(2, contents.alarm, styles.ALARM)
        title = f"Effective from 1 April {contents.year} - {contents.shown_status} {subject}"
        page.put(2, 1, f"{contents.company} - {title}", styles.TITLE, span=len(widths))
        return page

    def _bands(self, page: SchedulePage, scheme: Scheme, edges: Sequence[int]) -> int:
        """`edges` are where its columns start, and where the last ends. Gives the next free row."""
        left, right = edges[0], edges[-1]
        page.put(_BANDS_TOP, left, _BAND_TITLES[scheme], styles.TITLE, span=right - left)
        row = _BANDS_TOP + 1
        for cells in self._band_rows(scheme):
            for (value, style), start, end in zip(cells, edges, edges[1:], strict=False):
                page.put(row, start, value, style, span=end - start)
            row += 1
        note = "All the above times are in UK Clock time"
        if scheme not in self.contents.time_bands and self.contents.shown_status != "Final":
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


def _table(page: SchedulePage, top: int, headings: Sequence[str], lines: Sequence[Cells]) -> None:
    """An empty table has one row to type in."""
    page.put_row(top, ((heading, styles.HEADING) for heading in headings))
    page.repeat_in_print(top)
    blank: Cells = [(None, styles.BOX)] * len(headings)
    for row, cells in enumerate(lines or [blank], start=top + 1):
        page.put_row(row, cells)


def _tariff_headings(code: str) -> list[str]:
    return ["Tariff name", code, "PCs", *(column.heading for column in TARIFF_COLUMNS)]


def _site_widths(headings: Sequence[str]) -> list[int]:
    return [40 if heading == "Name" else 16 for heading in headings]
