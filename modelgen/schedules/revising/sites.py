"""Revises Annex 2 with its two halves, and adds sites to Annex 6."""

from collections.abc import Sequence
from dataclasses import replace

from modelgen.errors import ModelgenError
from modelgen.parsing.labels import label_key
from modelgen.schedules.annexes import (
    AMENDED_EHV,
    EHV,
    EXPORT,
    IMPORT,
    SITE_COLUMNS,
    AnnexRow,
    in_words,
)
from modelgen.schedules.contents import has_side
from modelgen.schedules.headed_table import HeadedTable
from modelgen.schedules.other_tables import named_rows
from modelgen.schedules.pairing import pair_entries
from modelgen.schedules.revising.revision import Revision
from modelgen.schedules.revising.tables import Changes, revise_table, write_row
from modelgen.schedules.sheet import PublishedSheet, annex_sheets
from modelgen.xlsx import Cell

_HALVES = {IMPORT: "2a", EXPORT: "2b"}


def revise_sites(revision: Revision, sites: Sequence[AnnexRow]) -> Changes:
    schedule = revision.schedule
    annex = schedule.required(EHV)
    old = annex.entries
    # A site that connected during the year has its codes in Annex 6.
    known = {
        label_key(entry.name): entry.identifiers
        for entry in (*old, *(x for x in schedule.all_rows(AMENDED_EHV) if not x.struck))
    }

    def with_codes(site: AnnexRow) -> AnnexRow:
        codes = {**known.get(label_key(site.name), {}), **site.identifiers}
        # Annexes 2a and 2b list a site by its identifier, so it needs one of its own.
        for side in (IMPORT, EXPORT):
            key = f"{side}_identifier"
            if key not in site.identifiers:
                codes.pop(key, None)
                if has_side(replace(site, identifiers=codes), side):
                    codes[key] = site.name
        return replace(site, identifiers=codes)

    _clear_empty_identifiers(revision, annex.table, old)
    sites = _with_new_sides_identified([entry for entry in old if not entry.struck], sites)
    changes = revise_table(revision, annex.table, old, sites, as_new_row=with_codes)
    for side, number in _HALVES.items():
        for name in annex_sheets(schedule.book, number):
            _revise_half(revision, PublishedSheet.of(schedule.book, name), side, changes)
    return changes


def _clear_empty_identifiers(
    revision: Revision, table: HeadedTable, rows: Sequence[AnnexRow]
) -> None:
    """Empty text gives Annexes 2a and 2b a blank row in Excel, but not in LibreOffice."""
    book, sheet = table.sheet.book, table.sheet.name
    # A formula that repeats an identifier would show a blank one as 0.
    with_formulas = {cell.row for cell in book.formulas.on(sheet)}
    columns = [at for key, at in table.code_places.items() if key.endswith("identifier")]
    for cell in (Cell(sheet, entry.row, column) for entry in rows for column in columns):
        if book.constants.get(cell) == "" and cell.row not in with_formulas:
            revision.editor.put(cell, None)


def _with_new_sides_identified(
    old: Sequence[AnnexRow], sites: Sequence[AnnexRow]
) -> list[AnnexRow]:
    """A site that starts to import or export needs an identifier, to be in Annex 2a or 2b."""
    result = list(sites)
    for now, was in pair_entries(old, sites).items():
        site = sites[now]
        gained = {
            f"{side}_identifier": site.name
            for side in (IMPORT, EXPORT)
            if has_side(site, side) and not has_side(old[was], side)
        }
        result[now] = replace(site, identifiers={**gained, **site.identifiers})
    return result


def _revise_half(revision: Revision, sheet: PublishedSheet, side: str, changes: Changes) -> None:
    """Most look their rows up in Annex 2, and may need more of them. Some are typed."""
    columns = [column for column in SITE_COLUMNS if column.key.startswith(side)]
    table = HeadedTable(sheet, columns, for_sites=True)
    table.require(columns)
    listed = [site for site in changes.rows if has_side(site, side)]
    looked_up = [
        cell.row
        for cell in sheet.book.formulas
        if (cell.sheet, cell.column) == (sheet.name, table.name_column) and cell.row > table.top
    ]
    if not looked_up:
        rows = [row for row in named_rows(table, EHV) if table.has_figures(row.row)]
        revise_table(revision, table, rows, listed)
        return
    if (short := len(listed) - len(looked_up)) > 0:
        revision.editor.add_rows(sheet.name, {looked_up[-1]: looked_up[-1:] * short}, grow=True)
    if changes.came or changes.went:
        # Each row may now show another site than the one that its height was set for.
        rows_now = range(min(looked_up), max(looked_up) + max(short, 0) + 1)
        revision.rows_to_fit |= {(sheet.name, row) for row in rows_now}
    key = f"{side}_identifier"
    charged = (x for x in listed if has_side(replace(x, identifiers={}), side))
    if unlisted := [site.name for site in charged if not site.identifiers.get(key)]:
        revision.warnings.append(
            f"'{sheet.name}' leaves out the sites that have no {side} identifier in Annex 2: "
            f"{'; '.join(unlisted)}."
        )


def add_to_annex_6(revision: Revision, sites: Sequence[AnnexRow]) -> None:
    """Add sites to Annex 6, in the spare rows under the last site and then in new ones."""
    annex = revision.schedule.required(AMENDED_EHV)
    table, sheet = annex.table, annex.sheet
    if annex.date_column is None:
        raise sheet.refusal(f"row {table.top} has no heading 'Effective from date'")
    listed = [*revision.schedule.all_rows(EHV), *annex.entries]
    for site in sites:
        for row in listed:
            if label_key(row.name) == label_key(site.name) or row.mpans & site.mpans:
                raise ModelgenError(
                    f"{sheet.book.file}: '{site.name}' is published already ({row.place}), and "
                    "keeps those charges for the year (Schedules 17 and 18, ¶22.3 and 22.4)."
                )

    def is_spare(row: int) -> bool:
        """Whether a row is free for a new site.

        It may have a placeholder for an identifier. A gap stays above the next table.
        """
        filled = set(sheet.rows.get(row, ())).difference(table.code_places.values())
        return not filled and annex.date_column not in sheet.rows.get(row + 1, ())

    dated = [entry.row for entry in annex.entries if entry.effective]
    first = max(dated, default=table.top) + 1
    rows = range(first, first + len(sites))
    taken = next((row for row in rows if not is_spare(row)), rows.stop)
    if taken < rows.stop:
        struck = {entry.row for entry in annex.entries if entry.struck}
        model = max(set(range(table.top + 1, taken)) - struck, default=taken)
        revision.editor.add_rows(sheet.name, {taken - 1: [model] * (rows.stop - taken)}, grow=True)
    for number, site in zip(rows, sites, strict=True):
        assert site.effective
        write_row(revision, table, site, number, None)
        revision.decide(Cell(sheet.name, number, annex.date_column), in_words(site.effective), None)
