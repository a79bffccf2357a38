"""An IDNO's margin: what it can charge its customers all the way, less what it pays the DNO."""

from typing import NamedTuple

from modelgen.methodology.impact.inputs import ImpactInputs
from modelgen.methodology.impact.payments import POUNDS, Payments, growth
from modelgen.methodology.impact.structure import (
    CDCM_BOUNDARIES,
    COMPARISON,
    HOUSEHOLDS,
    Structure,
    group_of,
)
from modelgen.methodology.tariffs import FIXED, RATES, Tariff, TariffList
from modelgen.tables import (
    ANY_NUMBER,
    Expression,
    Input,
    Member,
    Table,
    across,
    down,
    input_table,
    lookup,
    positions,
    ratio,
    row_number,
    stack,
    table,
    total,
    total_where,
)

SHEET = "LDNO inputs"
HOME_CHARGES = across("Charge", [*RATES, FIXED])
OLD_KEY, NEW_KEY = "old_ldno_charges", "new_ldno_charges"

_FIGURES = across(
    "Figure",
    (
        *(Member(x, unit=POUNDS) for x in ("Before", "After", "Change")),
        Member("Per cent", unit="%"),
    ),
)


class Margins(NamedTuple):
    charges: tuple[Input, ...]
    workings: tuple[Table, ...]
    in_all: Table
    on_a_household: Table


def household(tariffs: TariffList) -> Tariff:
    return next(each for each in tariffs.all_the_way if group_of(each) == HOUSEHOLDS)


def margins(
    structure: Structure, tariffs: TariffList, given: ImpactInputs, paid: Payments
) -> Margins:
    by_tariff = [
        _by_tariff(structure, given, paid, charges, own)
        for charges, own in ((given.old_charges, paid.before), (given.new_charges, paid.after))
    ]
    in_all = _compared(
        "IDNOs' margin on all their customers",
        "On the new volumes, which only the CDCM forecasts.",
        *(total_where(each, given.boundary, row_number(CDCM_BOUNDARIES)) for each in by_tariff),
    )

    first, several = tariffs.published.index(household(tariffs)), bool(structure.area_names)
    homes = {
        Member(f"{area.name}: " * several + boundary.name): structure.rows.members[
            number * len(tariffs.published) + first
        ]
        for number, area in enumerate(structure.areas)
        for boundary in structure.boundaries
    }
    rows = down("LDNO boundary", homes)
    home = positions("Row of the household", COMPARISON, rows, structure.rows, homes.get)
    weights = table(
        "A household's payment from a charge of 1p",
        POUNDS,
        COMPARISON,
        f"For the average MPAN on {household(tariffs).name}.",
        ratio(lookup(paid.weights[HOME_CHARGES], row=home), lookup(paid.customers, row=home)),
    )
    charges = tuple(
        input_table(
            key,
            f"{age} LDNO charges for a household",
            "",
            COMPARISON,
            "What the DNO charges an IDNO.",
            ANY_NUMBER,
            sheet=SHEET,
            rows=rows,
            columns=HOME_CHARGES,
        )
        for key, age in ((OLD_KEY, "Old"), (NEW_KEY, "New"))
    )
    on_a_household = _compared(
        "An IDNO's margin on the average household",
        "The all-the-way bill, less the LDNO tariff's.",
        *(
            lookup(bill, row=home) - total(own, weights, over=HOME_CHARGES)
            for bill, own in zip(paid.bills, charges, strict=False)
        ),
    )
    workings = (*by_tariff, weights, *in_all.sources, *on_a_household.sources)
    return Margins(charges, workings, in_all, on_a_household)


def _by_tariff(
    structure: Structure, given: ImpactInputs, paid: Payments, charges: Input, own: Table
) -> Table:
    full = table(
        f"{charges.title}, all the way",
        "",
        COMPARISON,
        "Of the tariff that an LDNO tariff discounts.",
        lookup(charges, row=given.parent) + 0,
    )
    return table(
        f"Margin at the {charges.title.lower()}",
        POUNDS,
        COMPARISON,
        "On the new volumes. It is 0 except on LDNO tariffs.",
        total(full, paid.weights, over=structure.charges) - own,
    )


def _compared(title: str, about: str, *amounts: Expression) -> Table:
    old, new = (
        table(f"{title}, {side}", POUNDS, COMPARISON, about, amount)
        for side, amount in zip(("before", "after"), amounts, strict=True)
    )
    figures = zip(_FIGURES, (old, new, new - old, growth(new - old, old)), strict=True)
    return stack(title, "", COMPARISON, about, figures, rows=old.rows, columns=_FIGURES)
