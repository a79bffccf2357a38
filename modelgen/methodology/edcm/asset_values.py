"""Sole use assets and site-specific shared assets (sections 14 and 15, ¶18.9 to 18.11)."""

from typing import NamedTuple

from modelgen.methodology.constants import DUST_DECIMALS
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.inputs import CAPS, COLLARS
from modelgen.methodology.edcm.network_assets import AverageAssets
from modelgen.methodology.edcm.row_checks import oddity, refusal, search_keys
from modelgen.methodology.edcm.site_rules import generation_dominance, moved_between_parts
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS, cite_17_and_18
from modelgen.tables import (
    Check,
    Expression,
    Table,
    equal,
    fixed,
    flag,
    lookup,
    maximum,
    minimum,
    pointing_to,
    ratio,
    rounded,
    row_named,
    table,
    text_length,
    total,
    when,
    zero_padded,
)

_CODES = fixed(
    "Code of each customer category",
    "",
    cite_17_and_18("15.6"),
    "What the list of sites must use.",
    lambda category: category.name,
    rows=CATEGORIES,
)


class SoleUseAssets(NamedTuple):
    moved: Table  # between the parts of a split site
    imports: Table
    exports: Table
    import_total: Table
    export_total: Table
    checks: tuple[Check, ...]


class SharedAssets(NamedTuple):
    loss_factor: Table
    dominated: Table  # by generation
    per_kva: Table
    adjusted_per_kva: Table
    total: Table
    adjusted_total: Table
    checks: tuple[Check, ...]


def sole_use_assets(sites: Sites, capacity: Capacities) -> SoleUseAssets:
    moved = moved_between_parts(sites, capacity)
    own_capacity = sites.import_capacity + capacity.maximum_export
    boundary = sites.ldno_boundary_capacity
    sharing = table(
        "Capacity that shares the sole use assets",
        "kVA",
        cite_17_and_18("14.4, 26.8"),
        "The site's import and export capacity, or the whole capacity at an LDNO's boundary.",
        when(boundary > 0, boundary, own_capacity),
    )
    per_kva = table(
        "Sole use assets for each kVA",
        "£/kVA",
        cite_17_and_18("14.4, 23.2–23.5"),
        "A link to another DNO is charged for none.",
        ratio((sites.sole_use_assets + moved.used) * (1 - sites.dno_link), sharing),
    )
    imports = table(
        "Sole use assets for import",
        "£",
        cite_17_and_18("14.4"),
        "In proportion to maximum import capacity.",
        per_kva * sites.import_capacity,
    )
    exports = table(
        "Sole use assets for export",
        "£",
        cite_17_and_18("14.4"),
        "Nobody pays for the share of exempt export capacity.",
        per_kva * capacity.chargeable_export,
    )
    import_total, export_total = (
        table(
            f"Total sole use assets for {way}",
            "£",
            cite_17_and_18("16.3"),
            "Adjusted for part years.",
            total(assets, capacity.year_share),
        )
        for way, assets in (("import", imports), ("export", exports))
    )
    check = refusal(
        "impossible LDNO boundary capacity",
        (boundary > 0) & (equal(sites.on_ldno_network, 0) | (boundary < own_capacity)),
        boundary,
        "Give it only for a site on an LDNO's network, and at least as large as the site's "
        "import and export capacity together.",
    )
    return SoleUseAssets(
        moved.used, imports, exports, import_total, export_total, (check, *moved.checks)
    )


