"""Each site's capacities and use, adjusted for a part year (sections 5, 8 and 23)."""

from typing import NamedTuple

from modelgen.methodology.constants import HOURS_PER_DAY
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.edcm.row_checks import Names, names, oddity, refusal
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import GENERATION_CHARGE, cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.tables import UNCITED, Check, Table, fixed, flag, highest, ratio, table, when

_SMALL_SITE = fixed(
    "Import capacity of a very small site",
    "kVA",
    UNCITED,
    "Only for a warning.",
    500,
)


class Capacities(NamedTuple):
    year_share: Table
    imports: Table  # adjusted for a part year
    coincidence: Table
    super_red_import: Table
    dsm_ratio: Table
    maximum_export: Table
    chargeable_export: Table
    exports: Table  # chargeable, and adjusted for a part year
    super_red_export: Table
    names: Names
    checks: tuple[Check, ...]


def capacities(sites: Sites) -> Capacities:
    year_share = table(
        "Share of the year connected",
        "%",
        cite_17_and_18("15.14"),
        "The adjustment for a part year.",
        1 - sites.days_absent / DAYS,
    )
    imports = table(
        "Import capacity, adjusted for a part year",
        "kVA",
        cite_17_and_18("15.15"),
        "What a capacity charge is paid on, on average.",
        sites.import_capacity * year_share,
    )
    hours_share = 1 - sites.hours_absent / SUPER_RED_HOURS
    coincidence = table(
        "Coincidence factor",
        "kW/kVA",
        cite_17_and_18("15.14, 18.16"),
        "Peak-time kW for each adjusted kVA. A site absent all year is priced as if present.",
        sites.super_red_kw * ratio(hours_share, year_share, 1),
    )
    super_red_import = table(
        "Units imported in the super-red time band",
        "kWh",
        cite_17_and_18("18.2"),
        "In the hours for which the site is a customer.",
        coincidence * imports * SUPER_RED_HOURS,
    )
    dsm_ratio = table(
        "Share of import capacity that is chargeable",
        "%",
        cite_17_and_18("8.2–8.3"),
        "What demand side management leaves.",
        1 - ratio(sites.dsm_capacity, sites.import_capacity),
    )
    not_exempt = sites.export_pre_2005 + sites.export_2005_2010 + sites.export_post_2010
    maximum_export = table(
        "Maximum export capacity",
        "kVA",
        cite_17_and_18("5.1"),
        "Chargeable and exempt.",
        not_exempt + sites.exempt_export,
    )
    chargeable_export = table(
        "Chargeable export capacity",
        "kVA",
        cite_17_and_18("5.1, 23.2–23.5"),
        "Without exempt capacity. A link to another DNO has none.",
        not_exempt * (1 - sites.dno_link),
    )
    exports = table(
        "Chargeable export capacity, adjusted for a part year",
        "kVA",
        GENERATION_CHARGE,
        "What an export capacity charge is paid on, on average.",
        chargeable_export * year_share,
    )
    super_red_export = table(
        "Units that earn a super-red credit",
        "kWh",
        cite_17_and_18("16.6"),
        "None for a site that is absent all year.",
        when(exports > 0, sites.super_red_export, 0),
    )
    has_figures = sites.import_capacity + maximum_export + sites.sole_use_assets > 0
    return Capacities(
        year_share,
        imports,
        coincidence,
        super_red_import,
        dsm_ratio,
        maximum_export,
        chargeable_export,
        exports,
        super_red_export,
        names(sites.name, "site", has_figures),
        (*_faults(sites), *_oddities(sites, maximum_export)),
    )


def _faults(sites: Sites) -> tuple[Check, ...]:
    return (
        refusal(
            "absence longer than the year",
            sites.days_absent > DAYS,
            sites.days_absent,
            "The days for which a site is not a customer cannot exceed the days in the year.",
        ),
        refusal(
            "absence longer than the super-red time band",
            sites.hours_absent > SUPER_RED_HOURS,
            sites.hours_absent,
            "The super-red hours for which a site is not a customer cannot exceed the year's.",
        ),
        refusal(
            "DSM capacity above import capacity",
            sites.dsm_capacity > sites.import_capacity,
            sites.dsm_capacity,
            "The capacity subject to DSM is a part of the maximum import capacity.",
        ),
    )


def _oddities(sites: Sites, maximum_export: Table) -> tuple[Check, ...]:
    largest = highest(sites.import_capacity)
    days_present, hours_present = DAYS - sites.days_absent, SUPER_RED_HOURS - sites.hours_absent
    return (
        Check(
            "Import capacities are in kVA",
            "",
            flag((largest > 0) & (largest < _SMALL_SITE)),
            "Even the largest site is very small. Enter kVA, not MVA.",
            warning=True,
            problem="Import capacities look like MVA",
        ),
        oddity(
            "site absent for more hours than its days hold",
            sites.hours_absent > HOURS_PER_DAY * sites.days_absent,
            cite_17_and_18("15.14"),
            "A site misses more super-red hours than there are in the days that it misses.",
        ),
        oddity(
            "site present for more hours than its days hold",
            (days_present > 0) & (hours_present > HOURS_PER_DAY * days_present),
            cite_17_and_18("15.14"),
            "This inflates its capacity charge. Enter the super-red hours that it misses.",
        ),
        oddity(
            "super-red export beyond the site's capacity",
            sites.super_red_export > maximum_export * SUPER_RED_HOURS,
            cite_17_and_18("16.6"),
            "Enter the kWh of the super-red hours alone. The credits move every site's residual.",
        ),
        oddity(
            "exit credit beyond the site's export capacity",
            sites.exit_credit_capacity > maximum_export,
            cite_17_and_18("10.3"),
            "The capacity eligible for exit credits, in kW, is a part of the export capacity.",
        ),
    )
