"""The residual in the capacity charge: 80% by assets and 20% by a fixed adder.

These are ¶18.18 to 18.21A as they stood before residual bands.
"""

from modelgen.methodology.constants import PENCE_PER_POUND, YES_OR_NO
from modelgen.methodology.edcm.scaling import ADDER_SHARE, Drivers, Scaling
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import DAYS
from modelgen.tables import Input, Table, ratio, table, total


def by_capacity(drivers: Drivers) -> Scaling:
    return _scale(drivers, drivers.shared.adjusted_per_kva, drivers.costs.scaling_weight)


def by_capacity_except_storage(drivers: Drivers) -> Scaling:
    storage = drivers.sites.list.column(
        "storage",
        "Eligible storage facility",
        "flag",
        cite_17_and_18("18.19A, 18.21A"),
        "1 if so: it pays no residual.",
        YES_OR_NO,
    )
    assets, weight = (
        table(
            f"{driver.title}, without storage",
            driver.unit,
            storage.citation,
            "Zero for an eligible storage facility.",
            driver * (1 - storage),
        )
        for driver in (drivers.shared.adjusted_per_kva, drivers.costs.scaling_weight)
    )
    return _scale(drivers, assets, weight, storage)


def _scale(drivers: Drivers, assets: Table, weight: Table, *inputs: Input) -> Scaling:
    imports = drivers.capacity.imports
    asset_rate = table(
        "Residual revenue charging rate",
        "%",
        cite_17_and_18("18.18"),
        "80% of the residual, over the adjusted shared assets of the sites that pay.",
        ratio((1 - ADDER_SHARE) * drivers.residual, total(assets, imports)),
    )
    adder = table(
        "Fixed adder",
        "p/kVA/day",
        cite_17_and_18("18.20"),
        "20% of the residual, over the volume for scaling of the sites that pay.",
        ratio(PENCE_PER_POUND * ADDER_SHARE * drivers.residual / DAYS, total(weight, imports)),
    )
    charges = (
        table(
            "Asset based residual revenue charge",
            "p/kVA/day",
            cite_17_and_18("18.19"),
            "On the site's adjusted shared assets.",
            PENCE_PER_POUND * assets * asset_rate / DAYS,
        ),
        table(
            "Import capacity based fixed adder",
            "p/kVA/day",
            cite_17_and_18("18.21"),
            "On the site's volume for scaling.",
            adder * weight,
        ),
    )
    rates: dict[str, Table] = {"residual_charging_rate": asset_rate, "fixed_adder": adder}
    return Scaling(inputs, rates, on_capacity=charges)
