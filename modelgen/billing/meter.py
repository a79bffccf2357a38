"""Reads a meter file: a row for each half hour, or a row for each day."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, time
from decimal import Decimal
from itertools import islice, product
from pathlib import Path
from zoneinfo import ZoneInfo

from modelgen.billing.meter_times import ZONES, TimeError, date_order, instants, parse_moment
from modelgen.billing.readings import CHANNELS, IMPORT_KWH, Readings
from modelgen.errors import Fault, InputError
from modelgen.parsing.cells import CellError, as_number
from modelgen.parsing.draft import Raw
from modelgen.parsing.labels import Labels
from modelgen.parsing.lists import Records, Row, as_text, read_records
from modelgen.parsing.text import is_workbook, read_text, refusal
from modelgen.time_bands import HALF_HOUR, UK, half_hours

MAX_FIELDS = 1_000_000  # over eleven years of the five columns
MOST_IN_A_HALF_HOUR = 1e8  # kWh or kVArh: more than all of Great Britain uses

_ALIASES = (
    ("AI", "active import", "active import kWh", "import"),
    ("AE", "active export", "active export kWh", "export"),
    ("RI", "reactive import", "reactive import kVArh"),
    ("RE", "reactive export", "reactive export kVArh"),
)
_CHANNEL_NAMES = {name: (name, *more) for name, more in zip(CHANNELS, _ALIASES, strict=True)}
_CHANNELS = Labels(_CHANNEL_NAMES.items())
_STARTS = ("start", "start time", "period start", "interval start")
_DATES = ("date", "day", "settlement date", "reading date", "read date")
_CHANNEL_HEADINGS = ("channel", "measurement quantity", "MQ")
_ZONE_WORDS = {"": None, "UTC": ZONES["UTC"], "GMT": ZONES["UTC"], "UK clock time": UK}
_NUMBERED = re.compile(r"(?:hh|sp|p|period)?[ _]?(\d\d?)", re.IGNORECASE | re.ASCII)
_TIMED = re.compile(r"(\d\d?):([03]0)(?::00)?(?: ?(?:-|–|to) ?\d\d?:[03]0)?", re.ASCII)
_FIGURE = re.compile(r"\d[^,;\t|\n]*")
_OTHER_UNIT = re.compile(r"[mg]?(?:w|var?)h|[kmg](?:w|var?)|kvah", re.IGNORECASE)
_SHORTEST_DAY, _USUAL_DAY, _LONGEST_DAY = 46, 48, 50
_MOST_FAULTS = 10
_DUST = 1e-9


def read_meter(path: Path, zone: ZoneInfo | None = None, order: str | None = None) -> Readings:
    """`zone` is for times that have no offset; `order` for dates that could go either way."""
    records = _records(path)
    by_day = sum(map(_is_half_hour, records.headings)) >= _SHORTEST_DAY
    when, stated = _time_column(records, (*_DATES, *_STARTS) if by_day else _STARTS)
    if zone and stated and zone.key != stated.key:
        problem = f"its heading '{records.headings[when]}' goes against --time-zone {zone.key}"
        raise refusal(path, problem, records.heading_line)
    try:
        order = order or date_order(row.cells[when] for row in records.rows)
    except TimeError as error:
        raise refusal(path, str(error)) from error
    reader = _Reader(records, when, zone or stated, order)
    if by_day:
        reader.read_days()
    else:
        reader.read_half_hours()
    if reader.faults:
        raise InputError(reader.faults)
    if not reader.channels:
        raise refusal(path, "has no readings")
    repeated, blank = frozenset(reader.repeated), frozenset(reader.blank)
    return Readings(str(path), reader.channels, repeated, blank, tuple(reader.warnings))


def _records(path: Path) -> Records:
    expected = (*(f"{n} {word}" for n in (*_STARTS, *_DATES) for word in _ZONE_WORDS), *CHANNELS)
    # A quick count first, before the memory is spent. Decimal commas could double it.
    figures = _FIGURE.finditer("" if is_workbook(path) else read_text(path))
    if not any(islice(figures, 2 * MAX_FIELDS, None)):
        records = read_records(path, expected, "", ["kWh", "kVArh"], optional=_beyond_shortest_day)
        if len(records.rows) * len(records.headings) <= MAX_FIELDS:
            return records
    raise refusal(path, f"is over the limit of {MAX_FIELDS:,} fields. Give one meter's year.")


def _is_half_hour(heading: str) -> bool:
    return bool(_NUMBERED.fullmatch(heading) or _TIMED.fullmatch(heading))


def _beyond_shortest_day(heading: str) -> bool:
    number = _NUMBERED.fullmatch(heading)
    return number is not None and int(number[1]) > _SHORTEST_DAY


def _time_column(records: Records, names: tuple[str, ...]) -> tuple[int, ZoneInfo | None]:
    """Its heading may state the zone, as `start (UTC)` does."""
    for name in names:
        for word, zone in _ZONE_WORDS.items():
            if (position := records.position(f"{name} {word}")) is not None:
                return position, zone
    raise _bad_headings(
        records,
        f"there is no column '{names[0]}'. Head the columns start,{','.join(CHANNELS)}; or, for "
        "a row a day, date,channel and then each half hour.",
    )


def _bad_headings(records: Records, problem: str) -> InputError:
    return refusal(Path(records.file), problem, records.heading_line)


@dataclass
class _Reader:
    records: Records
    when: int
    zone: ZoneInfo | None
    order: str | None
    channels: dict[str, dict[datetime, Decimal]] = field(default_factory=dict)
    repeated: set[datetime] = field(default_factory=set)
    blank: set[datetime] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def read_half_hours(self) -> None:
        found = {name: self.records.position(*names) for name, names in _CHANNEL_NAMES.items()}
        columns = {name: position for name, position in found.items() if position is not None}
        if not columns:
            raise _bad_headings(self.records, f"there is no column {' or '.join(CHANNELS)}")
        self._pass_over_all_but(*columns.values())
        seen: Counter[datetime] = Counter()
        for row, moment in self._moments():
            if moment.tzinfo:
                start = moment.astimezone(UTC)
            elif starts := instants(moment, self._zone(row)):
                # The hour that comes twice is in one band and one month, so its order is no matter.
                start = starts[min(seen[moment], len(starts) - 1)]
                seen[moment] += 1
            else:
                for position in columns.values():
                    self._expect_nothing(row, position, f"the clocks skip {moment:%Y-%m-%d %H:%M}")
                continue
            for name, position in columns.items():
                self._take(name, start, row, position)

    def read_days(self) -> None:
        columns, numbered = self._day_columns()
        labelled = self._channel_column(columns)
        self._pass_over_all_but(labelled, *columns)
        if labelled is None:
            self.warnings.append(
                f"with no 'channel' column, the readings are taken as {IMPORT_KWH}"
            )
        for row, moment in self._moments():
            name = IMPORT_KWH if labelled is None else _CHANNELS.find(as_text(row.cells[labelled]))
            if name is None:
                self._refuse(row, labelled, f"this must be one of {', '.join(CHANNELS)}.")
            elif moment.tzinfo or moment.time() != time():
                self._refuse(row, self.when, "give the date alone, and the zone with --time-zone.")
            else:
                self._read_day(row, name, moment, columns, numbered)

    def _read_day(
        self, row: Row, name: str, midnight: datetime, columns: list[int], numbered: bool
    ) -> None:
        zone = self._zone(row)
        elapsed = half_hours(midnight.date(), midnight.date(), zone)
        for number, position in enumerate(columns):
            starts = (
                elapsed[number : number + 1]
                if numbered
                else instants(midnight + number * HALF_HOUR, zone)
            )
            if starts:
                self._take(name, starts[0], row, position)
            else:
                why = f"{midnight:%Y-%m-%d} has only {len(elapsed)} half hours in {zone.key}"
                self._expect_nothing(row, position, why)

    def _day_columns(self) -> tuple[list[int], bool]:
        """The half hours' columns in order, and whether they are numbered rather than timed."""
        headings = list(enumerate(self.records.headings))
        numbers = [(int(m[1]), n) for n, text in headings if (m := _NUMBERED.fullmatch(text))]
        times = [
            (int(m[1]) * 2 + int(m[2]) // 30, n)
            for n, text in headings
            if (m := _TIMED.fullmatch(text))
        ]
        if times and times[-1][0] == 0:
            if [number for number, _ in times[:-1]] != list(range(1, _USUAL_DAY)):
                raise _bad_headings(self.records, "put the half hours' columns in order of time")
            times[-1] = _USUAL_DAY, times[-1][1]  # headed by their ends, so this is midnight
        found = sorted(numbers or times)
        labels = [label for label, _ in found]
        by_start = [] if numbers else [range(_USUAL_DAY)]
        long_day = [range(1, _LONGEST_DAY + 1)] if numbers else []
        runs = [range(1, _USUAL_DAY + 1), *by_start, *long_day]
        if (numbers and times) or labels not in map(list, runs):
            raise _bad_headings(
                self.records,
                "head the half hours 1 to 48 or 1 to 50, or 00:00 to 23:30 by their starts, or "
                "00:30 to 24:00 by their ends, each once",
            )
        return [position for _, position in found], bool(numbers)

    def _channel_column(self, taken: list[int]) -> int | None:
        """By its heading, or else by what it holds, so that export is never taken for import."""
        position = self.records.position(*_CHANNEL_HEADINGS)
        telling = re.compile("import|export|kvar|^[ar][ie]$", re.IGNORECASE)
        others = (
            other
            for other in range(len(self.records.headings))
            if other not in taken
            and any(telling.search(as_text(row.cells[other])) for row in self.records.rows)
        )
        return next(others, None) if position is None else position

    def _moments(self) -> Iterator[tuple[Row, datetime]]:
        for row in self.records.rows:
            try:
                yield row, parse_moment(row.cells[self.when], self.order)
            except TimeError as error:
                self._refuse(row, self.when, str(error))

    def _zone(self, row: Row) -> ZoneInfo:
        if self.zone is None:
            problem = (
                f"'{as_text(row.cells[self.when])}' has no offset from UTC, so it could be UTC or "
                f"UK clock time. Say which with --time-zone ({' or '.join(ZONES)})."
            )
            raise InputError([self.records.place(row, self.when).fault(problem)])
        return self.zone

    def _take(self, name: str, start: datetime, row: Row, position: int) -> None:
        value = self._number(row, position)
        if value is None:
            self.blank.add(start)
            return
        channel = self.channels.setdefault(name, {})
        if start not in channel:
            channel[start] = value
        elif channel[start] == value:
            self.repeated.add(start)
        else:
            self._refuse(
                row,
                position,
                f"a duplicate reading for {start.astimezone(UK):%Y-%m-%d %H:%M %Z} gives {value}, "
                f"but an earlier row gives {channel[start]}. Keep the right one.",
            )

    def _expect_nothing(self, row: Row, position: int, why: str) -> None:
        if self._number(row, position):
            self._refuse(row, position, f"there is a reading here, but {why}. Check --time-zone.")

    def _number(self, row: Row, position: int) -> Decimal | None:
        cell: Raw = row.cells[position]
        if cell is None:
            return None
        try:
            number = as_number(cell, "kWh or kVArh", self.records.decimal)
            if not -_DUST <= number <= MOST_IN_A_HALF_HOUR:
                raise CellError(
                    f"{number:.12g} is out of range. Readings are from 0 to "
                    f"{MOST_IN_A_HALF_HOUR:,.0f}, with import and export apart."
                )
        except CellError as error:
            self._refuse(row, position, str(error))
            return None
        return Decimal(f"{number:.15g}") if number > _DUST else Decimal(0)

    def _pass_over_all_but(self, *read: int | None) -> None:
        """Other columns are not read, but one of them may show that the unit is not ours."""
        headings = self.records.headings
        unread = [n for n in range(len(headings)) if n not in (self.when, *read)]
        for row, position in product(self.records.rows, unread):
            if _OTHER_UNIT.fullmatch(unit := as_text(row.cells[position])):
                problem = f"the readings are in {unit}. Give kWh and kVArh for each half hour."
                raise InputError([self.records.place(row, position).fault(problem)])
        if unread:
            names = ", ".join(f"'{headings[position]}'" for position in unread)
            self.warnings.append(f"these columns are not read: {names}")

    def _refuse(self, row: Row, position: int | None, problem: str) -> None:
        self.faults.append(self.records.place(row, position or 0).fault(problem))
        if len(self.faults) == _MOST_FAULTS:
            raise InputError(self.faults)
