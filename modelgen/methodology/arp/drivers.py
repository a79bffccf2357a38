"""What moves an input from year to year: inflation, growth and typed values (¶2(c), 2(d))."""

from dataclasses import replace
from typing import NamedTuple

from modelgen.methodology.arp.commentary import forecast_inputs
from modelgen.methodology.arp.periods import SCHEMES
from modelgen.methodology.arp.years import LATER_YEARS, YEARS, Year, companion
from modelgen.methodology.model_versions import VERSION_2020, VERSION_2023, InForce, version_named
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

GROWTH_SHEET = "Growth inputs"

LINKS_KEY = "rpi_links"

FORECAST = cite(20, "2(c)")
_LINKED = cite(20, "2(d)")

RPI = "RPI"
# Programs know titles and rows by name, so the versions whose schedule says RPI keep that word.
_WORD = InForce({VERSION_2020: RPI, VERSION_2023: "Inflation"})

# These two are as a file has them. A pack's own are on its `Drivers`.
INDEX_NAME = input_table(
    "index_name",
    "Index of inflation",
    "",
    _LINKED,
    "The index that is forecast, such as CPIH. The schedule of 2022/23 asks for RPI.",
    Text(),
    default=RPI,
)
INFLATION = input_table(
    "rpi",
    "Inflation forecast",
    "%",
    _LINKED,
    "The rise in the price index on the year before. Year 1's is for the record and moves "
    "nothing, since that year's inputs are already in its prices.",
    Range(-0.2, 0.5),
    columns=YEARS,
    optional=True,
    usual=Range(-0.05, 0.2),
)


class Drivers(NamedTuple):
    word: str  # for inflation, in titles
    index_name: Input
    inflation: Input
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
        return earlier * (1 + self.growth[source]) * (1 + self.link(source) * self.inflation[year])


def typed_sheet(year: Year) -> str:
    return f"{year.name} typed inputs"


def drivers(cdcm: Model) -> Drivers:
    inputs, word = forecast_inputs(cdcm), _WORD[version_named(cdcm.version)]
    sheet = f"{word} inputs"
    lines = {each: _lines(each) for each in inputs if _can_grow(each)}
    links = input_table(
        LINKS_KEY,
        f"Inputs that follow {word if word == RPI else word.lower()}",
        "flag",
        _LINKED,
        "1 to raise the input by each later year's inflation, on top of any growth; 0 not to.",
        Range(0, 1, whole=True),
        sheet=sheet,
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
    inflation = replace(INFLATION, title=f"{word} forecast", sheet=sheet)
    return Drivers(word, replace(INDEX_NAME, sheet=sheet), inflation, links, lines, growth, typed)


def _can_grow(source: Input) -> bool:
    """Days and hours follow the calendar, and a choice is not a quantity."""
    return isinstance(source.allowed, Range) and not source.allowed.whole and source not in SCHEMES


def _lines(source: Input) -> tuple[Member, ...]:
    """A list of items has a switch for each item. Any other input has one."""
    if source.rows is None or source.columns:
        return (Member(source.title),)
    return tuple(Member(f"{source.title}: {row.name}") for row in source.rows)
