"""The units of non-domestic related MPANs, which count towards their sites' bands (¶92(a))."""

from dataclasses import dataclass
from typing import NamedTuple

from modelgen.methodology.cdcm.customer_inputs import BY_CUSTOMER
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.constants import TYPING_TOLERANCE
from modelgen.methodology.tariff_lists import BANDS, NO_MIC_BANDS, NON_DOMESTIC_RELATED
from modelgen.methodology.tariffs import UNITS, Band, Tariff, TariffList
from modelgen.tables import (
    FRACTION,
    Check,
    Member,
    Table,
    absolute,
    cite,
    down,
    flag,
    input_table,
    lookup,
    positions,
    table,
    total,
    total_where,
)

_SHARES = cite(16, "92")


@dataclass(frozen=True, kw_only=True)
class Share(Member):
    tariff: Tariff
    band: Band | None


class RelatedUnits(NamedTuple):
    units: Table
    band: Table
    check: Check


def related_mpan_units(tariffs: TariffList, volumes: Volumes) -> RelatedUnits:
    bands = {"No Residual": None} | {f"Band {n}": each for n, each in enumerate(NO_MIC_BANDS, 1)}
    rows = down(
        "Related MPANs by band",
        (
            Share(
                f"{tariff.name} {name}",
                tariff=tariff,
                band=band,
                aliases=tuple(f"{each} {name}" for each in tariff.aliases),
            )
            for tariff in tariffs.published
            if tariff.user == NON_DOMESTIC_RELATED
            for name, band in bands.items()
        ),
    )
    shares = input_table(
        "related_mpan_split",
        "Split of non-domestic related MPAN units by band",
        "%",
        _SHARES,
        "The band of the site that each unit belongs to. Each tariff's five rows add up to 100%.",
        FRACTION,
        sheet=BY_CUSTOMER,
        rows=rows,
        columns=UNITS,
    )
    tariff = positions(
        "Related MPAN tariff", _SHARES, rows, tariffs.published, lambda row: row.tariff
    )
    band = positions("Band of the related MPANs", _SHARES, rows, BANDS, lambda row: row.band)
    whole = table(
        "Units of the related MPAN tariff",
        "MWh",
        _SHARES,
        "After any LDNO discount.",
        lookup(volumes.discounted[UNITS], row=tariff),
    )
    sums = table(
        "Sum of the tariff's split",
        "%",
        _SHARES,
        "Over its five rows.",
        total_where(shares, tariff, tariff),
    )
    wrong = table(
        "Split does not add up",
        "flag",
        _SHARES,
        "1 where there are units to split and the shares are not 100%.",
        flag((whole > 0) & (absolute(sums - 1) > TYPING_TOLERANCE)),
    )
    units = table(
        "Related MPAN units in the band",
        "MWh",
        _SHARES,
        "The band's share of the units at each rate.",
        total(whole, shares, over=UNITS),
    )
    check = Check(
        "Related MPAN splits add up to 100%",
        "",
        flag(total(wrong) > 0),
        "Make the five rows of each non-domestic related MPAN tariff add up to 100%.",
    )
    return RelatedUnits(units, band, check)
