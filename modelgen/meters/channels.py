"""Which meter and channel each reading of a block is for, from its headings, labels and titles."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from modelgen.meters.columns import Columns
from modelgen.meters.conventions import Conventions
from modelgen.meters.layout import Layout, role_of
from modelgen.meters.wording import CHANNELS, Measure, doubt_from, doubt_from_label, measure_of
from modelgen.parsing.labels import label_key
from modelgen.parsing.lists import is_remark
from modelgen.parsing.numbers import quoted
from modelgen.parsing.stated_units import units_of_title
from modelgen.wording.messages import and_more

IGNORE = "ignore"

_Groups = dict[tuple[str, ...], list[int]]  # the rows of each meter and its labels

_METER = [
    re.compile(f"(?:{names})(?:core|id|no|number|name|ref|reference|serial|serialnumber)?")
    for names in ("mpan|msid|meterpoint|supply", "meter|serial", "site|account")
]
_LABEL = re.compile("channel|measurementquantity|mq|importexport|ie|direction|units?|uom")
_QUALITY = re.compile("status|quality|estimate|actual")
_MPAN = re.compile(r"(?<![\d.])\d{13}(?![\d.])")
_TOTAL = re.compile(r"(?:\w+[ -]?)?totals?:?|sum|all(?: meters| mpans| sites)?", re.IGNORECASE)
_LETTERS = {"i": "import", "e": "export"}
_NAMED = 5


@dataclass(frozen=True)
class Source:
    """The cells of one series in a block."""

    meter: str
    name: str
    rows: NDArray[np.intp]
    positions: list[int]
    scale: float = 1.0


@dataclass
class Channels:
    columns: Columns
    headings: list[str]  # as the user says that they are meant
    layout: Layout
    conventions: Conventions
    warnings: list[str]

    def sources(self) -> list[Source]:
        others = [
            at
            for at, heading in enumerate(self.headings)
            if at not in self.layout.taken and heading != IGNORE and not is_remark(heading)
        ]
        held = {at: self.columns.texts(at) for at in others if not self._is_readings(at)}
        readings = self._readings([at for at in others if at not in held])
        meter = self._meter_column(held)
        labels = [at for at in held if at != meter and self._is_label(at, held[at], len(readings))]
        meters = (
            held[meter] if meter is not None else [self._titled_meter()] * len(self.columns.lines)
        )
        groups: _Groups = {}
        for row, key in enumerate(zip(meters, *(held[at] for at in labels), strict=True)):
            groups.setdefault(key, []).append(row)
        groups = self._without_totals(groups)
        found, measures = [], []
        for (name, *texts), rows in groups.items():
            if IGNORE in map(self.conventions.meaning, texts):
                continue
            for positions, headed in readings:
                measure = self._labelled(headed, dict(zip(labels, texts, strict=True)), rows[0])
                measures.append(measure)
                found.append(
                    Source(name, measure.channel, np.array(rows), positions, measure.scale)
                )
        read = {meter, *labels, *(at for positions, _ in readings for at in positions)}
        unread = [at for at in others if at not in read]
        self._refuse_a_second_table(readings[0][0][0], unread)
        if not self.conventions.readings:
            self._refuse_doubts({at: held[at] for at in unread if at in held}, measures)
        self.warnings += self._assumptions(measures, unread)
        return found

    def _without_totals(self, groups: _Groups) -> _Groups:
        """A total of the other meters would count them twice."""
        kept = {key: rows for key, rows in groups.items() if not _TOTAL.fullmatch(key[0])}
        if not kept:
            return groups
        totals = (key[0] for key in groups if key not in kept)
        self.warnings += (
            f"the rows for '{name}' are taken as totals, and not read" for name in totals
        )
        return kept

    def _is_readings(self, at: int) -> bool:
        if self.layout.half_hours or measure_of(self.headings[at]) is None:
            return False
        return label_key(self.headings[at]) not in ("importexport", "units") or any(
            text[:1].isdigit() for text in self.columns.texts(at)
        )

    def _readings(self, positions: list[int]) -> list[tuple[list[int], Measure]]:
        if self.layout.half_hours:
            return [(self.layout.half_hours, Measure())]
        measures = {at: measure_of(self.headings[at]) or Measure() for at in positions}
        best: dict[str, int] = {}
        for at in sorted(measures, key=lambda at: measures[at].clarity, reverse=True):
            first = best.setdefault(measures[at].channel, at)
            if first != at and measures[first].clarity == measures[at].clarity:
                advice = "Keep one, or pass over the other with --column HEADING=ignore."
                raise self.columns.refusal(f"this column is given twice. {advice}", at=at)
        if not best:
            raise self.columns.refusal(
                f"there is no column {' or '.join(CHANNELS)}. Say which it is with --column, "
                'as in --column "Volume=import kWh".'
            )
        return [([at], measures[at]) for at in sorted(best.values())]

    def _meter_column(self, held: dict[int, list[str]]) -> int | None:
        mpans = (at for at, texts in held.items() if _MPAN.fullmatch(texts[0].replace(" ", "")))
        headed = (
            at for form in _METER for at in held if form.fullmatch(label_key(self.headings[at]))
        )
        return next(chain(mpans, headed), None)

    def _titled_meter(self) -> str:
        titles = " ".join(title.text for title in self.columns.captions)
        return " and ".join(dict.fromkeys(_MPAN.findall(titles)))

    def _is_label(self, at: int, texts: list[str], readings: int) -> bool:
        """By its heading, or else by what it holds, so that export is never taken for import."""
        measures = [measure_of(self.conventions.meaning(text)) for text in set(texts)]
        said = [
            each
            for each in measures
            if each and (each.directions or each.units or "reactive" in each.kinds)
        ]
        if readings > 1:  # the headings tell the channels apart
            return any(each.scale != 1 for each in said)
        return bool(
            said
            or (
                any(texts)
                and _LABEL.fullmatch(label_key(self.headings[at]))
                and (self.layout.half_hours or not texts[0][:1].isdigit())
            )
        )

    def _labelled(self, measure: Measure, labels: dict[int, str], row: int) -> Measure:
        for at, text in labels.items():
            meant = self.conventions.meaning(text)
            said = measure_of(_LETTERS.get(meant.lower(), meant))
            if said is None:
                advice = (
                    f'or say what it means, as in --column "{text[:40]}=export kWh" or ={IGNORE}'
                )
                raise self.columns.refusal(
                    f"this must be one of {', '.join(CHANNELS)}, {advice}.", row, at
                )
            measure |= said
        measure |= measure_of(self.conventions.readings) or Measure()
        if not measure.is_clear:
            stated = ", ".join(sorted(measure.words | measure.units))
            problem = f"its heading, its labels and any --readings disagree: they say {stated}."
            raise self.columns.refusal(problem, row)
        return measure

    def _refuse_a_second_table(self, first_reading: int, unread: list[int]) -> None:
        timed = [at for at in unread if at > first_reading and role_of(self.headings[at])]
        for at in unread:
            if timed and at > timed[0] and self._is_readings(at):
                raise self.columns.refusal(
                    "these look like two tables side by side. Put one under the other, or pass "
                    f"over this column with --column HEADING={IGNORE}.",
                    at=at,
                )

    def _refuse_doubts(self, unread: dict[int, list[str]], measures: list[Measure]) -> None:
        """Titles and other columns never change how readings are taken, but they can stop it."""
        advice = 'Say what they are with --readings, as in --readings "import kW".'
        for title in self.columns.captions:
            if word := doubt_from(title.text, units_of_title(title), measures):
                problem = f"{quoted(title.text)} suggests that the readings are '{word}'."
                raise self.columns.refusal(f"{problem} {advice}")
        titled = {unit for title in self.columns.captions for unit in units_of_title(title)}
        if not titled & {"kWh", "kVArh"} and any(each.may_be_power for each in measures):
            raise self.columns.refusal(
                "demand or power with no unit could be in kW or in kWh. Put the unit in its "
                'heading or label, or say it with --column, as in --column "Demand=import kW".'
            )
        for at, texts in unread.items():
            distinct = dict.fromkeys(texts)
            # E may be for export or for estimated.
            is_flag = at - 1 in self.layout.half_hours
            is_flag = is_flag or bool(_QUALITY.search(self.headings[at].lower()))
            unclear = not is_flag and {text.lower() for text in distinct} <= {"", *_LETTERS}
            for text in (text for text in distinct if text[:1].isalpha() or text[:1] == "("):
                meant = _LETTERS.get(text.lower(), text) if unclear else text
                if word := doubt_from_label(meant, measures):
                    problem = f"{quoted(text)} suggests that the readings are '{word}'."
                    raise self.columns.refusal(f"{problem} {advice}", texts.index(text), at)

    def _assumptions(self, measures: list[Measure], unread: list[int]) -> Iterator[str]:
        for each in measures:
            if not each.directions and each.channel == CHANNELS[0]:
                yield f"with no 'channel' column, the readings are taken as {each.channel}"
            if each.scale != 1:
                yield f"readings in {min(each.units)} are multiplied by {each.scale:g}"
        if names := list(dict.fromkeys(f"'{self.columns.headings[at]}'" for at in unread)):
            more = f" {and_more(len(names) - _NAMED)}" * (len(names) > _NAMED)
            yield f"these columns are not read: {', '.join(names[:_NAMED])}{more}"
