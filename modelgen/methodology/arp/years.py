"""The five years of the pack (¶2(a)), and how tables and inputs are named for them."""

from dataclasses import dataclass, replace
from typing import Any

from modelgen.methodology.identity import CALENDAR_DAYS, DAYS, YEAR
from modelgen.tables import Input, Member, Operand, Table, across, cite, stack, table, year_span


@dataclass(frozen=True, kw_only=True)
class Year(Member):
    number: int

    def titled(self, title: str) -> str:
        return f"{self.name}: {title}"


YEARS = across("Year", (Year(f"Year {number}", number=number) for number in range(1, 6)))
FIRST = YEARS.members[0]
LATER_YEARS = YEARS.where(lambda year: year != FIRST)
ALL_BUT_LAST = YEARS.where(lambda year: year != YEARS.members[-1])

_PERIOD = cite(20, "2(a)")

START = stack(
    "Calendar year in which each year starts",
    "year",
    _PERIOD,
    "Year 1 is the charging year.",
    [(year, YEAR if year == FIRST else YEAR + (year.number - 1)) for year in YEARS],
    columns=YEARS,
)
SPANS = table("Charging years", "", _PERIOD, "Each runs from 1 April.", year_span(START))
_STARTS = {
    year: table(year.titled("Start"), "year", _PERIOD, "The calendar year.", START[year])
    for year in YEARS
}
DAYS_BY_CALENDAR = stack(
    "Days by the calendar",
    "days",
    DAYS.citation,
    DAYS.about,
    [(year, CALENDAR_DAYS.rewired({YEAR: start})) for year, start in _STARTS.items()],
    columns=YEARS,
)


def before(year: Year) -> Year:
    return YEARS.members[YEARS.index(year) - 1]


def shaped_like(source: Input, title: str, about: str, formula: Operand, **changes: Any) -> Table:
    """A calculation with the cells, the unit and the citation of an input."""
    rows, columns = source.rows, source.columns
    made = table(title, source.unit, source.citation, about, formula, rows=rows, columns=columns)
    return replace(made, applies=source.applies, **changes)


def companion_key(prefix: str, key: str) -> str:
    return f"{prefix}_{key}".lower().replace(" ", "_")


def companion(source: Input, prefix: str, sheet: str, **changes: Any) -> Input:
    """An input with the cells of a CDCM input, any of which may be left blank."""
    key = companion_key(prefix, source.key)
    made = replace(source, key=key, title=f"{prefix}: {source.title}", sheet=sheet)
    free: dict[str, Any] = {"optional": True, "default": None, "usual": None, "prescribed": None}
    free["entered_afresh"] = False
    return replace(made, **(free | changes))
