"""Each level's kVAr for each kVA, taken from the nearest level where it has none (¶50, 51)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import REACTIVE_RATIOS
from modelgen.methodology.levels import CIRCUITS_LV, LEVELS
from modelgen.tables import (
    Check,
    Expression,
    Member,
    Table,
    cite,
    count,
    equal,
    flag,
    is_given,
    stack,
    table,
    total,
    when,
)

_NEAREST = cite(16, "51")
_NEAR = 4  # levels tried in one formula, which keeps it short


class ReactiveRatios(NamedTuple):
    used: Table
    checks: tuple[Check, ...]


def reactive_ratios(rates: Table) -> ReactiveRatios:
    """The kVAr for each kVA that each level uses.

    `rates` are what each level adds to each reactive power charge, before its ratio.
    """
    assert rates.rows is not None
    given = table(
        "Level has its own kVAr", "flag", _NEAREST, "1 if entered.", flag(is_given(REACTIVE_RATIOS))
    )
    entered = table("kVAr for each kVA", "factor", _NEAREST, "0 for a blank.", REACTIVE_RATIOS)

    def first_given(levels: list[Member], otherwise: Expression) -> Expression:
        for each in reversed(levels):
            otherwise = when(equal(given[each], 1), entered[each], otherwise)
        return otherwise

    orders = {level: _by_distance(level) for level in LEVELS}
    distant = stack(
        "kVAr for each kVA at a distant level",
        "factor",
        _NEAREST,
        "For use if the level and the three nearest to it are all blank.",
        [(x, first_given(order[_NEAR:-1], entered[order[-1]])) for x, order in orders.items()],
        columns=LEVELS,
    )
    used = stack(
        "Average kVAr for each kVA, as used",
        "factor",
        _NEAREST,
        "As entered or, for a blank, at the nearest level that has it. A tie goes to the higher.",
        [(x, first_given(order[:_NEAR], distant[x])) for x, order in orders.items()],
        columns=LEVELS,
    )
    uncharged = table(
        "Level has costs but no kVAr",
        "flag",
        _NEAREST,
        "1 where a zero takes the level's costs out of reactive power charges.",
        flag(equal(used, 0) & (total(rates, over=rates.rows) > 0)),
        # Some DNOs' published tariffs rest on a zero there.
        applies=lambda level: level != CIRCUITS_LV,
    )
    checks = (
        Check(
            "Some level has its kVAr for each kVA",
            "",
            flag(equal(count(REACTIVE_RATIOS), 0)),
            "Enter it for at least one level.",
            refuses=REACTIVE_RATIOS,
        ),
        Check(
            "Every level with costs has some kVAr",
            "levels",
            total(uncharged),
            "A kVAr for each kVA of 0 lowers reactive power charges. Where there are no data, "
            "leave it blank to take the nearest level's.",
            warning=True,
            problem="A level with costs has no kVAr",
        ),
    )
    return ReactiveRatios(used, checks)


def _by_distance(level: Member) -> list[Member]:
    return sorted(LEVELS, key=lambda each: abs(LEVELS.index(each) - LEVELS.index(level)))
