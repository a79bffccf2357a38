"""From a network to the EDCM: charge 1, network use factors, and their caps and collars."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from modelgen.errors import Fault, InputError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import check, empty_table
from modelgen.inputs.user_lists import with_spare_rows
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.methodology.catalogue import define
from modelgen.methodology.edcm.inputs import CAPS, COLLARS
from modelgen.methodology.edcm.structure import LOCATION_NAME, LOCATIONS, METHOD, SITE_NAME
from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS, Category
from modelgen.methodology.identity import YEAR
from modelgen.methodology.model_versions import charging_year, version_named
from modelgen.parsing.draft import Draft, Place, Raw
from modelgen.runs.calculation import Entry, Run
from modelgen.runs.network.studies import Studies, run_studies

# The EDCM's input for each column of a study's results.
_LOCATION_KEYS = {
    "fcp": {
        "charge1": "charge_1",
        **{key: key for key in ("parent", "load_kw", "load_kvar")},
        **{key: key for key in ("generation_kw", "generation_kvar")},
    },
    "lric": {
        "local_charge1": "local_charge_1",
        "remote_charge1": "remote_charge_1",
        "kw": "flow_kw",
        "kvar": "flow_kvar",
    },
}
_CATEGORIES = {each.name: each for each in CATEGORIES}


def feed_edcm(edcm: Case, studies: Studies) -> Case:
    """The EDCM's case, with all that the studies give in place of what was typed."""
    method = studies.charges.case.model.kind
    locations = _by_name(studies.charges, "Results")
    options = {**edcm.model.options, METHOD: method, LOCATIONS: with_spare_rows(len(locations))}
    model_version = version_named(edcm.model.version)
    model = define("edcm", model_version, options)
    base = {
        each.key: empty_table(each) if each.named_by == LOCATION_NAME else edcm.given[each.key]
        for each in model.inputs
    }
    feed = _Feed(Draft("edcm", studies.charges.case.source))
    for row, (name, found) in enumerate(locations.items(), 1):
        feed.put(LOCATION_NAME, name, name, row)
        for column, key in _LOCATION_KEYS[method].items():
            feed.put(key, found[column], name, row)
    feed.sites(edcm, _by_name(studies.charges, "Sites"), _site_factors(studies.factors))
    limits = _by_name(studies.factors, "Caps_And_Collars")
    for table, found in zip((COLLARS, CAPS), limits.values(), strict=False):
        for level in EHV_LEVELS:
            if found[level.name]:
                feed.put(table.key, found[level.name], "", level.name)
    fed = check(model, feed.draft, base)
    warnings = (*edcm.warnings, *fed.warnings, *_other_years(edcm, studies))
    return replace(edcm, model=model, given=fed.given, warnings=warnings)


def feed_linked_set(linked: LinkedSet, path: Path) -> tuple[LinkedSet, dict[str, Run]]:
    """By the method that the set's EDCM has. The studies come back too, by kind."""
    studies = run_studies(str(linked.edcm.model.options[METHOD]), path, linked.model_version)
    return replace(linked, edcm=feed_edcm(linked.edcm, studies)), studies.runs


Found = dict[str, dict[str, Entry]]


@dataclass
class _Feed:
    draft: Draft

    def put(self, key: str, value: Raw, name: str, *labels: int | str) -> None:
        place = Place(self.draft.file, table=key, row=name)
        self.draft.add(key, tuple(map(str, labels)), value, place)

    def sites(self, edcm: Case, locations: Found, factors: Found) -> None:
        unmatched = {_key(name): name for name in locations}
        by_key = {_key(name): found for name, found in factors.items()}
        faults = []
        columns = (edcm.given[key][:, 0] for key in (SITE_NAME, "category", "generation_dominated"))
        for row, (site, code, was_dominated) in enumerate(zip(*columns, strict=True), 1):
            if not site:
                continue
            category, name = _CATEGORIES[code], unmatched.pop(_key(site), None)
            self.put("location", locations[name]["location"] if name else None, site, row)
            if name:
                # Only sites that are modelled as load have factors (¶15.13).
                dominated = _key(site) not in by_key
                self.put("generation_dominated", float(dominated), site, row)
                if dominated != (was_dominated == 1):
                    state = "generation, so is" if dominated else "load, so is not"
                    self.draft.warnings.append(f"'{site}' is {state} generation-dominated.")
                if not dominated:
                    self._factors(site, row, category, by_key[_key(site)])
            elif category.connection in EHV_LEVELS:
                problem = "this site is not among the network's EDCM sites. Name it alike in both."
                faults.append(Fault(problem, edcm.source, row=site))
        if faults:
            raise InputError(faults)
        for name in unmatched.values():
            self.draft.warnings.append(f"The network's site '{name}' has no tariff in the EDCM.")

    def _factors(self, site: str, row: int, category: Category, found: dict[str, Entry]) -> None:
        for level in EHV_LEVELS:
            factor = found[level.name]
            if factor is not None:
                self.put("network_use_factors", factor, site, row, level.name)
            if not factor and level in (category.connection, *category.upstream):
                outcome = "no factor: the typed one is kept" if factor is None else "a factor of 0"
                self.draft.warnings.append(
                    f"'{site}' uses {level.name} by its category, but the network gives {outcome}."
                )


def _by_name(run: Run, result: str) -> Found:
    """Nothing, if the study has no such result."""
    if all(each.name != result for each in run.case.model.results):
        return {}
    listing = run.listing(result)
    names = filter(None, run.row_labels(run.result(result).tables[0]))
    rows = zip(names, listing.rows, strict=True)
    return {name: dict(zip(listing.keys, row, strict=True)) for name, row in rows}


def _site_factors(run: Run) -> Found:
    """A level whose CDCM average is zero has no factor, though its cells show 0."""
    listing = run.listing("Results")
    rows = (dict(zip(listing.keys, row, strict=True)) for row in listing.rows)
    averaged = {row["level"] for row in rows if row["cdcm_gbp_per_kw_year"]}
    return {
        site: {
            level.name: own[level.name] if level.name in averaged else None for level in EHV_LEVELS
        }
        for site, own in _by_name(run, "Sites").items()
    }


def _key(name: str) -> str:
    return " ".join(name.casefold().split())


def _other_years(edcm: Case, studies: Studies) -> Iterator[str]:
    years = {int(run.case.given[YEAR.key].item()) for run in studies.runs.values()}
    for year in sorted(years - {int(edcm.given[YEAR.key].item())}):
        yield f"The network is for {charging_year(year)}, but the EDCM is for another year."
