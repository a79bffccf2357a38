"""Export credits and capacity charges (section 6, section 12 and ¶20.6)."""

from typing import NamedTuple

from modelgen.methodology.constants import PENCE_PER_POUND
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.charge_1 import Charge1
from modelgen.methodology.edcm.inputs import (
    CDCM_GENERATION,
    FROM_2005,
    FROM_2010,
    GENERATION_OM,
    INCENTIVE_REVENUE,
    SUPER_RED_HOURS,
    VINTAGES,
)
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import (
    EXPORT_CAPACITY,
    EXPORT_EXCEEDED,
    EXPORT_SUPER_RED,
    GENERATION_CHARGE,
    GENERATION_TARGET,
    cite_17_and_18,
    rounded_charge,
)
from modelgen.methodology.edcm.transmission import Transmission
from modelgen.methodology.identity import DAYS
from modelgen.tables import Table, ratio, stack, table, total, when


class ExportCapacity(NamedTuple):
    rate: Table
    charge: Table


def export_super_red(sites: Sites, capacity: Capacities, charge: Charge1) -> Table:
    share = table(
        "Share of export that earns a credit",
        "%",
        cite_17_and_18("6.3–6.4"),
        "The eligible proportion of the capacity that is not exempt.",
        ratio(sites.credit_eligibility * capacity.chargeable_export, capacity.maximum_export),
    )
    return rounded_charge(
        EXPORT_SUPER_RED,
        "6.3–6.4",
        "All of charge 1 as a credit, spread over the super-red hours.",
        -(PENCE_PER_POUND * share * charge.for_credit / SUPER_RED_HOURS),
    )


def export_capacity(sites: Sites, capacity: Capacities, exit_rates: Transmission) -> ExportCapacity:
    counted = table(
        "Share of export capacity that counts",
        "%",
        cite_17_and_18("12, 23.2–23.5"),
        "The share of the year connected, or none for a link to another DNO.",
        capacity.year_share * (1 - sites.dno_link),
    )
    by_date = stack(
        "EDCM generation capacity by date of connection",
        "kVA",
        GENERATION_TARGET,
        "Not exempt, and adjusted for part years.",
        [
            (FROM_2005, total(sites.export_2005_2010, counted)),
            (FROM_2010, total(sites.export_post_2010, counted)),
        ],
        columns=VINTAGES,
    )
    whole = table(
        "Total EDCM generation capacity",
        "kVA",
        GENERATION_CHARGE,
        "Not exempt, and adjusted for part years.",
        total(capacity.exports),
    )
    incentives = table(
        "EDCM share of generation incentive revenue",
        "£/year",
        GENERATION_TARGET,
        "By capacity, against that of CDCM generators.",
        ratio(INCENTIVE_REVENUE * by_date, by_date + CDCM_GENERATION),
    )
    target = table(
        "EDCM generation revenue target",
        "£/year",
        GENERATION_TARGET,
        "Incentive revenue, and O&M on all but the capacity connected from 2005 to 2010.",
        total(incentives) + GENERATION_OM * (whole - by_date[FROM_2005]),
    )
    rate = table(
        "Fixed export capacity charge",
        "p/kVA/day",
        GENERATION_CHARGE,
        "The same for every generator. With none connected, the O&M allowance.",
        PENCE_PER_POUND * ratio(target, whole, GENERATION_OM) / DAYS,
    )
    charge = rounded_charge(
        EXPORT_CAPACITY,
        "19.9",
        "With any transmission exit credit, so it can be negative.",
        when(capacity.chargeable_export > 0, rate + exit_rates.credit, 0),
    )
    return ExportCapacity(rate, charge)


def export_exceeded(capacity: Capacities, export: ExportCapacity) -> Table:
    return rounded_charge(
        EXPORT_EXCEEDED,
        "20.6",
        "The export capacity charge, without any transmission exit credit.",
        when(capacity.chargeable_export > 0, export.rate, 0),
    )
