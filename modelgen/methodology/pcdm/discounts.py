"""The discount for each boundary and each kind of end user (¶38 to 46)."""

from typing import NamedTuple

from modelgen.methodology import ldno_boundaries as ldno
from modelgen.methodology.cdcm.customer_inputs import DISCOUNT_TYPES, DISCOUNTS
from modelgen.methodology.levels import (
    CIRCUITS_132KV,
    CIRCUITS_EHV,
    CIRCUITS_LV,
    SUBSTATIONS_132KV_EHV,
    SUBSTATIONS_EHV_HV,
)
from modelgen.methodology.pcdm.allocation import Allocation
from modelgen.methodology.pcdm.inputs import HV_SPLIT
from modelgen.methodology.pcdm.levels import (
    BELOW_EHV,
    DETAILED_LEVELS,
    EHV_AND_132KV,
    EHV_PARTS,
    HV,
    HV_LV,
    LV,
    LV_MAINS,
    LV_PARTS,
    LV_SERVICES,
    up_to,
)
from modelgen.tables import (
    Check,
    Table,
    cite,
    fixed,
    flag,
    highest,
    lowest,
    minimum,
    ratio,
    stack,
    table,
    total,
)

# The highest level that is wholly on the LDNO's side of each boundary.
_BELOW_BOUNDARY = {
    ldno.AT_HV_PLUS: HV,
    ldno.AT_EHV: SUBSTATIONS_EHV_HV,
    ldno.AT_132KV_EHV: CIRCUITS_EHV,
    ldno.AT_132KV: SUBSTATIONS_132KV_EHV,
    ldno.AT_GSP: CIRCUITS_132KV,
}
_CIRCUITS_AT_BOUNDARY = {ldno.AT_EHV: CIRCUITS_EHV, ldno.AT_132KV: CIRCUITS_132KV}
# The highest level that each end user's all-the-way tariff leaves out.
_BELOW_END_USER = {ldno.LV_SUB_DEMAND: LV_MAINS, ldno.HV_DEMAND: HV_LV, ldno.HV_GENERATION: HV}

_LENGTH_SPLIT = fixed(
    "Network length split",
    "%",
    cite(29, "46"),
    "The company's share of the circuits at a boundary that is part of the way along them.",
    lambda boundary: 1 if boundary in _CIRCUITS_AT_BOUNDARY else None,
    rows=ldno.BOUNDARIES,
)
_CAP = fixed("Highest discount for the EDCM", "%", cite(29, "46"), "The whole charge.", 1)


class Discounts(NamedTuple):
    percentages: Table
    checks: tuple[Check, ...]


def cdcm_discounts(allocation: Allocation, direct: Table, mains_split: Table) -> Discounts:
    shares = allocation.by_level
    lv = table(
        "LV allocation", "%", cite(29, "42–44"), "Services and mains.", total(shares[LV_PARTS])
    )
    mains = table(
        "LV mains allocation for an LDNO at LV",
        "%",
        cite(29, "40"),
        "All but the direct cost of the mains that the company still provides.",
        shares[LV_MAINS] * (1 - mains_split * direct[LV]),
    )
    hv = table(
        "HV allocation for an LDNO at HV",
        "%",
        cite(29, "42–44"),
        "All but the direct cost of the HV network that the company still provides.",
        shares[HV] * (1 - HV_SPLIT * direct[HV]),
    )
    discounts = stack(
        "Discounts for LV and HV boundaries",
        "%",
        cite(29, "40–44"),
        "The LDNO's share of the levels that the end user's all-the-way tariff covers.",
        [
            (DISCOUNTS["LV", CIRCUITS_LV], shares[LV_SERVICES] + mains),
            (DISCOUNTS["HV", CIRCUITS_LV], lv + shares[HV_LV] + hv),
            (DISCOUNTS["HV", HV_LV], ratio(shares[HV_LV] + hv, 1 - lv)),
            (DISCOUNTS["HV", HV], ratio(hv, 1 - lv - shares[HV_LV])),
        ],
        rows=DISCOUNT_TYPES,
    )
    return Discounts(discounts, (_in_range(discounts, "CDCM"),))


def edcm_discounts(allocation: Allocation, direct: Table, ehv_shares: Table) -> Discounts:
    shares = stack(
        "Allocations, with EHV and 132kV split",
        "%",
        cite(29, "38–39"),
        "The split is by MEAV.",
        [
            (BELOW_EHV, allocation.by_level[BELOW_EHV]),
            (EHV_PARTS, allocation.by_level[EHV_AND_132KV] * ehv_shares),
        ],
        columns=DETAILED_LEVELS,
    )
    below_boundary = stack(
        "Allocations below the boundary",
        "%",
        cite(29, "45–46"),
        "The levels that are wholly on the LDNO's side.",
        [(boundary, total(shares[up_to(level)])) for boundary, level in _BELOW_BOUNDARY.items()],
        rows=ldno.BOUNDARIES,
    )
    at_boundary = stack(
        "Allocation of the circuits at the boundary",
        "%",
        cite(29, "46"),
        "All but the direct cost of the length that the company still provides.",
        [
            (boundary, shares[level] * (1 - _LENGTH_SPLIT[boundary] * direct[EHV_AND_132KV]))
            for boundary, level in _CIRCUITS_AT_BOUNDARY.items()
        ],
        rows=ldno.BOUNDARIES,
    )
    below_user = stack(
        "Allocations below the end user",
        "%",
        cite(29, "46"),
        "The levels that an all-the-way tariff leaves out. A generator's own level is one of them.",
        [(user, total(shares[up_to(level)])) for user, level in _BELOW_END_USER.items()],
        columns=ldno.END_USER_CLASSES,
    )
    between = table(
        "Allocations between the boundary and the end user",
        "%",
        cite(29, "46"),
        "P in the schedule.",
        below_boundary - below_user,
    )
    covered = table(
        "Allocations that the all-the-way tariff covers",
        "%",
        cite(29, "46"),
        "S in the schedule.",
        total(shares) - below_user,
    )
    discounts = table(
        "Discounts for HVplus and higher boundaries",
        "%",
        cite(29, "46"),
        "The LDNO's share. The cap applies only if revenue not to share is negative.",
        minimum(_CAP, ratio(between + at_boundary, covered + allocation.not_shared)),
    )
    return Discounts(discounts, (_in_range(discounts, "EDCM"),))


def _in_range(discounts: Table, use: str) -> Check:
    return Check(
        f"Discounts are between 0 and 100% ({use})",
        "",
        flag((lowest(discounts) < 0) | (highest(discounts) > 1)),
        "A level is allocated negative revenue, or net penalties outweigh the levels above. "
        "Check net capital expenditure and incentive revenue.",
    )
