"""What every way of sharing the residual takes and gives."""

from typing import NamedTuple

from modelgen.methodology.edcm.asset_values import SharedAssets
from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.cost_allocation import Costs
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.model_versions import ModelVersion
from modelgen.tables import Check, Input, Table, fixed

ADDER_SHARE = fixed(
    "Share of the residual that the LDNO factor applies to",
    "%",
    cite_17_and_18("18.2, 26.11"),
    "Before residual bands, this share was the fixed adder.",
    0.2,
)


class Drivers(NamedTuple):
    sites: Sites
    capacity: Capacities
    shared: SharedAssets
    costs: Costs
    residual: Table
    model_version: ModelVersion


class Scaling(NamedTuple):
    inputs: tuple[Input, ...]  # further columns of the list of sites, and any choices
    # All that a site's charge needs from the other sites, under keys for a single-site model.
    rates: dict[str, Table]
    band: Table | None = None  # of each site
    yearly: Table | None = None  # each band's fixed charge, as a Schedule of charges shows it
    bands: tuple[object, ...] = ()
    on_fixed: tuple[Table, ...] = ()
    on_capacity: tuple[Table, ...] = ()
    checks: tuple[Check, ...] = ()
