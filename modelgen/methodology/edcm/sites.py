"""The columns of the list of sites that every version has."""

from typing import NamedTuple

from modelgen.methodology.constants import YES_OR_NO
from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS, cite_17_and_18
from modelgen.methodology.lists import NamedList
from modelgen.tables import FRACTION, NOT_NEGATIVE, Input, Range, Sizes, Text, sizes

_GENERATION = sizes(100, 5e5)  # kVA or kW


class Sites(NamedTuple):
    list: NamedList
    name: Input
    location: Input
    category: Input
    import_capacity: Input
    exempt_export: Input
    export_pre_2005: Input
    export_2005_2010: Input
    export_post_2010: Input
    sole_use_assets: Input
    capitalised_om: Input
    use_factors: Input
    generation_dominated: Input
    super_red_kw: Input
    super_red_kvar: Input
    dsm_capacity: Input
    super_red_export: Input
    credit_eligibility: Input
    exit_credit_capacity: Input
    days_absent: Input
    hours_absent: Input
    on_ldno_network: Input
    ldno_boundary_capacity: Input
    dno_link: Input
    split_from: Input
    exempt_since: Input
    imports_without_capacity: Input


def site_inputs(sites: NamedList) -> Sites:
    def amount(
        key: str, title: str, unit: str, paragraphs: str, about: str, usual: Sizes | None = None
    ) -> Input:
        citation = cite_17_and_18(paragraphs)
        return sites.column(key, title, unit, citation, about, NOT_NEGATIVE, usual=usual)

    def yes_or_no(key: str, title: str, paragraphs: str, about: str) -> Input:
        return sites.column(key, title, "flag", cite_17_and_18(paragraphs), about, YES_OR_NO)

    def chargeable(key: str, dates: str) -> Input:
        title = f"Chargeable export capacity, {dates}"
        return amount(
            key, title, "kVA", "5.1, 12", "By the date when it was connected.", _GENERATION
        )

    return Sites(
        sites,
        name=sites.names,
        location=sites.column(
            "location",
            "Location of the site",
            "",
            cite_17_and_18("6.1"),
            "A name in the list of locations. A site left blank has no charge 1.",
            Text(),
        ),
        category=sites.column(
            "category",
            "Customer category",
            "",
            cite_17_and_18("15.6"),
            "By the point of common coupling.",
            Text(tuple(category.name for category in CATEGORIES)),
            required=True,
        ),
        import_capacity=sites.column(
            "maximum_import_capacity",
            "Maximum import capacity",
            "kVA",
            cite_17_and_18("15.11"),
            "While the site is connected.",
            NOT_NEGATIVE,
            required=True,
            usual=sizes(1, 5e5),
        ),
        exempt_export=amount(
            "exempt_export_capacity",
            "Exempt export capacity",
            "kVA",
            "5.1",
            "The part of maximum export capacity that pays no use of system charges.",
            usual=_GENERATION,
        ),
        export_pre_2005=chargeable("export_capacity_pre_2005", "pre-2005"),
        export_2005_2010=chargeable("export_capacity_2005_2010", "2005-2010"),
        export_post_2010=chargeable("export_capacity_post_2010", "post-2010"),
        sole_use_assets=amount(
            "sole_use_assets",
            "Sole use assets",
            "£",
            "14.1",
            "Their modern equivalent value, for import and export together.",
            usual=sizes(1e4, 5e7),
        ),
        capitalised_om=sites.column(
            "capitalised_om_share",
            "Share of sole use assets with capitalised O&M",
            "%",
            cite_17_and_18("17.2–17.3"),
            "Where operation and maintenance was paid in advance, for a period not yet over.",
            FRACTION,
            optional=True,
        ),
        use_factors=sites.column(
            "network_use_factors",
            "Network use factors",
            "factor",
            cite_17_and_18("15.12"),
            "Those at levels that the category does not use are ignored.",
            NOT_NEGATIVE,
            columns=EHV_LEVELS,
        ),
        generation_dominated=sites.column(
            "generation_dominated",
            "Generation-dominated",
            "flag",
            cite_17_and_18("15.13"),
            "1 puts the collars in place of the site's network use factors.",
            YES_OR_NO,
            optional=True,
        ),
        super_red_kw=sites.column(
            "super_red_kw_per_kva",
            "Average super-red kW for each kVA",
            "kW/kVA",
            cite_17_and_18("6.2, 15.11"),
            "Import in the super-red hours while connected, over maximum import capacity.",
            Range(0, 5),
            required=True,
            usual=Range(0, 1),
        ),
        super_red_kvar=sites.column(
            "super_red_kvar_per_kva",
            "Average super-red kVAr for each kVA",
            "kVAr/kVA",
            cite_17_and_18("6.2"),
            "Lagging is positive. Only FCP uses it.",
            Range(-5, 5),
        ),
        dsm_capacity=amount(
            "dsm_capacity",
            "Import capacity subject to DSM",
            "kVA",
            "8.2",
            "What a demand side management agreement restricts.",
            usual=sizes(100, 2e5),
        ),
        super_red_export=amount(
            "super_red_export",
            "Units exported in the super-red time band",
            "kWh",
            "16.6",
            "The forecast for the part of the year in which the site is connected.",
            usual=sizes(100, 1e8),
        ),
        credit_eligibility=sites.column(
            "charge_1_credit_share",
            "Proportion eligible for charge 1 credits",
            "%",
            cite_17_and_18("6.3–6.4"),
            "0 if the generator's F factor is zero, and otherwise 100%.",
            FRACTION,
        ),
        exit_credit_capacity=amount(
            "exit_credit_capacity",
            "Capacity eligible for exit credits",
            "kW",
            "10.2–10.3",
            "What the generator has agreed to export in a supergrid transformer outage.",
            usual=_GENERATION,
        ),
        days_absent=amount(
            "days_not_a_customer",
            "Days for which not a customer",
            "days",
            "15.14",
            "0 for a site that is connected all year.",
        ),
        hours_absent=amount(
            "super_red_hours_not_a_customer",
            "Super-red hours for which not a customer",
            "hours",
            "15.14",
            "0 for a site that is connected all year.",
        ),
        on_ldno_network=yes_or_no(
            "on_ldno_network",
            "On an LDNO's network",
            "26.6, 26.11",
            "1 if so. Enter all of the site's figures as their equivalents at the boundary.",
        ),
        ldno_boundary_capacity=amount(
            "ldno_boundary_capacity",
            "Capacity at the LDNO's boundary",
            "kVA",
            "26.8",
            "Import plus export. If given, enter the sole use assets of the LDNO's whole network.",
            usual=sizes(300, 3e5),
        ),
        dno_link=yes_or_no(
            "dno_link",
            "Link to another DNO",
            "23.2–23.5",
            "1 if so: it has no sole use asset charge and no export charge or credit.",
        ),
        split_from=sites.column(
            "split_from",
            "Site that it was split from",
            "",
            cite_17_and_18("14.5"),
            "Any name that the parts share. Enter all of their sole use assets on one row.",
            Text(),
        ),
        exempt_since=sites.column(
            "exempt_connection_year",
            "Year in which an exempt generator was connected",
            "year",
            cite_17_and_18("17.3"),
            "2001 for 2001/02. It decides a blank share of capitalised O&M.",
            Range(1900, 2004, whole=True),
            optional=True,
        ),
        imports_without_capacity=yes_or_no(
            "imports_without_capacity",
            "Has import rates with no import capacity",
            "8.3, 19.5–19.6",
            "1 for a site that has an import meter, though its import capacity is zero.",
        ),
    )
