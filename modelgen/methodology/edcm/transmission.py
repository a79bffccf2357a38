"""Transmission exit charges for demand, and credits for generation (sections 9 and 10)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import EXIT_CHARGES
from modelgen.methodology.constants import PENCE_PER_POUND
from modelgen.methodology.edcm.asset_values import SharedAssets
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.inputs import PEAK_LOAD
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import GSP
from modelgen.tables import Check, Table, equal, flag, ratio, table, total


class Transmission(NamedTuple):
    rate: Table
    charge: Table
    credit: Table
    revenue: Table
    check: Check


def transmission(sites: Sites, capacity: Capacities, shared: SharedAssets) -> Transmission:
    at_gsp = table(
        "Peak-time kW for each kVA, at transmission",
        "kW/kVA",
        cite_17_and_18("9.3"),
        "Adjusted for losses and for a part year.",
        capacity.coincidence * shared.loss_factor,
    )
    consumption = table(
        "Total EDCM peak-time consumption",
        "kW",
        cite_17_and_18("9.2"),
        "Over all sites.",
        total(at_gsp, capacity.imports),
    )
    daily = table(
        "Transmission exit charges for a day",
        "p/day",
        cite_17_and_18("9.2"),
        "In pence.",
        PENCE_PER_POUND * EXIT_CHARGES / DAYS,
    )
    rate = table(
        "Transmission exit charging rate",
        "p/kW/day",
        cite_17_and_18("9.2"),
        "Exit charges, shared over the peak load of CDCM and EDCM customers.",
        ratio(daily, PEAK_LOAD[GSP] + consumption),
    )
    return Transmission(
        rate,
        charge=table(
            "Transmission exit charge",
            "p/kVA/day",
            cite_17_and_18("9.3"),
            "Part of the import capacity charge.",
            rate * at_gsp,
        ),
        credit=table(
            "Transmission exit credit",
            "p/kVA/day",
            cite_17_and_18("10.3–10.4"),
            "Part of the export capacity charge.",
            ratio(-(rate * sites.exit_credit_capacity), capacity.chargeable_export),
        ),
        revenue=table(
            "Revenue from transmission exit charges",
            "£/year",
            cite_17_and_18("9.2–9.3"),
            "The EDCM's share of the exit charges.",
            rate * consumption * DAYS / PENCE_PER_POUND,
        ),
        check=Check(
            "The CDCM has a load at the GSPs",
            "",
            flag(equal(PEAK_LOAD[GSP], 0)),
            "Without it, EDCM sites would pay all of the exit charges.",
            refuses=PEAK_LOAD,
        ),
    )
