"""Revises the thresholds and residuals of the charging bands, in either layout that DNOs use."""

import re
from collections.abc import Iterator, Sequence

from modelgen.schedules.annexes import plain
from modelgen.schedules.contents import (
    DESIGNATED_EHV,
    DOMESTIC,
    HV,
    LV_WITH_MIC,
    LV_WITHOUT_MIC,
    ResidualBand,
)
from modelgen.schedules.revising.revision import Revision
from modelgen.schedules.sheet import PublishedSheet, sheets_like
from modelgen.xlsx import Cell

# The first that fits a row's label is its group.
_GROUPS = {
    LV_WITHOUT_MIC: r"non domestic|\b(no|without) mic\b",
    DOMESTIC: "domestic",
    DESIGNATED_EHV: r"\b(ehv|edcm)\b",
    HV: r"\bhv\b",
    LV_WITH_MIC: r"\blv\b",
}
_HEADINGS = "threshold|^residual"


def revise_residual_bands(revision: Revision, bands: Sequence[ResidualBand]) -> None:
    book, known = revision.schedule.book, {(band.group, band.number): band for band in bands}
    found = False
    for sheet in (PublishedSheet.of(book, name) for name in sheets_like(book, "residual")):
        top = next((cell.row for cell in sheet.find("^band$")), 0)
        headings = {x.column: sheet.text(top, x.column) for x in sheet.find(_HEADINGS, top)}
        for row, key in _rows(sheet, top, min(headings, default=0)):
            for column, heading in headings.items():
                if key in known and (value := _value(known[key], heading)) is not None:
                    cell, found = Cell(sheet.name, row, column), True
                    revision.decide(cell, value, cell)
        has_rates = any("unit rate" in plain(heading) for heading in headings.values())
        has_residuals = any(plain(heading).startswith("residual") for heading in headings.values())
        if has_residuals and not has_rates and any(any(band.unit_rates) for band in bands):
            revision.warnings.append(
                f"some of the residual is on unit rates, for which '{sheet.name}' has no columns. "
                "It shows only the part on fixed charges."
            )
    if bands and not found:
        revision.warnings.append("there is no table of residual charging bands to fill in.")


def _rows(
    sheet: PublishedSheet, top: int, first_figure: int
) -> Iterator[tuple[int, tuple[str, int | None]]]:
    group = ""
    for row in (number for number in sheet.rows if number > top):
        texts = [sheet.text(row, at) for at in sheet.rows[row] if at < first_figure]
        if not texts or texts[0].startswith("*"):
            continue
        label = plain(" ".join(texts))
        # A group's name is merged over its rows.
        group = next((name for name, words in _GROUPS.items() if re.search(words, label)), group)
        if number := re.search(r"\b[1-4]\b", label):
            yield row, (group, int(number[0]))
        elif "domestic" in label:
            yield row, (group, None)


def _value(band: ResidualBand, heading: str) -> str | float | None:
    words = plain(heading)
    if rate := re.search(r"unit rate ([123])", words):
        return band.unit_rates[int(rate[1]) - 1] if band.unit_rates else None
    if words.startswith("residual"):
        in_pence = "p day" in words or "p mpan day" in words
        return band.daily if in_pence else band.yearly if "£" in heading else None
    if band.lower is None:
        return None
    if words.startswith("boundary"):
        return f"{band.lower:g} to {f'{band.upper:g}' if band.upper else '∞'}"
    return {"lower": band.lower, "upper": band.upper}.get(words.split()[0])
