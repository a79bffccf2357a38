"""The eight charges of each site, as the result that is published (section 3)."""

from collections.abc import Mapping

from modelgen.methodology.edcm.structure import PUBLISHED_NAME
from modelgen.methodology.edcm.terms import CHARGES, Charge, cite_17_and_18
from modelgen.tables import AnyAxis, Expression, Result, Table, stack


def site_tariffs(sites: AnyAxis, charges: Mapping[Charge, Expression]) -> Table:
    return stack(
        "EHV tariffs",
        "",
        cite_17_and_18("3.4, 3.6"),
        "Negative charges are credits. A charge that does not apply is zero.",
        charges.items(),
        rows=sites,
        columns=CHARGES,
        rounded=True,
    )


def tariffs_result(tariffs: Table) -> Result:
    return Result("Tariffs", (tariffs,), tuple(charge.key for charge in CHARGES), PUBLISHED_NAME)
