"""The steps by which a published schedule becomes the next, or gains a site."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date

from modelgen.errors import ModelgenError
from modelgen.methodology.ldno_boundaries import is_set_by_edcm
from modelgen.methodology.model_versions import charging_year
from modelgen.schedules.annex_rows import day_zero
from modelgen.schedules.annexes import (
    ALL_THE_WAY,
    BAND_COLUMN,
    EHV,
    EXCESS,
    LDNO,
    NODAL,
    PASS_THROUGH,
    UNSOUND,
    AnnexRow,
    in_words,
    plain,
)
from modelgen.schedules.contents import Contents, Publication, with_excess_included
from modelgen.schedules.other_tables import adders_table, named_rows, nodal_table
from modelgen.schedules.reading import EFFECTIVE, STATUS, YEAR, PublishedSchedule
from modelgen.schedules.revising.leftovers import leftovers
from modelgen.schedules.revising.residual_bands import revise_residual_bands
from modelgen.schedules.revising.revision import Revision
from modelgen.schedules.revising.sites import add_to_annex_6, revise_sites
from modelgen.schedules.revising.tables import Changes, revise_table
from modelgen.schedules.sheet import sheets_like
from modelgen.wording.messages import first_few
from modelgen.xlsx import Book, Cell

_TITLE = re.compile(
    r"(Effective from )(?:\d\d?(?:st|nd|rd|th)? [A-Z][a-z]+ 20\d\d|(20\d\d/\d\d))"
    r"( - (?:Draft|Indicative|Final)\b)?"
)
_TITLE_ROWS = 4


def revise(schedule: PublishedSchedule, contents: Contents) -> Publication:
    """The schedule with the year, status and figures of `contents`."""
    revision = _start(schedule)
    old_year = schedule.year(ALL_THE_WAY)
    _revise_titles(revision, contents)

    def stays(entry: AnnexRow) -> bool:
        return not contents.has_edcm and is_set_by_edcm(entry.name)

    renamed: dict[str, str] = {}
    codes: dict[str, Mapping[str, str]] = {}
    for number in (ALL_THE_WAY, LDNO):
        annex = schedule.required(number)
        changes = revise_table(
            revision, annex.table, annex.entries, contents.annex(number), stays=stays
        )
        _report(revision, f"Annex {number}", changes)
        renamed |= changes.renamed
        codes |= {row.name: row.identifiers for row in changes.rows}
    if contents.has_edcm:
        changes = revise_sites(revision, contents.annex(EHV))
        _report(revision, "Annex 2", changes)
        renamed |= changes.renamed
        if (
            contents.template.band_column
            and BAND_COLUMN.key not in schedule.required(EHV).table.places
        ):
            revision.warnings.append(
                "Annex 2 has no column for the residual charging band, which this year's template "
                "has. Add it yourself, or give the new template to --from."
            )
        _revise_nodal_prices(revision, contents.annex(NODAL))
    else:
        revision.warnings.append(
            "a CDCM alone does not set Annex 2, the nodal prices or the LDNO tariffs above HV, so "
            "they are the old schedule's, under the new titles. Give a linked set to replace them."
        )
    given = {
        x.name: x.identifiers for number in (ALL_THE_WAY, LDNO) for x in contents.annex(number)
    }
    adders = [replace(x, identifiers=given.get(x.name, {})) for x in contents.annex(PASS_THROUGH)]
    _revise_adders(revision, adders, codes, stays)
    revise_residual_bands(revision, contents.residual_bands)
    _follow_renames(revision, renamed)
    revision.warnings += leftovers(revision, revision.finish(), old_year, contents.year)
    return _result(revision)


def add_sites(schedule: PublishedSchedule, sites: Sequence[AnnexRow]) -> Publication:
    """The schedule with more rows in Annex 6, and no other change."""
    revision = _start(schedule)
    add_to_annex_6(revision, sites)
    for cell in schedule.overview_cells(EFFECTIVE):
        revision.dates[cell] = schedule.in_force(ALL_THE_WAY)[0]
    revision.finish()
    return _result(revision)


def _start(schedule: PublishedSchedule) -> Revision:
    if schedule.fails_checks(ALL_THE_WAY):
        raise ModelgenError(
            f"{schedule.book.file}: is marked as not for publication. Give one that was published."
        )
    return Revision(schedule)


def _result(revision: Revision) -> Publication:
    return Publication(revision.editor.to_bytes(), tuple(revision.notes), tuple(revision.warnings))


def _revise_titles(revision: Revision, contents: Contents) -> None:
    """The titles are formulas on the Overview's cells, or else are typed."""
    schedule, book = revision.schedule, revision.schedule.book
    year, day = charging_year(contents.year), f"1 April {contents.year}"
    status = contents.shown_status + f", {UNSOUND}," * contents.fails_checks
    cells = []
    for heading in (YEAR, EFFECTIVE, STATUS):
        if not (found := schedule.overview_cells(heading)):
            raise ModelgenError(
                f"{book.file}: needs a sheet 'Overview' with the headings 'Year', 'Effective "
                "From' and 'Status', as in the published template."
            )
        cells.append(found[0])
    start = revision.dates[cells[1]] = date(contents.year, 4, 1)
    for cell, value in zip(cells, (year, _in_form_of(book, cells[1], start), status), strict=True):
        revision.decide(cell, value, cell)

    def retitled(found: re.Match[str]) -> str:
        return found[1] + (year if found[2] else day) + f" - {status}" * bool(found[3])

    for cell, text in book.constants.items():
        if cell.row <= _TITLE_ROWS and isinstance(text, str) and _TITLE.search(text):
            revision.decide(cell, _TITLE.sub(retitled, text), cell)


