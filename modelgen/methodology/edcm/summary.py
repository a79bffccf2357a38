"""The EDCM on one page: what the sites pay for, through which charges, and who pays."""

from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.methodology.edcm.bands import BANDING, BANDS
from modelgen.methodology.edcm.inputs import LDNO_REVENUE
from modelgen.methodology.edcm.revenue import EXPORT_REVENUE, IMPORT_REVENUE
from modelgen.methodology.edcm.steps import Steps
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.millions import MILLIONS, in_millions
from modelgen.tables import (
    Chart,
    Member,
    Summary,
    Table,
    across,
    bridge,
    down,
    highest,
    line,
    lowest,
    minimum,
    ratio,
    row_number,
    stack,
    statement,
    tables_of,
    total,
    total_where,
)

_MATCHING = cite_17_and_18("18.1")


def edcm_summary(steps: Steps) -> Summary:
    parts, charges = _parts(steps), _by_charge(steps)
    groups = _by_group(steps)
    assert groups.columns is not None
    who_pays = Chart("Who pays", groups, groups.columns.members[-1:], "bar")
    rows = (
        (parts, bridge("From costs to EDCM revenue", parts)),
        (charges, Chart("Through which charges", charges, shape="bar")),
        (groups, who_pays),
        (_sites(steps), _rates(steps)),
    )
    return Summary("EDCM summary", rows, published=tables_of(steps.scaling.yearly))


def _parts(steps: Steps) -> Table:
    target, raised = steps.target, steps.summary
    imports = raised[IMPORT_REVENUE]
    figures = (
        ("Charge 1: future reinforcement", target.from_charge_1, False),
        ("Rates and direct costs: shared assets", target.on_shared_assets, False),
        ("Rates and direct costs: sole use assets", steps.on_sole_use.recovery, False),
        ("Indirect costs", target.indirect, False),
        ("Residual", target.residual, False),
        ("Demand revenue target", target.target, True),
        ("Transmission exit charges", steps.exit_rates.revenue, False),
        ("Rounding, floors and charges kept", imports - steps.reconciled.due, False),
        ("Revenue from import", imports, True),
        ("Export charges, less credits", raised[EXPORT_REVENUE], False),
        ("LDNO tariffs above HV", LDNO_REVENUE, False),
        ("EDCM revenue", steps.outputs.revenue, True),
    )
    return in_millions(
        "From costs to EDCM revenue",
        _MATCHING,
        "The CDCM raises the rest of allowed revenue.",
        figures,
    )


def _by_charge(steps: Steps) -> Table:
    revenue = steps.by_site.by_charge
    assert revenue.columns is not None
    return stack(
        "Revenue by charge",
        MILLIONS,
        revenue.citation,
        "Credits are negative.",
        [(each, total(revenue[each]) / POUNDS_PER_MILLION) for each in revenue.columns],
        rows=down("Charge", revenue.columns),
        totalled=True,
    )


def _by_group(steps: Steps) -> Table:
    """By band, or by dominance in the model versions that have no bands."""
    key = steps.scaling.band
    if key is None:
        key, citation = steps.shared.dominated, steps.shared.dominated.citation
        groups = down("Kind of site", map(Member, ("Demand-dominated", "Generation-dominated")))
    else:
        citation, groups = BANDING, down("Band", (Member("Not final demand"), *BANDS))
    # Both keys count from 0.
    own = row_number(groups) - 1
    parts = {
        Member("Number", unit="sites"): total_where(steps.capacity.names.in_use, key, own),
        Member("Import capacity", unit="kVA"): total_where(steps.sites.import_capacity, key, own),
        Member("Net revenue", unit=MILLIONS): total_where(steps.by_site.net, key, own)
        / POUNDS_PER_MILLION,
    }
    return stack(
        f"Sites by {groups.name.lower()}",
        "",
        citation,
        "Import and export together.",
        parts.items(),
        rows=groups,
        columns=across("Measure", parts),
        totalled=True,
    )


def _sites(steps: Steps) -> Table:
    net = steps.by_site.net
    figures = (
        ("Average", ratio(total(net), total(steps.capacity.names.in_use)), False),
        ("Largest bill", highest(net), False),
        ("Largest net credit", minimum(lowest(net), 0), False),
    )
    return in_millions("What a site pays", net.citation, "Net of credits.", figures)


def _rates(steps: Steps) -> Table:
    rates = steps.rates.network_rates, steps.rates.direct, steps.rates.indirect
    return statement(
        "The yearly cost of each £ of assets",
        "%",
        rates[0].citation,
        "These set every site's charges on assets.",
        map(line, ("Network rates", "Direct costs", "Indirect costs"), rates),
    )
