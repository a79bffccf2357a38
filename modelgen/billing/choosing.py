"""Finds the tariff that a user names."""

import difflib
from collections.abc import Callable, Iterable
from datetime import date

from modelgen.billing.annexes import ALL_THE_WAY, AMENDED_EHV, EHV, LDNO, Entry
from modelgen.billing.reading import PublishedSchedule
from modelgen.errors import ModelgenError
from modelgen.inputs.labels import squeezed


def find_entries(schedule: PublishedSchedule, name: str) -> list[Entry]:
    """One tariff, or one site with any amendments to it. A site also answers to its codes."""
    key = squeezed(name)
    for annex in (ALL_THE_WAY, LDNO):
        found = [entry for entry in schedule.entries(annex) if squeezed(entry.name) == key]
        if found:
            return _one(schedule, name, found)
    tests: list[Callable[[Entry], bool]] = [
        lambda site: site.name == name,
        lambda site: squeezed(site.name) == key,
        lambda site: key in site.codes,
    ]
    for test in tests:
        sites = _one(schedule, name, filter(test, schedule.entries(EHV)))
        names = {squeezed(site.name) for site in sites}
        amended = [
            each
            for each in schedule.entries(AMENDED_EHV)
            if test(each) or squeezed(each.name) in names
        ]
        if sites or amended:
            if len(names | {squeezed(each.name) for each in amended}) > 1:
                raise _several(schedule, name, sites + amended)
            return sites + amended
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


def _one(schedule: PublishedSchedule, name: str, found: Iterable[Entry]) -> list[Entry]:
    entries = list(found)
    if any(entry.charges != entries[0].charges for entry in entries):
        raise _several(schedule, name, entries)
    return entries[:1]


def _several(schedule: PublishedSchedule, name: str, entries: list[Entry]) -> ModelgenError:
    rows = "; ".join(" ".join([entry.name, *dict.fromkeys(entry.codes)]) for entry in entries[:5])
    advice = (
        "Give an LLFC or MPAN that only one has" if entries[0].is_site else "Remove all but one"
    )
    return ModelgenError(f"{schedule.book.file}: '{name}' fits several rows ({rows}). {advice}.")


def _unknown(schedule: PublishedSchedule, name: str) -> ModelgenError:
    annexes = (ALL_THE_WAY, LDNO, EHV, AMENDED_EHV)
    names = {squeezed(e.name): e.name for annex in annexes for e in schedule.entries(annex)}
    key = squeezed(name)
    near = [each for each in names if each.startswith(key)] or difflib.get_close_matches(key, names)
    advice = "Give a name from Annex 1, 2 or 4."
    if near:
        advice = "Did you mean " + " or ".join(f"'{names[each]}'" for each in near[:5]) + "?"
    return ModelgenError(f"{schedule.book.file}: has no tariff or site '{name}'. {advice}")
