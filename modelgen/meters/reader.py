"""Reads a half-hourly file into series: a meter's channels, or a column for each load."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from modelgen.errors import InputError
from modelgen.files import MEGABYTE
from modelgen.meters.channels import IGNORE, Channels, Source
from modelgen.meters.columns import Columns, from_records, from_tidy_csv
from modelgen.meters.conventions import Conventions
from modelgen.meters.layout import Layout, beyond_shortest_day, layout_of, role_of
from modelgen.meters.pages import (
    refuse_unlike_titles,
    with_titles_carried_on,
    with_units_in_headings,
    without_summaries,
)
from modelgen.meters.series import Part, Series, assemble
from modelgen.meters.stamps import TimeError, date_order
from modelgen.meters.timing import Timer, Timing, stamps_of
from modelgen.parsing.blocks import Outliner
from modelgen.parsing.labels import label_key
from modelgen.parsing.lists import MAX_CELLS, is_remark, read_blocks, refuse_other_units
from modelgen.parsing.text import MAX_TEXT_BYTES, is_workbook, refusal

MOST_IN_A_HALF_HOUR = 1e8  # kWh or kVArh: more than all of Great Britain uses

_Finder = Callable[[Columns, list[str], Layout, list[str]], list[Source]]

_DUST = 1e-9
_WORTH_PANDAS = 200_000  # bytes
_MUST_BE_TIDY = (
    "which is the limit unless it is plain CSV: headings on line 1, then full rows with no quotes. "
    "Save it so, or split it."
)


@dataclass(frozen=True)
class HalfHours:
    file: str
    series: tuple[Series, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class _Limits:
    least: float  # of a reading
    fields: float


def read_channels(path: Path, conventions: Conventions, most_fields: float = math.inf) -> HalfHours:
    """A series for each meter and each of `CHANNELS` that it has, in kWh or kVArh."""

    def find(
        columns: Columns, headings: list[str], layout: Layout, said: list[str]
    ) -> list[Source]:
        return Channels(columns, headings, layout, conventions, said).sources()

    return _read(path, conventions, find, _Limits(-_DUST, most_fields))


def read_columns(
    path: Path, conventions: Conventions, units: Iterable[str] = ("kWh",)
) -> HalfHours:
    """A series for each column but the times, by its heading. A title may state only `units`."""
    allowed = tuple(units)

    def find(columns: Columns, headings: list[str], layout: Layout, _: list[str]) -> list[Source]:
        if layout.half_hours:
            raise columns.refusal("give a row for each half hour, and a column for each load.")
        refuse_other_units(str(path), columns.place.table, columns.titles, allowed)
        rows = np.arange(len(columns.lines))
        return [
            Source("", heading, rows, [at])
            for at, heading in enumerate(headings)
            if at not in layout.taken and heading != IGNORE and not is_remark(heading)
        ]

    return _read(path, conventions, find, _Limits(-MOST_IN_A_HALF_HOUR, math.inf))


def _read(path: Path, conventions: Conventions, find: _Finder, limits: _Limits) -> HalfHours:
    if not is_workbook(path) and (size := path.stat().st_size) > _WORTH_PANDAS:
        tidy = from_tidy_csv(path)
        if tidy is None and size > MAX_TEXT_BYTES:
            raise refusal(path, f"is over {MAX_TEXT_BYTES // MEGABYTE} MB, {_MUST_BE_TIDY}")
        if tidy:
            try:
                return _from_blocks(path, [tidy], conventions, find, limits)
            except InputError:
                # What is irregular, such as a second heading row, is for the careful reader to
                # judge, if it can take the file.
                if size > MAX_TEXT_BYTES or len(tidy.lines) * len(tidy.headings) > MAX_CELLS:
                    raise
    outliner = Outliner(lambda heading: bool(role_of(conventions.meaning(heading))), dated=True)
    blocks = map(from_records, read_blocks(path, outliner, optional=beyond_shortest_day))
    return _from_blocks(path, list(blocks), conventions, find, limits)


def _from_blocks(
    path: Path, blocks: list[Columns], conventions: Conventions, find: _Finder, limits: _Limits
) -> HalfHours:
    if sum(len(each.lines) * len(each.headings) for each in blocks) > limits.fields:
        raise refusal(path, f"is over the limit of {limits.fields:,} fields. Give one year.")
    warnings: list[str] = []
    timers = []
    blocks = with_titles_carried_on(list(map(with_units_in_headings, blocks)))
    if conventions.readings:
        refuse_unlike_titles(blocks)
    for block in blocks:
        layout = layout_of(block, list(map(conventions.meaning, block.headings)))
        columns = without_summaries(block, layout)
        if len(columns.lines):
            timers.append(Timer(columns, layout, stamps_of(columns, layout), conventions, warnings))
    dates = {day for each in timers for days, _ in each.stamps.values() for day in set(days)}
    try:
        order = conventions.order or date_order(dates, conventions.within)
    except TimeError as error:
        raise refusal(path, str(error)) from error
    parts: dict[tuple[str, str], list[Part]] = {}
    meters: dict[str, str] = {}  # as each is first spelt
    for timer in timers:
        timer.conventions, columns = replace(conventions, order=order), timer.columns
        sources = find(
            columns, list(map(conventions.meaning, columns.headings)), timer.layout, warnings
        )
        timing = timer.timing(list({id(each.rows): each.rows for each in sources}.values()))
        for source, part in _parts(columns, sources, timing, limits.least):
            meter = meters.setdefault(label_key(source.meter), source.meter)
            parts.setdefault((meter, source.name), []).append(part)
    series = tuple(assemble(*key, each) for key, each in parts.items())
    if all(np.isnan(each.values).all() for each in series):
        raise refusal(path, "has no readings")
    return HalfHours(str(path), series, tuple(dict.fromkeys(warnings)))


def _parts(
    columns: Columns, sources: list[Source], timing: Timing, least: float
) -> Iterator[tuple[Source, Part]]:
    for source in sources:
        # Where a series has every row, its arrays are shared and not copied.
        whole = len(source.rows) == len(columns.lines)
        own = (
            columns if whole else columns.only(np.isin(np.arange(len(columns.lines)), source.rows))
        )
        picked = slice(None) if whole else source.rows
        starts, exist = timing.starts[picked].ravel(), timing.exist[picked].ravel()
        if len(source.positions) == 1:
            values, rows = own.numbers(source.positions[0]), source.rows
            positions = np.broadcast_to(source.positions[0], len(rows))
        else:
            values = np.column_stack([own.numbers(at) for at in source.positions]).ravel()
            rows = np.repeat(source.rows, len(source.positions))
            positions = np.tile(source.positions, len(source.rows))
        part = Part(
            columns, rows, positions, starts, values * source.scale if source.scale != 1 else values
        )
        for index in np.flatnonzero((part.values < least) | (part.values > MOST_IN_A_HALF_HOUR)):
            raise part.refusal(
                f"{values[index]:.12g} is out of range. Readings are from {least:z,.0f} to "
                f"{MOST_IN_A_HALF_HOUR:,.0f}, with import and export apart.",
                int(index),
            )
        if not exist.all():
            for index in np.flatnonzero(~exist & (np.nan_to_num(values) != 0)):
                why = "the clocks skip this time, or its day has no such half hour"
                raise part.refusal(
                    f"there is a reading here, but {why}. Check --time-zone.", int(index)
                )
            part = Part(columns, rows[exist], positions[exist], starts[exist], part.values[exist])
        yield source, part
