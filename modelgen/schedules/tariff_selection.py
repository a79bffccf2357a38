"""Finds the tariff that a user names."""

import difflib
import re
from collections.abc import Callable
from datetime import date

from modelgen.errors import ModelgenError
from modelgen.parsing.labels import label_key
from modelgen.parsing.tariff_names import tariff_key
from modelgen.schedules.annexes import ALL_THE_WAY, AMENDED_EHV, EHV, LDNO, Entry
from modelgen.schedules.reading import PublishedSchedule

_MPAN = re.compile(r"\d{13}")


def find_entries(schedule: PublishedSchedule, name: str) -> list[Entry]:
    """One tariff, or one site with any amendments to it. A site also answers to its codes."""
    key = tariff_key(name)
    for annex in (ALL_THE_WAY, LDNO):
        found = [entry for entry in schedule.entries(annex) if tariff_key(entry.name) == key]
        if found:
            return _alike(schedule, name, found)[:1]
    tests: list[Callable[[Entry], bool]] = [
        lambda site: site.name == name,
        lambda site: tariff_key(site.name) == key,
        lambda site: key in site.codes,
    ]
    for test in tests:
        sites = list(filter(test, schedule.entries(EHV)))
        amended = list(filter(test, schedule.entries(AMENDED_EHV)))
        if sites:
            # Sites with the same charges are as good as one, unless any of them is amended.
            amendments = [_amendments(schedule, site) for site in _alike(schedule, name, sites)]
            if all(each == amendments[0] for each in amendments) and all(
                each in amendments[0] for each in amended
            ):
                return [sites[0], *amendments[0]]
        elif amended and len({label_key(each.name) for each in amended}) == 1:
            return amended
        if sites or amended:
            raise _several(schedule, name, sites + amended)
    raise _unknown(schedule, name)


def entry_in_force(entries: list[Entry], first: date, last: date) -> Entry:
    """Annex 6 replaces a site's charges from the date that it gives."""
    name = entries[0].name
    dated: dict[date, Entry] = {}
    for entry in entries:
        start = entry.effective if entry.annex == AMENDED_EHV else date.min
        if start is None or (start in dated and dated[start].charges != entry.charges):
            raise ModelgenError(
                f"Annex 6 does not make clear from when its charges for '{name}' apply. "
                "Give each of its rows a date of its own, like 1 October 2022."
            )
        dated[start] = entry
    begun = [start for start in dated if start <= last]
    change = max(begun) if begun else min(dated)
    if change > first:
        raise ModelgenError(
            f"Annex 6 has new charges for '{name}' from {change}. "
            "Bill the days on each side of that date apart, with --from and --to."
        )
    return dated[change]


def _amendments(schedule: PublishedSchedule, site: Entry) -> list[Entry]:
    """The rows of Annex 6 with the site's own MPAN, or its name. Namesakes need a code too."""
    key = label_key(site.name)
    others = [each for each in schedule.entries(EHV) if each is not site]
    namesakes = [each for each in others if label_key(each.name) == key]
    theirs = {code for each in namesakes for code in each.codes}
    mpans = set(filter(_MPAN.fullmatch, site.codes)).difference(*(each.codes for each in others))
    amendments = []
    for row in schedule.entries(AMENDED_EHV):
        codes, named = set(row.codes), label_key(row.name) == key
        if codes & mpans or (named and (not namesakes or codes.intersection(site.codes) - theirs)):
            amendments.append(row)
        elif named and not codes.difference(site.codes) & theirs:
            raise ModelgenError(
                f"{schedule.book.file}: Annex 6 does not show which site called '{site.name}' it "
                "amends. Give its row that site's MPAN."
            )
    return amendments


def _alike(schedule: PublishedSchedule, name: str, entries: list[Entry]) -> list[Entry]:
    if any(entry.charges != entries[0].charges for entry in entries):
        raise _several(schedule, name, entries)
    return entries


def _several(schedule: PublishedSchedule, name: str, entries: list[Entry]) -> ModelgenError:
    rows = "; ".join(" ".join([entry.name, *dict.fromkeys(entry.codes)]) for entry in entries[:5])
    advice = (
        "Give an LLFC or MPAN that only one has" if entries[0].is_site else "Remove all but one"
    )
    return ModelgenError(f"{schedule.book.file}: '{name}' fits several rows ({rows}). {advice}.")


def _unknown(schedule: PublishedSchedule, name: str) -> ModelgenError:
    annexes = (ALL_THE_WAY, LDNO, EHV, AMENDED_EHV)
    names = {tariff_key(e.name): e.name for annex in annexes for e in schedule.entries(annex)}
    key = tariff_key(name)
    near = [each for each in names if each.startswith(key)] or difflib.get_close_matches(key, names)
    advice = "Give a name from Annex 1, 2 or 4."
    if near:
        advice = "Did you mean " + " or ".join(f"'{names[each]}'" for each in near[:5]) + "?"
    return ModelgenError(f"{schedule.book.file}: has no tariff or site '{name}'. {advice}")
