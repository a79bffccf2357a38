"""Writing a pack's inputs as one forecast file, with the CDCM inputs in place."""

import math
from collections.abc import Iterator

import numpy as np
import yaml

from modelgen.inputs.checking import blank_cells
from modelgen.inputs.yaml_reader import MODEL_VERSION
from modelgen.inputs.yaml_writer import Given, input_lines
from modelgen.kinds.arp.forecast import keys
from modelgen.kinds.arp.forecast.drafting import first_year
from modelgen.kinds.arp.forecast.periods import time_bands_in
from modelgen.kinds.arp.forecast.spreading import gathered, nested
from modelgen.methodology.arp.commentary import forecast_inputs
from modelgen.methodology.arp.drivers import INDEX_NAME, INFLATION, RPI
from modelgen.methodology.arp.history import LEAST_YEARS, usual_version
from modelgen.methodology.arp.model import Pack
from modelgen.methodology.arp.observations import OBSERVATIONS, OBSERVED_YEARS
from modelgen.methodology.arp.periods import ENTERED
from modelgen.methodology.arp.years import YEARS, Year
from modelgen.methodology.model_versions import charging_year
from modelgen.tables import Input
from modelgen.time_bands import as_mapping

_GUIDES = {
    keys.INFLATION: """\
# The rise in that index on the year before, for each of the five years. Only `base`, further down,
# is needed: whatever else is left out stays flat, or is reported as missing.""",
    keys.FORECAST: """\
# For any CDCM input, by its key:
#   {follows}: yes or no, or either by row. The price index does, unless told not to.
#   growth: the yearly rise, on top of any inflation: one figure, or by column, row or cell.
#   A year, like 2024/25: values for that year. Later years carry on from them.
#   commentary: what is expected, and why.""",
    keys.TIME_BANDS: """\
# The time bands, under the year in which they start. Each year's hours are counted from them.
# With a change of bands, type that year's volumes under `forecast`.""",
    keys.CONSUMPTION: """\
# One customer's consumption (kWh, kVA, kVArh), by tariff, in place of the tariff's average.
# Give the units at every rate, or at none.""",
    keys.OBSERVATIONS: """\
# Three single years of data. Their averages replace those in the base.""",
    keys.BASE: """\
# The charging year's CDCM inputs. A file can replace the lines beneath: `base: cdcm.yaml`.""",
    keys.HISTORY: """\
# The CDCM inputs of three or more past years. Each can name a file: `2021/22: last-year.xlsx`.""",
}


def forecast_lines(pack: Pack, given: Given) -> list[str]:
    writer = _Writer(pack, given)
    base = {each.key: given[each.key] for each in pack.cdcm.inputs}
    sections = {
        keys.INFLATION: _dump(writer.inflation()),
        keys.FORECAST: _dump(writer.forecast()),
        keys.TIME_BANDS: _dump(writer.time_bands()),
        keys.CONSUMPTION: _dump(nested(pack.consumption, given[pack.consumption.key])),
        keys.OBSERVATIONS: _dump(writer.observations()),
        keys.BASE: input_lines(pack.cdcm, base),
        keys.HISTORY: list(writer.history()),
    }
    lines = [
        "",
        "# The index of inflation, such as RPI or CPIH.",
        *_dump({keys.INDEX: writer.index}),
    ]
    for key, body in sections.items():
        guide = _GUIDES[key].format(follows=writer.word(keys.FOLLOWS))
        lines += ["", *guide.splitlines(), f"{writer.word(key)}:", *_indented(body)]
    return lines


class _Writer:
    def __init__(self, pack: Pack, given: Given) -> None:
        self.pack, self.given, self.first = pack, given, first_year(given)
        self.index = str(given[INDEX_NAME.key].item())

    def word(self, key: str) -> str:
        return keys.WITH_RPI.get(key, key) if self.index == RPI else key

    def inflation(self) -> dict[str, float | None]:
        rates = zip(YEARS, self.given[INFLATION.key][0].tolist(), strict=True)
        return {self._span(year): None if math.isnan(rate) else rate for year, rate in rates}

    def forecast(self) -> dict[str, object]:
        found = {each.key: dict(self._traits(each)) for each in forecast_inputs(self.pack.cdcm)}
        return {key: traits for key, traits in found.items() if traits}

    def time_bands(self) -> dict[str, object]:
        return {
            self._span(year): as_mapping(bands)
            for year, table in ENTERED.items()
            if (bands := time_bands_in(self.given[table.key]))
        }

    def observations(self) -> dict[str, object]:
        found: dict[str, object] = {}
        years = self.given[OBSERVED_YEARS.key][:, 0].tolist()
        for index, (slot, year) in enumerate(zip(OBSERVATIONS, years, strict=True)):
            own = {source.key: each.years[index] for source, each in self.pack.observed.items()}
            tables = {key: self._nested(each) for key, each in own.items() if self._has(each)}
            usable = year <= self.first and years.index(year) == index
            found[charging_year(int(year)) if usable else slot.name] = tables or None
        return found if any(found.values()) or self._has(OBSERVED_YEARS) else {}

    def history(self) -> Iterator[str]:
        for past in self.pack.history.years:
            year, version = self.first - past.back, past.cdcm.version
            own = {x.key: self.given[y.key] for x, y in past.inputs.items() if self._has(y)}
            if own or past.back > LEAST_YEARS or version != usual_version(year).name:
                yield from (f"{charging_year(year)}:", f"  {MODEL_VERSION}: {version}")
                lines = input_lines(past.cdcm, own)
                yield from _indented([x for x in lines if x and not x.startswith("#")])

    def _traits(self, source: Input) -> Iterator[tuple[str, object]]:
        drivers, comments = self.pack.drivers, self.pack.comments
        row = forecast_inputs(self.pack.cdcm).index(source)
        if comment := self.given[comments.key][row, 0]:
            yield keys.COMMENTARY, str(comment)
        if source in drivers.growth:
            assert drivers.links.rows
            rows = [drivers.links.rows.index(line) for line in drivers.lines[source]]
            switches = self.given[drivers.links.key][rows, 0] == 1
            if switches.any() and not switches.all():
                items = zip(source.rows or (), switches, strict=True)
                yield self.word(keys.FOLLOWS), {item.name: True for item, linked in items if linked}
            elif switches.any() or source is self.pack.revenue.price_index:
                yield self.word(keys.FOLLOWS), bool(switches.any())
            if self._has(growth := drivers.growth[source]):
                yield keys.GROWTH, gathered(growth, self.given[growth.key])
        for year, typed in drivers.typed.items():
            if self._has(typed[source]):
                yield self._span(year), self._nested(typed[source])

    def _has(self, table: Input) -> bool:
        return bool(np.any(table.applies & ~blank_cells(table, self.given[table.key])))

    def _nested(self, table: Input) -> object:
        return nested(table, self.given[table.key])

    def _span(self, year: Year) -> str:
        return charging_year(self.first + YEARS.index(year))


class _Dumper(yaml.SafeDumper):
    """Writes yes, no and blanks as people do."""


_TAG, _WORDS = "tag:yaml.org,2002:", ("no", "yes")
_Dumper.add_representer(bool, lambda d, held: d.represent_scalar(_TAG + "bool", _WORDS[held]))
_Dumper.add_representer(type(None), lambda d, _: d.represent_scalar(_TAG + "null", ""))


def _dump(data: object) -> list[str]:
    if not data:
        return []
    text = yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=90)
    return text.rstrip("\n").split("\n")


def _indented(lines: list[str]) -> Iterator[str]:
    return (f"  {line}" if line else "" for line in lines)
