"""Brings one table of a published schedule into line with the models, row by row."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from modelgen.schedules.annexes import BAND_COLUMN, AnnexRow, plain
from modelgen.schedules.codes import codes_in
from modelgen.schedules.headed_table import HeadedTable
from modelgen.schedules.pairing import pair_entries
from modelgen.schedules.revising.revision import Revision
from modelgen.xlsx import Cell


@dataclass(frozen=True)
class Changes:
    rows: list[AnnexRow]  # as they now stand, with the codes that they kept
    came: list[AnnexRow]
    went: list[AnnexRow]
    renamed: dict[str, str]
    namesakes: list[str]  # names that several rows had, which were taken in their order


def revise_table(
    revision: Revision,
    table: HeadedTable,
    old: Sequence[AnnexRow],
    new: Sequence[AnnexRow],
    *,
    as_new_row: Callable[[AnnexRow], AnnexRow | None] = lambda entry: entry,
    stays: Callable[[AnnexRow], bool] = lambda entry: False,
) -> Changes:
    """Bring a published table into line with the models.

    Rows keep their places. `stays` spares a row that the models given do not set.
    """
    live = [entry for entry in old if not entry.struck]
    partner = {now: live[was] for now, was in pair_entries(live, new).items()}
    paired = {entry.row for entry in partner.values()}
    went = [entry for entry in old if entry.row not in paired and not stays(entry)]

    # A new tariff follows the one before it in the model. New sites and nodes go last.
    arrivals: dict[int, list[AnnexRow]] = defaultdict(list)
    above = last = max((entry.row for entry in old), default=table.top)
    for index, entry in enumerate(new):
        if index in partner:
            above = partner[index].row if entry.is_tariff else last
        elif arrival := as_new_row(entry):
            arrivals[above].append(arrival)

    sheet, editor = table.sheet.name, revision.editor
    plainest = sorted(live, key=lambda entry: editor.height(sheet, entry.row))
    models = {row: [_model(table, plainest, x) for x in each] for row, each in arrivals.items()}
    adding = editor.add_rows(sheet, models, grow=bool(old))
    removing = editor.remove_rows(sheet, [adding.row(entry.row) for entry in went])

    rows = []
    for index, was in partner.items():
        write_row(revision, table, new[index], removing.row(adding.row(was.row)), was)
        rows.append(replace(new[index], identifiers={**was.identifiers, **new[index].identifiers}))
    for above, entries in arrivals.items():
        for row, entry in enumerate(entries, start=adding.row(above) + 1):
            write_row(revision, table, entry, removing.row(row), None)
    came = [entry for entries in arrivals.values() for entry in entries]
    names = Counter(entry.name for entry in live)
    return Changes(
        rows + came,
        came,
        went,
        {x.name: new[at].name for at, x in partner.items() if _is_renamed(x, new[at])},
        [x.name for at, x in partner.items() if names[x.name] > 1 and not new[at].identifiers],
    )


def write_row(
    revision: Revision, table: HeadedTable, entry: AnnexRow, row: int, was: AnnexRow | None
) -> None:
    """Write a tariff or a site in a row. `was` is the row as it stood, unless it is new."""
    figures = {**entry.charges}
    if table.for_sites and table.leaves_nil_blank:
        figures = {key: charge or None for key, charge in figures.items()}
    if entry.band is not None:
        figures[BAND_COLUMN.key] = float(entry.band) or None
    values: dict[int, str | float | None] = {
        at: figures[key] for key, at in table.places.items() if key in figures
    }
    if was is None or _is_renamed(was, entry):
        values[table.name_column] = entry.name
    for key, text in entry.identifiers.items():
        before = was.identifiers.get(key, "") if was else ""
        if key in table.code_places and codes_in({"": before}) != (codes_in({"": text}) or None):
            values[table.code_places[key]] = text
    # Rows of sites are a line high, and a longer name or list of MPANs would overprint the next.
    if table.for_sites and any(isinstance(value, str) for value in values.values()):
        revision.rows_to_fit.add((table.sheet.name, row))
    for column, value in values.items():
        cell = Cell(table.sheet.name, row, column)
        revision.decide(cell, value, cell._replace(row=was.row) if was else None)


def _is_renamed(was: AnnexRow, now: AnnexRow) -> bool:
    return plain(was.name) != plain(now.name)


def _model(table: HeadedTable, rows: Sequence[AnnexRow], entry: AnnexRow) -> int:
    """The row whose formats a new one takes: one with the same charges, if there is one."""

    def shape(each: AnnexRow) -> tuple[object, ...]:
        return each.is_unmetered, *(bool(each.charges.get(key)) for key in table.places)

    alike = (row for row in rows if shape(row) == shape(entry))
    return next((row.row for row in (*alike, *rows)), table.top + 1)
