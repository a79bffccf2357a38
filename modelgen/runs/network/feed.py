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
from modelgen.methodology.cdcm.model import cdcm_of
from modelgen.methodology.edcm.inputs import CAPS, COLLARS
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.edcm.structure import LOCATION_NAME, LOCATIONS, METHOD
from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS, Category
from modelgen.methodology.model_versions import charging_year
from modelgen.methodology.studies.common import FCP
from modelgen.parsing.draft import Draft, Place, Raw
from modelgen.parsing.labels import site_key
from modelgen.runs.calculation import ListedValue, Run
from modelgen.runs.network.studies import Studies, run_studies
from modelgen.tables import Values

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
# Under FCP, a generator with no more import than this share of its export is not a mixed site.
_AUXILIARY_IMPORT = 0.1
_VALUE_TOLERANCE = 0.01
_CATEGORIES = {each.name: each for each in CATEGORIES}


def feed_edcm(edcm: Case, studies: Studies) -> Case:
    """The EDCM's case, with all that the studies give in place of what was typed."""
    method = studies.charges.case.model.kind
    locations = _by_name(studies.charges, "Results")
    options = {**edcm.model.options, METHOD: method, LOCATIONS: with_spare_rows(len(locations))}
    model_version = edcm.model_version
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
    feed.sites(edcm, studies)
    limits = _by_name(studies.factors, "Caps_And_Collars")
    for table, found in zip((COLLARS, CAPS), limits.values(), strict=False):
        for level in EHV_LEVELS:
            if found[level.name]:
                feed.put(table.key, found[level.name], "", level.name)
    fed = check(model, feed.draft, base)
    warnings = (*edcm.warnings, *fed.warnings, *_other_years(edcm, studies))
    return replace(edcm, model=model, given=fed.given, warnings=warnings)


def feed_linked_set(linked: LinkedSet, path: Path) -> tuple[LinkedSet, dict[str, Run]]:
    """Feed a set's EDCM from a network, by its own method. The studies come back too."""
    cdcm = cdcm_of(linked.cdcm.model)
    rate = Values(linked.cdcm.given)[cdcm.rate_of_return].item()
    studies = run_studies(str(linked.edcm.model.options[METHOD]), path, linked.model_version, rate)
    fed = feed_edcm(linked.edcm, studies)
    fed = replace(fed, warnings=(*fed.warnings, *_other_rates(rate, studies)))
    return replace(linked, edcm=fed), studies.runs


Found = dict[str, dict[str, ListedValue]]


@dataclass(frozen=True)
class _Site:
    """A row of the EDCM's list, before the studies change it."""

    row: int  # from 1
    name: str
    category: Category
    dominated: bool
    import_kva: float
    export_kva: float
    sole_use_assets: float
    credit_share: float


def _typed_sites(edcm: Case) -> Iterator[_Site]:
    named, values = edcm_of(edcm.model), Values(edcm.given)
    sites, export = named.sites, named.site_view.capacity.maximum_export
    tables = (
        sites.name,
        sites.category,
        named.dominated,
        sites.import_capacity,
        export,
        sites.sole_use_assets,
        sites.credit_eligibility,
    )
    rows = zip(*(values[each][:, 0].tolist() for each in tables), strict=True)
    for row, (name, code, dominated, *figures) in enumerate(rows, 1):
        if name:
            yield _Site(row, name, _CATEGORIES[code], dominated == 1, *figures)