def shared_assets(sites: Sites, capacity: Capacities, average: AverageAssets) -> SharedAssets:
    code = table(
        "Customer category in four digits",
        "",
        cite_17_and_18("15.6"),
        "A spreadsheet may have turned 0010 into 10.",
        zero_padded(search_keys(sites.category), 4),
    )
    category = table(
        "Row of the customer category",
        "no.",
        cite_17_and_18("15.6"),
        "0 where it is not one of the 15.",
        row_named(_CODES, code),
    )
    category = pointing_to(_CODES, category)

    def by_category(value: Expression) -> Expression:
        return when(equal(category, 0), 0, value)

    loss_factor = table(
        "Loss adjustment factor of the site",
        "factor",
        cite_17_and_18("15.11"),
        "That of its category.",
        by_category(lookup(average.loss_factor, row=category)),
    )
    by_level = table(
        "Average network asset value for the site",
        "£/kVA",
        cite_17_and_18("15.11, 15.14"),
        "For capacity at the level of connection, and for peak-time demand at those above.",
        by_category(
            lookup(average.for_capacity, row=category)
            + lookup(average.for_demand, row=category) * capacity.coincidence
        ),
    )
    at_collars, as_typed = (
        total(by_level, x, over=EHV_LEVELS) for x in (COLLARS, sites.use_factors)
    )
    at_stake = rounded(sites.import_capacity * (at_collars - as_typed), DUST_DECIMALS)
    dominated = generation_dominance(sites, capacity, matters=~equal(at_stake, 0))
    factors = table(
        "Network use factors used",
        "factor",
        cite_17_and_18("15.12–15.13"),
        "As entered, or the collars for a generation-dominated site.",
        when(equal(dominated.used, 1), COLLARS, sites.use_factors),
    )
    adjusted_factors = table(
        "Adjusted network use factors",
        "factor",
        cite_17_and_18("18.3, 18.9"),
        "Held between the collar and the cap.",
        maximum(COLLARS, minimum(factors, CAPS)),
    )
    per_kva = table(
        "Site-specific shared assets",
        "£/kVA",
        cite_17_and_18("15.12, 15.14"),
        "These set the size of the revenue target.",
        total(by_level, factors, over=EHV_LEVELS),
    )
    adjusted_per_kva = table(
        "Adjusted site-specific shared assets",
        "£/kVA",
        cite_17_and_18("18.9–18.10"),
        "These share costs among the sites.",
        total(by_level, adjusted_factors, over=EHV_LEVELS),
    )
    whole, adjusted_whole = (
        table(
            title,
            "£",
            cite_17_and_18(paragraph),
            "Over all sites.",
            total(assets, capacity.imports),
        )
        for title, paragraph, assets in (
            ("Total site-specific shared assets", "15.15", per_kva),
            ("Total adjusted site-specific shared assets", "18.11", adjusted_per_kva),
        )
    )
    missing = table(
        "Levels used with no network use factor",
        "flag",
        cite_17_and_18("15.12"),
        "1 where an importing site uses the level and its factor is blank or zero.",
        flag((sites.import_capacity * by_level > 0) & equal(factors, 0)),
    )
    crossed = table(
        "Collar above the cap",
        "flag",
        cite_17_and_18("18.4"),
        "1 is a fault.",
        flag(COLLARS > CAPS),
    )
    checks = (
        refusal(
            "unknown customer category",
            equal(capacity.names.in_use, 1) & equal(category, 0),
            sites.category,
            f"Give each site a category: {sites.category.allowed}.",
        ),
        Check(
            "No collar is above its cap",
            "",
            total(crossed),
            "The caps and the collars may be the wrong way round.",
            refuses=COLLARS,
        ),
        oddity(
            "site without a location",
            (category > 1) & equal(text_length(sites.location), 0),
            cite_17_and_18("6.1"),
            "A site outside category 0000 has no location, so it has no charge 1.",
        ),
        oddity(
            "missing network use factor",
            total(missing, over=EHV_LEVELS) > 0,
            cite_17_and_18("15.12"),
            "A site has no factor at a level that its category uses. It counts as zero in the "
            "revenue target, and as the collar in the site's charges.",
        ),
        oddity(
            "site at a level with no CDCM assets",
            sites.import_capacity * by_category(lookup(average.unpriced, row=category)) > 0,
            cite_17_and_18("15.11"),
            "A site's category uses a level that has no asset rate of its own. Check the category. "
            "132kV/HV takes the 132kV/EHV rate unless its own is entered; other levels are free.",
        ),
        *dominated.checks,
    )
    return SharedAssets(
        loss_factor, dominated.used, per_kva, adjusted_per_kva, whole, adjusted_whole, checks
    )
