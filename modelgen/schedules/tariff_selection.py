"""Finds the tariff that a user names. What is in doubt is refused, or billed with a warning."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date

from modelgen.errors import InputError, ModelgenError
from modelgen.parsing.labels import label_key
from modelgen.parsing.tariff_names import tariff_key
from modelgen.schedules.annexes import ALL_THE_WAY, AMENDED_EHV, EHV, LDNO, AnnexRow
from modelgen.schedules.codes import code_key
from modelgen.schedules.reading import PublishedSchedule
from modelgen.wording.messages import did_you_mean, nearest


def find_entries(schedule: PublishedSchedule, name: str) -> list[AnnexRow]:
    """One tariff, or one site with any amendments to it. Each also answers to its codes."""
    key, tariff, code = label_key(name), tariff_key(name), code_key(name)
    tests: list[Callable[[AnnexRow], bool]] = [
        lambda entry: entry.name == name,
        lambda entry: label_key(entry.name) == key,
        lambda entry: code in entry.codes,
    ]
    rows: list[AnnexRow] = []
    unread: dict[int, ModelgenError] = {}
    for annex in (ALL_THE_WAY, LDNO, EHV, AMENDED_EHV):
        try:
            rows += schedule.all_rows(annex)
        except ModelgenError as error:
            unread[annex] = error
        if found := [row for row in rows if not row.is_site and tariff_key(row.name) == tariff]:
            return [_tariff(schedule, name, found)]
    for test in tests if key else ():
        if not (found := list(filter(test, rows))):
            continue
        live = _live(found)
        if len({entry.is_site for entry in live}) > 1:
            raise _several(schedule, name, live)
        if live[0].is_site:
            entries = _site(schedule, name, [entry for entry in found if entry.is_site])
        else:
            entries = [_tariff(schedule, name, found)]
        doubts = [
            f"Annex {annex} cannot be read, so it may have '{name}' too: {error}"
            for annex, error in (unread.items() if test is tests[-1] else ())
        ]
        return _warned(entries, doubts)
    # The row that is wanted may be one that could not be read.
    if unread:
        raise next(iter(unread.values()))
    if nameless := [fault for row in rows if not row.name for fault in row.faults]:
        raise InputError(nameless)
    raise _unknown(schedule, name, rows)


def entry_in_force(entries: list[AnnexRow], first: date, last: date) -> AnnexRow:
    """Annex 6 replaces a site's charges from the date that it gives."""
    name = entries[0].name
    dated: dict[date, AnnexRow] = {}
    for entry in entries:
        start = entry.effective if entry.annex == AMENDED_EHV else date.min
        if start is None:
            raise ModelgenError(
                f"{entry.place}, has charges for '{name}' but no date from which they apply. "
                "Delete the row if it is a stray, or give it a date, like 1 October 2022."
            )
        if start in dated and dated[start].charges != entry.charges:
            shared = ", ".join(sorted(entry.mpans & dated[start].mpans))
            raise ModelgenError(
                f"Annex 6 has two sets of charges for '{name}' from {start}, in rows "
                f"{dated[start].row} and {entry.row}{f', which share MPAN {shared}' * bool(shared)}"
                ". Strike through the one that does not apply."
            )
        dated[start] = entry
    begun = [start for start in dated if start <= last]
    change = max(begun) if begun else min(dated)
    if change > first:
        raise ModelgenError(
            f"Annex 6 has new charges for '{name}' from {change}. "
            "Bill the days on each side of that date apart, with --from and --to."
        )
    return _sound(dated[change])


def _tariff(schedule: PublishedSchedule, name: str, found: list[AnnexRow]) -> AnnexRow:
    live = list(map(_sound, _live(found)))
    if len({label_key(entry.name) for entry in live}) > 1:
        raise _several(schedule, name, live)
    return _warned(_alike(schedule, name, live), _passed_over(found, live))[0]


def _site(schedule: PublishedSchedule, name: str, found: list[AnnexRow]) -> list[AnnexRow]:
    sites = _live([entry for entry in found if entry.annex == EHV])
    amended = [entry for entry in found if entry.annex == AMENDED_EHV]
    doubts: list[str] = []
    if sites:
        # Sites with the same charges are as good as one, unless any of them is amended.
        amendments, *others = (
            _amendments(schedule, site, doubts) for site in _alike(schedule, name, sites)
        )
        strangers = [each for each in amended if each not in amendments and not each.struck]
        if strangers or any(each != amendments for each in others):
            raise _several(schedule, name, sites + amended)
        entries = [sites[0], *(each for each in amendments if not each.struck)]
        if sites[0].sees_annex_6 and len(entries) == 1:
            raise ModelgenError(
                f"{schedule.book.file}: the row for '{sites[0].name}' ({sites[0].place}) refers "
                "to Annex 6, where no row has its name or MPAN. Give the name that it has there."
            )
        found = found + amendments
    else:
        schedule.all_rows(EHV)  # which must be readable, to be sure that the site is not there
        entries = _live(amended)
        if len({label_key(each.name) for each in entries}) > 1:
            raise _several(schedule, name, entries)
    for entry in entries:
        if entry.effective:
            doubts += _if_out_of_date(schedule, entry, replaces=bool(sites))
    kept = [*sites, *entries]
    return _warned(entries, [*doubts, *_passed_over(found, kept)])


