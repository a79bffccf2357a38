"""Keeping the published charges when a site that nobody anticipated is priced (¶22.3 to 22.4)."""

from collections.abc import Mapping
from typing import NamedTuple

from modelgen.methodology.edcm.row_checks import Names, link, names
from modelgen.methodology.edcm.terms import (
    CHARGES,
    EXPORT_CAPACITY,
    IMPORT_CAPACITY,
    Charge,
    cite_17_and_18,
)
from modelgen.methodology.lists import NamedList
from modelgen.tables import (
    ANY_NUMBER,
    Check,
    Expression,
    Input,
    Table,
    equal,
    lookup,
    pointing_to,
    row_named,
    sizes,
    table,
    total,
    when,
)

_FROZEN = cite_17_and_18("22.3–22.4")
_USUAL = {"p/kWh": sizes(0.001, 50), "p/day": sizes(0.01, 5e6), "p/kVA/day": sizes(0.01, 40)}


class Published(NamedTuple):
    inputs: tuple[Input, ...]
    row: Table  # by site; 0 where its charges are calculated
    checks: tuple[Check, ...]


def keep_published(
    published: NamedList, sites: Names, calculated: Mapping[Charge, Table]
) -> tuple[Published, dict[Charge, Expression]]:
    """Each site's published charges where they are listed, and otherwise those calculated.

    The list's columns are those of the Tariffs result, so that a saved result fills it.
    """
    name = published.names
    charges = {
        charge: published.column(
            charge.key,
            f"Published {charge.name.lower()}",
            charge.unit,
            _FROZEN,
            "It takes the place of the calculated charge.",
            ANY_NUMBER,
            required=True,
            usual=_USUAL[charge.unit],
        )
        for charge in CHARGES
    }
    has_figures = ~equal(charges[IMPORT_CAPACITY], 0) | ~equal(charges[EXPORT_CAPACITY], 0)
    known = names(name, "published site", has_figures)
    listed = link(name, sites, "published site", "Spell it as in the list of sites.", known.keys)
    row = table(
        "Row of the site's published charges",
        "no.",
        _FROZEN,
        "0 for a site whose charges are calculated.",
        row_named(known.keys, sites.keys),
    )
    row = pointing_to(name, row)
    notice = Check(
        "Every site's charges are calculated",
        "sites",
        total(known.in_use),
        "Some sites keep their published charges (section 22), so revenue need not meet the "
        "target. Empty the list of published charges to set charges afresh.",
        warning=True,
        on_cover=True,
        problem="Some sites' charges are not calculated",
    )
    final = {
        charge: when(equal(row, 0), calculated[charge], lookup(entered, row=row))
        for charge, entered in charges.items()
    }
    return Published((name, *charges.values()), row, (*known.checks, listed.check, notice)), final
