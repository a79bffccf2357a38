"""The same steps for one site, with all that comes from the other sites as inputs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.inputs import BY_SITE
from modelgen.methodology.edcm.quote import site_quote
from modelgen.methodology.edcm.revenue import site_revenue
from modelgen.methodology.edcm.row_checks import EACH_ROW
from modelgen.methodology.edcm.site_tariffs import site_tariffs, tariffs_result
from modelgen.methodology.edcm.structure import METHOD, SINGLE_SITE
from modelgen.methodology.edcm.terms import Charge
from modelgen.tables import (
    ANY_NUMBER,
    Check,
    Input,
    Model,
    Role,
    Sheet,
    Table,
    in_order,
    input_table,
    rewire,
    tables_of,
)

_COMPANY_WIDE = "Company-wide inputs"
# A workbook of release 0.1.0 lacks these.
_USUALLY_ZERO = ("sole_use_assets_moved", "band_residual_capacity_charges")
_NOTICE = (
    "This workbook prices one site. The company-wide rates and the figures for its location are "
    "inputs here, so a change to the site shows its effect with those held still."
)


@dataclass(frozen=True, eq=False)
class SiteView:
    name: Input
    capacity: Capacities
    charges: Mapping[Charge, Table]  # as calculated
    # Every table through which another site or a location reaches them, by its key as an input.
    from_others: Mapping[str, Table]
    published_row: Table


@cache
def single_site_model(whole: Model, view: SiteView) -> Model:
    """The model for one site, from a `whole` EDCM with one row in each list."""
    sites = view.name.rows
    assert sites is not None
    swaps: dict[Table, Table] = {
        old: _as_input(key, old, BY_SITE if old.rows == sites else _COMPANY_WIDE)
        for key, old in view.from_others.items()
    }
    become = rewire(whole.tables, swaps)
    tariffs = site_tariffs(sites, {charge: become[old] for charge, old in view.charges.items()})
    cost = site_revenue(view.capacity, tariffs)
    yearly = tables_of(cost)
    inputs = set(in_order([*tables_of(whole.identity), view.name, *yearly]))

    def concerns_the_site(check: Check) -> bool:
        read = in_order(check.amount.tables_read())
        own = all(each in inputs for each in read if isinstance(each, Input))
        return own and (check.unit == EACH_ROW or not _is_about_lists(check))

    rewired = (replace(check, amount=check.amount.rewired(become)) for check in whole.checks)
    checks = tuple(filter(concerns_the_site, rewired))
    flags = (table for check in checks for table in check.amount.tables_read())
    kept = inputs.union(in_order(flags))

    def trimmed(sheet: Sheet) -> Sheet:
        tables = (become.get(table, table) for table in sheet.tables)
        about = "The site, and charge 1 at its location." if sheet.name == BY_SITE else sheet.about
        return replace(sheet, about=about, tables=tuple(x for x in tables if x in kept))

    def having(role: Role) -> list[Sheet]:
        return [trimmed(sheet) for sheet in whole.outline if sheet.role is role]

    return replace(
        whole,
        title=f"{whole.title}, for one site",
        outline=(
            *having(Role.INPUTS),
            Sheet(_COMPANY_WIDE, Role.INPUTS, "Rates that the whole EDCM gives."),
            *having(Role.CALCULATIONS),
            Sheet("EHV tariffs", Role.OUTPUTS, "The site's charges.", (tariffs,)),
            Sheet("Yearly cost", Role.OUTPUTS, "What the charges come to, as forecast.", yearly),
        ),
        results=(tariffs_result(tariffs),),
        checks=checks,
        notices=(_NOTICE,),
        summary=site_quote(view.name, view.capacity, tariffs, cost),
        featured=yearly[-1:],
        options={METHOD: whole.options[METHOD], SINGLE_SITE: 1},
    )


def _is_about_lists(check: Check) -> bool:
    """A warning about a list as a whole, such as a thin band, means nothing for one site."""
    return any(each.named_by for each in in_order(check.amount.tables_read()))


def _as_input(key: str, calculated: Table, sheet: str) -> Input:
    return input_table(
        key,
        calculated.title,
        calculated.unit,
        calculated.citation,
        "From the company's whole EDCM.",
        ANY_NUMBER,
        sheet=sheet,
        rows=calculated.rows,
        default=0 if key in _USUALLY_ZERO else None,
    )