def _if_out_of_date(schedule: PublishedSchedule, entry: AnnexRow, replaces: bool) -> Iterator[str]:
    """A row of Annex 6 may have been left there from an earlier year's schedule."""
    opens = date(schedule.year(AMENDED_EHV), 4, 1)
    if entry.effective and entry.effective < opens:
        doubt = f"{entry.place}, is dated {entry.effective}, before the schedule's year"
        if replaces:
            raise ModelgenError(
                f"{schedule.book.file}: {doubt}, and Annex 2 has '{entry.name}' too. Delete the "
                f"row if it is an earlier year's, or date it {opens:1 April %Y}."
            )
        yield f"{doubt}. Check that its charges are this year's."


def _amendments(schedule: PublishedSchedule, site: AnnexRow, doubts: list[str]) -> list[AnnexRow]:
    """The rows of Annex 6 with the site's own MPAN, or its name. Namesakes need a code too."""
    key = label_key(site.name)
    others = [each for each in schedule.all_rows(EHV) if each is not site and not each.struck]
    namesakes = [each for each in others if label_key(each.name) == key]
    theirs = {code for each in namesakes for code in each.codes}
    mpans = site.mpans.difference(*(each.mpans for each in others))
    rows = schedule.all_rows(AMENDED_EHV)
    has_own_row = any(label_key(row.name) == key and not row.struck for row in rows)
    amendments = []
    for row in rows:
        codes = set(row.codes)
        if label_key(row.name) == key:
            if not namesakes or codes.intersection(site.codes) - theirs:
                amendments.append(row)
            elif not codes.difference(site.codes) & theirs:
                raise ModelgenError(
                    f"{schedule.book.file}: Annex 6 does not show which site called "
                    f"'{site.name}' it amends. Give its row that site's MPAN."
                )
            continue
        other = f"{row.place}, is for '{row.name}' but has the"
        if shared := ", ".join(sorted(row.mpans & mpans)):
            apart = has_own_row and row.effective and row.llfcs and not row.llfcs & site.llfcs
            amendments += [] if apart else [row]
            doubts.append(
                f"{other} MPAN of '{site.name}', {shared}. "
                f"It is taken to be {'another' if apart else 'the same'} site."
            )
        elif (shared := ", ".join(sorted(row.llfcs & site.llfcs))) and not row.struck:
            doubts.append(
                f"{other} LLFC of '{site.name}', {shared.upper()}. It is taken to be another site."
            )
    return amendments


def _live(entries: list[AnnexRow]) -> list[AnnexRow]:
    """A struck row gives way to any other. Alone, it is kept so as to be refused."""
    return [entry for entry in entries if not entry.struck] or entries


def _passed_over(found: list[AnnexRow], kept: list[AnnexRow]) -> Iterator[str]:
    struck = (entry for entry in found if entry.struck and entry not in kept)
    return (f"{entry.place}, is struck through, so it is not billed." for entry in struck)


def _warned(entries: list[AnnexRow], doubts: Iterable[str]) -> list[AnnexRow]:
    warnings = tuple(dict.fromkeys(doubts))
    return [replace(entry, warnings=(*entry.warnings, *warnings)) for entry in entries]


def _sound(entry: AnnexRow) -> AnnexRow:
    if entry.faults:
        raise InputError(entry.faults)
    return entry


def _alike(schedule: PublishedSchedule, name: str, entries: list[AnnexRow]) -> list[AnnexRow]:
    if any(entry.charges != entries[0].charges for entry in entries):
        raise _several(schedule, name, entries)
    return entries


def _several(schedule: PublishedSchedule, name: str, entries: list[AnnexRow]) -> ModelgenError:
    rows = "; ".join(
        " ".join([entry.name, *(entry.codes[:6] if entry.is_site else ()), f"in {entry.place}"])
        for entry in entries[:5]
    )
    if len({label_key(entry.name) for entry in entries}) > 1:
        advice = "Give the name of the one that you mean"
    elif entries[0].is_site:
        advice = "Give an LLFC or MPAN that only one has"
    else:
        advice = "Remove all but one"
    return ModelgenError(f"{schedule.book.file}: '{name}' fits several rows ({rows}). {advice}.")


def _unknown(schedule: PublishedSchedule, name: str, rows: list[AnnexRow]) -> ModelgenError:
    names = {label_key(entry.name): entry.name for entry in rows}
    key = label_key(name)
    near = [each for each in names if each.startswith(key)] or nearest(key, names, 3)
    advice = "Give a name or an LLFC from Annex 1, 2 or 4."
    if near:
        advice = did_you_mean(names[each] for each in near)
    return ModelgenError(f"{schedule.book.file}: has no tariff or site '{name}'. {advice}")
