"""Modern equivalent asset values by level (¶7, 12, 39)."""

from typing import NamedTuple

from modelgen.methodology.pcdm.assets import ASSETS
from modelgen.methodology.pcdm.inputs import ASSET_REGISTER, QUANTITY, UNIT_COST
from modelgen.methodology.pcdm.levels import EHV_PARTS, LEVELS, LV_PARTS, LV_SERVICES
from modelgen.methodology.pcdm.register_checks import register_in_proportion
from modelgen.tables import (
    Check,
    Table,
    cite,
    fixed,
    flag,
    lowest,
    ratio,
    size_check,
    sizes,
    table,
    total,
)

_LEVEL_OF_ASSET = fixed(
    "Mapping of assets to network levels",
    "flag",
    cite(29, "12"),
    "1 at the level that each type of asset belongs to.",
    lambda asset, level: int(asset.level == level),
    rows=ASSETS,
    columns=LEVELS,
)
_EHV_PART_OF_ASSET = fixed(
    "Mapping of assets to the parts of the EHV and 132kV level",
    "flag",
    cite(29, "39"),
    "1 at the part, if any, that each type of asset counts towards. HV breakers count as EHV/HV.",
    lambda asset, part: int(asset.ehv_part == part),
    rows=ASSETS,
    columns=EHV_PARTS,
)


class Meav(NamedTuple):
    by_level: Table
    services_share: Table
    ehv_shares: Table
    checks: tuple[Check, ...]


def meav() -> Meav:
    by_type = table(
        "MEAV by type of asset",
        "£",
        cite(29, "7"),
        "Quantity times replacement cost.",
        ASSET_REGISTER[QUANTITY] * ASSET_REGISTER[UNIT_COST],
    )
    by_level = table(
        "MEAV by level",
        "£",
        cite(29, "7, 12"),
        "The sum over the types of asset at each level.",
        total(_LEVEL_OF_ASSET, by_type, over=ASSETS),
    )
    services_share = table(
        "Services share of LV MEAV",
        "%",
        cite(29, "7"),
        "It divides the LV costs of the MEAV categories between services and mains.",
        ratio(by_level[LV_SERVICES], total(by_level[LV_PARTS])),
    )
    by_part = table(
        "MEAV of the parts of the EHV and 132kV level",
        "£",
        cite(29, "39"),
        "The sum over the types of asset that count towards each part.",
        total(_EHV_PART_OF_ASSET, by_type, over=ASSETS),
    )
    ehv_shares = table(
        "Shares of EHV and 132kV MEAV",
        "%",
        cite(29, "39"),
        "They split the EHV and 132kV allocation.",
        ratio(by_part, total(by_part)),
    )
    check = Check(
        "Every level has assets",
        "",
        flag(lowest(by_level) <= 0),
        "A level with no MEAV is allocated no shared costs. Check quantities and unit costs.",
    )
    checks = check, size_check(by_type, sizes(0, 1e10)), register_in_proportion()
    return Meav(by_level, services_share, ehv_shares, checks)