def _in_form_of(book: Book, cell: Cell, day: date) -> str | float:
    """Formulas take a date in figures apart, so it gets the one form that every locale reads."""
    held = book.value(cell)
    if isinstance(held, float):
        return float((day - day_zero(book)).days)
    return day.isoformat() if re.fullmatch(r"[\d/. -]+", str(held)) else in_words(day)


def _revise_adders(
    revision: Revision,
    adders: list[AnnexRow],
    codes: Mapping[str, Mapping[str, str]],
    stays: Callable[[AnnexRow], bool],
) -> None:
    table = adders_table(revision.schedule.book)
    if table is None:
        if any(any(entry.charges.values()) for entry in adders):
            revision.warnings.append("there is no Annex 7 for the adders.")
        return
    if EXCESS not in table.places and any(entry.charges[EXCESS] for entry in adders):
        revision.warnings.append(
            "Annex 7 has no column for the excess adder, so it is in the first."
        )
        adders = [with_excess_included(entry) for entry in adders]

    def if_it_pays(entry: AnnexRow) -> AnnexRow | None:
        """Some DNOs list every tariff, and some only those with an adder."""
        pays = set(entry.charges.values()) != {None}
        return replace(entry, identifiers=codes.get(entry.name, {})) if pays else None

    old = named_rows(table, PASS_THROUGH)
    revise_table(revision, table, old, adders, as_new_row=if_it_pays, stays=stays)


def _revise_nodal_prices(revision: Revision, prices: list[AnnexRow]) -> None:
    table = nodal_table(revision.schedule.book)
    if table is None:
        revision.warnings.append("there is no sheet for the nodal prices.")
        return
    changes = revise_table(revision, table, named_rows(table), prices)
    for verb, nodes in (("Added to", changes.came), ("Taken out of", changes.went)):
        if nodes:
            names = first_few([node.name for node in nodes], separator="; ")
            revision.notes.append(f"{verb} the nodal prices: {names}.")


def _follow_renames(revision: Revision, renamed: Mapping[str, str]) -> None:
    """These sheets name tariffs and sites in order to look them up."""
    book, known = revision.schedule.book, {plain(old): new for old, new in renamed.items()}
    sheets, cells = sheets_like(book, "tnuos|charge calculator"), []
    for cell, value in book.constants.items():
        if cell.sheet in sheets and isinstance(value, str) and plain(value) in known:
            revision.decide(cell, known[plain(value)], cell)
            cells.append(cell)
    if cells:
        revision.notes.append(f"The new names are also in {first_few(cells)}.")


def _report(revision: Revision, annex: str, changes: Changes) -> None:
    if changes.renamed:
        renames = "; ".join(_renames(changes.renamed))
        revision.notes.append(f"Renamed in {annex}: {renames}.")
    for words, entries in (
        (f"Added to {annex}", changes.came),
        (f"Taken out of {annex}", [entry for entry in changes.went if not entry.struck]),
        (f"Struck rows taken out of {annex}", [entry for entry in changes.went if entry.struck]),
    ):
        if entries:
            revision.notes.append(f"{words}: {_names(entries)}.")
    if bare := [entry for entry in changes.came if not (entry.llfcs or entry.mpans)]:
        revision.warnings.append(
            f"{len(bare)} of the rows added to {annex} have no LLFC or MPAN. Type them in, or "
            "give them with --identifiers."
        )
    if changes.namesakes:
        revision.warnings.append(
            f"{annex} had several rows called {'; '.join(dict.fromkeys(changes.namesakes))}. "
            "Check that each has the right codes."
        )


def _renames(renamed: Mapping[str, str]) -> Iterator[str]:
    """A tariff that is renamed alike at several LDNO boundaries is named once."""
    alike = defaultdict(list)
    for old, new in renamed.items():
        boundary = "".join(old.partition(": ")[:2])
        shared = boundary if boundary.startswith("LDNO") and new.startswith(boundary) else ""
        alike[old.removeprefix(shared), new.removeprefix(shared)].append((old, new))
    for (old, new), rows in alike.items():
        if len(rows) > 1:
            yield f"'{old}' to '{new}' at {len(rows)} boundaries"
        else:
            yield "'{}' to '{}'".format(*rows[0])


def _names(entries: Iterable[AnnexRow]) -> str:
    return "; ".join(entry.name for entry in entries)
