"""Reading a forecast file."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from modelgen.errors import InputError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import labels_at
from modelgen.inputs.evidence_yaml import CHANGE_LOG, SOURCES
from modelgen.inputs.model_selection import choose_model_version, stop
from modelgen.inputs.reading import case_from, read_draft
from modelgen.inputs.yaml_reader import FORMAT, MODEL, MODEL_VERSION, read_own_yaml
from modelgen.kinds.arp.forecast import drafting, keys
from modelgen.kinds.arp.forecast.nodes import by_key, file_named, lines_of, named, own_yaml
from modelgen.kinds.arp.forecast.periods import add_time_bands
from modelgen.kinds.arp.forecast.spreading import spread
from modelgen.kinds.cdcm.kind import CDCM_KIND
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.linked.recording import without_record
from modelgen.methodology.arp.commentary import forecast_inputs
from modelgen.methodology.arp.drivers import INDEX_NAME, INFLATION
from modelgen.methodology.arp.history import MOST_YEARS, option_for, past_key, usual_version
from modelgen.methodology.arp.model import Pack, define_pack
from modelgen.methodology.arp.observations import OBSERVATIONS, OBSERVED_YEARS
from modelgen.methodology.arp.years import FIRST, YEARS, Year
from modelgen.methodology.catalogue import define
from modelgen.methodology.model_versions import (
    MODEL_VERSIONS,
    ModelVersion,
    charging_year,
    version_for,
)
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.labels import Labels, label_key
from modelgen.parsing.numbers import NumberError, parse_year
from modelgen.parsing.yaml_nodes import Items, Node, Pairs, Scalar, plain_data
from modelgen.tables import Input
from modelgen.time_bands import from_mapping

_HEADER = (FORMAT, MODEL, MODEL_VERSION, SOURCES, CHANGE_LOG)
_EARLIEST = 2000
_YEAR = re.compile(r"20\d\d")
_SWITCH = {"yes": 1.0, "true": 1.0, "1": 1.0, "no": 0.0, "false": 0.0, "0": 0.0}
_SECTIONS, _TRAITS = (
    Labels((key, (key, keys.WITH_RPI.get(key, key))) for key in words)
    for words in (keys.SECTIONS, (keys.FOLLOWS, keys.GROWTH, keys.COMMENTARY))
)


def read_forecast(path: Path, root: Pairs, model_version: ModelVersion | None) -> Draft:
    """Our YAML for another model is read as it is."""
    header = [
        pair for pair in root.pairs if label_key(pair[0].text or "") in map(label_key, _HEADER)
    ]
    stated = read_own_yaml(path, Pairs(root.line, header))
    if stated.kind != "arp":
        return read_own_yaml(path, root)
    if stated.version:
        model_version = choose_model_version(stated, model_version)
    body = Pairs(root.line, [pair for pair in root.pairs if pair not in header])
    sections = {
        key: (node, at) for key, node, at in named(body, _SECTIONS, Place(stated.file), stated)
    }
    if keys.BASE not in sections:
        advice = "Give the name of the charging year's CDCM input file."
        raise stop(stated, Place(stated.file), f"needs a line '{keys.BASE}:'. {advice}")
    node, place = sections[keys.BASE]
    if isinstance(node, Pairs):
        inline = own_yaml(path, "cdcm", node.pairs, stated.file_format)
        if inline.kind != "cdcm":
            raise stop(stated, place, f"this holds inputs for the {inline.kind}, not the cdcm.")
        base = case_from(CDCM_KIND, inline, model_version)
    else:
        base = _cdcm_file(file_named(path, node, place), model_version)
    reader = _Reader(path, base, stated.file_format)
    reader.draft.faults += stated.faults
    for key, read in reader.sections.items():
        if key in sections:
            read(*sections[key])
    reader.draft.sources |= stated.sources
    reader.draft.log += stated.log
    drafting.link_price_index(reader.draft)
    return reader.draft


def _cdcm_file(file: Path, model_version: ModelVersion | None) -> Case:
    if is_linked_set(file):
        # On demand, since a linked set needs all three models.
        from modelgen.kinds.linked.member import settled_member

        return settled_member(CDCM_KIND.name, file, model_version)
    draft = read_draft(CDCM_KIND, file, model_version)
    draft.other_files.append(file)
    return without_record(case_from(CDCM_KIND, draft, model_version))


class _Reader:
    def __init__(self, path: Path, base: Case, file_format: int | None) -> None:
        self.path, self.first = path, drafting.first_year(base.given)
        self.draft = drafting.start_draft(base, str(path), file_format)
        self.file_format = file_format
        self.sections = {
            keys.HISTORY: self._history,
            keys.INDEX: self._index,
            keys.INFLATION: self._inflation,
            keys.FORECAST: self._forecast,
            keys.TIME_BANDS: self._time_bands,
            keys.OBSERVATIONS: self._observations,
            keys.CONSUMPTION: self._consumption,
        }

    @cached_property
    def pack(self) -> Pack:
        """The pack's model. Read the history first, since that settles the options."""
        return define_pack(choose_model_version(self.draft, None), self.draft.options)

    def _history(self, node: Node, place: Place) -> None:
        allowed = range(self.first - MOST_YEARS, self.first)
        for year, source, at in self._by_year(node, place, allowed):
            back = self.first - year
            for between in range(1, back + 1):
                usual = usual_version(self.first - between, self.file_format).name
                self.draft.options.setdefault(option_for(between), usual)
            try:
                if isinstance(source, Pairs):
                    self._past_in_place(back, source)
                else:
                    self._past_from_file(year, file_named(self.path, source, at), at)
            except InputError as error:
                self.draft.faults += error.faults

    def _past_in_place(self, back: int, node: Pairs) -> None:
        """As a workbook may hold it: with gaps."""
        past = own_yaml(self.path, "cdcm", node.pairs)
        if past.version:
            self.draft.options[option_for(back)] = choose_model_version(past, None).name
        self.draft.faults += past.faults
        self.draft.lists |= past.lists
        self.draft.sources |= {past_key(back, key): each for key, each in past.sources.items()}
        self.draft.entries += (replace(x, key=past_key(back, x.key)) for x in past.entries)

    def _past_from_file(self, year: int, file: Path, place: Place) -> None:
        model_version = None if version_for(year) else usual_version(year)
        past = _cdcm_file(file, model_version)
        if (own := drafting.first_year(past.given)) != year:
            problem = f"{file} is for {charging_year(own)}. Give it under that year."
            self.draft.refuse(place, problem)
        drafting.add_past_year(self.draft, self.first - year, past)

    def _index(self, node: Node, place: Place) -> None:
        self._one_value(INDEX_NAME, (), node, place)

    def _inflation(self, node: Node, place: Place) -> None:
        for year, value, at in self._by_pack_year(node, place):
            self._one_value(INFLATION, (year.name,), value, at)

    def _forecast(self, node: Node, place: Place) -> None:
        inputs = by_key(forecast_inputs(self.pack.cdcm))
        for source, traits, at in named(node, inputs, place, self.draft, self._of_other_version):
            at = Place(at.file, at.line, source.key)
            years = []
            for label, value, here in lines_of(traits, at, self.draft):
                trait = _TRAITS.find(label)
                here = replace(here, table=f"{source.key}: {label}", row="")
                if label[:1].isdigit():
                    years.append((Scalar(here.line or 0, label), value))
                elif trait is None:
                    advice = f"{keys.FOLLOWS}, {keys.GROWTH}, {keys.COMMENTARY} or a year"
                    self.draft.refuse(here, f"this is not understood. Give {advice}.")
                elif trait == keys.COMMENTARY:
                    self._one_value(self.pack.comments, (source.title,), value, here)
                elif source not in self.pack.drivers.growth:
                    self.draft.refuse(here, "this input cannot grow. Type its value for a year.")
                elif trait == keys.GROWTH:
                    self._growth(self.pack.drivers.growth[source], value, here)
                else:
                    self._links(source, value, here)
            for year, value, here in self._by_pack_year(Pairs(traits.line, years), at):
                if year == FIRST:
                    self.draft.refuse(here, f"year 1 is the '{keys.BASE}'. Change it there.")
                else:
                    self._cells(self.pack.drivers.typed[year][source].key, value, here)

    def _of_other_version(self, label: str) -> str:
        for version in MODEL_VERSIONS:
            if by_key(forecast_inputs(define("cdcm", version, {}))).find(label) is not None:
                return (
                    f"It is an input of model version {version.name}, but all five years take "
                    f"the inputs of the base's version, {self.pack.cdcm.version}."
                )
        return ""

    def _growth(self, table: Input, node: Node, place: Place) -> None:
        if isinstance(node, Pairs) and any(_YEAR.match(key.text or "") for key, _ in node.pairs):
            advice = "For a year that differs, type its values beside 'growth', under that year."
            self.draft.refuse(place, f"growth is the same in every year. {advice}")
            return
        for cell, (text, at) in spread(table, node, place, self.draft).items():
            self.draft.add(table.key, labels_at(table, cell), text, at)

    def _links(self, source: Input, node: Node, place: Place) -> None:
        links, lines = self.pack.drivers.links, self.pack.drivers.lines[source]
        if len(lines) == 1 and not isinstance(node, Scalar):
            self.draft.refuse(place, "this input has one switch. Give yes or no.")
            return
        cells = spread(source, node, place, self.draft).items()
        by_line = {lines[min(row, len(lines) - 1)]: found for (row, _), found in cells}
        for line, (text, at) in by_line.items():
            switch = _SWITCH.get((text or "").strip().lower())
            if switch is None:
                self.draft.refuse(at, "give yes or no.")
            self.draft.add(links.key, (line.name,), switch, at)

    def _time_bands(self, node: Node, place: Place) -> None:
        for year, tables, at in self._by_pack_year(node, place):
            try:
                bands = from_mapping(plain_data(tables, self.path), at.file)
            except InputError as error:
                self.draft.faults += (replace(x, line=x.line or at.line) for x in error.faults)
            else:
                add_time_bands(self.draft, year, bands, at)

    def _observations(self, node: Node, place: Place) -> None:
        lines = list(lines_of(node, place, self.draft))
        if len(lines) > len(OBSERVATIONS):
            self.draft.refuse(place, "the averages are over three years. Give the latest three.")
        seen: set[int] = set()
        for (index, slot), (label, tables, at) in zip(enumerate(OBSERVATIONS), lines, strict=False):
            # A workbook need not say which year it observed.
            if label_key(label) != label_key(slot.name):
                year = self._year(label, at, range(_EARLIEST, self.first + 1), seen)
                self.draft.add(OBSERVED_YEARS.key, (slot.name,), year and float(year), at)
            for source, cells, here in named(tables, by_key(self.pack.observed), at, self.draft):
                within = replace(here, table=f"{at.table}: {label}")
                self._cells(self.pack.observed[source].years[index].key, cells, within)

    def _consumption(self, node: Node, place: Place) -> None:
        self._cells(self.pack.consumption.key, node, place)

    def _cells(self, key: str, node: Node, place: Place) -> None:
        if isinstance(node, Items):
            self.draft.refuse(place, "this takes one value, or lines of 'label: value'.")
            return
        part = own_yaml(self.path, "arp", [(Scalar(place.line or 0, key), node)])
        # Messages name the table as the file does, not by its key in the pack.
        name = ": ".join(filter(None, (place.table, place.row)))
        self.draft.entries += (replace(x, place=replace(x.place, table=name)) for x in part.entries)
        self.draft.faults += (replace(x, table=name) for x in part.faults)
        self.draft.lists |= part.lists

    def _one_value(self, table: Input, labels: tuple[str, ...], node: Node, place: Place) -> None:
        if isinstance(node, Scalar):
            self.draft.add(table.key, labels, node.text, place)
        else:
            self.draft.refuse(place, "this takes one value. Put quotes round text with a colon.")

    def _by_pack_year(self, node: Node, place: Place) -> Iterator[tuple[Year, Node, Place]]:
        allowed = range(self.first, self.first + len(YEARS))
        for year, value, at in self._by_year(node, place, allowed):
            yield YEARS.members[year - self.first], value, at

    def _by_year(
        self, node: Node, place: Place, allowed: range
    ) -> Iterator[tuple[int, Node, Place]]:
        seen: set[int] = set()
        for label, value, at in lines_of(node, place, self.draft):
            if year := self._year(label, at, allowed, seen):
                yield year, value, at

    def _year(self, label: str, place: Place, allowed: range, seen: set[int]) -> int | None:
        try:
            year = parse_year(label)
        except NumberError as error:
            self.draft.refuse(place, str(error))
            return None
        if year in seen:
            self.draft.refuse(place, "this year is given twice. Keep one.")
        elif year not in allowed:
            span = " to ".join(map(charging_year, (allowed[0], allowed[-1])))
            base = charging_year(self.first)
            self.draft.refuse(place, f"with a base of {base}, give a year from {span}.")
        else:
            seen.add(year)
            return year
        return None
