"""Two Schedules of charges, compared by tariff, site and charge."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from modelgen.errors import ModelgenError
from modelgen.parsing.matching import match_labels
from modelgen.review.diff.differences import (
    ChangeKind,
    Comparison,
    Difference,
    Tolerance,
    only_in_one,
)
from modelgen.schedules.annexes import ALL_THE_WAY, AMENDED_EHV, EHV, LDNO, AnnexRow, plain
from modelgen.schedules.codes import codes_in
from modelgen.schedules.other_tables import adders_table, named_rows, nodal_table
from modelgen.schedules.pairing import pair_entries
from modelgen.schedules.published_bands import band_cells
from modelgen.schedules.reading import PublishedSchedule
from modelgen.wording.messages import and_more
from modelgen.xlsx import Book, Value


@dataclass
class _Contents:
    """A schedule's tables by title, with the sheet of each."""

    rows: dict[str, tuple[str, Sequence[AnnexRow]]] = field(default_factory=dict)
    time_bands: dict[str, str] = field(default_factory=dict)
    other_sheets: dict[str, Counter[Value]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def compare_schedules(old: Book, new: Book, tolerance: Tolerance) -> Comparison:
    before, after = _contents(old), _contents(new)
    tables, found, notes = [], list[Difference](), []
    for title in before.rows | after.rows:
        sheet = (before.rows | after.rows)[title][0]
        tables.append((sheet, title))
        was, now = (each.rows.get(title, ("", ()))[1] for each in (before, after))
        found += _compare_rows((sheet, title), was, now, tolerance)
        bands = before.time_bands.get(title, ""), after.time_bands.get(title, "")
        if bands[0] != bands[1]:
            found.append(Difference(ChangeKind.INPUT, sheet, title, "Time bands", "", *bands))
    olds, news = list(before.other_sheets), list(after.other_sheets)
    partner = {news[now]: olds[was] for was, now in match_labels(olds, news)}
    for sheet in (*news, *(each for each in olds if each not in partner.values())):
        tables.append((sheet, sheet))
        if sheet not in partner:
            found.append(only_in_one(sheet, sheet, "", "", is_old=sheet not in news))
            continue
        cells = before.other_sheets[partner[sheet]], after.other_sheets[sheet]
        if cells[0] != cells[1]:
            shown = _in_brief(cells[0] - cells[1]), _in_brief(cells[1] - cells[0])
            found.append(Difference(ChangeKind.INPUT, sheet, sheet, "", "", *shown))
    if partner:
        names = "; ".join(map(str.strip, partner))
        notes.append(f"Compared only by the values typed in them, wherever they stand: {names}.")
    kinds = (ChangeKind.STRUCTURE, ChangeKind.INPUT, ChangeKind.RESULT)
    return Comparison(tuple(tables), tuple(found), (*before.notes, *after.notes, *notes), kinds)


def _contents(book: Book) -> _Contents:
    schedule, contents = PublishedSchedule(book), _Contents()
    for number in (ALL_THE_WAY, EHV, LDNO, AMENDED_EHV):
        if annex := schedule.annex(number):
            title, entries = f"Annex {number}", schedule.entries(number)
            dated = [replace(x, name=f"{x.name}, from {x.effective}") for x in entries]
            contents.rows[title] = annex.sheet.name, dated if number == AMENDED_EHV else entries
            contents.time_bands[title] = "; ".join(band_cells(annex.sheet, annex.table.top))
            contents.notes += schedule.remarks(number)
    for title, find in (("Annex 7", adders_table), ("Nodal prices", nodal_table)):
        try:
            if table := find(book):
                # Annex 7 repeats the codes of Annexes 1 and 4.
                rows = [replace(each, identifiers={}) for each in named_rows(table)]
                contents.rows[title] = table.sheet.name, rows
        except ModelgenError as error:
            contents.notes.append(f"{title} could not be read as a table. {error}")
    tabled = {sheet for sheet, _ in contents.rows.values()}
    contents.other_sheets = {sheet: Counter() for sheet in book.sheets if sheet not in tabled}
    for cell, value in book.constants.items():
        if cell.sheet not in tabled and value != "":
            typed = float(f"{value:.15g}") if isinstance(value, float) else value
            contents.other_sheets[cell.sheet][typed] += 1
    return contents


def _compare_rows(
    table: tuple[str, str], old: Sequence[AnnexRow], new: Sequence[AnnexRow], tolerance: Tolerance
) -> Iterator[Difference]:
    partner = pair_entries(old, new)
    for index in sorted(set(range(len(old))) - set(partner.values())):
        yield only_in_one(*table, old[index].name, "", is_old=True)
    for index, now in enumerate(new):
        if index not in partner:
            yield only_in_one(*table, now.name, "", is_old=False)
            continue
        was = old[partner[index]]
        if plain(was.name) != plain(now.name):
            yield Difference(ChangeKind.STRUCTURE, *table, "", "", was.name, now.name)
        for key in {**was.identifiers, **now.identifiers}:
            texts = was.identifiers.get(key), now.identifiers.get(key)
            before, after = (set(codes_in({"": text or ""})) for text in texts)
            if before != after:
                yield Difference(ChangeKind.INPUT, *table, now.name, key, *texts)
        if (was.band or 0) != (now.band or 0):
            bands = (None if x.band is None else float(x.band) for x in (was, now))
            yield Difference(ChangeKind.INPUT, *table, now.name, "band", *bands)
        for key in {**was.charges, **now.charges}:
            charges = was.charges.get(key), now.charges.get(key)
            if not tolerance.allows_as_published(*charges):
                yield Difference(ChangeKind.RESULT, *table, now.name, key, *charges)


def _in_brief(values: Counter[Value]) -> str | None:
    shown = [" ".join(str(value).split())[:40] for value in list(values)[:3]]
    more = values.total() - len(shown)
    return "; ".join([*shown, *[and_more(more)] * bool(more)]) or None
