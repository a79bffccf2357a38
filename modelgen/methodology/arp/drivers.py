"""What moves an input from year to year: inflation, growth and typed values (¶2(c), 2(d))."""

from dataclasses import dataclass

from modelgen.methodology.arp.commentary import forecast_inputs
from modelgen.methodology.arp.periods import SCHEMES
from modelgen.methodology.arp.years import LATER_YEARS, YEARS, Year, companion
from modelgen.tables import (
    Expression,
    Input,
    Member,
    Model,
    Range,
    Text,
    cite,
    down,
    input_table,
)

INFLATION_SHEET, GROWTH_SHEET = "Inflation inputs", "Growth inputs"

LINKS_KEY = "rpi_links"

FORECAST = cite(20, "2(c)")
_LINKED = cite(20, "2(d)")

RPI = "RPI"
INDEX_NAME = input_table(
    "index_name",
    "Index of inflation",
    "",
    _LINKED,
    "The index that is forecast, such as CPIH. The schedule of 2022/23 asks for RPI.",
    Text(),
    sheet=INFLATION_SHEET,
    default=RPI,
)
INFLATION = input_table(
    "rpi",
    "Inflation forecast",
    "%",
    _LINKED,
    "The rise on the year before. Year 1's is for the record and moves nothing, since that "
    "year's inputs are already in its prices.",
    Range(-0.2, 0.5),
    sheet=INFLATION_SHEET,
    columns=YEARS,
    optional=True,
    usual=Range(-0.05, 0.2),
)


@dataclass(frozen=True)
class Drivers:
    links: Input
    lines: dict[Input, tuple[Member, ...]]  # the rows of `links` for each input that can grow
    growth: dict[Input, Input]
    typed: dict[Year, dict[Input, Input]]

    def link(self, source: Input) -> Expression:
        lines = self.lines[source]
        if len(lines) == 1:
            return self.links[lines[0]]
        assert source.rows
        return self.links[down("CDCM input", lines)].renamed(source.rows)

    def grown(self, source: Input, year: Year, earlier: Expression) -> Expression:
        if source not in self.growth:
            return earlier
        return earlier * (1 + self.growth[source]) * (1 + self.link(source) * INFLATION[year])


def typed_sheet(year: Year) -> str:
    return f"{year.name} typed inputs"


def drivers(cdcm: Model) -> Drivers:
    inputs = forecast_inputs(cdcm)
    lines = {each: _lines(each) for each in inputs if _can_grow(each)}
    links = input_table(
        LINKS_KEY,
        "Inputs that follow inflation",
        "flag",
        _LINKED,
        "1 to raise the input by each later year's inflation, on top of any growth; 0 not to.",
        Range(0, 1, whole=True),
        sheet=INFLATION_SHEET,
        rows=down("CDCM input", (line for own in lines.values() for line in own)),
        default=0,
    )
    growth = {
        each: companion(
            each,
            "Growth",
            GROWTH_SHEET,
            unit="%",
            citation=FORECAST,
            about="The rise in each later year, as a share of the year before. Blank is none.",
            allowed=Range(-1, 1),
        )
        for each in lines
    }
    about = "Blank to follow the forecast. Later years carry on from a typed value."
    typed = {
        year: {each: companion(each, year.name, typed_sheet(year), about=about) for each in inputs}
        for year in LATER_YEARS
    }
    return Drivers(links, lines, growth, typed)


def _can_grow(source: Input) -> bool:
    """Days and hours follow the calendar, and a choice is not a quantity."""
    return isinstance(source.allowed, Range) and not source.allowed.whole and source not in SCHEMES


def _lines(source: Input) -> tuple[Member, ...]:
    """A list of items has a switch for each item. Any other input has one."""
    if source.rows is None or source.columns:
        return (Member(source.title),)
    return tuple(Member(f"{source.title}: {row.name}") for row in source.rows)
