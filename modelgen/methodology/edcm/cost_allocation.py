"""Network rates, direct costs and indirect costs as capacity charges (¶18.12 to 18.17)."""

from typing import NamedTuple

from modelgen.methodology.constants import PENCE_PER_POUND
from modelgen.methodology.edcm.asset_values import SharedAssets
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.inputs import LDNO_FACTOR_ALWAYS
from modelgen.methodology.edcm.revenue_target import Target
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.tables import Check, Table, equal, fixed, ratio, table, total, when

_CAPACITY_WEIGHT = fixed(
    "Weight of import capacity in the volume for scaling",
    "factor",
    cite_17_and_18("18.16"),
    "Peak-time consumption has a weight of 1.",
    0.5,
)
_LDNO_FACTOR = fixed(
    "LDNO factor", "factor", cite_17_and_18("18.16, 26.11"), "For a site on an LDNO's network.", 0.5
)


class Costs(NamedTuple):
    ldno_rate: Table
    ldno_factor: Table
    scaling_weight: Table
    asset_rate: Table
    on_assets: Table
    indirect_rate: Table
    indirect: Table
    check: Check


def allocate_costs(
    sites: Sites, capacity: Capacities, shared: SharedAssets, target: Target
) -> Costs:
    ldno_rate = table(
        "LDNO factor in force",
        "factor",
        cite_17_and_18("26.11"),
        "There is no scaling down when the residual is negative, unless that is asked for.",
        when((target.residual < 0) & equal(LDNO_FACTOR_ALWAYS, 0), 1, _LDNO_FACTOR),
    )
    ldno_factor = table(
        "LDNO factor of the site",
        "factor",
        cite_17_and_18("18.16"),
        "1 for a site on the company's own network.",
        when(equal(sites.on_ldno_network, 1), ldno_rate, 1),
    )
    weight = table(
        "Volume for scaling for each kVA",
        "factor",
        cite_17_and_18("18.16"),
        "Half of capacity, and all of peak-time consumption.",
        (_CAPACITY_WEIGHT + capacity.coincidence) * ldno_factor,
    )
    volume = table(
        "Volume for scaling",
        "kVA",
        cite_17_and_18("18.16"),
        "Over all sites.",
        total(weight, capacity.imports),
    )
    asset_rate = table(
        "Network rates and direct costs charging rate",
        "%",
        cite_17_and_18("18.13–18.14"),
        "The contributions, over adjusted shared assets.",
        ratio(target.on_shared_assets, shared.adjusted_total),
    )
    indirect_rate = table(
        "Indirect cost charging rate",
        "p/kVA/day",
        cite_17_and_18("18.16"),
        "The contribution, over the volume for scaling.",
        ratio(PENCE_PER_POUND * target.indirect / DAYS, volume),
    )
    return Costs(
        ldno_rate,
        ldno_factor,
        weight,
        asset_rate,
        table(
            "Network rates and direct costs charge",
            "p/kVA/day",
            cite_17_and_18("18.15"),
            "On the site's adjusted shared assets.",
            PENCE_PER_POUND * shared.adjusted_per_kva * asset_rate / DAYS,
        ),
        indirect_rate,
        table(
            "Indirect costs charge",
            "p/kVA/day",
            cite_17_and_18("18.17"),
            "On the site's volume for scaling.",
            indirect_rate * weight,
        ),
        _readings_agree(sites, capacity, target, weight, ldno_rate),
    )


def _readings_agree(
    sites: Sites, capacity: Capacities, target: Target, weight: Table, ldno_rate: Table
) -> Check:
    citation, as_weighted = (
        cite_17_and_18("18.16, 26.11"),
        total(weight, capacity.imports, sites.on_ldno_network),
    )
    on_ldnos = table(
        "Volume for scaling on LDNOs' networks",
        "kVA",
        citation,
        "Before the LDNO factor.",
        as_weighted / ldno_rate,
    )
    others = table(
        "Volume for scaling of the other sites",
        "kVA",
        citation,
        "On the company's own network.",
        total(weight, capacity.imports) - as_weighted,
    )
    reduced = _LDNO_FACTOR * on_ldnos
    relief = ratio(on_ldnos, others + on_ldnos) - ratio(reduced, others + reduced)
    return Check(
        "Both readings of the LDNO factor give the same charges",
        "£/year",
        when(target.residual < 0, target.indirect * relief, 0),
        "The residual is negative. Paragraph 26.11 then withdraws the LDNO factor, but paragraph "
        "18.16 does not. The amount is the indirect cost that the factor takes off sites on LDNOs' "
        f"networks; it cuts their residual by a tenth too. '{LDNO_FACTOR_ALWAYS.title}' chooses.",
        warning=True,
        problem="The charges depend on how the LDNO factor is read",
    )
