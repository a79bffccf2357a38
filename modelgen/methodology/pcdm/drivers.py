"""The shares that allocate costs and revenue to levels, for each use (¶7, 8, 13, 15)."""

from typing import NamedTuple

from modelgen.methodology.pcdm.inputs import CDCM_ASSETS, EDCM_ASSETS
from modelgen.methodology.pcdm.levels import BELOW_EHV, EHV_AND_132KV, LEVELS
from modelgen.tables import Check, Table, cite, flag, ratio, stack, table, total


class Drivers(NamedTuple):
    use: str  # the methodology whose discounts they lead to
    meav: Table
    net_capex: Table
    checks: tuple[Check, ...] = ()


def cdcm_drivers(meav: Table, net_capex: Table) -> Drivers:
    in_cdcm = table(
        "EHV and 132kV assets in the CDCM",
        "£",
        cite(29, "8"),
        "The sum over the five levels.",
        total(CDCM_ASSETS),
    )
    reduction = table(
        "EHV reduction ratio",
        "%",
        cite(29, "8"),
        "The CDCM's share of the notional assets above HV: EDCM customers pay for the rest.",
        ratio(in_cdcm, in_cdcm + EDCM_ASSETS),
    )

    def reduced(name: str, paragraph: str, amounts: Table) -> Table:
        return stack(
            f"{name} after the EHV reduction",
            "£",
            cite(29, paragraph),
            "For the CDCM's discounts only.",
            [(BELOW_EHV, amounts[BELOW_EHV]), (EHV_AND_132KV, amounts[EHV_AND_132KV] * reduction)],
            columns=LEVELS,
        )

    shares = _shares(
        "CDCM", reduced("MEAV", "8", meav), reduced("Net capital expenditure", "15", net_capex)
    )
    check = Check(
        "The CDCM has assets above HV",
        "",
        flag(in_cdcm <= 0),
        "Enter the notional assets from the CDCM's output to other models.",
    )
    return Drivers("CDCM", *shares, (check,))


def edcm_drivers(meav: Table, net_capex: Table) -> Drivers:
    return Drivers("EDCM", *_shares("EDCM", meav, net_capex))


def _shares(use: str, meav: Table, net_capex: Table) -> tuple[Table, Table]:
    def shares(name: str, paragraph: str, about: str, amounts: Table) -> Table:
        title = f"Shares of {name} ({use})"
        return table(title, "%", cite(29, paragraph), about, ratio(amounts, total(amounts)))

    return (
        shares("MEAV", "7", "They allocate operating expenditure.", meav),
        shares(
            "net capital expenditure", "13", "They allocate depreciation and return.", net_capex
        ),
    )
