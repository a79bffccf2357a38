"""The EDCM's charge components, network levels and customer categories."""

from dataclasses import dataclass

from modelgen.methodology.levels import CIRCUITS_HV, GSP, LEVELS, is_above
from modelgen.tables import (
    Citation,
    Expression,
    Member,
    Table,
    across,
    cite,
    down,
    fixed,
    rounded,
    table,
)


def cite_17_and_18(paragraphs: str) -> Citation:
    """Paragraphs that have the same numbers in the two schedules."""
    return cite("17/18", paragraphs)


# Section 12 has more paragraphs in Schedule 18.
GENERATION_TARGET = cite_17_and_18("12.2 (12.3 in Schedule 18)")
GENERATION_CHARGE = cite_17_and_18("12.3 (12.5 in Schedule 18)")


@dataclass(frozen=True, kw_only=True)
class Charge(Member):
    key: str


def _charges(way: str) -> list[Charge]:
    side = way.lower()
    return [
        Charge(f"{way} super-red unit rate", unit="p/kWh", decimals=3, key=f"{side}_super_red"),
        Charge(f"{way} fixed charge", unit="p/day", decimals=2, key=f"{side}_fixed"),
        Charge(f"{way} capacity charge", unit="p/kVA/day", decimals=2, key=f"{side}_capacity"),
        Charge(
            f"{way} exceeded capacity charge",
            unit="p/kVA/day",
            decimals=2,
            key=f"{side}_exceeded_capacity",
        ),
    ]


CHARGES = across("Charge", [*_charges("Import"), *_charges("Export")])
IMPORT_SUPER_RED, IMPORT_FIXED, IMPORT_CAPACITY, IMPORT_EXCEEDED = CHARGES.members[:4]
EXPORT_SUPER_RED, EXPORT_FIXED, EXPORT_CAPACITY, EXPORT_EXCEEDED = CHARGES.members[4:]

_DECIMALS = fixed(
    "Decimal places of each site charge",
    "count",
    cite_17_and_18("19.1"),
    "Halves are rounded away from zero.",
    lambda charge: charge.decimals,
    columns=CHARGES,
)


def rounded_charge(charge: Charge, paragraphs: str, about: str, value: Expression) -> Table:
    result = rounded(value, _DECIMALS[charge])
    return table(f"{charge.name}, rounded", charge.unit, cite_17_and_18(paragraphs), about, result)


# Levels 1 to 5 of ¶15.4.
EHV_LEVELS = LEVELS.where(lambda level: level != GSP and is_above(level, CIRCUITS_HV))
LOWER_LEVELS = LEVELS.where(lambda level: not is_above(level, CIRCUITS_HV))


@dataclass(frozen=True, kw_only=True)
class Category(Member):
    connection: Member  # the level that it uses by capacity, and whose loss factor it takes
    upstream: tuple[Member, ...]  # the levels that it uses by consumption at peak time


def _category(code: str, *levels: int) -> Category:
    *upstream, connection = [EHV_LEVELS.members[level - 1] for level in levels] or [GSP]
    return Category(code, connection=connection, upstream=tuple(upstream))


# Table 15.9: the levels that each category uses.
CATEGORIES = down(
    "Customer category",
    [
        _category("0000"),
        _category("1000", 1),
        _category("1100", 1, 2),
        _category("0100", 2),
        _category("1110", 1, 2, 3),
        _category("0110", 2, 3),
        _category("0010", 3),
        _category("0001", 5),
        _category("0002", 4),
        _category("1001", 1, 5),
        _category("0011", 3, 4),
        _category("0111", 2, 3, 4),
        _category("0101", 2, 4),
        _category("1101", 1, 2, 4),
        _category("1111", 1, 2, 3, 4),
    ],
)