@dataclass
class _Feed:
    draft: Draft

    def put(self, key: str, value: Raw, name: str, *labels: int | str) -> None:
        place = Place(self.draft.file, table=key, row=name)
        self.draft.add(key, tuple(map(str, labels)), value, place)

    def sites(self, edcm: Case, studies: Studies) -> None:
        locations, figures = (_by_name(studies.charges, x) for x in ("Sites", "Site_Figures"))
        unmatched = {site_key(name): name for name in locations}
        factors = {site_key(name): found for name, found in _site_factors(studies.factors).items()}
        alike = (x for x in locations if unmatched[site_key(x)] != x)
        twice = {site_key(x): f"'{x}' and '{unmatched[site_key(x)]}'" for x in alike}
        faults = []
        for site in _typed_sites(edcm):
            if both := twice.get(site_key(site.name)):
                problem = f"the network has both {both}, which differ only in spaces. Mend one."
                faults.append(Fault(problem, edcm.source, row=site.name))
            name = unmatched.pop(site_key(site.name), None)
            self.put("location", locations[name]["location"] if name else None, site.name, site.row)
            if name:
                # Only sites that are modelled as load have factors.
                own = factors.get(site_key(site.name))
                self._dominance(site, studies.charges.case.model.kind, is_load=own is not None)
                if own is not None:
                    self._factors(site.name, site.row, site.category, own)
                self._figures(site, figures[name])
            elif site.category.connection in EHV_LEVELS:
                problem = "this site is not among the network's EDCM sites. Name it alike in both."
                faults.append(Fault(problem, edcm.source, row=site.name))
        if faults:
            raise InputError(faults)
        for name in unmatched.values():
            self.draft.warnings.append(f"The network's site '{name}' has no tariff in the EDCM.")

    def _warn(self, site: _Site, problem: str) -> None:
        self.draft.warnings.append(f"'{site.name}' {problem}")

    def _dominance(self, site: _Site, method: str, *, is_load: bool) -> None:
        """Under FCP a site that imports and exports is load, whichever dominates (¶15.13)."""
        if method == "fcp" and is_load:
            return
        if method == "fcp" and site.import_kva > _AUXILIARY_IMPORT * site.export_kva > 0:
            self._warn(
                site,
                "imports and exports, so FCP models it as load, but it is generation in the "
                "network (Schedule 17, Annex 1, 5.7 to 5.8).",
            )
        self.put("generation_dominated", float(not is_load), site.name, site.row)
        if is_load == site.dominated:
            state = "load, so is not" if is_load else "generation, so is"
            self._warn(site, f"is {state} generation-dominated.")

    def _figures(self, site: _Site, found: dict[str, ListedValue]) -> None:
        category, assets = found["category"], float(found["sole_use_assets"] or 0)
        if category and category != site.category.name:
            self._warn(
                site,
                f"keeps its typed category {site.category.name}, but the network gives {category}.",
            )
        if assets and not site.sole_use_assets:
            self.put("sole_use_assets", assets, site.name, site.row)
        elif assets and abs(site.sole_use_assets - assets) > _VALUE_TOLERANCE * assets:
            self._warn(
                site,
                f"keeps its typed sole use assets of £{site.sole_use_assets:,.0f}, but the "
                f"network gives £{assets:,.0f}.",
            )
        share = found["charge_1_credit_share"]
        if found["has_f_factor"] and share != site.credit_share:
            self.put("charge_1_credit_share", share, site.name, site.row)
            state = "above zero, so all" if share else "of zero, so none"
            self._warn(site, f"has an F factor {state} of its export is eligible for credits.")

    def _factors(
        self, site: str, row: int, category: Category, found: dict[str, ListedValue]
    ) -> None:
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


def _other_years(edcm: Case, studies: Studies) -> Iterator[str]:
    years = {run.case.year for run in studies.runs.values()}
    for year in sorted(years - {edcm.year}):
        yield f"The network is for {charging_year(year)}, but the EDCM is for another year."


def _other_rates(cost_of_capital: float, studies: Studies) -> Iterator[str]:
    """The three schedules have one formula for it, to two places of a percentage."""
    rate = studies.charges.case.given[FCP.discount_rate.key].item()
    if f"{rate:.2%}" != f"{cost_of_capital:.2%}":
        yield (
            f"The network's discount rate is {rate:.2%}, but the CDCM's cost of capital is "
            f"{cost_of_capital:.2%}, and the schedules make them one. The typed rate is used: "
            "leave it out of parameters.csv to use the CDCM's."
        )
