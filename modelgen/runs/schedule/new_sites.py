"""Prices sites that connect after the charges were published (Schedules 17 and 18, ¶22.3)."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.edcm.structure import SITE_NAME
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.methodology.model_versions import charging_year
from modelgen.parsing.labels import label_key, spellings
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.schedule import figures
from modelgen.schedules.annexes import ALL_THE_WAY, AMENDED_EHV, EHV, AnnexRow, in_words
from modelgen.schedules.contents import Publication
from modelgen.schedules.identifiers import Identifiers, identified
from modelgen.schedules.pairing import pair_entries
from modelgen.schedules.reading import PublishedSchedule
from modelgen.schedules.revising.schedule import add_sites
from modelgen.tables import Kind


def without_published_charges(edcm: Case) -> list[str]:
    """The sites that are priced afresh, if the inputs list published charges for the others."""
    rows = figures.by_site(Run(edcm), edcm_of(edcm.model).site_view.published_row)
    return [name for name, row in rows.items() if not row] if any(rows.values()) else []


def chosen_sites(edcm: Case, published: PublishedSchedule, names: Sequence[str]) -> list[str]:
    """Those named, as the inputs spell them; or else those that nothing has published yet."""
    if not names:
        listed = {label_key(row.name) for row in published.entries(AMENDED_EHV)}
        new = [x for x in without_published_charges(edcm) if label_key(x) not in listed]
        if not new:
            raise ModelgenError(f"{published.book.file}: has every site of {edcm.source} already.")
        return new
    known = spellings(filter(None, map(str, edcm.given[SITE_NAME][:, 0])))
    for name in names:
        if known.find(name) is None:
            advice = known.suggestion(name) or "Add it to the list of sites."
            raise ModelgenError(f"{edcm.source}: there is no site '{name}'. {advice}")
    return list(dict.fromkeys(filter(None, map(known.find, names))))


def with_published_hand_overs(
    linked: LinkedSet, published: PublishedSchedule, new: Collection[str]
) -> tuple[Run, dict[str, Run]]:
    """The EDCM with every site, on the figures that the set settled at without the later ones.

    Also gives the runs of that settled set.
    """
    in_annex_2 = {label_key(row.name) for row in published.all_rows(EHV)}
    later = {label_key(row.name) for row in published.all_rows(AMENDED_EHV)} - in_annex_2
    edcm = linked.edcm
    settled = solve(replace(linked, edcm=_without(edcm, later.union(map(label_key, new)))))
    keys = [each.input.key for each in linked.hand_overs if each.receiver == EDCM]
    given = {**edcm.given, **{key: settled.edcm.given[key] for key in keys}}
    return Run(replace(edcm, given=given)), settled.runs


def as_published(
    loaded: LinkedSet | Case, published: PublishedSchedule, name: str
) -> tuple[dict[str, Run], list[str]]:
    """The runs that priced a site for a schedule, or would for its Annex 6, and any warning."""
    edcm = loaded.edcm if isinstance(loaded, LinkedSet) else loaded
    _require_own_year(published, edcm)
    (name,) = chosen_sites(edcm, published, [name])
    first = {label_key(row.name) for row in published.all_rows(EHV)}
    later = {str(x) for x in edcm.given[SITE_NAME][:, 0] if x and label_key(str(x)) not in first}
    if isinstance(loaded, LinkedSet):
        whole, runs = with_published_hand_overs(loaded, published, later)
        runs = runs | {EDCM: whole} if name in later else runs
    else:
        runs = {EDCM: Run(edcm if name in later else _without(edcm, set(map(label_key, later))))}
    rows = published.all_rows(AMENDED_EHV if name in later else EHV)
    if not _differing(
        [x for x in rows if label_key(x.name) == label_key(name)], figures.sites(runs[EDCM])
    ):
        return runs, []
    return runs, [
        f"the charges of '{name}' are not those in {published.book.file}. Check that these are "
        "the inputs from which they were published."
    ]


def repricing(published: PublishedSchedule, runs: Mapping[str, Run]) -> Iterator[str]:
    """A warning if the runs move charges that the schedule has as final for their own year."""
    year = published.year(ALL_THE_WAY)
    if published.status != "Final" or year != runs[CDCM].case.year:
        return
    if count := _differing(published.entries(ALL_THE_WAY), _all_the_way(runs[CDCM])):
        yield (
            f"{published.book.file} is the Final schedule of this same year, and this one changes "
            f"{count} of its Annex 1 tariffs. A site that connects during the year needs "
            "--new-site, which changes none."
        )


def publish_new_sites(
    published: PublishedSchedule,
    edcm: Run,
    names: Sequence[str],
    identifiers: Identifiers | None = None,
    cdcm: Run | None = None,
) -> Publication:
    """Add sites to Annex 6 of a published schedule.

    `cdcm` is checked against Annex 1, to show that the inputs are those that were published.
    """
    _require_own_year(published, edcm.case)
    year = edcm.case.year
    absent = figures.by_site(edcm, edcm_of(edcm.case.model).sites.days_absent)
    starts = {name: date(year, 4, 1) + timedelta(int(absent[name])) for name in names}
    sites, _ = identified(list(figures.sites(edcm)), identifiers or {})
    new = [
        replace(x, annex=AMENDED_EHV, effective=starts[x.name]) for x in sites if x.name in names
    ]
    revised = add_sites(published, new)
    notes = [f"Added to Annex 6: {name}, from {in_words(day)}." for name, day in starts.items()]
    warnings = [
        f"'{site.name}' has no LLFC or MPAN. Type them in, or give them with --identifiers."
        for site in new
        if not site.codes
    ]
    if cdcm and (count := _differing(published.entries(ALL_THE_WAY), _all_the_way(cdcm))):
        warnings.append(
            f"without the new sites, these inputs differ from Annex 1 in {count} tariffs. Check "
            "that they are the inputs from which the charges were published."
        )
    return Publication(revised.content, (*notes, *revised.notes), (*warnings, *revised.warnings))


def _require_own_year(published: PublishedSchedule, edcm: Case) -> None:
    year, their_year = edcm.year, published.year(EHV)
    if year != their_year:
        raise ModelgenError(
            f"{published.book.file}: is for {charging_year(their_year)}, but the inputs are for "
            f"{charging_year(year)}. A new site goes into the schedule of its own year."
        )


def _without(edcm: Case, keys: Collection[str]) -> Case:
    """Their rows of the list of sites become spare."""
    gone = np.array([label_key(str(name)) in keys for name in edcm.given[SITE_NAME][:, 0]])
    given = dict(edcm.given)
    for table in edcm.model.inputs:
        if table.rows is not None and table.rows.named_by == SITE_NAME:
            given[table.key] = given[table.key].copy()
            given[table.key][gone] = "" if table.kind is Kind.TEXT else np.nan
    return replace(edcm, given=given)


def _all_the_way(cdcm: Run) -> list[AnnexRow]:
    return [entry for entry in figures.entries(cdcm, None) if entry.annex == ALL_THE_WAY]


def _differing(published: Sequence[AnnexRow], entries: Iterable[AnnexRow]) -> int:
    ours = list(entries)
    pairs = ((published[was], ours[now]) for now, was in pair_entries(published, ours).items())
    return sum(
        any(
            abs((charge or 0) - (new.charges[key] or 0)) > 1e-9
            for key, charge in old.charges.items()
        )
        for old, new in pairs
    )
