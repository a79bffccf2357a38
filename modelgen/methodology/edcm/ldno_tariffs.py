"""CDCM tariffs, discounted for LDNOs with a boundary above HV (sections 24 and 25)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.final_tariffs import DECIMALS
from modelgen.methodology.edcm.inputs import FOR_LDNOS
from modelgen.methodology.edcm.pass_through import PassThrough
from modelgen.methodology.edcm.pasted_charges import tariffs_in_proportion
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.ldno_boundaries import BOUNDARIES, END_USER_CLASSES, end_user_class
from modelgen.methodology.tariffs import AFTER_FIXED, COMPONENTS, FIXED, RATES, Tariff, TariffList
from modelgen.tables import (
    ANY_NUMBER,
    Check,
    Expression,
    Input,
    Range,
    Result,
    Table,
    down,
    fixed,
    input_table,
    lookup,
    minimum,
    positions,
    rounded,
    sizes,
    stack,
    table,
)

_DISCOUNTING = cite_17_and_18("25.2")

DISCOUNTS = input_table(
    "ldno_discounts",
    "LDNO discounts",
    "%",
    cite_17_and_18("25.1"),
    "From the PCDM. A discount above 100% counts as 100%.",
    Range(-1, 2),
    sheet=FOR_LDNOS,
    rows=BOUNDARIES,
    columns=END_USER_CLASSES,
)

# A surplus can take a unit rate or a fixed charge as near to zero as it likes.
_USUAL_CHARGES = sizes(
    0.05,
    50,
    {
        "Unit rate 1": (0.0001, 200),
        "Unit rate 2": (0.0001, 25),
        "Unit rate 3": (0.0001, 15),
        "Fixed charge": (0.005, 2e5),
        "Reactive power charge": (0.005, 5),
    },
    largest=50,
)


class LdnoTariffs(NamedTuple):
    cdcm_tariffs: Input
    unrounded: Table
    tariffs: Table
    result: Result
    check: Check


def ldno_tariffs(tariffs: TariffList, pass_through: PassThrough) -> LdnoTariffs:
    cdcm_tariffs = input_table(
        "cdcm_tariffs",
        "CDCM all-the-way tariffs",
        "",
        _DISCOUNTING,
        "With residual charges, but before the fixed charge adders and before rounding.",
        ANY_NUMBER,
        sheet=FOR_LDNOS,
        rows=tariffs.all_the_way,
        columns=COMPONENTS,
        applies=Tariff.has,
        usual=_USUAL_CHARGES,
    )
    # Every demand tariff is offered here, even one that has no LDNO version in the CDCM.
    offered = [each for each in tariffs.all_the_way if each.user.ldno or not each.user.generation]
    boundaries = {each.at(boundary.name): boundary for boundary in BOUNDARIES for each in offered}
    rows = down("LDNO tariff", boundaries)

    parent = positions(
        "All-the-way tariff that it discounts",
        _DISCOUNTING,
        rows,
        tariffs.all_the_way,
        lambda tariff: tariff.parent,
    )
    boundary = positions(
        "Boundary of the tariff", cite_17_and_18("25.1"), rows, BOUNDARIES, boundaries.get
    )
    user = positions(
        "End user class of the tariff",
        cite_17_and_18("25.1"),
        rows,
        END_USER_CLASSES,
        lambda tariff: end_user_class(tariff.user),
    )
    discount = table(
        "Discount on the tariff",
        "%",
        _DISCOUNTING,
        "By boundary and end user, and at most 100%.",
        minimum(1, lookup(DISCOUNTS, row=boundary, column=user) + 0),
    )

    def discounted(components: Expression) -> Expression:
        return lookup(components, row=parent) * (1 - discount)

    on_fixed = discounted(cdcm_tariffs[FIXED])
    if pass_through.adders is not None:
        on_fixed += lookup(pass_through.adders, row=parent)
    unrounded = stack(
        "LDNO tariffs before rounding",
        "",
        cite_17_and_18("25.2–25.4"),
        "Every component is discounted, credits included. Any adders are not.",
        [
            (RATES, discounted(cdcm_tariffs[RATES])),
            (FIXED, on_fixed),
            (AFTER_FIXED, discounted(cdcm_tariffs[AFTER_FIXED])),
        ],
        rows=rows,
        columns=COMPONENTS,
        applies=Tariff.has,
    )
    final = table(
        "LDNO tariffs",
        "",
        cite_17_and_18("19.1, 25.2"),
        "For LDNOs with a boundary above HV. Negative charges are credits.",
        rounded(unrounded, DECIMALS),
        applies=Tariff.has,
        rounded=True,
    )
    labels = (
        fixed(
            "Boundary",
            "",
            cite_17_and_18("24.1"),
            "Each LDNO boundary above HV has every end user tariff.",
            _boundary,
            rows=rows,
        ),
        fixed(
            "End user tariff", "", cite_17_and_18("24.1"), "As in the CDCM.", _end_user, rows=rows
        ),
    )
    keys = ("boundary", "tariff", *(component.key for component in COMPONENTS))
    result = Result("LDNO_Tariffs", (*labels, final), keys)
    return LdnoTariffs(cdcm_tariffs, unrounded, final, result, tariffs_in_proportion(cdcm_tariffs))


def _boundary(tariff: Tariff) -> str:
    return tariff.boundary


def _end_user(tariff: Tariff) -> str:
    return tariff.all_the_way.name
